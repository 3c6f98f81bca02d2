// SPDX-License-Identifier: GPL-3.0-or-later

#include "solverFaults.H"
#include "fvcReconstruct.H"
#include "surfaceFields.H"
#include "tank/input/caseFiles.H"

#include <dlfcn.h>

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

//- Each copy gets a new argument, and should give values that are near 1
template<class Result, class Argument, class Maker>
bool copiesDiffer(tmp<Result> (*ours)(const Argument&), const Maker& argument)
{
    const tmp<Result> right = ours(argument());
    const tmp<Result> found = solversCopy(ours)(argument());
    return gMax(mag(found().primitiveField() - right().primitiveField()))
        > 1e-3;
}

} // namespace

bool transposesWrongly(const fvMesh& mesh)
{
    const dimensionedTensor value(
        "value", dimless, tensor(1, 2, 3, 4, 5, 6, 7, 8, 9));

    return copiesDiffer<volTensorField, tmp<volTensorField>>(
        &Foam::T,
        [&]
        {
            return tmp<volTensorField>(new volTensorField(
                unregistered("trial", timeName(mesh.time()), mesh),
                mesh,
                value));
        });
}

bool reconstructsWrongly(const fvMesh& mesh)
{
    const vector uniform = (vector(mesh.geometricD()) + vector::one) / 2;

    return copiesDiffer<volVectorField, surfaceScalarField>(
        &fvc::reconstruct<scalar>,
        [&] { return surfaceScalarField("trial", mesh.Sf() & uniform); });
}

} // namespace solitary
} // namespace Foam
