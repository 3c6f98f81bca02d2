// SPDX-License-Identifier: GPL-3.0-or-later

// Solved waves, placed in a tank with one still level and one current.

#ifndef solitary_waveTrain_H
#define solitary_waveTrain_H

#include "babenko/PeriodicWave.H"
#include "babenko/Wave.H"
#include "boundBox.H"
#include "changingWave.H"
#include "mathematicalConstants.H"
#include "tank/geometry/tankFrame.H"

#include <memory>
#include <vector>

namespace Foam
{
namespace solitary
{

//- Rises smoothly from 0 at time 0 to 1 at rampTime. It is 1 if that is 0.
inline scalar ramp(const scalar time, const scalar rampTime)
{
    return rampTime <= 0 || time >= rampTime
        ? 1
        : sqr(std::sin(
            constant::mathematical::piByTwo * max(time, 0.0) / rampTime));
}

//- The front of a train, which leaves a vertical plane at time 0
struct trainFront
{
    //- A point of the plane [m]
    point origin;

    //- The plane's normal, over the speed of the front along that [s/m]
    vector slowness;
};

//- A wave that keeps its shape, or one that changes. The methods serve both.
struct placedWave
{
    //- Null for a wave that changes
    std::shared_ptr<const babenko::SteadyWave> wave;

    //- Horizontal unit vector
    vector direction;

    //- A point that the crest line passes at crestTime. A wave that changes has
    //  no speed, and this is any point near it. [m]
    point crestPosition;

    //- [s]
    scalar crestTime;

    //- Of the crest over the ground: celerity plus current [m/s]
    scalar speed;

    //- [s]
    scalar rampTime = 0;

    //- From crest to crest, for a periodic wave or tank. Otherwise 0. [m]
    scalar period = wave->length();

    //- Holds a periodic tank
    boundBox tank{point::zero, point::zero};

    //- The ramp begins at a place when the first of these comes to it. With
    //  none, it begins everywhere at time 0.
    std::vector<trainFront> fronts{};

    //- Null for a wave that keeps its shape
    std::shared_ptr<const changingWave> changing{};

    //- Its scales are those in this range of distance along it, by its own
    //  flume or by another that has followed it further in time
    scalarMinMax asked{0, 0};
    std::shared_ptr<const changingWave> judged{};

    //- The shape's x is lead()
    std::shared_ptr<const waveShape> shapeAt(scalar time) const;

    waveScales scales() const;

    //- It is a train
    bool periodic() const
    {
        return wave ? wave->periodic() : scales().period > 0;
    }

    //- Of still water [m]
    scalar depthAt(const point& p) const
    {
        return wave ? wave->depth()
                    : changing->request().bed.depth(direction & p);
    }

    //- Only for a steady wave that is not periodic
    const babenko::Wave& asSolitary() const
    {
        return static_cast<const babenko::Wave&>(*wave);
    }

    //- A distance along the wave, less the nearest whole number of periods [m]
    scalar wrapped(const scalar distance) const
    {
        return period > 0 ? std::remainder(distance, period) : distance;
    }

    //- How far p is ahead of the nearest crest [m]
    scalar lead(const point& p, const scalar time) const
    {
        return wrapped(
            (direction & (p - crestPosition)) - speed * (time - crestTime));
    }

    //- When the ramp begins at p [s]
    scalar delay(const point& p) const;

    //- How much of the wave is at p: a steady train's ramp, or another wave's
    //  elevation over its greatest
    scalar presence(const point& p, scalar time) const;

    //- The two describe one wave, to the digits that people type
    bool sameAs(const placedWave& other) const;
};

struct waveTrain
{
    //- Unit vector against gravity
    vector up;

    //- Along up [m]
    scalar stillLevel;

    //- [m/s]
    vector current;

    //- Empty only for the still water of a relaxation zone
    std::vector<placedWave> waves;

    //- x is the first wave's direction
    tankFrame frame() const
    {
        return waves.empty()
            ? tankFrame(Zero, stillLevel, up)
            : tankFrame(
                waves[0].crestPosition, stillLevel, waves[0].direction, up);
    }

    //- The first wave's still depth, where it meets the tank [m]
    scalar depth() const
    {
        return waves[0].wave ? waves[0].wave->depth() : waves[0].scales().depth;
    }

    //- It has a wave that changes, and so no other
    bool changes() const
    {
        return !waves.empty() && waves[0].changing;
    }

    //- It is an irregularSea, and not a focused group
    bool isSea() const
    {
        return changes() && waves[0].changing->kind().significantHeight > 0;
    }

    //- The wave with the greatest height
    const placedWave& highest() const;

    bool hasPeriodic() const;

    //- Of the periodic waves' sum: the significant height Hm0, but no more than
    //  all their heights together. The highest wave's, if that is more. [m]
    scalar height() const;

    //- The geometric mean of the periodic waves' lengths, weighted by their
    //  energies; 0 if there are none [m]
    scalar length() const;

    //- Over the ground, of the highest wave; 0 unless that is periodic [s]
    scalar period() const;

    //- State each wave, and when its crest passes the given point. Of a long
    //  list, state the sum and the highest.
    void report(Ostream& os, const point& p) const;
};

} // namespace solitary
} // namespace Foam

#endif
