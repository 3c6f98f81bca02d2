// SPDX-License-Identifier: GPL-3.0-or-later

// The step's terms in the solver's pressure equation, and what that equation
// leaves to be done: the non-orthogonal correction, and the pressure on walls.

#ifndef solitary_pressureProjection_H
#define solitary_pressureProjection_H

#include "stepForces.H"

namespace Foam
{
namespace solitary
{

//- On the patches where the condition of U sets the flux, give phiHbyA that
void keepSetFluxes(
    const volVectorField& U,
    const volVectorField& HbyA,
    surfaceScalarField& phiHbyA);

//- Its arguments must outlive it. Every rank must make every call.
class pressureProjection
{
    const fluidMass& mass_;
    const faceLinks& links_;
    const faceFlow& advected_;

    //- For which the pressure acts [s]
    scalar time_;

    //- The acceleration that gives each cell a unit of velocity in that time
    //  [1/s]
    scalarField rate_;

    //- The flux that a pascal drives through each face
    scalarField conductance_;

    //- With the forces, before pressure and gravity act [m^3/s]
    scalarField forcedFlux_;

    //- On each face, that of oblique cells' inertia [Pa]
    scalarField crossForce_;

    //- The pressure that gives a face a unit of velocity [Pa s/m]
    scalar impedance(const label i) const
    {
        return mass_.faceMass(i) * mass_.atFace(i, rate_);
    }

    //- The force with which oblique cells resist a change of the flux [Pa]
    scalarField crossForce(const scalarField& change) const;

    //- Give p_rgh on each wall the force that stops the half cell beside it
    void pressOnWalls(
        const scalarField& fluxRate,
        volScalarField& p_rgh,
        const volVectorField& U) const;

public:
    pressureProjection(
        const fluidMass& mass,
        const faceFlow& advected,
        const stepForces& forces,
        scalar time);

    //- The solver's rAUf
    scalarField faceCoefficients() const;

    //- Its phiHbyA. fluxRate guesses the non-orthogonal correction.
    scalarField predictFlux(
        const scalarField& missedPressure, const scalarField& fluxRate);

    //- Mend the flux and p_rgh that it has found. Returns the next guess.
    scalarField correctFlux(
        scalarField& flux, volScalarField& p_rgh, const volVectorField& U);
};

} // namespace solitary
} // namespace Foam

#endif
