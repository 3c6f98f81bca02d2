// SPDX-License-Identifier: GPL-3.0-or-later

#include "physicsNotes.H"
#include "numerics/step/waveTurbulence.H"
#include "suitability.H"
#include "tank/input/keywords.H"
#include "tank/input/phases.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- Densities over the water's: that of light air, that of real air, and the
//  most that is still taken for a gas
constexpr scalar lightRatio = 1e-5;
constexpr scalar realRatio = 1e-3;
constexpr scalar greatestGasRatio = 1e-2;

//- The shares of their heights that real air takes from the two waves of
//  noteOnAir(), from the runs of docs/numerics.md
constexpr scalar trainLoss = 0.007;
constexpr scalar solitaryLoss = 0.011;

//- Zero unless water lies under a gas
scalar gasRatio(const casePhases& phases)
{
    const scalar ratio = phases.areTwo() ? phases.rho[1] / phases.rho[0] : 0;
    return ratio <= greatestGasRatio ? ratio : 0;
}

} // namespace

caseChanges lightAir(const Time& runTime, const caseNumerics& found)
{
    const casePhases phases(runTime);
    if (!found.barrier.empty())
    {
        decline(
            "-lightAir needs sharpSurface, which does not work with "
            + found.barrier + '.');
    }
    if (gasRatio(phases) == 0)
    {
        decline("-lightAir needs a density for each phase, and the second must "
                "be a gas.");
    }
    if (gasRatio(phases) < 1.001 * lightRatio)
    {
        return {};
    }

    const word& air = phases.names[1];
    const std::string rho = text(lightRatio * phases.rho[0]);
    if (phases.file.isDict(air))
    {
        return {{fileName("constant") / phasesFile, {air, "rho"}, rho}};
    }
    return {{"constant/physicalProperties." + air, {"rho"}, rho}};
}

std::string noteOnAir(const Time& runTime, const caseNumerics& found)
{
    const casePhases phases(runTime);
    const scalar share = gasRatio(phases) / realRatio;
    if (!found.barrier.empty() || share < 0.1)
    {
        return {};
    }

    const auto loss = [&](const scalar real)
    { return text(100 * share * real, 2) + '%'; };
    return "Air of " + text(phases.rho[1])
        + " kg/m^3 drags on waves, on a mesh far more than in nature. It "
          "takes\n"
          "about "
        + loss(trainLoss) + " of a steep train's height in 10 wavelengths, and "
        + loss(solitaryLoss)
        + " of that of a\nsolitary wave of H/d = 0.7 in 100 depths. Lower "
          "waves lose less. Unless the\n"
          "case has wind, run this with -lightAir, which makes the air "
        + text(lightRatio * phases.rho[0]) + " kg/m^3.\n";
}

std::string noteOnTurbulence(const Time& runTime, const caseNumerics& found)
{
    const word model = turbulenceModelOf(runTime);
    const entry* ours = surfaceEntry(found.options.all);
    const stabilising state =
        stabilisingOf(model, ours ? ours->dict() : dictionary::null);

    const char* why = !found.barrier.empty() ? "sharpGravity cannot"
        : state == stabilising::unsuited     ? "sharpSurface cannot"
        : state == stabilising::turnedOff
        ? "stabiliseTurbulence is off, so sharpSurface will not"
        : nullptr;

    return model.empty() || !why ? ""
                                 : "The model " + model
            + " may damp waves that do not break, even by most of\ntheir "
              "height: "
            + why + " stabilise it.\n";
}

} // namespace solitary
} // namespace Foam
