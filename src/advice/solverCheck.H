// SPDX-License-Identifier: GPL-3.0-or-later

// Whether the running solver can be trusted on a mesh.

#ifndef solitary_solverCheck_H
#define solitary_solverCheck_H

#include "fvMesh.H"

namespace Foam
{
namespace solitary
{

//- Warn once if the solver's fvc::reconstruct is wrong on this mesh, as that of
//  Debian's v1912 package is where faces are not aligned with the axes. Every
//  rank must call this.
void checkSolver(const fvMesh& mesh);

} // namespace solitary
} // namespace Foam

#endif
