// SPDX-License-Identifier: GPL-3.0-or-later

#include "initialProjection.H"
#include "fixedValueFvPatchFields.H"
#include "fvMatrices.H"
#include "fvcReconstruct.H"
#include "fvcSurfaceIntegrate.H"
#include "gaussLaplacianScheme.H"
#include "linear.H"
#include "zeroGradientFvPatchFields.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- The flux of an impulsive pressure that makes a given outflow from each cell
tmp<surfaceScalarField> impulsiveFlux(
    const volScalarField& rho, const volScalarField& p_rgh, scalarField outflow)
{
    const fvMesh& mesh = rho.mesh();

    wordList types(mesh.boundary().size(), "zeroGradient");
    forAll(types, patchi)
    {
        const word& shape = mesh.boundary()[patchi].type();
        types[patchi] = polyPatch::constraintType(shape) ? shape
            : p_rgh.boundaryField()[patchi].fixesValue() ? word("fixedValue")
                                                         : types[patchi];
    }
    volScalarField impulse(
        IOobject("impulse", mesh.time().timeName(), mesh),
        mesh,
        dimensionedScalar(dimPressure * dimTime, Zero),
        types);
    mesh.setFluxRequired(impulse.name());

    // A sealed tank cannot get rid of what its inlets bring
    if (impulse.needReference())
    {
        outflow -=
            gSum(outflow) / gSum(mesh.cellVolumes()) * mesh.cellVolumes();
    }

    fvScalarMatrix equation(
        fv::gaussLaplacianScheme<scalar, scalar>::fvmLaplacianUncorrected(
            mesh.magSf() / linearInterpolate(rho),
            mesh.nonOrthDeltaCoeffs(),
            impulse));
    equation.source() = outflow;
    equation.setReference(Pstream::master() ? 0 : -1, 0);

    // The case's own settings may be loose, or missing
    equation.solve(dictionary(IStringStream(
        "solver PCG; preconditioner DIC; tolerance 1e-11; maxIter 20000;")()));

    return equation.flux();
}

} // namespace

void initialProjection(
    const volScalarField& rho,
    const volScalarField& p_rgh,
    const surfaceScalarField& blocked,
    surfaceScalarField& phi,
    volVectorField& U)
{
    const fvMesh& mesh = phi.mesh();
    const scalarField outflow(
        fvc::surfaceIntegrate(phi)().primitiveField() * mesh.cellVolumes());

    // No more than rounding
    if (gMax(mag(outflow)) <= 1e-12 * gMax(mag(phi.primitiveField())))
    {
        return;
    }

    const surfaceScalarField detour(
        impulsiveFlux(rho, p_rgh, scalarField(-outflow)));
    phi += detour;

    // The solver takes a difference between phi and the interpolated U for
    // divergence, so sharpen U until little is left. Each sweep keeps most of
    // the step before it, which does the work of five.
    const surfaceScalarField wanted(detour - blocked);
    volVectorField change(fvc::reconstruct(wanted));
    volVectorField step("step", 0 * change);
    for (label sweep = 0; sweep < 30; ++sweep)
    {
        surfaceScalarField lack(
            wanted - (linearInterpolate(change) & mesh.Sf()));
        for (fvsPatchScalarField& patch : lack.boundaryFieldRef())
        {
            if (!patch.coupled())
            {
                patch == 0;
            }
        }
        step = 0.8 * step + fvc::reconstruct(lack);
        change += step;
    }
    U.primitiveFieldRef() += change.primitiveField();
}

} // namespace solitary
} // namespace Foam
