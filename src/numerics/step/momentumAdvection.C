// SPDX-License-Identifier: GPL-3.0-or-later

#include "momentumAdvection.H"

namespace Foam
{
namespace solitary
{

momentumAdvection::momentumAdvection(
    const fluidMass& before, const fluidMass& after, const stepState& state)
    : before_(before),
      state_(state),
      links_(after.links()),
      passed_(state.deltaT * state.massFlux),
      held_(links_.nCells(), 1),
      stayed_(links_.nCells()),
      outflowLimiter_(links_.nCells())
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
        const scalar density = after.density()[celli];
        held_[celli] = max(density * V[celli], gained[celli]);

        // A zone adds water that passes no face
        stayed_[celli] =
            min(1 - gained[celli] / held_[celli],
                before.density()[celli] / density);

        // Air leaves at the cell's velocity, which damps it
        outflowLimiter_[celli] = min(held_[celli] / lost[celli], 1.0)
            * wetWeight(before.alpha()[celli]);
    }
    links_.fillGhosts(stayed_);
    links_.fillGhosts(outflowLimiter_);
}

vectorField momentumAdvection::carry(
    const vectorField& U,
    const tensorField& gradU,
    const scalarField& sensor) const
{
    const auto leaving = [&](const vector& reach, const label from, label to)
    {
        if (outflowLimiter_[from] == 0)
        {
            return U[from];
        }

        to = to < 0 ? from : to;
        const vector jump = U[to] - U[from];
        vector correction = reach & gradU[from];

        // Triangles' velocities zigzag about their gradient, and the upwind
        // side would damp the wave with the zigzag
        if (links_.isTriangular(from))
        {
            correction += sensor[from] * before_.densityWeight(from, to)
                * (jump / 2 - correction);
        }
        correction -= state_.deltaT / 2
            * ((U[from] - state_.meshVelocity[from]) & gradU[from]);

        // The share of the correction that cannot add energy
        const scalar safe = min(
            stayed_[to] * mag(jump) / (2 * mag(correction) + ROOTVSMALL), 1.0);
        return U[from]
            + outflowLimiter_[from] * (safe + sensor[from] * (1 - safe))
            * correction;
    };

    vectorField advected(U);
    forAll(links_, i)
    {
        const label P = links_[i].own;
        const label N = links_[i].nei;
        const vector borne = passed_[i] > 0
            ? leaving(before_.own(i).reach, P, N)
            : N >= 0 ? leaving(before_.nei(i).reach, N, P)
                     : state_.inflowVelocity[i - links_.nLinks()];

        advected[P] -= passed_[i] / held_[P] * (borne - U[P]);
        if (N >= 0)
        {
            advected[N] += passed_[i] / held_[N] * (borne - U[N]);
        }
    }
    links_.fillGhosts(advected);
    return advected;
}

} // namespace solitary
} // namespace Foam
