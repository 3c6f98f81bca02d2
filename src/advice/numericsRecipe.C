// SPDX-License-Identifier: GPL-3.0-or-later

#include "numericsRecipe.H"
#include "numerics/step/solitaryPressure.H"
#include "numerics/step/stepSchemes.H"
#include "numerics/step/stepSettings.H"
#include "tank/input/caseFiles.H"
#include "tank/input/keywords.H"

namespace Foam
{
namespace solitary
{

const entry* surfaceEntry(const dictionary& options)
{
    return optionOfType(options, {"sharpSurface", "sharpGravity"});
}

namespace
{

using keyPath = std::vector<std::string>;

//- A dictionary in a file, and the changes that are asked of it
class section
{
    caseChanges& changes_;
    fileName file_;
    keyPath path_;
    dictionary entries_;

public:
    section(caseChanges& changes, const fileName& file, const dictionary& dict)
        : changes_(changes),
          file_(file),
          entries_(dict)
    {
    }

    //- A plain name would hide a pattern's entry, so the pattern is changed
    section operator[](const word& name) const
    {
        const entry* e = findEntry(entries_, name);
        section inner(changes_, file_, entries_.subOrEmptyDict(name));
        inner.path_ = path_;
        inner.path_.push_back(e ? typed(e->keyword()) : std::string(name));
        return inner;
    }

    const dictionary& entries() const
    {
        return entries_;
    }

    void set(const word& key, const std::string& value) const
    {
        const entry* e = findEntry(entries_, key);
        if (!e || valueOf(*e) != value)
        {
            changes_.push_back({file_, path_, value});
            changes_.back().path.push_back(key);
        }
    }

    void setEach(const dictionary& wanted) const
    {
        for (const entry& e : wanted)
        {
            e.isDict() ? (*this)[e.keyword()].setEach(e.dict())
                       : set(e.keyword(), valueOf(e));
        }
    }

    //- The fallback is what the solver takes if the entry is missing
    void turn(const word& key, const bool on, const bool fallback) const
    {
        if (entries_.lookupOrDefault(key, fallback) != on)
        {
            set(key, on ? "yes" : "no");
        }
    }

    void atMost(const word& key, const scalar most, const scalar fallback) const
    {
        if (entries_.lookupOrDefault(key, fallback) > most)
        {
            set(key, text(most));
        }
    }

    void atLeast(const word& key, const label least, const label fallback) const
    {
        if (entries_.lookupOrDefault(key, fallback) < least)
        {
            set(key, text(least));
        }
    }
};

dictionary parsed(const char* entries)
{
    return dictionary(IStringStream(entries)());
}

void chooseOption(const caseNumerics& found, caseChanges& changes)
{
    const caseOptions& options = found.options;
    if (!options.found)
    {
        changes.push_back(
            {options.file,
             {"FoamFile"},
             "{ version 2.0; format ascii; class dictionary; object "
                 + options.file.name() + "; }"});
    }

    const entry* ours = surfaceEntry(options.active);
    ours = ours ? ours : surfaceEntry(options.all);
    word name = ours ? word(ours->keyword()) : word("surface");
    while (!ours && options.all.found(name))
    {
        name += '_';
    }

    dictionary nest;
    nest.add("options", options.all);
    const section option = options.nested
        ? section(changes, options.file, nest)["options"][name]
        : section(changes, options.file, options.all)[name];

    option.set("type", found.barrier.empty() ? "sharpSurface" : "sharpGravity");
    option.turn("active", true, true);
    if (phaseFractionName(option.entries()) != found.alphaName)
    {
        option.set("alpha", found.alphaName);
    }
}

void append(caseChanges& changes, const caseChanges& more)
{
    changes.insert(changes.end(), more.begin(), more.end());
}

void suitSharpSurface(const caseNumerics& found, caseChanges& changes)
{
    append(changes, missingStepSchemes(found.schemes));
    section(changes, "system/fvSchemes", found.schemes)["divSchemes"].set(
        "div(phi,alpha)", planesScheme + (' ' + found.alphaName));

    const section solution(changes, "system/fvSolution", found.solution);
    const section alpha = solution["solvers"][found.alphaName];
    dictionary controls(unwantedControls(alpha.entries()));
    controls.merge(parsed(planesControls));
    alpha.setEach(controls);

    // More would only take time
    solution["PIMPLE"].atMost("nCorrectors", 1, 1);
    solution["PIMPLE"].turn("momentumPredictor", false, true);

    const entry* ours = surfaceEntry(found.options.active);
    append(
        changes,
        missingFactors(
            found.solution,
            velocityName(ours ? ours->dict() : dictionary::null)));
}

void suitSharpGravity(const caseNumerics& found, caseChanges& changes)
{
    append(changes, missingEuler(found.schemes));

    const section schemes(changes, "system/fvSchemes", found.schemes);
    const section solution(changes, "system/fvSolution", found.solution);
    schemes["divSchemes"].set(
        "div(rhoPhi,U)", "Gauss upwindInAir " + found.alphaName + " linear");

    // Undo what suited sharpSurface. Its own schemes give way by themselves.
    if (movesByPlanes(found.schemes))
    {
        const auto restore = [&](const word& group, const word& term)
        {
            const std::string usual = schemeOf(found.schemes, group, "default");
            if (!usual.empty() && usual != "none")
            {
                schemes[group].set(term, usual);
            }
        };
        restore("laplacianSchemes", "laplacian(rAUf,p_rgh)");
        restore("snGradSchemes", "snGrad(rho)");
        restore("snGradSchemes", "snGrad(p_rgh)");

        schemes["divSchemes"].set("div(phi,alpha)", compressedScheme);
        solution["solvers"][found.alphaName].setEach(
            parsed(compressedControls));
    }

    solution["solvers"]["p_rgh"].atMost("relTol", 0.001, 0);
    if (found.solution.subOrEmptyDict("solvers").found("p_rgh"))
    {
        solution["PIMPLE"].atLeast("nCorrectors", 2, 1);
    }
}

//- Limits that were meant for another solver. Ours counts plain iterations, and
//  its residual is the error of continuity, which is small from the start.
void liftSolverLimits(const section& solution)
{
    constexpr label usualMaxIter = 1000;
    solution["solvers"]["p_rghFinal"].atLeast(
        "maxIter", usualMaxIter, usualMaxIter);

    for (const word name : {"residualControl", "outerCorrectorResidualControl"})
    {
        const section control = solution["PIMPLE"][name];
        if (control.entries().isDict("p_rgh"))
        {
            control["p_rgh"].atMost("tolerance", 0, 0);
        }
        else
        {
            control.atMost("p_rgh", 0, 0);
        }
    }
}

void chooseCorrectors(const caseNumerics& found, caseChanges& changes)
{
    const section solution(changes, "system/fvSolution", found.solution);

    // In a long, shallow tank a step's first residual, as OpenFOAM's solvers
    // scale it, may be only 1e-7. A case that has our option may have been
    // found to need less.
    const section pressure = solution["solvers"]["p_rghFinal"];
    const bool scaleFree =
        found.barrier.empty() || solitaryPressure::isChosen(found.solution);
    if (scaleFree && !solitaryPressure::isChosen(found.solution))
    {
        pressure.set("solver", "solitaryPressure");
        liftSolverLimits(solution);
    }
    pressure.atMost(
        "tolerance",
        !scaleFree && found.optionType().empty() ? 1e-10 : 1e-7,
        1e-6);
    pressure.atMost("relTol", 0, 0);

    const section pimple = solution["PIMPLE"];
    if (found.freeBody)
    {
        pimple.atLeast("nOuterCorrectors", 3, 1);
        pimple.turn("moveMeshOuterCorrectors", true, false);
        pimple.turn("correctPhi", true, true);
    }
    else
    {
        pimple.atMost("nOuterCorrectors", 1, 1);
    }
}

void chooseStep(const caseNumerics& found, caseChanges& changes)
{
    const section control(changes, "system/controlDict", found.control);
    const scalar courant = found.barrier.empty() ? 0.5 : 0.2;

    // A fixed step becomes the longest
    if (found.maxCo() == 0)
    {
        control.set("adjustTimeStep", "yes");
        control.atMost(
            "maxDeltaT",
            found.control.lookupOrDefault<scalar>("deltaT", 1),
            GREAT);
        if (found.control.lookupOrDefault<word>("writeControl", word::null)
            == "runTime")
        {
            control.set("writeControl", "adjustableRunTime");
        }
    }
    control.atMost("maxCo", courant, 1);
    control.atMost("maxAlphaCo", 0.5, 1);
}

} // namespace

caseNumerics::caseNumerics(
    const objectRegistry& region,
    const dictionary& fvSchemes,
    const dictionary& fvSolution,
    const dictionary& patchTypes,
    const word& phaseFraction)
    : control(region.time().controlDict()),
      schemes(fvSchemes),
      solution(fvSolution),
      options(region),
      alphaName(phaseFraction),
      barrier(stepBarrier(region, patchTypes))
{
    if (hasFile(region, "constant", "dynamicMeshDict"))
    {
        OStringStream motion;
        motion << readConstant(region, "dynamicMeshDict");
        freeBody = motion.str().find("igidBodyMotion") != std::string::npos;
        barrier = motion.str().find("Overset") != std::string::npos
            ? "an overset mesh"
            : barrier;
    }
    if (hasFile(region, "constant", "porosityDict")
        || enablesPorousMedia(region))
    {
        barrier = "the porous media of olaFlow or interIsoFoam";
    }
}

caseNumerics::caseNumerics(const fvMesh& mesh, const word& phaseFraction)
    : caseNumerics(
        mesh,
        schemesDict(mesh),
        solutionDict(mesh),
        patchTypesOf(mesh),
        phaseFraction)
{
}

word caseNumerics::optionType() const
{
    const entry* ours = surfaceEntry(options.active);
    return ours ? word(ours->dict().lookup("type")) : word::null;
}

bool caseNumerics::keepsSurfaceSharp() const
{
    const dictionary alpha(
        solution.subOrEmptyDict("solvers").subOrEmptyDict(alphaName));

    return alpha.found("isoFaceTol") || alpha.found("reconstructionScheme")
        || (alpha.lookupOrDefault<scalar>("cAlpha", 0) == 0
            && movesByPlanes(schemes));
}

label caseNumerics::outerCorrectors() const
{
    return solution.subOrEmptyDict("PIMPLE").lookupOrDefault<label>(
        "nOuterCorrectors", 1);
}

scalar caseNumerics::maxCo() const
{
    return control.lookupOrDefault("adjustTimeStep", false)
        ? control.lookupOrDefault<scalar>("maxCo", 1)
        : 0;
}

caseChanges recommendedChanges(const caseNumerics& found)
{
    caseChanges changes;
    chooseOption(found, changes);
    (found.barrier.empty() ? suitSharpSurface
                           : suitSharpGravity)(found, changes);
    chooseCorrectors(found, changes);
    chooseStep(found, changes);
    return changes;
}

} // namespace solitary
} // namespace Foam
