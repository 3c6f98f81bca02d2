// SPDX-License-Identifier: GPL-3.0-or-later

// The unsteady Euler equations in conformal variables, at one resolution:
// Dyachenko, Kuznetsov, Spector & Zakharov, Phys. Lett. A 221 (1996).
//
// The water is the image of a Strip, under a map zeta(u + i s) that moves and
// then under the BedMap. The unknowns are the cosine series of y = Im zeta and
// of the potential phi on the surface. The strip's depth is the mean of y.

#ifndef babenko_SurfaceEquations_H
#define babenko_SurfaceEquations_H

#include "../FlumeRequest.H"
#include "BedMap.H"
#include "Strip.H"

namespace babenko
{

//- The series of y, and then that of phi
using SurfaceSeries = std::vector<double>;

//- The same functions with another number of modes
SurfaceSeries withModes(const SurfaceSeries& series, std::size_t modes);

//- The surface at a Strip's nodes
struct SurfaceNodes
{
    //- x + i eta, and the derivatives along u of that, of zeta and of the
    //  complex potential
    std::vector<Complex> z;
    std::vector<Complex> zU;
    std::vector<Complex> zetaU;
    std::vector<Complex> potentialU;

    void set(Strip& strip, const BedMap& map, const SurfaceSeries& series);
};

class SurfaceEquations
{
    //- A zone beyond an end. Its length is 0 at a wall.
    struct Zone
    {
        double edge;

        //- Negative on the left
        double length;

        double greatestRate;

        //- See pull()
        double curvature;
    };

    const FlumeRequest& request_;
    const BedMap& map_;
    std::shared_ptr<Strip> strip_;
    std::array<Zone, 2> zones_;

    //- The least depth of still water
    double shallowest_ = HUGE_VAL;

    //- The rate at which the filter damps each mode. Any beyond are zero.
    std::vector<double> damping_;

    SurfaceNodes nodes_;
    std::vector<Complex> work_;
    std::vector<Complex> velocity_;
    SurfaceSeries forcing_;
    std::vector<double> spilt_;

    //- The rates of eta and of phiX by which a zone, or the start, draws a node
    SurfaceValues pull(
        const SurfaceValues& now, double x, double time, bool starting) const;

    //- Add to the pulls in the right zone a diffusion that acts on sharp
    //  crests, so that a steep wave does not break before it has been absorbed
    void roundCrests(double D);

    //- Add to the pulls an eddy viscosity where the surface is steep, and set
    //  its part of phi_t
    void spill();

    //- Add to the pulls what keeps a trough off the bed
    void holdBackwash();

    //- Add the request's nudging to the nodes' pulls
    void nudge(double time);

public:
    //- The first two must outlive this
    SurfaceEquations(
        const FlumeRequest& request, const BedMap& map, std::size_t modes);

    const std::shared_ptr<Strip>& strip() const
    {
        return strip_;
    }

    //- No step of a wave, of a zone or of the filter is quicker [1/time]
    double fastestRate() const;

    //- While starting, nothing acts but a pull towards the request's start, at
    //  a rate of 1
    void rates(
        const SurfaceSeries& series,
        SurfaceSeries& rate,
        double time,
        bool starting);

    //- Those of the last call of rates()
    const SurfaceNodes& nodes() const
    {
        return nodes_;
    }

    //- The work of all but gravity in the last rates(), per unit time and
    //  density: in the left zone, and from there to the right one
    std::array<double, 2> power(
        const SurfaceSeries& series, const SurfaceSeries& rate);

    //- The greatest elevation that the modes from a given one make anywhere.
    //  The potential counts as the wave of its energy.
    double size(const SurfaceSeries& series, double depth, double first);
};

} // namespace babenko

#endif
