// SPDX-License-Identifier: GPL-3.0-or-later

// What solitary and periodic waves share: an exact wave of the Euler equations
// that keeps its shape, solved once and then queried. See Wave.H and
// PeriodicWave.H.
//
// x runs from a crest in the direction of travel, and z up from the still or
// mean level. Units are those of the depth and gravity given; pressures and
// energies are per unit density. It is immutable, so any number of threads may
// query it.

#ifndef babenko_SteadyWave_H
#define babenko_SteadyWave_H

#include "FieldTable.H"
#include "Harmonics.H"

namespace babenko
{

struct Velocity
{
    double u;
    double w;
};

//- Every field at one point. Outside the water all but eta are zero.
struct Flow
{
    bool wet;
    double eta;
    double u;
    double w;

    //- Pressure, and the same less that of still water: p + g z
    double p;
    double pDynamic;

    //- Potential, zero under the crest; stream function, zero on the bed
    double phi;
    double psi;

    //- Acceleration of a particle
    double ax;
    double az;

    //- du/dx = -dw/dz, and du/dz = dw/dx
    double dudx;
    double dudz;

    double kineticEnergyDensity;
    double energyFlux;
};

//- du/dt and dw/dt as a gauge sees them, which may move at a speed along x: a
//  particle's acceleration, less the convective part
inline Velocity localAcceleration(const Flow& f, const double speed = 0)
{
    const double u = f.u - speed;
    return {f.ax - u * f.dudx - f.w * f.dudz, f.az - u * f.dudz + f.w * f.dudx};
}

class SteadyWave
{
protected:
    //- How the tables' wave, for g = 1 and a depth of 1, stands in the water.
    //  Those with a default are zero for a solitary wave.
    struct Scales
    {
        double depth;
        double g;

        //- The tables' unit of length
        double unit;

        double height;
        double celerity;
        double crestVelocity;

        //- In the tables' unit: a length over which the crest is smooth
        double crestScale;

        int iterations;
        double residual;

        double length = 0;
        double trough = 0;

        //- Added to the tables' velocity, this leaves no mean under the troughs
        double stream = 0;

        //- The mean velocity under the troughs
        double undertow = 0;

        double meanDischarge = 0;

        //- The dynamic pressure where the water is at rest
        double head = 0;

        //- How much slower than the crests the energy travels
        double energyLag = 0;
    };

private:
    Scales scales_;
    double inverseUnit_;
    double speedUnit_;
    CauchyIntegral integral_;

    //- If there are any, they stand in for the two tables
    Harmonics harmonics_;

    SurfaceTable surface_;
    FieldTable table_;

    template<class Evaluator>
    Flow flowFrom(const Evaluator& field, double eta, double x, double z) const;

protected:
    SteadyWave(
        CauchyIntegral integral,
        const Scales& scales,
        Harmonics harmonics = {});

    const Tail& tail() const
    {
        return integral_.tail();
    }

    const SurfaceTable& surface() const
    {
        return surface_;
    }

    static void checkFraction(double fraction);

public:
    //- The still or mean depth
    double depth() const
    {
        return scales_.depth;
    }

    double g() const
    {
        return scales_.g;
    }

    //- From the crest to the trough, or to the still level
    double height() const
    {
        return scales_.height;
    }

    //- Above the still or mean level
    double crest() const
    {
        return scales_.height - scales_.trough;
    }

    //- Below it; 0 for a solitary wave
    double trough() const
    {
        return scales_.trough;
    }

    //- From crest to crest; 0 for a solitary wave
    double length() const
    {
        return scales_.length;
    }

    bool periodic() const
    {
        return scales_.length > 0;
    }

    double celerity() const
    {
        return scales_.celerity;
    }

    //- The mean flux of energy over the mean energy, seen as the celerity is.
    //  It is a low wave's group speed, and a solitary wave's celerity.
    double energySpeed() const
    {
        return scales_.celerity - scales_.energyLag;
    }

    //- Of the water at the crest
    double crestVelocity() const
    {
        return scales_.crestVelocity;
    }

    //- A length over which the crest is smooth, for sizing a quadrature
    double crestLength() const
    {
        return scales_.crestScale * scales_.unit;
    }

    //- The depth, or as much of it as a short wave stirs
    double stirredDepth() const
    {
        return periodic() ? std::min(depth(), length() / 4) : depth();
    }

    int iterations() const
    {
        return scales_.iterations;
    }

    //- Of Babenko's equation, over the height
    double residual() const
    {
        return scales_.residual;
    }

    //- How far x is ahead of the nearest crest
    double fromCrest(const double x) const
    {
        return periodic() ? x - length() * std::rint(x / length()) : x;
    }

    //- The discharge where the surface has this elevation
    double discharge(const double eta) const
    {
        return celerity() * eta + scales_.meanDischarge;
    }

    //- Distance from the crest at which the surface stands the given fraction
    //  of the height above the trough. It is between 0 and 1.
    double distanceToFraction(double fraction) const;

    double elevation(double x) const;

    //- d(elevation)/dx
    double slope(double x) const;

    //- Every field at any point, in constant time
    Flow flow(double x, double z) const;

    //- As flow(), by the Cauchy integral itself: thousands of times slower
    Flow flowByIntegral(double x, double z) const;

    //- The velocity at a point that the caller knows to be in the water
    Velocity velocity(double x, double z) const;

    //- The same for n points
    void velocity(
        std::size_t n,
        const double* x,
        const double* z,
        Velocity* result) const;

    //- Memory held for queries
    std::size_t bytes() const;
};

} // namespace babenko

#endif
