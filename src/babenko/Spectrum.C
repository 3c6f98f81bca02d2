// SPDX-License-Identifier: GPL-3.0-or-later

#include "Spectrum.H"
#include "Parameter.H"
#include "flume/linearTheory.H"

namespace babenko
{

Spectrum::Spectrum(std::vector<Point> points)
    : points_(std::move(points)),
      below_(points_.size())
{
    for (std::size_t i = 0; i < points_.size(); ++i)
    {
        const Point& p = points_[i];
        const std::string row = "point " + std::to_string(i + 1);
        if (!(p.frequency >= 0 && p.frequency < 1e6)
            || !(p.density >= 0 && p.density < 1e30))
        {
            throw RangeError(
                "the spectrum's " + row + " is negative, or far too great");
        }
        if (i == 0)
        {
            continue;
        }

        const Point& last = points_[i - 1];
        if (p.frequency <= last.frequency)
        {
            throw RangeError(
                "a spectrum's frequencies must rise, and do not at " + row);
        }
        below_[i] = below_[i - 1]
            + (p.frequency - last.frequency) * (p.density + last.density) / 2;
    }

    if (below_.empty() || !(below_.back() > 1e-30))
    {
        throw RangeError("a spectrum needs two points or more, and energy");
    }
    if (!std::isfinite(peakPeriod()))
    {
        throw RangeError("a spectrum cannot have its peak at a frequency of 0");
    }
}

Spectrum Spectrum::jonswap(
    const double height, const double peakPeriod, const double enhancement)
{
    if (!(peakPeriod > 1e-4 && peakPeriod < 1e6)
        || !(enhancement >= 1 && enhancement <= 20))
    {
        throw RangeError(
            "a spectrum needs a peak period above 0, and a peak enhancement "
            "from 1 to 20");
    }

    constexpr int belowPeak = 400;
    std::vector<Point> points;
    for (int i = belowPeak / 3; i <= 10 * belowPeak; ++i)
    {
        const double s = static_cast<double>(i) / belowPeak;
        const double width = s <= 1 ? 0.07 : 0.09;
        const double apart = std::min(std::abs(s - 1) / width, 20.0);
        points.push_back(
            {s / peakPeriod,
             std::pow(s, -5) * std::exp(-1.25 * std::pow(s, -4))
                 * std::pow(enhancement, std::exp(-apart * apart / 2))});
    }
    return Spectrum(points).withHeight(height);
}

Spectrum Spectrum::tma(
    const double height,
    const double peakPeriod,
    const double enhancement,
    const double depth,
    const double g)
{
    checkScale("depth", depth);
    checkScale("g", g);

    // Kitaigorodskii's factor: k^-3 dk/domega, over its value in deep water
    std::vector<Point> points = jonswap(1, peakPeriod, enhancement).points_;
    for (Point& p : points)
    {
        const double omega = twoPi * p.frequency;
        const LinearWave wave(omega, depth, g);
        p.density *= std::pow(omega / (g * wave.slowness), 3) * g
            / (2 * omega * wave.groupSpeed);
    }
    return Spectrum(points).withHeight(height);
}

Spectrum Spectrum::withHeight(const double height) const
{
    if (!(height > 1e-12 && height < 1e6))
    {
        throw RangeError("a sea needs a height above 0");
    }

    const double factor = std::pow(height / this->height(), 2);
    std::vector<Point> points(points_);
    for (Point& p : points)
    {
        p.density *= factor;
    }
    return Spectrum(points);
}

double Spectrum::height() const
{
    return 4 * std::sqrt(below_.back());
}

double Spectrum::peakPeriod() const
{
    // The middle of a flat top
    const auto lower = [](const Point& a, const Point& b)
    { return a.density < b.density; };
    const auto first = std::max_element(points_.begin(), points_.end(), lower);
    const auto last = std::find_if(
        first, points_.end(), [&](const Point& p) { return lower(p, *first); });
    const double twice = first->frequency + (last - 1)->frequency;
    return twice > 1e-9 ? 2 / twice : HUGE_VAL;
}

double Spectrum::varianceBelow(const double frequency) const
{
    const auto next = std::partition_point(
        points_.begin(),
        points_.end(),
        [=](const Point& p) { return p.frequency <= frequency; });
    if (next == points_.begin() || next == points_.end())
    {
        return next == points_.begin() ? 0 : below_.back();
    }

    const Point& last = *(next - 1);
    const double run = frequency - last.frequency;
    const double slope =
        (next->density - last.density) / (next->frequency - last.frequency);
    return below_[static_cast<std::size_t>(next - points_.begin()) - 1]
        + run * (last.density + slope * run / 2);
}

double Spectrum::varianceAround(
    const double frequency, const double width) const
{
    return std::max(
        varianceBelow(frequency + width / 2)
            - varianceBelow(frequency - width / 2),
        0.0);
}

double Spectrum::quantile(const double share) const
{
    double frequency = 0;
    double step = points_.back().frequency;
    for (int halving = 0; halving < 50; ++halving)
    {
        step /= 2;
        frequency +=
            varianceBelow(frequency + step) < share * below_.back() ? step : 0;
    }
    return frequency;
}

} // namespace babenko
