// SPDX-License-Identifier: GPL-3.0-or-later

// Tells the patches across which syncTools swaps values.

#ifndef solitary_pairedPatch_H
#define solitary_pairedPatch_H

#include "cyclicPolyPatch.H"
#include "line/dialect.H"
#include "processorPolyPatch.H"

namespace Foam
{
namespace solitary
{

//- Each face has one twin on another patch. An AMI is coupled, but not paired.
inline bool isPaired(const polyPatch& patch)
{
    return isA<processorPolyPatch>(patch) || isA<cyclicPolyPatch>(patch);
}

inline bool isPaired(const fvPatch& patch)
{
    return isPaired(patchesOf(patch.boundaryMesh().mesh())[patch.index()]);
}

} // namespace solitary
} // namespace Foam

#endif
