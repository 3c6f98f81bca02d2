// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef babenko_smoothStep_H
#define babenko_smoothStep_H

#include <cmath>

namespace babenko
{

//- Rises from 0 at s = 0 to 1 at s = 1. Every derivative is continuous, so it
//  adds little to a spectrum.
inline double smoothStep(const double s)
{
    if (s <= 0 || s >= 1)
    {
        return s <= 0 ? 0 : 1;
    }
    return std::erfc((1 - 2 * s) / std::sqrt(s * (1 - s))) / 2;
}

//- Of a signal that rises from time 0. With no ramp it has always been there.
inline double rampedShare(const double time, const double rampTime)
{
    return rampTime > 0 ? smoothStep(time / rampTime) : 1;
}

} // namespace babenko

#endif
