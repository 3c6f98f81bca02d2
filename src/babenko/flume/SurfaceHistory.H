// SPDX-License-Identifier: GPL-3.0-or-later

// A stretch of a flume's surface through time, at even places and times.

#ifndef babenko_SurfaceHistory_H
#define babenko_SurfaceHistory_H

#include "../FlumeState.H"

#include <algorithm>
#include <array>

namespace babenko
{

//- Of the four even nodes round a point, for the cubic of Catmull & Rom. It has
//  no kink for a flume to resolve.
struct CubicWeights
{
    std::array<std::size_t, 4> nodes;
    std::array<double, 4> weights;

    //- The place is counted in nodes. Beyond the ends they repeat.
    CubicWeights(const double place, const std::size_t count)
        : nodes(),
          weights()
    {
        const auto last = static_cast<double>(count - 1);
        const double whole = std::floor(place);
        for (std::size_t k = 0; k < 4; ++k)
        {
            const double node = whole + static_cast<double>(k) - 1;
            nodes[k] =
                static_cast<std::size_t>(std::min(std::max(node, 0.0), last));
        }

        const double s = place - whole;
        const double r = 1 - s;
        weights = {
            -s * r * r / 2,
            1 - s * s * (2.5 - 1.5 * s),
            1 - r * r * (2.5 - 1.5 * r),
            -r * s * s / 2};
    }
};

class SurfaceHistory
{
    double firstX_;
    double spacing_;
    std::size_t places_;
    double firstTime_;
    double step_;

    //- By time, and then by place: eta and phiX
    std::vector<std::array<float, 2>> values_;

public:
    SurfaceHistory(
        const double from,
        const double to,
        const double spacing,
        const double firstTime,
        const double step)
        : firstX_(from - spacing),
          spacing_(spacing),
          places_(static_cast<std::size_t>((to - from) / spacing) + 4),
          firstTime_(firstTime),
          step_(step)
    {
    }

    std::size_t places() const
    {
        return places_;
    }

    double x(const std::size_t place) const
    {
        return firstX_ + spacing_ * static_cast<double>(place);
    }

    //- It grows to hold the instant
    void set(
        const std::size_t instant,
        const std::size_t place,
        const SurfaceValues& v)
    {
        values_.resize(std::max(values_.size(), (instant + 1) * places_));
        values_[instant * places_ + place] = {
            static_cast<float>(v.eta), static_cast<float>(v.phiX)};
    }

    SurfaceValues operator()(const double x, const double time) const
    {
        const CubicWeights along((x - firstX_) / spacing_, places_);
        const CubicWeights during(
            (time - firstTime_) / step_, values_.size() / places_);

        SurfaceValues sum{0, 0};
        for (std::size_t a = 0; a < 4; ++a)
        {
            for (std::size_t b = 0; b < 4; ++b)
            {
                const double weight = during.weights[a] * along.weights[b];
                const auto& v =
                    values_[during.nodes[a] * places_ + along.nodes[b]];
                sum.eta += weight * v[0];
                sum.phiX += weight * v[1];
            }
        }
        return sum;
    }
};

} // namespace babenko

#endif
