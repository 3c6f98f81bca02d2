// SPDX-License-Identifier: GPL-3.0-or-later

// Solves the wave that some keywords describe, and says where and when its
// crest is. The depth, the direction and the current along it have been read.

#ifndef solitary_wavePlacing_H
#define solitary_wavePlacing_H

#include "keywords.H"
#include "tank/waves/waveTrain.H"
#include "waveSite.H"

namespace Foam
{
namespace solitary
{

placedWave placedSolitary(
    const keywords& keys,
    waveSite& site,
    scalar depth,
    const vector& direction,
    scalar current);

placedWave placedPeriodic(
    const keywords& keys,
    waveSite& site,
    scalar depth,
    const vector& direction,
    scalar current);

} // namespace solitary
} // namespace Foam

#endif
