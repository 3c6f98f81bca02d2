// SPDX-License-Identifier: GPL-3.0-or-later

#include "phases.H"
#include "IOdictionary.H"
#include "keywords.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- The names in "phases (water air);". None for a list of any other form.
wordList twoPhases(const dictionary& transport)
{
    const entry* list = transport.findEntry("phases");
    wordList names;
    if (list && list->isStream())
    {
        for (const token& t : list->stream())
        {
            if (t.isWord())
            {
                names.append(t.wordToken());
            }
        }
    }

    const auto hasDensity = [&](const word& name)
    { return transport.subOrEmptyDict(name).found("rho"); };

    return names.size() == 2 && hasDensity(names[0]) && hasDensity(names[1])
        ? names
        : wordList();
}

scalar density(const dictionary& transport, const word& phase)
{
    return dimensionedScalar("rho", dimDensity, transport.subDict(phase))
        .value();
}

} // namespace

void checkPhaseOrder(const fvMesh& mesh, const dictionary& dict)
{
    if (!hasFile(mesh, mesh.time().constant(), "transportProperties"))
    {
        return;
    }

    const dictionary transport = readConstant(mesh, "transportProperties");
    const wordList names = twoPhases(transport);
    if (names.empty())
    {
        return;
    }

    if (density(transport, names[0]) < density(transport, names[1]))
    {
        keywords(transport).fail(
            "phases",
            "The solver solves for the first phase, and the wave needs that to "
            "be the water. Write 'phases ("
                + names[1] + ' ' + names[0] + ");' and give the field alpha."
                + names[1] + '.');
    }
    if (IOobject::group(phaseFractionName(dict)) == names[1])
    {
        keywords(dict).fail(
            "alpha", "It must name the water's field, alpha." + names[0] + '.');
    }
}

densities readDensities(const fvMesh& mesh, const dictionary& dict)
{
    const Time& runTime = mesh.time();
    if (hasFile(mesh, runTime.constant(), "thermophysicalProperties")
        && hasFile(mesh, runTime.timeName(), "T"))
    {
        FatalErrorInFunction
            << "This is a compressible case: it has T and "
               "thermophysicalProperties."
            << nl
            << "The exact wave has no absolute pressure. Fill the tank with "
               "setFields, and let an inlet send the wave."
            << nl << exit(FatalError);
    }

    checkPhaseOrder(mesh, dict);
    const dictionary transport = readConstant(mesh, "transportProperties");
    const wordList names = twoPhases(transport);
    const word alphaName = phaseFractionName(dict);

    if (names.empty() || names[0] != IOobject::group(alphaName))
    {
        keywords(transport).fail(
            "phases",
            "It must name two phases, the first of them that of " + alphaName
                + ", which keyword 'alpha' names. With more, fill the tank "
                  "with setFields, and let an inlet send the wave.");
    }
    return {density(transport, names[0]), density(transport, names[1])};
}

} // namespace solitary
} // namespace Foam
