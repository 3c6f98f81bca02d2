// SPDX-License-Identifier: GPL-3.0-or-later

// Reads a user's dictionary, with errors that name the file, the keyword, its
// value and the remedy.

#ifndef solitary_keywords_H
#define solitary_keywords_H

#include "dictionary.H"
#include "vector.H"
#include "wordList.H"

namespace Foam
{
namespace solitary
{

class keywords
{
    const dictionary& own_;

    //- Consulted for what own_ lacks
    const dictionary& inherited_;

    //- The dictionary that has the keyword, or else own_
    const dictionary& holder(const word& keyword) const;

    const ITstream& tokens(
        const word& keyword, const std::string& meaning) const;

public:
    explicit keywords(const dictionary& dict)
        : own_(dict),
          inherited_(dict)
    {
    }

    keywords(const dictionary& own, const dictionary& inherited)
        : own_(own),
          inherited_(inherited)
    {
    }

    const dictionary& own() const
    {
        return own_;
    }

    const dictionary& inherited() const
    {
        return inherited_;
    }

    bool found(const word& keyword) const
    {
        return holder(keyword).found(keyword);
    }

    //- The meaning completes "It must be ..."
    scalar number(const word& keyword, const std::string& meaning) const;
    vector triple(const word& keyword, const std::string& meaning) const;

    scalar number(
        const word& keyword,
        const std::string& meaning,
        const scalar fallback) const
    {
        return found(keyword) ? number(keyword, meaning) : fallback;
    }

    //- One of some words; the first if it is missing
    word choice(const word& keyword, const wordList& choices) const;

    //- A yes or no that is no if missing
    bool flag(const word& keyword) const;

    //- Stop, quoting the keyword's value or saying that it is missing
    [[noreturn]] void fail(
        const word& keyword, const std::string& remedy) const;

    void warn(const std::string& message) const;

    enum unknownKeywords
    {
        warnOfUnknown,
        allowUnknown
    };

    //- Stop at a keyword that looks like a misspelling of a known one, and warn
    //  of any other unknown keyword, which may be a macro
    void checkSpelling(
        const wordList& known, unknownKeywords unknown = warnOfUnknown) const;
};

//- The known word that was probably meant, if any
word likelyMeant(const word& typed, const wordList& known);

//- A number as it reads in a message
std::string text(scalar value, int digits = 6);

//- A fraction as a percentage
std::string percent(scalar fraction);

} // namespace solitary
} // namespace Foam

#endif
