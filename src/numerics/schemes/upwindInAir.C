// SPDX-License-Identifier: GPL-3.0-or-later

#include "upwindInAir.H"
#include "localMin.H"
#include "numerics/step/sharpSurface.H"

namespace Foam
{

defineTypeNameAndDebug(upwindInAir, 0);

static const surfaceInterpolationScheme<vector>::addMeshFluxConstructorToTable<
    upwindInAir>
    addUpwindInAir;

upwindInAir::upwindInAir(
    const fvMesh& mesh, const surfaceScalarField& flux, Istream& is)
    : surfaceInterpolationScheme<vector>(mesh),
      flux_(flux),
      alphaName_(is)
{
    if (!mesh.foundObject<volScalarField>(alphaName_))
    {
        FatalIOErrorInFunction(is)
            << "There is no field " << alphaName_ << '.' << nl
            << "Name the water's phase fraction and then a scheme, as in "
               "'Gauss upwindInAir alpha.water linear;'."
            << nl << exit(FatalIOError);
    }
    inWater_ = New(mesh, flux, is);
}

tmp<surfaceScalarField> upwindInAir::waterShare() const
{
    const auto& alpha = mesh().lookupObject<volScalarField>(alphaName_);

    return min(
        max(localMin<scalar>(mesh()).interpolate(alpha), scalar(0)), scalar(1));
}

tmp<surfaceScalarField> upwindInAir::weights(const volVectorField& U) const
{
    // That option cancels the term, so the cheapest weights will do
    if (solitary::sharpSurface::find(mesh()))
    {
        return pos0(flux_);
    }

    const surfaceScalarField share(waterShare());

    // Schemes differ in whether they mark their weights as oriented
    surfaceScalarField inWater(inWater_().weights(U));
    solitary::markAsFlux(inWater);

    return share * inWater + (1 - share) * pos0(flux_);
}

tmp<surfaceVectorField> upwindInAir::correction(const volVectorField& U) const
{
    return waterShare() * inWater_().correction(U);
}

} // namespace Foam
