// SPDX-License-Identifier: GPL-3.0-or-later

// A wave that changes, for a host that may ask for it anywhere in the mesh: the
// Foundation's waves library, or waves2Foam. The keywords of its bedProfile,
// its record or its sea mean what they do in an entry of ours.

#ifndef solitary_meshWave_H
#define solitary_meshWave_H

#include "fvMesh.H"
#include "tank/waves/waveTrain.H"

namespace Foam
{
namespace solitary
{

//- The model is recordedWave or irregularSea, unless the train has a steady
//  wave, which is then carried over the dictionary's bedProfile. It has the
//  keyword depth. Every rank must call this.
placedWave meshWave(
    const fvMesh& mesh,
    const word& model,
    const dictionary& dict,
    const waveTrain& train,
    const vector& direction);

//- At a distance along it from the mesh's origin, and a level above still
//  water. In the air it is that of the surface.
babenko::Flow waterFlow(
    const placedWave& placed, scalar x, scalar z, scalar time);

} // namespace solitary
} // namespace Foam

#endif
