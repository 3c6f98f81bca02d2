// SPDX-License-Identifier: GPL-3.0-or-later

// Friction, drag and every other force of the momentum equation, in one kick.
//
// The solver's matrix A U = S holds them all, with leapfrog's inertia I in
// place of its own. U is the velocity at the step's end, as each term assumes,
// so the forces are implicit and stand in the middle of the kick. The pressure
// is not yet known, and the answer is found in two parts:
//
//     A U* = S     the velocity that there would be without it
//     A m  = I     the mobility: the share of its acceleration that a cell
//     keeps
//
// The mobility is 1 in open water, falls to 0 through the layer on a no-slip
// wall, and is small in a porous body. It is exact for an acceleration that is
// uniform over the distance that momentum diffuses in a step. Nothing is taken
// from the last step's pressure, so no corrector has anything left to mend.

#ifndef solitary_stepForces_H
#define solitary_stepForces_H

#include "fvMatrices.H"
#include "leapfrog.H"

namespace Foam
{
namespace solitary
{

//- Fields are as in fluidMass. The step must outlive it.
class stepForces
{
    const leapfrog& step_;

    //- Each cell's velocity with the forces, times its resistance, less that
    //  without them [m/s]
    vectorField gain_;

    //- One over the mobility
    scalarField resistance_;

    //- Inertia's share of each cell's coefficient. Without the ghosts.
    scalarField softness_;

public:
    //- Add the step's inertia to a matrix that has none
    static void addInertia(const leapfrog& step, fvMatrix<vector>& eqn);

    //- Solve that matrix, which is not changed. Every rank must call this.
    stepForces(
        const leapfrog& step,
        fvMatrix<vector>& eqn,
        const volScalarField& p_rgh);

    const scalarField& softness() const
    {
        return softness_;
    }

    //- The acceleration that gives each cell a unit of velocity in the kick
    //  [1/s]
    scalarField rates() const
    {
        return scalarField(1 / step_.kickTime() * resistance_);
    }

    //- A face's flux with the forces, before pressure and gravity act [m^3/s]
    scalar flux(label i) const;
};

} // namespace solitary
} // namespace Foam

#endif
