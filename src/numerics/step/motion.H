// SPDX-License-Identifier: GPL-3.0-or-later

// What the stages of a step start from, and how far they may trust a gradient.

#ifndef solitary_motion_H
#define solitary_motion_H

#include "fluidMass.H"

namespace Foam
{
namespace solitary
{

//- What the solver has when it has moved the water. Fields are as in fluidMass.
struct motion
{
    const fluidMass& before;
    const fluidMass& after;

    //- The step's absolute flux [m^3/s], and the mass that it bore [kg/s]
    scalarField flux;
    scalarField massFlux;

    //- Of what enters by each outer face, counted from the first [m/s]
    vectorField inflowVelocity;

    //- Of each cell: the fluid's at the step's start, and the mesh's [m/s]
    vectorField U;
    vectorField meshVelocity;

    //- The step, and how far the flux stood ahead of its start [s]
    scalar deltaT;
    scalar lead;

    //- [m/s^2]
    scalar g;
};

//- The cells' velocities, and their gradients
struct cellFlow
{
    vectorField U;
    tensorField gradU;

    cellFlow(
        const vectorField& velocity, const fluidMass& mass, const motion& moved)
        : U(velocity),
          gradU(mass.gradient(U, moved.flux))
    {
    }
};

//- Each cell's share of the corrections of higher order: 1 in a resolved wave,
//  and 0 where the flow is rough.
//
//  It is rough if the velocity changes across a cell of size h by sqrt(g h), as
//  no resolved wave does. A correction that fed on itself would switch itself
//  off there, whatever the step. It is also rough if it strains the fluid by
//  0.15 within the lead, for then a series in time does not converge.
inline scalarField trustIn(
    const cellFlow& flow, const scalar lead, const motion& moved)
{
    const symmTensorField& sizes = moved.after.links().cellSizes();
    scalarField trust(sizes.size());
    forAll(trust, celli)
    {
        const tensor& gradU = flow.gradU[celli];
        const tensor across = sizes[celli] & gradU;
        const scalar roughness =
            max(cmptSum(cmptMultiply(across, gradU)) / moved.g,
                sqr(lead / 0.15) * magSqr(gradU));
        trust[celli] = 1 / (1 + sqr(roughness));
    }
    return trust;
}

} // namespace solitary
} // namespace Foam

#endif
