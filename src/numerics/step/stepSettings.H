// SPDX-License-Identifier: GPL-3.0-or-later

// What sharpSurface makes of a case's mesh and fvSolution: each is of no account
// to the answer, or is overruled, or is refused by name.

#ifndef solitary_stepSettings_H
#define solitary_stepSettings_H

#include "fvMesh.H"
#include "tank/input/caseChange.H"

namespace Foam
{
namespace solitary
{

//- The step needs one cell on each side of a face, which such a patch has not
bool isInterpolated(const word& patchType);

//- The case has a rotating frame. Every rank must call this.
bool hasRotatingFrames(const objectRegistry& region);

//- Stop at such a patch or frame. The dictionary is the option's.
void checkStepMesh(const fvMesh& mesh, const dictionary& dict);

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
