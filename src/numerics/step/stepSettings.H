// SPDX-License-Identifier: GPL-3.0-or-later

// What sharpSurface makes of a case's mesh and fvSolution: each is of no
// account to the answer, or is overruled, or is refused by name.

#ifndef solitary_stepSettings_H
#define solitary_stepSettings_H

#include "fvMesh.H"
#include "tank/input/caseChange.H"

namespace Foam
{
namespace solitary
{

//- The type of OpenFOAM.com's own remedy for turbulence under waves
constexpr const char* stockStabiliser = "multiphaseStabilizedTurbulence";

//- The types of a mesh's patches, by their names
dictionary patchTypesOf(const fvMesh& mesh);

//- The patch, frame or option that keeps sharpSurface from a case, or nothing.
//  Every rank must call this.
std::string stepBarrier(
    const objectRegistry& region, const dictionary& patchTypes);

//- Say what stabilises a turbulence model, or warn that nothing sound does.
//  Every rank must call this.
void reportTurbulence(
    const fvMesh& mesh, const dictionary& dict, const word& model);

//- The solver's controls of the phase fraction that would move it otherwise
//  than surfacePlanes does, with the values that they need
dictionary unwantedControls(const dictionary& alphaControls);

//- What fvSolution needs, so that a step's last corrector is not relaxed
caseChanges missingFactors(const dictionary& solution, const word& UName);

//- Overrule the first, and stop if the second are missing
void settleControls(const fvMesh& mesh, const dictionary& dict);

} // namespace solitary
} // namespace Foam

#endif
