// SPDX-License-Identifier: GPL-3.0-or-later

#include "pistonWave.H"
#include "babenko/flume/linearTheory.H"
#include "babenko/paddle.H"
#include "advice/inletChecks.H"
#include "tank/waves/waveField.H"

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

    entry_.followWater();
    warnIfShort();
    checkInlet(entry_);
}

void pistonWave::warnIfShort() const
{
    const waveTrain& train = entry_.train();
    if (!train.hasPeriodic())
    {
        return;
    }

    // A stroke with the wave's discharge is its height over kd. Biesel's
    // transfer function, La Houille Blanche 6 (1951), gives the height that it
    // makes.
    const scalar kd = min(
        constant::mathematical::twoPi * train.depth() / train.length(), 100.0);
    const scalar made = 4 * sqr(sinh(kd)) / (2 * kd + sinh(2 * kd)) / kd;
    if (made < 0.99)
    {
        entry_.keys(0).warn(
            "A flat wall cannot move as the water does under so short a wave, "
            "of kd = "
            + text(kd, 3) + ". By linear theory the train will be "
            + percent(1 - made) + " too low. Use an inlet or a solitaryZone.");
    }
}

void pistonWave::report(Ostream& os) const
{
    os << "Piston: patch " << entry_.site().patch().name() << nl;
    entry_.train().report(os, entry_.site().centre());
}

point pistonWave::restOf(const scalar place) const
{
    const waveSite& site = entry_.site();
    const vector normal = normalised(site.inward());
    return site.centre() + place * (site.g().up ^ normal);
}

scalarField pistonWave::integratedPath(
    const scalarField& places, const scalar time) const
{
    const waveTrain& train = entry_.train();
    const tankFrame frame = train.frame();
    const vector normal = normalised(entry_.site().inward());

    // A sea's mean discharge is not quite zero, and would carry the piston off.
    // A weak spring holds it, and makes it forget its early path.
    const scalar returnTime = train.isSea() ? 20 * train.period() : GREAT;

    const auto speeds = [&](const scalarField& X, const scalar t)
    {
        const waveField field(train, t);
        scalarField speed(X.size());
        forAll(X, i)
        {
            speed[i] = frame.localVector(normal)
                & field.meanVelocity(
                    frame.localPoint(restOf(places[i]) + X[i] * normal));
        }
        return train.isSea() ? scalarField(speed - X / returnTime) : speed;
    };

    // By the classical Runge-Kutta method
    const auto stepped =
        [&](const scalarField& X, const scalar t, const scalar dt)
    {
        const scalarField a(speeds(X, t));
        const scalarField b(speeds(X + dt / 2 * a, t + dt / 2));
        const scalarField c(speeds(X + dt / 2 * b, t + dt / 2));
        const scalarField d(speeds(X + dt * c, t + dt));
        return scalarField(X + dt / 6 * (a + 2 * b + 2 * c + d));
    };

    // The steps are not the solver's, so a restart finds the same path
    const scalar stirred = babenko::stirredPart(train.depth(), train.length());
    const scalar step = 0.2 * sqrt(stirred / entry_.site().g().magnitude);
    const auto wanted = static_cast<label>(time / step);
    if (places.size() != places_.size() || mag(wanted) < mag(steps_)
        || (steps_ != 0 && (wanted < 0) != (steps_ < 0))
        || max(mag(places - places_)) > 1e-6 * train.depth())
    {
        places_ = places;
        moved_ = scalarField(places.size(), Zero);
        steps_ = time > 12 * returnTime
            ? static_cast<label>((time - 12 * returnTime) / step)
            : 0;
    }

    for (const label way = wanted < 0 ? -1 : 1; steps_ != wanted; steps_ += way)
    {
        moved_ = stepped(moved_, steps_ * step, way * step);
    }
    return stepped(moved_, steps_ * step, time - steps_ * step);
}

tmp<vectorField> pistonWave::displacement(
    const pointField& points, const scalar time) const
{
    const waveSite& site = entry_.site();
    const vector normal = normalised(site.inward());
    const scalarField places((site.g().up ^ normal) & (points - site.centre()));
    if (!points.empty()
        && (entry_.train().changes() || entry_.train().hasPeriodic()))
    {
        return integratedPath(places, time) * normal;
    }

    auto result = tmp<vectorField>::New(points.size());
    std::vector<babenko::PaddleWave> waves;

    forAll(points, i)
    {
        const point rest = restOf(places[i]);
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
