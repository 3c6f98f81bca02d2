// SPDX-License-Identifier: GPL-3.0-or-later

// babenkoWave
//
// Prints the numbers, fields, surface or paddle path of an exact solitary wave,
// or fits one to a gauge's record. It needs no case and no OpenFOAM. See -help.

#include "fitReport.H"
#include "outputFile.H"
#include "plot.H"
#include "summary.H"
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

void run(const Options& options)
{
    const bool fitting = !options.fit.empty();
    GaugeRecord record;
    CrestFit fit{};
    if (fitting)
    {
        readFile(
            options.fit,
            [&](std::istream& stream)
            {
                record = readRecord(stream, options);
                warn(record.warnings);
                fit = fitFirstCrest(record, options);
                warn(fit.warnings);
            });
    }

    const babenko::Wave wave(
        options.parameter,
        fitting ? fit.height : std::stod(options.value),
        std::stod(options.depth),
        std::stod(options.g));

    // No file is replaced until everything has succeeded
    std::list<OutputFile> files;
    bool printsFile = false;
    const auto draft = [&](const std::string& path, const auto& write)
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
            write(text, wave);
            files.emplace_back(path, text.str());
            printsFile = printsFile || path == "-";
        }
    };
    draft(options.profile, writeProfile);
    draft(options.paddle, writePaddle);
    draft(
        options.plot,
        [&](std::ostream& os, const babenko::Wave& w)
        {
            fitting ? writeFitPlot(os, record, fit, w)
                    : writePlot(os, w, options.dimensional);
        });

    if (!options.points.empty())
    {
        readFile(
            options.points,
            [&](std::istream& stream)
            { writePoints(std::cout, stream, wave); });
    }
    else if (!printsFile)
    {
        fitting ? writeFit(std::cout, options, record, fit)
                : writeSummary(std::cout, options, wave);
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
