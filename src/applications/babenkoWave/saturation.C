// SPDX-License-Identifier: GPL-3.0-or-later

#include "saturation.H"

#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <map>
#include <numeric>

namespace babenkoWave
{
namespace
{

using Values = std::vector<double>;

//- A smaller share of the height is not called a loss
constexpr double leastLoss = 0.01;

//- From the first reading that is at least so high to the last, with their mean
FlatTop spanAbove(const Values& values, const double least, const Values& y)
{
    const auto high = [&](const double value) { return value >= least; };
    FlatTop top;
    top.last =
        values.rend() - std::find_if(values.rbegin(), values.rend(), high);
    top.first = std::min<std::size_t>(
        top.last,
        std::find_if(values.begin(), values.end(), high) - values.begin());
    for (std::size_t i = top.first; i < top.last; ++i)
    {
        top.level += y[i] / static_cast<double>(top.size());
    }
    return top;
}

//- The least-squares line of y on x
struct Regression
{
    double n = 0, x = 0, y = 0, xx = 0, xy = 0, yy = 0;

    void add(const double a, const double b)
    {
        ++n;
        x += a;
        y += b;
        xx += a * a;
        xy += a * b;
        yy += b * b;
    }

    //- Turns the sums into those about the means
    void centre()
    {
        x /= n;
        y /= n;
        xx -= n * x * x;
        xy -= n * x * y;
        yy -= n * y * y;
    }

    double slope() const
    {
        return xx > 0 ? xy / xx : 0;
    }
};

//- The wave's shape with the height, width, time and zero that best fit the
//  readings outside a top
class Hump
{
    const Readings& readings_;
    const babenko::Wave& wave_;

    //- Of the readings at half height
    double middle_;
    double halfWidth_;

    //- Of the wave at half height
    double halfLength_;

    //- Fills curve and zero, and returns the sum of squares
    double place(const FlatTop& top, const double logWidth, const double shift)
    {
        const Values& y = readings_.elevation;
        const bool known = !std::isnan(readings_.knownZero);
        const double base = known ? readings_.knownZero : y[0];
        const double speed = halfLength_ / halfWidth_ * std::exp(-logWidth);

        Regression sums;
        for (std::size_t i = 0; i < y.size(); ++i)
        {
            curve[i] = wave_.elevation(
                speed * (readings_.time[i] - middle_ - shift * halfWidth_));
            if (i < top.first || i >= top.last)
            {
                sums.add(curve[i], y[i] - base);
            }
        }
        if (!known)
        {
            sums.centre();
        }

        const double scale = sums.slope();
        zero = known ? base : base + sums.y - scale * sums.x;
        for (double& value : curve)
        {
            value = zero + scale * value;
        }
        return sums.yy - scale * sums.xy;
    }

public:
    //- At each reading
    Values curve;
    double zero = 0;

    Hump(
        const Readings& readings,
        const babenko::Wave& wave,
        const FlatTop& upperHalf)
        : readings_(readings),
          wave_(wave),
          middle_(
              (readings.time[upperHalf.first]
               + readings.time[upperHalf.last - 1])
              / 2),
          halfWidth_(readings.time[upperHalf.last - 1] - middle_),
          halfLength_(wave.distanceToFraction(0.5)),
          curve(readings.time.size())
    {
    }

    //- Returns the sum of squares
    double fit(const FlatTop& top)
    {
        using boost::math::tools::brent_find_minima;
        const auto align = [&](const double logWidth)
        {
            return brent_find_minima(
                [&](const double shift) { return place(top, logWidth, shift); },
                -0.8,
                0.8,
                12);
        };
        const double logWidth =
            brent_find_minima(
                [&](const double x) { return align(x).second; }, -1.2, 1.2, 12)
                .first;
        return place(top, logWidth, align(logWidth).first);
    }
};

//- How often each value was read, from the highest down
using Tally = std::map<double, int, std::greater<>>;

//- The least step between the highest so many values
double leastStep(const Tally& tally, std::size_t count)
{
    double step = HUGE_VAL;
    for (auto above = tally.begin(), below = std::next(above);
         below != tally.end() && --count > 0;
         ++above, ++below)
    {
        step = std::min(step, above->first - below->first);
    }
    return step;
}

//- The highest value comes more often than rounding, chance or a slow gauge can
//  make it. The share is of the width at half height that it spans.
bool repeatsTooOften(
    const Tally& tally,
    const double share,
    const double rise,
    const double noise)
{
    const int repeats = tally.begin()->second;
    const int nextRepeats = std::next(tally.begin())->second;
    const bool stepped = nextRepeats > 2;
    if (repeats < 3 || (stepped && repeats <= 2 * nextRepeats))
    {
        return false;
    }

    // No round crest falls by less over that span
    const double fall = 0.5 * rise * share * share;
    const double step = leastStep(tally, stepped ? 2 : tally.size());
    const double chance =
        std::pow(3 * leastStep(tally, 6) / noise, repeats - 1);
    return fall > std::max(2 * step + 6 * noise, 0.5 * leastLoss * rise)
        || chance < 1e-4;
}

//- The top, if the hump fits better cut off at its level than whole, and its
//  readings do not follow the hump
FlatTop judge(
    FlatTop top,
    const Values& y,
    const Hump& hump,
    const double wholeSquares,
    const double noise,
    const double step)
{
    const double peak = *std::max_element(hump.curve.begin(), hump.curve.end());
    const double height = peak - hump.zero;

    Regression following;
    Regression memory;
    double squares = 0;
    double before = 0;
    for (std::size_t i = 0; i < y.size(); ++i)
    {
        const double residual = y[i] - std::min(hump.curve[i], top.level);
        squares += residual * residual;
        if (hump.curve[i] > hump.zero + 0.02 * height)
        {
            memory.add(residual, before);
        }
        if (i >= top.first && i < top.last)
        {
            following.add(hump.curve[i] - top.level, y[i] - top.level);
        }
        before = residual;
    }
    following.centre();

    // Ripples, or a shape that is a little off, leave fewer independent
    // residuals than readings
    const double correlation = std::max(memory.slope(), 0.0);
    const double freedom = std::max(
                               memory.n * (1 - correlation) / (1 + correlation),
                               std::min(memory.n, 8.0))
        - 4;
    if (freedom <= 0 || peak - top.level < std::max(leastLoss * height, step))
    {
        return {};
    }

    const double gain = wholeSquares - squares;
    const double variance = std::max(memory.xx / freedom, noise * noise);
    top.certain = gain > 16 * variance && following.slope() < 0.5;
    const bool doubtful =
        gain > 2 * variance && peak - top.level > 3 * leastLoss * height;
    return top.certain || doubtful ? top : FlatTop();
}

} // namespace

FlatTop findFlatTop(
    const Readings& readings, const babenko::Wave& rough, const double noise)
{
    const Values& t = readings.time;
    const Values& y = readings.elevation;
    Tally tally;
    for (const double value : y)
    {
        ++tally[value];
    }
    if (tally.size() < 2)
    {
        return {};
    }

    const double highest = tally.begin()->first;
    const double rise = highest - tally.rbegin()->first;
    const FlatTop upperHalf = spanAbove(y, highest - rise / 2, y);
    if (upperHalf.size() < 2)
    {
        return {};
    }

    // Noise that came before the limit leaves the same reading again and again
    const auto duration = [&](const FlatTop& span)
    { return t[span.last - 1] - t[span.first]; };
    FlatTop equal = spanAbove(y, highest, y);
    equal.level = highest;
    equal.certain = repeatsTooOften(
        tally, duration(equal) / duration(upperHalf), rise, noise);
    if (equal.certain)
    {
        return equal;
    }

    // Otherwise the flanks must show what is missing
    Hump hump(readings, rough, upperHalf);
    const double wholeSquares = hump.fit({});
    FlatTop top = spanAbove(y, highest - 5 * noise - 0.002 * rise, y);
    for (int pass = 0; pass < 4 && top.size() > 0 && top.size() + 4 <= y.size();
         ++pass)
    {
        hump.fit(top);
        const FlatTop last = top;
        top = spanAbove(hump.curve, top.level, y);
        if (top.first == last.first && top.last == last.last)
        {
            break;
        }
    }
    if (top.size() > 0)
    {
        top = judge(
            top, y, hump, wholeSquares, noise, leastStep(tally, tally.size()));
    }

    // In a sparse record two equal readings may be all that shows
    const bool twice = tally.begin()->second == 2 && equal.size() == 2;
    return top.size() == 0 && twice ? equal : top;
}

} // namespace babenkoWave
