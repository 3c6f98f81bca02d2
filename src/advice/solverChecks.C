// SPDX-License-Identifier: GPL-3.0-or-later

#include "solverChecks.H"
#include "functionObject.H"
#include "line/dialect.H"
#include "numerics/solverFaults/heldGradient.H"
#include "numerics/solverFaults/solverFaults.H"
#include "tank/input/caseOptions.H"

#include <utility>

namespace Foam
{
namespace solitary
{
namespace
{

void warnOfFault(const char* what, const char* remedy)
{
    if (Pstream::master())
    {
        WarningInFunction
            << "This solver was miscompiled: " << what << nl
            << "    Its compiler vectorised a loop that OpenFOAM runs in place."
            << nl << "    " << remedy << nl << endl;
    }
}

} // namespace

void checkSolver(const fvMesh& mesh)
{
    // A utility has no turbulence model, and takes no step
    static bool checked = false;
    if (!mesh.foundObject<regIOobject>(turbulenceFile)
        || functionObject::postProcess || std::exchange(checked, true))
    {
        return;
    }

    if (reconstructsWrongly(mesh))
    {
        warnOfFault(
            "on this mesh it gets the velocity from its fluxes wrong, as does "
            "Debian's v1912.",
            "Run Allwmake and source etc/bashrc of solitaryBabenko for mended "
            "solvers, or use another OpenFOAM.");
    }

    if (transposesWrongly(mesh) && !isGradientHeld(mesh)
        && !optionOfType(caseOptions(mesh).active, {"sharpSurface"}))
    {
        warnOfFault(
            "it transposes grad(U) wrongly in every other cell, so viscous and "
            "turbulent friction may be wrong by half.",
            "Put 'held' before that scheme in fvSchemes, as in: gradSchemes { "
            "grad(U) held Gauss linear; }\n    Or use sharpSurface, or an "
            "OpenFOAM that was compiled with -O3.");
    }
}

} // namespace solitary
} // namespace Foam
