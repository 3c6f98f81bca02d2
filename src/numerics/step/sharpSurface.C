// SPDX-License-Identifier: GPL-3.0-or-later

#include "sharpSurface.H"
#include "fvmDdt.H"
#include "fvmDiv.H"
#include "negativeDensity.H"
#include "numerics/gravity/twoFluids.H"
#include "numerics/solverFaults/heldGradient.H"
#include "numerics/solverFaults/solverFaults.H"
#include "openTop.H"
#include "solitaryPressure.H"
#include "stepSchemes.H"
#include "stepSettings.H"
#include "waveTurbulence.H"

#include <algorithm>

namespace Foam
{
namespace solitary
{

sharpSurface::sharpSurface(const fvMesh& mesh, const dictionary& dict)
    : surfaceOption(mesh, dict),
      storedDictionary(mesh, "sharpSurface", IOobject::AUTO_WRITE),
      step_(0),
      steady_(mesh.time(), keywords(*this).number("heldStep", "a time in s", 0))
{
    if (!functionObject::postProcess)
    {
        const std::string barrier = stepBarrier(mesh, patchTypesOf(mesh));
        if (!barrier.empty())
        {
            refuse(barrier, ": solitaryNumerics sets that up.");
        }
        settleControls(mesh, dict);
        turbulenceModel_ = turbulenceModelOf(mesh);
        sharpSurface::followKeywords();
        reportTurbulence(mesh, dict, turbulenceModel_);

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
        step_ = timeStep(keywords(*this).number("lead", "a time in s", 0));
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

    const stepTimes& times = option->step_.times();
    return timeStep::nextLead(
        option->stepping() ? times.oldLead : times.lead,
        mesh.time().deltaTValue());
}

void sharpSurface::notePeriod(const fvMesh& mesh, const scalar period)
{
    sharpSurface* option = find(mesh);
    if (option && period > 0)
    {
        option->steady_.addTrain(period);
    }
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
    const bool first = step_.reached() == timeStep::stage::none;

    if (newStep)
    {
        checkStepSchemes(mesh_);
        settleControls(mesh_, dict());
        timeIndex_ = runTime.timeIndex();
        step_.advance();
        steady_.follow();
        if (steady_.held() > 0)
        {
            set("heldStep", steady_.held());
        }
    }
    nFaces_ = mesh_.nFaces();

    const bool newMesh = follow(rho, remeshed);
    if (first)
    {
        checkFluids(rho);
    }
    if (newMesh || first)
    {
        const flatWater water = levels().flatten(alpha().oldTime());
        step_.setMesh(levels(), water, fluids());
        if (newStep || remeshed)
        {
            guess_.level = water.level;
        }
    }
    if (newStep || remeshed)
    {
        // A zone may have changed the phase fraction, and p_rgh to match
        guess_.alpha = alpha().oldTime().primitiveField();
    }
    if (first || remeshed)
    {
        step_.forgetHistory();
    }
}

void sharpSurface::placeGravity(const volScalarField& rho)
{
    const flatWater water = levels().flatten(alpha());

    // Each of a face's two cells has half a say in its level
    scalarField faceLevel(levels().links().size());
    for (label i = 0; i < levels().links().nLinks(); ++i)
    {
        faceLevel[i] = levels().faceLevel(i, water.level, 0.5);
    }
    missedPressure_ =
        g() * fluids().jump() * levels().missedHead(water, faceLevel);
    setLevels(rho, faceLevel, water.level);

    // Under -postProcess there is no step
    if (functionObject::postProcess)
    {
        return;
    }
    step_.weighCells(water, fluids());
    cancelSuction(
        step_.after(),
        alpha(),
        solverField<volScalarField>("p_rgh"),
        solverField<surfaceScalarField>("ghf"),
        fluids().jump(),
        missedPressure_);

    // Other solvers might take so good a guess for the answer
    if (solitaryPressure::isChosen(solutionDict(mesh_)))
    {
        guess_.move(
            solverField<volScalarField>("p_rgh").primitiveFieldRef(),
            alpha(),
            water.level,
            g() * fluids().jump(),
            datum());
    }
    guess_.alpha = alpha().primitiveField();
    guess_.level = water.level;
}

stepState sharpSurface::solverState(const volVectorField& U) const
{
    const fluidMass& before = step_.before();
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

    vectorField lastU(links.withGhosts(U.oldTime().primitiveField()));

    // The solver has then made phi from U, by a projection in which the air
    // weighs as much as the water. The step's own projection does better.
    if (timeIndex_ == stepWithoutFlux_)
    {
        const tensorField gradU(before.gradient(lastU, flux));
        for (label i = 0; i < links.nLinks(); ++i)
        {
            flux[i] = before.flux(i, lastU, gradU);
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
            flux[i] += before.flux(i, correction);
        }
    }

    return {
        std::move(flux),
        links.listed(solverField<surfaceScalarField>("rhoPhi")),
        std::move(inflow),
        std::move(lastU),
        mesh_.moving() ? step_.after().mean(links.listed(mesh_.phi()))
                       : vectorField(links.nCells(), Zero),
        mesh_.time().deltaTValue(),
        g()};
}

void sharpSurface::takeEquation(fvMatrix<vector>& eqn)
{
    const volVectorField& U = eqn.psi();
    step_.addInertia(eqn);
    equation_ = &eqn;

    set("lead", step_.times().lead);
    loop_.begin(levels().links(), U, solverField<surfaceScalarField>("phi"));
}

timeStep& sharpSurface::withForces()
{
    if (step_.reached() == timeStep::stage::interpolatedToFaces)
    {
        step_.solveForces(*equation_, solverField<volScalarField>("p_rgh"));
    }
    return step_;
}

void sharpSurface::endCorrector(
    volVectorField& U, const bool lastOuterCorrector)
{
    const faceLinks& links = levels().links();
    auto& phi = solverField<surfaceScalarField>("phi");

    scalarField flux(links.listed(phi));
    step_.correctFlux(flux, solverField<volScalarField>("p_rgh"), U);
    if (!lastOuterCorrector)
    {
        loop_.rewind(links, solverPhaseFraction(mesh_, dict()), U, phi);
        return;
    }

    if (links.anyOblique())
    {
        links.assign(phi, flux);
    }
    U.primitiveFieldRef() = step_.finish(flux);
    U.correctBoundaryConditions();
    loop_.end(U);

    if (mesh_.moving())
    {
        flux -= links.listed(mesh_.phi());
    }
    const std::string lost =
        watch_.check(step_.after(), flux, U, -g() * levels().up());
    if (!lost.empty())
    {
        giveUp(lost);
    }
}

tensorField sharpSurface::firstGradient() const
{
    const hydrostaticReconstruction levels(mesh_, up());
    const faceLinks& links = levels.links();
    const auto& rho = solverField<volScalarField>("rho");

    fluidMass mass(levels);
    mass.fill(levels.flatten(alpha()), fittedDensities(alpha(), rho, dict()));
    return mass.gradient(
        links.withGhosts(
            solverField<volVectorField>(velocityName(dict())).primitiveField()),
        links.listed(solverField<surfaceScalarField>("phi")));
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
                         << (written ? "The fields are"
                                     : "Only some fields are")
                         << " written to the time " << timeName(mesh_.time())
                         << ", for you to look at. Delete it before a restart."
                         << nl << exit(FatalError);
}

// The solver's calls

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
    auto& rho = solverField<volScalarField>("rho");
    beginStep(rho, remeshed);
    eqn -= fvm::ddt(rho, eqn.psi());
    removeNegativeDensity(
        solverPhaseFraction(mesh_, dict()), rho, fluids().air, eqn);
    placeGravity(rho);
    step_.advect(solverState(eqn.psi()));
    takeEquation(eqn);
}

void sharpSurface::interpolate(surfaceScalarField& rAUf)
{
    levels().links().assign(rAUf, withForces().faceCoefficients());
}

void sharpSurface::flux(const volVectorField& HbyA, surfaceScalarField& phiHbyA)
{
    levels().links().assign(phiHbyA, withForces().predictFlux(missedPressure_));
    keepSetFluxes(
        solverField<volVectorField>(velocityName(dict())), HbyA, phiHbyA);
}

void sharpSurface::correct(volVectorField& U, const bool lastOuterCorrector)
{
    if (step_.reached() == timeStep::stage::interpolatedToFaces)
    {
        loop_.undoPredictor(U);
    }
    else if (stepping())
    {
        endCorrector(U, lastOuterCorrector);
    }
}

void sharpSurface::followKeywords()
{
    stabilises_ = stabilisingOf(turbulenceModel_, dict()) == stabilising::acts;
}

void sharpSurface::correctTurbulence(volScalarField& field)
{
    if (field.name() == "nut" && fitsMesh())
    {
        limitEddyViscosity(field, step_.advected().gradU);
    }
    else if (field.name() == "nut")
    {
        limitEddyViscosity(field, firstGradient());
    }
    else if (fitsMesh())
    {
        correctTurbulentEnergy(
            field,
            solverField<volScalarField>(dissipationNameOf(turbulenceModel_)),
            step_.after(),
            step_.advected(),
            levels().links().listed(solverField<surfaceScalarField>("rhoPhi")),
            g());
    }
}

} // namespace solitary
} // namespace Foam
