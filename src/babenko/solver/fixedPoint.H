// SPDX-License-Identifier: GPL-3.0-or-later

// Repeats a map, with Anderson's mixing, until only rounding changes its
// result.

#ifndef babenko_fixedPoint_H
#define babenko_fixedPoint_H

#include "../Solution.H"
#include "AndersonMixer.H"

#include <limits>

namespace babenko
{

//- What a map says of the image that it has made
struct Progress
{
    //- A bound on the change, over the wave's height
    double step;

    //- A step below this is small enough
    double tolerance;

    //- Below this, a step is rounding if it has not fallen for so many more
    double noise;
    int patience;
};

//- map() sets image from x, and returns its Progress. Returns the iterations.
template<class Real, class Map>
int iterateToFixedPoint(
    std::vector<Real>& x,
    const std::vector<Real>& image,
    const Map& map,
    const SolverOptions& options)
{
    AndersonMixer<Real> mixer(options.mixingDepth);

    double least = std::numeric_limits<double>::max();
    int sinceLeast = 0;

    for (int iteration = 1; iteration <= options.maxIterations; ++iteration)
    {
        const Progress now = map();
        if (options.monitor)
        {
            options.monitor(now.step);
        }
        if (!std::isfinite(now.step))
        {
            break;
        }

        sinceLeast = now.step < least ? 0 : sinceLeast + 1;
        least = std::min(least, now.step);
        if (now.step < now.tolerance
            || (now.step < now.noise && sinceLeast > now.patience))
        {
            return iteration;
        }

        // Far from the solution the map is not linear, and old iterates mislead
        if (now.step > 1e-3 && iteration % 4 == 0)
        {
            mixer.forget();
        }
        mixer.advance(x, image);
    }

    throw ConvergenceError("Petviashvili's iteration did not converge");
}

} // namespace babenko

#endif
