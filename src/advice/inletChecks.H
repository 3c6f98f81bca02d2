// SPDX-License-Identifier: GPL-3.0-or-later

// Whether a tank is ready for the wave that enters it. Every rank must call
// this.

#ifndef solitary_inletChecks_H
#define solitary_inletChecks_H

#include "tank/input/waveEntry.H"

namespace Foam
{
namespace solitary
{

//- Stop at a dry patch or a low one. Warn of a coarse mesh, waves that overlap,
//  a depth that is not the tank's, and a front that has passed before the
//  start.
void checkInlet(const waveEntry& entry);

//- For waves that a zone sends. Warns, and is false, if a part of them is due
//  to be in the tank at its start and is not.
bool checkWavesAreIn(const waveEntry& entry, const scalarField& alpha);

} // namespace solitary
} // namespace Foam

#endif
