// SPDX-License-Identifier: GPL-3.0-or-later

// held
//
// A gradient scheme that mends the viscous stress of a miscompiled solver: see
// solverFaults.H. It gives what the scheme after it gives, but the mesh holds
// the gradient of U. That is then no temporary, and nothing is written over it.
// fvSolution's cache does the same, but only on a mesh that does not change.
//
// sharpSurface turns it on where it is needed. Without that, in fvSchemes:
//
//     gradSchemes
//     {
//         grad(U)     held Gauss linear;
//     }

#ifndef solitary_heldGradient_H
#define solitary_heldGradient_H

#include "fvMesh.H"

namespace Foam
{
namespace solitary
{

//- By this scheme, or by the cache
bool isGradientHeld(const fvMesh& mesh);

//- Put this scheme before the solver's own, until fvSchemes is read again
void holdGradient(const fvMesh& mesh);

} // namespace solitary
} // namespace Foam

#endif
