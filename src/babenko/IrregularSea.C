// SPDX-License-Identifier: GPL-3.0-or-later

#include "IrregularSea.H"
#include "flume/seaMatching.H"
#include "flume/sentence.H"

namespace babenko
{
namespace
{

//- The steepest seas that have been carried, with some room
void checkSize(const double height, const double depth, const double length)
{
    if (height > 0.6 * depth || height > 0.075 * length)
    {
        throw RangeError(sentence(
            "the water cannot carry such a sea: Hm0 is ",
            height / depth,
            " of the depth and ",
            height / length,
            " of the peak's wavelength, and may be up to 0.6 and 0.075"));
    }
}

} // namespace

FlumeRequest drivenBy(
    const SeaSignal& signal,
    const double begin,
    FlumeRequest flume,
    const double to)
{
    const auto crossing = [&](const double from, const double end) {
        return crossingTime(flume.bed, from, end, signal.highestOmega, flume.g);
    };
    const double zone =
        crossing(flume.from - flume.zoneLength(flume.from), signal.x);

    flume.to = std::max(to, signal.x + flume.stirredDepth(signal.x));
    flume.startTime = begin - zone;
    flume.memory =
        20 * twoPi / signal.peakOmega + zone + 2 * crossing(signal.x, flume.to);

    const auto sea = std::make_shared<SecondOrderSea>(signal, flume);
    flume.incident = [sea](const double x, const double time)
    { return (*sea)(x, time); };
    return flume;
}

IrregularSea::IrregularSea(
    const SeaState& state, const Bed& bed, const double g, const double from)
{
    checkScale("g", g);
    const bool focused = state.focus.crest != 0;
    if (!(state.rampTime >= 0 && state.focus.crest >= 0)
        || !std::isfinite(
            from + state.rampTime + state.focus.x + state.focus.time))
    {
        throw RangeError(
            "a sea's places and times must be finite, and its ramp and its "
            "crest cannot be negative");
    }

    const std::vector<BedPoint> corners = bed.corners();
    SeaSignal signal;
    signal.x = std::min(
        {from,
         corners.empty() ? from : bed.points()[0].x,
         focused ? state.focus.x : from});
    signal.peakOmega = twoPi / state.spectrum.peakPeriod();

    // The rest is too short for a tank's mesh
    signal.highestOmega = std::min(
        twoPi * state.spectrum.quantile(0.99) + signal.peakOmega / 4,
        8 * signal.peakOmega);

    const double depth = -bed.points()[0].z;
    const auto lengthAt = [&](const double omega)
    { return twoPi / (omega * LinearWave(omega, depth, g).slowness); };

    request_.bed = corners.empty() ? Bed(depth) : bed;
    request_.g = g;
    request_.spills = true;
    request_.tolerance = 1e-2;
    request_.height = focused ? 2 * state.focus.crest : state.spectrum.height();
    request_.length =
        lengthAt(std::max(signal.peakOmega, signal.highestOmega / 3.6));
    request_.from = signal.x - stirredPart(depth, request_.length);
    signal.deviation = request_.height / (focused ? 6 : 4);

    if (lengthAt(signal.peakOmega) > 200 * depth)
    {
        throw RangeError(
            "the peak's wavelength is over 200 depths. Check the period");
    }
    if (!focused)
    {
        checkSize(request_.height, depth, lengthAt(signal.peakOmega));
    }
    shallowest_ = focused
        ? std::min(1.6 * state.focus.crest, 0.8 * bed.depth(state.focus.x))
        : request_.height / 0.75;
    matched_ = std::make_shared<MatchedSea>(
        (focused ? matchFocus : matchSpectrum)(state, signal, request_));
}

double IrregularSea::origin() const
{
    return matched_->signal.x;
}

double IrregularSea::endTime() const
{
    return matched_->end;
}

FlumeRequest IrregularSea::request(const double to) const
{
    const double limit = request_.bed.shoalsTo(shallowest_, request_.from);
    if (!(limit > to))
    {
        throw RangeError(sentence(
            "the waves break too heavily for the flume where the depth is "
            "under ",
            shallowest_,
            " m, from a distance of ",
            limit,
            " m. Begin the tank in deeper water"));
    }
    return drivenBy(matched_->signal, matched_->begin, request_, to);
}

const std::vector<std::string>& IrregularSea::notes() const
{
    return matched_->notes;
}

const std::vector<std::string>& IrregularSea::warnings() const
{
    return matched_->warnings;
}

} // namespace babenko
