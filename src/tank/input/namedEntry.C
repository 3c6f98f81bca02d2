// SPDX-License-Identifier: GPL-3.0-or-later

#include "namedEntry.H"
#include "Pair.H"
#include "caseOptions.H"

namespace Foam
{
namespace solitary
{
namespace
{

const dictionary* findWave(const dictionary& entries, const word& name)
{
    const dictionary* wave = name.empty() ? nullptr : entries.findDict(name);
    return wave && waveEntry::isOurs(*wave) ? wave : nullptr;
}

//- A vertical plane where a patch or a zone holds the water to a wave
struct wavePlane
{
    point origin;

    //- Towards the tank
    vector inward;
};

bool namesWave(const dictionary& dict, const word& name)
{
    return dict.getOrDefault<word>("wave", word::null) == name;
}

//- The entry's own patch, and those whose entries name it
std::vector<waveSite> sitesOf(
    const fvMesh& mesh, const word& name, const word& time)
{
    const dictionary entries = hasFile(mesh, "constant", "waveProperties")
        ? readConstant(mesh, "waveProperties")
        : dictionary();

    std::vector<waveSite> sites;
    const polyBoundaryMesh& patches = mesh.boundaryMesh();
    for (label patchi = 0; patchi < patches.nNonProcessor(); ++patchi)
    {
        const word& patch = patches[patchi].name();
        const dictionary* own = findWave(entries, patch);
        if ((patch == name
             || (own && waveEntry::borrows(*own) && namesWave(*own, name)))
            && returnReduce(patches[patchi].size(), sumOp<label>()) > 0)
        {
            sites.emplace_back(mesh, patch, storedSite(mesh, patch, time));
        }
    }
    return sites;
}

//- The keywords from and to of each zone that names an entry
std::vector<Pair<point>> zonesOf(const fvMesh& mesh, const word& name)
{
    std::vector<Pair<point>> zones;
    const caseOptions options(mesh);
    for (const entry& e : options.active)
    {
        const dictionary& zone = e.dict().optionalSubDict("solitaryZoneCoeffs");
        if (e.dict().getOrDefault<word>("type", word::null) == "solitaryZone"
            && namesWave(zone, name))
        {
            zones.emplace_back(
                keywords(zone).triple("from", "a point in m"),
                keywords(zone).triple("to", "a point in m"));
        }
    }
    return zones;
}

std::vector<wavePlane> planesOf(
    const waveSite& own, const word& name, const word& time)
{
    std::vector<wavePlane> planes;
    for (const waveSite& site : sitesOf(own.mesh(), name, time))
    {
        if (mag(site.inward()) > 1e-3)
        {
            planes.push_back({site.centre(), normalised(site.inward())});
        }
    }

    // A zone's wave comes from all its length, and so on average from its
    // middle
    for (const Pair<point>& zone : zonesOf(own.mesh(), name))
    {
        planes.push_back(
            {(zone[0] + zone[1]) / 2,
             normalised(horizontal(zone[0] - zone[1], own.g().up))});
    }
    return planes;
}

} // namespace

std::unique_ptr<waveEntry> namedEntry(
    const fvMesh& mesh,
    const dictionary& dict,
    const word& time,
    const waveEntry::depthSource source)
{
    const word name = dict.getOrDefault<word>("wave", word::null);

    dictionary file;
    const dictionary* wave = findWave(dict.parent(), name);
    if (!wave)
    {
        file = readConstant(mesh, "waveProperties");
        wave = findWave(file, name);
    }
    if (!wave)
    {
        keywords(dict).fail(
            "wave",
            "It must name an entry of constant/waveProperties that has "
            "'waveModel solitaryBabenko;', or another of our models.");
    }
    if (waveEntry::borrows(*wave))
    {
        keywords(dict).fail(
            "wave", "That entry has no wave of its own. Name one that has.");
    }

    const label patchi = mesh.boundaryMesh().findPatchID(name);
    const word patchName = patchi < 0 ? word::null : name;

    // Only an inlet stores the depth that it measured, for a restart
    const bool measurable = patchi >= 0 && !wave->found("waterDepth")
        && (mesh.time().timeIndex() == 0
            || isInlet(velocityField(mesh, *wave)().boundaryField()[patchi]));

    return std::make_unique<waveEntry>(
        *wave,
        mesh,
        patchName,
        storedSite(mesh, patchName, time),
        measurable ? source : waveEntry::depthRequired);
}

waveTrain arrivingTrain(
    const waveEntry& named,
    const dictionary& dict,
    const word& time,
    const vector& inward)
{
    waveTrain train = named.train();
    const auto ramps = [](const placedWave& placed)
    { return placed.rampTime > 0; };
    if (std::none_of(train.waves.begin(), train.waves.end(), ramps))
    {
        return train;
    }

    const std::vector<wavePlane> planes =
        planesOf(named.site(), dict.get<word>("wave"), time);

    for (placedWave& placed : train.waves)
    {
        if (!ramps(placed))
        {
            continue;
        }

        const vector group =
            placed.wave->energySpeed() * placed.direction + train.current;
        const auto enters = [&](const vector& normal)
        { return (group & normal) > 1e-4 * mag(group); };

        for (const wavePlane& plane : planes)
        {
            if (enters(plane.inward) && !enters(inward))
            {
                placed.fronts.push_back(
                    {plane.origin, plane.inward / (group & plane.inward)});
            }
        }
    }
    return train;
}

scalarMinMax askedRange(
    waveSite& site, const word& name, const vector& direction)
{
    const fvMesh& mesh = site.mesh();
    scalarMinMax asked(VGREAT, -VGREAT);
    const auto take = [&](const scalarMinMax& x) {
        asked = {min(asked.min(), x.min()), max(asked.max(), x.max())};
    };

    if (site.isPatch())
    {
        take(site.range(direction));
    }
    for (waveSite& other : sitesOf(mesh, name, startTimeName(mesh.time())))
    {
        if (!site.isPatch() || other.patch().name() != site.patch().name())
        {
            take(other.range(direction));
        }
    }

    // A zone has all the mesh that is beyond its edge
    for (const Pair<point>& zone : zonesOf(mesh, name))
    {
        const vector into =
            normalised(horizontal(zone[1] - zone[0], site.g().up));
        for (const point& p : mesh.points())
        {
            const point inside = p - min((p - zone[0]) & into, 0.0) * into;
            take({direction & inside, direction & inside});
        }
    }
    return {
        returnReduce(asked.min(), minOp<scalar>()),
        returnReduce(asked.max(), maxOp<scalar>())};
}

} // namespace solitary
} // namespace Foam
