// SPDX-License-Identifier: GPL-3.0-or-later

// From the keywords of a wave's size to a solved wave.

#ifndef solitary_waveSize_H
#define solitary_waveSize_H

#include "babenko/PeriodicWave.H"
#include "babenko/Wave.H"
#include "keywords.H"

#include <memory>

namespace Foam
{
namespace solitary
{

//- Which of the three is given. A wave's own replaces an inherited one.
word sizeKeyword(const keywords& keys);

//- The wave. Each distinct wave is solved once in a process, and shared.
std::shared_ptr<const babenko::Wave> solvedWave(
    const keywords& keys, scalar depth, scalar g);

//- The same from waveHeight, wavePeriod or waveLength, and currentType. The
//  current is that along the wave [m/s].
std::shared_ptr<const babenko::PeriodicWave> solvedPeriodicWave(
    const keywords& keys, scalar depth, scalar g, scalar current);

} // namespace solitary
} // namespace Foam

#endif
