// SPDX-License-Identifier: GPL-3.0-or-later

#include "dictionaryText.H"

#include <algorithm>
#include <cctype>
#include <cstring>
#include <sstream>

namespace Foam
{
namespace solitary
{
namespace
{

using place = std::string::size_type;
using keyPath = std::vector<std::string>;

//- A part of the text, without the character at its end
struct span
{
    place begin;
    place end;
};

//- The value of an entry, or what a dictionary has between its braces
struct body
{
    place begin;
    place end;
    bool found;
    bool isDict;
};

class scanner
{
    const std::string& text_;

    bool at(const place i, const char* start) const
    {
        return text_.compare(i, std::strlen(start), start) == 0;
    }

    place after(const char* ending, const place from) const
    {
        const place i = text_.find(ending, from);
        return i == std::string::npos ? text_.size() : i + std::strlen(ending);
    }

    bool isBlank(const place i) const
    {
        return std::isspace(static_cast<unsigned char>(text_[i])) != 0;
    }

    //- The next character that is not space or in a comment
    place next(place i) const
    {
        while (i < text_.size() && (isBlank(i) || at(i, "//") || at(i, "/*")))
        {
            i = at(i, "//")   ? after("\n", i)
                : at(i, "/*") ? after("*/", i + 2)
                              : i + 1;
        }
        return i;
    }

    //- The end of the string, code, bracketed group or word that starts here
    place endOf(place i) const
    {
        if (at(i, "\""))
        {
            for (++i; i < text_.size() && text_[i] != '"'; ++i)
            {
                i += text_[i] == '\\' ? 1 : 0;
            }
            return std::min(i + 1, text_.size());
        }
        if (at(i, "#{") || at(i, "${"))
        {
            return after(at(i, "#") ? "#}" : "}", i);
        }
        if (at(i, "{") || at(i, "("))
        {
            const char* closing = at(i, "{") ? "}" : ")";
            for (i = next(i + 1); i < text_.size() && !at(i, closing);)
            {
                i = next(endOf(i));
            }
            return std::min(i + 1, text_.size());
        }
        return at(i, ";") ? i + 1 : endOfWord(i);
    }

    //- A word may hold brackets, as does div(phi,alpha)
    place endOfWord(place i) const
    {
        int depth = 0;
        for (++i; i < text_.size() && !isBlank(i) && !at(i, "//")
             && !at(i, "/*") && !std::strchr("\";{}", text_[i]);
             ++i)
        {
            depth += text_[i] == '(' ? 1 : text_[i] == ')' ? -1 : 0;
            if (depth < 0)
            {
                break;
            }
        }
        return i;
    }

public:
    explicit scanner(const std::string& text)
        : text_(text)
    {
    }

    //- Of the last entry in a dictionary that has this keyword
    body find(const span within, const std::string& keyword) const
    {
        body last{0, 0, false, false};
        for (place i = next(within.begin); i < within.end;)
        {
            const std::string key = text_.substr(i, endOf(i) - i);
            i = next(endOf(i));
            if (key == ";" || key == "#else" || key == "#endif"
                || i >= within.end)
            {
                continue;
            }

            body value{i, i, true, at(i, "{")};
            if (value.isDict || key[0] == '#')
            {
                i = endOf(i);
                value = {value.begin + 1, i - 1, true, value.isDict};
            }
            else
            {
                for (; i < within.end && !at(i, ";"); i = next(value.end))
                {
                    value.end = endOf(i);
                }
            }
            last = key == keyword ? value : last;
            i = next(i);
        }
        return last;
    }

    //- Where an entry may follow all that a span holds. That is before the
    //  line of stars with which OpenFOAM ends a file.
    place endOfEntries(const span within) const
    {
        place end = within.begin;
        for (place i = next(end); i < within.end; i = next(end))
        {
            end = endOf(i);
        }

        // Past a comment on the same line, unless the span ends on it
        const place lineEnd = text_.find_first_of("\r\n", end);
        const place block = text_.find("/*", end);
        return std::min(lineEnd, text_.size()) <= within.end && block >= lineEnd
            ? std::min(lineEnd, text_.size())
            : end;
    }
};

//- In OpenFOAM's layout, from the part of the path at this depth. It starts
//  with a new line, and has none at its end.
std::string laidOut(
    const keyPath& path, const std::size_t depth, const std::string& value)
{
    const std::string margin = '\n' + std::string(4 * depth, ' ');
    const std::string& key = path[depth];
    if (depth + 1 < path.size())
    {
        return margin + key + margin + '{' + laidOut(path, depth + 1, value)
            + margin + '}';
    }
    if (value[0] != '{')
    {
        const std::string gap(16 - std::min<std::size_t>(key.size(), 15), ' ');
        return margin + key + gap + value + ';';
    }

    std::string lines = margin + key + margin + '{';
    std::istringstream entries(value.substr(1));
    keyPath inner(depth + 2);
    for (std::string word; entries >> inner.back() >> word;)
    {
        lines += laidOut(inner, depth + 1, word.substr(0, word.size() - 1));
    }
    return lines + margin + '}';
}

std::string inserted(
    std::string text,
    const span within,
    const keyPath& path,
    const std::size_t depth,
    const std::string& value)
{
    const place end = scanner(text).endOfEntries(within);

    std::string lines = (depth == 0 ? "\n" : "") + laidOut(path, depth, value);
    lines += end == text.size() ? "\n" : "";
    if (text.empty())
    {
        return lines.substr(2);
    }

    const bool windows = text.find("\r\n") != std::string::npos;
    for (place i = lines.size(); windows && i-- > 0;)
    {
        lines.insert(i, lines[i] == '\n' ? "\r" : "");
    }
    return text.insert(end, lines);
}

} // namespace

std::string withEntry(
    const std::string& text, const keyPath& path, const std::string& value)
{
    span within{0, text.size()};

    for (std::size_t depth = 0;; ++depth)
    {
        const body entry = scanner(text).find(within, path[depth]);
        const bool last = depth + 1 == path.size();
        if (!entry.found || entry.isDict == last)
        {
            return inserted(text, within, path, depth, value);
        }
        if (last)
        {
            return std::string(text).replace(
                entry.begin, entry.end - entry.begin, value);
        }
        within = {entry.begin, entry.end};
    }
}

std::string withEntryLast(
    const std::string& text, const keyPath& path, const std::string& value)
{
    return inserted(text, {0, text.size()}, path, 0, value);
}

std::string withItem(
    const std::string& text,
    const std::string& keyword,
    const std::string& item)
{
    const body list = scanner(text).find({0, text.size()}, keyword);
    if (!list.found || list.isDict || text[list.begin] != '('
        || text[list.end - 1] != ')')
    {
        return text;
    }
    return std::string(text).insert(list.end - 1, ' ' + item);
}

} // namespace solitary
} // namespace Foam
