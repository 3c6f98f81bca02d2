// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseFiles.H"
#include "IOdictionary.H"
#include "uniformDimensionedFields.H"

namespace Foam
{
namespace solitary
{

gravity readGravity(const Time& runTime)
{
    const uniformDimensionedVectorField g(IOobject(
        "g",
        runTime.constant(),
        runTime,
        IOobject::MUST_READ,
        IOobject::NO_WRITE,
        false));

    const scalar magnitude = mag(g.value());
    if (magnitude < SMALL)
    {
        dictionary file(runTime.globalPath() / runTime.constant() / "g");
        FatalIOErrorInFunction(file)
            << "Keyword 'value' is " << g.value() << " in constant/g." << nl
            << "A solitary wave needs gravity: set it, as in (0 0 -9.81)." << nl
            << exit(FatalIOError);
    }
    return {magnitude, -g.value() / magnitude};
}

scalar referenceLevel(const fvMesh& mesh, const vector& up)
{
    const uniformDimensionedScalarField hRef(
        IOobject(
            "hRef",
            mesh.time().constant(),
            mesh,
            IOobject::READ_IF_PRESENT,
            IOobject::NO_WRITE,
            false),
        dimensionedScalar("hRef", dimLength, 0));

    return (up & cmptMag(up)) * hRef.value();
}

dictionary readConstant(const polyMesh& mesh, const word& name)
{
    const IOdictionary file(IOobject(
        name,
        mesh.time().constant(),
        mesh,
        IOobject::MUST_READ,
        IOobject::NO_WRITE,
        false));

    return static_cast<const dictionary&>(file);
}

bool hasFile(const fvMesh& mesh, const word& folder, const word& name)
{
    return returnReduce(isReadable(IOobject(name, folder, mesh)), orOp<bool>());
}

void missingField(
    const dictionary& dict,
    const word& keyword,
    const word& name,
    const Time& runTime)
{
    FatalIOErrorInFunction(dict)
        << "There is no field " << name << " at time " << timeName(runTime)
        << '.' << nl << "Create it (from 0.orig, say), or set keyword '"
        << keyword << "' to the name that the case uses." << nl
        << exit(FatalIOError);
}

} // namespace solitary
} // namespace Foam
