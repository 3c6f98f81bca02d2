// SPDX-License-Identifier: GPL-3.0-or-later

#include "phases.H"
#include "keywords.H"

namespace Foam
{
namespace solitary
{

//- Stop if the keyword alpha names the lighter of two
static void checkAlpha(const casePhases& phases, const dictionary& dict)
{
    const label water = phases.rho[0] < phases.rho[1] ? 1 : 0;
    if (IOobject::group(phaseFractionName(dict)) == phases.names[1 - water])
    {
        keywords(dict).fail(
            "alpha",
            "It must name the water's field, alpha." + phases.names[water]
                + '.');
    }
}

casePhases::casePhases(const objectRegistry& region)
    : found(hasFile(region, "constant", phasesFile)),
      file(found ? readConstant(region, phasesFile) : dictionary())
{
    const entry* list = findEntry(file, "phases");
    if (!list || !list->isStream())
    {
        return;
    }

    for (const token& t : list->stream())
    {
        if (t.isWord())
        {
            // The Foundation's line has a file for each
            const word own =
                IOobject::groupName("physicalProperties", t.wordToken());
            const dictionary phase(
                !file.isDict(t.wordToken()) && hasFile(region, "constant", own)
                    ? readConstant(region, own)
                    : file.subOrEmptyDict(t.wordToken()));
            names.append(t.wordToken());
            rho.append(
                phase.found("rho")
                    ? dimensionedScalar("rho", dimDensity, phase).value()
                    : 0);
        }
    }
}

std::string casePhases::wrongOrder() const
{
    if (!areTwo() || rho[0] >= rho[1])
    {
        return {};
    }
    return "The solver solves for the first phase, which must be the heavier. "
           "Write 'phases ("
        + names[1] + ' ' + names[0] + ");' and give the field alpha." + names[1]
        + '.';
}

void checkPhaseOrder(const fvMesh& mesh, const dictionary& dict)
{
    const casePhases phases(mesh);
    if (!phases.wrongOrder().empty())
    {
        keywords(phases.file).fail("phases", phases.wrongOrder());
    }
    if (phases.areTwo())
    {
        checkAlpha(phases, dict);
    }
}

densities readDensities(const fvMesh& mesh, const dictionary& dict)
{
    if (hasFile(mesh, "constant", "thermophysicalProperties")
        && hasFile(mesh, timeName(mesh.time()), "T"))
    {
        FatalErrorInFunction
            << "This is a compressible case: it has T and "
               "thermophysicalProperties."
            << nl
            << "The exact wave has no absolute pressure. Fill the tank with "
               "setFields, and let an inlet send the wave."
            << nl << exit(FatalError);
    }

    const casePhases phases(mesh);
    const word alphaName = phaseFractionName(dict);
    const word water = IOobject::group(alphaName);
    if (!phases.areTwo()
        || (phases.names[0] != water && phases.names[1] != water))
    {
        keywords(phases.found ? phases.file : readConstant(mesh, phasesFile))
            .fail(
                "phases",
                "It must name two phases, one of them that of " + alphaName
                    + ", which keyword 'alpha' names. With more, fill the tank "
                      "with setFields, and let an inlet send the wave.");
    }
    checkAlpha(phases, dict);
    return {max(phases.rho), min(phases.rho)};
}

} // namespace solitary
} // namespace Foam
