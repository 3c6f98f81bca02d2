// SPDX-License-Identifier: GPL-3.0-or-later

#include "tankChecks.H"
#include "advice/numericsChecks.H"
#include "advice/obstruction.H"
#include "advice/solverChecks.H"
#include "tank/input/keywords.H"
#include "tank/input/phases.H"
#include "wallPolyPatch.H"

namespace Foam
{
namespace solitary
{
namespace
{

void checkLevels(
    const fvMesh& mesh, const waveTrain& train, const keywords& keys)
{
    const scalarField levels(mesh.points() & train.up);
    const scalar lowest = gMin(levels);
    const scalar top = gMax(levels);

    for (const placedWave& placed : train.waves)
    {
        const waveScales size = placed.scales();
        const scalar bed = train.stillLevel - size.depth;
        if (!hasBed(mesh, train, placed))
        {
            keys.warn(
                "Keywords 'origin' and 'depth' put a wave's bed at " + text(bed)
                + " m, where the mesh has none: its lowest point is at "
                + text(lowest)
                + " m. The wave will change as it goes. The origin must be on "
                  "the still level.");
        }

        const scalar crest = train.stillLevel + size.crest;
        if (crest >= top)
        {
            keys.warn(
                "A crest would stand at " + text(crest)
                + " m, above the top of the mesh at " + text(top)
                + " m, and will be cut off. Make the mesh taller, or the wave "
                  "lower.");
        }
    }
}

//- setWaves sends the flow through solids, and the first step stops it
void checkWalls(
    const fvMesh& mesh, const waveTrain& train, const keywords& keys)
{
    // The wave itself takes about this many steps to load a wall
    const scalar steps =
        sqrt(train.depth() / readGravity(mesh.time()).magnitude)
        / mesh.time().deltaTValue();

    for (const polyPatch& patch : patchesOf(mesh))
    {
        const scalar share = isA<wallPolyPatch>(patch)
            ? obstruction(mesh, train, patch.index())
            : 0;
        if (share > 0.01 || share * steps > 0.1)
        {
            keys.warn(
                "A wave starts with " + percent(share)
                + " of its height at patch " + patch.name()
                + ", and its flow is not turned aside there. The first step's "
                  "pressures and forces will be a spike that may exceed the "
                  "true peak. Leave that step out, or start the wave further "
                  "away.");
        }
    }
}

} // namespace

void checkTank(
    const fvMesh& mesh,
    const waveTrain& train,
    const dictionary& waveProperties)
{
    checkLevels(mesh, train, keywords(waveProperties));
    if (mesh.time().timeIndex() == 0)
    {
        checkWalls(mesh, train, keywords(waveProperties));
    }
    checkSolver(mesh);
    checkResolution(mesh, train, waveProperties, identityMap(mesh.nCells()));

    // The limits, and the remedy, are for one solver
    const word solver = servedSolvers[0];
    const wordList phases(casePhases(mesh).names);
    if (mesh.time().controlDict().lookupOrDefault<word>("solver", solver)
            == solver
        && !phases.empty() && hasFile(mesh, "system", "fvSchemes")
        && hasFile(mesh, "system", "fvSolution"))
    {
        dictionary named(waveProperties);
        named.set("alpha", IOobject::groupName("alpha", phases.first()));
        checkNumerics(mesh, train, named);
    }
}

} // namespace solitary
} // namespace Foam
