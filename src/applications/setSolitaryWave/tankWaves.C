// SPDX-License-Identifier: GPL-3.0-or-later

#include "tankWaves.H"
#include "advice/meshChecks.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- The patches that would select an entry in a run
wordList patchesOf(
    const fvMesh& mesh, const dictionary& waveProperties, const entry& e)
{
    if (!e.keyword().isPattern())
    {
        return mesh.boundaryMesh().names().found(e.keyword())
            ? wordList(1, e.keyword())
            : wordList();
    }

    // A pattern may match walls too, which never look for an entry
    const tmp<volVectorField> U = velocityField(mesh, e.dict());
    wordList names;
    for (const fvPatchVectorField& patchU : U().boundaryField())
    {
        if (isInlet(patchU)
            && waveProperties.findEntry(patchU.patch().name()) == &e)
        {
            names.append(patchU.patch().name());
        }
    }
    return names;
}

//- Stop if an entry that lacks a direction was probably meant for a patch
void checkPatchName(const fvMesh& mesh, const entry& e)
{
    const word meant = likelyMeant(e.keyword(), mesh.boundaryMesh().names());
    if (!meant.empty() && !e.dict().found("direction")
        && !e.dict().found("waves") && !e.dict().parent().found(meant))
    {
        FatalIOErrorInFunction(e.dict())
            << "No patch is called " << e.keyword() << ". Did you mean '"
            << meant << "'?" << nl << exit(FatalIOError);
    }
}

} // namespace

tankWaves::tankWaves(const fvMesh& mesh, const scalar stillLevel)
    : train_{readGravity(mesh.time()).up, stillLevel, Zero, {}}
{
    const scalarField levels(mesh.points() & train_.up);
    const scalar lowest = gMin(levels);
    const scalar highest = gMax(levels);
    if (!(stillLevel > lowest && stillLevel < highest))
    {
        FatalErrorInFunction
            << "-stillLevel must be inside the mesh, which goes from " << lowest
            << " to " << highest << " m." << nl << exit(FatalError);
    }
}

tankWaves::tankWaves(
    const fvMesh& mesh, const dictionary& waveProperties, const scalar until)
    : until_(until)
{
    // Entries with nothing to place them, which others may use as macros
    std::vector<const dictionary*> unplaced;

    for (const entry& e : waveProperties)
    {
        if (!e.isDict())
        {
            continue;
        }

        const dictionary& dict = e.dict();
        if (!dict.found("waveModel"))
        {
            keywords(dict).checkSpelling({"waveModel"}, keywords::allowUnknown);
            continue;
        }
        if (!waveEntry::isOurs(dict))
        {
            continue;
        }

        const wordList patches = patchesOf(mesh, waveProperties, e);
        for (const word& patchName : patches)
        {
            add(mesh, dict, patchName);
        }

        if (patches.empty())
        {
            checkPatchName(mesh, e);
            if (dict.found("crestPosition") || dict.found("waves")
                || dict.found("gaugePosition")
                || (waveEntry::isPeriodic(dict) && dict.found("direction")))
            {
                add(mesh, dict, word::null);
            }
            else
            {
                unplaced.push_back(&dict);
            }
        }
    }

    for (const dictionary* dict : unplaced)
    {
        if (entries_.empty())
        {
            // Stops, naming what it lacks
            add(mesh, *dict, word::null);
        }
        keywords(*dict).warn(
            "This entry names no patch and has no "
            + std::string(
                waveEntry::isPeriodic(*dict) ? "direction" : "crestPosition")
            + ", so it places no wave.");
    }

    if (entries_.empty())
    {
        FatalIOErrorInFunction(waveProperties)
            << "No entry has 'waveModel solitaryBabenko;', periodicBabenko, "
               "recordedWave or irregularSea."
            << nl
            << "Add one, with waveHeight and waterDepth, or fill the tank with "
               "still water by -stillLevel."
            << nl << exit(FatalIOError);
    }
}

void tankWaves::add(
    const fvMesh& mesh, const dictionary& dict, const word& patchName)
{
    // The fields are about to be replaced, so they cannot give the depth
    entries_.append(new waveEntry(
        dict,
        mesh,
        patchName,
        storedSite(mesh, patchName, mesh.time().timeName()),
        waveEntry::depthRequired));
    const waveEntry& added = entries_.last();
    checkHeadroom(added);

    Info << "Entry " << (patchName.empty() ? dict.dictName() : patchName) << nl;
    added.train().report(
        Info,
        patchName.empty() ? added.train().waves[0].crestPosition
                          : added.site().centre());
    Info << endl;
    const waveTrain own = added.wholeTrain(until_);

    if (entries_.size() == 1)
    {
        train_ = own;

        // The start is the same whether an exit is listed first or not
        for (placedWave& placed : train_.waves)
        {
            placed.fronts.clear();
        }
        return;
    }

    const waveEntry& first = entries_.first();
    if (mag(own.stillLevel - train_.stillLevel) > 1e-6 * own.depth())
    {
        added.keys(0).fail(
            "waterDepth",
            "Entries share a still level: bedLevel + waterDepth must be "
                + text(train_.stillLevel) + " m, as in "
                + first.dict().dictName() + '.');
    }
    if (mag(own.current - train_.current) > 0)
    {
        added.keys(0).fail(
            "current",
            "Entries share a current: give that of " + first.dict().dictName()
                + '.');
    }
    const auto checkShared = [&](const word& keyword, const auto& nameIn)
    {
        if (nameIn(dict) != nameIn(first.dict()))
        {
            keywords(dict).fail(
                keyword,
                "Entries share their fields: name that of "
                    + first.dict().dictName() + '.');
        }
    };
    checkShared("alpha", phaseFractionName);
    checkShared("U", velocityName);

    // Two entries for one list have it in one order, so each search begins
    // after the last match
    const std::size_t earlier = train_.waves.size();
    std::size_t next = 0;
    for (const placedWave& placed : own.waves)
    {
        bool known = false;
        for (std::size_t i = 0; i < earlier && !known; ++i)
        {
            known = placed.sameAs(train_.waves[next++ % earlier]);
        }
        if (!known && (own.changes() || train_.changes()))
        {
            keywords(dict).fail(
                "waveModel",
                "A wave from a bedProfile or a record cannot be added to "
                "that of "
                    + first.dict().dictName()
                    + ". Let one entry name the other with 'wave'.");
        }
        if (!known)
        {
            train_.waves.push_back(placed);
        }
    }
}

const waveEntry* tankWaves::entryOf(const label patchi) const
{
    for (const waveEntry& entry : entries_)
    {
        if (entry.site().isPatch() && entry.site().patch().index() == patchi)
        {
            return &entry;
        }
    }
    return nullptr;
}

} // namespace solitary
} // namespace Foam
