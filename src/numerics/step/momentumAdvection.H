// SPDX-License-Identifier: GPL-3.0-or-later

// Momentum moves with the mass that the solver has moved, as in Rudman, Int. J.
// Numer. Meth. Fluids 28 (1998):
//
//     M (U_new - U) = -sum over the faces of  m_f (U_f - U)
//
// where M is the cell's final mass and m_f what leaves it by a face. With the
// upwind U_f, each new velocity is a mean of old ones, weighted by mass, so the
// kinetic energy cannot rise. A correction extrapolates U_f to the face and to
// the middle of the step, as in Bell, Colella & Glaz, J. Comput. Phys. 85
// (1989), from both sides, as in centredShare.H. It adds no energy while it is
// under half the jump to the downwind cell, and where the flow is rough it is
// limited to that.

#ifndef solitary_momentumAdvection_H
#define solitary_momentumAdvection_H

#include "Pair.H"
#include "stepState.H"

namespace Foam
{
namespace solitary
{

//- Its arguments must outlive it. Every rank must make every call.
class momentumAdvection
{
    const fluidMass& before_;
    const stepState& state_;
    const faceLinks& links_;

    //- m_f, along each face's normal [kg]
    scalarField passed_;

    //- M [kg]
    scalarField held_;

    scalarField stayed_;

    //- The outflow limiter, min(M/(the mass that leaves), 1), times wetWeight.
    //  A correction's momentum comes out of what stays in the upwind cell, so a
    //  cell that nearly empties gives little.
    scalarField outflowLimiter_;

    //- centredShare(), at each cell's Courant number
    scalarField centred_;

    //- How fast the middle of each cell's water rises, as the cell fills [m/s]
    scalarField rise_;

    //- What a link's two cells take their velocities to change by, on the way
    //  from their centres of mass to the middle of its wet part [m/s]
    Pair<vector> extrapolated(
        label i, label from, label to, const tensorField& gradU) const;

    //- (U - meshVelocity).grad(U) [m/s^2]
    vector convection(
        const label celli, const vectorField& U, const tensorField& gradU) const
    {
        return (U[celli] - state_.meshVelocity[celli]) & gradU[celli];
    }

public:
    momentumAdvection(
        const fluidMass& before,
        const fluidMass& after,
        const stepState& state);

    //- The share of each cell's final mass that was there at the start
    const scalarField& stayed() const
    {
        return stayed_;
    }

    //- The velocities at the end, from those at the start
    vectorField carry(
        const vectorField& U,
        const tensorField& gradU,
        const scalarField& sensor) const;

    //- How fast advection lowers the velocity that a cell's faces bear:
    //
    //      (U - meshVelocity).grad(U)
    //
    //  An upright face bears the velocity of the middle of its wet part, so
    //  the horizontal velocity follows that point up and down. [m/s^2]
    vector rate(
        label celli, const vectorField& U, const tensorField& gradU) const;
};

} // namespace solitary
} // namespace Foam

#endif
