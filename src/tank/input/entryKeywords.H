// SPDX-License-Identifier: GPL-3.0-or-later

// Which keywords an entry of waveProperties may have, by its model.

#ifndef solitary_entryKeywords_H
#define solitary_entryKeywords_H

#include "PtrList.H"
#include "dictionary.H"

namespace Foam
{
namespace solitary
{

//- Those that each wave of a list may set for itself
wordList waveKeywords(const dictionary& dict);

//- Stop at one that is misspelt or is another model's, in the entry or in the
//  items of its list of waves. Warn of any other that is unknown.
void checkEntryKeywords(
    const dictionary& dict, const PtrList<dictionary>& items);

} // namespace solitary
} // namespace Foam

#endif
