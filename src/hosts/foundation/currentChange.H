// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef foundation_currentChange_H
#define foundation_currentChange_H

#include "Function1.H"
#include "tank/input/caseFiles.H"

namespace Foam
{
namespace solitary
{

//- The most that each component of UMean strays from its first value in a run
inline vector currentChange(const Function1<vector>& UMean, const Time& runTime)
{
    // A prime, so that the samples seldom keep step with a tide
    constexpr label samples = 997;

    const scalar end = typedEndTime(runTime);
    const vector first = UMean.value(0);
    vector most = Zero;
    for (label i = 1; i <= samples; ++i)
    {
        const scalar time = end * (scalar(i) / samples);
        most = max(most, cmptMag(UMean.value(time) - first));
    }
    return most;
}

} // namespace solitary
} // namespace Foam

#endif
