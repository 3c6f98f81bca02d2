// SPDX-License-Identifier: GPL-3.0-or-later

// A quadratic in x and y about a place, for fitting to a mesh's water.

#ifndef solitary_quadraticSurface_H
#define solitary_quadraticSurface_H

#include "tank/geometry/freeSurface.H"

#include <array>
#include <numeric>

namespace Foam
{
namespace solitary
{

class quadraticSurface : public freeSurface
{
    point centre_;
    scalar radiusX_;
    scalar radiusY_;

public:
    static constexpr label nTerms = 6;

    //- For 1, x, y, xx, xy and yy, with x and y in units of the radii
    using terms = std::array<scalar, nTerms>;

    terms coefficients{};

    quadraticSurface(
        const point& centre, const scalar radiusX, const scalar radiusY)
        : centre_(centre),
          radiusX_(radiusX),
          radiusY_(radiusY)
    {
    }

    //- The mean of each term over a box's footprint
    terms means(const boundBox& box) const
    {
        const vector offset = (box.min() + box.max()) / 2 - centre_;
        const scalar x = offset.x() / radiusX_;
        const scalar y = offset.y() / radiusY_;

        return {
            1,
            x,
            y,
            x * x + sqr(box.span().x() / radiusX_) / 12,
            x * y,
            y * y + sqr(box.span().y() / radiusY_) / 12};
    }

    scalar elevation(const point& p) const override
    {
        const scalar x = (p.x() - centre_.x()) / radiusX_;
        const scalar y = (p.y() - centre_.y()) / radiusY_;
        const terms& a = coefficients;

        return a[0] + x * (a[1] + x * a[3] + y * a[4]) + y * (a[2] + y * a[5]);
    }

    scalarMinMax range(const boundBox& box) const override
    {
        const terms at = means(box);
        const terms& a = coefficients;
        const scalar dx = box.span().x() / (2 * radiusX_);
        const scalar dy = box.span().y() / (2 * radiusY_);

        const scalar spread = dx * mag(a[1] + 2 * a[3] * at[1] + a[4] * at[2])
            + dy * mag(a[2] + 2 * a[5] * at[2] + a[4] * at[1])
            + mag(a[3]) * dx * dx + mag(a[4]) * dx * dy + mag(a[5]) * dy * dy;
        const scalar middle = elevation((box.min() + box.max()) / 2);

        return {middle - spread, middle + spread};
    }

    scalar smoothLength(const point&) const override
    {
        return GREAT;
    }

    bool straight() const override
    {
        return false;
    }
};

} // namespace solitary
} // namespace Foam

#endif
