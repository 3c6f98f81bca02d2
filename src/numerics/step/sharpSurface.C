// SPDX-License-Identifier: GPL-3.0-or-later

#include "sharpSurface.H"
#include "fvmDdt.H"
#include "fvmDiv.H"
#include "numerics/gravity/twoFluids.H"
#include "numerics/solverFaults/heldGradient.H"
#include "numerics/solverFaults/solverFaults.H"
#include "obliqueInertia.H"
#include "solitaryPressure.H"
#include "stepSchemes.H"
#include "stepSettings.H"

#include <algorithm>
#include <utility>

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

sharpSurface::sharpSurface(const fvMesh& mesh, const dictionary& dict)
    : surfaceOption(mesh, dict),
      storedDictionary(mesh, "sharpSurface", IOobject::AUTO_WRITE)
{
    if (!functionObject::postProcess)
    {
        const std::string barrier = stepBarrier(mesh, patchTypesOf(mesh));
        if (!barrier.empty())
        {
            refuse(barrier, ": solitaryNumerics sets that up.");
        }
        settleControls(mesh, dict);
        checkTurbulence(mesh, dict);

        holdsGradient_ = transposesWrongly(mesh);
        if (holdsGradient_)
        {
            Info << "This solver transposes a temporary field wrongly, so "
                    "sharpSurface holds grad(U) to keep the stress right."
                 << endl;
            holdGradient(mesh);
        }

        // Before the first step's conditions change its patches
        solverField<volVectorField>(velocityName(dict)).oldTime();
    }

    const Time& runTime = mesh.time();
    if (hasFile(mesh, timeName(runTime), "phi"))
    {
        lastLead_ = keywords(*this).number("lead", "a time in s", 0);
    }
    else if (runTime.timeIndex() == runTime.startTimeIndex())
    {
        stepWithoutFlux_ = runTime.timeIndex() + 1;
    }
}

sharpSurface* sharpSurface::find(const fvMesh& mesh)
{
    return const_cast<sharpSurface*>(dynamic_cast<const sharpSurface*>(
        findObject<regIOobject>(mesh, "sharpSurface")));
}

scalar sharpSurface::lead(const fvMesh& mesh)
{
    const sharpSurface* option = find(mesh);
    if (!option)
    {
        return 0;
    }

    const bool unbegun = option->step_ && !option->stepping();
    return leapfrog::nextLead(
        unbegun ? option->step_->lead() : option->lastLead_,
        mesh.time().deltaTValue());
}

void sharpSurface::refuse(const std::string& what, const char* how) const
{
    keywords(dict()).fail(
        "type",
        "It does not work with " + what + ". Use sharpGravity, which does"
            + how);
}

void sharpSurface::checkFluids(const volScalarField& rho) const
{
    // Those solvers weight the terms that this option cancels
    if (gMin(porosity(mesh_)) < 1)
    {
        refuse("the porous media of olaFlow or interIsoFoam");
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
        settleControls(mesh_, dict());
        timeIndex_ = runTime.timeIndex();
        lastLead_ = first ? lastLead_ : step_->lead();
        lastSlip_ = first ? vectorField() : step_->slip();
        std::swap(before_, after_);
    }
    nFaces_ = mesh_.nFaces();
    forces_.reset();
    step_.reset();

    const bool newMesh = follow(rho, remeshed);
    if (first)
    {
        checkFluids(rho);
    }
    if (newMesh || first)
    {
        const flatWater water = levels().flatten(alpha().oldTime());
        before_ = std::make_unique<fluidMass>(levels());
        before_->fill(water, fluids());
        after_ = std::make_unique<fluidMass>(*before_);
        if (newStep || remeshed)
        {
            lastLevel_ = water.level;
        }
    }
    if (newStep || remeshed)
    {
        // A zone has changed it, and p_rgh to match
        lastAlpha_ = alpha().oldTime().primitiveField();
    }
    if (first || remeshed)
    {
        lastSlip_.clear();
        fluxVelocity_.clear();
        kick_ = scalarField(levels().links().size(), Zero);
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

    // Under -postProcess there is no step
    if (after_)
    {
        after_->fill(water, fluids());
        guessPressure(water.level);
    }
}

void sharpSurface::guessPressure(const scalarField& level)
{
    const scalarField& wet = alpha();

    // Other solvers might take so good a guess for the answer
    if (solitaryPressure::isChosen(solutionDict(mesh_)))
    {
        const scalar weight = g() * fluids().jump();
        scalarField& p_rgh =
            solverField<volScalarField>("p_rgh").primitiveFieldRef();
        forAll(p_rgh, celli)
        {
            p_rgh[celli] += weight
                * (wet[celli] * (level[celli] - datum())
                   - lastAlpha_[celli] * (lastLevel_[celli] - datum()));
        }
    }
    lastAlpha_ = wet;
    lastLevel_ = level;
}

motion sharpSurface::solverMotion(const volVectorField& U) const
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

    const vectorField lastU(links.withGhosts(U.oldTime().primitiveField()));

    // The solver has then made phi from U, by a projection in which the air
    // weighs as much as the water. The step's own projection does better.
    if (timeIndex_ == stepWithoutFlux_)
    {
        const tensorField gradU(before_->gradient(lastU, flux));
        for (label i = 0; i < links.nLinks(); ++i)
        {
            flux[i] = before_->flux(i, lastU, gradU);
        }
    }

    // The flux is the state, so it must learn what limitVelocity, say, did to U
    const vectorField correction(links.withGhosts(loop_.correction(U)));
    if (std::any_of(
            correction.begin(),
            correction.end(),
            [](const vector& change) { return magSqr(change) > 0; }))
    {
        for (label i = 0; i < links.nLinks(); ++i)
        {
            flux[i] += before_->flux(i, correction);
        }
    }

    return {
        *before_,
        *after_,
        std::move(flux),
        links.listed(solverField<surfaceScalarField>("rhoPhi")),
        inflow,
        lastU,
        mesh_.moving() ? after_->mean(links.listed(mesh_.phi()))
                       : vectorField(links.nCells(), Zero),
        mesh_.time().deltaTValue(),
        lastLead_,
        g()};
}

void sharpSurface::addSources(fvMatrix<vector>& sources)
{
    // fvSchemes may have been read again
    if (holdsGradient_)
    {
        holdGradient(mesh_);
    }

    // This cancels the solver's convection. Its inertia stays for now, so that
    // relaxing the equation by 1 finds it diagonally dominant.
    sources +=
        fvm::div(solverField<surfaceScalarField>("rhoPhi"), sources.psi());
}

void sharpSurface::constrain(fvMatrix<vector>& eqn, const bool remeshed)
{
    const volVectorField& U = eqn.psi();
    const auto& rho = solverField<volScalarField>("rho");

    beginStep(rho, remeshed);
    placeGravity(rho);
    step_ = std::make_unique<leapfrog>(solverMotion(U), lastSlip_);
    set("lead", step_->lead());

    eqn -= fvm::ddt(rho, U);
    stepForces::addInertia(*step_, eqn);
    equation_ = &eqn;
    loop_.begin(levels().links(), U, solverField<surfaceScalarField>("phi"));
}

void sharpSurface::interpolate(surfaceScalarField& rAUf)
{
    if (equation_)
    {
        forces_ = std::make_unique<stepForces>(
            *step_,
            *std::exchange(equation_, nullptr),
            solverField<volScalarField>("p_rgh"));
        rate_ = forces_->rates();
    }

    const faceLinks& links = levels().links();
    const fluidMass& mass = step_->mass();

    scalarField values(links.listed(mesh_.nonOrthDeltaCoeffs()));
    conductance_.setSize(links.size());
    forAll(links, i)
    {
        const scalar A = mass.faceMass(i) * mass.atFace(i, rate_);
        values[i] = 1 / (A * values[i]);
        conductance_[i] = links[i].area / A;
    }
    links.assign(rAUf, values);
}

scalarField sharpSurface::crossForce(const scalarField& change) const
{
    const sideFluxes& wanted = step_->faces().declined;
    return step_->mass().crossMomentum(
        change - wanted.own, change - wanted.nei, rate_);
}

void sharpSurface::flux(const volVectorField& HbyA, surfaceScalarField& phiHbyA)
{
    const faceLinks& links = levels().links();

    crossForce_ = links.anyOblique() ? crossForce(step_->kickTime() * kick_)
                                     : scalarField(links.size(), Zero);

    unkicked_.setSize(links.size());
    scalarField values(links.size());
    forAll(links, i)
    {
        unkicked_[i] = forces_->flux(i);
        values[i] = unkicked_[i]
            + conductance_[i] * (missedPressure_[i] - crossForce_[i]);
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

bool sharpSurface::shareInertia(scalarField& phi)
{
    const faceLinks& links = levels().links();
    const scalarField change(phi - unkicked_);

    const bool converged =
        obliqueInertia(
            links, conductance_, solverField<volScalarField>("p_rgh"))
            .solve(
                step_->mass(),
                rate_,
                scalarField(crossForce_ - crossForce(change)),
                change,
                phi);

    links.assign(solverField<surfaceScalarField>("phi"), phi);
    crossForce_ = crossForce(phi - unkicked_);
    return converged;
}

void sharpSurface::pressOnWalls(const volVectorField& U) const
{
    const faceLinks& links = levels().links();

    // The solver has just evaluated these, and does not use their values
    for (fvPatchScalarField& patch :
         solverField<volScalarField>("p_rgh").boundaryFieldRef())
    {
        const label patchi = patch.patch().index();
        if (setsFlux(U.boundaryField()[patchi]) && !patch.fixesValue())
        {
            forAll(patch, j)
            {
                const label i = links.start(patchi) + j;
                patch[j] -= crossForce_[i]
                    + step_->mass().own(i).mass * kick_[i] / links[i].area;
            }
        }
    }
}

void sharpSurface::correct(volVectorField& U, const bool lastOuterCorrector)
{
    if (equation_)
    {
        loop_.undoPredictor(U);
        return;
    }
    if (!stepping())
    {
        return;
    }

    const faceLinks& links = levels().links();
    scalarField phi(links.listed(solverField<surfaceScalarField>("phi")));

    const bool converged = !links.anyOblique() || shareInertia(phi);
    kick_ = (phi - unkicked_) / step_->kickTime();
    pressOnWalls(U);

    // A guess that was not mended could feed on itself
    if (!converged)
    {
        kick_ = 0;
    }

    if (!lastOuterCorrector)
    {
        loop_.rewind(
            links,
            solverPhaseFraction(mesh_, dict()),
            U,
            solverField<surfaceScalarField>("phi"));
        return;
    }

    fluxVelocity_ = step_->mass().mean(phi);
    fluxLead_ = step_->lead();

    U.primitiveFieldRef() =
        step_->velocity(phi, fluxVelocity_, forces_->softness());
    U.correctBoundaryConditions();
    loop_.end(U);

    if (mesh_.moving())
    {
        phi -= links.listed(mesh_.phi());
    }
    const std::string lost =
        watch_.check(step_->mass(), phi, U, -g() * levels().up());
    if (!lost.empty())
    {
        giveUp(lost);
    }
}

void sharpSurface::giveUp(const std::string& why) const
{
    formPressure();

    // Time::writeNow() would let purgeWrite delete the last sound fields
    mesh_.time().writeTimeDict();
    bool written = mesh_.write();

    // The first rank to stop kills the others, so it waits for their files
    fileHandler().flush();
    reduce(written, andOp<bool>());

    FatalErrorInFunction << "The run is lost. " << why.c_str() << nl
                         << "The fields are written to the time "
                         << timeName(mesh_.time())
                         << ", for you to look at. Delete it before a restart."
                         << nl << exit(FatalError);
}

} // namespace solitary
} // namespace Foam
