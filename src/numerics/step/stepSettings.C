// SPDX-License-Identifier: GPL-3.0-or-later

#include "stepSettings.H"
#include "stepSchemes.H"
#include "tank/input/caseFiles.H"
#include "tank/input/caseOptions.H"
#include "tank/input/keywords.H"
#include "waveTurbulence.H"

namespace Foam
{
namespace solitary
{

namespace
{

//- The step needs one cell on each side of a face, which such a patch has not
bool isInterpolated(const std::string& patchType)
{
    return patchType == "overset" || patchType.find("AMI") != word::npos
        || patchType.find("ACMI") != word::npos
        || patchType.find("nonConformal") == 0;
}

bool hasRotatingFrames(const objectRegistry& region)
{
    if (!hasFile(region, "constant", "MRFProperties"))
    {
        return false;
    }

    const dictionary frames(readConstant(region, "MRFProperties"));
    bool found = false;
    for (const entry& e : frames)
    {
        found |= e.isDict() && e.dict().lookupOrDefault("active", true);
    }
    return found;
}

} // namespace

dictionary patchTypesOf(const fvMesh& mesh)
{
    dictionary types;
    for (const polyPatch& patch : patchesOf(mesh))
    {
        types.set(patch.name(), patch.type());
    }
    return types;
}

std::string stepBarrier(
    const objectRegistry& region, const dictionary& patchTypes)
{
    std::string barrier = hasRotatingFrames(region) ? "MRF zones" : "";

    // This one steers U cell by cell, and our cells take U from their faces
    const word steering = "directionalPressureGradientExplicitSource";
    const caseOptions options(region);
    if (const entry* option = optionOfType(options.active, {steering}))
    {
        barrier = "option " + option->keyword() + ", of type " + steering;
    }

    for (const entry& patch : patchTypes)
    {
        if (isInterpolated(valueOf(patch)))
        {
            barrier =
                "patch " + patch.keyword() + ", of type " + valueOf(patch);
        }
    }
    return barrier;
}

void reportTurbulence(
    const fvMesh& mesh, const dictionary& dict, const word& model)
{
    const stabilising state = stabilisingOf(model, dict);
    if (state == stabilising::laminar)
    {
        return;
    }

    const caseOptions options(mesh);
    const entry* stock = optionOfType(options.active, {stockStabiliser});
    if (state == stabilising::acts)
    {
        Info << "sharpSurface stabilises " << model << " under waves." << endl;
    }
    else if (stock)
    {
        keywords(dict).warn(
            "The option " + stock->keyword() + " stabilises " + model
            + ", and sharpSurface does not. Where waves break, "
            + stockStabiliser + " often makes k run away.");
    }
    else if (state == stabilising::unsuited)
    {
        keywords(dict).warn(
            "sharpSurface cannot stabilise " + model
            + ", whose eddy viscosity may damp waves that do not break. It "
              "serves kEpsilon, RNGkEpsilon, realizableKE, kOmega and "
              "kOmegaSST. 'stabiliseTurbulence no;' silences this.");
    }
}

dictionary unwantedControls(const dictionary& alphaControls)
{
    dictionary wanted;
    if (alphaControls.lookupOrDefault("MULESCorr", false))
    {
        wanted.set("MULESCorr", word("no"));
    }
    for (const word name : {"icAlpha", "scAlpha"})
    {
        if (alphaControls.lookupOrDefault<scalar>(name, 0) != 0)
        {
            wanted.set(name, label(0));
        }
    }

    // The Foundation's line has two names for each, and may take a function
    for (const word name :
         {"nAlphaCorr", "nCorrectors", "nAlphaSubCycles", "nSubCycles"})
    {
        const entry* count = findEntry(alphaControls, name);
        if (count && (count->isDict() || valueOf(*count) != "1"))
        {
            wanted.set(name, label(1));
        }
    }
    return wanted;
}

caseChanges missingFactors(const dictionary& solution, const word& UName)
{
    const dictionary all(solution.subOrEmptyDict("relaxationFactors"));
    const bool sorted = all.found("equations") || all.found("fields");

    caseChanges changes;
    const auto need = [&](const word& kind, const word& name, const scalar none)
    {
        const dictionary factors(sorted ? all.subOrEmptyDict(kind) : all);
        const word last = name + "Final";

        const entry* found = findEntry(factors, last);
        found = found || !inheritsRelaxation ? found : findEntry(factors, name);
        found = found ? found : findEntry(factors, "default");

        // In a list that is not sorted, a field's keyword starts with a p
        if (found && valueOf(*found) != text(none)
            && (sorted || kind == "equations" || found->keyword()[0] == 'p'))
        {
            changes.push_back(
                {"system/fvSolution", {"relaxationFactors", last}, text(none)});
            auto& path = changes.back().path;
            path.insert(path.begin() + 1, sorted ? 1 : 0, kind);
        }
    };

    need("equations", UName, noRelaxation);
    need("fields", "p_rgh", 1);
    return changes;
}

void settleControls(const fvMesh& mesh, const dictionary& dict)
{
    const caseChanges missing =
        missingFactors(solutionDict(mesh), velocityName(dict));
    if (!missing.empty())
    {
        FatalErrorInFunction
            << "sharpSurface does not work with relaxationFactors that act on "
               "a step's last corrector: the flow would lag behind its forces."
            << nl << adviceOn(missing).c_str() << exit(FatalError);
    }

    if (!movesByPlanes(schemesDict(mesh)))
    {
        return;
    }

    // The solver's copy, which it fills again when the file changes
    auto& controls = const_cast<dictionary&>(
        solverControls(mesh, solverPhaseFraction(mesh, dict).name()));

    const dictionary wanted(unwantedControls(controls));
    for (const entry& e : wanted)
    {
        Info
            << "sharpSurface moves the water in one explicit pass, and so sets "
            << e.keyword() << " to " << valueOf(e).c_str() << '.' << endl;
        controls.set(e);
    }
    if (!wanted.empty())
    {
        rereadControls(mesh);
    }
}

} // namespace solitary
} // namespace Foam
