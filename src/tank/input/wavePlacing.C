// SPDX-License-Identifier: GPL-3.0-or-later

#include "wavePlacing.H"
#include "babenko/paddle.H"
#include "waveSize.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- By crestPosition and crestTime, or else at the site's centre at time 0
placedWave placedAsTyped(
    const std::shared_ptr<const babenko::SteadyWave>& wave,
    const keywords& keys,
    const waveSite& site,
    const vector& direction,
    const scalar current)
{
    const bool positioned =
        keys.found("crestPosition") || !(site.isPatch() || wave->periodic());
    return {
        wave,
        direction,
        positioned
            ? keys.triple("crestPosition", "a point of the crest line in m")
            : site.centre(),
        keys.number("crestTime", "a time in s", 0),
        wave->celerity() + current};
}

//- The waves must join up across a cyclic pair
void checkFitsRing(const keywords& keys, const scalar length, const scalar ring)
{
    const scalar count = ring / length;
    if (mag(count - std::round(count)) > 1e-3)
    {
        keys.fail(
            keys.found("waveLength") ? "waveLength" : "wavePeriod",
            "The cyclic patches are " + text(count)
                + " wavelengths apart, so the surface would have a step. Give "
                  "waveLength "
                + text(ring / max(std::round(count), 1.0), 10) + '.');
    }
}

} // namespace

placedWave placedSolitary(
    const keywords& keys,
    waveSite& site,
    const scalar depth,
    const vector& direction,
    const scalar current)
{
    placedWave placed = placedAsTyped(
        solvedWave(keys, depth, site.g().magnitude),
        keys,
        site,
        direction,
        current);

    if (!site.isPatch())
    {
        placed.period = site.period(direction);
        placed.tank = site.mesh().bounds();
    }
    else if (!keys.found("crestPosition") && !keys.found("crestTime"))
    {
        if (placed.speed < 1e-3 * placed.wave->celerity())
        {
            keys.fail(
                "current",
                "The wave travels at " + text(placed.wave->celerity())
                    + " m/s and cannot enter against it. Weaken it, or place "
                      "the "
                      "wave with crestPosition.");
        }
        placed.crestTime =
            (placed.wave->distanceToFraction(babenko::arrivalFraction)
             + site.upstreamReach(direction))
            / placed.speed;
    }
    return placed;
}

placedWave placedPeriodic(
    const keywords& keys,
    waveSite& site,
    const scalar depth,
    const vector& direction,
    const scalar current)
{
    placedWave placed = placedAsTyped(
        solvedPeriodicWave(keys, depth, site.g().magnitude, current),
        keys,
        site,
        direction,
        current);
    const scalar k = constant::mathematical::twoPi / placed.wave->length();

    // As in the stock models, whose surface goes as cos(k x - omega t +
    // wavePhase)
    placed.crestPosition -=
        keys.number("wavePhase", "an angle in radians", 0) / k * direction;

    placed.rampTime = keys.number("rampTime", "a time in s", 0);
    if (placed.rampTime < 0)
    {
        keys.fail("rampTime", "It must be 0 s or more.");
    }

    const scalar twice = min(2 * k * depth, 100.0);
    const scalar groupSpeed =
        placed.wave->celerity() * (1 + twice / sinh(twice)) / 2;
    if (!site.isPatch())
    {
        checkFitsRing(keys, placed.wave->length(), site.period(direction));
    }
    else if (groupSpeed + current <= 0)
    {
        keys.fail(
            "current",
            "The wave's energy travels at about " + text(groupSpeed, 3)
                + " m/s, and cannot enter against it.");
    }
    return placed;
}

} // namespace solitary
} // namespace Foam
