// SPDX-License-Identifier: GPL-3.0-or-later

#include "crestFit.H"
#include "svg.H"

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <numeric>

namespace babenkoWave
{
namespace
{

using Values = std::vector<double>;

//- Over the depth
constexpr double lowest = 1e-4;
constexpr double highest = 0.83;

double median(Values values)
{
    const auto middle = values.begin() + static_cast<long>(values.size() / 2);
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

//- The standard deviation of white noise, from the second differences
double noiseOf(const Values& y)
{
    Values bends;
    for (std::size_t i = 2; i < y.size(); ++i)
    {
        bends.push_back(std::abs(y[i] - 2 * y[i - 1] + y[i - 2]));
    }
    return median(bends) / (0.6745 * std::sqrt(6.0));
}

//- Running medians of three, which take out lone spikes
Values despiked(const Values& y)
{
    Values smooth(y);
    for (std::size_t i = 0; i < y.size(); ++i)
    {
        const std::size_t j =
            std::min(std::max<std::size_t>(i, 1), y.size() - 2);
        smooth[i] = median({y[j - 1], y[j], y[j + 1]});
    }
    return smooth;
}

struct Crest
{
    std::size_t top;

    //- From the lowest reading before it [m]
    double rise;

    //- Where the record has fallen most of the way back, or rises again
    std::size_t end;
};

//- The first rise and fall that is neither noise nor a ripple before the wave
Crest firstCrest(const Values& y, const double noise)
{
    double least = y[0];
    double greatestRise = 0;
    for (const double value : y)
    {
        least = std::min(least, value);
        greatestRise = std::max(greatestRise, value - least);
    }
    const double threshold = std::max(8 * noise, 0.15 * greatestRise);

    std::size_t top = 0;
    least = y[0];
    for (std::size_t i = 0; i < y.size(); ++i)
    {
        const double rise = y[top] - least;
        if (rise > threshold
            && y[top] - y[i] > std::max(0.25 * rise, 5 * noise))
        {
            std::size_t end = i;
            while (i < y.size() && y[end] > least + 0.15 * rise
                   && y[i] < y[end] + std::max(0.05 * rise, 4 * noise))
            {
                end = y[i] < y[end] ? i : end;
                ++i;
            }
            return {top, rise, end + 1};
        }

        top = y[i] > y[top] || (rise <= threshold && y[i] < least) ? i : top;
        least = rise <= threshold ? std::min(least, y[i]) : least;
    }

    throw InputError(
        y[top] - least > threshold ? "the record has no crest: it rises, and "
                                     "ends before it has fallen again. Leave "
                                     "out any bad rows at its start with -from"
                                   : "the record has no crest: nothing in it "
                                     "rises clear of its noise");
}

//- Samples, with times from the rough crest so that a late clock costs no
// digits
struct Window
{
    Values time;
    Values elevation;

    //- NaN if it is to be fitted
    double knownZero;

    Values residuals(
        const babenko::Wave& wave, const double shift, double& zero) const
    {
        Values r(time.size());
        double sum = 0;
        for (std::size_t i = 0; i < r.size(); ++i)
        {
            r[i] = elevation[i]
                - wave.elevation(wave.celerity() * (time[i] - shift));
            sum += r[i];
        }

        zero = std::isnan(knownZero) ? sum / static_cast<double>(r.size())
                                     : knownZero;
        for (double& value : r)
        {
            value -= zero;
        }
        return r;
    }

    //- The best shift of the crest's time, and its sum of squares
    std::pair<double, double> align(const babenko::Wave& wave) const
    {
        const double reach = wave.distanceToFraction(0.4) / wave.celerity();
        return boost::math::tools::brent_find_minima(
            [&](const double shift)
            {
                double zero = 0;
                const Values r = residuals(wave, shift, zero);
                return std::inner_product(r.begin(), r.end(), r.begin(), 0.0);
            },
            -reach,
            reach,
            26);
    }
};

} // namespace

CrestFit fitFirstCrest(const GaugeRecord& record, const Options& options)
{
    const double depth = std::stod(options.depth);
    const auto waveOf = [&](const double ratio)
    {
        return babenko::Wave(
            babenko::Parameter::height,
            ratio * depth,
            depth,
            std::stod(options.g));
    };

    if (record.time.size() < 8)
    {
        throw InputError(
            "the record has no crest: it has fewer than 8 readings");
    }
    const Values smooth = despiked(record.elevation);
    const double noise = noiseOf(record.elevation);
    const Crest crest = firstCrest(smooth, noise);

    const double guess = crest.rise / depth;
    const std::string outOfRange = "the first crest rises by "
        + brief(crest.rise) + " m, which no solitary wave does on a depth of "
        + brief(depth)
        + " m. Check -depth, give -unit, or leave out bad rows at the start "
          "with -from";
    if (guess > 1 || guess < lowest)
    {
        throw InputError(outOfRange);
    }

    // The still water before the wave gives the zero
    const babenko::Wave rough = waveOf(std::min(guess, 0.7));
    const double start = record.time[crest.top]
        - 5 * rough.distanceToFraction(0.01) / rough.celerity();

    CrestFit fit{};
    fit.first = std::lower_bound(record.time.begin(), record.time.end(), start)
        - record.time.begin();
    fit.last = crest.end;

    Window window{{}, {}, options.zero * record.unit};
    for (std::size_t i = fit.first; i < fit.last; ++i)
    {
        if (std::abs(record.elevation[i] - smooth[i])
            < std::max(6 * noise, 0.3 * crest.rise))
        {
            window.time.push_back(record.time[i] - record.time[crest.top]);
            window.elevation.push_back(record.elevation[i]);
        }
    }

    const auto cost = [&](const double logRatio)
    { return window.align(waveOf(std::exp(logRatio))).second; };
    const double ratio =
        std::exp(boost::math::tools::brent_find_minima(
                     cost,
                     std::log(std::max(guess / 3, lowest * 1.001)),
                     std::log(std::min(3 * guess, highest)),
                     22)
                     .first);
    if (ratio > 0.999 * highest)
    {
        throw InputError(outOfRange);
    }

    const babenko::Wave wave = waveOf(ratio);
    const double shift = window.align(wave).first;
    const Values r = window.residuals(wave, shift, fit.zero);
    fit.height = wave.height();
    fit.crestTime = record.time[crest.top] + shift;

    double squares = 0;
    double count = 0;
    for (std::size_t i = 0; i < r.size(); ++i)
    {
        if (wave.elevation(wave.celerity() * (window.time[i] - shift))
            > 0.05 * fit.height)
        {
            squares += r[i] * r[i];
            ++count;
        }
    }
    if (count < 5)
    {
        throw InputError("the first crest has fewer than 5 readings. Is the "
                         "time in seconds, and -depth right?");
    }
    fit.misfit = std::sqrt(squares / count) / fit.height;

    // From the curvature of the sum of squares
    const double step = 0.003;
    const double x = std::log(ratio);
    const double bend =
        (cost(x + step) - 2 * cost(x) + cost(x - step)) / (step * step);
    fit.heightError = std::sqrt(2 * squares / count / std::abs(bend));

    if (fit.misfit > 0.08 || std::abs(std::log(ratio / guess)) > 0.25)
    {
        fit.warnings.emplace_back("The crest is not shaped as a solitary wave "
                                  "on this depth. Check -depth and the units.");
    }
    if (std::isnan(window.knownZero)
        && wave.elevation(wave.celerity() * (window.time[0] - shift))
            > 0.05 * fit.height)
    {
        fit.warnings.emplace_back(
            "No still water comes before the wave, so its zero is uncertain. "
            "Give -zero if you know it.");
    }
    return fit;
}

} // namespace babenkoWave
