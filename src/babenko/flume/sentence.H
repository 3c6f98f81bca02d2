// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef babenko_sentence_H
#define babenko_sentence_H

#include <cmath>
#include <sstream>

namespace babenko
{

//- Words and numbers, joined for a message
template<class... Parts>
std::string sentence(const Parts&... parts)
{
    std::ostringstream text;
    text.precision(3);
    static_cast<void>(std::initializer_list<bool>{bool(text << parts)...});
    return text.str();
}

inline std::string percentOf(const double share)
{
    return std::to_string(std::lround(100 * share)) + '%';
}

} // namespace babenko

#endif
