// SPDX-License-Identifier: GPL-3.0-or-later

#include "../Flume.H"
#include "BoundWaves.H"
#include "seaMatching.H"
#include "sentence.H"
#include "smoothStep.H"

#include <numeric>
#include <random>

namespace babenko
{
namespace
{

//- A figure for each band of frequency. The bands are triangles that overlap,
//  with their tops at even frequencies from 0.
using Bands = std::vector<double>;

double total(const Bands& bands)
{
    return std::accumulate(bands.begin(), bands.end(), 0.0);
}

//- A linear sea that repeats, with even frequencies and random phases
class Realisation
{
    SeaSignal signal_;
    TimeGrid grid_;
    Modes modes_;

    //- Bands under the peak's frequency
    double perPeak_;

    //- The band at or below a mode, and the next one's share of the mode
    std::pair<std::size_t, double> bandOf(const std::size_t mode) const
    {
        const double place = perPeak_ * grid_.omega(mode) / signal_.peakOmega;
        return {static_cast<std::size_t>(place), place - std::floor(place)};
    }

public:
    //- With a stride of 2, only the odd modes have energy
    Realisation(
        const SeaState& state,
        const SeaSignal& signal,
        const double repeatTime,
        const std::size_t stride,
        const double perPeak)
        : signal_(signal),
          grid_(0, repeatTime, signal.longestStep()),
          modes_(1),
          perPeak_(perPeak)
    {
        signal_.step = grid_.step();

        // The standard defines this generator's numbers, and not those of its
        // distributions
        std::mt19937_64 random(state.seed);
        const double width = static_cast<double>(stride) / repeatTime;
        double sum = 0;
        for (std::size_t m = 1; grid_.omega(m) <= signal.highestOmega; ++m)
        {
            const double f = static_cast<double>(m) / repeatTime;
            const double variance =
                (m - 1) % stride ? 0 : state.spectrum.varianceAround(f, width);
            const double turns =
                std::ldexp(static_cast<double>(random() >> 11U), -53);
            modes_.push_back(
                std::polar(std::sqrt(2 * variance), twoPi * turns));
            sum += variance;
        }
        for (Complex& mode : modes_)
        {
            mode *= signal.deviation / std::sqrt(sum);
        }
    }

    const TimeGrid& grid() const
    {
        return grid_;
    }

    //- The last band also has all that is above it
    Bands variances(const Modes& modes) const
    {
        Bands bands(
            static_cast<std::size_t>(
                perPeak_ * signal_.highestOmega / signal_.peakOmega)
            + 2);
        for (std::size_t m = 1; m < modes.size(); ++m)
        {
            const auto band = bandOf(m);
            const double variance = std::norm(modes[m]) / 2;
            const std::size_t last = bands.size() - 1;
            bands[std::min(band.first, last)] += (1 - band.second) * variance;
            bands[std::min(band.first + 1, last)] += band.second * variance;
        }
        return bands;
    }

    Bands variances() const
    {
        return variances(modes_);
    }

    double peakPeriod() const
    {
        const auto peak = std::max_element(
            modes_.begin(),
            modes_.end(),
            [](const Complex& a, const Complex& b)
            { return std::norm(a) < std::norm(b); });
        return twoPi
            / grid_.omega(static_cast<std::size_t>(peak - modes_.begin()));
    }

    //- With each band's variance multiplied by a gain
    SeaSignal signal(
        const Bands& gains,
        const double rampTime,
        const FlumeRequest& flume) const
    {
        const double depth = flume.bed.depth(flume.from);
        const BoundWaves bound(depth, flume.g, signal_.deviation);

        // The bound waves lower the mean level, and the waves carry water. This
        // takes both out, as the ends of a real flume do.
        SurfaceValues mean{0, 0};
        Modes modes(modes_);
        for (std::size_t m = 1; m < modes.size(); ++m)
        {
            const auto band = bandOf(m);
            modes[m] *= std::sqrt(
                (1 - band.second) * gains[band.first]
                + band.second * gains[band.first + 1]);

            const double omega = grid_.omega(m);
            const double variance = std::norm(modes[m]) / 2;
            const SurfaceValues own = bound(omega, -omega);
            const double drift =
                flume.g * LinearWave(omega, depth, flume.g).slowness / depth;
            mean.eta -= variance * own.eta;
            mean.phiX -= variance * (own.phiX + drift);
        }

        const auto levels = std::make_shared<Signal>(grid_.synthesise(modes));

        SeaSignal signal(signal_);
        signal.level = [=, step = signal_.step](const long i)
        {
            const auto size = static_cast<long>(levels->size());
            return rampedShare(static_cast<double>(i) * step, rampTime)
                * (*levels)[static_cast<std::size_t>((i % size + size) % size)];
        };
        signal.mean = [=](const double time)
        {
            const double share = std::pow(rampedShare(time, rampTime), 2);
            return SurfaceValues{share * mean.eta, share * mean.phiX};
        };
        return signal;
    }
};

//- What a flume on a level bed has at the sea's place, over one repeat
Bands measured(const Realisation& sea, const Bands& gains, FlumeRequest request)
{
    request.bed = Bed(request.bed.depth(request.from));
    const SeaSignal signal = sea.signal(gains, 0, request);
    Flume flume(
        drivenBy(signal, -3 * twoPi / signal.peakOmega, request, signal.x));

    Signal levels(sea.grid().size());
    for (std::size_t i = 0; i < levels.size(); ++i)
    {
        levels[i] = flume.at(sea.grid().time(i)).elevation(signal.x);
    }
    return sea.variances(sea.grid().analyse(levels, HUGE_VAL));
}

//- Each band is given what it lacks. Bound waves may overfill some even with
//  little of their own, and the others then share the excess.
Bands corrected(const Bands& gains, const Bands& got, const Bands& wanted)
{
    Bands next(gains);
    double share = 1;
    for (int iteration = 0; iteration < 10; ++iteration)
    {
        double expected = total(got);
        for (std::size_t b = 0; b < gains.size(); ++b)
        {
            const double lack = share * wanted[b] - got[b];
            next[b] = gains[b] + lack / (wanted[b] + 1e-4 * total(wanted));
            next[b] = std::min(std::max(next[b], 0.1), 2.0);
            expected += (next[b] - gains[b]) * wanted[b];
        }
        share += 1 - expected / total(wanted);
    }
    return next;
}

//- Relative errors of Hm0, and of the energy in the worst band that matters
struct Misfit
{
    double height;
    double band = 0;

    //- Of that band, over the peak's
    double frequency = 1;

    Misfit(const Bands& got, const Bands& wanted, const double perPeak)
        : height(std::sqrt(total(got) / total(wanted)) - 1)
    {
        for (std::size_t b = 0; b < got.size(); ++b)
        {
            const double error = wanted[b] > 0.08 / perPeak * total(wanted)
                ? got[b] / wanted[b] - 1
                : 0;
            if (std::abs(error) > std::abs(band))
            {
                band = error;
                frequency = static_cast<double>(b) / perPeak;
            }
        }
    }

    //- Under 1 is well within a tank's own error
    double size() const
    {
        return std::hypot(height / 0.005, band / 0.04);
    }
};

} // namespace

MatchedSea matchSpectrum(
    const SeaState& state, const SeaSignal& signal, const FlumeRequest& flume)
{
    const double period = twoPi / signal.peakOmega;
    const double repeatTime =
        state.repeatTime != 0 ? state.repeatTime : 8192 * period;
    if (!(repeatTime >= 3 * period && repeatTime <= 1e5 * period))
    {
        throw RangeError(
            "a sea's repeat time must be from 3 to 100,000 peak periods");
    }

    // A long sea is matched on a sample, and so in wider bands. Its bound waves
    // fall between its odd modes, so their chance phases do not bias those.
    const bool whole = repeatTime <= 200 * period;
    const double perPeak = whole ? 8 : 4;
    const Realisation sea(state, signal, repeatTime, 1, perPeak);
    const auto sample = whole ? nullptr
                              : std::make_unique<Realisation>(
                                  state, signal, 128 * period, 2, perPeak);
    const Realisation& trial = whole ? sea : *sample;

    const Bands wanted = trial.variances();
    Bands gains(wanted.size(), 1);
    Bands got = measured(trial, gains, flume);
    Misfit misfit(got, wanted, perPeak);
    for (int pass = 0; pass < 4 && misfit.size() > 1; ++pass)
    {
        const Bands next = corrected(gains, got, wanted);
        got = measured(trial, next, flume);
        if (Misfit(got, wanted, perPeak).size() > misfit.size())
        {
            break;
        }
        gains = next;
        misfit = {got, wanted, perPeak};
    }

    // With no ramp, it began long before any run
    MatchedSea matched{
        sea.signal(gains, state.rampTime, flume),
        state.rampTime > 0 ? 0 : -1e4 * period,
        state.rampTime};

    const std::string found = sentence(
        "The flume's Hm0 is ",
        flume.height * (1 + misfit.height),
        " m. Its worst band, at ",
        misfit.frequency,
        " of the peak's frequency, has ",
        percentOf(1 + misfit.band),
        " of its energy.");
    matched.notes.push_back(found);
    if (std::abs(misfit.height) > 0.02 || std::abs(misfit.band) > 0.2)
    {
        matched.warnings.push_back(
            "The sea is too high to have its spectrum in this depth. " + found);
    }
    if (std::abs(sea.peakPeriod() / period - 1) > 0.03)
    {
        matched.warnings.push_back(sentence(
            "The repeat time is so short that the peak period is ",
            sea.peakPeriod(),
            " s. Make it a whole number of peak periods."));
    }
    return matched;
}

} // namespace babenko
