// SPDX-License-Identifier: GPL-3.0-or-later

// The non-orthogonal correction, made to the acceleration and not to the force.
//
// The pressure equation gives the acceleration along the line between a face's
// two cells, and the flux needs it along the normal. The solver's own
// correction interpolates the force, and so drives air with the pressure
// gradient of water.

#ifndef solitary_obliqueFaces_H
#define solitary_obliqueFaces_H

#include "fluidMass.H"

namespace Foam
{
namespace solitary
{

//- From a face's owner to its neighbour, scaled to 1 along the normal
inline vector lineThrough(const faceLinks::link& f)
{
    const vector d = f.own.toFace - f.nei.toFace;
    return f.nei.cell < 0 ? f.normal : d / max(d & f.normal, 0.05 * mag(d));
}

//- On any rank
inline bool hasObliqueFaces(const faceLinks& links)
{
    bool found = false;
    for (label i = 0; i < links.nLinks() && !found; ++i)
    {
        found = magSqr(links[i].normal - lineThrough(links[i])) >= 1e-16;
    }
    return returnReduce(found, orOp<bool>());
}

//- What a face's acceleration has beyond that along its line, as far as 45
//  degrees [m/s^2]
inline scalar obliquePart(
    const faceLinks& links,
    const fluidMass& mass,
    const label i,
    const vectorField& acceleration)
{
    const vector k = links[i].normal - lineThrough(links[i]);
    return magSqr(k) < 1e-16
        ? 0
        : (k & mass.atFace(i, acceleration)) / max(mag(k), 1.0);
}

//- The cells' accelerations, fitted to those along the lines. The kick is the
//  flux's rate of change, with the oblique parts of the accelerations given.
//  Fitted to the normals, a correction would feed on itself beyond 30 degrees.
inline vectorField fittedAlongLines(
    const faceLinks& links,
    const fluidMass& mass,
    const scalarField& kick,
    const vectorField& given)
{
    symmTensorField weights(links.nCells(), Zero);
    vectorField sums(links.nCells(), Zero);

    forAll(links, i)
    {
        const faceLinks::link& f = links[i];
        const vector line = lineThrough(f);
        const scalar along =
            kick[i] - f.area * obliquePart(links, mass, i, given);

        const auto add = [&](const label celli, const scalar weight)
        {
            weights[celli] += weight * f.area * sqr(line);
            sums[celli] += weight * along * line;
        };
        add(f.own.cell, mass.own(i).mass);
        if (f.nei.cell >= 0)
        {
            add(f.nei.cell, mass.nei(i).mass);
        }
    }

    for (label celli = 0; celli < links.mesh().nCells(); ++celli)
    {
        const scalar size = tr(weights[celli]);
        sums[celli] =
            inv(weights[celli] / size + 1e-9 * I) & sums[celli] / size;
    }
    links.fillGhosts(sums);
    return sums;
}

} // namespace solitary
} // namespace Foam

#endif
