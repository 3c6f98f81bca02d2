// SPDX-License-Identifier: GPL-3.0-or-later

// The wave that a pair of low waves forces, at the sum of their frequencies:
// Longuet-Higgins & Stewart, J. Fluid Mech. 13 (1962). It follows from the
// surface's equations to second order, with G = k tanh(k d):
//
//     eta_t = G phi - (eta phi_x)_x - G (eta G phi)
//     phi_t = -g eta - phi_x^2/2 + (G phi)^2/2

#ifndef babenko_BoundWaves_H
#define babenko_BoundWaves_H

#include "../FlumeState.H"
#include "linearTheory.H"

namespace babenko
{

class BoundWaves
{
    double depth_;
    double g_;

    //- The sea's standard deviation
    double deviation_;

public:
    BoundWaves(const double depth, const double g, const double deviation)
        : depth_(depth),
          g_(g),
          deviation_(deviation)
    {
    }

    //- Over the product of the pair's complex amplitudes, for one order of the
    //  two. A negative frequency stands for a conjugate.
    SurfaceValues operator()(const double omega1, double omega2) const
    {
        // The mean under one wave is the limit of a long group
        omega2 *= omega1 + omega2 == 0 ? 1 - 1e-4 : 1;

        const double slowness1 = LinearWave(omega1, depth_, g_).slowness;
        const double slowness2 = LinearWave(omega2, depth_, g_).slowness;
        const double k1 = omega1 * slowness1;
        const double k2 = omega2 * slowness2;

        const double omega = omega1 + omega2;
        const double k = k1 + k2;
        const double G = k * std::tanh(k * depth_);
        const double kinematic =
            (k * g_ * (slowness1 + slowness2) - G * omega) / 2;
        const double dynamic =
            -(g_ * g_ * slowness1 * slowness2 + omega1 * omega2) / 2;

        // The theory fails if the forced wave is nearer to a free one's speed
        // than the sea's height changes that speed, as in shallow water. It
        // also fails for a short wave that rides on high ones. Such terms are
        // faded out, and the flume grows them itself.
        const double mismatch = 1 - g_ * G / (omega * omega);
        const double detuning = 2 * deviation_ / depth_;
        const double riding =
            std::max(std::abs(k1), std::abs(k2)) * deviation_ / 0.35;

        const double share = std::pow(mismatch, 3)
            / (std::pow(mismatch, 4) + std::pow(detuning, 4))
            / (1 + std::pow(riding, 4));

        // Times the mismatch, which the share divides by
        const double potential = (g_ * kinematic / omega - dynamic) / omega;
        return {
            share * (mismatch * dynamic + omega * potential) / g_,
            share * k * potential};
    }
};

} // namespace babenko

#endif
