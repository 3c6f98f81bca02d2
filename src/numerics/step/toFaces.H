// SPDX-License-Identifier: GPL-3.0-or-later

// The cells hand their new velocities back to the faces.
//
// A cell's detail is the part of its faces' fluxes that its mean velocity does
// not show. In the plain scheme each cell offers its faces its new velocity and
// its old detail, which fades as new fluid comes in. A face takes the mean of
// its two offers, weighted by mass. That keeps the momentum, and cannot raise
// the kinetic energy.
//
// The two means blur a wave, so with the correction a detail follows its cell's
// gradient, and does not fade.

#ifndef solitary_toFaces_H
#define solitary_toFaces_H

#include "motion.H"

namespace Foam
{
namespace solitary
{

//- [m^3/s]
struct faceFlow
{
    scalarField flux;

    //- What each side offered beyond the mean of the two
    sideFluxes declined;
};

//- The flux that was moved.flux while the cells had the flow start, now that
//  they have the flow end. Every rank must call this.
faceFlow toFaces(
    const motion& moved,
    const cellFlow& start,
    const cellFlow& end,
    const scalarField& stayed,
    const scalarField& trust);

} // namespace solitary
} // namespace Foam

#endif
