// SPDX-License-Identifier: GPL-3.0-or-later

// What the pictures share.

#ifndef babenkoWave_svg_H
#define babenkoWave_svg_H

#include <iomanip>
#include <sstream>

namespace babenkoWave
{

inline std::string brief(const double value)
{
    std::ostringstream text;
    text << std::setprecision(3) << value + 0.0;
    return text.str();
}

inline void writeText(
    std::ostream& os,
    const double x,
    const double y,
    const char* anchor,
    const std::string& text)
{
    os << "<text x='" << x << "' y='" << y << "' text-anchor='" << anchor
       << "'>" << text << "</text>\n";
}

inline void openSvg(std::ostream& os, const int width, const int height)
{
    os << "<svg xmlns='http://www.w3.org/2000/svg' width='" << width
       << "' height='" << height << "' viewBox='0 0 " << width << ' ' << height
       << "' font-family='sans-serif' font-size='13'>\n"
       << "<rect width='100%' height='100%' fill='white'/>\n";
}

} // namespace babenkoWave

#endif
