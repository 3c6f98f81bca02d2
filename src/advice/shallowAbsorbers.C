// SPDX-License-Identifier: GPL-3.0-or-later

#include "shallowAbsorbers.H"
#include "mathematicalConstants.H"
#include "tank/input/caseChange.H"
#include "tank/input/caseFiles.H"
#include "tank/input/caseTrains.H"
#include "zoneCover.H"

#include <utility>

namespace Foam
{
namespace solitary
{
namespace
{

constexpr const char* stockOutlet = "shallowWaterAbsorption";

//- The share of a wave's height that may come back unremarked
constexpr scalar toleratedReflection = 0.05;

//- Such a boundary draws water at sqrt(g/d) times the elevation beside it, at
//  one speed from the bed to the surface. So it is a piston, and by Havelock's
//  linear theory of wavemakers that elevation is the doubled incident wave, the
//  piston's own wave, and its modes that do not travel, a quarter of a period
//  later. The wave that leaves is the wall's reflection less the piston's.
scalar pistonReflection(const scalar anyKd)
{
    // This bounds the count of modes, where nearly all is reflected
    const scalar kd = min(anyKd, 1e5);
    const scalar pi = constant::mathematical::pi;
    const scalar frequency = kd * tanh(kd);

    // Both are elevations over the piston's displacement
    const scalar twice = min(2 * kd, 100.0);
    const scalar travelling = 2 * tanh(kd) / (1 + twice / sinh(twice));
    scalar standing = 0;
    for (label n = 1; n < 50 + 10 * kd; ++n)
    {
        // The root of x tan(x) = -frequency
        scalar x = n * pi;
        for (label iteration = 0; iteration < 8; ++iteration)
        {
            x = n * pi - std::atan(frequency / x);
        }
        standing += 4 * sqr(sin(x)) / (2 * x + sin(2 * x));
    }

    return std::hypot(sqrt(frequency) - travelling, standing)
        / std::hypot(sqrt(frequency) + travelling, standing);
}

bool assumesShallowWater(const entry& e)
{
    const std::string model = waveModelOf(e);
    return model == stockOutlet
        || (!model.empty() && model != "solitaryBabenko"
            && model != "periodicBabenko" && model != "recordedWave"
            && model != "irregularSea"
            && keywords(e.dict()).flag("activeAbsorption"));
}

//- 0 if the entry leaves it to be measured [m]
scalar typedDepth(const entry& e)
{
    if (waveModelOf(e).empty())
    {
        return 0;
    }
    const keywords keys(e.dict());
    return keys.number(
        keys.found("waterDepthRef") ? "waterDepthRef" : "waterDepth",
        "a depth in m",
        0);
}

//- The wet share of the patch, times its height [m]
scalar wetDepth(
    const volScalarField& alpha, const polyPatch& patch, const vector& up)
{
    const fvMesh& mesh = alpha.mesh();
    scalar lowest = GREAT;
    scalar highest = -GREAT;
    scalar area = 0;
    scalar wet = 0;
    forAll(patch, i)
    {
        const label facei = patch.start() + i;
        for (const label pointi : mesh.faces()[facei])
        {
            lowest = min(lowest, mesh.points()[pointi] & up);
            highest = max(highest, mesh.points()[pointi] & up);
        }
        area += mag(mesh.faceAreas()[facei]);
        wet += mag(mesh.faceAreas()[facei]) * alpha[patch.faceCells()[i]];
    }

    reduce(lowest, minOp<scalar>());
    reduce(highest, maxOp<scalar>());
    reduce(area, sumOp<scalar>());
    reduce(wet, sumOp<scalar>());
    return area > 0 ? wet / area * (highest - lowest) : 0;
}

bool isHidden(const fvMesh& mesh, const polyPatch& patch)
{
    const zoneCover zones(mesh);
    bool hidden = true;
    forAll(patch, i)
    {
        hidden = hidden && zones.hides(mesh.faceCentres()[patch.start() + i]);
    }
    return returnReduce(hidden, andOp<bool>());
}

//- What a case's waves meet at one such boundary
class shallowAbsorber
{
    std::string name_;
    std::string model_;
    caseTrains trains_;
    scalar g_;

    //- An entry that an exit could name, if there is one
    std::string source_;

    //- 0 if there are no periodic waves, or no water
    scalar kd(const scalar depth) const
    {
        const scalar length = trains_.wavelength(depth, g_);
        return length > 0 && depth > SMALL
            ? constant::mathematical::twoPi * depth / length
            : 0;
    }

    scalar reflection(const scalar depth) const
    {
        const scalar relativeDepth = kd(depth);
        return relativeDepth > 0 ? pistonReflection(relativeDepth) : 0;
    }

    //- The depth in which the reflection reaches a share
    std::string depthFor(const scalar share) const
    {
        // Bisect its logarithm, from 0.1 mm to 10 km
        scalar depth = 1e-4;
        scalar factor = 1e8;
        while (factor > 1.001)
        {
            factor = sqrt(factor);
            depth *= reflection(depth * factor) < share ? factor : 1;
        }
        return text(depth, 3) + " m";
    }

    std::string remedy() const
    {
        if (model_ != stockOutlet)
        {
            return "If waves will come back to it, use 'waveModel "
                   "periodicBabenko;', whose\n    absorption fits the wave.";
        }
        return "Put a beach of two wavelengths before it: see docs/zones.md. "
               "Or make it\n    an exit, with waveAlpha and '"
            + name_ + " { waveModel periodicBabenko; wave "
            + (source_.empty() ? "NAME; }',\n    once the entry NAME makes the "
                                 "waves with periodicBabenko."
                               : source_ + "; }'.");
    }

    std::string message(const std::string& amount) const
    {
        return "Patch " + name_ + " has " + model_
            + (model_ == stockOutlet ? "" : " with activeAbsorption")
            + ", which assumes shallow water.\n    " + amount + "\n    "
            + remedy();
    }

public:
    shallowAbsorber(
        const objectRegistry& region,
        const dictionary& file,
        const entry& own,
        std::string name)
        : name_(std::move(name)),
          model_(waveModelOf(own)),
          trains_(region),
          g_(readGravity(region.time()).magnitude)
    {
        for (const entry& e : file)
        {
            if (source_.empty() && !e.keyword().isPattern()
                && waveModelOf(e) == "periodicBabenko"
                && (e.dict().found("waveHeight") || e.dict().found("waves")))
            {
                source_ = typed(e.keyword());
            }
        }
    }

    //- Nothing if it reflects little
    std::string inDepth(const scalar depth) const
    {
        const scalar share = reflection(depth);
        return share < toleratedReflection
            ? ""
            : message(
                "In " + text(depth, 3)
                + " m of water the waves have kd = " + text(kd(depth), 3)
                + ", and by linear theory it\n    reflects "
                + text(std::round(100 * share)) + "% of their height.");
    }

    //- Nothing if there are no periodic waves
    std::string inUnknownDepth() const
    {
        return kd(1) == 0
            ? ""
            : message(
                "By linear theory it reflects 5% of the waves' height in "
                + depthFor(0.05) + " of water,\n    and 25% in "
                + depthFor(0.25)
                + ". No entry gives waterDepth: the solver will measure it.");
    }
};

} // namespace

void checkShallowAbsorbers(const fvMesh& mesh)
{
    if (!hasFile(mesh, "constant", "waveProperties"))
    {
        return;
    }

    const dictionary file(readConstant(mesh, "waveProperties"));
    for (const polyPatch& patch : patchesOf(mesh))
    {
        const entry* e = findEntry(file, patch.name());
        if (patch.coupled() || !e || !assumesShallowWater(*e))
        {
            continue;
        }

        // An entry may outlive its condition
        const auto* U =
            findObject<volVectorField>(mesh, velocityName(e->dict()));
        const auto* alpha =
            findObject<volScalarField>(mesh, phaseFractionName(e->dict()));
        if (!U || !alpha
            || U->boundaryField()[patch.index()].type() != "waveVelocity"
            || isHidden(mesh, patch))
        {
            continue;
        }

        const scalar given = typedDepth(*e);
        const std::string message =
            shallowAbsorber(mesh, file, *e, patch.name())
                .inDepth(
                    given > 0
                        ? given
                        : wetDepth(*alpha, patch, readGravity(mesh.time()).up));
        if (!message.empty())
        {
            keywords(e->dict()).warn(message);
        }
    }
}

std::string noteOnShallowAbsorbers(
    const Time& runTime, const dictionary& patchTypes)
{
    if (!hasFile(runTime, "constant", "waveProperties"))
    {
        return {};
    }

    const dictionary file(readConstant(runTime, "waveProperties"));
    std::string notes;
    for (const entry& e : file)
    {
        bool used = patchTypes.empty();
        for (const entry& patch : patchTypes)
        {
            used = used || findEntry(file, patch.keyword()) == &e;
        }

        // Only the mesh could say that a beach is not before the outlet
        if (!used || !assumesShallowWater(e)
            || (waveModelOf(e) == stockOutlet && zoneCover(runTime).hasBeach()))
        {
            continue;
        }

        scalar depth = typedDepth(e);
        for (const entry& other : file)
        {
            depth = depth > 0 ? depth : typedDepth(other);
        }

        const shallowAbsorber absorber(runTime, file, e, typed(e.keyword()));
        const std::string note =
            depth > 0 ? absorber.inDepth(depth) : absorber.inUnknownDepth();
        notes += note.empty() ? "" : note + '\n';
    }
    return notes;
}

} // namespace solitary
} // namespace Foam
