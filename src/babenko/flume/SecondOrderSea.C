// SPDX-License-Identifier: GPL-3.0-or-later

#include "SecondOrderSea.H"
#include "BoundWaves.H"
#include "smoothStep.H"

namespace babenko
{

namespace
{

//- In shallow water, a sum of waves may have a trough that nears the bed. No
//  real one is under half the depth, so it is eased off from 0.3.
SurfaceValues withShallowTrough(const SurfaceValues& v, const double depth)
{
    const double beyond = -v.eta / depth - 0.3;
    const double share =
        beyond > 0 ? (0.3 + 0.2 * std::tanh(beyond / 0.2)) / (0.3 + beyond) : 1;
    return {share * v.eta, share * v.phiX};
}

} // namespace

SecondOrderSea::SecondOrderSea(SeaSignal signal, const FlumeRequest& flume)
    : signal_(std::move(signal)),
      depth_(flume.bed.depth(flume.from)),
      g_(flume.g),
      from_(flume.from - flume.zoneLength(flume.from)),
      to_(flume.from),
      taper_(std::lround(8 * twoPi / signal_.peakOmega / signal_.step)),
      lead_(3 * taper_ / 2),

      // What is in the zone now passes the signal's place later
      trail_(
          lead_
          + std::lround(
              crossingTime(
                  flume.bed, from_, signal_.x, signal_.highestOmega, g_)
              / signal_.step)),
      window_(
          0,
          signal_.step
              * static_cast<double>(
                  quickSize(2 * static_cast<double>(lead_ + trail_))),
          signal_.step * (1 + 1e-9))
{
    // The taper widens the band a little
    const BoundWaves bound(depth_, g_, signal_.deviation);
    for (std::size_t i = 0;
         window_.omega(i) < signal_.highestOmega + signal_.peakOmega / 3;
         ++i)
    {
        const double omega = window_.omega(i);
        wavenumbers_.push_back(omega * LinearWave(omega, depth_, g_).slowness);
        for (std::size_t j = 1; j <= i; ++j)
        {
            bound_.push_back(
                {bound(omega, window_.omega(j)),
                 bound(omega, -window_.omega(j))});
        }
    }
}

double SecondOrderSea::time(const long step) const
{
    return signal_.firstTime + static_cast<double>(step) * signal_.step;
}

std::array<Modes, 2> SecondOrderSea::withBoundWaves(
    Modes linear, const double distance) const
{
    const std::size_t n = wavenumbers_.size();
    std::array<Modes, 2> modes{Modes(2 * n), Modes(2 * n)};
    const auto add = [&](std::size_t m, Complex c, const SurfaceValues& v)
    {
        modes[0][m] += c * v.eta;
        modes[1][m] += c * v.phiX;
    };

    auto pair = bound_.begin();
    for (std::size_t i = 1; i < n; ++i)
    {
        linear[i] *= std::polar(1.0, -wavenumbers_[i] * distance);
        add(i, linear[i], {1, g_ * wavenumbers_[i] / window_.omega(i)});

        for (std::size_t j = 1; j <= i; ++j, ++pair)
        {
            const Complex first = (i == j ? 0.5 : 1.0) * linear[i];
            add(i + j, first * linear[j], (*pair)[0]);
            add(i - j, first * std::conj(linear[j]), (*pair)[1]);
        }
    }
    return modes;
}

SurfaceHistory SecondOrderSea::block(const long number) const
{
    const long first = number * useful() - lead_;
    const auto size = static_cast<long>(window_.size());
    Signal levels;
    for (long j = 0; j < size; ++j)
    {
        levels.push_back(
            signal_.level(first + j)
            * smoothStep(
                static_cast<double>(std::min(j, size - j))
                / static_cast<double>(taper_)));
    }
    const Modes linear = window_.analyse(levels, HUGE_VAL);

    // The cubics reach two steps beyond the block
    const long begin = lead_ - 2;
    const long end = lead_ + useful() + 2;
    SurfaceHistory table(
        from_, to_, 1 / wavenumbers_.back(), time(first + begin), signal_.step);

    for (std::size_t place = 0; place < table.places(); ++place)
    {
        const double distance = table.x(place) - signal_.x;
        const std::array<Modes, 2> modes = withBoundWaves(linear, distance);
        const Signal eta = window_.synthesise(modes[0]);
        const Signal phiX = window_.synthesise(modes[1]);

        for (long j = begin; j <= end; ++j)
        {
            const auto at = static_cast<std::size_t>(j);
            const SurfaceValues mean = signal_.mean(
                time(first + j) - distance / std::sqrt(g_ * depth_));
            table.set(
                static_cast<std::size_t>(j - begin),
                place,
                withShallowTrough(
                    {eta[at] + mean.eta, phiX[at] + mean.phiX}, depth_));
        }
    }
    return table;
}

SurfaceValues SecondOrderSea::operator()(const double x, const double when)
{
    const auto number = static_cast<long>(
        std::floor((when - time(0)) / (time(useful()) - time(0))));
    for (const auto& known : blocks_)
    {
        if (known.first == number)
        {
            return known.second(x, when);
        }
    }

    if (blocks_.size() == 2)
    {
        blocks_.pop_back();
    }
    blocks_.emplace_front(number, block(number));
    return blocks_.front().second(x, when);
}

} // namespace babenko
