// SPDX-License-Identifier: GPL-3.0-or-later

#include "stepWatch.H"
#include "tank/input/keywords.H"

#include <algorithm>

namespace Foam
{
namespace solitary
{
namespace
{

//- The Courant number that the step is meant for
constexpr scalar usualCourant = 0.5;

//- The usual step over the one that the flow allows, when the step has
//  collapsed and when it has recovered; and the reverse, when the run is lost
constexpr scalar collapsedRatio = 50;
constexpr scalar recoveredRatio = 10;
constexpr scalar lostShare = 1e-4;

//- A speed of this many times the tank's scale is impossible
constexpr scalar impossibleSpeed = 50;

//- A cell with a neighbour of this many times its volume is a sliver
constexpr scalar sliverRatio = 20;

//- The Courant number of each cell, for a step of 1 s
scalarField courantRates(const faceLinks& links, const scalarField& flux)
{
    const fvMesh& mesh = links.mesh();
    scalarField rates(mesh.nCells(), Zero);
    const label inner = mesh.nInternalFaces();
    forAll(links, i)
    {
        rates[links[i].own] += mag(flux[i]) / 2;
        if (i < inner)
        {
            rates[links[i].nei] += mag(flux[i]) / 2;
        }
    }
    rates /= mesh.cellVolumes();
    return rates;
}

bool adjustsStep(const Time& runTime)
{
    return runTime.controlDict().lookupOrDefault("adjustTimeStep", false);
}

//- Far smaller than a neighbour, or more than 60 degrees from orthogonal
bool isPoor(const faceLinks& links, const label celli)
{
    const fvMesh& mesh = links.mesh();
    for (const label other : mesh.cellCells()[celli])
    {
        if (mesh.cellVolumes()[other] > sliverRatio * mesh.cellVolumes()[celli])
        {
            return true;
        }
    }

    const cell& faces = mesh.cells()[celli];
    return std::any_of(
        faces.begin(),
        faces.end(),
        [&](const label facei)
        {
            const vector& Sf = mesh.faceAreas()[facei];
            const vector d =
                mesh.faceCentres()[facei] - mesh.cellCentres()[celli];
            return mag(d & Sf) < 0.5 * mag(d) * mag(Sf);
        });
}

//- The cause and the remedy, from what the cell is and what it touches
std::string localCause(
    const fluidMass& mass, const volVectorField& U, const label celli)
{
    if (isPoor(mass.links(), celli))
    {
        return "that cell is a sliver, or badly skewed.\n"
               "Remedy: mend the mesh there. checkMesh lists such cells.";
    }

    // The cells of a narrow way out all have the same flux
    labelList near(U.mesh().cellCells()[celli]);
    near.append(celli);

    const auto& p_rgh = U.db().lookupObject<volScalarField>("p_rgh");
    for (const fvPatchScalarField& patch : p_rgh.boundaryField())
    {
        const labelUList& cells = patch.patch().faceCells();
        if (patch.fixesValue()
            && std::find_first_of(
                   cells.begin(), cells.end(), near.begin(), near.end())
                != cells.end())
        {
            return "the flow rushes through the open patch "
                + patch.patch().name()
                + ".\nRemedy: check its conditions, and keep it clear of the "
                  "water.";
        }
    }

    if (mass.alpha()[celli] < 0.5)
    {
        return "air, which is incompressible here, is being squeezed through "
               "a gap.\n"
               "Remedy: give the air a vent, or widen or close the gap.";
    }
    return "water is being forced through a gap, or driven by a source or a "
           "boundary.\n"
           "Remedy: widen or close the gap, and check the options and "
           "conditions that act there.";
}

} // namespace

void stepWatch::measureTank(
    const faceLinks& links, const volVectorField& U, const vector& g)
{
    const fvMesh& mesh = links.mesh();
    const scalar celerity = sqrt(mesh.bounds().span() & cmptMag(g));
    const scalarField sizes(tr(links.cellSizes()));

    speedScale_ = max(celerity, gMax(mag(U.oldTime().primitiveField())));
    greatestViscosity_ = celerity * mesh.bounds().mag();
    waveStep_ = gAverage(scalarField::subField(sizes, mesh.nCells()))
        / (mesh.nSolutionD() * celerity);
}

bool stepWatch::turbulenceHasRunAway(const fvMesh& mesh) const
{
    const auto* nut = findObject<volScalarField>(mesh, "nut");
    return nut && gMax(nut->primitiveField()) > greatestViscosity_;
}

std::string stepWatch::diagnosis(
    const fluidMass& mass,
    const volVectorField& U,
    const scalarField& measure) const
{
    const fvMesh& mesh = U.mesh();
    const bool tooLong = outrun_
        || (adjustsStep(mesh.time())
            && mesh.time().controlDict().lookupOrDefault<scalar>("maxCo", 1)
                > 1);

    const bool turbulent = turbulenceHasRunAway(mesh);

    const scalar worst = gMax(measure);
    const label celli = findMax(measure);

    string found;
    if (celli >= 0 && measure[celli] == worst)
    {
        const point& place = mesh.cellCentres()[celli];
        found = "\nPlace: the cell at (" + text(place.x(), 4) + ' '
            + text(place.y(), 4) + ' ' + text(place.z(), 4) + "), which is "
            + text(100 * mass.alpha()[celli], 3) + "% water and moves at "
            + text(mag(U[celli]), 3) + " m/s.\nLikely cause: "
            + (tooLong         ? "the step is too long for the flow.\n"
                                 "Remedy: in controlDict, set 'adjustTimeStep yes; "
                                 "maxCo 0.5; maxAlphaCo 0.5;'."
                   : turbulent ? "the turbulence model has run away.\n"
                                 "Remedy: give its fields upwind schemes, and "
                                 "let sharpSurface stabilise it."
                               : localCause(mass, U, celli));
    }
    reduce(
        found, [](const string& a, const string& b) { return a > b ? a : b; });
    return found
        + (mesh.moving() ? "\nIf a body floats, its added mass may have made "
                           "it unstable instead: lower accelerationRelaxation."
                         : "");
}

std::string stepWatch::check(
    const fluidMass& mass,
    const scalarField& flux,
    const volVectorField& U,
    const vector& g)
{
    const Time& runTime = U.time();
    if (speedScale_ == 0)
    {
        measureTank(mass.links(), U, g);
    }

    const scalarField rates(courantRates(mass.links(), flux));
    const scalarField squares(magSqr(U.primitiveField()));

    // In one reduction: the rate, the speed, and the speed's scale
    vector most(max(rates), sqrt(max(max(squares), 0.0)), speedScale_);
    for (const fvPatchVectorField& patch : U.boundaryField())
    {
        if (patch.fixesValue() && !patch.assignable())
        {
            most[2] = max(most[2], max(mag(patch)));
        }
    }
    reduce(most, maxOp<vector>());

    speedScale_ = most[2];
    longestStep_ = max(longestStep_, runTime.deltaTValue());
    const scalar usual = min(longestStep_, waveStep_);
    const scalar allowed = usualCourant / (most[0] + ROOTVSMALL);

    if (!outrun_ && runTime.deltaTValue() * most[0] > 1
        && !adjustsStep(runTime))
    {
        outrun_ = true;
        WarningInFunction
            << "The Courant number has passed 1, so the results may be wrong."
            << diagnosis(mass, U, rates).c_str() << nl << endl;
    }

    // Such a viscosity may slow the flow, and then nothing else would tell
    if (!ranAway_ && turbulenceHasRunAway(U.mesh()))
    {
        ranAway_ = true;
        WarningInFunction
            << "The eddy viscosity has passed "
            << text(greatestViscosity_, 3).c_str()
            << " m^2/s, which no eddy in this tank can give. Do "
               "not use the loads from "
            << text(runTime.value()).c_str() << " s on."
            << diagnosis(mass, U, U.db().lookupObject<volScalarField>("nut"))
                   .c_str()
            << nl << endl;
    }

    if (most[1] > impossibleSpeed * speedScale_)
    {
        return "A speed is impossible in this tank, whose scale is "
            + text(speedScale_, 3) + " m/s." + diagnosis(mass, U, squares);
    }

    const auto collapse = [&]
    {
        return "The time step has collapsed: at " + text(runTime.value())
            + " s the flow allows " + text(allowed, 3) + " s, and "
            + text(usual, 3) + " s is usual." + diagnosis(mass, U, rates);
    };

    if (allowed < lostShare * usual)
    {
        return collapse();
    }

    if (!collapsed_ && allowed < usual / collapsedRatio)
    {
        collapsed_ = true;
        collapseTime_ = runTime.value();
        shortestStep_ = allowed;
        WarningInFunction << collapse().c_str() << nl << endl;
    }
    else if (collapsed_ && allowed > usual / recoveredRatio)
    {
        collapsed_ = false;
        WarningInFunction << "The time step has recovered, from "
                          << text(shortestStep_, 3).c_str()
                          << " s at the least. Check the loads from "
                          << text(collapseTime_).c_str() << " to "
                          << text(runTime.value()).c_str()
                          << " s before you use them." << nl << endl;
    }
    shortestStep_ = min(shortestStep_, allowed);
    return {};
}

} // namespace solitary
} // namespace Foam
