// SPDX-License-Identifier: GPL-3.0-or-later

// What only one line of OpenFOAM gives a boundBox.

#ifndef solitary_boxes_H
#define solitary_boxes_H

#include "boundBox.H"
#include "line/dialect.H"

namespace Foam
{
namespace solitary
{

inline point centreOf(const boundBox& box)
{
    return (box.min() + box.max()) / 2;
}

inline void include(boundBox& box, const point& p)
{
    box.min() = min(box.min(), p);
    box.max() = max(box.max(), p);
}

inline void include(boundBox& box, const boundBox& other)
{
    box.min() = min(box.min(), other.min());
    box.max() = max(box.max(), other.max());
}

inline void includeAllRanks(boundBox& box)
{
    reduce(box.min(), minOp<point>());
    reduce(box.max(), maxOp<point>());
}

} // namespace solitary
} // namespace Foam

#endif
