// SPDX-License-Identifier: GPL-3.0-or-later

// What sharpSurface adds to a two-equation turbulence model.
//
// Such a model takes a wave's strain for shear, and makes eddy viscosity in a
// flow that has no eddies. It knows nothing of the surface, nor of the energy
// that the step takes out of a breaker. These terms mend that. They act after
// the model's own equations, on its fields, and keep no state of their own.
// docs/friction.md has them under the same names.

#ifndef solitary_waveTurbulence_H
#define solitary_waveTurbulence_H

#include "stepState.H"
#include "volFields.H"

namespace Foam
{
namespace solitary
{

//- The model that the case names, or nothing if it is laminar. Every rank must
//  call this.
word turbulenceModelOf(const objectRegistry& region);

//- epsilon or omega, or nothing if these terms do not suit the model
word dissipationNameOf(const word& model);

//- Whether these terms act on a model, or why they do not
enum class stabilising
{
    acts,
    laminar,
    turnedOff,
    unsuited
};

stabilising stabilisingOf(const word& model, const dictionary& option);

//- After the equation of k: the production by breaking, buoyancy, and the
//  bound on the time scale. The mass flux is in kg/s.
void correctTurbulentEnergy(
    volScalarField& k,
    volScalarField& dissipation,
    const fluidMass& mass,
    const advectedFlow& flow,
    const scalarField& massFlux,
    scalar g);

//- After the model has formed nut. The gradient must be fluidMass's, in which
//  the air's velocity has no part.
void limitEddyViscosity(volScalarField& nut, const tensorField& gradU);

} // namespace solitary
} // namespace Foam

#endif
