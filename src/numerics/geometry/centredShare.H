// SPDX-License-Identifier: GPL-3.0-or-later

// How far the schemes for the water and its momentum lean from upwind to
// central.
//
// Each of a face's cells extrapolates to the face and to the middle of the
// step. To take the upwind cell's value alone is the scheme of Fromm, J.
// Comput. Phys. 3 (1968), which damps a steep wave's harmonics. The face takes
//
//     upwind + b (downwind - upwind)/2
//
// instead. At the Courant number C, a step multiplies the square of a mode of
// k radians a cell by
//
//     1 - C ((1 - C)(1 - C + C^2) - b) k^4/4
//
// and b = (1 - C)^2 is stable at every k.

#ifndef solitary_centredShare_H
#define solitary_centredShare_H

#include "scalar.H"

namespace Foam
{
namespace solitary
{

//- b
inline scalar centredShare(const scalar courant)
{
    // The rest still damps a zigzag, however short the step
    constexpr scalar greatest = 0.95;

    return greatest * sqr(max(1 - courant, 0.0));
}

} // namespace solitary
} // namespace Foam

#endif
