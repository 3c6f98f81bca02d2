// SPDX-License-Identifier: GPL-3.0-or-later

// setSolitaryWave
//
// Fills the start time's fields with the waves of every entry of ours in
// constant/waveProperties: the phase fraction, U, p_rgh and phi. The boundary
// conditions are kept. An entry with no patch of its name needs a direction and
// a crestPosition:
//
//     wave
//     {
//         waveModel       solitaryBabenko;
//         waveHeight      0.2;
//         waterDepth      1;
//         direction       (1 0 0);
//         crestPosition   (10 0 0);
//     }

#include "IOdictionary.H"
#include "argList.H"
#include "initialChecks.H"
#include "initialFields.H"
#include "hosts/openfoamCom/stockWaveModel.H"
#include "tank/input/phases.H"
#include "tank/nameRelease.H"
#include "wavePreview.H"
#include "writeTogether.H"

using namespace Foam;

const bool solitary::loadsStockWaveModel = true;

static solitary::tankWaves readWaves(const argList& args, const fvMesh& mesh)
{
    if (args.found("stillLevel"))
    {
        if (args.found("dict") || args.found("preview"))
        {
            FatalErrorInFunction << "-stillLevel makes no wave, so it takes "
                                    "neither -dict nor -preview."
                                 << nl << exit(FatalError);
        }
        return {mesh, args.get<scalar>("stillLevel")};
    }

    const Time& runTime = mesh.time();
    fileName file(runTime.globalPath() / runTime.constant() / "waveProperties");
    if (args.readIfPresent("dict", file))
    {
        // A relative path is from the case, or failing that from here
        file.expand();
        if (!file.isAbsolute() && isFile(runTime.globalPath() / file))
        {
            file = runTime.globalPath() / file;
        }
        file.toAbsolute();
    }

    const IOdictionary waveProperties(IOobject(
        file, runTime, IOobject::MUST_READ, IOobject::NO_WRITE, false, true));

    return {
        mesh,
        waveProperties,
        args.found("preview") ? solitary::typedEndTime(runTime)
                              : runTime.value()};
}

int main(int argc, char* argv[])
{
    argList::addNote(
        "Fill the start time's phase fraction, U, p_rgh and phi with the exact"
        " waves of constant/waveProperties");
    argList::noFunctionObjects();
    argList::addOption("dict", "file", "Alternative waveProperties");
    argList::addOption(
        "stillLevel", "level", "Fill the tank with still water to this level");
    argList::addBoolOption(
        "preview", "Write tables of the wave through the run, and no fields");
    if (solitary::answerVersion(argc, argv))
    {
        return 0;
    }

#include "setRootCase.H"
#include "createTime.H"
    solitary::loadStockWaveModel();

    const fvMesh mesh(IOobject(
        fvMesh::defaultRegion,
        runTime.timeName(),
        runTime,
        IOobject::MUST_READ));

    const solitary::tankWaves waves = readWaves(args, mesh);
    if (args.found("preview"))
    {
        solitary::writePreview(mesh, waves.train());
        Info << "End" << nl << endl;
        return 0;
    }

    solitary::checkPhaseOrder(mesh, waves.fields());
    const solitary::initialFields fields(mesh, waves);
    solitary::checkInitialState(waves, fields);

    solitary::writeTogether(
        runTime,
        {&fields.alpha(), &fields.U(), &fields.p_rgh(), &fields.phi()});

    Info << "Wrote " << fields.alpha().name() << ", " << fields.U().name()
         << ", p_rgh and phi at time " << runTime.timeName() << nl << nl
         << "End" << nl << endl;
    return 0;
}
