// SPDX-License-Identifier: GPL-3.0-or-later

// Momentum moves with the mass that the solver has moved, and no force acts.
//
// In the plain scheme a face bears the velocity of the cell upwind. Each new
// velocity is then a mean of old ones, weighted by mass, so the kinetic energy
// cannot rise. The correction carries that velocity to the face and to the
// middle of the step. A face gives out no energy while the correction goes no
// further than half way to the next cell's velocity, and where the flow is
// rough it is held to that.

#ifndef solitary_drift_H
#define solitary_drift_H

#include "motion.H"

namespace Foam
{
namespace solitary
{

//- The motion must outlive it. Every rank must make every call.
class drift
{
    const motion& moved_;
    const faceLinks& links_;

    //- Through each face, along its normal [kg]
    scalarField passed_;

    //- In each cell at the end [kg]
    scalarField held_;

    scalarField stayed_;

    //- The share of its correction that what stays in a cell can make up for
    scalarField spare_;

public:
    explicit drift(const motion& moved);

    //- The share of each cell's final mass that was there at the start
    const scalarField& stayed() const
    {
        return stayed_;
    }

    //- The velocities at the end, from those at the start
    vectorField carry(
        const vectorField& U,
        const tensorField& gradU,
        const scalarField& trust) const;
};

} // namespace solitary
} // namespace Foam

#endif
