// SPDX-License-Identifier: GPL-3.0-or-later

#include "solitaryGauges.H"
#include "addToRunTimeSelectionTable.H"
#include "tank/input/keywords.H"

namespace Foam
{
namespace functionObjects
{

defineTypeNameAndDebug(solitaryGauges, 0);
addToRunTimeSelectionTable(functionObject, solitaryGauges, dictionary);

solitaryGauges::solitaryGauges(
    const word& name, const Time& runTime, const dictionary& dict)
    : tankMonitor(name, runTime, dict, "elevation")
{
    tankMonitor::read(dict);
}

void solitaryGauges::configure()
{
    const solitary::keywords keys(dict());
    const scalar stillLevel =
        keys.number("stillLevel", "the level of still water in m");

    pointField locations;
    if (!dict().readIfPresent("locations", locations) || locations.empty())
    {
        keys.fail(
            "locations",
            "It must be a list of points, such as ((5 0.5 0) (10 0.5 0)).");
    }

    // The survey is of the mesh as it now stands
    takeMeshChange();
    survey(
        solitary::meshAlignedFrame(
            mesh_, stillLevel, solitary::readGravity(time_).up),
        locations);

    // After an edit in mid-run, the same gauges go on in the same columns, even
    // those that a moving wall has passed
    if (locations != locations_)
    {
        locations_ = locations;
        elevations_ = scalarList(locations_.size(), Zero);
        checkLocations();
        writeGaugeList();
    }
}

void solitaryGauges::survey(
    const solitary::tankFrame& frame, const pointField& locations)
{
    survey_ = std::make_unique<solitary::waterSurvey>(mesh_, frame);
    sites_.clear();
    for (const point& p : locations)
    {
        sites_.push_back(survey_->site(frame.localPoint(p)));
    }
}

void solitaryGauges::checkLocations()
{
    // A wall may have passed a gauge before a restart
    const bool moved = mesh_.pointsInstance() != mesh_.facesInstance();
    const scalarList before = recall();
    if (moved && before.size() == elevations_.size() + 1)
    {
        elevations_ = scalarList::subList(before, elevations_.size(), 1);
    }

    forAll(locations_, i)
    {
        const point& p = locations_[i];
        if (!sites_[i].inMesh() && moved)
        {
            solitary::keywords(dict()).warn(
                "Gauge " + solitary::text(i) + " at " + place(p)
                + " is outside the mesh, which has moved. It reads "
                + solitary::text(elevations_[i]) + " until it is inside.");
        }
        else if (!sites_[i].inMesh())
        {
            solitary::keywords(dict()).fail(
                "locations",
                "Gauge " + solitary::text(i) + " at " + place(p)
                    + " is outside the mesh. Move it or remove it.");
        }
    }
}

void solitaryGauges::writeGaugeList()
{
    wordList names(locations_.size());
    forAll(locations_, i)
    {
        names[i] = "gauge" + Foam::name(i);
        writeComment(names[i] + ' ' + place(locations_[i]));
    }
    writeColumns(names);
}

bool solitaryGauges::write()
{
    const solitary::tankFrame frame = survey_->cutter().frame();
    if (takeMeshChange() != meshChange::none)
    {
        survey(frame, locations_);
    }

    const tmp<volScalarField> alpha = solitary::phaseFraction(mesh_, dict());
    forAll(locations_, i)
    {
        if (sites_[i].inMesh())
        {
            elevations_[i] = survey_->read(sites_[i], alpha()).elevation;
        }
    }

    if (mesh_.moving())
    {
        scalarList state(1, time_.value());
        state.append(elevations_);
        remember(state);
    }

    writeRow(elevations_);
    return true;
}

} // namespace functionObjects
} // namespace Foam
