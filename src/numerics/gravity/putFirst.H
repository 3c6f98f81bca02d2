// SPDX-License-Identifier: GPL-3.0-or-later

// Makes the order in which a case lists its options of no account to ours.

#ifndef solitary_putFirst_H
#define solitary_putFirst_H

#include "PtrList.H"
#include "labelList.H"

namespace Foam
{
namespace solitary
{

//- Move an option to the head of its list, and keep the others' order. The
//  option may do this while a loop over the list is calling it, since those
//  that are still to be called stay where they are.
template<class Option>
void putFirst(PtrList<Option>& options, const Option& ours)
{
    label place = 0;
    while (&options[place] != &ours)
    {
        ++place;
    }

    labelList newPlaces(options.size());
    forAll(newPlaces, i)
    {
        newPlaces[i] = i < place ? i + 1 : i == place ? 0 : i;
    }
    options.reorder(newPlaces);
}

} // namespace solitary
} // namespace Foam

#endif
