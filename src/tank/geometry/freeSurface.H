// SPDX-License-Identifier: GPL-3.0-or-later

// A water surface z = eta(x, y) in a tankFrame, as cutting a mesh needs it.

#ifndef solitary_freeSurface_H
#define solitary_freeSurface_H

#include "boxes.H"
#include "line/dialect.H"

namespace Foam
{
namespace solitary
{

class freeSurface
{
public:
    virtual ~freeSurface() = default;

    //- Above or below the point [m]
    virtual scalar elevation(const point& p) const = 0;

    //- Bounds on the elevation over the box's footprint [m]
    virtual scalarMinMax range(const boundBox& box) const = 0;

    //- Horizontal distance over which the surface is smooth, near p [m]
    virtual scalar smoothLength(const point& p) const = 0;

    //- The elevation does not depend on y
    virtual bool straight() const = 0;
};

class flatSurface : public freeSurface
{
    scalar level_;

public:
    explicit flatSurface(const scalar level = 0)
        : level_(level)
    {
    }

    scalar elevation(const point&) const override
    {
        return level_;
    }

    scalarMinMax range(const boundBox&) const override
    {
        return {level_, level_};
    }

    scalar smoothLength(const point&) const override
    {
        return GREAT;
    }

    bool straight() const override
    {
        return true;
    }
};

} // namespace solitary
} // namespace Foam

#endif
