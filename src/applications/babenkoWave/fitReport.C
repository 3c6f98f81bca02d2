// SPDX-License-Identifier: GPL-3.0-or-later

#include "fitReport.H"
#include "svg.H"

#include <boost/locale/utf.hpp>

#include <algorithm>

namespace babenkoWave
{
namespace
{

//- As a JSON string. A byte that is not UTF-8 is taken for Latin-1.
std::string asJson(const std::string& text)
{
    namespace utf = boost::locale::utf;
    std::ostringstream json;
    json << '"' << std::hex << std::setfill('0');
    for (auto next = text.begin(); next != text.end();)
    {
        const auto start = next;
        const utf::code_point c =
            utf::utf_traits<char>::decode(next, text.end());
        if (c < ' ' || c == utf::illegal || c == utf::incomplete)
        {
            json << "\\u" << std::setw(4) << (*start & 0xff);
            next = start + 1;
        }
        else
        {
            json << (c == '"' || c == '\\' ? "\\" : "")
                 << std::string(start, next);
        }
    }
    return json.str() + '"';
}

} // namespace

void writeFit(
    std::ostream& os,
    const Options& options,
    const GaugeRecord& record,
    const CrestFit& fit)
{
    // A clock may count from 1970
    std::ostringstream time;
    time << std::fixed << std::setprecision(5) << fit.crestTime;

    const std::size_t saturated = fit.lastSaturated - fit.firstSaturated;
    if (options.json)
    {
        os << "{\"waveHeight\": " << fit.height
           << ", \"crestTime\": " << time.str()
           << ", \"waterDepth\": " << std::stod(options.depth)
           << ", \"misfit\": " << fit.misfit
           << ", \"heightError\": " << fit.heightError
           << ", \"zero\": " << fit.zero
           << ", \"gauge\": " << asJson(record.name)
           << ", \"column\": " << record.column
           << ", \"timeColumn\": " << record.timeColumn
           << ", \"saturatedRows\": " << saturated;
        if (saturated > 0)
        {
            os << ", \"saturationLevel\": " << fit.saturationLevel;
        }

        os << ", \"warnings\": [";
        const char* separator = "";
        for (const auto* warnings : {&record.warnings, &fit.warnings})
        {
            for (const std::string& warning : *warnings)
            {
                os << separator << asJson(warning);
                separator = ", ";
            }
        }
        os << "]}\n";
        return;
    }

    os << "// The first crest of " << record.name << ", "
       << brief(fit.crestTime - record.time[0])
       << " s into the record, over a zero of " << brief(fit.zero) << " m.\n"
       << "// The misfit is " << brief(100 * fit.misfit)
       << "% of the height, which it leaves uncertain by "
       << brief(100 * fit.heightError) << "%.\n";
    if (saturated > 0)
    {
        os << "// The gauge is saturated at " << brief(fit.saturationLevel)
           << " m, so the height is from the flanks.\n";
    }
    os << "// crestTime is by the record's clock. Put crestPosition at the "
          "gauge.\n"
       << "waveHeight      " << fit.height << ";\n"
       << "waterDepth      " << std::stod(options.depth) << ";\n"
       << "crestTime       " << time.str() << ";\n";
}

void writeFitPlot(
    std::ostream& os,
    const GaugeRecord& record,
    const CrestFit& fit,
    const babenko::Wave& wave)
{
    const double reach = 1.5 * wave.distanceToFraction(0.01) / wave.celerity();
    const auto xOf = [&](const double lag) { return 400 + 320 * lag / reach; };
    const auto yOf = [&](const double eta)
    { return 290 - 200 * std::min(std::max(eta / fit.height, -0.25), 1.25); };

    openSvg(os, 760, 390);
    writeText(
        os,
        400,
        25,
        "middle",
        "Solitary wave of " + brief(fit.height)
            + " m over the record. Grey readings were not fitted.");
    os << "<rect fill='none' stroke='gray' x='80' y='40' width='640' "
          "height='300'/>\n";

    for (const double lag : {-reach, 0.0, reach})
    {
        writeText(os, xOf(lag), 356, "middle", brief(lag));
    }
    writeText(os, 400, 378, "middle", "time from the crest [s]");
    for (const double eta : {0.0, fit.height})
    {
        writeText(os, 74, yOf(eta) + 4, "end", brief(eta) + " m");
    }

    for (std::size_t i = 0; i < record.time.size(); ++i)
    {
        const double lag = record.time[i] - fit.crestTime;
        if (std::abs(lag) < reach)
        {
            const bool fitted = i >= fit.first && i < fit.last
                && (i < fit.firstSaturated || i >= fit.lastSaturated);
            os << "<circle r='2' cx='" << xOf(lag) << "' cy='"
               << yOf(record.elevation[i] - fit.zero) << "' fill='"
               << (fitted ? "#4575b4" : "silver") << "'/>\n";
        }
    }

    os << "<polyline fill='none' stroke='black' stroke-width='1.5' points='";
    for (int i = -160; i <= 160; ++i)
    {
        const double lag = reach * i / 160;
        os << xOf(lag) << ',' << yOf(wave.elevation(wave.celerity() * lag))
           << ' ';
    }
    os << "'/>\n</svg>\n";
}

} // namespace babenkoWave
