// SPDX-License-Identifier: GPL-3.0-or-later

// sharpGravity
//
// Removes the spurious jet that interFoam and interIsoFoam drive along a
// sloping surface, and the currents that they drive in still water round a
// snapped body. It works with any schemes.
//
// Those solvers apply gravity as -(g.x) grad(rho), with x at each face's
// centre. The true jump in density is at the surface. Where a face is above or
// below it, the force is wrong by an amount that suits water, and acts on a
// mixture that may be mostly air. This option puts x on the surface, and makes
// p agree. It moves no water, and knows nothing of any wave theory.
//
// In the case's fvOptions:
//
//     gravity
//     {
//         type    sharpGravity;
//     }
//
//     keyword   meaning                       default
//     alpha     the water's phase fraction    alpha.water
//     U         the velocity                  U

#ifndef solitary_sharpGravity_H
#define solitary_sharpGravity_H

#include "surfaceOption.H"

namespace Foam
{
namespace solitary
{

class sharpGravity : public surfaceOption
{
    //- Of each cell, from the force that its faces leave out [m/s^2]
    vectorField missedAcceleration_;

    void placeGravity(const volScalarField& rho) override;

    //- A non-orthogonal correction feels the surface from a cell away. Give the
    //  faces there the level of the faces at the surface.
    void reachOut(const scalarField& alpha, scalarField& faceLevel) const;

public:
    using surfaceOption::surfaceOption;

    void constrain(fvMatrix<vector>&, bool remeshed) override;

    void correct(volVectorField& U, bool) override;
};

} // namespace solitary
} // namespace Foam

#endif
