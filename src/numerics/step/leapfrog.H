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
// The flux is the state. A cell's velocity is the mean of its faces', and the
// part of the flux that the mean does not see is carried over as it is.

#ifndef solitary_leapfrog_H
#define solitary_leapfrog_H

#include "fluidMass.H"

namespace Foam
{
namespace solitary
{

//- One step. Fields are as in fluidMass, and the two masses must outlive it.
class leapfrog
{
public:
    //- What the solver has when it has moved the water
    struct motion
    {
        const fluidMass& before;
        const fluidMass& after;

        //- The step's absolute flux [m^3/s], and the mass that it bore [kg/s]
        scalarField flux;
        scalarField massFlux;

        //- Of what enters by each outer face, counted from the first [m/s]
        vectorField inflowVelocity;

        //- Of each cell [m/s]
        vectorField meshVelocity;

        //- The step, and how far the flux stood ahead of its start [s]
        scalar deltaT;
        scalar lead;
    };

private:
    const faceLinks& links_;
    const fluidMass& mass_;
    scalar lead_;
    scalar kickTime_;

    vectorField drifted_;
    vectorField slip_;

    //- The flux before the kick, less the plain mean of drifted_ [m^3/s]
    scalarField detail_;

    void drift(
        const motion& moved, const vectorField& U, const tensorField& gradU);

public:
    //- lastSlip is slip() of the last step, or empty if that is not known
    leapfrog(
        const faceLinks& links,
        const motion& moved,
        const vectorField& lastSlip);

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

    //- A face's flux before the kick. U is drifted() with the other forces
    //  added, and share is what implicit drag leaves of a velocity.
    scalar unkicked(const label i, const vectorField& U, scalar share) const
    {
        return links_[i].area * (links_[i].normal & mass_.atFace(i, U))
            + share * detail_[i];
    }

    //- The cells' velocities at the end of the step, which is in mid-kick
    vectorField velocity(
        const vectorField& ofFlux, const vectorField& acceleration) const
    {
        return vectorField(ofFlux + slip_ - lead_ * acceleration);
    }
};

} // namespace solitary
} // namespace Foam

#endif
