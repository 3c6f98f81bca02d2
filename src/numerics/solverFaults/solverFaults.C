// SPDX-License-Identifier: GPL-3.0-or-later

#include "solverFaults.H"
#include "fvcReconstruct.H"
#include "surfaceFields.H"
#include "tank/input/caseFiles.H"

#include <dlfcn.h>
#include <numeric>

namespace Foam
{
namespace solitary
{
namespace
{

//- Of the copies of a template that are loaded, the one to which the dynamic
//  linker sends the solver
template<class Function>
Function* solversCopy(Function* ours)
{
    Dl_info symbol;
    const bool named =
        dladdr(reinterpret_cast<void*>(ours), &symbol) && symbol.dli_sname;
    void* first = named ? dlsym(RTLD_DEFAULT, symbol.dli_sname) : nullptr;
    return first ? reinterpret_cast<Function*>(first) : ours;
}

//- call gives a copy new arguments, for a result whose values are near 1
template<class Function, class Call>
bool copiesDiffer(Function* ours, const Call& call)
{
    const auto right = call(ours);
    const auto found = call(solversCopy(ours));
    return gMax(mag(found().primitiveField() - right().primitiveField()))
        > 1e-3;
}

//- A temporary whose components all differ
template<class FieldType>
tmp<FieldType> trialField(const fvMesh& mesh)
{
    using Type = typename FieldType::value_type;
    Type value;
    std::iota(value.v_, value.v_ + Type::nComponents, 1);

    return tmp<FieldType>(new FieldType(
        unregistered("trial", timeName(mesh.time()), mesh),
        mesh,
        dimensioned<Type>("value", dimless, value)));
}

} // namespace

bool transposesWrongly(const fvMesh& mesh)
{
    using operation = tmp<volTensorField>(const tmp<volTensorField>&);
    return copiesDiffer<operation>(
        &Foam::T,
        [&](operation* copy)
        { return copy(trialField<volTensorField>(mesh)); });
}

bool multipliesWrongly(const fvMesh& mesh)
{
    using operation = tmp<surfaceVectorField>(
        const tmp<surfaceVectorField>&, const tmp<surfaceSymmTensorField>&);
    return copiesDiffer<operation>(
        &Foam::operator&,
        [&](operation* copy)
        {
            return copy(
                trialField<surfaceVectorField>(mesh),
                trialField<surfaceSymmTensorField>(mesh));
        });
}

bool reconstructsWrongly(const fvMesh& mesh)
{
    const vector uniform = (vector(mesh.geometricD()) + vector::one) / 2;
    const surfaceScalarField flux("trial", mesh.Sf() & uniform);

    using operation = tmp<volVectorField>(const surfaceScalarField&);
    return copiesDiffer<operation>(
        &fvc::reconstruct<scalar>, [&](operation* copy) { return copy(flux); });
}

} // namespace solitary
} // namespace Foam
