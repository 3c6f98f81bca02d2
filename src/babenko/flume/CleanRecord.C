// SPDX-License-Identifier: GPL-3.0-or-later

#include "CleanRecord.H"
#include "sentence.H"
#include "smoothStep.H"

#include <numeric>
#include <sstream>

namespace babenko
{
namespace
{

double median(std::vector<double> values)
{
    const auto middle = values.begin() + static_cast<long>(values.size() / 2);
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

std::vector<double> stepsOf(const std::vector<double>& values)
{
    std::vector<double> steps(values.size());
    std::adjacent_difference(values.begin(), values.end(), steps.begin());
    steps.erase(steps.begin());
    return steps;
}

double rangeOf(const std::vector<double>& values)
{
    const auto ends = std::minmax_element(values.begin(), values.end());
    return *ends.second - *ends.first;
}

} // namespace

CleanRecord::CleanRecord(Record record, const double depth, const double g)
    : record_(std::move(record)),
      fade_(20 * std::sqrt(depth / g))
{
    check();
    range_ = rangeOf(record_.elevation);
    findClipping();
    findGaps();
    countWaves();
    removeZero();
    joinEnds();
    findCutoff(std::sqrt(g / depth));
}

void CleanRecord::check() const
{
    const std::vector<double>& time = record_.time;
    const std::vector<double>& level = record_.elevation;
    const auto finite = [](const double value) { return std::isfinite(value); };

    if (time.size() < 8 || level.size() != time.size())
    {
        throw RangeError("a record needs at least 8 times, each with a level");
    }
    if (!std::all_of(time.begin(), time.end(), finite)
        || !std::all_of(level.begin(), level.end(), finite)
        || std::adjacent_find(time.begin(), time.end(), std::greater_equal<>())
            != time.end())
    {
        throw RangeError(
            "a record's numbers must be finite, and its times rise");
    }
    if (rangeOf(level) == 0)
    {
        throw RangeError("the record's level never changes");
    }
}

void CleanRecord::findClipping()
{
    // A crest that was rounded is flat too, but is not reached abruptly
    const std::vector<double>& level = record_.elevation;
    const auto ends = std::minmax_element(level.begin(), level.end());
    for (const double limit : {*ends.first, *ends.second})
    {
        const auto first = std::search_n(level.begin(), level.end(), 4, limit);
        const auto last = std::find_if(
            first, level.end(), [=](const double v) { return v != limit; });
        if (first == level.begin() || last == level.end())
        {
            continue;
        }

        // Over its own width again, a parabola falls by 8 times what was cut
        // off
        const long width = last - first;
        const double before = *(first - std::min(width, first - level.begin()));
        const double after = *(last - 1 + std::min(width, level.end() - last));
        const double lost = std::abs(2 * limit - before - after) / 16;
        if (lost > 0.005 * range_ && std::abs(limit - level[0]) > 0.1 * range_)
        {
            warnings_.push_back(sentence(
                "The record seems to be clipped at ",
                limit,
                " m, from ",
                record_.time[static_cast<std::size_t>(first - level.begin())],
                " s. The wave will lack what the gauge missed."));
        }
    }
}

void CleanRecord::findGaps()
{
    const std::vector<double> steps = stepsOf(record_.time);
    const auto longest = std::max_element(steps.begin(), steps.end());
    const double usual = median(steps);

    if (*longest > 1.1 * usual)
    {
        notes_.push_back(sentence(
            "Its samples are uneven, and are joined by straight lines. The "
            "longest gap is ",
            *longest,
            " s, from ",
            record_.time[static_cast<std::size_t>(longest - steps.begin())],
            " s."));
    }
}

void CleanRecord::countWaves()
{
    const double overall = mean(record_.time.front(), record_.time.back());
    std::vector<double> crossings;
    bool under = false;
    for (std::size_t i = 0; i < record_.time.size(); ++i)
    {
        const double value = record_.elevation[i];
        const bool over = value > overall + 0.1 * range_;
        if (under && over)
        {
            crossings.push_back(record_.time[i]);
        }
        under = (under && !over) || value < overall - 0.1 * range_;
    }

    if (crossings.size() >= 5)
    {
        period_ = (crossings.back() - crossings.front())
            / static_cast<double>(crossings.size() - 1);
    }
}

void CleanRecord::joinEnds()
{
    const std::vector<double>& time = record_.time;
    std::vector<double>& level = record_.elevation;

    for (const bool first : {true, false})
    {
        const char* end = first ? "It begins" : "It ends";
        const auto within = [&](const std::size_t i)
        { return first ? time[i] - time.front() : time.back() - time[i]; };

        bool moving = false;
        for (std::size_t i = 0; i < time.size(); ++i)
        {
            moving = moving
                || (within(i) <= period_ / 2
                    && std::abs(level[i]) > 0.05 * range_);
        }

        // A crest of a train that was held would be a long wave
        if (moving && period_ > 0)
        {
            for (std::size_t i = 0; i < time.size(); ++i)
            {
                level[i] *= smoothStep(within(i) / (2 * period_));
            }
            notes_.push_back(sentence(
                end,
                " in a train, so ",
                2 * period_,
                " s of it are made a ramp."));
        }
        else if (moving)
        {
            notes_.push_back(sentence(
                end,
                " in mid-wave, so the level is joined to still water over ",
                fade_,
                " s."));
        }
    }
}

void CleanRecord::removeZero()
{
    const std::vector<double>& time = record_.time;
    std::vector<double>& level = record_.elevation;
    const double span = time.back() - time.front();

    // Means of its first pieces, so that noise does not count as a wave
    const double piece = 0.01 * span;
    const auto ofPiece = [&](const int i)
    { return mean(time[0] + i * piece, time[0] + (i + 1) * piece); };
    const std::vector<double> start{ofPiece(0), ofPiece(1), ofPiece(2)};
    const double first = mean(time[0], time[0] + 3 * piece);

    double scatter = 0;
    std::size_t count = 0;
    for (; time[count] <= time[0] + 3 * piece; ++count)
    {
        scatter += std::pow(level[count] - first, 2);
    }
    const bool calm = rangeOf(start) < 0.02 * range_
        && scatter < static_cast<double>(count) * std::pow(0.05 * range_, 2);

    double zero = record_.zero;
    const char* source = "as given";
    if (std::isnan(zero))
    {
        zero = calm ? first : period_ > 0 ? mean(time.front(), time.back()) : 0;
        source = calm     ? "by its calm start"
            : period_ > 0 ? "by its mean"
                          : "since it does not start calm";
    }

    notes_.push_back(sentence("Still water reads ", zero, " m, ", source, '.'));
    for (double& value : level)
    {
        value -= zero;
    }
}

double CleanRecord::mean(const double from, const double to) const
{
    const std::vector<double>& time = record_.time;
    const std::vector<double>& level = record_.elevation;

    // By the middle of each straight piece
    double sum = 0;
    auto next = static_cast<std::size_t>(
        std::upper_bound(time.begin(), time.end(), from) - time.begin());
    for (double a = from; a < to; ++next)
    {
        const double b = next < time.size() ? std::min(time[next], to) : to;
        const double t = (a + b) / 2;
        const double value = next == 0
            ? level[0] * smoothStep((t - begin()) / fade_)
            : next >= time.size()
            ? level.back() * smoothStep((end() - t) / fade_)
            : level[next - 1]
                + (level[next] - level[next - 1]) * (t - time[next - 1])
                    / (time[next] - time[next - 1]);
        sum += value * (b - a);
        a = b;
    }
    return sum / (to - from);
}

Signal CleanRecord::sampled(const TimeGrid& grid) const
{
    Signal signal(grid.size());
    for (std::size_t i = 0; i < signal.size(); ++i)
    {
        const double t = grid.time(i);
        signal[i] = mean(t - grid.step() / 2, t + grid.step() / 2);
    }
    return signal;
}

void CleanRecord::findCutoff(const double rate)
{
    const double usual = median(stepsOf(record_.time));
    const TimeGrid grid(
        begin(), end(), std::max(usual, (end() - begin()) / (1 << 20)));
    const Signal raw = sampled(grid);
    const Modes all = grid.analyse(raw, twoPi / 2 / usual);

    std::vector<double> power(all.size());
    std::transform(
        all.begin(),
        all.end(),
        power.begin(),
        [](const Complex& c) { return std::norm(c); });

    // White noise fills the top of the spectrum. The waves end with the last
    // band that stands well above it.
    constexpr std::size_t band = 8;
    const auto half = static_cast<long>(power.size() / 2);
    const double noise = median({power.begin() + half, power.end()});
    std::size_t last = std::min(band, power.size());
    for (std::size_t m = band; m <= power.size(); ++m)
    {
        const double sum =
            std::accumulate(&power[m - band], &power[m - 1] + 1, 0.0);
        last = sum > 12 * band * noise ? m : last;
    }

    // Of a clean record, modes that cannot add up to much go too
    for (double left = 0.002 * range_; last > band && left > 0;)
    {
        left -= std::abs(all[--last]);
    }

    double energy = 0;
    for (std::size_t m = 0; m < last; ++m)
    {
        energy += power[m];
        meanOmega_ += power[m] * grid.omega(m);
    }
    meanOmega_ /= energy;

    // What is much shorter than both the depth and the waves cannot be steered
    cutoff_ =
        std::min(1.25 * grid.omega(last), std::max(5 * rate, 5 * meanOmega_));

    const Signal smooth = on(grid);
    range_ = rangeOf(smooth);
    double removed = 0;
    double count = 0;
    for (std::size_t i = 0; i < raw.size(); ++i)
    {
        const double t = grid.time(i);
        const double weight =
            t >= record_.time.front() && t <= record_.time.back();
        removed += weight * std::pow(raw[i] - smooth[i], 2);
        count += weight;
    }
    const double share = std::sqrt(removed / count) / range_;
    (share > 0.05 ? warnings_ : notes_)
        .push_back(sentence(
            "Frequencies above ",
            cutoff_ / twoPi,
            " Hz are taken out of the record. Their RMS is ",
            100 * share,
            "% of its range."));
}

Signal CleanRecord::on(const TimeGrid& grid) const
{
    // A sudden cutoff would ring. The second factor undoes the mean over a
    // step.
    return grid.synthesise(
        grid.analyse(sampled(grid), cutoff_),
        [&](const std::size_t m)
        {
            const double angle = grid.omega(m) * grid.step() / 2;
            return smoothStep(4 * (1 - grid.omega(m) / cutoff_))
                * (m ? angle / std::sin(angle) : 1);
        });
}

} // namespace babenko
