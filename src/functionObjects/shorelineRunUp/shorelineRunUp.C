// SPDX-License-Identifier: GPL-3.0-or-later

#include "shorelineRunUp.H"
#include "addToRunTimeSelectionTable.H"
#include "processorPolyPatch.H"
#include "tank/input/keywords.H"

namespace Foam
{
namespace functionObjects
{

defineTypeNameAndDebug(shorelineRunUp, 0);
addToRunTimeSelectionTable(functionObject, shorelineRunUp, dictionary);

shorelineRunUp::shorelineRunUp(
    const word& name, const Time& runTime, const dictionary& dict)
    : tankMonitor(name, runTime, dict, "runUp")
{
    tankMonitor::read(dict);
    writeColumns({"level", "maximum"});
}

void shorelineRunUp::configure()
{
    const solitary::keywords keys(dict());

    stillLevel_ = keys.number("stillLevel", "the level of still water in m");
    filmThickness_ = keys.number("filmThickness", "a thickness in m", 0);
    if (keys.found("filmThickness") && filmThickness_ <= 0)
    {
        keys.fail("filmThickness", "It must be above 0 m.");
    }

    std::string names;
    for (const polyPatch& patch : solitary::patchesOf(mesh_))
    {
        names += isA<processorPolyPatch>(patch) ? "" : ' ' + patch.name();
    }

    if (!dict().readIfPresent("patches", patches_) || patches_.empty())
    {
        keys.fail("patches", "It must be a list from:" + names);
    }
    for (const wordRe& pattern : patches_)
    {
        if (solitary::patchesOf(mesh_)
                .patchSet(List<wordRe>(1, pattern), false)
                .empty())
        {
            keys.fail(
                "patches",
                "No patch is called " + pattern + ". The mesh has:" + names);
        }
    }

    up_ = solitary::readGravity(time_).up;
}

bool shorelineRunUp::execute()
{
    // The cells along the shore stay the same while a mesh only moves
    if (takeMeshChange() == meshChange::topology)
    {
        shoreline_ = std::make_unique<solitary::shoreline>(
            mesh_,
            solitary::tankFrame(mesh_.bounds().min(), stillLevel_, up_),
            solitary::patchesOf(mesh_).patchSet(patches_).sortedToc(),
            filmThickness_);

        if (shoreline_->empty())
        {
            solitary::keywords(dict()).fail(
                "filmThickness",
                "No cell lies that far from the patches. Make it smaller.");
        }
    }

    level_ = shoreline_->level(solitary::phaseFraction(mesh_, dict())());

    const scalarList before = recall();
    highest_ =
        before.size() == 2 ? max(before[1] - stillLevel_, level_) : level_;
    measuredAt_ = time_.value();
    remember(scalarList{measuredAt_, highest_ + stillLevel_});
    return true;
}

bool shorelineRunUp::write()
{
    if (measuredAt_ != time_.value())
    {
        execute();
    }
    writeRow(scalarList{level_, highest_});
    return true;
}

} // namespace functionObjects
} // namespace Foam
