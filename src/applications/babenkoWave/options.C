// SPDX-License-Identifier: GPL-3.0-or-later

#include "options.H"
#include "records/tableCells.H"

#include <algorithm>
#include <map>
#include <set>

namespace babenkoWave
{

const char* const helpText =
    R"(Usage: babenkoWave (-height H | -Froude F | -crestSpeedRatio Q) [options]
       babenkoWave -height H (-length L | -period T) [options]
       babenkoWave -fit FILE -depth D [options]

The exact solitary or periodic wave of the Euler equations.

  -height H            crest above still water: 0.0001 to 0.833 of the depth
  -Froude F            speed over sqrt(g d); the lowest wave with that speed
  -crestSpeedRatio Q   water speed at the crest, seen from the wave, over the
                       wave's speed
  -length L            a periodic wave of this length, and of height H from
                       crest to trough
  -period T            the same, by the period that a fixed gauge sees
  -current U           the current along a periodic wave (default 0). The speed
                       and the fields are seen from it.
  -currentType K       what that is the mean of: transport, the discharge over
                       the depth (default), or eulerian, the velocity at a point
  -depth D             still depth in m, or inf for a periodic wave. Without it,
                       g = d = 1.
  -g G                 gravity in m/s2 (default 9.81 with -depth)
  -json                print the summary as one JSON object
  -digits N            significant digits of the summary, up to 30
  -points FILE         print the fields at the file's rows of x and z as CSV,
                       in place of the summary; - reads standard input.
                       Under a header, a column t gives each row's time.
  -profile FILE        write the surface as CSV
  -paddle FILE         write the path of a piston wavemaker as CSV
  -plot FILE           draw the surface and the fields as SVG
  -fit FILE            find the wave that fits the first crest of a gauge's
                       record, and print it as lines for waveProperties
  -gauge NAME          which of the record's gauges: its heading, the number in
                       its heading, or else its place from 1
  -unit U              of the record: m, cm or mm, if its heading does not say;
                       d for elevation over d and time over sqrt(d/g)
  -from T              leave out the record's rows before this time
  -zero Z              the gauge's reading in still water (default: fitted)
  -version             print the release's number
  -help                print this text

x runs from the crest in the direction of travel, z up from still water.
Pressures and energies are per unit density. An output FILE of - is standard
output, in place of the summary.

Examples:
  babenkoWave -height 0.2 -depth 0.5
  babenkoWave -Froude 1.2 -json
  babenkoWave -height 0.3 -period 4 -depth 1
  babenkoWave -height 0.1 -digits 30
  echo "0 -0.5" | babenkoWave -height 0.5 -points -
  babenkoWave -height 0.09 -depth 0.3 -paddle paddle.csv -plot wave.svg
  babenkoWave -height 0.09 -depth 0.3 -profile surface.csv
  awk -F, 'NR > 1 {print 5 + $1/1.9514, $2}' surface.csv >gauge.txt
  babenkoWave -fit gauge.txt -depth 0.3
)";

namespace
{

using babenko::Parameter;
using Given = std::map<std::string, std::string>;

constexpr int mostDigits = 30;

//- Each option's value; empty for a flag
Given collect(const std::vector<std::string>& arguments)
{
    const std::set<std::string> flags{"-help", "-h", "-version", "-json"};
    const std::set<std::string> valued{
        "-height",
        "-Froude",
        "-crestSpeedRatio",
        "-length",
        "-period",
        "-current",
        "-currentType",
        "-depth",
        "-g",
        "-digits",
        "-points",
        "-profile",
        "-paddle",
        "-plot",
        "-fit",
        "-gauge",
        "-unit",
        "-from",
        "-zero"};

    Given given;
    for (auto argument = arguments.begin(); argument != arguments.end();
         ++argument)
    {
        const std::string name =
            argument->compare(0, 2, "--") ? *argument : argument->substr(1);
        std::string value;

        if (valued.count(name))
        {
            if (++argument == arguments.end() || argument->empty()
                || valued.count(*argument) || flags.count(*argument))
            {
                throw InputError(name + " needs a value");
            }
            value = *argument;
        }
        else if (!flags.count(name))
        {
            throw InputError("unknown option '" + *argument + "'; see -help");
        }

        if (!given.emplace(name, value).second)
        {
            throw InputError(name + " is given twice");
        }
    }
    return given;
}

std::string numberOf(
    const Given& given, const std::string& name, const std::string& fallback)
{
    const auto found = given.find(name);
    if (found == given.end())
    {
        return fallback;
    }

    double value = 0;
    if (!records::parseNumber(found->second, value))
    {
        throw InputError(
            name + " needs a number such as 0.5, not '" + found->second + "'");
    }
    return found->second;
}

void readPeriodic(const Given& given, Options& options)
{
    for (const std::string name :
         {"-Froude", "-crestSpeedRatio", "-paddle", "-fit"})
    {
        if (given.count(name))
        {
            throw InputError(
                name
                + " is for a solitary wave, which has no -length or -period");
        }
    }
    if (!given.count("-height")
        || (given.count("-length") && given.count("-period")))
    {
        throw InputError(
            "a periodic wave needs -height, and either -length or -period");
    }

    const auto value = [&](const char* name)
    { return std::stod(numberOf(given, name, "0")); };
    options.request = {
        value("-height"),
        value("-length"),
        value("-period"),
        babenko::currentTypeNamed(
            given.count("-currentType") ? given.at("-currentType")
                                        : "transport"),
        value("-current")};
}

void readWave(const Given& given, Options& options)
{
    options.periodic = given.count("-length") || given.count("-period");
    options.dimensional = given.count("-depth") != 0;
    const bool bottomless =
        options.periodic && options.dimensional && given.at("-depth") == "inf";
    options.depth = bottomless ? "inf" : numberOf(given, "-depth", "1");
    options.g = numberOf(given, "-g", options.dimensional ? "9.81" : "1");
    if (options.periodic)
    {
        readPeriodic(given, options);
        return;
    }
    if (given.count("-current") || given.count("-currentType"))
    {
        throw InputError(
            "-current and -currentType are for a wave with -length or -period");
    }

    int count = 0;
    std::string choices;
    for (const Parameter p :
         {Parameter::height, Parameter::Froude, Parameter::crestSpeedRatio})
    {
        const std::string name = std::string("-") + babenko::name(p);
        choices += "\n  " + name + ", from "
            + babenko::describeRange(p, std::stod(options.depth));
        if (given.count(name))
        {
            ++count;
            options.parameter = p;
            options.value = numberOf(given, name, "");
        }
    }
    if (count != (given.count("-fit") ? 0 : 1))
    {
        throw InputError(
            "give -fit, or exactly one of these (see -help):" + choices);
    }
}

void readFiles(const Given& given, Options& options)
{
    const auto file = [&](const char* name)
    { return given.count(name) ? given.at(name) : ""; };
    options.points = file("-points");
    options.profile = file("-profile");
    options.paddle = file("-paddle");
    options.plot = file("-plot");
    options.fit = file("-fit");

    std::vector<std::string> used{
        options.profile, options.paddle, options.plot};
    for (const std::string& input : {options.points, options.fit})
    {
        used.push_back(input == "-" ? "" : input);
    }
    for (const bool printing : {options.json, !options.points.empty()})
    {
        used.emplace_back(printing ? "-" : "");
    }

    for (const std::string& name : used)
    {
        if (!name.empty() && std::count(used.begin(), used.end(), name) > 1)
        {
            throw InputError(
                name == "-" ? "only one of -json, -points and a FILE of - can "
                              "use standard output"
                            : "two options name the file '" + name + "'");
        }
    }
}

void readFit(const Given& given, Options& options)
{
    const bool fitting = !options.fit.empty();
    for (const std::string name : {"-gauge", "-unit", "-from", "-zero"})
    {
        if (given.count(name) && !fitting)
        {
            throw InputError(name + " is for -fit");
        }
    }
    if (!fitting)
    {
        return;
    }

    if (!options.dimensional || std::stod(options.depth) <= 0)
    {
        throw InputError(
            "-fit needs -depth, the still depth at the gauge, above 0 m");
    }
    if (given.count("-points") || given.count("-digits"))
    {
        throw InputError("-fit does not work with -points or -digits");
    }

    options.gauge = given.count("-gauge") ? given.at("-gauge") : "";
    options.unit = given.count("-unit") ? given.at("-unit") : "";
    options.from = std::stod(numberOf(given, "-from", "-inf"));
    options.zero = std::stod(numberOf(given, "-zero", "nan"));
    if (!std::set<std::string>{"", "m", "cm", "mm", "d"}.count(options.unit))
    {
        throw InputError(
            "-unit needs m, cm, mm or d, not '" + options.unit + "'");
    }
}

} // namespace

Options parseOptions(const std::vector<std::string>& arguments)
{
    const Given given = collect(arguments);

    Options options;
    options.help = given.count("-help") || given.count("-h");
    options.version = given.count("-version") != 0;
    if (options.help || options.version)
    {
        return options;
    }

    readWave(given, options);
    options.json = given.count("-json") != 0;
    readFiles(given, options);
    readFit(given, options);

    if (given.count("-digits"))
    {
        const double digits = std::stod(numberOf(given, "-digits", ""));
        if (digits < 1 || digits > mostDigits || digits != std::floor(digits))
        {
            throw InputError(
                "-digits needs a whole number from 1 to 30, not "
                + given.at("-digits"));
        }
        if (!options.points.empty())
        {
            throw InputError(
                "-digits is for the summary; -points prints double precision");
        }
        options.digits = static_cast<int>(digits);
    }
    return options;
}

} // namespace babenkoWave
