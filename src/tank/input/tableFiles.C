// SPDX-License-Identifier: GPL-3.0-or-later

#include "tableFiles.H"
#include "OSspecific.H"
#include "caseChange.H"
#include "records/gaugeRecord.H"
#include "records/tableReader.H"

#include <fstream>
#include <regex>

namespace Foam
{
namespace solitary
{
namespace
{

constexpr std::size_t mostProfilePoints = 100000;
constexpr off_t mostBytes = 200000000;

//- A relative one is from the case
fileName pathOf(const keywords& keys, const word& keyword)
{
    fileName path(typedText(keys, keyword));
    path.expand();
    return path.isAbsolute() ? path : fileName(getEnv("FOAM_CASE")) / path;
}

std::ifstream opened(const keywords& keys, const word& keyword)
{
    if (typedText(keys, keyword).empty())
    {
        keys.fail(
            keyword, "It must name a file, such as \"<constant>/wg.csv\".");
    }

    const fileName path = pathOf(keys, keyword);
    std::ifstream file(path, std::ios::binary);
    if (!isFile(path, false) || !file)
    {
        keys.fail(keyword, "There is no file " + path + " that can be read.");
    }
    if (fileSize(path) > mostBytes)
    {
        keys.fail(keyword, "The file has over 200 MB. Cut it.");
    }
    return file;
}

//- The numbers of a line, and how many other cells are not empty. The separator
//  is one that gives a pair, or else the most numbers.
std::pair<std::vector<double>, int> numbersIn(const std::string& line)
{
    std::pair<std::vector<double>, int> best{{}, 0};
    for (const char* separators : records::separatorsIn(line))
    {
        std::pair<std::vector<double>, int> found{{}, 0};
        for (const std::string& cell : records::splitAt(line, separators))
        {
            double value = 0;
            if (records::toNumber(cell, value))
            {
                found.first.push_back(value);
            }
            else
            {
                found.second += cell.empty() ? 0 : 1;
            }
        }

        if (found.first.size() == 2 && found.second == 0)
        {
            return found;
        }
        best = found.first.size() > best.first.size() ? found : best;
    }
    return best;
}

//- Other lines may be headings or rules. One with a number is a damaged row,
//  unless it is a comment.
template<class Point>
std::vector<Point> pairRows(
    std::istream& file, const std::string& row, const std::string& units)
{
    std::vector<Point> points;
    const std::string wrongUnit = units + ", and not in ";
    records::TableReader reader(file);
    for (records::Line line; reader.next(line);)
    {
        const auto cells = numbersIn(line.text);
        if (cells.first.size() == 2 && cells.second == 0)
        {
            points.push_back({cells.first[0], cells.first[1]});
            continue;
        }

        for (const std::string& word : records::wordsOf(line.text))
        {
            if (word == "mm" || word == "cm" || word == "km" || word == "ft"
                || word == "rad")
            {
                line.fail(wrongUnit + word);
            }
        }

        const bool damaged = points.empty()
            ? !cells.first.empty()
            : line.text.find_first_of("0123456789") != std::string::npos;
        // A spreadsheet's errors, such as #N/A and #REF!, are no remarks
        static const std::regex remark(R"(^\s{0,40}#(?!N/A|[A-Z/0]{1,9}[!?]))");
        if (damaged && !std::regex_search(line.text, remark))
        {
            line.fail("expected " + row + ". A remark must begin with #");
        }
    }
    return points;
}

//- The rows of the file that a keyword names
template<class Point>
std::vector<Point> readPairs(
    const keywords& keys,
    const word& keyword,
    const char* row,
    const char* units)
{
    std::ifstream file = opened(keys, keyword);
    try
    {
        return pairRows<Point>(file, row, units);
    }
    catch (const records::InputError& error)
    {
        keys.fail(keyword, std::string("In that file, ") + error.what() + '.');
    }
}

} // namespace

std::string typedText(const keywords& keys, const word& keyword)
{
    const entry* found = findEntry(keys.own(), keyword);
    if (found && (found->isDict() || found->stream().size() != 1))
    {
        keys.fail(keyword, "It must be one word, or a text in quotes.");
    }
    if (found && found->stream()[0].isString())
    {
        return found->stream()[0].stringToken();
    }
    return found ? valueOf(*found) : std::string();
}

bool namesFile(const keywords& keys, const word& keyword)
{
    return keys.found(keyword) && isFile(pathOf(keys, keyword), false);
}

babenko::Record readSeries(
    const keywords& keys,
    const word& keyword,
    const scalar depth,
    const scalar g)
{
    std::ifstream file = opened(keys, keyword);
    records::GaugeRecord read;
    try
    {
        read = records::readRecord(
            file,
            {typedText(keys, "column"),
             keys.found("unit") ? keys.choice("unit", {"m", "cm", "mm"})
                                : word(),
             -VGREAT,
             depth,
             g,
             "'column'"});
    }
    catch (const records::InputError& error)
    {
        keys.fail(keyword, std::string("In that file, ") + error.what() + '.');
    }

    for (const std::string& warning : read.warnings)
    {
        keys.warn(warning);
    }
    if (read.time.size() < 8)
    {
        keys.fail(keyword, "The file must have at least 8 rows of numbers.");
    }
    Info << "The " << keyword << " is '" << read.name.c_str()
         << "', in units of " << read.unit << " m. It has "
         << label(read.time.size()) << " rows, from " << read.time.front()
         << " to " << read.time.back() << " s." << endl;

    const scalar shift = keys.number("timeShift", "a time in s", 0);
    for (double& time : read.time)
    {
        time -= shift;
    }
    return {std::move(read.time), std::move(read.elevation)};
}

std::vector<babenko::BedPoint> readProfile(const keywords& keys)
{
    const word keyword = "bedProfile";
    const std::string form = "It must be a list of 2 to "
        + text(mostProfilePoints)
        + " pairs of a distance and a level, such as ((0 0) (12.5 0.36)), or "
          "the name of a file of them.";

    const entry& typed = *findEntry(keys.own(), keyword);
    const tokenList none;
    const tokenList& tokens = typed.isDict() ? none : typed.stream();

    std::vector<babenko::BedPoint> points;
    if (tokens.size() == 1 && !tokens[0].isNumber())
    {
        points = readPairs<babenko::BedPoint>(
            keys,
            keyword,
            "a distance and a level",
            "a profile must be in metres");
    }
    else
    {
        // A list may begin with its length
        const label open = !tokens.empty() && tokens[0].isLabel() ? 1 : 0;
        label i = open + 1;
        for (; i + 4 < tokens.size() && tokens[i] == token::BEGIN_LIST
             && tokens[i + 1].isNumber() && tokens[i + 2].isNumber()
             && tokens[i + 3] == token::END_LIST;
             i += 4)
        {
            points.push_back({tokens[i + 1].number(), tokens[i + 2].number()});
        }
        if (i != tokens.size() - 1)
        {
            keys.fail(keyword, form);
        }
    }

    if (points.size() < 2 || points.size() > mostProfilePoints)
    {
        keys.fail(keyword, form);
    }
    return points;
}

babenko::Spectrum readSpectrum(const keywords& keys)
{
    try
    {
        return babenko::Spectrum(readPairs<babenko::Spectrum::Point>(
            keys,
            "spectrum",
            "a frequency and a density",
            "a spectrum must be in Hz and m^2/Hz"));
    }
    catch (const babenko::RangeError& error)
    {
        keys.fail(
            "spectrum", std::string("In that file, ") + error.what() + '.');
    }
}

} // namespace solitary
} // namespace Foam
