// SPDX-License-Identifier: GPL-3.0-or-later

// The three ways to name a solitary wave, their ranges, and the errors of the
// library. Values here are dimensionless: g = d = 1.

#ifndef babenko_Parameter_H
#define babenko_Parameter_H

#include <stdexcept>
#include <string>

namespace babenko
{

enum class Parameter
{
    //- Crest above still water
    height,

    //- Speed over sqrt(g d). Near the limit it names the lowest such wave.
    Froude,

    //- Tanaka's q_c: the speed of the water at the crest, seen from the wave,
    //  over the wave's speed
    crestSpeedRatio
};

//- A closed interval
struct Range
{
    double min;
    double max;
};

//- The values that the solver accepts
Range validRange(Parameter parameter);

//- "height", "Froude" or "crestSpeedRatio"
const char* name(Parameter parameter);

//- The valid range in words. Heights are scaled by the depth.
std::string describeRange(Parameter parameter, double depth = 1);

//- Throw RangeError unless the value is valid. Heights are in the units of the
//  depth.
void checkRange(Parameter parameter, double value, double depth = 1);

//- Throw RangeError, naming what it is, unless the value is positive and finite
void checkScale(const char* what, double value);

//- Throw RangeError unless the depth, gravity and value are all valid
void checkWave(Parameter parameter, double value, double depth, double g);

//- The value for g = d = 1, after checkWave()
template<class Real>
Real dimensionless(
    const Parameter parameter,
    const Real& value,
    const Real& depth,
    const Real& g)
{
    checkWave(
        parameter,
        static_cast<double>(value),
        static_cast<double>(depth),
        static_cast<double>(g));
    return parameter == Parameter::height ? Real(value / depth) : value;
}

//- H/d of the wave with the most energy. Higher waves are unstable.
constexpr double heightOfMostEnergy = 0.78066;

//- H/d of the fastest wave
constexpr double heightOfMostSpeed = 0.7959034;

//- An argument is outside its valid range
class RangeError : public std::invalid_argument
{
public:
    using std::invalid_argument::invalid_argument;
};

//- An iteration ended without a solution
class ConvergenceError : public std::runtime_error
{
public:
    using std::runtime_error::runtime_error;
};

} // namespace babenko

#endif
