// SPDX-License-Identifier: GPL-3.0-or-later

#include "changingWave.H"
#include "babenko/flume/linearTheory.H"

namespace Foam
{
namespace solitary
{
namespace
{

class flumeShape : public waveShape
{
    std::shared_ptr<const babenko::FlumeState> state_;

    //- The flume's x where this one's is 0
    scalar origin_;

    scalar wavelength_;

public:
    flumeShape(
        std::shared_ptr<const babenko::FlumeState> state,
        const scalar origin,
        const scalar wavelength)
        : state_(std::move(state)),
          origin_(origin),
          wavelength_(wavelength)
    {
    }

    scalar depth(const scalar x) const override
    {
        return state_->depth(origin_ + x);
    }

    scalar stirredDepth(const scalar x) const override
    {
        return babenko::stirredPart(depth(x), wavelength_);
    }

    scalar elevation(const scalar x) const override
    {
        return state_->elevation(origin_ + x);
    }

    scalar slope(const scalar x) const override
    {
        return state_->slope(origin_ + x);
    }

    scalar discharge(const scalar x, const scalar eta) const override
    {
        return flow(x, eta).psi;
    }

    scalar dischargeSlope(const scalar x) const override
    {
        const babenko::Flow surface = flow(x, elevation(x));
        return surface.u * slope(x) - surface.w;
    }

    babenko::Flow flow(const scalar x, const scalar z) const override
    {
        return state_->flow(origin_ + x, max(z, -depth(x)));
    }

    babenko::Velocity velocity(const scalar x, const scalar z) const override
    {
        const babenko::Flow f = flow(x, z);
        return {f.u, f.w};
    }

    scalarMinMax range(const scalarMinMax& x) const override
    {
        const auto ends = state_->range(origin_ + x.min(), origin_ + x.max());
        return {ends.first, ends.second};
    }

    scalar trough() const override
    {
        return -state_->range(-VGREAT, VGREAT).first;
    }

    scalar smoothLength(const scalar x) const override
    {
        return 4 * state_->spacing(origin_ + x);
    }
};

} // namespace

changingWave::changingWave(
    babenko::FlumeRequest request,
    const waveKind& kind,
    const scalarMinMax& surveyed,
    const scalar until)
    : flume_(std::move(request)),
      kind_(kind),
      surveyed_(surveyed),
      stations_(33)
{
    const babenko::FlumeRequest& flume = flume_.request();
    const scalar shortest = 0.1
        * sqrt(min(flume.stirredDepth(surveyed.min()),
                   flume.stirredDepth(surveyed.max()))
               / flume.g);
    const scalar spacing =
        (surveyed.max() - surveyed.min()) / scalar(stations_.size() - 1);

    // Between samples the surface moves by a thirtieth of the height, at the
    // quickest rate so far
    std::vector<scalar> moved(stations_.size());
    scalar quickest = 0;
    scalar step = shortest;

    // A sea may have begun long ago
    scalar time = flume.memory > 0
        ? max(flume.startTime, min(until, 0.0) - flume.memory)
        : flume.startTime;
    while (time < until)
    {
        const babenko::FlumeState state = flume_.at(time);
        for (std::size_t i = 0; i < stations_.size(); ++i)
        {
            const scalar x = surveyed.min() + spacing * scalar(i);
            const scalar eta = state.elevation(x);
            const scalar slope = state.slope(x);
            const babenko::Flow top = state.flow(x, eta);
            moved[i] += step * top.psi / state.depth(x);
            quickest = max(quickest, mag(top.w - top.u * slope));

            station& s = stations_[i];
            s.crestTime = eta > s.crest ? time : s.crestTime;
            s.crest = max(s.crest, eta);
            s.trough = max(s.trough, -eta);
            s.slope = max(s.slope, mag(slope));
            s.excursion = max(s.excursion, mag(moved[i]));
        }

        step =
            min(max(flume.height / (30 * quickest + SMALL), shortest),
                20 * shortest);
        time += step;
    }

    flume_.at(until);
    if (kind_.significantHeight > 0 && until > 10 * kind_.period)
    {
        tellOfBreaking(until);
    }
    flume_.rewind();
}

void changingWave::tellOfBreaking(const scalar time) const
{
    const babenko::Flume::Work work = flume_.work();
    if (!(work.energyGiven > 0))
    {
        return;
    }

    const scalar share = max(work.loss(), 0.0);
    Info << "In the flume by " << time << " s, breaking has taken "
         << std::round(1e3 * share) / 10
         << "% of the waves' energy before a distance of " << request().to
         << " m" << endl;
    if (share > babenko::greatestTrustedLoss && !warned_ && Pstream::master())
    {
        WarningInFunction
            << "So much breaking is beyond the flume's model of it, which has "
               "no roller and no set-up. Begin the tank in deeper water."
            << nl << endl;
        warned_ = true;
    }
}

std::shared_ptr<const waveShape> changingWave::shapeAt(
    scalar time, const scalar origin) const
{
    time = time > lasts_ ? request().startTime : time;
    auto known = std::find_if(
        states_.begin(),
        states_.end(),
        [=](const auto& state) { return state.first == time; });

    if (known == states_.end())
    {
        try
        {
            states_.emplace_front(
                time, std::make_shared<babenko::FlumeState>(flume_.at(time)));
        }
        catch (const std::exception& error)
        {
            FatalErrorInFunction
                << "At " << time << " s, on its way to the tank, "
                << error.what()
                << ". Lower the wave, or begin the tank in deeper water." << nl
                << exit(FatalError);
        }
        states_.resize(std::min(states_.size(), std::size_t(3)));
        known = states_.begin();

        told_ = min(told_, time);
        if (time > told_ + 20 * kind_.period)
        {
            tellOfBreaking(time);
            told_ = time;
        }
    }
    return std::make_shared<flumeShape>(
        known->second, origin, request().length);
}

changingWave::station changingWave::over(const scalarMinMax& x) const
{
    const auto nearest = [this](const scalar at)
    {
        const scalar share = (at - surveyed_.min())
            / max(surveyed_.max() - surveyed_.min(), ROOTVSMALL);
        return static_cast<std::size_t>(std::lround(
            min(max(share, 0.0), 1.0) * scalar(stations_.size() - 1)));
    };

    station most = stations_[nearest(x.min())];
    for (std::size_t i = nearest(x.min()); i <= nearest(x.max()); ++i)
    {
        const station& s = stations_[i];
        most = {
            max(most.crest, s.crest),
            max(most.trough, s.trough),
            max(most.slope, s.slope),
            most.crestTime,
            max(most.excursion, s.excursion)};
    }
    return most;
}

waveScales changingWave::scales(const scalarMinMax& x) const
{
    const babenko::FlumeRequest& flume = request();
    const scalar depth = flume.bed.depth((x.min() + x.max()) / 2);
    const scalar period = kind_.period;
    const scalar omega = period > 0 ? babenko::twoPi / period : 0;
    const babenko::LinearWave here(omega, depth, flume.g);
    const scalar slowness = here.slowness;

    // A wave that has not come yet is judged as it set out
    station s = over(x);
    s.crest = s.crest + s.trough > 0.01 * flume.height ? s.crest : flume.height;

    // A sea is judged by its significant wave, as linear theory shoals it
    if (kind_.significantHeight > 0)
    {
        const babenko::LinearWave first(
            omega, flume.bed.depth(flume.from), flume.g);
        const scalar height = min(
            kind_.significantHeight * sqrt(first.groupSpeed / here.groupSpeed),
            0.6 * depth);
        s = {0.6 * height, 0.4 * height, height * omega * slowness / 2};
    }

    // The width is 1.36 of the height over the slope for sech^2, and 1.57 for a
    // sine
    return {
        depth,
        s.crest,
        s.trough,
        1.4 * (s.crest + s.trough) / max(s.slope, SMALL),
        period / slowness,
        period,
        flume.g * slowness * max(s.crest, s.trough)};
}

} // namespace solitary
} // namespace Foam
