// SPDX-License-Identifier: GPL-3.0-or-later

#include "Parameter.H"

#include <sstream>

babenko::Range babenko::validRange(const Parameter parameter)
{
    // The last two are the image of the first, rounded outward, except that no
    // wave is faster than the upper Froude number.
    switch (parameter)
    {
        case Parameter::Froude:
            return {1.00004999, 1.29421097};
        case Parameter::crestSpeedRatio:
            return {0.01546, 0.99990001};
        case Parameter::height:
            break;
    }
    return {1e-4, 0.833};
}

const char* babenko::name(const Parameter parameter)
{
    switch (parameter)
    {
        case Parameter::Froude:
            return "Froude";
        case Parameter::crestSpeedRatio:
            return "crestSpeedRatio";
        case Parameter::height:
            break;
    }
    return "height";
}

std::string babenko::describeRange(
    const Parameter parameter, const double depth)
{
    const Range range = validRange(parameter);

    std::ostringstream text;
    text.precision(9);
    if (parameter == Parameter::height)
    {
        text << range.min * depth << " to " << range.max * depth
             << " for a depth of " << depth << " (H/d from " << range.min
             << " to " << range.max << ")";
    }
    else
    {
        text << range.min << " to " << range.max;
    }
    return text.str();
}

void babenko::checkRange(
    const Parameter parameter, const double value, const double depth)
{
    const Range range = validRange(parameter);
    const double scale = parameter == Parameter::height ? depth : 1;

    // A limit that is typed in metres may be rounded just outside the range
    const double slack = 1e-14;

    if (!(value >= range.min * scale * (1 - slack)
          && value <= range.max * scale * (1 + slack)))
    {
        std::ostringstream text;
        text.precision(12);
        text << name(parameter) << ' ' << value
             << " is outside the valid range, "
             << describeRange(parameter, depth);
        throw RangeError(text.str());
    }
}

void babenko::checkScale(const char* what, const double value)
{
    // Wide enough for any units, and no product of them overflows
    if (!(value >= 1e-30 && value <= 1e30))
    {
        std::ostringstream text;
        text << what << ' ' << value
             << " is outside the valid range: it must be positive, from "
                "1e-30 to 1e30";
        throw RangeError(text.str());
    }
}

void babenko::checkWave(
    const Parameter parameter,
    const double value,
    const double depth,
    const double g)
{
    checkScale("depth", depth);
    checkScale("g", g);
    checkRange(parameter, value, depth);
}
