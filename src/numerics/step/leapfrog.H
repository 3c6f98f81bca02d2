// SPDX-License-Identifier: GPL-3.0-or-later

// The momentum's part in a leapfrog time step.
//
// The solver moves the water with the flux that the last step left, and then
// finds the pressure. That is of second order if the flux stands half a step
// ahead of the water, so a step here has two parts:
//
// - The drift. Momentum moves with the mass, and with no force on it.
// - The kick. Pressure and gravity act for the time from the middle of this
//   step to the middle of the next, which is taken to be as long.
//
// The flux is the state, and the constructor takes it up to the kick, stage by
// stage. Each stage has a plain form, which cannot add kinetic energy, and a
// correction of higher order. Every correction is weighted by trustIn(), cell
// by cell, and changes the flux in proportion to the step.
//
// Friction and drag act on the velocity at the step's end. The mean of the two
// fluxes' velocities would make a stiff force ring, so they take the point on
// the line from the last step's end to the new flux. That is the backward
// formula of second order, which damps a stiff force at once.

#ifndef solitary_leapfrog_H
#define solitary_leapfrog_H

#include "toFaces.H"

namespace Foam
{
namespace solitary
{

//- One step. The two masses of its motion must outlive it.
class leapfrog
{
    const fluidMass& mass_;
    scalar lead_;
    scalar kickTime_;
    scalar deltaT_;

    vectorField drifted_;
    vectorField unforced_;
    vectorField slip_;
    faceFlow faces_;

public:
    //- lastSlip is slip() of the last step, or empty if that is not known
    leapfrog(const motion& moved, const vectorField& lastSlip);

    //- The lead that a step leaves, after one that left lastLead [s]
    static scalar nextLead(scalar lastLead, scalar deltaT);

    const fluidMass& mass() const
    {
        return mass_;
    }

    //- How far the new flux stands ahead of the step's end [s]
    scalar lead() const
    {
        return lead_;
    }

    //- [s]
    scalar kickTime() const
    {
        return kickTime_;
    }

    //- The cells' velocities after the drift [m/s]
    const vectorField& drifted() const
    {
        return drifted_;
    }

    //- How much the velocity at a fixed place falls in half a drift. The flux
    //  stands for the middle of the drift, and so lacks this. [m/s]
    const vectorField& slip() const
    {
        return slip_;
    }

    //- Before the kick, and with no other force
    const faceFlow& faces() const
    {
        return faces_;
    }

    //- By the backward formula, the velocity at the step's end is unforced(),
    //  and the kick's acceleration times forcedTime(). [m/s] and [s]
    const vectorField& unforced() const
    {
        return unforced_;
    }

    scalar forcedTime() const
    {
        return kickTime_ * deltaT_ / (deltaT_ + lead_);
    }

    //- The cells' velocities at the step's end, from the new flux [m^3/s].
    //  Where the forces are soft it is that in mid-kick, which is the more
    //  accurate, and where they are stiff it is that on which they acted.
    vectorField velocity(
        const scalarField& flux,
        const vectorField& ofFlux,
        const scalarField& softness) const;
};

} // namespace solitary
} // namespace Foam

#endif
