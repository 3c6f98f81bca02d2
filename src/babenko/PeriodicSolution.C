// SPDX-License-Identifier: GPL-3.0-or-later

#include "PeriodicSolution.H"
#include "solver/PeriodicIteration.H"

#include <sstream>

namespace babenko
{
namespace
{

std::string brief(const double value)
{
    std::ostringstream text;
    text.precision(4);
    text << value;
    return text.str();
}

void checkRequest(
    const PeriodicRequest& request, const double depth, const double g)
{
    if ((request.length != 0) == (request.period != 0))
    {
        throw RangeError(
            "a periodic wave needs either a length or a period, above 0");
    }

    checkScale("depth", std::min(depth, 1e30));
    checkScale("g", g);
    checkScale("height", request.height);
    checkScale(
        request.length != 0 ? "length" : "period",
        request.length + request.period);
    if (!(std::abs(request.current) <= 1e30))
    {
        throw RangeError("the current must be a finite number");
    }
}

//- The length of a low wave with the period asked for
double linearLength(
    const PeriodicRequest& request, const double depth, const double g)
{
    const double twoPi = boost::math::double_constants::two_pi;
    const double T = request.period;

    // A contrary current allows two lengths. This falls to the longer.
    const double deep = g * T / twoPi;
    double length = T
        * (std::min(std::sqrt(g * depth), deep)
           + 2 * std::max(request.current, 0.0));
    for (int i = 0; i < 1000 && length > 0; ++i)
    {
        const double k = twoPi / length;
        const double next =
            T * (std::sqrt(g * std::tanh(k * depth) / k) + request.current);
        if (std::abs(next - length) < 1e-6 * length)
        {
            return next;
        }
        length = next;
    }
    throw RangeError(
        "no wave of period " + brief(T) + " can travel against a current of "
        + brief(-request.current));
}

void checkHeight(
    const PeriodicRequest& request, const double length, const double depth)
{
    const double highest = highestPeriodicWave(length, depth);
    const double share = request.height / highest;
    if (share >= periodicHeights.min && share <= periodicHeights.max)
    {
        return;
    }

    const std::string which = request.period > 0
        ? "period " + brief(request.period)
        : "length " + brief(length);
    throw RangeError(
        "height " + brief(request.height) + " is too "
        + (share > 0.5 ? "high" : "low") + " for a wave of " + which
        + " on a depth of " + brief(depth) + ". "
        + (share > 0.5 ? "The highest that exists is about " + brief(highest)
                   + ", and the solver reaches "
                   + brief(0.9995 * periodicHeights.max * highest)
                       : "The lowest that the solver takes is "
                   + brief(1.0005 * periodicHeights.min * highest)));
}

} // namespace

CurrentType currentTypeNamed(const std::string& name)
{
    if (name != "transport" && name != "eulerian")
    {
        throw RangeError(
            "currentType must be transport or eulerian, not '" + name + "'");
    }
    return name == "transport" ? CurrentType::transport : CurrentType::eulerian;
}

double highestPeriodicWave(const double length, const double depth)
{
    const double x = length / depth;
    return length * (0.141063 + x * (0.0095721 + x * 0.0077829))
        / (1 + x * (0.0788340 + x * (0.0317567 + x * 0.0093407)));
}

PeriodicSolution solvePeriodic(
    const PeriodicRequest& request,
    const double depth,
    const double g,
    const SolverOptions& options)
{
    checkRequest(request, depth, g);

    const double length =
        request.period > 0 ? linearLength(request, depth, g) : request.length;
    if (length > 1e6 * depth)
    {
        throw RangeError(
            "the wave is over a million depths long. Use a solitary wave");
    }

    // Given the period, a high wave must be solved before its length is known
    if (request.period == 0
        || request.height < 0.5 * highestPeriodicWave(length, depth))
    {
        checkHeight(request, length, depth);
    }

    PeriodicSolution solution =
        PeriodicIteration(request, depth, g, length).solve(options);
    if (request.period > 0
        && request.height > 0.5 * highestPeriodicWave(length, depth))
    {
        checkHeight(request, 2 * solution.halfLength * solution.unit, depth);
    }
    return solution;
}

} // namespace babenko
