// SPDX-License-Identifier: GPL-3.0-or-later

// Finds which of some cells holds a point.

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
    return {false, mesh, cells, polyMesh::CELL_TETS};
}

//- An index into the cells of cellShapes(), or -1
inline label shapeAt(const indexedOctree<treeDataCell>& tree, const point& p)
{
    return tree.findInside(p);
}

} // namespace solitary
} // namespace Foam

#endif
