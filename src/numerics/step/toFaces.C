// SPDX-License-Identifier: GPL-3.0-or-later

#include "toFaces.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- A face bears little but air until its two cells' phase fractions add up to
//  one over this
constexpr scalar airRamp = 6;

//- Each side's new residual
sideFluxes residuals(
    const scalarField& flux,
    const cellState& start,
    const cellState& end,
    const scalarField& kept,
    const scalarField& sensor)
{
    const faceLinks& links = end.mass.links();

    const auto residual = [&](const label i,
                              const label celli,
                              const fluidMass::side& was,
                              const fluidMass::side& is)
    {
        const vector Sf = links[i].area * links[i].normal;
        const scalar old = flux[i] - (Sf & start.flow.U[celli]);
        const scalar plain = kept[celli] * old;

        // A triangle has no residual, and its gradient would feed a zigzag
        if (end.mass.alpha()[celli] == 0 || links.isTriangular(celli))
        {
            return plain;
        }

        // What the gradient does not show stays, but new mass dilutes it
        const scalar unseen = old - (was.reach & start.flow.gradU[celli] & Sf);
        const scalar corrected = (is.reach & end.flow.gradU[celli] & Sf)
            + unseen * min(was.mass / is.mass, 1.0);

        const scalar wet = wetWeight(end.mass.alpha()[celli]);
        return plain + wet * sensor[celli] * (corrected - plain);
    };

    sideFluxes sides{
        scalarField(links.size()), scalarField(links.size(), Zero)};
    forAll(links, i)
    {
        const faceLinks::link& f = links[i];
        sides.own[i] = residual(i, f.own, start.mass.own(i), end.mass.own(i));
        if (f.nei >= 0)
        {
            sides.nei[i] =
                residual(i, f.nei, start.mass.nei(i), end.mass.nei(i));
        }
    }
    return sides;
}

} // namespace

faceFlow toFaces(
    const scalarField& oldFlux,
    const cellState& start,
    const cellState& end,
    const scalarField& stayed,
    const scalarField& sensor)
{
    const fluidMass& mass = end.mass;
    const faceLinks& links = mass.links();

    // The first power would keep a residual's energy from rising with its mass.
    // The fourth also damps the smallest eddies, which only shorten the step.
    const scalarField kept(pow4(stayed));

    faceFlow faces{
        scalarField(links.size()),
        residuals(oldFlux, start, end, kept, sensor)};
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

        // A face that bears little but air also decays towards its cells' mean.
        // This alone does not keep the momentum, but it moves little mass.
        const scalar airShare =
            1 - airRamp * (mass.alpha()[P] + mass.alpha()[N]);
        if (airShare > 0)
        {
            flux += airShare * (1 - mass.atFace(i, kept))
                * (mass.flux(i, end.flow.U) - flux);
        }
    }
    return faces;
}

} // namespace solitary
} // namespace Foam
