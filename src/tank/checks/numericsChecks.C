// SPDX-License-Identifier: GPL-3.0-or-later

#include "numericsChecks.H"
#include "numerics/step/stepSchemes.H"
#include "tank/input/caseOptions.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- What the case's files ask of the solver
struct settings
{
    //- Where the solver finds fvOptions, or would
    word folder;

    //- sharpSurface, sharpGravity or empty
    word option;

    //- interFoam moves the water with surfacePlanes alone, or is not the solver
    bool planes;

    scalar maxCo;
    label outerCorrectors;

    settings(const fvMesh& mesh, const word& alphaName)
    {
        folder = optionsFolder(mesh);
        for (const entry& e : activeOptions(mesh, folder))
        {
            const word type = e.dict().getOrDefault<word>("type", word::null);
            if (type == "sharpSurface" || type == "sharpGravity")
            {
                option = type;
            }
        }

        const dictionary& solution = mesh.solutionDict();
        const dictionary alpha(
            solution.subOrEmptyDict("solvers").subOrEmptyDict(alphaName));
        const dictionary schemes(
            mesh.schemesDict().subOrEmptyDict("divSchemes"));
        const entry* scheme = schemes.findEntry("div(phi,alpha)");

        planes = alpha.found("isoFaceTol")
            || alpha.found("reconstructionScheme")
            || (alpha.getOrDefault<scalar>("cAlpha", 0) == 0 && scheme
                && scheme->stream().found(token(word("surfacePlanes"))));

        const dictionary& control = mesh.time().controlDict();
        maxCo = control.getOrDefault("adjustTimeStep", false)
            ? control.getOrDefault<scalar>("maxCo", 1)
            : 0;
        outerCorrectors = solution.subOrEmptyDict("PIMPLE").getOrDefault<label>(
            "nOuterCorrectors", 1);
    }
};

//- Why the settings harm a wave of this height over the depth, or nothing
std::string harm(const settings& s, const scalar ratio, const fvMesh& mesh)
{
    const bool euler = endsWith(mesh.ddtScheme("ddt(rho,U)"), "Euler");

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
        add(s.folder + "/fvOptions"
                + (s.option.empty() ? "" : ", in place of sharpGravity"),
            std::string(
                hasOptionsIn(mesh, s.folder)
                    ? ""
                    : "    FoamFile { version 2.0; format ascii; class "
                      "dictionary; object fvOptions; }\n")
                + "    surface { type sharpSurface; alpha " + alphaName
                + "; }\n");
    }
    add("system/fvSchemes",
        missingStepSchemes(mesh)
            + (s.planes ? ""
                        : "    divSchemes { div(phi,alpha) Gauss surfacePlanes "
                       + alphaName + "; }\n"));

    // A plain name would replace a pattern's entry, and not merge with it
    const dictionary solvers(mesh.solutionDict().subOrEmptyDict("solvers"));
    const entry* alpha = solvers.findEntry(alphaName);
    const std::string key = alpha ? alpha->keyword() : keyType(alphaName);
    const std::string quote = alpha && alpha->keyword().isPattern() ? "\"" : "";

    add("system/fvSolution",
        (s.planes ? ""
                  : "    solvers { " + quote + key + quote
                 + " { cAlpha 0; nAlphaCorr 1; nAlphaSubCycles 1; MULESCorr "
                   "no; nLimiterIter 8; } }\n")
            + (s.outerCorrectors > 1 ? "    PIMPLE { nOuterCorrectors 1; }\n"
                                     : ""));
    add("system/controlDict", s.maxCo > 0.5 ? "    maxCo 0.5;\n" : "");
    return lines;
}

//- The cell has fewer than six faces, or one that is 20 degrees from orthogonal
bool isOblique(const fvMesh& mesh, const label celli)
{
    const cell& faces = mesh.cells()[celli];
    const auto leans = [&](const label facei)
    {
        const vector d = mesh.faceCentres()[facei] - mesh.cellCentres()[celli];
        const vector& Sf = mesh.faceAreas()[facei];
        return mag(d & Sf) < 0.94 * mag(d) * mag(Sf);
    };
    return faces.size() < 6 || std::any_of(faces.begin(), faces.end(), leans);
}

//- Most cells at the still level are
bool isOblique(const fvMesh& mesh, const waveTrain& train)
{
    label excess = 0;
    forAll(mesh.cells(), celli)
    {
        const scalar z = mesh.cellCentres()[celli] & train.up;
        if (mag(z - train.stillLevel) < train.highest().wave->height())
        {
            excess += isOblique(mesh, celli) ? 1 : -1;
        }
    }
    return returnReduce(excess, sumOp<label>()) > 0;
}

} // namespace

void checkNumerics(const waveEntry& entry)
{
    static bool warned = false;
    if (warned)
    {
        return;
    }

    const fvMesh& mesh = entry.site().mesh();
    checkHiddenOptions(mesh);

    const babenko::Wave& wave = *entry.train().highest().wave;
    const word alphaName = phaseFractionName(entry.dict());
    const settings found(mesh, alphaName);
    const std::string why = harm(found, wave.height() / wave.depth(), mesh);

    if (found.option == "sharpSurface" && isOblique(mesh, entry.train()))
    {
        warned = true;
        keywords(entry.dict())
            .warn("The cells at the surface are tetrahedra, prisms or sheared, "
                  "on which the wave can lose 1% of its height in each depth. "
                  "Use upright hexahedra there.");
    }

    const scalar tolerance = mesh.solutionDict()
                                 .subOrEmptyDict("solvers")
                                 .subOrEmptyDict("p_rghFinal")
                                 .getOrDefault<scalar>("tolerance", 0);
    if (wave.height() < 0.099 * wave.depth() && tolerance > 1e-10)
    {
        warned = true;
        keywords(entry.dict())
            .warn("A wave this low is a small part of p_rgh, and a loose solve "
                  "spoils it. Set the tolerance of p_rghFinal to 1e-11.");
    }
    if (!why.empty())
    {
        warned = true;
        keywords(entry.dict())
            .warn(
                "These numerics are likely to cost the wave over 2% of its "
                "height: "
                + why + ".\n    Add these lines at the ends of the files.\n"
                + remedy(found, mesh, alphaName));
    }
}

void checkHiddenOptions(const fvMesh& mesh)
{
    static bool checked = false;

    if (!checked && hasOptionsIn(mesh, mesh.time().constant())
        && hasOptionsIn(mesh, mesh.time().system()) && Pstream::master())
    {
        WarningInFunction
            << "The solver reads constant/fvOptions, and so ignores "
               "system/fvOptions."
            << nl << "    Put the entries of both in one file." << nl << endl;
    }
    checked = true;
}

} // namespace solitary
} // namespace Foam
