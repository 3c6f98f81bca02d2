// SPDX-License-Identifier: GPL-3.0-or-later

#include "waveTurbulence.H"
#include "tank/input/keywords.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- epsilon/(k omega)
constexpr scalar betaStar = 0.09;

//- Buoyancy leaves this much k, so that epsilon stays above the bound at which
//  the model fills the log [m^2/s^2]
constexpr scalar leastEnergy = 1e-10;

//- Of Larsen & Fuhrman, J. Fluid Mech. 853 (2018): the inverse of the turbulent
//  Prandtl number, and lambda2 beta/(betaStar alpha) for lambda2 = 0.1
constexpr scalar buoyancyFactor = 1.36;
constexpr scalar leastRotation = 0.15;

//- The kinetic energy that upwinding has taken from rough water in this step.
//  What enters a cell of mass M mixes with it, as in an inelastic collision:
//
//      sum over the inflows of  (1 - sensor) m |U_upwind - U|^2/(2 M)
//
//  [m^2/s^2]
scalarField breakingProduction(
    const fluidMass& mass,
    const advectedFlow& flow,
    const scalarField& massFlux)
{
    const faceLinks& links = mass.links();
    const fvMesh& mesh = links.mesh();
    const scalar deltaT = mesh.time().deltaTValue();

    scalarField lost(links.nCells(), Zero);
    for (label i = 0; i < links.nLinks(); ++i)
    {
        const label from = massFlux[i] > 0 ? links[i].own : links[i].nei;
        const label to = massFlux[i] > 0 ? links[i].nei : links[i].own;

        lost[to] += (1 - flow.sensor[from]) * wetWeight(mass.alpha()[from])
            * deltaT * mag(massFlux[i]) * magSqr(flow.U[from] - flow.U[to]) / 2;
    }

    const scalarField& V = mesh.cellVolumes();
    lost.setSize(V.size());
    forAll(lost, celli)
    {
        lost[celli] *=
            wetWeight(mass.alpha()[celli]) / (mass.density()[celli] * V[celli]);
    }
    return lost;
}

//- N^2 = -g/rho d(rho)/dz, or 0 where water lies over air [1/s^2]
scalarField stratification(const fluidMass& mass, const scalar g)
{
    const faceLinks& links = mass.links();
    const scalarField& rho = mass.density();

    scalarField N2(links.nCells(), Zero);
    for (label i = 0; i < links.nLinks(); ++i)
    {
        const faceLinks::link& f = links[i];
        const scalar fall =
            (rho[f.own] - rho[f.nei]) / 2 * f.area * (f.normal & mass.up());
        N2[f.own] += fall;
        N2[f.nei] += fall;
    }

    const scalarField& V = links.mesh().cellVolumes();
    N2.setSize(V.size());
    forAll(N2, celli)
    {
        N2[celli] = g * max(N2[celli], 0.0) / (rho[celli] * V[celli]);
    }
    return N2;
}

//- Larsen & Fuhrman's limiter, min(|rotation|^2/(0.15 |strain|^2), 1). With the
//  bound on omega, k decays wherever the rotation is under a fifth of the
//  strain.
scalar rotationLimiter(const tensor& gradU, const scalar omega)
{
    // Added to both squares. A strain this far under omega makes no turbulence,
    // and in a uniform current the ratio would be that of rounding errors.
    const scalar negligible = sqr(0.01 * omega) + ROOTVSMALL;

    return min(
        (magSqr(skew(gradU)) + negligible)
            / (leastRotation * magSqr(symm(gradU)) + negligible),
        1.0);
}

} // namespace

word turbulenceModelOf(const objectRegistry& region)
{
    // The Foundation's line still reads the older name
    dictionary properties;
    for (const word name : {turbulenceFile, "turbulenceProperties"})
    {
        if (properties.empty() && hasFile(region, "constant", name))
        {
            properties = readConstant(region, name);
        }
    }

    const word kind =
        properties.lookupOrDefault<word>("simulationType", "laminar");
    const dictionary chosen(properties.subOrEmptyDict(kind));
    if (kind == "laminar" || !chosen.lookupOrDefault("turbulence", true))
    {
        return word::null;
    }
    return chosen.lookupOrDefault(
        "model", chosen.lookupOrDefault(word(kind + "Model"), kind));
}

word dissipationNameOf(const word& model)
{
    if (model == "kEpsilon" || model == "RNGkEpsilon"
        || model == "realizableKE")
    {
        return "epsilon";
    }
    return model == "kOmega" || model == "kOmegaSST" ? "omega" : "";
}

stabilising stabilisingOf(const word& model, const dictionary& option)
{
    const keywords keys(option);
    const bool off =
        keys.found("stabiliseTurbulence") && !keys.flag("stabiliseTurbulence");

    return model.empty()                   ? stabilising::laminar
        : off                              ? stabilising::turnedOff
        : dissipationNameOf(model).empty() ? stabilising::unsuited
                                           : stabilising::acts;
}

void correctTurbulentEnergy(
    volScalarField& k,
    volScalarField& dissipation,
    const fluidMass& mass,
    const advectedFlow& flow,
    const scalarField& massFlux,
    const scalar g)
{
    const bool byOmega = dissipation.name() == "omega";
    const scalarField produced(breakingProduction(mass, flow, massFlux));
    const scalarField N2(stratification(mass, g));
    const scalar deltaT = k.time().deltaTValue();

    scalarField& energies = k.primitiveFieldRef();
    scalarField& rates = dissipation.primitiveFieldRef();
    forAll(energies, celli)
    {
        // The model has not bounded k yet
        const scalar energy = max(energies[celli], leastEnergy);

        // The bound on the time scale keeps the normal stresses positive, as in
        // Durbin, Int. J. Heat Fluid Flow 17 (1996). In a log layer omega is
        // twice as great.
        const scalar omega =
            max(byOmega ? rates[celli] : rates[celli] / (betaStar * energy),
                sqrt(6 * magSqr(symm(flow.gradU[celli]))));

        // Buoyancy, dk/dt = -1.36 N^2 k/omega, is implicit
        const scalar kept =
            omega / (omega + deltaT * buoyancyFactor * N2[celli]);
        const scalar old = max(kept * energy, leastEnergy);
        const scalar fresh = kept * produced[celli];
        energies[celli] = old + fresh;

        // Neither term changes omega, except that fresh energy dissipates no
        // faster than it is made. On a poor mesh k can undershoot, and
        // epsilon/k is then no rate of any eddy.
        const scalar decay = betaStar * omega;
        rates[celli] =
            byOmega ? omega : decay * old + min(decay, 1 / deltaT) * fresh;
    }

    // To evaluate all patches would run the wall functions again
    mass.links().updatePairedPatches(k);
    mass.links().updatePairedPatches(dissipation);
}

void limitEddyViscosity(volScalarField& nut, const tensorField& gradU)
{
    const scalarField& k = nut.mesh().lookupObject<volScalarField>("k");
    scalarField limiter(k.size());
    forAll(limiter, celli)
    {
        limiter[celli] = rotationLimiter(
            gradU[celli], k[celli] / max(nut[celli], sqr(SMALL)));
    }
    nut.primitiveFieldRef() *= limiter;

    // A wall function keeps its own value
    for (fvPatchScalarField& patch : nut.boundaryFieldRef())
    {
        if (patch.type() == "calculated")
        {
            patch *= scalarField(limiter, patch.patch().faceCells());
        }
    }
    nut.correctBoundaryConditions();
}

} // namespace solitary
} // namespace Foam
