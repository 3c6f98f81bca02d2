// SPDX-License-Identifier: GPL-3.0-or-later

// An exact solitary wave of the Euler equations, solved once and then queried.
//
// x runs from the crest in the direction of travel and z up from still water.
// The water is at rest far away. Units are those of the depth and gravity
// given; pressures and energies are per unit density.
//
//     const babenko::Wave wave(babenko::Parameter::height, 0.2, 0.5, 9.81);
//     const double eta = wave.elevation(0.3);
//     const babenko::Flow flow = wave.flow(0.3, -0.1);
//
// A Wave is immutable, so any number of threads may query it.

#ifndef babenko_Wave_H
#define babenko_Wave_H

#include "Integrals.H"
#include "SteadyWave.H"

namespace babenko
{

//- The surface and the fields are queried through SteadyWave
class Wave : public SteadyWave
{
    Solution<double> solution_;
    Integrals<double> integrals_;

    static Scales scalesOf(
        const Solution<double>& solution, double depth, double g);

    Wave(Solution<double> solution, double depth, double g);

public:
    //- Throws RangeError or ConvergenceError
    Wave(
        Parameter parameter,
        double value,
        double depth = 1,
        double g = 1,
        const SolverOptions& options = {});

    const Integrals<double>& integrals() const
    {
        return integrals_;
    }

    //- The dimensionless solution, with its iterations and residual
    const Solution<double>& solution() const
    {
        return solution_;
    }

    //- The tail falls as exp(-decayRate |x|)
    double decayRate() const
    {
        return tail().rate * (1 / depth());
    }

    //- Length about the crest that holds the given fraction of the volume
    double lengthHolding(double fraction) const;

    //- The integral of the elevation from x to infinity
    double volumeAhead(double x) const;

    //- Memory held for queries
    std::size_t bytes() const;
};

} // namespace babenko

#endif
