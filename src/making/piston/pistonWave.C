// SPDX-License-Identifier: GPL-3.0-or-later

#include "pistonWave.H"
#include "babenko/paddle.H"
#include "advice/inletChecks.H"

namespace Foam
{
namespace solitary
{

static bool movedBeforeStart(const fvMesh& mesh)
{
    const IOobject points(
        "points", startTimeName(mesh.time()), polyMesh::meshSubDir, mesh);

    return returnReduce(
        mesh.facesInstance() != points.instance() && isReadable(points),
        orOp<bool>());
}

pistonWave::pistonWave(
    const dictionary& dict, const fvMesh& mesh, const word& patchName)
    : entry_(
        dict,
        mesh,
        patchName,
        storedSite(mesh, patchName, startTimeName(mesh.time())))
{
    const keywords keys(entry_.dict());
    if (!entry_.site().restored() && movedBeforeStart(mesh))
    {
        FatalIOErrorInFunction(dict)
            << "The piston has moved, and the start time has no uniform/"
            << storedSiteName(patchName) << " to say where it began." << nl
            << "Copy that file from any time of the run." << nl
            << exit(FatalIOError);
    }
    if (entry_.train().hasPeriodic())
    {
        entry_.keys(0).fail(
            "waveModel",
            "solitaryPiston follows only a solitary wave: a flat wall cannot "
            "make an exact periodic one. Use an inlet or a solitaryZone.");
    }
    if (mag(entry_.train().current) > 0)
    {
        entry_.keys(0).fail(
            "current",
            "No current can pass a piston. Remove it, or use a solitaryBabenko "
            "inlet.");
    }
    if (keys.flag("activeAbsorption"))
    {
        keys.fail(
            "activeAbsorption",
            "A piston follows a fixed path. Remove it, or use a "
            "solitaryBabenko inlet.");
    }
    if (mag(entry_.site().inward()) < 1e-3)
    {
        keys.fail(
            "direction",
            "But a piston moves along its normal, and patch " + patchName
                + " is not upright.");
    }

    checkInlet(entry_);
}

void pistonWave::report(Ostream& os) const
{
    os << "Piston: patch " << entry_.site().patch().name() << nl;
    entry_.train().report(os, entry_.site().centre());
}

tmp<vectorField> pistonWave::displacement(
    const pointField& points, const scalar time) const
{
    const waveSite& site = entry_.site();
    const vector normal = normalised(site.inward());
    const vector across = site.g().up ^ normal;

    auto result = tmp<vectorField>::New(points.size());
    std::vector<babenko::PaddleWave> waves;

    forAll(points, i)
    {
        // Where the point's column stood at time 0
        const point rest =
            site.centre() + (across & (points[i] - site.centre())) * across;

        waves.clear();
        for (const placedWave& placed : entry_.train().waves)
        {
            waves.push_back(
                {&placed.asSolitary(),
                 placed.lead(rest, 0),
                 placed.direction & normal});
        }
        result.ref()[i] = babenko::paddleDisplacement(waves, time) * normal;
    }
    return result;
}

bool pistonWave::write(Ostream& os) const
{
    entry_.site().write(os);
    return os.good();
}

} // namespace solitary
} // namespace Foam
