// SPDX-License-Identifier: GPL-3.0-or-later

// openfoamCom/line/cellTree.H, for the Foundation's OpenFOAM.

#ifndef solitary_cellTree_H
#define solitary_cellTree_H

#include "indexedOctree.H"
#include "treeDataCell.H"

namespace Foam
{
namespace solitary
{

inline treeDataCell cellShapes(const polyMesh& mesh, const labelUList& cells)
{
    return {false, mesh, cells};
}

inline label shapeAt(const indexedOctree<treeDataCell>& tree, const point& p)
{
    return tree.findInside(p, pointInCellShapes::tets);
}

} // namespace solitary
} // namespace Foam

#endif
