// SPDX-License-Identifier: GPL-3.0-or-later

#include "sharpSurface.H"
#include "fvmDdt.H"
#include "fvmDiv.H"
#include "numerics/gravity/twoFluids.H"
#include "obliqueFaces.H"
#include "stepSchemes.H"
#include "tank/geometry/pairedPatch.H"

namespace Foam
{
namespace solitary
{

namespace
{

//- The velocity's condition sets the flux, and the pressure does not
bool setsFlux(const fvPatchVectorField& U)
{
    const word& shape = U.patch().type();
    return !U.coupled()
        && (!U.assignable() || shape == "symmetry" || shape == "symmetryPlane"
            || shape == "wedge" || shape == "empty");
}

} // namespace

sharpSurface::storedLead::storedLead(sharpSurface& option)
    : storedDictionary(option.mesh_, "sharpSurface", IOobject::AUTO_WRITE),
      owner(option)
{
}

sharpSurface::sharpSurface(const fvMesh& mesh, const dictionary& dict)
    : surfaceOption(mesh, dict),
      stored_(*this)
{
    const Time& runTime = mesh.time();
    if (hasFile(mesh, timeName(runTime), "phi"))
    {
        lastLead_ = keywords(stored_).number("lead", "a time in s", 0);
    }
    else if (runTime.timeIndex() == runTime.startTimeIndex())
    {
        stepWithoutFlux_ = runTime.timeIndex() + 1;
    }
}

sharpSurface* sharpSurface::find(const fvMesh& mesh)
{
    const auto* stored = dynamic_cast<const storedLead*>(
        findObject<regIOobject>(mesh, "sharpSurface"));
    return stored ? &stored->owner : nullptr;
}

void sharpSurface::checkCase(const volScalarField& rho) const
{
    const auto refuse = [this](const std::string& what)
    {
        keywords(dict()).fail(
            "type",
            "It does not work with " + what
                + ". Use sharpGravity, which does.");
    };

    for (const polyPatch& patch : patchesOf(mesh_))
    {
        if (patch.type() == "overset" || patch.type().find("nonConformal") == 0
            || (patch.coupled() && !isPaired(patch)))
        {
            refuse("patch " + patch.name() + ", of type " + patch.type());
        }
    }

    const auto* frames = findObject<IOdictionary>(mesh_, "MRFProperties");
    if (frames && !frames->empty())
    {
        refuse("MRF zones");
    }

    // olaFlow weights the terms that this option cancels
    if (gMin(porosity(mesh_)) < 1)
    {
        refuse("olaFlow's porous media");
    }

    if (!areFixed(fluids(), alpha(), rho))
    {
        refuse("anything but two fluids of fixed density");
    }
}

void sharpSurface::beginStep(const volScalarField& rho, const bool remeshed)
{
    const Time& runTime = mesh_.time();
    const bool newStep = timeIndex_ != runTime.timeIndex();
    const bool first = !step_;

    if (newStep)
    {
        checkStepSchemes(mesh_);
        timeIndex_ = runTime.timeIndex();
        lastLead_ = first ? lastLead_ : step_->lead();
        lastSlip_ = first ? vectorField() : step_->slip();
        before_ = std::move(after_);
    }
    step_.reset();

    const bool newMesh = follow(rho, remeshed);
    if (first)
    {
        checkCase(rho);
    }
    if (newMesh || first)
    {
        oblique_ = hasObliqueFaces(levels().links());
        before_ = std::make_unique<fluidMass>(
            levels(), levels().flatten(alpha().oldTime()), fluids());
    }
    if (first || remeshed)
    {
        lastSlip_.clear();
        acceleration_ = vectorField(levels().links().nCells(), Zero);
    }
}

void sharpSurface::placeGravity(const volScalarField& rho)
{
    const flatWater water = levels().flatten(alpha());

    scalarField faceLevel(levels().links().size());
    for (label i = 0; i < levels().links().nLinks(); ++i)
    {
        faceLevel[i] = levels().faceLevel(i, water.level, 0.5);
    }
    missedPressure_ =
        g() * fluids().jump() * levels().missedHead(water, faceLevel);
    setLevels(rho, faceLevel, water.level);

    const auto& gh = solverField<volScalarField>("gh").boundaryField();
    restingGh_.setSize(gh.size());
    forAll(gh, patchi)
    {
        restingGh_[patchi] = gh[patchi];
    }

    after_ = std::make_unique<fluidMass>(levels(), water, fluids());
}

leapfrog::motion sharpSurface::motion(const volVectorField& U) const
{
    const faceLinks& links = levels().links();

    vectorField inflow(links.size() - links.nLinks());
    for (const fvPatchVectorField& patch : U.oldTime().boundaryField())
    {
        if (!patch.coupled())
        {
            std::copy(
                patch.begin(),
                patch.end(),
                inflow.begin() + links.start(patch.patch().index())
                    - links.nLinks());
        }
    }

    // On a mesh that changes, phi is relative, and Uf keeps the absolute flux
    const auto* Uf = findObject<surfaceVectorField>(mesh_, "Uf");

    scalarField flux(
        Uf ? links.listed(mesh_.Sf() & Uf->oldTime())
           : links.listed(solverField<surfaceScalarField>("phi").oldTime()));

    // The solver has then made phi from U, by a projection in which the air
    // weighs as much as the water. The step's own projection does better.
    if (timeIndex_ == stepWithoutFlux_)
    {
        const vectorField start(links.withGhosts(U.oldTime().primitiveField()));
        const tensorField gradU(before_->gradient(start, flux));
        for (label i = 0; i < links.nLinks(); ++i)
        {
            flux[i] = before_->flux(i, start, gradU);
        }
    }

    return {
        *before_,
        *after_,
        flux,
        links.listed(solverField<surfaceScalarField>("rhoPhi")),
        inflow,
        mesh_.moving() ? after_->mean(links.listed(mesh_.phi()))
                       : vectorField(links.nCells(), Zero),
        mesh_.time().deltaTValue(),
        lastLead_};
}

void sharpSurface::addForces(
    const volScalarField& rho, fvMatrix<vector>& eqn, const bool remeshed)
{
    const volVectorField& U = eqn.psi();

    beginStep(rho, remeshed);
    placeGravity(rho);
    step_ = std::make_unique<leapfrog>(levels().links(), motion(U), lastSlip_);
    stored_.set("lead", step_->lead());

    // This is the right-hand side: cancel the solver's terms, and put in ours
    eqn += fvm::ddt(rho, U);
    eqn += fvm::div(solverField<surfaceScalarField>("rhoPhi"), U);

    const scalarField inertia(
        scalarField::subField(after_->density(), mesh_.nCells())
        * mesh_.cellVolumes() / step_->kickTime());
    eqn.diag() -= inertia;
    eqn.source() -=
        inertia * vectorField::subField(step_->drifted(), mesh_.nCells());
}

void sharpSurface::interpolate(
    const volScalarField& rAU, surfaceScalarField& rAUf)
{
    const faceLinks& links = levels().links();
    const fluidMass& mass = step_->mass();

    // A for each unit of mass [1/s]
    const scalarField rate(
        1 / (links.withGhosts(rAU.primitiveField()) * mass.density()));

    scalarField values(links.listed(mesh_.nonOrthDeltaCoeffs()));
    undragged_.setSize(links.size());
    forAll(links, i)
    {
        const faceLinks::link& f = links[i];
        const scalar A = mass.own(i).mass * rate[f.own.cell]
            + (f.nei.cell < 0 ? 0 : mass.nei(i).mass * rate[f.nei.cell]);

        values[i] = 1 / (A * values[i]);
        undragged_[i] = mass.faceMass(i) / (A * step_->kickTime());
    }
    links.assign(rAUf, values);
}

void sharpSurface::flux(const volVectorField& HbyA, surfaceScalarField& phiHbyA)
{
    const faceLinks& links = levels().links();
    const vectorField U(links.withGhosts(HbyA.primitiveField()));

    unkicked_.setSize(links.size());
    scalarField values(links.size());
    forAll(links, i)
    {
        const faceLinks::link& f = links[i];
        unkicked_[i] = step_->unkicked(i, U, undragged_[i]);
        const scalar pushed = missedPressure_[i] / step_->mass().faceMass(i)
            + (oblique_ ? obliquePart(links, step_->mass(), i, acceleration_)
                        : 0);
        values[i] =
            unkicked_[i] + undragged_[i] * step_->kickTime() * f.area * pushed;
    }
    links.assign(phiHbyA, values);

    for (const fvPatchVectorField& patch :
         solverField<volVectorField>(velocityName(dict())).boundaryField())
    {
        const label patchi = patch.patch().index();
        if (setsFlux(patch))
        {
            phiHbyA.boundaryFieldRef()[patchi]
                == (HbyA.boundaryField()[patchi] & patch.patch().Sf());
        }
    }
}

void sharpSurface::pressOnWalls(
    const volVectorField& U, const scalarField& kick) const
{
    const faceLinks& links = levels().links();
    const auto& rho = solverField<volScalarField>("rho").boundaryField();
    auto& gh = solverField<volScalarField>("gh").boundaryFieldRef();

    forAll(gh, patchi)
    {
        if (setsFlux(U.boundaryField()[patchi]))
        {
            forAll(gh[patchi], j)
            {
                const label i = links.start(patchi) + j;
                gh[patchi][j] = restingGh_[patchi][j]
                    - step_->mass().own(i).mass * kick[i]
                        / (links[i].area * rho[patchi][j]);
            }
        }
    }
}

void sharpSurface::correct(volVectorField& U)
{
    // The solver calls this after its momentum predictor too
    if (unkicked_.empty())
    {
        return;
    }

    const scalarField phi(
        levels().links().listed(solverField<surfaceScalarField>("phi")));
    const scalarField kick((phi - unkicked_) / step_->kickTime());
    unkicked_.clear();

    if (oblique_)
    {
        acceleration_ = fittedAlongLines(
            levels().links(), step_->mass(), kick, acceleration_);
    }
    pressOnWalls(U, kick);

    fluxVelocity_ = step_->mass().mean(phi);
    fluxLead_ = step_->lead();

    // With drag and the other forces, which may balance the pressure
    scalarField gain(phi.size());
    forAll(gain, i)
    {
        gain[i] = (phi[i] - step_->unkicked(i, step_->drifted(), 1))
            / step_->kickTime();
    }

    U.primitiveFieldRef() = vectorField::subField(
        step_->velocity(fluxVelocity_, step_->mass().mean(gain)),
        mesh_.nCells());
    U.correctBoundaryConditions();
}

} // namespace solitary
} // namespace Foam
