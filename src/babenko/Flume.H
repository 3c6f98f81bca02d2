// SPDX-License-Identifier: GPL-3.0-or-later

// A long-crested wave that changes, by the full equations of potential flow
// over an uneven bed. docs/methods.md has the method.
//
//     const auto wave = std::make_shared<babenko::Wave>(
//         babenko::Parameter::height, 0.2);
//     const babenko::Bed bed({{0, -1}, {20, -0.5}});
//     babenko::Flume flume(babenko::requestFor({{wave, -20}}, bed, 0, 25));
//     const babenko::Flow flow = flume.at(35).flow(18, -0.2);
//
// It chooses its resolution and its steps, and they do not depend on the times
// that are asked for. So two flumes with one request agree to the last digit.
// It keeps only its last few steps, and starts again for an earlier time.
//
// A flume is for one thread.

#ifndef babenko_Flume_H
#define babenko_Flume_H

#include "FlumeRequest.H"
#include "FlumeState.H"

namespace babenko
{

//- The surface has become too steep for potential flow to follow
class BreakingError : public std::runtime_error
{
public:
    double x;
    double time;

    BreakingError(double where, double when);
};

class Flume
{
    class Run;
    std::unique_ptr<Run> run_;

public:
    //- Throws RangeError or ConvergenceError
    explicit Flume(FlumeRequest request);

    Flume(Flume&&) noexcept;
    Flume& operator=(Flume&&) noexcept;
    ~Flume();

    const FlumeRequest& request() const;

    //- Before the start it is as at the start. Throws BreakingError, after
    //  which earlier times may still be asked for.
    FlumeState at(double time);

    //- Forget the steps that were taken, before a pass from the start
    void rewind();

    //- What it has taken since the start
    struct Work
    {
        std::size_t steps;
        std::size_t mostModes;

        //- The greatest size of the last third of the modes, over the height.
        //  The surface's error is of this order.
        double tail;

        //- Only if it spills, and per unit density: what the left zone has put
        //  in, and what has been taken between 'from' and 'to'
        double energyGiven;
        double energyLost;

        //- The share of the energy that breaking has taken
        double loss() const
        {
            return energyGiven > 0 ? energyLost / energyGiven : 0;
        }
    };

    Work work() const;
};

//- A greater Work::loss is beyond the flume's model of breaking
constexpr double greatestTrustedLoss = 0.15;

} // namespace babenko

#endif
