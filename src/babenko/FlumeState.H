// SPDX-License-Identifier: GPL-3.0-or-later

// A Flume's water at one time. It answers as a SteadyWave does, with x along
// the flume. Beyond the flume's ends the water is still.
//
// It shares work with its flume, and keeps what it has worked out, so both are
// for one thread. It may outlive the flume.

#ifndef babenko_FlumeState_H
#define babenko_FlumeState_H

#include "Bed.H"
#include "SteadyWave.H"

#include <array>
#include <map>
#include <memory>
#include <unordered_map>

namespace babenko
{

class BedMap;
class Strip;
struct Jet;

//- These two decide all the flow under them
struct SurfaceValues
{
    double eta;

    //- The gradient of the surface's potential: u + w d(eta)/dx
    double phiX;
};

class FlumeState
{
    //- The holomorphic functions of w = u + i s that give the fields: zeta - w,
    //  the complex potential, and its rate of change at a fixed place
    enum Function
    {
        mapping,
        potential,
        potentialRate
    };

    std::shared_ptr<const Bed> bed_;
    std::shared_ptr<const BedMap> map_;
    std::shared_ptr<Strip> strip_;
    double g_;

    //- The cosine series of the three, one after the other
    std::vector<double> series_;

    //- x + i eta at the nodes
    std::vector<Complex> surface_;

    double volume_ = 0;
    double energy_ = 0;

    //- The coefficients of the polynomial through 16 nodes of a row
    using Stencil = std::array<Complex, 16>;

    //- A function at the nodes, and the stencils so far by their first nodes
    struct Row
    {
        std::vector<Complex> values;
        std::unordered_map<long, Stencil> stencils;
    };

    //- By how many spacings they are under the surface
    mutable std::map<std::pair<Function, long>, Row> rows_;

    //- The surface at an x: its w, its level and dz/dw
    struct Top
    {
        Complex w;
        double eta;
        Complex tangent;
    };

    //- The last few thousand. A mesh asks for each x many times.
    mutable std::unordered_map<double, Top> tops_;

    Jet evaluate(Function function, Complex w) const;

    //- z(w), with no second derivative
    Jet position(Complex w) const;

    //- The first node beyond x, from 1
    std::size_t nodeBeyond(double x) const;

    bool holds(double x) const;

    Top onSurface(double x) const;

    //- The w of a point of the water, given that of the surface above it
    Complex inverse(Complex z, Complex above) const;

public:
    //- From the series of Im zeta and of the potential
    FlumeState(
        std::shared_ptr<const Bed> bed,
        std::shared_ptr<const BedMap> map,
        std::shared_ptr<Strip> strip,
        double g,
        std::vector<double> series);

    //- Of still water, over the flume's own bed
    double depth(const double x) const
    {
        return bed_->depth(x);
    }

    double elevation(double x) const;

    //- d(elevation)/dx
    double slope(double x) const;

    SurfaceValues surface(double x) const;

    //- Bounds on the elevation in a range of x
    std::pair<double, double> range(double from, double to) const;

    //- The distance between the nodes near x, over which the surface is smooth
    double spacing(double x) const;

    //- Every field at any point. The potential's zero is arbitrary.
    Flow flow(double x, double z) const;

    //- Above still water, and per unit density. These take in the zones.
    double volume() const
    {
        return volume_;
    }

    double energy() const
    {
        return energy_;
    }
};

} // namespace babenko

#endif
