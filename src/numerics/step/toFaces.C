// SPDX-License-Identifier: GPL-3.0-or-later

#include "toFaces.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- Each side's flux, beyond that of its cell's mean velocity
sideFluxes details(
    const motion& moved,
    const cellFlow& start,
    const cellFlow& end,
    const scalarField& kept,
    const scalarField& trust)
{
    const faceLinks& links = moved.after.links();

    const auto detail = [&](const label i,
                            const label celli,
                            const fluidMass::side& was,
                            const fluidMass::side& is)
    {
        const vector Sf = links[i].area * links[i].normal;
        const scalar old = moved.flux[i] - (Sf & start.U[celli]);
        const scalar plain = kept[celli] * old;

        // A triangle has no detail, and its gradient would feed a zigzag
        if (moved.after.alpha()[celli] == 0 || links.isTriangular(celli))
        {
            return plain;
        }

        // What the gradient does not show stays, but new mass dilutes it
        const scalar unseen = old - (was.reach & start.gradU[celli] & Sf);
        const scalar corrected = (is.reach & end.gradU[celli] & Sf)
            + unseen * min(was.mass / is.mass, 1.0);

        const scalar wet = min(100 * moved.after.alpha()[celli], 1.0);
        return plain + wet * trust[celli] * (corrected - plain);
    };

    sideFluxes sides{
        scalarField(links.size()), scalarField(links.size(), Zero)};
    forAll(links, i)
    {
        const faceLinks::link& f = links[i];
        sides.own[i] =
            detail(i, f.own, moved.before.own(i), moved.after.own(i));
        if (f.nei >= 0)
        {
            sides.nei[i] =
                detail(i, f.nei, moved.before.nei(i), moved.after.nei(i));
        }
    }
    return sides;
}

} // namespace

faceFlow toFaces(
    const motion& moved,
    const cellFlow& start,
    const cellFlow& end,
    const scalarField& stayed,
    const scalarField& trust)
{
    const fluidMass& mass = moved.after;
    const faceLinks& links = mass.links();

    // The first power would keep a detail's energy from rising with its mass.
    // The fourth also damps the smallest eddies, which only shorten the step.
    const scalarField kept(pow4(stayed));

    faceFlow faces{
        scalarField(links.size()), details(moved, start, end, kept, trust)};
    scalarField& own = faces.declined.own;
    scalarField& nei = faces.declined.nei;

    // Whatever momentum the details have gained is taken off the mean
    const vectorField rest(end.U - mass.mean(own, nei));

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

        // A face that bears little but air also fades towards its cells' mean.
        // This alone does not keep the momentum, but it moves little mass.
        const scalar airy = 1 - 6 * (mass.alpha()[P] + mass.alpha()[N]);
        if (airy > 0)
        {
            flux += airy * (1 - mass.atFace(i, kept))
                * (mass.flux(i, end.U) - flux);
        }
    }
    return faces;
}

} // namespace solitary
} // namespace Foam
