// SPDX-License-Identifier: GPL-3.0-or-later

// Whether a tank of the Foundation's OpenFOAM suits its waves.

#ifndef solitary_tankChecks_H
#define solitary_tankChecks_H

#include "fvMesh.H"
#include "tank/waves/waveTrain.H"

namespace Foam
{
namespace solitary
{

//- Warn of a bed, a top, walls, cells or numerics that will spoil the waves of
//  waveProperties. Every rank must call this.
void checkTank(
    const fvMesh& mesh,
    const waveTrain& train,
    const dictionary& waveProperties);

} // namespace solitary
} // namespace Foam

#endif
