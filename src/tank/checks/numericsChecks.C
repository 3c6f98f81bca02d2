// SPDX-License-Identifier: GPL-3.0-or-later

#include "numericsChecks.H"
#include "numerics/step/stepSchemes.H"
#include "tank/geometry/meshCutter.H"
#include "tank/input/caseFiles.H"
#include "tank/input/caseOptions.H"
#include "tank/input/keywords.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- What the case's files ask of the solver
struct settings
{
    caseOptions options;

    //- sharpSurface, sharpGravity or empty
    word option;

    //- The water moves by surfacePlanes alone, or the solver is interIsoFoam
    bool planes;

    scalar maxCo;
    label outerCorrectors;

    settings(const fvMesh& mesh, const word& alphaName)
        : options(mesh)
    {
        for (const entry& e : options.active)
        {
            const word type =
                e.dict().lookupOrDefault<word>("type", word::null);
            if (type == "sharpSurface" || type == "sharpGravity")
            {
                option = type;
            }
        }

        const dictionary& solution = solutionDict(mesh);
        const dictionary alpha(
            solution.subOrEmptyDict("solvers").subOrEmptyDict(alphaName));
        const dictionary schemes(
            schemesDict(mesh).subOrEmptyDict("divSchemes"));
        const entry* term = findEntry(schemes, "div(phi,alpha)");
        const auto names = [&](const word& name)
        {
            if (!term)
            {
                return false;
            }
            const UList<token>& scheme = term->stream();
            return std::count(scheme.begin(), scheme.end(), token(name)) > 0;
        };

        planes = alpha.found("isoFaceTol")
            || alpha.found("reconstructionScheme")
            || (alpha.lookupOrDefault<scalar>("cAlpha", 0) == 0
                && names("surfacePlanes") && !names("interfaceCompression"));

        const dictionary& control = mesh.time().controlDict();
        maxCo = control.lookupOrDefault("adjustTimeStep", false)
            ? control.lookupOrDefault<scalar>("maxCo", 1)
            : 0;
        outerCorrectors =
            solution.subOrEmptyDict("PIMPLE").lookupOrDefault<label>(
                "nOuterCorrectors", 1);
    }
};

//- Why the settings harm a wave of this height over the depth, or nothing
std::string harm(const settings& s, const scalar ratio, const fvMesh& mesh)
{
    const bool euler = endsWith(ddtEntry(mesh, "ddt(rho,U)"), "Euler");

    if (ratio >= 0.05 && euler && s.outerCorrectors > 1)
    {
        return "outer correctors damp it";
    }
    if (ratio >= 0.2 && s.option == "sharpSurface" && !s.planes)
    {
        return "the phase fraction's flux is not centred in time";
    }
    if (ratio < 0.4)
    {
        return {};
    }
    if (s.option.empty())
    {
        return "the solver's own gravity term drives a jet along the surface";
    }
    if (!euler)
    {
        return "CrankNicolson makes it grow";
    }
    if (s.option == "sharpGravity" && (s.maxCo > 0.3 || ratio > 0.72))
    {
        return "steps of first order make it grow";
    }
    return {};
}

std::string remedy(const settings& s, const fvMesh& mesh, const word& alphaName)
{
    std::string lines;
    const auto add = [&](const std::string& file, const std::string& entries)
    { lines += entries.empty() ? "" : "\n  " + file + ":\n" + entries; };

    if (s.option != "sharpSurface")
    {
        add(s.options.file
                + (s.option.empty() ? "" : ", in place of sharpGravity"),
            (s.options.found ? std::string()
                             : "    FoamFile { version 2.0; format ascii; "
                               "class dictionary; object "
                     + s.options.file.name() + "; }\n")
                + "    surface { type sharpSurface; alpha " + alphaName
                + "; }\n");
    }
    add("system/fvSchemes",
        missingStepSchemes(mesh)
            + (s.planes ? ""
                        : "    divSchemes { div(phi,alpha) "
                       + (planesScheme + (' ' + alphaName)) + "; }\n"));

    // A plain name would replace a pattern's entry, and not merge with it
    const dictionary solvers(solutionDict(mesh).subOrEmptyDict("solvers"));
    const entry* alpha = findEntry(solvers, alphaName);
    const std::string key = alpha ? alpha->keyword() : keyType(alphaName);
    const std::string quote = alpha && alpha->keyword().isPattern() ? "\"" : "";

    add("system/fvSolution",
        (s.planes ? ""
                  : "    solvers { " + quote + key + quote + " { "
                 + planesControls + " } }\n")
            + (s.outerCorrectors > 1 ? "    PIMPLE { nOuterCorrectors 1; }\n"
                                     : ""));
    add("system/controlDict", s.maxCo > 0.5 ? "    maxCo 0.5;\n" : "");
    return lines;
}

} // namespace

void checkNumerics(
    const fvMesh& mesh, const waveTrain& train, const dictionary& dict)
{
    static bool warned = false;
    if (warned)
    {
        return;
    }

    const babenko::Wave& wave = *train.highest().wave;
    const word alphaName = phaseFractionName(dict);
    const settings found(mesh, alphaName);
    const std::string why = harm(found, wave.height() / wave.depth(), mesh);

    const scalar tolerance = solutionDict(mesh)
                                 .subOrEmptyDict("solvers")
                                 .subOrEmptyDict("p_rghFinal")
                                 .lookupOrDefault<scalar>("tolerance", 0);
    if (wave.height() < 0.099 * wave.depth() && tolerance > 1e-10)
    {
        warned = true;
        keywords(dict).warn(
            "A wave this low is a small part of p_rgh, and a loose solve "
            "spoils it. Set the tolerance of p_rghFinal to 1e-11.");
    }
    if (!why.empty())
    {
        warned = true;
        keywords(dict).warn(
            "These numerics are likely to cost the wave over 2% of its "
            "height: "
            + why + ".\n    Add these lines at the ends of the files.\n"
            + remedy(found, mesh, alphaName));
    }
}

void checkResolution(
    const fvMesh& mesh,
    const waveTrain& train,
    const dictionary& dict,
    const labelUList& cells)
{
    // A little under the whole numbers, which a mesh often meets exactly
    const scalar fewestInHeight = 4.9;
    const scalar fewestInWidth = 9.9;

    const babenko::Wave& wave = *train.highest().wave;
    const meshCutter cutter(mesh, train.frame());
    const vector along =
        cmptMag(cutter.frame().localVector(train.highest().direction));

    vector sums = Zero;
    for (const label celli : cells)
    {
        const boundBox box = cutter.cellBox(celli);
        if (box.max().z() > 1e-6 * wave.height()
            && box.min().z() < wave.height())
        {
            sums += vector(1, box.span().z(), box.span() & along);
        }
    }
    reduce(sums, sumOp<vector>());
    if (sums[0] == 0)
    {
        return;
    }

    const scalar inHeight = wave.height() * sums[0] / sums[1];
    const scalar inWidth = 2 * wave.distanceToFraction(0.5) * sums[0] / sums[2];
    if (inHeight < fewestInHeight || inWidth < fewestInWidth)
    {
        keywords(dict).warn(
            "The wave is under-resolved: " + text(inHeight, 3)
            + " cells in its height and " + text(inWidth, 3)
            + " in its width at half height. Use at least 5 and 10.");
    }
}

} // namespace solitary
} // namespace Foam
