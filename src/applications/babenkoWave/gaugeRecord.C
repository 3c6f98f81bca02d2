// SPDX-License-Identifier: GPL-3.0-or-later

#include "gaugeRecord.H"
#include "fields.H"
#include "number.H"
#include "textLines.H"

#include <boost/algorithm/string.hpp>

#include <map>

namespace babenkoWave
{
namespace
{

using Fields = std::vector<std::string>;

struct Line
{
    long number;
    std::string text;

    [[noreturn]] void fail(const std::string& message) const
    {
        throw InputError("line " + std::to_string(number) + ": " + message);
    }
};

//- With either decimal mark, and either letter for the exponent
bool toNumber(std::string field, double& value)
{
    std::replace(field.begin(), field.end(), ',', '.');
    std::replace_if(field.begin(), field.end(), boost::is_any_of("dD"), 'e');
    return parseNumber(field, value);
}

//- The seconds since midnight of "14:05:09.25", with or without a date
bool toTimeOfDay(const std::string& field, double& value)
{
    Fields parts;
    boost::split(
        parts,
        field.substr(field.find_last_of("T ") + 1),
        boost::is_any_of(":"));
    boost::trim_right_if(parts.back(), boost::is_any_of("Z"));

    value = 0;
    for (const std::string& part : parts)
    {
        double count = 0;
        if (!toNumber(part, count))
        {
            return false;
        }
        value = 60 * value + count;
    }
    return parts.size() > 1;
}

bool toTime(const std::string& field, double& value)
{
    return toNumber(field, value) || toTimeOfDay(field, value);
}

//- The words of a heading, in lower case: "WG_1 [mm]" has wg, 1 and mm
Fields wordsOf(const std::string& heading)
{
    Fields words;
    boost::split(
        words,
        boost::to_lower_copy(heading),
        boost::is_any_of(" ()[]_/,:="),
        boost::token_compress_on);
    words.erase(std::remove(words.begin(), words.end(), ""), words.end());
    return words;
}

using Units = std::map<std::string, double>;

//- The unit that a heading ends on, or 0
double unitOf(const std::string& heading, const Units& units)
{
    const Fields words = wordsOf(heading);
    return !words.empty() && units.count(words.back()) ? units.at(words.back())
                                                       : 0;
}

//- The file's lines, and where and how its numbers stand in them
class Table
{
    std::vector<Line> lines_;
    const char* separators_ = nullptr;
    std::size_t first_ = 0;

    //- Of each column: its name, and its unit if the file gives one
    Fields headings_;

    //- Three rows of numbers begin here, when split in this way
    bool startsAt(const std::size_t i, const char* separators)
    {
        separators_ = separators;
        const std::size_t columns = row(i).size();
        for (std::size_t j = i; j < i + 3; ++j)
        {
            const Fields fields = row(j);
            double value = 0;
            if (fields.size() < 2 || fields.size() != columns
                || !toTime(fields[0], value)
                || std::none_of(
                    fields.begin() + 1,
                    fields.end(),
                    [&](const std::string& f) { return toNumber(f, value); }))
            {
                return false;
            }
        }
        return true;
    }

    void findRows()
    {
        for (; first_ + 3 <= lines_.size(); ++first_)
        {
            for (const char* separators : {";", "|", "\t", " \t", ","})
            {
                // "0.1, 0.2" has no decimal commas
                if (startsAt(first_, separators)
                    && (*separators == ','
                        || !boost::ends_with(row(first_)[0], ",")))
                {
                    return;
                }
            }
        }
        throw InputError("found no rows of time and elevation");
    }

    //- A damaged row near the start must not pass for a title, with those above
    void takeInEarlierRows()
    {
        const std::size_t columns = row(first_).size();
        for (std::size_t i = first_; i-- > 0 && row(i).size() == columns;)
        {
            const Fields fields = row(i);
            double value = 0;
            if (toTime(fields.front(), value) || toNumber(fields.back(), value))
            {
                // Gauges may be headed by numbers
                first_ = toTime(fields.front(), value) ? i : first_;
                continue;
            }
            return;
        }
    }

    //- A row of names, and perhaps one of units under it
    void findHeadings()
    {
        headings_.resize(row(first_).size());
        for (std::size_t i = first_, found = 0; i-- > 0 && found < 2; ++found)
        {
            std::string text = boost::trim_left_copy_if(
                lines_[i].text, boost::is_any_of("#%!/ "));
            if (*separators_ == ' ')
            {
                // "t [s]  WG1 [mm]" has two columns
                boost::replace_all(text, " [", "[");
                boost::replace_all(text, " (", "(");
            }

            Fields fields = split(text);
            fields = fields.size() == headings_.size() ? fields
                                                       : split(lines_[i].text);
            if (fields.size() != headings_.size())
            {
                return;
            }
            for (std::size_t j = 0; j < fields.size(); ++j)
            {
                headings_[j] = boost::trim_copy(fields[j] + ' ' + headings_[j]);
            }

            const Fields words = wordsOf(fields.back());
            if (words.size() != 1 || words[0].size() > 2
                || words[0].back() != 'm')
            {
                return;
            }
        }
    }

    Fields split(const std::string& text) const
    {
        Fields fields = splitAt(text, separators_);
        if (*separators_ == ' ')
        {
            fields.erase(
                std::remove(fields.begin(), fields.end(), ""), fields.end());

            // A date before a time of day
            if (fields.size() > 2 && fields[1].find(':') != std::string::npos)
            {
                fields.erase(fields.begin());
            }
        }
        else if (
            fields.size() > 1 && fields.back().empty()
            && fields.size() > headings_.size())
        {
            fields.pop_back();
        }
        return fields;
    }

public:
    explicit Table(std::istream& stream)
    {
        TextLines source(stream);
        for (std::string text; source.next(text);)
        {
            if (text.find_first_not_of(" \t\f;,|") != std::string::npos)
            {
                lines_.push_back({source.number(), text});
            }
        }
        findRows();
        takeInEarlierRows();
        findHeadings();
    }

    std::size_t begin() const
    {
        return first_;
    }

    std::size_t end() const
    {
        return lines_.size();
    }

    const Line& line(const std::size_t i) const
    {
        return lines_[i];
    }

    Fields row(const std::size_t i) const
    {
        return split(lines_[i].text);
    }

    const Fields& headings() const
    {
        return headings_;
    }

    //- The unit that a title line gives in so many words, or 0
    double titleUnit(const Units& units) const
    {
        for (std::size_t i = 0; i < first_; ++i)
        {
            const Fields words = wordsOf(boost::trim_right_copy_if(
                lines_[i].text, boost::is_any_of(" .;,\t")));
            for (std::size_t j = 1; j < words.size(); ++j)
            {
                if (units.count(words[j])
                    && (words[j - 1] == "in"
                        || boost::starts_with(words[j - 1], "unit")))
                {
                    return units.at(words[j]);
                }
            }
        }
        return 0;
    }
};

//- The first that is called time, or else the first
std::size_t timeColumn(const Fields& headings)
{
    for (std::size_t i = 0; i < headings.size(); ++i)
    {
        const Fields words = wordsOf(headings[i]);
        if (!words.empty() && (words[0] == "t" || words[0] == "time"))
        {
            return i;
        }
    }
    return 0;
}

bool isGap(const std::string& field)
{
    const std::string word = boost::to_lower_copy(field);
    return word.empty() || word == "nan" || word == "na" || word == "#n/a"
        || word == "-";
}

//- The columns of numbers after the time, or else those before it
std::vector<std::size_t> gaugeColumns(
    const Table& table, const std::size_t time)
{
    const Fields fields = table.row(table.begin());
    std::vector<std::size_t> gauges;
    for (std::size_t i = time + 1 < fields.size() ? time + 1 : 0;
         i < fields.size();
         ++i)
    {
        double value = 0;
        if (i != time && (toNumber(fields[i], value) || isGap(fields[i])))
        {
            gauges.push_back(i);
        }
    }
    return gauges;
}

std::size_t gaugeColumn(
    const Table& table, const std::size_t time, const std::string& wanted)
{
    const Fields& headings = table.headings();
    const std::vector<std::size_t> gauges = gaugeColumns(table, time);
    if (wanted.empty() && gauges.size() == 1)
    {
        return gauges[0];
    }

    std::size_t numbered = headings.size();
    std::string choices;
    for (std::size_t k = 0; k < gauges.size(); ++k)
    {
        const std::size_t i = gauges[k];
        const std::string name = boost::trim_copy(
            headings[i].substr(0, headings[i].find_first_of("[(")));
        const std::string number = std::to_string(k + 1);
        if (!wanted.empty()
            && (boost::iequals(wanted, name)
                || boost::iequals(wanted, headings[i])
                || boost::iequals(
                    wanted, name.substr(0, name.find_last_of(" _")))))
        {
            return i;
        }
        numbered = wanted == number ? i : numbered;
        choices += "\n  " + number + "  " + headings[i];
    }

    if (numbered == headings.size())
    {
        throw InputError(
            (wanted.empty() ? "there are several gauges"
                            : "there is no gauge '" + wanted + "'")
            + ". Give -gauge one of these numbers or names:" + choices);
    }
    return numbered;
}

} // namespace

GaugeRecord readRecord(std::istream& stream, const Options& options)
{
    const Table table(stream);
    const Fields& headings = table.headings();
    const std::size_t clock = timeColumn(headings);
    const std::size_t gauge = gaugeColumn(table, clock, options.gauge);

    const double depth = std::stod(options.depth);
    const Units lengths{{"m", 1}, {"cm", 0.01}, {"mm", 0.001}, {"d", depth}};

    GaugeRecord record;
    record.name = headings[gauge].empty()
        ? "column " + std::to_string(gauge + 1)
        : headings[gauge];
    if (unitOf(headings[gauge], {{"v", 1}, {"mv", 1}, {"in", 1}, {"ft", 1}}) > 0
        && options.unit.empty())
    {
        throw InputError(
            "'" + headings[gauge] + "' is not in m, cm or mm. Convert it");
    }
    for (const double unit :
         {table.titleUnit(lengths),
          unitOf(headings[gauge], lengths),
          unitOf(options.unit, lengths)})
    {
        record.unit = unit > 0 ? unit : record.unit;
    }

    const double scaled =
        options.unit == "d" ? std::sqrt(depth / std::stod(options.g)) : 1;
    const double second =
        unitOf(headings[clock], {{"ms", 0.001}}) > 0 ? 0.001 : scaled;

    const Line* stray = nullptr;
    double origin = 0;
    for (std::size_t i = table.begin(); i < table.end(); ++i)
    {
        const Line& line = table.line(i);
        Fields fields = table.row(i);
        const std::size_t count = fields.size();
        fields.resize(std::max(count, headings.size()));

        // Text may follow the rows, and comments may stand among them
        double time = 0;
        if (!toTime(fields[clock], time))
        {
            stray = stray || line.text.find_first_of("#%") == 0 ? stray : &line;
            continue;
        }
        if (stray)
        {
            stray->fail("'" + stray->text.substr(0, 60) + "' has no time");
        }
        if (count > headings.size()
            || (count < headings.size() && i + 1 < table.end()))
        {
            line.fail(
                "expected " + std::to_string(headings.size())
                + " columns but found " + std::to_string(count));
        }

        if (fields[clock].find(':') != std::string::npos)
        {
            origin = i == table.begin() ? time : origin;
            time = std::fmod(time - origin + 86400, 86400);
        }

        double elevation = 0;
        if (time < options.from || isGap(fields[gauge])
            || count < headings.size())
        {
            continue;
        }
        if (!toNumber(fields[gauge], elevation))
        {
            line.fail("'" + fields[gauge].substr(0, 40) + "' is not a number");
        }
        if (!record.time.empty() && time * second <= record.time.back())
        {
            line.fail("the time does not rise");
        }
        record.time.push_back(time * second);
        record.elevation.push_back(elevation * record.unit);
    }
    return record;
}

} // namespace babenkoWave
