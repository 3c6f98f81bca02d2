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

//- Token by token, so that it reads back from a binary file's dictionary too
template<class List>
void writeNumbers(Ostream& os, const word& keyword, const List& items)
{
    const int precision = os.precision(17);
    os.writeKeyword(keyword) << token::BEGIN_LIST;
    for (const auto& item : items)
    {
        os << token::SPACE << item;
    }
    os << token::SPACE << token::END_LIST << token::END_STATEMENT << nl;
    os.precision(precision);
}

} // namespace solitary
} // namespace Foam

#endif
