// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressureProjection.H"
#include "nonOrthogonalCorrection.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- The velocity's condition sets the flux, and the pressure does not
bool setsFlux(const fvPatchVectorField& U)
{
    const word& shape = U.patch().type();
    return !U.coupled()
        && (!U.assignable() || shape == "symmetry" || shape == "symmetryPlane"
            || shape == "wedge" || shape == "empty");
}

} // namespace

void keepSetFluxes(
    const volVectorField& U,
    const volVectorField& HbyA,
    surfaceScalarField& phiHbyA)
{
    for (const fvPatchVectorField& patch : U.boundaryField())
    {
        const label patchi = patch.patch().index();
        if (setsFlux(patch))
        {
            phiHbyA.boundaryFieldRef()[patchi]
                == (HbyA.boundaryField()[patchi] & patch.patch().Sf());
        }
    }
}

pressureProjection::pressureProjection(
    const fluidMass& mass,
    const faceFlow& advected,
    const stepForces& forces,
    const scalar time)
    : mass_(mass),
      links_(mass.links()),
      advected_(advected),
      time_(time),
      rate_(1 / time * forces.resistance()),
      conductance_(links_.size()),
      forcedFlux_(links_.size()),
      crossForce_(links_.size(), Zero)
{
    forAll(links_, i)
    {
        conductance_[i] = links_[i].area / impedance(i);
        forcedFlux_[i] = forces.flux(i);
    }
}

scalarField pressureProjection::crossForce(const scalarField& change) const
{
    return mass_.crossMomentum(
        change - advected_.excess.own, change - advected_.excess.nei, rate_);
}

scalarField pressureProjection::faceCoefficients() const
{
    scalarField values(links_.listed(links_.mesh().nonOrthDeltaCoeffs()));
    forAll(values, i)
    {
        values[i] = 1 / (impedance(i) * values[i]);
    }
    return values;
}

scalarField pressureProjection::predictFlux(
    const scalarField& missedPressure, const scalarField& fluxRate)
{
    if (links_.anyOblique())
    {
        crossForce_ = crossForce(time_ * fluxRate);
    }
    return scalarField(
        forcedFlux_ + conductance_ * (missedPressure - crossForce_));
}

scalarField pressureProjection::correctFlux(
    scalarField& flux, volScalarField& p_rgh, const volVectorField& U)
{
    bool converged = true;
    if (links_.anyOblique())
    {
        const scalarField change(flux - forcedFlux_);
        const scalarField missed(crossForce_ - crossForce(change));

        converged = nonOrthogonalCorrection(links_, conductance_, p_rgh)
                        .solve(mass_, rate_, missed, change, flux);
        crossForce_ = crossForce(flux - forcedFlux_);
    }

    scalarField fluxRate((flux - forcedFlux_) / time_);
    pressOnWalls(fluxRate, p_rgh, U);

    // A guess that was not mended could feed on itself
    if (!converged)
    {
        fluxRate = 0;
    }
    return fluxRate;
}

void pressureProjection::pressOnWalls(
    const scalarField& fluxRate,
    volScalarField& p_rgh,
    const volVectorField& U) const
{
    // The solver has just evaluated these, and does not use their values
    for (fvPatchScalarField& patch : p_rgh.boundaryFieldRef())
    {
        const label patchi = patch.patch().index();
        if (setsFlux(U.boundaryField()[patchi]) && !patch.fixesValue())
        {
            forAll(patch, j)
            {
                const label i = links_.start(patchi) + j;
                patch[j] -= crossForce_[i]
                    + mass_.own(i).mass * fluxRate[i] / links_[i].area;
            }
        }
    }
}

} // namespace solitary
} // namespace Foam
