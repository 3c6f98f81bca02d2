// SPDX-License-Identifier: GPL-3.0-or-later

#include "waveSite.H"
#include "storedSite.H"
#include "coupledPolyPatch.H"
#include "keywords.H"
#include "tank/geometry/meshCutter.H"
#include "tank/nameRelease.H"

namespace Foam
{
namespace solitary
{

waveSite::waveSite(
    const fvMesh& mesh, const word& patchName, const dictionary& stored)
    : mesh_(mesh),
      patchName_(patchName),
      gravity_(readGravity(mesh.time()))
{
    nameRelease();
    if (stored.found("formatVersion"))
    {
        restore(stored);
    }
    else
    {
        measure();
    }
}

scalarMinMax waveSite::extent(
    const vector& direction, const point& origin) const
{
    scalar low = VGREAT;
    scalar high = -VGREAT;
    const auto include = [&](const point& p)
    {
        low = min(low, direction & (p - origin));
        high = max(high, direction & (p - origin));
    };

    if (isPatch())
    {
        for (const label pointi : patch().meshPoints())
        {
            include(points()[pointi]);
        }
    }
    else
    {
        std::for_each(points().begin(), points().end(), include);
    }
    return {
        returnReduce(low, minOp<scalar>()),
        returnReduce(high, maxOp<scalar>())};
}

void waveSite::measure()
{
    lowest_ = extent(gravity_.up, Zero).min();
    if (!isPatch())
    {
        return;
    }

    const primitivePatch faces(patch(), points());
    const vectorField& Sf = faces.faceAreas();
    const scalarField magSf(mag(Sf));
    const scalar area = gSum(magSf);
    if (area <= 0)
    {
        FatalErrorInFunction << "Patch " << patchName_
                             << " has no faces, so no wave can enter by it."
                             << nl << exit(FatalError);
    }

    // Sums about a near point keep their digits in survey coordinates
    const point corner = mesh_.bounds().min();
    centre_ = corner + gSum(magSf * (faces.faceCentres() - corner)) / area;
    inward_ = horizontal(-gSum(Sf) / area, gravity_.up);
}

void waveSite::restore(const dictionary& stored)
{
    if (stored.get<label>("formatVersion") != formatVersion)
    {
        keywords(stored).fail(
            "formatVersion",
            "This release of solitaryBabenko reads version "
                + text(formatVersion)
                + ". Restart with the release that wrote the file.");
    }

    restored_ = true;
    stored.readEntry("patchCentre", centre_);
    stored.readEntry("inwardNormal", inward_);
    stored.readEntry("lowestLevel", lowest_);
    stored.readEntry("upstreamReach", reaches_);
    setStillLevel(stored.get<scalar>("stillLevel"));
}

labelList waveSite::cells() const
{
    return labelHashSet(patch().faceCells()).sortedToc();
}

scalar waveSite::upstreamReach(const vector& direction)
{
    for (const auto& known : reaches_)
    {
        if (mag(known.first() - direction) < 1e-12)
        {
            return known.second();
        }
    }

    reaches_.append(
        Tuple2<vector, scalar>(direction, -extent(direction, centre_).min()));
    return reaches_.last().second();
}

scalar waveSite::period(const vector& direction) const
{
    scalar shortest = GREAT;
    for (const polyPatch& patch : mesh_.boundaryMesh())
    {
        const auto* pair = dynamic_cast<const coupledPolyPatch*>(&patch);
        if (pair && !patch.empty() && pair->parallel() && pair->separated())
        {
            const vector& shift = pair->separation()[0];
            if (mag(direction & shift) > 1e-4 * mag(shift))
            {
                shortest = min(shortest, mag(direction & shift));
            }
        }
    }
    reduce(shortest, minOp<scalar>());
    return shortest < GREAT ? shortest : 0;
}

scalar waveSite::waterLevel(const scalarField& alpha) const
{
    return lowest_
        + meshCutter(mesh_, tankFrame(centre_, lowest_, gravity_.up))
              .equivalentLevel(cells(), alpha);
}

void waveSite::write(Ostream& os) const
{
    const int precision = os.precision(17);

    os.writeEntry("formatVersion", label(formatVersion));
    os.writeEntry("patchCentre", centre_);
    os.writeEntry("inwardNormal", inward_);
    os.writeEntry("lowestLevel", lowest_);
    os.writeEntry("stillLevel", stillLevel_);
    writeNumbers(os, "upstreamReach", reaches_);

    os.precision(precision);
}

} // namespace solitary
} // namespace Foam
