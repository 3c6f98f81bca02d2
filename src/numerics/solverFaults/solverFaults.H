// SPDX-License-Identifier: GPL-3.0-or-later

// Finds out whether the running solver was miscompiled, by trying its code.
//
// OpenFOAM declares the fields in its loops __restrict__, and then writes the
// result over an argument that is a temporary. A vectorised loop may then read
// a component that it has already overwritten, in every other cell. Only
// operations that mix components can suffer, and which ones do depends on the
// compiler and its flags. GCC 11 to 13 do so at -O2 -ftree-vectorize: see
// easybuilders/easybuild-easyconfigs, issue 20927.
//
// Our own code is compiled without the keyword. Each function here gives the
// same field to our copy of an operation and to the solver's. Every rank must
// make every call.

#ifndef solitary_solverFaults_H
#define solitary_solverFaults_H

#include "fvMesh.H"

namespace Foam
{
namespace solitary
{

//- T(), of a temporary. The viscous stress has T(fvc::grad(U)).
bool transposesWrongly(const fvMesh& mesh);

//- A temporary vector, on the faces, times a symmetric tensor. The phase
//  fraction's compression by shear, scAlpha, has that.
bool multipliesWrongly(const fvMesh& mesh);

//- fvc::reconstruct(), which gives U from the pressure's flux. It may be right
//  on faces that are aligned with the axes, so the answer is for this mesh.
bool reconstructsWrongly(const fvMesh& mesh);

} // namespace solitary
} // namespace Foam

#endif
