// SPDX-License-Identifier: GPL-3.0-or-later

#include "fluidMass.H"

namespace Foam
{
namespace solitary
{

fluidMass::fluidMass(
    const meshLevels& levels, const flatWater& water, const densities& rho)
    : links_(levels.links()),
      alpha_(water.alpha),
      density_(rho.air + rho.jump() * alpha_),
      offset_(rho.jump() * water.moment / density_ * levels.up()),
      own_(links_.size()),
      nei_(links_.size(), side{0, Zero}),
      meanInverse_(links_.nCells(), Zero),
      gradientInverse_(links_.nCells(), Zero)
{
    // The normal is out of the cell
    const auto partOf = [&](const faceLinks::side& s, const vector& normal)
    {
        const scalar distance = max(normal & s.toFace, 0.05 * mag(s.toFace));
        const scalar nearer = normal & offset_[s.cell];

        return side{
            max(density_[s.cell] * (distance + nearer), rho.air * distance),
            s.toFace - nearer * normal};
    };

    const vector solved = links_.solved();
    forAll(links_, i)
    {
        const faceLinks::link& f = links_[i];
        const label P = f.own.cell;
        const label N = f.nei.cell;
        const symmTensor across =
            f.area * sqr(vector(cmptMultiply(solved, f.normal)));
        const symmTensor along = sqr(span(i));

        own_[i] = partOf(f.own, f.normal);
        meanInverse_[P] += own_[i].mass * across;
        gradientInverse_[P] += heed(f, P, N) * along;

        if (N >= 0)
        {
            nei_[i] = partOf(f.nei, -f.normal);
            meanInverse_[N] += nei_[i].mass * across;
            gradientInverse_[N] += heed(f, N, P) * along;
        }
    }

    const vector unsolved = vector::one - solved;
    const symmTensor padding(unsolved.x(), 0, 0, unsolved.y(), 0, unsolved.z());

    for (label celli = 0; celli < links_.mesh().nCells(); ++celli)
    {
        const scalar size = tr(meanInverse_[celli]);
        meanInverse_[celli] =
            (inv(meanInverse_[celli] / size + padding) - padding) / size;

        // A lone drop has no neighbour to heed, and gets no gradient
        gradientInverse_[celli] = inv(gradientInverse_[celli] + 1e-3 * I);
    }
}

inline scalar fluidMass::heed(
    const faceLinks::link& f, const label cell, const label other) const
{
    return other < 0
        ? 1 / (4 * magSqr(f.own.toFace))
        : likeness(cell, other) / magSqr(f.own.toFace - f.nei.toFace);
}

inline vector fluidMass::span(const label i) const
{
    const faceLinks::link& f = links_[i];
    const vector toFace = f.own.toFace - offset_[f.own.cell];

    // Beyond an outer face stands the cell's mirror image
    return f.nei.cell < 0 ? 2 * (toFace & f.normal) * f.normal
                          : toFace - f.nei.toFace + offset_[f.nei.cell];
}

vectorField fluidMass::fitted(
    const scalarField& own, const scalarField& nei) const
{
    vectorField U(links_.nCells(), Zero);
    forAll(links_, i)
    {
        const faceLinks::link& f = links_[i];
        U[f.own.cell] += own_[i].mass * own[i] * f.normal;
        if (f.nei.cell >= 0)
        {
            U[f.nei.cell] += nei_[i].mass * nei[i] * f.normal;
        }
    }

    forAll(U, celli)
    {
        U[celli] = meanInverse_[celli] & U[celli];
    }
    return U;
}

vector fluidMass::offFit(
    const faceLinks::obliqueCell& c,
    const scalarField& own,
    const scalarField& nei,
    const vector& fit) const
{
    vector sum = Zero;
    for (const faceLinks::leaningSide& s : c.sides)
    {
        const faceLinks::link& f = links_[s.link];
        const scalar flux = (s.own ? own : nei)[s.link];
        sum += massOf(s) * (flux - f.area * (f.normal & fit)) * s.lean;
    }
    return sum / (density_[c.cell] * links_.mesh().cellVolumes()[c.cell]);
}

vectorField fluidMass::mean(
    const scalarField& own, const scalarField& nei) const
{
    vectorField U(fitted(own, nei));
    for (const faceLinks::obliqueCell& c : links_.obliqueCells())
    {
        U[c.cell] += offFit(c, own, nei, U[c.cell]);
    }
    links_.fillGhosts(U);
    return U;
}

scalarField fluidMass::crossMomentum(
    const scalarField& own,
    const scalarField& nei,
    const scalarField& rate) const
{
    const vectorField fit(fitted(own, nei));

    // The derivative of the cell's kinetic energy by each side's flux
    scalarField momentum(links_.size(), Zero);
    for (const faceLinks::obliqueCell& c : links_.obliqueCells())
    {
        const vector U = fit[c.cell] + offFit(c, own, nei, fit[c.cell]);

        vector unleaned =
            density_[c.cell] * links_.mesh().cellVolumes()[c.cell] * U;
        for (const faceLinks::leaningSide& s : c.sides)
        {
            const faceLinks::link& f = links_[s.link];
            unleaned -= massOf(s) * f.area * (s.lean & U) * f.normal;
        }
        const vector square = (meanInverse_[c.cell] & unleaned) - fit[c.cell];

        for (const faceLinks::leaningSide& s : c.sides)
        {
            momentum[s.link] += rate[c.cell] * massOf(s)
                * ((s.lean & U) + (links_[s.link].normal & square));
        }
    }
    links_.addFromGhosts(momentum);
    return momentum;
}

tensorField fluidMass::gradient(
    const vectorField& U, const scalarField& flux) const
{
    tensorField gradU(links_.nCells(), Zero);
    forAll(links_, i)
    {
        const faceLinks::link& f = links_[i];
        const label P = f.own.cell;
        const label N = f.nei.cell;

        const tensor change = span(i)
            * (N < 0 ? 2 * (flux[i] / f.area - (U[P] & f.normal)) * f.normal
                     : U[N] - U[P]);

        gradU[P] += heed(f, P, N) * change;
        if (N >= 0)
        {
            gradU[N] += heed(f, N, P) * change;
        }
    }

    forAll(gradU, celli)
    {
        gradU[celli] = gradientInverse_[celli] & gradU[celli];
    }
    links_.fillGhosts(gradU);
    return gradU;
}

scalar fluidMass::flux(
    const label i, const vectorField& U, const tensorField& gradU) const
{
    const faceLinks::link& f = links_[i];
    const auto momentum = [&](const side& s, const label celli)
    { return s.mass * (f.normal & (U[celli] + (s.reach & gradU[celli]))); };

    return f.area
        * (momentum(own_[i], f.own.cell)
           + (f.nei.cell < 0 ? 0 : momentum(nei_[i], f.nei.cell)))
        / faceMass(i);
}

} // namespace solitary
} // namespace Foam
