// SPDX-License-Identifier: GPL-3.0-or-later

// Solved waves, placed in a tank with one still level and one current.

#ifndef solitary_waveTrain_H
#define solitary_waveTrain_H

#include "babenko/Wave.H"
#include "boundBox.H"
#include "tank/geometry/tankFrame.H"

#include <memory>
#include <vector>

namespace Foam
{
namespace solitary
{

struct placedWave
{
    std::shared_ptr<const babenko::Wave> wave;

    //- Horizontal unit vector
    vector direction;

    //- A point that the crest line passes at crestTime [m]
    point crestPosition;

    //- [s]
    scalar crestTime;

    //- Of the crest over the ground: celerity plus current [m/s]
    scalar speed;

    //- In a periodic tank, the distance from crest to crest. Otherwise 0. [m]
    scalar period = 0;

    //- Holds a periodic tank
    boundBox tank{point::zero, point::zero};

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

    //- Elevation at p, as a fraction of the height
    scalar relativeElevation(const point& p, const scalar time) const
    {
        return wave->elevation(lead(p, time)) / wave->height();
    }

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

    //- The first wave's still depth [m]
    scalar depth() const
    {
        return waves[0].wave->depth();
    }

    //- The wave with the greatest height
    const placedWave& highest() const;

    //- State each wave, and when its crest passes the given point
    void report(Ostream& os, const point& p) const;
};

} // namespace solitary
} // namespace Foam

#endif
