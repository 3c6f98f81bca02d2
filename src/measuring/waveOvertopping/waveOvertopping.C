// SPDX-License-Identifier: GPL-3.0-or-later

#include "waveOvertopping.H"
#include "addToRunTimeSelectionTable.H"
#include "surfaceFields.H"
#include "syncTools.H"
#include "tank/input/keywords.H"
#include "tank/input/phases.H"

namespace Foam
{
namespace functionObjects
{

defineTypeNameAndDebug(waveOvertopping, 0);
addToRunTimeSelectionTable(functionObject, waveOvertopping, dictionary);

namespace
{

//- A cell with less water is dry
constexpr scalar trace = 1e-8;

//- Stored times cannot give a table, and must not hide that of the run
dictionary withoutFileAfterRun(dictionary dict)
{
    if (functionObject::postProcess)
    {
        dict.set("writeToFile", word("no"));
    }
    return dict;
}

scalar onFace(
    const polyMesh& mesh, const surfaceScalarField& field, const label facei)
{
    if (mesh.isInternalFace(facei))
    {
        return field[facei];
    }
    const polyBoundaryMesh& patches = solitary::patchesOf(mesh);
    const label patchi = patches.whichPatch(facei);
    return field.boundaryField()[patchi][facei - patches[patchi].start()];
}

} // namespace

waveOvertopping::waveOvertopping(
    const word& name, const Time& runTime, const dictionary& dict)
    : tankMonitor(name, runTime, withoutFileAfterRun(dict), "overtopping")
{
    if (postProcess)
    {
        solitary::keywords(dict).warn(
            "Overtopping is the sum of the flux in every step, which stored "
            "times do not have. "
            + name + " writes nothing: run the solver with it.");
        return;
    }

    const auto field = [&](const char* side)
    {
        return std::make_unique<volScalarField>(
            IOobject(name + side, solitary::timeName(time_), mesh_),
            mesh_,
            dimensionedScalar("none", dimless, 0));
    };
    seaward_ = field("Seaward");
    landward_ = field("Landward");

    tankMonitor::read(dict);
    writeColumns(
        {"discharge",
         "volume",
         "dischargePerMetre",
         "volumePerMetre",
         "depth",
         "speed"});
}

void waveOvertopping::configure()
{
    if (postProcess)
    {
        return;
    }

    const solitary::keywords keys(dict());
    keys.checkSpelling(
        {"point",
         "direction",
         "width",
         "alpha",
         "U",
         "type",
         "libs",
         "region",
         "enabled",
         "log",
         "timeStart",
         "timeEnd",
         "startTime",
         "endTime",
         "writeControl",
         "writeInterval",
         "executeControl",
         "executeInterval",
         "writeToFile",
         "writePrecision"});

    const vector up = solitary::readGravity(time_).up;
    const point p = keys.triple("point", "a point on the crown in m");
    const vector typed = keys.triple("direction", "the landward direction");
    const vector across = solitary::horizontal(typed, up);
    if (mag(across) <= 1e-6 * mag(typed))
    {
        keys.fail("direction", "It must point landward, across the crown.");
    }

    const scalar width = keys.number("width", "a length in m", GREAT);
    if (width <= 0)
    {
        keys.fail("width", "It must be above 0 m.");
    }

    const char* everyStep =
        "The volume needs every step. Remove it, and thin the table out with "
        "writeControl and writeInterval.";
    if (dict().lookupOrDefault<word>("executeControl", "timeStep")
        != "timeStep")
    {
        keys.fail("executeControl", everyStep);
    }
    if (keys.number("executeInterval", "1", 1) > 1)
    {
        keys.fail("executeInterval", everyStep);
    }

    fluids_ = solitary::readDensities(mesh_, dict());

    const vector d = across / mag(across);
    crown_ = scalarList{p.x(), p.y(), p.z(), d.x(), d.y(), d.z(), width};
    frame_ = std::make_unique<solitary::tankFrame>(p, p & up, d, up);
    takeMeshChange();
    cutSection();
    if (section_->length() <= 0)
    {
        keys.fail(
            "point",
            "Above it, the plane has no cells on both sides. Put it on the "
            "crown, inside the mesh, and check direction.");
    }

    // Another crown begins a new count
    const scalarList before = recall();
    const bool resumes = before.size() == crown_.size() + 2
        && max(mag(scalarField(scalarList::subList(before, crown_.size(), 2))
                   - scalarField(crown_))
               / (1 + mag(scalarField(crown_)))())
            < 1e-9;
    volume_ = resumes ? before[1] : 0;

    const std::string line = "Crown: " + solitary::text(section_->length())
        + " m long, at " + place(p);
    Info << type() << ' ' << name() << ": " << line.c_str() << endl;
    writeComment(line);

    countedStep_ = time_.timeIndex();
    noteSides(solitary::phaseFraction(mesh_, dict())());
}

void waveOvertopping::cutSection()
{
    section_ =
        std::make_unique<solitary::crownSection>(mesh_, *frame_, crown_.last());
}

void waveOvertopping::noteSides(const scalarField& alpha)
{
    scalarField& seaward = seaward_->primitiveFieldRef();
    scalarField& landward = landward_->primitiveFieldRef();
    forAll(alpha, celli)
    {
        landward[celli] = section_->landward()[celli] ? alpha[celli] : 0;
        seaward[celli] = alpha[celli] - landward[celli];
    }
}

scalar waveOvertopping::passed(const scalarField& alpha) const
{
    // Of the solver's fluxes only that of mass is a mean over the sub-cycles.
    // The fluids were carried by the volume flux of the step's start.
    const word massName("rhoPhi");
    const auto& mass =
        solitary::solverField<surfaceScalarField>(mesh_, dict(), massName);
    const auto& phi = mesh_.lookupObject<surfaceScalarField>("phi");
    const surfaceScalarField& volume = phi.nOldTimes() ? phi.oldTime() : phi;

    // Outer correctors change that a little, which must not turn air to water
    const scalarField water(
        alpha + seaward_->primitiveField() + landward_->primitiveField());
    scalarList beyond;
    syncTools::swapBoundaryCellList(mesh_, water, beyond);

    scalar sum = 0;
    for (const solitary::crownSection::crossing& c : section_->crossings())
    {
        const scalar other = mesh_.isInternalFace(c.face)
            ? water[mesh_.faceNeighbour()[c.face]]
            : beyond[c.face - mesh_.nInternalFaces()];

        if (max(water[mesh_.faceOwner()[c.face]], other) > trace)
        {
            sum += c.weight
                * (onFace(mesh_, mass, c.face)
                   - fluids_.air * onFace(mesh_, volume, c.face));
        }
    }
    return sum / fluids_.jump() * time_.deltaTValue();
}

scalar waveOvertopping::changedSides() const
{
    const scalarField& volumes = mesh_.moving() ? mesh_.V0() : mesh_.V();

    scalar sum = 0;
    for (const solitary::crownSection::neighbour& n : section_->neighbours())
    {
        sum += n.weight * volumes[n.cell]
            * (section_->landward()[n.cell] ? (*seaward_)[n.cell]
                                            : -(*landward_)[n.cell]);
    }
    return sum;
}

bool waveOvertopping::execute()
{
    if (postProcess || countedStep_ == time_.timeIndex())
    {
        return true;
    }
    countedStep_ = time_.timeIndex();

    scalar gain = 0;
    if (takeMeshChange() != meshChange::none)
    {
        cutSection();
        gain = changedSides();
    }

    const tmp<volScalarField> alpha = solitary::phaseFraction(mesh_, dict());
    gain = returnReduce(gain + passed(alpha()), sumOp<scalar>());
    noteSides(alpha());

    discharge_ = gain / time_.deltaTValue();
    volume_ += gain;

    scalarList state{time_.value(), volume_};
    state.append(crown_);
    remember(state);
    return true;
}

bool waveOvertopping::write()
{
    if (postProcess)
    {
        return true;
    }
    execute();

    const tmp<volScalarField> alpha = solitary::phaseFraction(mesh_, dict());
    const tmp<volVectorField> U = solitary::velocityField(mesh_, dict());
    scalar area = 0;
    scalar flow = 0;
    for (const solitary::crownSection::neighbour& n : section_->neighbours())
    {
        const scalar wet =
            alpha()[n.cell] > trace ? alpha()[n.cell] * n.area : 0;
        area += wet;
        flow += wet * frame_->localVector(U()[n.cell]).x();
    }
    reduce(area, sumOp<scalar>());
    reduce(flow, sumOp<scalar>());

    const scalar length = max(section_->length(), ROOTVSMALL);
    writeRow(scalarList{
        discharge_,
        volume_,
        discharge_ / length,
        volume_ / length,
        max(area, 0.0) / length,
        area > 0 ? flow / area : 0});
    return true;
}

} // namespace functionObjects
} // namespace Foam
