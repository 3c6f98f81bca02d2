// SPDX-License-Identifier: GPL-3.0-or-later

// Spreads from cell to cell through a mesh, and from rank to rank.

#ifndef solitary_floodFill_H
#define solitary_floodFill_H

#include "syncTools.H"

namespace Foam
{
namespace solitary
{

//- The seeds, and every cell next to one that is reached and spreads(cell),
//  through a face that isOpen(face). Every rank must call this.
template<class Spreads, class IsOpen>
boolList floodFill(
    const polyMesh& mesh,
    const labelUList& seeds,
    const Spreads& spreads,
    const IsOpen& isOpen)
{
    boolList reached(mesh.nCells(), false);
    boolList passesOn(mesh.nCells(), false);
    DynamicList<label> front;
    const auto reach = [&](const label celli)
    {
        if (!reached[celli] && spreads(celli))
        {
            passesOn[celli] = true;
            front.append(celli);
        }
        reached[celli] = true;
    };

    for (const label celli : seeds)
    {
        reach(celli);
    }

    const cellList& cells = mesh.cells();
    const labelList& owner = mesh.faceOwner();
    const labelList& neighbour = mesh.faceNeighbour();
    while (returnReduce(!front.empty(), orOp<bool>()))
    {
        while (!front.empty())
        {
            const label celli = front.remove();
            for (const label facei : cells[celli])
            {
                if (mesh.isInternalFace(facei) && isOpen(facei))
                {
                    reach(owner[facei] + neighbour[facei] - celli);
                }
            }
        }

        boolList beyond;
        syncTools::swapBoundaryCellList(mesh, passesOn, beyond);
        forAll(beyond, i)
        {
            const label facei = mesh.nInternalFaces() + i;
            if (beyond[i] && !reached[owner[facei]] && isOpen(facei))
            {
                reach(owner[facei]);
            }
        }
    }
    return reached;
}

} // namespace solitary
} // namespace Foam

#endif
