// SPDX-License-Identifier: GPL-3.0-or-later

// The cells hand their new velocities back to the faces.
//
// A face-flux residual is the part of a face's flux that its cell's velocity
// does not show: r = phi - Sf.U. Each side predicts the new flux as Sf.U_new
// plus its residual, and the face takes the mean of the two, weighted by mass.
// So the flux gets the cells' change and is not interpolated afresh, as in FLIP
// (Brackbill & Ruppel, J. Comput. Phys. 65, 1986).
//
// In the plain scheme a residual decays as new fluid enters its cell. That
// keeps the momentum and cannot raise the kinetic energy, but it blurs a wave.
// With the correction, a residual follows the cell's gradient instead. Neither
// changes the momentum of any water.

#ifndef solitary_toFaces_H
#define solitary_toFaces_H

#include "stepState.H"

namespace Foam
{
namespace solitary
{

//- The cells' mass and flow at one instant
struct cellState
{
    const fluidMass& mass;
    const cellFlow& flow;
};

//- The new flux, from the one that went with the start. Every rank must call
//  this.
faceFlow toFaces(
    const scalarField& flux,
    const cellState& start,
    const cellState& end,
    const scalarField& stayed,
    const scalarField& sensor,
    scalar deltaT);

} // namespace solitary
} // namespace Foam

#endif
