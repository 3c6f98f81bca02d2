// SPDX-License-Identifier: GPL-3.0-or-later

// The keywords `locations` and `names` of a function object.

#ifndef solitary_namedPlaces_H
#define solitary_namedPlaces_H

#include "dictionary.H"
#include "pointField.H"
#include "wordList.H"

namespace Foam
{
namespace solitary
{

struct namedPlaces
{
    pointField locations;

    //- As the user typed them, so they may hold spaces
    wordList names;

    namedPlaces() = default;

    //- Without `names`, they are the stem and a number
    namedPlaces(const dictionary& dict, const word& stem);

    bool operator!=(const namedPlaces& other) const
    {
        return locations != other.locations || names != other.names;
    }
};

} // namespace solitary
} // namespace Foam

#endif
