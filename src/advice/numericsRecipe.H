// SPDX-License-Identifier: GPL-3.0-or-later

// The numerics that we recommend, as the changes that a given case needs. The
// log's advice and solitaryNumerics both come from here, and a test holds the
// tutorials and docs/numerics.md to it. Every rank must make every call.

#ifndef solitary_numericsRecipe_H
#define solitary_numericsRecipe_H

#include "tank/input/caseChange.H"
#include "tank/input/caseOptions.H"

namespace Foam
{
namespace solitary
{

//- The first option that is sharpSurface or sharpGravity, or null
const entry* surfaceEntry(const dictionary& options);

//- What a case asks of its solver
struct caseNumerics
{
    const dictionary& control;
    const dictionary& schemes;
    const dictionary& solution;
    caseOptions options;
    word alphaName;

    //- What keeps sharpSurface from the case, or nothing
    std::string barrier;

    //- A body moves under the fluid's forces
    bool freeBody = false;

    //- Without a mesh. The types of the patches are by their names.
    caseNumerics(
        const objectRegistry& region,
        const dictionary& fvSchemes,
        const dictionary& fvSolution,
        const dictionary& patchTypes,
        const word& phaseFraction);

    caseNumerics(const fvMesh& mesh, const word& phaseFraction);

    //- sharpSurface, sharpGravity or empty
    word optionType() const;

    //- The water moves by surfacePlanes alone, or the solver is interIsoFoam
    bool keepsSurfaceSharp() const;

    label outerCorrectors() const;

    //- Zero if the step is fixed
    scalar maxCo() const;
};

//- None if the case has the recommended numerics
caseChanges recommendedChanges(const caseNumerics& found);

} // namespace solitary
} // namespace Foam

#endif
