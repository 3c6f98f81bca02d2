// SPDX-License-Identifier: GPL-3.0-or-later

// The part of waveEntry that is for a bedProfile, a record and a sea.

#include "caseOptions.H"
#include "namedEntry.H"
#include "seaSource.H"
#include "tableFiles.H"
#include "waveApproach.H"
#include "waveEntry.H"

namespace Foam
{
namespace solitary
{

void waveEntry::readBed()
{
    const keywords keys(dict_);
    if (!keys.found("bedProfile"))
    {
        return;
    }

    profile_ = readProfile(keys);
    if (keys.found("bedLevel"))
    {
        keys.fail("bedLevel", "Remove it: bedProfile gives the bed's level.");
    }
    if (mag(keys.number("waveAngle", "an angle in degrees", 0)) > 0)
    {
        keys.fail(
            "waveAngle",
            "A wave crosses a bedProfile at right angles, and is not "
            "refracted. Remove it, and give the profile's own direction.");
    }
}

void waveEntry::bringToTank(const vector& direction)
{
    const keywords keys(dict_);
    if (mag(train_.current) > 0)
    {
        keys.fail(
            "current",
            "A wave from a bedProfile, a record or a spectrum cannot have a "
            "current.");
    }
    forAll(items_, wavei)
    {
        const keywords own = this->keys(wavei);
        if (isSteady(dict_)
            && (mag(train_.waves[wavei].direction - direction) > 1e-9
                || mag(train_.waves[wavei].wave->depth() / train_.depth() - 1)
                    > 1e-9))
        {
            own.fail(
                "direction",
                "Waves on a bedProfile share its direction and its bed.");
        }
    }

    const scalarMinMax asked = askedRange(site_, name(), direction);
    const bool asks = asked.min() <= asked.max();
    const scalar first =
        asks ? asked.min() : meshExtent(site_.mesh(), direction).min();
    asked_ = {first, asks ? asked.max() : first};

    approach_ = waveApproach::shared(
        dict_,
        train_.stillLevel,
        direction,
        site_.centre(),
        [&] { return readSource(direction); });

    const scalar now = site_.mesh().time().value();
    placedWave placed{nullptr, direction, first * direction, 0, 0, 0, 0};
    placed.changing = asks
        ? approach_->into(asked_)
        : approach_->along(meshExtent(site_.mesh(), direction), {now, now});
    placed.asked = site_.isPatch() ? site_.range(direction)
        : asks                     ? asked_
                                   : meshExtent(site_.mesh(), direction);
    train_.waves.assign(1, placed);

    // Zones are scaled before any record is read
    if (isRecorded(dict_) && placed.periodic() && !keys.found("wavePeriod")
        && optionOfType(caseOptions(site_.mesh()).active, {"solitaryZone"}))
    {
        keys.warn(
            "The record is of a train, but the case's zones are set for a "
            "single long wave. Add 'wavePeriod "
            + text(train_.period(), 3) + ";' for them.");
    }
}

std::unique_ptr<waveSource> waveEntry::readSource(const vector& direction) const
{
    const keywords keys(dict_);
    const scalar g = site_.g().magnitude;

    std::vector<babenko::BedPoint> points(profile_);
    if (points.empty())
    {
        points.push_back(
            {direction & site_.centre(),
             keys.number("bedLevel", "a level in m", site_.lowest())});
    }
    const babenko::Bed bed = bedThrough(keys, points, train_.stillLevel);

    if (isSteady(dict_))
    {
        return steadySource(dict_, bed, train_.waves);
    }

    const point centre = site_.centre();
    return isSea(dict_)
        ? seaSource(dict_, bed, g, direction, asked_.min())
        : recordSource(
            dict_, bed, g, direction, site_.isPatch() ? &centre : nullptr);
}

waveTrain waveEntry::wholeTrain(const scalar until) const
{
    if (source_)
    {
        return train_.changes() ? source_->wholeTrain(until) : train_;
    }

    waveTrain whole(train_);
    if (approach_)
    {
        placedWave& placed = whole.waves[0];
        const scalarMinMax x = meshExtent(site_.mesh(), placed.direction);
        placed.judged = placed.changing;
        placed.changing = approach_->along(
            {min(x.min(), asked_.min()), x.max()},
            {site_.mesh().time().value(), until});
    }
    return whole;
}

void waveEntry::followWater()
{
    const waveEntry& owner = source_ ? *source_ : *this;
    if (!owner.approach_)
    {
        return;
    }

    placedWave& placed = train_.waves[0];
    const auto widened = [&](const scalar reach)
    {
        return owner.approach_->into(
            {placed.asked.min() - reach, placed.asked.max() + reach});
    };
    placed.changing = widened(1.5 * widened(0)->over(placed.asked).excursion);
}

} // namespace solitary
} // namespace Foam
