// SPDX-License-Identifier: GPL-3.0-or-later

#include "crestFit.H"
#include "saturation.H"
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

struct Window : Readings
{
    //- On the record's clock, of the time 0 [s]
    double origin;

    //- The readings outside a top, with times from its middle
    Window without(const FlatTop& top) const
    {
        const double middle = (time[top.first] + time[top.last - 1]) / 2;
        Window rest{};
        rest.knownZero = knownZero;
        rest.origin = origin + middle;
        for (std::size_t i = 0; i < time.size(); ++i)
        {
            if (i < top.first || i >= top.last)
            {
                rest.time.push_back(time[i] - middle);
                rest.elevation.push_back(elevation[i]);
            }
        }
        return rest;
    }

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

babenko::Wave waveOf(const double ratio, const Options& options)
{
    const double depth = std::stod(options.depth);
    return {
        babenko::Parameter::height, ratio * depth, depth, std::stod(options.g)};
}

//- The least-squares wave of a window
struct Estimate : FittedWave
{
    //- Over the depth
    double ratio;

    //- The readings under the wave, and whether one comes before it
    double count;
    bool stillBefore;

    bool inRange() const
    {
        return ratio <= 0.999 * highest;
    }
};

//- Of a height from least to most, over the depth
Estimate estimate(
    const Window& window,
    const double least,
    const double most,
    const Options& options)
{
    const auto cost = [&](const double logRatio)
    { return window.align(waveOf(std::exp(logRatio), options)).second; };
    const auto best = boost::math::tools::brent_find_minima(
        cost,
        std::log(std::max(least, lowest * 1.001)),
        std::log(std::min(most, highest)),
        22);

    Estimate fit{};
    fit.ratio = std::exp(best.first);
    if (!fit.inRange())
    {
        return fit;
    }

    const babenko::Wave wave = waveOf(fit.ratio, options);
    const double shift = window.align(wave).first;
    const Values r = window.residuals(wave, shift, fit.zero);
    fit.height = wave.height();
    fit.crestTime = window.origin + shift;

    const auto isUnder = [&](const std::size_t i)
    {
        return wave.elevation(wave.celerity() * (window.time[i] - shift))
            > 0.05 * fit.height;
    };
    double squares = 0;
    for (std::size_t i = 0; i < r.size(); ++i)
    {
        if (isUnder(i))
        {
            squares += r[i] * r[i];
            ++fit.count;
        }
    }
    const double variance = squares / std::max(fit.count, 1.0);
    fit.misfit = std::sqrt(variance) / fit.height;
    fit.stillBefore = !isUnder(0);

    // From the curvature of the sum of squares
    const double step = 0.003;
    const double bend =
        (cost(best.first + step) - 2 * best.second + cost(best.first - step))
        / (step * step);
    fit.heightError = std::sqrt(2 * variance / std::abs(bend));
    return fit;
}

//- From the readings outside a top. Its count is 0 if they are too few to tell.
Estimate estimateFlanks(
    const Window& window,
    const FlatTop& top,
    const double guess,
    const Options& options)
{
    if (window.time.size() < top.size() + 5)
    {
        return {};
    }
    Estimate fit = estimate(window.without(top), guess / 3, 5 * guess, options);
    if (fit.count < 4)
    {
        return {};
    }

    // The height and the time have taken up two of few readings
    fit.heightError *= std::sqrt(fit.count / (fit.count - 2));
    return fit;
}

std::string describe(const FlatTop& top)
{
    return "saturated at " + brief(top.level) + " m, for "
        + std::to_string(top.size())
        + (top.size() == 1 ? " reading" : " readings");
}

} // namespace

CrestFit fitFirstCrest(const GaugeRecord& record, const Options& options)
{
    const double depth = std::stod(options.depth);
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
    const babenko::Wave rough = waveOf(std::min(guess, 0.7), options);
    const double start = record.time[crest.top]
        - 5 * rough.distanceToFraction(0.01) / rough.celerity();

    CrestFit fit{};
    fit.first = std::lower_bound(record.time.begin(), record.time.end(), start)
        - record.time.begin();
    fit.last = crest.end;

    Window window{};
    window.origin = record.time[crest.top];
    window.knownZero = options.zero * record.unit;
    std::vector<std::size_t> rows;
    for (std::size_t i = fit.first; i < fit.last; ++i)
    {
        if (std::abs(record.elevation[i] - smooth[i])
            < std::max(6 * noise, 0.3 * crest.rise))
        {
            rows.push_back(i);
            window.time.push_back(record.time[i] - window.origin);
            window.elevation.push_back(record.elevation[i]);
        }
    }

    const FlatTop top = findFlatTop(window, rough, noise);
    const Estimate flanks = top.size() > 0
        ? estimateFlanks(window, top, guess, options)
        : Estimate{};
    const Estimate found =
        top.certain ? flanks : estimate(window, guess / 3, 3 * guess, options);
    static_cast<FittedWave&>(fit) = found;

    bool misshapen = false;
    if (top.certain)
    {
        // The share of the height that the gauge read
        const double seen = (top.level - fit.zero) / fit.height;
        if (found.count < 5 || seen < 0.3 || fit.heightError > 0.06)
        {
            throw InputError(
                "the gauge is " + describe(top)
                + ", and too little of the wave is left to give its height. "
                  "Use another gauge, or check -depth and the units");
        }
        fit.firstSaturated = rows[top.first];
        fit.lastSaturated = rows[top.last - 1] + 1;
        fit.saturationLevel = top.level;
        fit.warnings.push_back(
            "The crest is flat: the gauge is " + describe(top)
            + ". The fit leaves that out and takes the height from the flanks, "
              "which needs the right -depth and a gauge that is true up to its "
              "limit.");
        misshapen = fit.misfit > 0.08 * seen || seen > 1.05;
    }
    else
    {
        if (!found.inRange())
        {
            throw InputError(outOfRange);
        }
        if (found.count < 5)
        {
            throw InputError("the first crest has fewer than 5 readings. Is "
                             "the time in seconds, and -depth right?");
        }
        if (flanks.height
            > fit.height * (1 + std::max(0.02, 2 * flanks.heightError)))
        {
            fit.warnings.push_back(
                "The crest is blunt: the gauge may be " + describe(top)
                + ". The flanks alone give a height of " + brief(flanks.height)
                + " m.");
        }
        misshapen =
            fit.misfit > 0.08 || std::abs(std::log(found.ratio / guess)) > 0.25;
    }

    if (misshapen)
    {
        fit.warnings.emplace_back("The crest is not shaped as a solitary wave "
                                  "on this depth. Check -depth and the units.");
    }
    if (std::isnan(window.knownZero) && !found.stillBefore)
    {
        fit.warnings.emplace_back(
            "No still water comes before the wave, so its zero is uncertain. "
            "Give -zero if you know it.");
    }
    return fit;
}

} // namespace babenkoWave
