// SPDX-License-Identifier: GPL-3.0-or-later

// A sea with its bound waves, as the target of a flume's zone. Without them the
// zone would send out free waves in their place.
//
// It is tabulated for one block of time after another, from a window of the
// linear signal. So a value's cost depends neither on the number of the sea's
// components nor on its time. It is for one thread.

#ifndef babenko_SecondOrderSea_H
#define babenko_SecondOrderSea_H

#include "../FlumeRequest.H"
#include "SurfaceHistory.H"
#include "TimeGrid.H"

#include <deque>

namespace babenko
{

//- The linear part of a sea, at one place
struct SeaSignal
{
    double x = 0;

    //- It has nothing above the second [rad/s]
    double peakOmega = 0;
    double highestOmega = 0;

    //- The standard deviation, or a third of a group's crest
    double deviation = 0;

    //- The level at any whole number of steps from a first time
    double firstTime = 0;
    double step = 0;
    std::function<double(long)> level;

    //- Added to the surface, against time
    std::function<SurfaceValues(double)> mean;

    //- For a cubic to follow the shortest waves
    double longestStep() const
    {
        return twoPi / (8 * highestOmega);
    }
};

class SecondOrderSea
{
    SeaSignal signal_;
    double depth_;
    double g_;

    //- The zone
    double from_;
    double to_;

    //- In steps: a window's taper, where its block begins in it, and what
    //  follows the block
    long taper_;
    long lead_;
    long trail_;

    TimeGrid window_;

    //- Of the window's components, from the mean's
    std::vector<double> wavenumbers_;

    //- For each pair of them, in the order of withBoundWaves()
    std::vector<std::array<SurfaceValues, 2>> bound_;

    //- The last two, by their numbers
    std::deque<std::pair<long, SurfaceHistory>> blocks_;

    //- A block's length in steps
    long useful() const
    {
        return static_cast<long>(window_.size()) - lead_ - trail_;
    }

    double time(long step) const;

    //- Of eta and of phiX, given the linear modes at a distance from them
    std::array<Modes, 2> withBoundWaves(Modes linear, double distance) const;

    SurfaceHistory block(long number) const;

public:
    //- For the zone of a flume, which must lie before the signal's place
    SecondOrderSea(SeaSignal signal, const FlumeRequest& flume);

    SurfaceValues operator()(double x, double when);
};

} // namespace babenko

#endif
