// SPDX-License-Identifier: GPL-3.0-or-later

// The levels that a mesh's cells and faces span, and the level that water would
// take in each cell if it lay flat there.
//
// In still water every mixed cell has the same level, whatever its shape and
// whatever solids stand near. So anything that is built from these levels by
// weighted means is exact in still water. Each cell puts its own hydrostatic
// pressure on a face, as in the well-balanced schemes for shallow water of
// Audusse and others, SIAM J. Sci. Comput. 25 (2004).

#ifndef solitary_hydrostaticReconstruction_H
#define solitary_hydrostaticReconstruction_H

#include "faceLinks.H"
#include "line/dialect.H"
#include "planeCut.H"

namespace Foam
{
namespace solitary
{

//- The water of each cell and ghost, laid flat
struct flatWater
{
    //- The phase fraction, kept from 0 to 1
    scalarField alpha;

    //- The top of a full cell, and the bottom of an empty one [m]
    scalarField level;

    //- The phase fraction times the height of the water's centre over the
    //  cell's [m]
    scalarField moment;
};

//- Valid until the mesh changes. Every rank must make every call.
class hydrostaticReconstruction
{
    faceLinks links_;
    vector up_;

    List<scalarMinMax> cellSpans_;

    //- In the order of the links
    List<scalarMinMax> faceSpans_;

    //- The cell is an upright prism, which fills in proportion to the level
    boolList upright_;

    //- The face is level or a rectangle on its edge, and so needs no cutting
    boolList even_;

public:
    //- Levels are along the unit vector up
    hydrostaticReconstruction(const fvMesh& mesh, const vector& up);

    const faceLinks& links() const
    {
        return links_;
    }

    const vector& up() const
    {
        return up_;
    }

    flatWater flatten(const scalarField& alpha) const;

    //- Under a sloping surface a cell's water lies to one side. This is the
    //  phase fraction times the horizontal distance from the cell's centre to
    //  the water's, by the levels of its neighbours. In a box of width w:
    //
    //      w^2/12 d(alpha)/dx
    //
    //  It is zero in still water, and is left out of cells that lean. [m]
    vectorField lateralMoments(const flatWater& water) const;

    //- The level at which gravity acts on the jump in density across a link: a
    //  weighted mean of the levels of its two cells [m]
    scalar faceLevel(label i, const scalarField& level, scalar ownShare) const;

    //- Of water at a level over a face, with its dry part counted as 0 [m]
    scalar meanDepth(label i, scalar level, planeCut& cut) const;

    //- At each link, the force that gravity at such a level leaves out, as a
    //  head of water that pushes along the normal [m]
    //
    //  The whole force is the difference of the mean pressures that the two
    //  cells' water puts on the face. It conserves momentum and energy on any
    //  mesh. On an upright one, a share of a half leaves nothing out.
    scalarField missedHead(
        const flatWater& water, const scalarField& faceLevel) const;
};

} // namespace solitary
} // namespace Foam

#endif
