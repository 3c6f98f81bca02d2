// SPDX-License-Identifier: GPL-3.0-or-later

// Debian's v1912 package has solvers whose fvc::reconstruct is wrong where
// faces are not aligned with the axes. The run would give wrong numbers in
// silence.

#include "line/dialect.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{
namespace fvc
{

// Declared and not defined, so that the call goes to the copy that the solver
// has. Weak, because a program need not have one.
template<class Type>
__attribute__((weak)) tmp<GeometricField<
    typename outerProduct<vector, Type>::type,
    fvPatchField,
    volMesh>>
reconstruct(const GeometricField<Type, fvsPatchField, surfaceMesh>&);

} // namespace fvc

void solitary::checkSolver(const fvMesh& mesh)
{
    tmp<volVectorField> (*const solversOwn)(const surfaceScalarField&) =
        &fvc::reconstruct<scalar>;

    static bool checked = false;
    if (checked || !solversOwn)
    {
        return;
    }
    checked = true;

    const vector uniform = (vector(mesh.geometricD()) + vector::one) / 2;
    const surfaceScalarField flux("uniformFlux", mesh.Sf() & uniform);
    const scalar error =
        gMax(mag(solversOwn(flux)().primitiveField() - uniform));

    if (error > 1e-3 && Pstream::master())
    {
        WarningInFunction
            << "This solver was miscompiled: on this mesh it gets a uniform "
               "velocity from its fluxes wrong by "
            << error << " times." << nl
            << "    Debian's v1912 package does so where faces are not aligned "
               "with the axes."
            << nl
            << "    Run Allwmake and source etc/bashrc of solitaryBabenko for "
               "mended solvers, or use a newer OpenFOAM."
            << nl << endl;
    }
}

} // namespace Foam
