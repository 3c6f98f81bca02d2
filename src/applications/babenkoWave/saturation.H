// SPDX-License-Identifier: GPL-3.0-or-later

// The flat top of a crest that was higher than its gauge could read.

#ifndef babenkoWave_saturation_H
#define babenkoWave_saturation_H

#include "babenko/Wave.H"

#include <vector>

namespace babenkoWave
{

//- The readings about a crest
struct Readings
{
    //- From the rough crest, so that a late clock costs no digits [s]
    std::vector<double> time;

    //- [m]
    std::vector<double> elevation;

    //- NaN if it is to be fitted
    double knownZero;
};

struct FlatTop
{
    //- The readings from first, up to but not including last
    std::size_t first = 0;
    std::size_t last = 0;

    //- The reading at which the gauge stops [m]
    double level = 0;

    //- Otherwise it is only flatter than the flanks suggest
    bool certain = false;

    std::size_t size() const
    {
        return last - first;
    }
};

//- Of size 0 if noise, rounding or a crest of another width explains the top.
//  The wave lends only its shape, so a wrong depth does not mislead.
FlatTop findFlatTop(
    const Readings& readings, const babenko::Wave& rough, double noise);

} // namespace babenkoWave

#endif
