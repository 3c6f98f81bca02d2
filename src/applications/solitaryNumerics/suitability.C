// SPDX-License-Identifier: GPL-3.0-or-later

#include "suitability.H"
#include "numerics/step/stepSchemes.H"
#include "tank/input/caseFiles.H"
#include "uniformDimensionedFields.H"

namespace Foam
{
namespace solitary
{
namespace
{

void decline(const std::string& why)
{
    FatalErrorInFunction << "Our numerics do not suit this case: "
                         << why.c_str() << nl << "No file was changed." << nl
                         << exit(FatalError);
}

void checkApplication(const Time& runTime)
{
    const word solver = runTime.controlDict().lookupOrDefault<word>(
        solverKeyword, servedSolvers[0]);

    std::string known;
    for (const char* name : servedSolvers)
    {
        if (solver == name)
        {
            return;
        }
        known += (known.empty() ? "" : ", ") + std::string(name);
    }
    decline("its solver is " + solver + ", and they are for " + known + '.');
}

//- None if there is no such entry
const UList<token>& tokensOf(const dictionary& dict, const word& keyword)
{
    static const UList<token> none;
    const entry* found = findEntry(dict, keyword);
    if (found && found->isStream())
    {
        return found->stream();
    }
    return none;
}

//- Its entry may start with a name and dimensions. Zero if there is none.
scalar densityOf(
    const Time& runTime, const dictionary& phases, const word& name)
{
    const word file = IOobject::groupName("physicalProperties", name);
    const dictionary properties(
        hasFile(runTime, "constant", file) ? readConstant(runTime, file)
                                           : phases.subOrEmptyDict(name));

    scalar density = 0;
    for (const token& t : tokensOf(properties, "rho"))
    {
        density = t.isNumber() ? t.number() : density;
    }
    return density;
}

word waterName(const Time& runTime)
{
    if (!hasFile(runTime, "constant", phasesFile))
    {
        decline("it has no constant/" + std::string(phasesFile) + '.');
    }

    const dictionary phases(readConstant(runTime, phasesFile));
    wordList names;
    for (const token& t : tokensOf(phases, "phases"))
    {
        if (t.isWord())
        {
            names.append(t.wordToken());
        }
    }

    if (names.size() != 2)
    {
        decline("keyword 'phases' does not name two fluids.");
    }
    if (densityOf(runTime, phases, names[0])
        < densityOf(runTime, phases, names[1]))
    {
        decline(
            "the solver solves for the first phase, which must be the heavier."
            " Write 'phases ("
            + names[1] + ' ' + names[0] + ");' and give the field alpha."
            + names[1] + '.');
    }
    return names[0];
}

} // namespace

word checkSuitability(
    const Time& runTime, const dictionary& schemes, const dictionary& solution)
{
    checkApplication(runTime);
    word alphaName = IOobject::groupName("alpha", waterName(runTime));

    const std::string ddt = schemeOf(schemes, "ddtSchemes", "ddt(rho,U)");
    if (ddt.find("localEuler") != std::string::npos || ddt == "steadyState")
    {
        decline("it seeks a steady flow, with the time scheme " + ddt + '.');
    }
    if (solution.subOrEmptyDict("PIMPLE").lookupOrDefault("frozenFlow", false))
    {
        decline("with frozenFlow it has no momentum equation.");
    }

    const uniformDimensionedVectorField g(
        unregistered("g", runTime.constant(), runTime, IOobject::MUST_READ));
    if (mag(g.value()) < SMALL)
    {
        decline("it has no gravity, so its water has no level.");
    }

    for (const word& field : {alphaName, word("p_rghFinal")})
    {
        if (!solution.subOrEmptyDict("solvers").isDict(field))
        {
            decline("system/fvSolution has no solver for " + field + '.');
        }
    }
    return alphaName;
}

} // namespace solitary
} // namespace Foam
