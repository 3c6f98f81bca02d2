// SPDX-License-Identifier: GPL-3.0-or-later

#include "FlumeRequest.H"
#include "flume/linearTheory.H"
#include "flume/smoothStep.H"

namespace babenko
{
namespace
{

//- When the flume has a wave, and how much of it
struct TimedWave
{
    ApproachingWave given;

    //- The ramp begins at this place and time, and travels with the energy
    double frontPosition;
    double frontTime;
    double rampTime;

    SurfaceValues at(const double x, const double time) const
    {
        const SteadyWave& wave = *given.wave;
        const double age =
            time - frontTime - (x - frontPosition) / wave.energySpeed();
        const double share = wave.periodic() ? smoothStep(age / rampTime) : 1;
        if (share == 0)
        {
            return {0, 0};
        }

        const SurfaceValues full = surfaceValues(
            wave,
            x - given.crestPosition
                - wave.celerity() * (time - given.crestTime));
        return {share * full.eta, share * full.phiX};
    }
};

} // namespace

void FlumeRequest::checkTolerance() const
{
    if (!(tolerance >= 1e-10 && tolerance <= 1e-2))
    {
        throw RangeError("a flume's tolerance must be from 1e-10 to 0.01");
    }
}

double FlumeRequest::stirredDepth(const double x) const
{
    return stirredPart(bed.depth(x), length);
}

double FlumeRequest::zoneLength(const double x) const
{
    // However strong a zone is, a disturbance dies only as exp(-pi x/2d)
    return stirredDepth(x) * (4 - 1.3 * std::log(tolerance));
}

SurfaceValues surfaceValues(const SteadyWave& wave, const double x)
{
    const double eta = wave.elevation(x);
    const Velocity v = wave.velocity(x, eta);
    return {eta, v.u + v.w * wave.slope(x)};
}

FlumeRequest requestFor(
    const std::vector<ApproachingWave>& waves,
    const Bed& bed,
    const double from,
    const double to,
    const double tolerance)
{
    if (waves.empty())
    {
        throw RangeError("a flume needs a wave");
    }

    const BedPoint& first = bed.points()[0];
    FlumeRequest flume;
    flume.bed = bed;
    flume.g = waves[0].wave->g();
    flume.tolerance = tolerance;
    flume.to = to;
    flume.checkTolerance();

    // The zone must not feel the first corner
    const std::vector<BedPoint> corners = bed.corners();
    flume.from = std::min(from, first.x);
    const double origin = flume.from;
    if (!corners.empty())
    {
        flume.from = std::min(flume.from, corners[0].x + first.z);
    }
    if (!(bed.shoalsTo(0, flume.from) > to))
    {
        throw RangeError("the bed under a flume must be wet");
    }

    bool anySolitary = false;
    for (const ApproachingWave& w : waves)
    {
        if (std::abs(w.wave->depth() + first.z) > 1e-9 * w.wave->depth())
        {
            throw RangeError("a wave must have the depth of the bed's start");
        }
        anySolitary = anySolitary || !w.wave->periodic();
        flume.height = std::hypot(flume.height, w.wave->height());
        flume.length = std::max(flume.length, w.wave->length());
    }
    flume.length = anySolitary ? 0 : flume.length;

    const double zone = flume.zoneLength(flume.from);
    std::vector<TimedWave> timed;
    flume.startTime = std::numeric_limits<double>::max();
    for (const ApproachingWave& w : waves)
    {
        const SteadyWave& wave = *w.wave;
        TimedWave entry{w, origin, 0, w.rampTime};
        if (!wave.periodic())
        {
            // Its tail is at the zone's inner edge
            entry.frontPosition = flume.from - zone;
            entry.frontTime = w.crestTime
                + (flume.from - wave.distanceToFraction(tolerance / 10)
                   - w.crestPosition)
                    / wave.celerity();
        }
        else if (!(w.rampTime > 0))
        {
            // The front of a train takes some periods to settle
            const double period = wave.length() / wave.celerity();
            entry.rampTime = 6 * period;
            const double omega = twoPi * wave.celerity() / wave.length();
            entry.frontTime =
                -1.5 * crossingTime(bed, flume.from, to, omega, flume.g)
                - 12 * period;
        }

        timed.push_back(entry);
        flume.startTime = std::min(
            flume.startTime,
            entry.frontTime
                - (entry.frontPosition - flume.from + zone)
                    / wave.energySpeed());
    }

    flume.incident = [timed](const double x, const double time)
    {
        SurfaceValues sum{0, 0};
        for (const TimedWave& wave : timed)
        {
            const SurfaceValues own = wave.at(x, time);
            sum = {sum.eta + own.eta, sum.phiX + own.phiX};
        }
        return sum;
    };
    flume.start = [incident = flume.incident, time = flume.startTime](double x)
    { return incident(x, time); };
    return flume;
}

} // namespace babenko
