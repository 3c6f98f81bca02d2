// SPDX-License-Identifier: GPL-3.0-or-later

// Turns a wave's flow aside where solids stand in it.
//
// The solver would do so in its first step, with a pressure that grows as that
// step shrinks, and the user would see it as a load.

#ifndef solitary_initialProjection_H
#define solitary_initialProjection_H

#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{
namespace solitary
{

//- Remove the divergence of phi with the least kinetic energy, and change U to
//  match. blocked is what was taken from the wave's flux at the boundary. The
//  flux may change only where p_rgh has a fixed value.
void initialProjection(
    const volScalarField& rho,
    const volScalarField& p_rgh,
    const surfaceScalarField& blocked,
    surfaceScalarField& phi,
    volVectorField& U);

} // namespace solitary
} // namespace Foam

#endif
