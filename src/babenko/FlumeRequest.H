// SPDX-License-Identifier: GPL-3.0-or-later

// What a Flume is to carry, and over what. x runs along the flume, and z up
// from still water.

#ifndef babenko_FlumeRequest_H
#define babenko_FlumeRequest_H

#include "FlumeState.H"

#include <functional>
#include <memory>

namespace babenko
{

//- Draws a flume to a gauge's level, by sending what that lacks along x
struct Nudging
{
    double x = 0;

    //- Against time. Without it there is no nudging.
    std::function<double(double time)> level;

    //- phiX over eta, in the waves that it sends
    double ratio = 0;
};

struct FlumeRequest
{
    Bed bed;
    double g = 1;

    //- The water that is wanted. The bed must be wet here, and is taken to be
    //  level outside.
    double from = 0;
    double to = 0;

    //- Without a wall, the flume goes on into a zone that absorbs
    bool leftWall = false;
    bool rightWall = false;

    double startTime = 0;

    //- The surface then, against x. Without it the water is still.
    std::function<SurfaceValues(double x)> start;

    //- A wave that comes in from the left, against x and time. It is asked for
    //  in the zone before 'from', so it must be a wave on the depth there.
    std::function<SurfaceValues(double x, double time)> incident;

    Nudging nudging;

    //- Of the waves, roughly. The length is 0 if they are long.
    double height = 0;
    double length = 0;

    //- Of the surface, over the height
    double tolerance = 1e-5;

    //- The highest waves lose energy and go on, where otherwise the flume would
    //  stop. Its resolution is then fixed, and the tolerance is for its steps.
    bool spills = false;

    //- If this is above 0, the flume has by then forgotten how it started. A
    //  much later time is reached from still water, this long before it.
    double memory = 0;

    //- Throws RangeError
    void checkTolerance() const;

    //- The depth, or as much of it as the waves stir
    double stirredDepth(double x) const;

    //- Of the zone beyond an end at this x
    double zoneLength(double x) const;
};

//- Of a steady wave, at a distance ahead of its crest
SurfaceValues surfaceValues(const SteadyWave& wave, double x);

//- A steady wave on the first, level part of a bed
struct ApproachingWave
{
    std::shared_ptr<const SteadyWave> wave;

    //- A crest is here at this time
    double crestPosition = 0;
    double crestTime = 0;

    //- A periodic wave rises over this long, from time 0, at the bed's first
    //  point or at 'from' if that is before it. With 0 it has always been
    //  there.
    double rampTime = 0;
};

//- For waves that come in from the left, and are wanted in a range of x. The
//  start is early enough for the water to be still. Throws RangeError.
FlumeRequest requestFor(
    const std::vector<ApproachingWave>& waves,
    const Bed& bed,
    double from,
    double to,
    double tolerance = FlumeRequest().tolerance);

} // namespace babenko

#endif
