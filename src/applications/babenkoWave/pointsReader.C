// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointsReader.H"
#include "options.H"

#include <boost/algorithm/string.hpp>

#include <set>

namespace babenkoWave
{
namespace
{

bool has(const std::string& text, const char c)
{
    return text.find(c) != std::string::npos;
}

bool isDigit(const char c)
{
    return c >= '0' && c <= '9';
}

//- A column's name without its unit: "X [m]", "x/d" and "x_m" are "x"
std::string bareName(const std::string& field)
{
    return boost::to_lower_copy(field.substr(0, field.find_first_of(" ([/_")));
}

//- What follows that name, without its brackets
std::string unitOf(const std::string& field)
{
    return boost::trim_copy_if(
        field.substr(bareName(field).size()), boost::is_any_of(" ([/_])"));
}

//- It is a number, or a botched one, and not a word of a title
bool looksNumeric(const std::string& field)
{
    const std::size_t start = field.find_first_not_of("+-.");
    const std::string word =
        boost::to_lower_copy(field.substr(std::min(start, field.size())));

    return isDigit(word[0]) || word == "nan" || word == "inf"
        || word == "infinity";
}

bool isOneOf(const std::string& field, const std::set<std::string>& words)
{
    return words.count(
               boost::to_lower_copy(field.substr(0, field.find_first_of(":("))))
        > 0;
}

} // namespace

bool PointsReader::nextLine()
{
    if (line_.text.empty() && !lines_.next(line_))
    {
        return false;
    }

    if (points_ == 0
        && boost::starts_with(boost::trim_left_copy(line_.text), "FoamFile"))
    {
        while (!has(line_.text, '}') && lines_.next(line_))
        {
        }
        line_.text.clear();
    }

    // Cut "2((1 2) (3 4))" before each point
    std::size_t end = std::string::npos;
    for (std::size_t i = line_.text.find_first_of("()");
         !named_ && i != std::string::npos && end == std::string::npos;
         i = line_.text.find_first_of("()", i + 1))
    {
        const std::size_t next = line_.text.find_first_not_of(" \t", i + 1);
        if (next != std::string::npos && line_.text[next] == '('
            && line_.text.find_first_of("#%/") > next
            && looksNumeric(boost::trim_left_copy(line_.text.substr(next + 1))))
        {
            end = next;
        }
    }

    row_ = line_.text.substr(0, end);
    line_.text.erase(0, end);
    return true;
}

void PointsReader::stripComments()
{
    // These would pass for comments, and the point would be lost
    for (const char* error :
         {"#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"})
    {
        if (row_.find(error) != std::string::npos)
        {
            line_.fail(
                std::string(error) + " is a spreadsheet's error, not a number");
        }
    }

    std::string kept;
    bool quoted = false;
    for (std::size_t i = 0; i < row_.size(); ++i)
    {
        const char c = row_[i];
        const char after = row_[i + 1];

        quoted = quoted != (c == '"' && !inComment_);
        if (quoted)
        {
            kept += c;
        }
        else if (
            inComment_ ? c == '*' && after == '/' : c == '/' && after == '*')
        {
            inComment_ = !inComment_;
            kept += ' ';
            ++i;
        }
        else if (!inComment_)
        {
            // After a number, % would be a percentage
            const bool first =
                kept.find_first_not_of(" \t") == std::string::npos;
            if (c == '#' || (c == '/' && after == '/')
                || (first && (c == '%' || c == '!')))
            {
                // A header is often commented out for the sake of other
                // programs
                if (first && points_ == 0)
                {
                    row_.erase(0, row_.find_first_not_of("#/%! \t"));
                    const Fields fields = split();
                    if (std::all_of(
                            fields.begin(),
                            fields.end(),
                            [](const std::string& f) {
                                return bareName(f).size() == 1
                                    || bareName(f) == "time";
                            }))
                    {
                        readHeader();
                    }
                }
                break;
            }
            kept += c;
        }
    }
    row_ = kept;
}

std::string PointsReader::bareRow() const
{
    std::string text = boost::trim_copy_if(row_, boost::is_any_of(" \f"));

    // OpenFOAM's "(x z)", and the "(" and ");" round a list of them
    const std::size_t first = text.find_first_not_of('\t');
    if (!separators_ && first != std::string::npos
        && (text[first] == '(' || text[first] == ')'))
    {
        boost::trim_left_if(text, boost::is_any_of("( \t"));
        boost::trim_right_if(text, boost::is_any_of(");, \t"));
    }
    else if (boost::ends_with(text, "("))
    {
        text.pop_back();
    }

    // A semicolon that only ends the line separates nothing
    if (std::count(text.begin(), text.end(), ';') == 1
        && boost::ends_with(text, ";"))
    {
        text.pop_back();
    }
    return text;
}

const char* PointsReader::separatorsOf(const std::string& row) const
{
    return separators_ ? separators_ : records::separatorsIn(row).front();
}

records::Fields PointsReader::split(const bool asHeadings) const
{
    const std::string row = bareRow();
    const char* separators = separatorsOf(row);
    Fields fields = asHeadings ? records::splitHeadings(row, separators)
                               : records::splitAt(row, separators);

    if (separators[0] == ' ' || (separators[0] == '\t' && !named_))
    {
        // Padding, and units that stand alone
        const auto isPadding = [](const std::string& f)
        {
            return f.empty() || f[0] == '['
                || (f[0] == '(' && !looksNumeric(f.substr(1)));
        };
        fields.erase(
            std::remove_if(fields.begin(), fields.end(), isPadding),
            fields.end());
    }
    while (!fields.empty() && fields.back().empty())
    {
        fields.pop_back();
    }
    return fields;
}

std::size_t PointsReader::timeColumnOf(const Fields& fields) const
{
    std::size_t found = noColumn;
    for (std::size_t i = 0; i < fields.size(); ++i)
    {
        const std::string name = bareName(fields[i]);
        const std::string unit = unitOf(fields[i]);
        const bool isTemperature = name == "t" && fields[i][0] == 'T'
            && (boost::ends_with(unit, "C") || unit == "K");
        if ((name != "t" && name != "time") || isTemperature)
        {
            continue;
        }

        if (found != noColumn)
        {
            line_.fail("the header names the time twice");
        }
        if (!isOneOf(unit, {"", "-", "s", "sec", "secs", "seconds", "in s"}))
        {
            line_.fail(
                "the column '" + fields[i]
                + "' is taken for the time; give it in seconds, or rename it");
        }
        found = i;
    }
    return found;
}

void PointsReader::readHeader()
{
    const Fields fields = split(true);
    Fields names;
    std::transform(
        fields.begin(), fields.end(), std::back_inserter(names), bareName);

    const auto count = [&](const char* name)
    { return std::count(names.begin(), names.end(), name); };
    const auto column = [&](const char* name)
    {
        return static_cast<std::size_t>(
            std::find(names.begin(), names.end(), name) - names.begin());
    };

    // The paper calls the vertical y
    const auto others =
        std::distance(names.begin(), names.end()) - count("t") - count("time");
    const char* vertical = count("z") == 0 && others == 2 ? "y" : "z";
    if (count("x") == 0 || count(vertical) == 0)
    {
        return;
    }
    if (count("x") > 1 || count(vertical) > 1)
    {
        line_.fail("the header names x or z twice");
    }

    for (const char* name : {"x", vertical})
    {
        const std::string unit = unitOf(fields[column(name)]);
        if (unit == "mm" || unit == "cm" || unit == "km" || unit == "ft"
            || unit == "in")
        {
            line_.fail(
                "the column is in " + unit
                + "; give it in the units of the depth");
        }
    }

    named_ = true;
    columns_ = names.size();
    xColumn_ = column("x");
    zColumn_ = column(vertical);
    timeColumn_ = timeColumnOf(fields);

    header_ = names;
    if (columns_ > 2 + static_cast<std::size_t>(count("y") > 0 && others > 2))
    {
        separators_ = separatorsOf(bareRow());
    }
}

bool PointsReader::readPreamble(const Fields& fields)
{
    if (fields.size() == 1 && promised_ < 0 && fields[0].size() < 18
        && !has(row_, ',')
        && std::all_of(fields[0].begin(), fields[0].end(), isDigit))
    {
        promised_ = std::stol(fields[0]);
        promiseLine_ = line_.number;
        return true;
    }

    // A row with one good number is a damaged point, not a title
    const auto numeric =
        std::count_if(fields.begin(), fields.end(), looksNumeric);
    const bool isTitle = numeric == 0
        || (!named_ && fields.size() != 2 && !looksNumeric(fields[0])
            && 2 * numeric <= static_cast<long>(fields.size()))
        || (!named_ && fields.size() == 2 && fields[0].size() > 2
            && std::none_of(fields[0].begin(), fields[0].end(), isDigit)
            && !looksNumeric(fields[0])
            && std::all_of(fields[1].begin(), fields[1].end(), isDigit));

    if (isTitle && separators_ && fields.size() <= std::max(xColumn_, zColumn_))
    {
        line_.fail("'" + row_.substr(0, 60) + "' has no x and z");
    }
    if (isTitle && numeric == 0)
    {
        // Of a title and a header, the header comes last; a row of units has no
        // names
        readHeader();
    }
    return isTitle;
}

double PointsReader::number(const std::string& field)
{
    const double value = line_.value(field);
    const char mark =
        has(field, ',') ? ',' : (has(field, '.') ? '.' : decimalMark_);
    if (decimalMark_ && mark != decimalMark_)
    {
        line_.fail(
            "'" + field
            + "' is ambiguous: the file has both ',' and '.' in numbers. Use "
              "one decimal mark, and no thousands separator");
    }
    decimalMark_ = mark;
    return value;
}

void PointsReader::checkEnd() const
{
    if (inComment_)
    {
        line_.fail("the file ends inside a /* comment");
    }
    if (promised_ >= 0 && promised_ != points_)
    {
        throw InputError(
            "line " + std::to_string(promiseLine_)
            + ": a lone number is the length of a list, but "
            + std::to_string(points_)
            + " points follow. A point needs both x and z");
    }
    if (points_ == 0)
    {
        line_.fail("the file ends with no points; it needs rows of x and z");
    }
}

bool PointsReader::isNamedRow(const Fields& fields) const
{
    const auto isNumber = [&](const std::size_t column)
    {
        return column < fields.size() && looksNumeric(fields[column])
            && fields[column].find_first_of("#/") == std::string::npos;
    };
    return separators_ && !inComment_ && fields.size() <= columns_
        && isNumber(xColumn_) && isNumber(zColumn_);
}

Point PointsReader::readRow(const Fields& fields)
{
    if (!named_ && points_ == 0 && fields.size() == 3
        && boost::starts_with(boost::trim_left_copy(row_), "("))
    {
        // OpenFOAM's (x y z)
        columns_ = 3;
        zColumn_ = 2;
    }

    // Columns after the last that matters may be left empty
    if (fields.size() > columns_
        || fields.size() <= std::max(xColumn_, zColumn_)
        || (hasTimes() && fields.size() <= timeColumn_))
    {
        line_.fail(
            "expected " + std::to_string(columns_) + " columns but found "
            + std::to_string(fields.size()) + " in '" + row_.substr(0, 60)
            + "'. Give x and z alone, or a header that names them; with "
              "decimal commas, separate them by ';'");
    }

    for (std::size_t i = 0; points_ == 0 && !hasNames() && i < header_.size();
         ++i)
    {
        const bool isText =
            i < fields.size() && !fields[i].empty() && !looksNumeric(fields[i]);
        if (i != xColumn_ && i != zColumn_ && i != timeColumn_
            && (isText
                || isOneOf(
                    header_[i],
                    {"name", "id", "label", "gauge", "probe", "point"})))
        {
            nameColumn_ = i;
        }
    }

    Point point{
        number(fields[xColumn_]),
        number(fields[zColumn_]),
        nameColumn_ < fields.size() ? fields[nameColumn_] : "",
        hasTimes() ? number(fields[timeColumn_]) : 0};

    const bool sumsUp = hasNames() && point.name.empty() && points_ > 1
        && std::abs(point.x - sum_.x) + std::abs(point.z - sum_.z) < 1e-9;
    if (sumsUp
        || isOneOf(
            point.name,
            {"total",
             "totals",
             "grand total",
             "subtotal",
             "sum",
             "mean",
             "average"}))
    {
        line_.fail("this is a row of totals, not a point. Remove or rename it");
    }
    sum_.x += point.x;
    sum_.z += point.z;
    return point;
}

bool PointsReader::next(Point& point)
{
    while (nextLine())
    {
        // A name may hold what would begin a comment
        Fields fields = separators_ ? split() : Fields();
        if (!isNamedRow(fields))
        {
            stripComments();
            fields = split();
            if (fields.empty() || (points_ == 0 && readPreamble(fields)))
            {
                continue;
            }
        }

        point = readRow(fields);
        ++points_;
        return true;
    }

    checkEnd();
    return false;
}

} // namespace babenkoWave
