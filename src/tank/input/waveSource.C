// SPDX-License-Identifier: GPL-3.0-or-later

#include "waveSource.H"
#include "babenko/flume/linearTheory.H"
#include "tableFiles.H"

namespace Foam
{
namespace solitary
{
namespace
{

class steadyWaves : public waveSource
{
    std::vector<babenko::ApproachingWave> waves_;

public:
    steadyWaves(
        const dictionary& dict,
        const babenko::Bed& bed,
        const std::vector<placedWave>& waves)
        : waveSource(dict, bed, waves[0].wave->g())
    {
        for (const placedWave& placed : waves)
        {
            waves_.push_back(
                {placed.wave,
                 waves[0].direction & placed.crestPosition,
                 placed.crestTime,
                 placed.rampTime});
        }
    }

    word keyword() const override
    {
        return "bedProfile";
    }

    waveKind kind(scalar) override
    {
        const auto highest = std::max_element(
            waves_.begin(),
            waves_.end(),
            [](const auto& a, const auto& b)
            { return a.wave->height() < b.wave->height(); });
        return {highest->wave->length() / highest->wave->celerity()};
    }

    scalar passingTime(const scalarMinMax& x) override
    {
        const scalar first = min(bed_.points()[0].x, x.min());
        scalar latest = -VGREAT;
        for (const babenko::ApproachingWave& w : waves_)
        {
            const babenko::SteadyWave& wave = *w.wave;
            const scalar period = wave.length() / wave.celerity();
            const scalar left = wave.periodic() ? w.rampTime + 10 * period
                                                : w.crestTime
                    + (first - w.crestPosition + wave.distanceToFraction(0.01))
                        / wave.celerity();
            latest = max(latest, left + crossingTime(first, x.max(), period));
        }
        return latest;
    }

    babenko::FlumeRequest request(const scalarMinMax& x) override
    {
        // Well under a tank's own error
        constexpr scalar tolerance = 2e-4;

        return babenko::requestFor(
            waves_,
            bed_,
            x.min() - 0.1 * bed_.depth(x.max()),
            x.max(),
            tolerance);
    }
};

class recordedWaves : public waveSource
{
    babenko::Record record_;
    scalar gauge_;

    //- With the first x for which each was found
    std::vector<std::pair<scalar, babenko::RecordedWave>> matched_;

    const babenko::RecordedWave& matchedFrom(scalar from);

public:
    recordedWaves(
        const dictionary& dict,
        const babenko::Bed& bed,
        const scalar g,
        const scalar gauge)
        : waveSource(dict, bed, g),
          record_(readSeries(keywords(dict), "record", bed.depth(gauge), g)),
          gauge_(gauge)
    {
        record_.zero =
            keywords(dict).number("recordZero", "a level in m", record_.zero);
    }

    word keyword() const override
    {
        return "record";
    }

    waveKind kind(const scalar from) override
    {
        return {matchedFrom(from).period()};
    }

    scalar passingTime(const scalarMinMax& x) override
    {
        const babenko::RecordedWave& wave = matchedFrom(x.min());
        return wave.endTime()
            + crossingTime(min(gauge_, x.max()), x.max(), wave.period());
    }

    babenko::FlumeRequest request(const scalarMinMax& x) override
    {
        return matchedFrom(x.min()).request(x.max());
    }
};

const babenko::RecordedWave& recordedWaves::matchedFrom(const scalar from)
{
    // Ranges that begin alike have one match
    const scalar first = min(from, gauge_);
    for (const auto& known : matched_)
    {
        if (mag(known.first - first) < 1e-3 * bed_.depth(gauge_))
        {
            return known.second;
        }
    }

    const keywords keys(dict_);
    try
    {
        matched_.emplace_back(
            first, babenko::RecordedWave(record_, bed_, g_, gauge_, first));
    }
    catch (const std::exception& error)
    {
        keys.fail("record", std::string("But ") + error.what() + '.');
    }

    const babenko::RecordedWave& wave = matched_.back().second;
    const std::string misfit = "The wave misses the record by up to "
        + percent(wave.misfit()) + " of its range.";
    if (matched_.size() == 1)
    {
        std::vector<std::string> notes(wave.notes());
        notes.push_back(misfit);
        tell(notes, wave.warnings());
    }
    if (wave.misfit() > 0.02)
    {
        keys.warn(
            misfit
            + " The record may be of a wave that broke, or lack the "
              "harmonics of so steep a wave.");
    }
    return wave;
}

} // namespace

waveSource::waveSource(const dictionary& dict, babenko::Bed bed, const scalar g)
    : dict_(dict),
      bed_(std::move(bed)),
      g_(g)
{
}

scalar waveSource::crossingTime(
    const scalar from, const scalar to, const scalar period) const
{
    const scalar omega = period > 0 ? babenko::twoPi / period : 0;
    return babenko::crossingTime(bed_, from, to, omega, g_);
}

void waveSource::tell(
    const std::vector<std::string>& notes,
    const std::vector<std::string>& warnings) const
{
    for (const std::string& note : notes)
    {
        Info << "    " << note.c_str() << endl;
    }
    for (const std::string& warning : warnings)
    {
        keywords(dict_).warn(warning);
    }
}

babenko::Bed bedThrough(
    const keywords& keys,
    std::vector<babenko::BedPoint> points,
    const scalar stillLevel)
{
    for (babenko::BedPoint& p : points)
    {
        p.z -= stillLevel;
    }
    try
    {
        return babenko::Bed(std::move(points));
    }
    catch (const babenko::RangeError& error)
    {
        keys.fail("bedProfile", std::string("But ") + error.what() + '.');
    }
}

std::unique_ptr<waveSource> steadySource(
    const dictionary& dict,
    const babenko::Bed& bed,
    const std::vector<placedWave>& waves)
{
    return std::make_unique<steadyWaves>(dict, bed, waves);
}

wordList recordKeywords()
{
    return {
        "record", "column", "unit", "timeShift", "recordZero", "gaugePosition"};
}

std::unique_ptr<waveSource> recordSource(
    const dictionary& dict,
    const babenko::Bed& bed,
    const scalar g,
    const vector& direction,
    const point* usualGauge)
{
    const keywords keys(dict);
    const point place = keys.found("gaugePosition") || !usualGauge
        ? keys.triple("gaugePosition", "the place of the record's gauge in m")
        : *usualGauge;
    if (bed.depth(direction & place) <= 0)
    {
        keys.fail("gaugePosition", "The bedProfile is dry there.");
    }
    return std::make_unique<recordedWaves>(dict, bed, g, direction & place);
}

} // namespace solitary
} // namespace Foam
