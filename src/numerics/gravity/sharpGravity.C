// SPDX-License-Identifier: GPL-3.0-or-later

#include "sharpGravity.H"
#include "snGradScheme.H"

namespace Foam
{
namespace solitary
{

void sharpGravity::reachOut(
    const scalarField& alpha, scalarField& faceLevel) const
{
    const faceLinks& links = levels().links();

    // The area of the surface at each cell, and that times its level
    scalarField area(links.nCells(), Zero);
    scalarField moment(links.nCells(), Zero);
    for (label i = 0; i < links.nLinks(); ++i)
    {
        const faceLinks::link& f = links[i];
        const scalar part = f.area * mag(alpha[f.nei] - alpha[f.own]);
        for (const label celli : {f.own, f.nei})
        {
            area[celli] += part;
            moment[celli] += part * faceLevel[i];
        }
    }
    links.fillGhosts(area);
    links.fillGhosts(moment);

    for (label i = 0; i < links.nLinks(); ++i)
    {
        const faceLinks::link& f = links[i];
        const label own = f.own;
        const label nei = f.nei;
        const scalar near = area[own] + area[nei];

        const vector d = links.toFace(i).own - links.toFace(i).nei;

        // About the correction's part in snGrad(rho)
        const scalar share = 0.5 * mag(f.normal ^ d) / mag(d);
        const scalar weight = f.area * mag(alpha[nei] - alpha[own]);

        if (share > 1e-9 && near > 1e-9 * f.area)
        {
            faceLevel[i] =
                (weight * faceLevel[i] + share * (moment[own] + moment[nei]))
                / (weight + share * near);
        }
    }
}

void sharpGravity::placeGravity(const volScalarField& rho)
{
    const faceLinks& links = levels().links();
    const scalarField density(links.withGhosts(rho.primitiveField()));
    const scalarField volume(links.withGhosts(mesh_.cellVolumes()));

    const flatWater water = levels().flatten(alpha());
    const scalarField& own = water.level;

    // The solver divides a face's force by the harmonic mean of the density.
    // With the levels weighted by the densities, the face is left with g times
    // the surface's slope, whatever the mixture.
    scalarField faceLevel(links.size());
    for (label i = 0; i < links.nLinks(); ++i)
    {
        const scalar mass = density[links[i].own];
        faceLevel[i] =
            levels().faceLevel(i, own, mass / (mass + density[links[i].nei]));
    }

    if (fv::snGradScheme<scalar>::New(mesh_, snGradEntry(mesh_, "snGrad(rho)"))
            ->corrected())
    {
        reachOut(water.alpha, faceLevel);
    }

    // The cells are owed the rest of the force, or momentum would be lost
    const scalarField pressure(
        g() * fluids().jump() * levels().missedHead(water, faceLevel));
    missedAcceleration_ = vectorField(links.nCells(), Zero);
    for (label i = 0; i < links.nLinks(); ++i)
    {
        const faceLinks::link& f = links[i];
        const label P = f.own;
        const label N = f.nei;

        const vector missed = pressure[i] * f.area * f.normal
            / (density[P] * volume[P] + density[N] * volume[N]);
        missedAcceleration_[P] += missed;
        missedAcceleration_[N] += missed;
    }
    missedAcceleration_.setSize(mesh_.nCells());

    setLevels(rho, faceLevel, own);
}

void sharpGravity::constrain(fvMatrix<vector>&, const bool remeshed)
{
    const auto& rho = solverField<volScalarField>("rho");
    follow(rho, remeshed);
    placeGravity(rho);
}

void sharpGravity::correct(volVectorField& U, bool)
{
    U.primitiveFieldRef() += mesh_.time().deltaTValue() * missedAcceleration_;
    U.correctBoundaryConditions();
}

} // namespace solitary
} // namespace Foam
