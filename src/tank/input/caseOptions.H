// SPDX-License-Identifier: GPL-3.0-or-later

// The case's fvOptions, as a solver would find them. Nothing is constructed, so
// a utility may ask too. Every rank must make every call.

#ifndef solitary_caseOptions_H
#define solitary_caseOptions_H

#include "fvMesh.H"

namespace Foam
{
namespace solitary
{

bool hasOptionsIn(const fvMesh& mesh, const word& folder);

//- Where the solver finds fvOptions, or would
word optionsFolder(const fvMesh& mesh);

//- The entries of a folder's file that are not switched off
dictionary activeOptions(const fvMesh& mesh, const word& folder);

} // namespace solitary
} // namespace Foam

#endif
