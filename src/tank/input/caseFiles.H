// SPDX-License-Identifier: GPL-3.0-or-later

// What the library needs from a case, whether or not the program has loaded it.

#ifndef solitary_caseFiles_H
#define solitary_caseFiles_H

#include "keywords.H"
#include "line/dialect.H"
#include "volFields.H"

namespace Foam
{
namespace solitary
{

struct gravity
{
    //- [m/s^2]
    scalar magnitude;

    //- Unit vector against gravity
    vector up;
};

//- [kg/m^3]
struct densities
{
    scalar water;
    scalar air;

    scalar jump() const
    {
        return water - air;
    }
};

//- For an object that the program neither finds by its name nor writes
inline IOobject unregistered(
    const word& name,
    const word& folder,
    const objectRegistry& owner,
    const IOobject::readOption read = IOobject::NO_READ)
{
    return {name, folder, owner, read, IOobject::NO_WRITE, false};
}

//- From constant/g. Zero gravity is an error.
gravity readGravity(const Time& runTime);

//- The level at which the solver's gh is zero: that of constant/hRef [m]
scalar referenceLevel(const fvMesh& mesh, const vector& up);

//- A dictionary of the case's constant folder, not registered
dictionary readConstant(const objectRegistry& mesh, const word& name);

//- Stop because the field that a keyword names, or defaults to, does not exist
void missingField(
    const dictionary& dict, const word& keyword, const word& name, const Time&);

//- The Time's own is endless unless stopAt is endTime [s]
inline scalar typedEndTime(const Time& runTime)
{
    return keywords(runTime.controlDict()).number("endTime", "a time in s");
}

//- Some rank has the file. Every rank must call this.
bool hasFile(const objectRegistry& mesh, const word& folder, const word& name);

//- The open part of each cell, in a solver such as olaFlow that averages over
//  porous media: its phase fraction is that of the pores, and its velocity is
//  the discharge over the whole area. Elsewhere 1. Every rank must call this.
scalarField porosity(const fvMesh& mesh);

//- The case turns on interIsoFoam's porous media. Every rank must call this.
bool enablesPorousMedia(const objectRegistry& mesh);

//- Null if the program has none of that name and type
template<class Type>
const Type* findObject(const objectRegistry& mesh, const word& name)
{
    return mesh.foundObject<Type>(name) ? &mesh.lookupObject<Type>(name)
                                        : nullptr;
}

//- The solver's own field, or else that of the present time. Empty if neither.
template<class FieldType>
tmp<FieldType> presentField(const fvMesh& mesh, const word& name)
{
    if (const auto* field = findObject<FieldType>(mesh, name))
    {
        return tmp<FieldType>(*field);
    }

    const IOobject file =
        unregistered(name, timeName(mesh.time()), mesh, IOobject::MUST_READ);
    return tmp<FieldType>(
        returnReduce(isReadable(file), andOp<bool>())
            ? new FieldType(file, mesh)
            : nullptr);
}

//- The field that a keyword names, which must exist
template<class FieldType>
tmp<FieldType> namedField(
    const fvMesh& mesh,
    const dictionary& dict,
    const word& keyword,
    const word& defaultName)
{
    const word name = dict.lookupOrDefault<word>(keyword, defaultName);
    tmp<FieldType> field = presentField<FieldType>(mesh, name);
    if (!field.valid())
    {
        missingField(dict, keyword, name, mesh.time());
    }
    return field;
}

//- A field that the option of this dictionary needs the solver to have
template<class FieldType>
FieldType& solverField(
    const fvMesh& mesh, const dictionary& dict, const word& name)
{
    if (!mesh.foundObject<FieldType>(name))
    {
        FatalIOErrorInFunction(dict)
            << "This solver has no field " << name << " for "
            << dict.lookupOrDefault<word>("type", word::null) << " to use."
            << nl
            << "Use interFoam, interIsoFoam or incompressibleVoF, or remove "
            << dict.dictName() << '.' << nl << exit(FatalIOError);
    }
    return mesh.lookupObjectRef<FieldType>(name);
}

constexpr const char* defaultAlphaName = "alpha.water";
constexpr const char* defaultUName = "U";

inline word phaseFractionName(const dictionary& dict)
{
    return dict.lookupOrDefault<word>("alpha", defaultAlphaName);
}

inline word velocityName(const dictionary& dict)
{
    return dict.lookupOrDefault<word>("U", defaultUName);
}

//- The water's phase fraction
inline tmp<volScalarField> phaseFraction(
    const fvMesh& mesh, const dictionary& dict)
{
    return namedField<volScalarField>(mesh, dict, "alpha", defaultAlphaName);
}

//- The same, for an option that needs the solver's own
inline volScalarField& solverPhaseFraction(
    const fvMesh& mesh, const dictionary& dict)
{
    const word name = phaseFractionName(dict);
    if (!mesh.foundObject<volScalarField>(name))
    {
        missingField(dict, "alpha", name, mesh.time());
    }
    return mesh.lookupObjectRef<volScalarField>(name);
}

inline tmp<volVectorField> velocityField(
    const fvMesh& mesh, const dictionary& dict)
{
    return namedField<volVectorField>(mesh, dict, "U", defaultUName);
}

} // namespace solitary
} // namespace Foam

#endif
