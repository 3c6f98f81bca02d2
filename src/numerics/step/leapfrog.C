// SPDX-License-Identifier: GPL-3.0-or-later

#include "leapfrog.H"
#include "drift.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- The rate at which the drift lowers the velocity at a fixed place [m/s^2]
vectorField slipRate(
    const cellFlow& flow, const scalarField& trust, const motion& moved)
{
    return vectorField(trust * ((flow.U - moved.meshVelocity) & flow.gradU));
}

} // namespace

scalar leapfrog::nextLead(const scalar lastLead, const scalar deltaT)
{
    // The lead follows half the step by degrees. The kick then lasts about as
    // long as the drift that it answers, and a change of step does not show in
    // the pressure. The solver lengthens its step by at most a fifth.
    return lastLead == 0
        ? deltaT / 2
        : min(
            max(deltaT / 2, lastLead - 0.03 * deltaT), lastLead + 0.1 * deltaT);
}

leapfrog::leapfrog(const motion& moved, const vectorField& lastSlip)
    : mass_(moved.after),
      lead_(nextLead(moved.lead, moved.deltaT)),
      kickTime_(moved.deltaT + lead_ - moved.lead),
      deltaT_(moved.deltaT)
{
    // 1. The cells take the mean of their faces' fluxes
    const cellFlow start(moved.before.mean(moved.flux), moved.before, moved);
    const scalarField startTrust(trustIn(start, moved.lead, moved));

    // 2. The slip that was taken off is given back, so its errors do not add up
    slip_ = lastSlip.size() == start.U.size()
        ? lastSlip
        : vectorField(moved.lead * slipRate(start, startTrust, moved));

    // 3. Momentum drifts with the mass:  d(rho U)/dt + div(rho U U) = 0
    const drift mass(moved);
    const cellFlow end(
        mass.carry(start.U + slip_, start.gradU, startTrust), mass_, moved);
    const scalarField trust(trustIn(end, lead_, moved));
    drifted_ = end.U;

    // The backward formula remembers how far the last flux had gone beyond U
    unforced_ = drifted_;
    if (moved.lead > 0)
    {
        unforced_ -= lead_ / (deltaT_ + lead_) * (start.U + slip_ - moved.U);
    }

    // 4. The new slip, lead U.grad(U), is taken off. A kick that is shorter
    //    than the lead renews only its share of the old one.
    const scalar renewed = min(kickTime_ / lead_, 1.0);
    slip_ = renewed * lead_ * slipRate(end, trust, moved)
        + (renewed < 1 ? (1 - renewed) * lead_ / moved.lead : 0) * slip_;
    const cellFlow ahead(end.U - slip_, mass_, moved);

    // 5. The faces take the cells' velocities. The solver's pressure equation
    //    then gives the kick, which obliqueInertia completes.
    faces_ = toFaces(moved, start, ahead, mass.stayed(), trust);
}

vectorField leapfrog::velocity(
    const scalarField& flux,
    const vectorField& ofFlux,
    const scalarField& softness) const
{
    const vectorField acceleration(
        mass_.mean(scalarField((flux - faces_.flux) / kickTime_)));

    // After the step has fallen, its end is no longer in mid-kick
    const scalar centred = sqr(min(deltaT_ / (2 * lead_), 1.0));

    vectorField U(softness.size());
    forAll(U, celli)
    {
        const vector ahead = ofFlux[celli] + slip_[celli];
        const vector middle = ahead - lead_ * acceleration[celli];

        // From the cell's own change. Its faces' has a part of its neighbours',
        // which a tight drag would turn into a great force.
        const vector forced = unforced_[celli]
            + forcedTime() / kickTime_ * (ahead - drifted_[celli]);

        U[celli] = forced + centred * softness[celli] * (middle - forced);
    }
    return U;
}

} // namespace solitary
} // namespace Foam
