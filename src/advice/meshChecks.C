// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshChecks.H"
#include "vector2D.H"

namespace Foam
{
namespace solitary
{

void checkHeadroom(const waveEntry& entry)
{
    const waveSite& site = entry.site();
    const waveTrain& train = entry.train();
    const std::string place = site.isPatch() ? "patch " + site.patch().name()
                                             : std::string("the mesh");

    if (train.stillLevel <= site.lowest())
    {
        entry.keys(0).fail(
            "bedLevel",
            "With waterDepth it puts the still level at "
                + text(train.stillLevel) + " m, which leaves " + place
                + " dry: its lowest point is at " + text(site.lowest())
                + " m. Raise either.");
    }

    const scalar top = site.highest();
    scalar allCrests = 0;
    for (std::size_t i = 0; i < train.waves.size(); ++i)
    {
        const auto wavei = static_cast<label>(i);
        const placedWave& placed = train.waves[i];
        const scalar own =
            placed.wave ? placed.wave->crest() : placed.scales().crest;
        const scalar crest = train.stillLevel + own;
        if (crest >= top)
        {
            entry.keys(wavei).fail(
                entry.sizeKeyword(wavei),
                "The crest would stand at " + text(crest)
                    + " m, above the top of " + place + " at " + text(top)
                    + " m. Make the mesh taller, or the wave or the water "
                      "lower.");
        }
        allCrests += own;
    }

    // By Rayleigh's distribution, one crest in N is above Hm0 sqrt(ln(N)/8).
    // Bound waves raise a steep sea's by a third.
    const scalar rare = train.height() * std::sqrt(std::log(1000.0) / 8);
    const scalar reach =
        train.stillLevel + (train.isSea() ? 1.33 * rare : min(allCrests, rare));
    if (train.hasPeriodic() && reach >= top)
    {
        keywords(entry.dict())
            .warn(
                "The waves' crests may add up to stand at " + text(reach, 4)
                + " m, above the top of " + place + " at " + text(top)
                + " m, where water would be lost. Make the mesh taller.");
    }
}

void checkBedProfile(const waveEntry& entry, const labelUList& cells)
{
    const waveTrain& train = entry.train();
    if (!train.changes())
    {
        return;
    }

    // The worst of the cells' faces on the bed: its error, and its distance
    const fvMesh& mesh = entry.site().mesh();
    const placedWave& placed = train.waves[0];
    vector2D worst(Zero);
    for (const label celli : cells)
    {
        for (const label facei : mesh.cells()[celli])
        {
            const label patchi = patchesOf(mesh).whichPatch(facei);
            const vector& Sf = mesh.faceAreas()[facei];
            const point& p = mesh.faceCentres()[facei];
            if (patchi >= 0 && !patchesOf(mesh)[patchi].coupled()
                && (Sf & train.up) < -0.7 * mag(Sf))
            {
                const scalar error =
                    1 - (train.stillLevel - (p & train.up)) / placed.depthAt(p);
                worst = mag(error) > mag(worst.x())
                    ? vector2D(error, p & placed.direction)
                    : worst;
            }
        }
    }
    reduce(
        worst,
        [](const vector2D& a, const vector2D& b)
        { return mag(a.x()) > mag(b.x()) ? a : b; });

    if (mag(worst.x()) > 0.02)
    {
        entry.keys(0).warn(
            "The mesh's bed and the wave's disagree. At a distance of "
            + text(worst.y(), 4) + " m the mesh's is " + percent(mag(worst.x()))
            + " of the depth " + (worst.x() > 0 ? "higher" : "lower")
            + ", so the wave does not fit there. Check bedProfile, whose "
              "distances are from the origin along 'direction'.");
    }
}

void warnOfOverlap(const dictionary& dict, const scalar overlap)
{
    if (overlap > 0.01)
    {
        keywords(dict).warn(
            "Two waves overlap: at one place both stand at " + percent(overlap)
            + " of their heights. A sum of waves is not exact; move them apart "
              "to reduce the error.");
    }
}

} // namespace solitary
} // namespace Foam
