// SPDX-License-Identifier: GPL-3.0-or-later

// The group is the NewWave of Tromans, Anaturk & Hagemeijer (ISOPE, 1991). Its
// phases are corrected as in Chaplin, Int. J. Offshore Polar Eng. 6 (1996).

#include "../Flume.H"
#include "seaMatching.H"
#include "sentence.H"
#include "smoothStep.H"

#include <numeric>

namespace babenko
{
namespace
{

//- The highest level within some steps of a given one, and its place in steps,
//  by a parabola
std::pair<double, double> crestOf(
    const Signal& levels, const double near, const double within)
{
    const auto top = std::max_element(
        levels.begin() + std::lround(near - within),
        levels.begin() + std::lround(near + within));
    const double rise = (top[1] - top[-1]) / 2;
    const double offset =
        rise / std::max(2 * top[0] - top[1] - top[-1], std::abs(rise) + 1e-300);
    return {
        top[0] + rise * offset / 2,
        static_cast<double>(top - levels.begin()) + offset};
}

double sumOfSquares(const Signal& levels)
{
    return std::inner_product(
        levels.begin(), levels.end(), levels.begin(), 0.0);
}

class Focusing
{
    const SeaState& state_;
    const FlumeRequest& flume_;
    SeaSignal signal_;
    double period_;

    //- The group's tails are cut this far from it
    double margin_;

    TimeGrid grid_;

    //- Of the best group so far, as a share of the crest or the period
    double miss_ = HUGE_VAL;

    MatchedSea best_;

    Complex turn(const std::size_t mode, const double time) const
    {
        return std::polar(1.0, grid_.omega(mode) * time);
    }

    double begin() const
    {
        return grid_.time(0);
    }

    //- By linear theory, and a little low: a high crest is sharpened
    Modes firstGuess() const;

    //- With its ends and its ramp
    Signal shaped(const Modes& modes) const;

    void keep(double crest, double late, const Flume::Work& work);

public:
    //- The shortest waves take the given time to reach the focus
    Focusing(
        const SeaState& state,
        const SeaSignal& signal,
        const FlumeRequest& flume,
        double longest);

    //- The phases are lined up in the first few passes. After that the group is
    //  only scaled, and moved in time.
    void search(int lining);

    double miss() const
    {
        return miss_;
    }

    const MatchedSea& best() const
    {
        return best_;
    }
};

Focusing::Focusing(
    const SeaState& state,
    const SeaSignal& signal,
    const FlumeRequest& flume,
    const double longest)
    : state_(state),
      flume_(flume),
      signal_(signal),
      period_(twoPi / signal.peakOmega),
      margin_(12 * period_),

      // A sharp crest needs short steps
      grid_(
          state.focus.time - longest - margin_,
          state.focus.time + margin_,
          signal.longestStep() / 2),
      best_{signal, begin(), state.focus.time + margin_}
{
    signal_.firstTime = begin();
    signal_.step = grid_.step();
    signal_.mean = [](double) { return SurfaceValues{0, 0}; };
}

Modes Focusing::firstGuess() const
{
    const Spectrum& spectrum = state_.spectrum;
    const double width = grid_.omega(1) / twoPi;
    const double scale =
        0.8 * state_.focus.crest / std::pow(spectrum.height() / 4, 2);

    Modes modes(1);
    for (std::size_t m = 1; grid_.omega(m) <= signal_.highestOmega; ++m)
    {
        const double omega = grid_.omega(m);
        const double delay = alongBed(
            flume_.bed,
            signal_.x,
            state_.focus.x,
            [&](const double depth)
            { return LinearWave(omega, depth, flume_.g).slowness; });
        modes.push_back(
            scale * spectrum.varianceAround(omega / twoPi, width)
            * turn(m, begin() + delay - state_.focus.time));
    }
    return modes;
}

Signal Focusing::shaped(const Modes& modes) const
{
    Signal levels = grid_.synthesise(modes);
    const double whole = sumOfSquares(levels);
    for (std::size_t i = 0; i < levels.size(); ++i)
    {
        levels[i] *= rampedShare(grid_.time(i), state_.rampTime);
    }
    if (sumOfSquares(levels) < 0.95 * whole)
    {
        throw RangeError(sentence(
            "the group would set out before its ramp has ended, which would "
            "take ",
            percentOf(1 - sumOfSquares(levels) / whole),
            " of its energy. Focus it later"));
    }

    for (std::size_t i = 0; i < levels.size(); ++i)
    {
        const double time = grid_.time(i);
        levels[i] *= smoothStep(
            3 * std::min(time - begin(), best_.end - time) / margin_);
    }
    return levels;
}

void Focusing::keep(
    const double crest, const double late, const Flume::Work& work)
{
    const double miss =
        std::hypot(crest / state_.focus.crest - 1, late / period_);
    if (miss >= miss_)
    {
        return;
    }

    miss_ = miss;
    best_.signal = signal_;
    best_.notes = {sentence(
        "At the focus the flume has a crest of ",
        crest,
        " m, within ",
        std::abs(late),
        " s of its time.")};
    best_.warnings.clear();
    if (work.loss() > 0.02)
    {
        best_.warnings.push_back(sentence(
            "The group breaks, and loses ",
            percentOf(work.loss()),
            " of its energy. Its crest is only as good as the flume's model of "
            "that."));
    }
}

void Focusing::search(const int lining)
{
    const SeaState::Focus& focus = state_.focus;
    const double to = std::min(
        focus.x + 2 * flume_.stirredDepth(focus.x),
        flume_.bed.shoalsTo(flume_.bed.depth(focus.x) / 2, focus.x));

    Modes modes = firstGuess();
    for (int pass = 0; pass < 10 && miss_ > 0.005; ++pass)
    {
        Signal levels = shaped(modes);
        signal_.level = [levels](const long i)
        {
            const auto at = static_cast<std::size_t>(i);
            return i >= 0 && at < levels.size() ? levels[at] : 0;
        };

        Flume run(drivenBy(signal_, begin(), flume_, to));
        for (std::size_t i = 0; i < levels.size(); ++i)
        {
            levels[i] = run.at(grid_.time(i)).elevation(focus.x);
        }
        const auto crest = crestOf(
            levels,
            (focus.time - begin()) / grid_.step(),
            0.5 * period_ / grid_.step());
        const double late = begin() + crest.second * grid_.step() - focus.time;
        keep(crest.first, late, run.work());

        // More height would only break
        if (run.work().loss() > 0.3 || crest.first < 0.5 * focus.crest)
        {
            return;
        }

        const Modes got = grid_.analyse(levels, signal_.highestOmega);
        const double gain = std::min(focus.crest / crest.first, 1.3);
        for (std::size_t m = 1; m < modes.size(); ++m)
        {
            const double phase = pass < lining
                ? std::arg(got[m] * turn(m, focus.time + late - begin()))
                : 0;
            modes[m] *= std::polar(gain, -phase) * turn(m, late);
        }
    }
}

} // namespace

MatchedSea matchFocus(
    const SeaState& state, const SeaSignal& signal, const FlumeRequest& flume)
{
    if (!(flume.bed.shoalsTo(0, signal.x) > state.focus.x))
    {
        throw RangeError("the focus must be in the water");
    }
    const double longest = crossingTime(
        flume.bed, signal.x, state.focus.x, signal.highestOmega, flume.g);
    if (longest * signal.peakOmega > 200 * twoPi)
    {
        throw RangeError(
            "the focus is too far away: the shortest waves would take over "
            "200 peak periods to reach it");
    }

    // In shallow water a high group splits, and its phases cannot be lined up
    Focusing focusing(state, signal, flume, longest);
    const bool possible =
        state.focus.crest < 0.83 * flume.bed.depth(state.focus.x)
        && state.focus.crest < 0.12 * flume.length;
    for (const int lining : {4, 0})
    {
        try
        {
            if (possible && focusing.miss() > 0.01)
            {
                focusing.search(lining);
            }
        }
        catch (const ConvergenceError&)
        {
            // That group overturned. An earlier one may still serve.
            continue;
        }
    }

    if (focusing.miss() > 0.02)
    {
        throw RangeError(
            "no group was found with such a crest, since it would break first. "
            "Lower the crest, or bring the focus nearer");
    }
    return focusing.best();
}

} // namespace babenko
