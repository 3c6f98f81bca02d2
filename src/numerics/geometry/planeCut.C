// SPDX-License-Identifier: GPL-3.0-or-later

#include "planeCut.H"

#include <algorithm>

namespace Foam
{
namespace solitary
{

void planeCut::clear()
{
    triangles_.clear();
    low_ = VGREAT;
    high_ = -VGREAT;
}

inline void planeCut::addTriangle(
    const scalar weight, const scalar a, const scalar b, const scalar c)
{
    const scalar least = min(min(a, b), c);
    const scalar most = max(max(a, b), c);
    triangles_.push_back(
        {weight, {least, max(min(a, b), min(max(a, b), c)), most}});
    low_ = min(low_, least);
    high_ = max(high_, most);
}

void planeCut::addFace(
    const label facei,
    const point& origin,
    const vector& normal,
    const vector& perArea)
{
    const face& corners = faces_[facei];
    const point& centre = faceCentres_[facei];
    const vector& Sf = faceAreas_[facei];

    // A flat face's fan may start at a corner, which saves two triangles. The
    // corners of a warped quadrilateral are all off its plane.
    const bool flat = corners.size() <= 4
        && pow4((points_[corners[0]] - centre) & Sf) < 1e-40 * pow3(magSqr(Sf));
    if (flat && sqr(Sf & perArea) < 1e-28)
    {
        return;
    }

    const point& hub = flat ? points_[corners[0]] : centre;
    const scalar atHub = normal & (hub - origin);
    vector a = points_[flat ? corners[1] : corners.last()] - hub;
    for (label j = flat ? 2 : 0; j < corners.size(); ++j)
    {
        const vector b = points_[corners[j]] - hub;
        addTriangle(
            ((a ^ b) & perArea) / 2,
            atHub,
            atHub + (normal & a),
            atHub + (normal & b));
        a = b;
    }
}

void planeCut::setCell(const label celli, const vector& normal)
{
    clear();
    const scalar perVolume = 1 / mesh_.cellVolumes()[celli];
    const point& centre = mesh_.cellCentres()[celli];
    const labelList& owner = mesh_.faceOwner();

    for (const label facei : mesh_.cells()[celli])
    {
        const scalar scale = owner[facei] == celli ? -perVolume : perVolume;
        addFace(facei, centre, normal, scale * normal);
    }
}

void planeCut::setFace(
    const label facei, const point& origin, const vector& normal)
{
    clear();
    const vector& Sf = faceAreas_[facei];
    addFace(facei, origin, normal, Sf / (magSqr(Sf) + VSMALL));
}

planeCut::moments planeCut::under(const scalar height) const
{
    constexpr scalar third = 1.0 / 3;
    constexpr scalar twelfth = 1.0 / 12;

    moments sum{0, 0, 0};
    for (const triangle& t : triangles_)
    {
        const std::array<scalar, 3>& h = t.heights;
        if (height <= h[0])
        {
            continue;
        }

        // Either the wet corner, or the whole less the dry corner
        scalar tip = 0;
        scalar corner = 0;
        if (height < h[1])
        {
            tip = height - h[0];
            corner = sqr(tip) / ((h[1] - h[0]) * (h[2] - h[0]));
        }
        else
        {
            const scalar mean = (h[0] + h[1] + h[2]) * third;
            const scalar variance = twelfth
                * (sqr(h[0] - mean) + sqr(h[1] - mean) + sqr(h[2] - mean));
            sum.zeroth += t.weight;
            sum.first += t.weight * (height - mean);
            sum.second += t.weight * (sqr(height - mean) + variance) / 2;

            if (height < h[2])
            {
                tip = height - h[2];
                corner = -sqr(tip) / ((h[2] - h[1]) * (h[2] - h[0]));
            }
        }
        sum.zeroth += t.weight * corner;
        sum.first += t.weight * corner * tip * third;
        sum.second += t.weight * corner * sqr(tip) * twelfth;
    }
    return sum;
}

scalar planeCut::heightFor(const scalar fraction) const
{
    return heightFor(fraction, low_ + fraction * (high_ - low_));
}

scalar planeCut::heightFor(const scalar fraction, const scalar guess) const
{
    // Newton's method, which bisects when it would leave the bracket
    scalar low = low_;
    scalar high = high_;
    scalar height = min(max(guess, low), high);

    for (label iteration = 0; iteration < 60; ++iteration)
    {
        const moments wet = under(height);
        const scalar excess = wet.first - fraction;
        if (mag(excess) < 1e-14 + 1e-9 * (high_ - low_) * wet.zeroth)
        {
            break;
        }

        (excess > 0 ? high : low) = height;
        const scalar next = height - excess / max(wet.zeroth, ROOTVSMALL);
        height = next > low && next < high ? next : (low + high) / 2;
    }
    return height;
}

scalar planeCut::meanFraction(const scalar from, const scalar to) const
{
    const scalar fraction = mag(to - from) > 1e-6 * (mag(from) + high_ - low_)
        ? (under(to).first - under(from).first) / (to - from)
        : under((from + to) / 2).zeroth;

    return min(max(fraction, 0.0), 1.0);
}

} // namespace solitary
} // namespace Foam
