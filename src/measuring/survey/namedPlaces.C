// SPDX-License-Identifier: GPL-3.0-or-later

#include "namedPlaces.H"
#include "tank/input/keywords.H"

#include <algorithm>

namespace Foam
{
namespace solitary
{
namespace
{

//- Words, quoted texts and whole numbers
wordList typedNames(const dictionary& dict)
{
    const char* form = "It must be a list of names, such as (toe \"WG 2\").";
    const tokenList none;
    const tokenList& tokens =
        dict.isDict("names") ? none : dict.lookup("names");

    // A list may begin with its length
    const label open = !tokens.empty() && tokens.first().isLabel() ? 1 : 0;
    if (tokens.size() < open + 2 || tokens[open] != token::BEGIN_LIST
        || tokens.last() != token::END_LIST)
    {
        keywords(dict).fail("names", form);
    }

    wordList names;
    for (label i = open + 1; i < tokens.size() - 1; ++i)
    {
        const token& t = tokens[i];
        if (!t.isWord() && !t.isString() && !t.isLabel())
        {
            keywords(dict).fail("names", form);
        }
        names.append(
            t.isWord()         ? t.wordToken()
                : t.isString() ? word(t.stringToken(), false)
                               : name(t.labelToken()));
    }
    return names;
}

} // namespace

namedPlaces::namedPlaces(const dictionary& dict, const word& stem)
{
    const keywords keys(dict);
    if (!dict.readIfPresent("locations", locations) || locations.empty())
    {
        keys.fail(
            "locations",
            "It must be a list of points, such as ((5 0.5 0) (10 0.5 0)).");
    }

    if (!dict.found("names"))
    {
        forAll(locations, i)
        {
            names.append(word(stem + name(i)));
        }
        return;
    }

    names = typedNames(dict);
    if (names.size() != locations.size())
    {
        keys.fail(
            "names",
            "It has " + text(names.size()) + " names for "
                + text(locations.size())
                + " locations. Put quotes round one that has a space, or "
                  "begins with a digit.");
    }
    for (const word& heading : names)
    {
        if (heading.find_first_not_of(' ') == std::string::npos
            || heading.find_first_of("\t\n\r") != std::string::npos)
        {
            keys.fail(
                "names",
                "A name cannot be blank, or hold a tab or a line break.");
        }
        if (heading == "time"
            || std::count(names.begin(), names.end(), heading) > 1)
        {
            keys.fail(
                "names", "Two columns would be called '" + heading + "'.");
        }
    }
}

} // namespace solitary
} // namespace Foam
