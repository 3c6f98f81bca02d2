// SPDX-License-Identifier: GPL-3.0-or-later

#include "keywords.H"
#include "Pstream.H"
#include "Switch.H"
#include "line/dialect.H"

#include <boost/algorithm/string/case_conv.hpp>

#include <algorithm>
#include <numeric>
#include <vector>

namespace Foam
{
namespace solitary
{
namespace
{

//- Levenshtein's distance
std::size_t editDistance(const std::string& a, const std::string& b)
{
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);

    for (const char letter : a)
    {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j)
        {
            const std::size_t replaced =
                diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({row[j] + 1, row[j - 1] + 1, replaced});
        }
    }
    return row.back();
}

bool isAmong(const word& name, const wordList& names)
{
    return std::find(names.begin(), names.end(), name) != names.end();
}

std::string quotedValue(const entry& e)
{
    if (e.isDict())
    {
        return "a dictionary";
    }

    OStringStream os;
    os.precision(12);
    const ITstream& stream = e.stream();
    const label shown = min(stream.size(), label(12));
    for (label i = 0; i < shown; ++i)
    {
        const bool tight = i == 0 || stream[i - 1] == token::BEGIN_LIST
            || stream[i] == token::END_LIST;
        os << (tight ? "" : " ") << stream[i];
    }
    return stream.empty() ? "empty"
                          : os.str() + (shown < stream.size() ? " ..." : "");
}

} // namespace

word likelyMeant(const word& typed, const wordList& known)
{
    word best;
    std::size_t least = typed.size() < 5 ? 1 : (typed.size() < 6 ? 2 : 3);

    for (const word& candidate : known)
    {
        const std::size_t distance = editDistance(
            boost::to_lower_copy<std::string>(typed),
            boost::to_lower_copy<std::string>(candidate));
        if (distance < least)
        {
            best = candidate;
            least = distance;
        }
    }
    return best;
}

const dictionary& keywords::holder(const word& keyword) const
{
    return !own_.found(keyword) && inherited_.found(keyword) ? inherited_
                                                             : own_;
}

const ITstream& keywords::tokens(
    const word& keyword, const std::string& meaning) const
{
    const entry* e = findEntry(holder(keyword), keyword);
    if (!e || e->isDict())
    {
        fail(keyword, "It must be " + meaning + '.');
    }
    return e->stream();
}

scalar keywords::number(const word& keyword, const std::string& meaning) const
{
    const ITstream& value = tokens(keyword, meaning);
    if (value.size() != 1 || !value[0].isNumber()
        || !(mag(value[0].number()) < 1e30))
    {
        fail(
            keyword,
            "It must be one number, then a semicolon: " + meaning + '.');
    }
    return value[0].number();
}

vector keywords::triple(const word& keyword, const std::string& meaning) const
{
    const ITstream& value = tokens(keyword, meaning);
    const auto isNumber = [&](const label i)
    { return value[i].isNumber() && mag(value[i].number()) < 1e30; };

    if (value.size() != 5 || value[0] != token::BEGIN_LIST || !isNumber(1)
        || !isNumber(2) || !isNumber(3) || value[4] != token::END_LIST)
    {
        fail(keyword, "It must be (x y z), then a semicolon: " + meaning + '.');
    }
    return {value[1].number(), value[2].number(), value[3].number()};
}

word keywords::choice(const word& keyword, const wordList& choices) const
{
    if (!found(keyword))
    {
        return choices[0];
    }

    std::string meaning = choices[0];
    for (label i = 1; i < choices.size(); ++i)
    {
        meaning += " or " + choices[i];
    }

    const ITstream& value = tokens(keyword, meaning);
    if (value.size() != 1 || !value[0].isWord()
        || !isAmong(value[0].wordToken(), choices))
    {
        fail(keyword, "It must be " + meaning + ", then a semicolon.");
    }
    return value[0].wordToken();
}

bool keywords::flag(const word& keyword) const
{
    if (!found(keyword))
    {
        return false;
    }

    const ITstream& value = tokens(keyword, "yes or no");
    if (value.size() == 1 && value[0].isLabel())
    {
        return value[0].labelToken() != 0;
    }
    if (value.size() != 1 || !value[0].isWord()
        || !isAmong(
            value[0].wordToken(),
            {"yes",
             "no",
             "on",
             "off",
             "true",
             "false",
             "y",
             "n",
             "t",
             "f",
             "none"}))
    {
        fail(keyword, "It must be yes or no, then a semicolon.");
    }
    return holder(keyword).lookupOrDefault<Switch>(keyword, false);
}

void keywords::fail(const word& keyword, const std::string& remedy) const
{
    const dictionary& dict = holder(keyword);
    const entry* e = findEntry(dict, keyword);

    FatalIOErrorInFunction(dict)
        << "Keyword '" << keyword << "' is "
        << (e ? quotedValue(*e) : "missing").c_str() << " in " << dict.name()
        << '.' << nl << remedy.c_str() << nl << exit(FatalIOError);

    // Not reached: the line above exits or throws
    std::abort();
}

void keywords::warn(const std::string& message) const
{
    // Every rank comes to the same finding
    if (Pstream::master())
    {
        IOWarningInFunction(own_) << message.c_str() << nl << endl;
    }
}

void keywords::checkSpelling(
    const wordList& known, const unknownKeywords unknown) const
{
    for (const entry& e : own_)
    {
        const keyType& typed = e.keyword();
        if (typed.isPattern() || isAmong(typed, known))
        {
            continue;
        }

        const word meant = likelyMeant(typed, known);
        if (!meant.empty() && !own_.found(meant))
        {
            fail(
                typed,
                "There is no such keyword. Did you mean '" + meant + "'?");
        }
        if (unknown == allowUnknown)
        {
            continue;
        }
        warn(
            "Keyword '" + typed
            + "' is unknown, and has no effect unless it is a macro."
            + (meant.empty() ? "" : " Did you mean '" + meant + "'?"));
    }
}

std::string text(const scalar value, const int digits)
{
    OStringStream os;
    os.precision(digits);
    os << value;
    return os.str();
}

std::string percent(const scalar fraction)
{
    return text(100 * fraction, 3) + '%';
}

} // namespace solitary
} // namespace Foam
