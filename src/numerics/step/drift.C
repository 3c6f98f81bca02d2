// SPDX-License-Identifier: GPL-3.0-or-later

#include "drift.H"

namespace Foam
{
namespace solitary
{

drift::drift(const motion& moved)
    : moved_(moved),
      links_(moved.after.links()),
      passed_(moved.deltaT * moved.massFlux),
      held_(links_.nCells(), 1),
      stayed_(links_.nCells()),
      spare_(links_.nCells())
{
    scalarField lost(links_.nCells(), ROOTVSMALL);
    scalarField gained(links_.nCells(), Zero);
    forAll(links_, i)
    {
        const bool out = passed_[i] > 0;
        (out ? lost : gained)[links_[i].own] += mag(passed_[i]);
        if (i < links_.nLinks())
        {
            (out ? gained : lost)[links_[i].nei] += mag(passed_[i]);
        }
    }

    const scalarField& V = links_.mesh().cellVolumes();
    forAll(V, celli)
    {
        const scalar density = moved.after.density()[celli];
        held_[celli] = max(density * V[celli], gained[celli]);

        // A zone adds water that passes no face
        stayed_[celli] =
            min(1 - gained[celli] / held_[celli],
                moved.before.density()[celli] / density);

        // Air leaves at the cell's velocity, which damps it
        spare_[celli] = min(held_[celli] / lost[celli], 1.0)
            * min(100 * moved.before.alpha()[celli], 1.0);
    }
    links_.fillGhosts(stayed_);
    links_.fillGhosts(spare_);
}

vectorField drift::carry(
    const vectorField& U,
    const tensorField& gradU,
    const scalarField& trust) const
{
    const fluidMass& mass = moved_.before;

    const auto leaving = [&](const vector& reach, const label from, label to)
    {
        if (spare_[from] == 0)
        {
            return U[from];
        }

        to = to < 0 ? from : to;
        const vector jump = U[to] - U[from];
        vector rise = reach & gradU[from];

        // Triangles' velocities zigzag about their gradient, and the upwind
        // side would damp the wave with the zigzag
        if (links_.isTriangular(from))
        {
            rise += trust[from] * mass.likeness(from, to) * (jump / 2 - rise);
        }
        rise -= moved_.deltaT / 2
            * ((U[from] - moved_.meshVelocity[from]) & gradU[from]);

        const scalar safe =
            min(stayed_[to] * mag(jump) / (2 * mag(rise) + ROOTVSMALL), 1.0);
        return U[from]
            + spare_[from] * (safe + trust[from] * (1 - safe)) * rise;
    };

    vectorField drifted(U);
    forAll(links_, i)
    {
        const label P = links_[i].own;
        const label N = links_[i].nei;
        const vector borne = passed_[i] > 0 ? leaving(mass.own(i).reach, P, N)
            : N >= 0                        ? leaving(mass.nei(i).reach, N, P)
                     : moved_.inflowVelocity[i - links_.nLinks()];

        drifted[P] -= passed_[i] / held_[P] * (borne - U[P]);
        if (N >= 0)
        {
            drifted[N] += passed_[i] / held_[N] * (borne - U[N]);
        }
    }
    links_.fillGhosts(drifted);
    return drifted;
}

} // namespace solitary
} // namespace Foam
