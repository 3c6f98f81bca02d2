// SPDX-License-Identifier: GPL-3.0-or-later

// The fields of one line of a table.

#ifndef babenkoWave_fields_H
#define babenkoWave_fields_H

#include <boost/algorithm/string/trim.hpp>

#include <cstring>
#include <vector>

namespace babenkoWave
{

//- Split at a separator that is outside double quotes
inline std::vector<std::string> splitAt(
    const std::string& text, const char* separators)
{
    std::vector<std::string> fields(1);
    bool quoted = false;
    for (std::size_t i = 0; i < text.size(); ++i)
    {
        const char c = text[i];
        if (quoted && c == '"' && text[i + 1] == '"')
        {
            fields.back() += text[i++];
        }
        else if (c == '"')
        {
            quoted = !quoted;
        }
        else if (!quoted && std::strchr(separators, c))
        {
            fields.emplace_back();
        }
        else
        {
            fields.back() += c;
        }
    }

    for (std::string& field : fields)
    {
        boost::trim_if(field, boost::is_any_of(" \t'"));
    }
    return fields;
}

} // namespace babenkoWave

#endif
