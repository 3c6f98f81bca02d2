// SPDX-License-Identifier: GPL-3.0-or-later

#include "momentumAdvection.H"
#include "numerics/geometry/centredShare.H"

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
      outflowLimiter_(links_.nCells()),
      centred_(links_.nCells()),
      rise_(links_.nCells(), Zero)
{
    scalarField lost(links_.nCells(), ROOTVSMALL);
    scalarField gained(links_.nCells(), Zero);
    scalarField swept(links_.nCells(), Zero);
    forAll(links_, i)
    {
        const faceLinks::link& f = links_[i];
        const bool out = passed_[i] > 0;
        const scalar flux = mag(
            state.flux[i] - f.area * (f.normal & state.meshVelocity[f.own]));

        (out ? lost : gained)[f.own] += mag(passed_[i]);
        swept[f.own] += flux;
        if (f.nei >= 0)
        {
            (out ? gained : lost)[f.nei] += mag(passed_[i]);
            swept[f.nei] += flux;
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

        centred_[celli] =
            centredShare(state.deltaT * swept[celli] / (2 * V[celli]));
    }
    links_.fillGhosts(stayed_);
    links_.fillGhosts(outflowLimiter_);
    links_.fillGhosts(centred_);

    const vector& up = after.up();
    forAll(rise_, celli)
    {
        const scalar filled = after.alpha()[celli] - before.alpha()[celli];
        if (filled != 0)
        {
            rise_[celli] = filled * (up & links_.cellSizes()[celli] & up)
                / (2 * state.deltaT);
        }
    }
}

inline Pair<vector> momentumAdvection::extrapolated(
    const label i,
    const label from,
    const label to,
    const tensorField& gradU) const
{
    const bool owns = from == links_[i].own;
    vector near = (owns ? before_.own(i) : before_.nei(i)).reach;
    vector far = (owns ? before_.nei(i) : before_.own(i)).reach;

    // Along the face, that point is between the two centres of mass
    if (before_.alpha()[from] * before_.alpha()[to] < 1)
    {
        const vector& n = links_[i].normal;
        vector apart = before_.offset()[to] - before_.offset()[from];
        apart -= (apart & n) * n;
        const vector shift = before_.densityWeight(from, to) / 2 * apart;
        near += shift;
        far += shift - apart;
    }
    return {near & gradU[from], far & gradU[to]};
}

vectorField momentumAdvection::carry(
    const vectorField& U,
    const tensorField& gradU,
    const scalarField& sensor) const
{
    // By the middle of the step
    vectorField change(U.size());
    forAll(change, celli)
    {
        change[celli] = -state_.deltaT / 2 * convection(celli, U, gradU);
    }

    const auto leaving = [&](const label i, const label from, label to)
    {
        if (outflowLimiter_[from] == 0)
        {
            return U[from];
        }

        const bool outer = to < 0;
        to = outer ? from : to;
        const vector jump = U[to] - U[from];

        vector correction = change[from];
        if (outer || links_.isTriangular(from))
        {
            // Triangles' velocities zigzag about their gradient, and the upwind
            // side would damp the wave with the zigzag
            const scalar central = links_.isTriangular(from)
                ? sensor[from] * before_.densityWeight(from, to)
                : 0;
            const vector& reach =
                (from == links_[i].own ? before_.own(i) : before_.nei(i)).reach;
            correction +=
                (1 - central) * (reach & gradU[from]) + central / 2 * jump;
        }
        else
        {
            // Air downwind has no say in the water's velocity
            const scalar share = centred_[from] * min(sensor[from], sensor[to])
                * before_.densityRatio(from, to);
            const Pair<vector> sides(extrapolated(i, from, to, gradU));
            correction += sides.first();
            correction +=
                share / 2 * (jump + change[to] + sides.second() - correction);
        }

        // The share of the correction that cannot add energy
        const scalar most = sqr(stayed_[to] / 2) * magSqr(jump);
        const scalar safe =
            magSqr(correction) > most ? sqrt(most / magSqr(correction)) : 1;
        return U[from]
            + outflowLimiter_[from] * (safe + sensor[from] * (1 - safe))
            * correction;
    };

    vectorField advected(U);
    forAll(links_, i)
    {
        const label P = links_[i].own;
        const label N = links_[i].nei;
        const vector borne = passed_[i] > 0 ? leaving(i, P, N)
            : N >= 0                        ? leaving(i, N, P)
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

vector momentumAdvection::rate(
    const label celli, const vectorField& U, const tensorField& gradU) const
{
    vector rate = convection(celli, U, gradU);
    if (rise_[celli] != 0)
    {
        const vector& up = before_.up();
        const vector shear = up & gradU[celli];
        rate -= rise_[celli] * (shear - (shear & up) * up);
    }
    return rate;
}

} // namespace solitary
} // namespace Foam
