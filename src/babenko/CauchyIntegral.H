// SPDX-License-Identifier: GPL-3.0-or-later

// The flow anywhere in the water, from Cauchy's integral over the surface and
// its image in the bed (Dutykh & Clamond, section 2.4). g = d = 1.
//
// The plain trapezoid rule fails near the surface, so the integral is divided
// by the same rule applied to 1: the barycentric form. That needs a closed
// contour. The map S = sin^2(pi (x + i z + i)/P), P being the grid's period,
// closes the surface on itself and lays the image over it, with no end caps.
//
// A query costs one pass over the nodes. FieldTable answers in constant time.

#ifndef babenko_CauchyIntegral_H
#define babenko_CauchyIntegral_H

#include "PeriodicSolution.H"
#include "Tail.H"

namespace babenko
{

class CauchyIntegral
{
    //- Complex numbers, split so that the sums vectorise
    struct Samples
    {
        std::vector<double> re;
        std::vector<double> im;

        void append(Complex value);
    };

    double celerity_;

    //- pi/P
    double wavenumber_;

    //- Mean of the velocity over a period
    double drift_;

    //- The surface: abscissa, elevation and slope
    std::vector<double> x_;
    std::vector<double> eta_;
    std::vector<double> slope_;

    Samples contour_;
    Samples weights_;

    //- Functions on the contour, times the weights. The potential and the
    //  gradient are odd, so they are divided by oddFactor().
    Samples potential_;
    Samples velocity_;
    Samples gradient_;

    Tail tail_{};

    //- span is the nodes' half period in alpha. Returns that in x.
    double sample(
        const std::vector<SurfaceNode<double>>& nodes,
        double height,
        double span);

    Complex mapped(Complex point) const;
    Complex oddFactor(Complex point) const;
    Complex interpolate(const Samples& function, Complex point) const;
    Complex potential(Complex point) const;
    double approximateElevation(double x) const;

public:
    explicit CauchyIntegral(const Solution<double>& solution);

    //- From a crest to the next trough, in the solution's units. The flow is
    //  seen from where the wave's speed is the solution's flux.
    explicit CauchyIntegral(const PeriodicSolution& solution);

    const Tail& tail() const
    {
        return tail_;
    }

    double elevation(double x) const;

    //- The flow at a point of the water or of its image, surface included
    ComplexFlow flow(double x, double z) const;

    //- The velocity alone, for x from 0 to the tail's start or a little beyond
    Complex velocity(Complex point) const;

    std::size_t bytes() const;
};

} // namespace babenko

#endif
