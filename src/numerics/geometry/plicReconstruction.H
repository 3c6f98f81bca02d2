// SPDX-License-Identifier: GPL-3.0-or-later

// Piecewise linear interface calculation (PLIC): the surface in each mixed cell
// is a plane with the cell's water under it.
//
// The gradient of the phase fraction gives a first normal, as in Youngs (1982).
// Its error does not fall with the cell's size, and drains a wave's energy. The
// planes' middles are nearly right all the same, so the normal is then taken
// from a plane that is fitted through those of the cells round about. Cells
// meet through their points, so that those on a diagonal count.

#ifndef solitary_plicReconstruction_H
#define solitary_plicReconstruction_H

#include "polyMesh.H"

#include <vector>

namespace Foam
{
namespace solitary
{

//- Water with less air than this is taken to be pure. The pressure solver's
//  residual leaves up to about as much.
constexpr scalar traceOfAir = 1e-4;

//- The face is an empty patch's, where `solved` is 1 in the other directions
inline bool isEmptySide(const vector& Sf, const vector& solved)
{
    return magSqr(cmptMultiply(solved, Sf)) < 1e-12 * magSqr(Sf);
}

struct cellPlane
{
    label cell;

    //- Out of the water
    vector normal;

    //- Along the normal, from the cell's centre [m]
    scalar height;
};

//- Every rank must call this
std::vector<cellPlane> plicReconstruction(
    const polyMesh& mesh, const scalarField& alpha);

} // namespace solitary
} // namespace Foam

#endif
