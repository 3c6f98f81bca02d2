// SPDX-License-Identifier: GPL-3.0-or-later

// A wave's velocity for codes that also ask above the surface and below the
// bed.

#ifndef babenko_extendedVelocity_H
#define babenko_extendedVelocity_H

#include "Wave.H"

namespace babenko
{

//- Exact in the water. Outside, it leaves the boundary with the same value and
//  gradient and soon levels off. The flow's own continuation will not serve: it
//  has a singularity above the crest.
inline Velocity extendedVelocity(
    const SteadyWave& wave, const double x, const double z)
{
    const double inside =
        std::min(std::max(z, -wave.depth()), wave.elevation(x));
    if (inside == z)
    {
        return wave.velocity(x, z);
    }

    const Flow edge = wave.flow(x, inside);
    const double layer = std::min(
        0.1 * wave.stirredDepth(),
        wave.crestLength()
            + std::hypot(wave.fromCrest(x), inside - wave.crest()));
    const double reach = layer * std::tanh((z - inside) / layer);

    return {edge.u + reach * edge.dudz, edge.w - reach * edge.dudx};
}

//- The same under a wave that a ramp has brought to a share of its height. The
//  flow is stretched to fit under that surface.
inline Velocity rampedVelocity(
    const SteadyWave& wave, const double x, const double z, const double share)
{
    const double own = share < 1 ? wave.elevation(x) : 0;
    const double eta = share * own;
    const double level = 1 + std::min(z - eta, 0.0) / (wave.depth() + eta);
    const Velocity v = extendedVelocity(wave, x, z + (own - eta) * level);
    // So that the discharge too is that share
    const double squeeze = 1 + (own - eta) / (wave.depth() + eta);
    return {share * squeeze * v.u, share * v.w};
}

} // namespace babenko

#endif
