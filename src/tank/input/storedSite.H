// SPDX-License-Identifier: GPL-3.0-or-later

// Where a run keeps what a waveSite measured:
// <time>/uniform/waveProperties.<patch>

#ifndef solitary_storedSite_H
#define solitary_storedSite_H

#include "storedDictionary.H"

namespace Foam
{
namespace solitary
{

inline word storedSiteName(const word& patchName)
{
    return "waveProperties." + patchName;
}

inline word startTimeName(const Time& runTime)
{
    return Time::timeName(runTime.startTime().value());
}

inline dictionary storedSite(
    const fvMesh& mesh, const word& patchName, const word& timeName)
{
    return readStored(mesh, storedSiteName(patchName), timeName);
}

} // namespace solitary
} // namespace Foam

#endif
