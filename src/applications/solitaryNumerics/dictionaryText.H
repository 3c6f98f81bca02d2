// SPDX-License-Identifier: GPL-3.0-or-later

// Sets an entry in the text of a dictionary, and leaves every other character.
// OpenFOAM's own writer would drop the comments and expand the macros.
//
// Nothing is expanded here, so an include or a condition may overrule an edit.
// The caller must read the result to be sure.

#ifndef solitary_dictionaryText_H
#define solitary_dictionaryText_H

#include <string>
#include <vector>

namespace Foam
{
namespace solitary
{

//- With the entry's value replaced, or with the entry added at the end of its
//  dictionary. The path and the value are as in caseChange.
std::string withEntry(
    const std::string& text,
    const std::vector<std::string>& path,
    const std::string& value);

//- With the entry in dictionaries of its own at the very end
std::string withEntryLast(
    const std::string& text,
    const std::vector<std::string>& path,
    const std::string& value);

//- With one more item in the list of a keyword, if that is written out
std::string withItem(
    const std::string& text,
    const std::string& keyword,
    const std::string& item);

} // namespace solitary
} // namespace Foam

#endif
