// SPDX-License-Identifier: GPL-3.0-or-later

// babenkoWave
//
// Prints the numbers, fields, surface or paddle path of an exact solitary or
// periodic wave, or fits one to a gauge's record. It needs no case and no
// OpenFOAM. See -help.

#include "babenko/release.H"
#include "fitReport.H"
#include "outputFile.H"
#include "plot.H"
#include "summary.H"
#include "svg.H"
#include "tables.H"

#include <cstring>
#include <fstream>
#include <iostream>
#include <list>
#include <sstream>

namespace
{

using namespace babenkoWave;

//- Calls back with the stream, and adds the file's name to any error
template<class Function>
void readFile(const std::string& path, const Function& read)
{
    std::ifstream file;
    if (path != "-")
    {
        file.open(path, std::ios::binary);
        file.peek();
        if (!file.is_open() || file.bad())
        {
            throw InputError(
                "cannot read '" + path + "': " + std::strerror(errno));
        }
    }

    try
    {
        read(path == "-" ? std::cin : file);
    }
    catch (const InputError& error)
    {
        throw InputError(
            (path == "-" ? "standard input" : path) + ", " + error.what());
    }
}

void warn(const std::vector<std::string>& warnings)
{
    for (const std::string& warning : warnings)
    {
        std::cerr << "Warning: " << warning << '\n';
    }
}

using Writer = std::function<void(std::ostream&)>;

//- What each kind of wave writes in its own way
struct Writers
{
    Writer summary;
    Writer plot;
    Writer paddle;
};

void writeAll(
    const Options& options, const babenko::SteadyWave& wave, const Writers& own)
{
    const bool fitting = !options.fit.empty();

    // No file is replaced until everything has succeeded
    std::list<OutputFile> files;
    bool printsFile = false;
    const auto draft = [&](const std::string& path, const Writer& write)
    {
        if (isSameFile(path, fitting ? options.fit : options.points))
        {
            throw InputError(
                "'" + path + "' would overwrite the "
                + (fitting ? "record" : "points"));
        }
        if (!path.empty())
        {
            std::ostringstream text;
            write(text);
            files.emplace_back(path, text.str());
            printsFile = printsFile || path == "-";
        }
    };
    draft(options.profile, [&](std::ostream& os) { writeProfile(os, wave); });
    draft(options.paddle, own.paddle);
    draft(options.plot, own.plot);

    if (!options.points.empty())
    {
        readFile(
            options.points,
            [&](std::istream& stream)
            { writePoints(std::cout, stream, wave, options.request.current); });
    }
    else if (!printsFile)
    {
        own.summary(std::cout);
    }

    if (isUnstable(wave)
        && (options.json || fitting || printsFile || !options.points.empty()))
    {
        std::cerr << instabilityWarning();
    }

    for (OutputFile& file : files)
    {
        file.commit();
    }
}

void run(const Options& options)
{
    const double depth = std::stod(options.depth);
    const double g = std::stod(options.g);
    const auto writersOf = [&](const auto& wave) -> Writers
    {
        return {
            [&](std::ostream& os) { writeSummary(os, options, wave); },
            [&](std::ostream& os) { writePlot(os, wave, options.dimensional); },
            nullptr};
    };

    if (options.periodic)
    {
        const babenko::PeriodicWave wave(options.request, depth, g);
        writeAll(options, wave, writersOf(wave));
        if (wave.blocked())
        {
            warn(
                {"the wave's energy travels at " + brief(wave.energySpeed())
                 + ", and cannot advance against this -current. No wavemaker "
                   "can send this wave."});
        }
        return;
    }

    const bool fitting = !options.fit.empty();
    GaugeRecord record;
    CrestFit fit{};
    if (fitting)
    {
        readFile(
            options.fit,
            [&](std::istream& stream)
            {
                record = records::readRecord(
                    stream,
                    {options.gauge,
                     options.unit,
                     options.from,
                     std::stod(options.depth),
                     std::stod(options.g)});
                warn(record.warnings);
                fit = fitFirstCrest(record, options);
                warn(fit.warnings);
            });
    }

    const babenko::Wave wave(
        options.parameter,
        fitting ? fit.height : std::stod(options.value),
        depth,
        g);
    Writers own = writersOf(wave);
    own.paddle = [&](std::ostream& os) { writePaddle(os, wave); };
    if (fitting)
    {
        own.summary = [&](std::ostream& os)
        { writeFit(os, options, record, fit); };
        own.plot = [&](std::ostream& os)
        { writeFitPlot(os, record, fit, wave); };
    }
    writeAll(options, wave, own);
}

} // namespace

int main(int argc, char* argv[])
{
    try
    {
        std::ios::sync_with_stdio(false);

        const Options options = parseOptions({argv + 1, argv + argc});
        if (options.help)
        {
            std::cout << helpText;
        }
        else if (options.version)
        {
            std::cout << babenko::release() << '\n';
        }
        else
        {
            run(options);
        }

        if (!std::cout.flush())
        {
            throw InputError("cannot write to standard output");
        }
        return 0;
    }
    catch (const std::exception& error)
    {
        std::cout.flush();
        std::cerr << "babenkoWave: " << error.what() << '\n';
        return 1;
    }
}
