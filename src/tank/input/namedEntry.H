// SPDX-License-Identifier: GPL-3.0-or-later

// The entry of waveProperties that the keyword 'wave' names.

#ifndef solitary_namedEntry_H
#define solitary_namedEntry_H

#include "waveEntry.H"

namespace Foam
{
namespace solitary
{

//- Placed as it was in the run that wrote the time named. The entry is sought
//  beside dict, and then in constant/waveProperties.
std::unique_ptr<waveEntry> namedEntry(
    const fvMesh& mesh,
    const dictionary& dict,
    const word& time,
    waveEntry::depthSource source = waveEntry::depthOptional);

} // namespace solitary
} // namespace Foam

#endif
