// SPDX-License-Identifier: GPL-3.0-or-later

// A first guess of p_rgh, for solitaryPressure.
//
// A part of p_rgh is the head of the cell's own water, which is nearly all of
// its change in a step. So that part is moved with the water:
//
//     p_rgh += (rho_water - rho_air) g * (the change of alpha (level - datum))

#ifndef solitary_pressureGuess_H
#define solitary_pressureGuess_H

#include "scalarField.H"

namespace Foam
{
namespace solitary
{

struct pressureGuess
{
    //- Of the water that p_rgh was last guessed or solved for
    scalarField alpha;
    scalarField level;

    //- weight is (rho_water - rho_air) g, and gh is zero at the datum
    void move(
        scalarField& p_rgh,
        const scalarField& newAlpha,
        const scalarField& newLevel,
        const scalar weight,
        const scalar datum) const
    {
        forAll(p_rgh, celli)
        {
            p_rgh[celli] += weight
                * (newAlpha[celli] * (newLevel[celli] - datum)
                   - alpha[celli] * (level[celli] - datum));
        }
    }
};

} // namespace solitary
} // namespace Foam

#endif
