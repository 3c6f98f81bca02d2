// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef babenko_linearTheory_H
#define babenko_linearTheory_H

#include "babenko/Bed.H"

#include <boost/math/constants/constants.hpp>

#include <algorithm>
#include <cmath>

namespace babenko
{

constexpr double twoPi = boost::math::double_constants::two_pi;

//- A low wave of a given angular frequency: omega^2 = g k tanh(k d)
struct LinearWave
{
    //- k/omega
    double slowness;

    double groupSpeed;

    LinearWave(const double omega, const double depth, const double g)
    {
        // Newton's method, from Eckart's approximation
        const double nu = std::max(omega * omega * depth / g, 1e-20);
        double kd = nu / std::sqrt(std::tanh(nu));
        double slope = 0;
        for (int iteration = 0; iteration < 4; ++iteration)
        {
            const double t = std::tanh(kd);
            slope = t + kd * (1 - t * t);
            kd -= (kd * t - nu) / slope;
        }
        slowness = kd / std::sqrt(nu * g * depth);
        groupSpeed = slope * std::sqrt(g * depth / nu) / 2;
    }
};

//- A depth, or as much of it as a wave stirs. A long wave's length is 0.
inline double stirredPart(const double depth, const double length)
{
    return length > 0 ? std::min(depth, length / 4) : depth;
}

//- The integral over a range of a bed of a function of the depth
template<class Function>
double alongBed(
    const Bed& bed, const double from, const double to, const Function& f)
{
    const int pieces = 200;
    const double piece = (to - from) / pieces;

    double sum = 0;
    for (int i = 0; i < pieces; ++i)
    {
        sum += piece * f(bed.depth(from + (i + 0.5) * piece));
    }
    return sum;
}

//- For a low wave's energy to cross a range of a bed. A long one's omega is 0.
inline double crossingTime(
    const Bed& bed,
    const double from,
    const double to,
    const double omega,
    const double g)
{
    return alongBed(
        bed,
        from,
        to,
        [=](const double depth)
        { return 1 / LinearWave(omega, depth, g).groupSpeed; });
}

} // namespace babenko

#endif
