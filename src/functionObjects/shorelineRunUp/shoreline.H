// SPDX-License-Identifier: GPL-3.0-or-later

// Finds how high the sea stands in a layer of cells a little way off a shore.
//
// A place on the shore is wet if the water along its normal, out to three times
// that distance, adds up to the distance. So a film does not count, and froth
// counts by the water in it. Spray is not joined to the sea. The level is that
// of a flat surface which holds the same water as the layer's cells round the
// highest wet place.

#ifndef solitary_shoreline_H
#define solitary_shoreline_H

#include "functionObjects/survey/liveCells.H"
#include "tank/geometry/meshCutter.H"

namespace Foam
{
namespace solitary
{

//- Valid until the mesh's topology changes. Every rank must make every call.
class shoreline
{
    const fvMesh& mesh_;
    meshCutter cutter_;

    //- Of an overset mesh, the one that has the shore
    label zone_;

    //- Along the normal of each face of the shore, on all ranks: the cells at
    //  some even steps, or -1 where they are not this rank's
    labelListList normals_;

    //- The cells of the layer, and the face of the shore that each is off
    labelList layer_;
    labelList faceOf_;

    //- For each cell of the layer, the horizontal direction along the shore, in
    //  the frame. It is zero on a level bed.
    vectorField alongShore_;

    //- The wet cells that are joined to deep water, and their neighbours
    boolList seaAndFringe(const scalarField& alpha) const;

    //- Of the water off each face, over the layer's distance
    scalarField thickness(
        const scalarField& alpha, const boolList& counts) const;

public:
    //- The layer is this far from the patches. For 0 it is 0.5% of the depth,
    //  or one and a half cells where they cannot show so thin a film. [m]
    shoreline(
        const fvMesh& mesh,
        const tankFrame& frame,
        const labelUList& patches,
        scalar distance);

    bool empty() const
    {
        return returnReduce(layer_.empty(), andOp<bool>());
    }

    //- In the frame. The foot of the layer, if it is all dry. [m]
    scalar level(const scalarField& phaseFraction) const;
};

} // namespace solitary
} // namespace Foam

#endif
