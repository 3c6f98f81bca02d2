// SPDX-License-Identifier: GPL-3.0-or-later

#include "toFaces.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- A residual r is an eddy within its cell, and slows as dr/dt = -c |r| r/V.
//  Air that blows through the top of a wet cell would not damp it otherwise.
constexpr scalar eddyDrag = 4;

//- Each side's new residual
sideFluxes residuals(
    const scalarField& flux,
    const cellState& start,
    const cellState& end,
    const scalarField& kept,
    const scalarField& sensor,
    const scalar deltaT)
{
    const faceLinks& links = end.mass.links();
    const scalarField& V = links.cellVolumes();

    const auto residual = [&](const label i,
                              const label celli,
                              const fluidMass::side& was,
                              const fluidMass::side& is)
    {
        const vector Sf = links[i].area * links[i].normal;
        const scalar old = flux[i] - (Sf & start.flow.U[celli]);
        if (end.mass.alpha()[celli] == 0)
        {
            return kept[celli] * old;
        }

        const auto slowed = [&](const scalar r)
        { return r * V[celli] / (V[celli] + eddyDrag * deltaT * mag(r)); };
        const scalar plain = kept[celli] * slowed(old);

        // A triangle has no residual, and its gradient would feed a zigzag
        if (links.isTriangular(celli))
        {
            return plain;
        }

        // What the gradient does not show keeps its momentum. A side can lose
        // nearly all its mass, so it grows no faster than its cell drains.
        scalar unseen =
            slowed(old - (was.reach & start.flow.gradU[celli] & Sf));
        if (was.mass != is.mass)
        {
            const scalar drained =
                start.mass.density()[celli] / end.mass.density()[celli];
            unseen *= min(was.mass / is.mass, max(drained, 1.0));
        }
        const scalar corrected =
            (is.reach & end.flow.gradU[celli] & Sf) + unseen;

        const scalar wet = wetWeight(end.mass.alpha()[celli]);
        return plain + wet * sensor[celli] * (corrected - plain);
    };

    sideFluxes sides{scalarField(links.size()), scalarField(links.size())};
    forAll(links, i)
    {
        const faceLinks::link& f = links[i];
        sides.own[i] = residual(i, f.own, start.mass.own(i), end.mass.own(i));
        sides.nei[i] = f.nei < 0
            ? 0
            : residual(i, f.nei, start.mass.nei(i), end.mass.nei(i));
    }
    return sides;
}

} // namespace

faceFlow toFaces(
    const scalarField& oldFlux,
    const cellState& start,
    const cellState& end,
    const scalarField& stayed,
    const scalarField& sensor,
    const scalar deltaT)
{
    const fluidMass& mass = end.mass;
    const faceLinks& links = mass.links();

    // The first power would keep a residual's energy from rising with its mass.
    // The fourth also damps the smallest eddies, which only shorten the step.
    const scalarField kept(pow4(stayed));

    faceFlow faces{
        scalarField(links.size()),
        residuals(oldFlux, start, end, kept, sensor, deltaT)};
    scalarField& own = faces.excess.own;
    scalarField& nei = faces.excess.nei;

    // Whatever momentum the residuals have gained is taken off the mean
    const vectorField rest(end.flow.U - mass.mean(own, nei));

    forAll(links, i)
    {
        const faceLinks::link& f = links[i];
        const label P = f.own;
        const label N = f.nei < 0 ? P : f.nei;

        own[i] += f.area * (f.normal & rest[P]);
        nei[i] += f.area * (f.normal & rest[N]);
        scalar& flux = faces.flux[i] =
            (mass.own(i).mass * own[i] + mass.nei(i).mass * nei[i])
            / mass.faceMass(i);
        own[i] -= flux;
        nei[i] -= flux;

        // A face in the air also decays towards its cells' mean. That does not
        // keep the momentum, so it must not touch any water.
        if (mass.alpha()[P] + mass.alpha()[N] == 0)
        {
            flux +=
                (1 - mass.atFace(i, kept)) * (mass.flux(i, end.flow.U) - flux);
        }
    }
    return faces;
}

} // namespace solitary
} // namespace Foam
