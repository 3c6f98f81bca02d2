// SPDX-License-Identifier: GPL-3.0-or-later

// Empties the basins that an entry's keyword `dryBasins` has a point in.

#ifndef solitary_dryBasins_H
#define solitary_dryBasins_H

#include "tank/waves/waveField.H"
#include "tankWaves.H"

namespace Foam
{
namespace solitary
{

//- Remove the water under each point, and all that is joined to it. Stop if
//  that is the sea.
void dryBasins(
    const tankWaves& waves,
    const meshCutter& cutter,
    const waveField& field,
    scalarField& alpha);

} // namespace solitary
} // namespace Foam

#endif
