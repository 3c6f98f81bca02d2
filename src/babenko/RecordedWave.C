// SPDX-License-Identifier: GPL-3.0-or-later

#include "RecordedWave.H"
#include "Flume.H"
#include "flume/CleanRecord.H"
#include "flume/SurfaceHistory.H"
#include "flume/sentence.H"
#include "flume/smoothStep.H"

namespace babenko
{
namespace
{

void checkHeight(const Signal& signal, const double depth)
{
    const auto ends = std::minmax_element(signal.begin(), signal.end());
    if (*ends.second > 0.83 * depth || *ends.first < -0.7 * depth)
    {
        throw RangeError(
            "no wave can give the record, which goes from "
            + percentOf(*ends.first / depth) + " to "
            + percentOf(*ends.second / depth)
            + " of the depth. Check its unit, and the depth");
    }
}

//- A level at even times
struct Gauge
{
    double firstTime;
    double step;
    Signal levels;

    double time(const std::size_t i) const
    {
        return firstTime + step * static_cast<double>(i);
    }

    double operator()(const double t) const
    {
        const CubicWeights cubic((t - firstTime) / step, levels.size());
        double sum = 0;
        for (std::size_t k = 0; k < 4; ++k)
        {
            sum += cubic.weights[k] * levels[cubic.nodes[k]];
        }
        return sum;
    }

    Gauge reversed() const
    {
        return {
            -time(levels.size() - 1), step, {levels.rbegin(), levels.rend()}};
    }
};

//- With x and time both reversed, a wave is again one that travels along x
Bed reversed(const Bed& bed)
{
    std::vector<BedPoint> points(bed.points().rbegin(), bed.points().rend());
    for (BedPoint& p : points)
    {
        p.x = -p.x;
    }
    return Bed(std::move(points));
}

struct Pass
{
    //- The most that the flume's gauge was from the record
    double miss = 0;

    //- What the flume had in the zone of the next pass, reversed for that
    decltype(FlumeRequest::incident) onward;
};

//- Runs a flume through a gauge's times. The next pass has its zone beyond the
//  flume's 'to', if keep is set.
Pass run(
    FlumeRequest request,
    const double place,
    const Gauge& gauge,
    const bool keep)
{
    const double edge = request.to;
    const double depth = request.stirredDepth(edge);
    request.to += keep ? request.zoneLength(edge) : 0;
    request.bed = request.bed.between(request.from, edge);
    request.startTime = gauge.firstTime;

    const auto history = std::make_shared<SurfaceHistory>(
        edge,
        request.to,
        std::min(depth / 2, gauge.step * std::sqrt(request.g * depth)),
        gauge.firstTime,
        gauge.step);

    Flume flume(request);
    Pass pass;
    const std::size_t last = gauge.levels.size() - 1;
    const double fade = 3 * std::sqrt(depth / request.g) / gauge.step;
    for (std::size_t i = 0; i <= last; ++i)
    {
        const FlumeState state = flume.at(gauge.time(i));
        pass.miss = std::max(
            pass.miss, std::abs(state.elevation(place) - gauge.levels[i]));
        const double share =
            smoothStep(static_cast<double>(std::min(i, last - i)) / fade);
        for (std::size_t j = 0; keep && j < history->places(); ++j)
        {
            const SurfaceValues v = state.surface(history->x(j));
            history->set(i, j, {share * v.eta, share * v.phiX});
        }
    }

    pass.onward = [history](const double x, const double time)
    { return (*history)(-x, -time); };
    return pass;
}

} // namespace

RecordedWave::RecordedWave(
    Record record,
    const Bed& bed,
    const double g,
    const double gauge,
    const double from)
{
    checkScale("g", g);
    const double left = std::min(from, gauge);
    if (!(bed.shoalsTo(0, left) > gauge))
    {
        throw RangeError("the gauge must stand in the water");
    }

    const double depth = bed.depth(gauge);
    const CleanRecord clean(std::move(record), depth, g);
    notes_ = clean.notes();
    warnings_ = clean.warnings();
    endTime_ = clean.end();

    const double omega = clean.meanOmega();
    period_ = clean.period();
    const LinearWave typical(omega, depth, g);
    request_.bed =
        bed.between(left, std::max(bed.points().back().x, gauge) + depth);
    request_.g = g;
    request_.tolerance = 1e-3;
    request_.height = clean.range();
    request_.length = twoPi / (omega * typical.slowness);
    request_.from = left - request_.stirredDepth(left);
    request_.to = gauge;

    // The waves must have time to come, and the shorter ones are slower
    const double slowest = LinearWave(2 * omega, depth, g).groupSpeed;
    const double zone = request_.zoneLength(gauge);
    const double begin = clean.begin() - (zone + gauge - left) / slowest;
    const double end = clean.end() + zone / slowest;
    const double step = 0.6 / clean.cutoff();
    if (end - begin > mostSteps * step)
    {
        throw RangeError(
            "the record is too long: with its frequencies it may last for "
            + std::to_string(std::lround(0.9 * mostSteps * step))
            + " s. Cut it");
    }

    const TimeGrid grid(begin, end, step);
    const Gauge forward{grid.time(0), grid.step(), clean.on(grid)};
    const Gauge backward = forward.reversed();
    checkHeight(forward.levels, depth);
    request_.startTime = begin;

    // Back-and-forth nudging, on a level bed: Auroux & Blum, Nonlin. Processes
    // Geophys. 15 (2008)
    FlumeRequest pass(request_);
    pass.bed = Bed(depth);
    const auto nudged = [&](const Gauge& signal, const double place)
    {
        pass.from = place - pass.stirredDepth(place);
        pass.to = place + pass.stirredDepth(place);
        pass.nudging = {place, signal, g * typical.slowness};

        const Pass done = run(pass, place, signal, true);
        pass.incident = done.onward;
        return done.miss / clean.range();
    };

    try
    {
        // Until it is close, or gains little
        double miss = nudged(forward, gauge);
        for (double before = 2 * miss; miss > 0.003 && miss < 0.6 * before;)
        {
            before = miss;
            nudged(backward, -gauge);
            miss = nudged(forward, gauge);
        }

        // Then freely back over the real bed, and forward again
        pass.bed = reversed(request_.bed.between(request_.from, gauge));
        pass.from = -pass.to;
        pass.to = -request_.from;
        pass.nudging = {};
        request_.incident = run(pass, -gauge, backward, true).onward;
        misfit_ = run(request_, gauge, forward, false).miss / clean.range();
    }
    catch (const BreakingError&)
    {
        throw RangeError(
            "no unbroken wave can give the record: it would break on its way "
            "to the gauge, or just after it");
    }

    if (misfit_ > 0.1)
    {
        throw RangeError(
            "no wave was found that gives the record: the best misses by "
            + percentOf(misfit_)
            + " of its range. It may be of a wave that broke");
    }
}

FlumeRequest RecordedWave::request(const double to) const
{
    FlumeRequest longer(request_);
    longer.to = std::max(to, request_.to);
    return longer;
}

} // namespace babenko
