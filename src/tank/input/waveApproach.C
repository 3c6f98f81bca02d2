// SPDX-License-Identifier: GPL-3.0-or-later

#include "waveApproach.H"
#include "OStringStream.H"

#include <map>

namespace Foam
{
namespace solitary
{

scalarMinMax meshExtent(const polyMesh& mesh, const vector& direction)
{
    const scalarField x(mesh.points() & direction);
    return {gMin(x), gMax(x)};
}

waveApproach::waveApproach(std::unique_ptr<waveSource> source)
    : source_(std::move(source))
{
}

std::shared_ptr<waveApproach> waveApproach::shared(
    const dictionary& dict,
    const scalar stillLevel,
    const vector& direction,
    const point& place,
    const std::function<std::unique_ptr<waveSource>()>& source)
{
    static std::map<std::string, std::shared_ptr<waveApproach>> known;
    OStringStream key;
    key.precision(17);
    key << dict << stillLevel << direction << place;

    std::shared_ptr<waveApproach>& approach = known[key.str()];
    if (!approach)
    {
        approach = std::make_shared<waveApproach>(source());
    }
    return approach;
}

void waveApproach::fail(const std::string& remedy) const
{
    const keywords keys(source_->dict());
    keys.fail(
        keys.found("bedProfile") ? word("bedProfile") : source_->keyword(),
        remedy);
}

std::shared_ptr<changingWave> waveApproach::flume(
    const scalarMinMax& x, const scalar until)
{
    const vector key(x.min(), x.max(), until);
    for (const auto& known : flumes_)
    {
        if (known.first == key)
        {
            return known.second;
        }
    }

    // The bed goes on a little, so that its end is not felt
    const babenko::Bed& bed = source_->bed();
    const scalar depth = bed.depth(x.max());
    const scalar to = max(
        min(x.max() + depth, bed.shoalsTo(0.9 * depth, x.max()) - 0.01 * depth),
        x.max());

    // Over hundreds of depths this takes a while
    Info << "Carrying the wave to a distance of " << text(to).c_str() << " m"
         << endl;
    try
    {
        flumes_.emplace_back(
            key,
            std::make_shared<changingWave>(
                source_->request({x.min(), to}),
                source_->kind(x.min()),
                x,
                until));
    }
    catch (const babenko::RangeError& error)
    {
        fail(std::string("But ") + error.what() + '.');
    }
    catch (const babenko::ConvergenceError& error)
    {
        fail(std::string("But ") + error.what() + '.');
    }
    return flumes_.back().second;
}

void waveApproach::checkWet(const scalarMinMax& x) const
{
    const babenko::Bed& bed = source_->bed();
    const scalar shore = bed.shoalsTo(0, min(bed.points()[0].x, x.min()));
    if (shore <= x.max())
    {
        fail(
            "The bed is dry from a distance of " + text(shore)
            + " m, but the tank asks for the wave at " + text(x.max())
            + " m. Check the profile's distances, which are from the "
              "origin along 'direction'.");
    }
}

std::shared_ptr<const changingWave> waveApproach::into(const scalarMinMax& x)
{
    checkWet(x);
    try
    {
        return flume(x, source_->passingTime(x));
    }
    catch (const babenko::BreakingError& error)
    {
        const std::string where = error.x < x.min()
            ? "before it reaches the tank at " + text(x.min(), 4)
            : "by the inlets and zones, which end at " + text(x.max(), 4);
        fail(
            "The wave breaks at a distance of " + text(error.x, 4) + " m, at "
            + text(error.time, 4) + " s, " + where
            + " m. Begin the tank in deeper water, or lower the wave.");
    }
}

std::shared_ptr<const changingWave> waveApproach::along(
    const scalarMinMax& x, const scalarMinMax& times)
{
    checkWet({x.min(), x.min()});

    // The last of a beach would need ever more points. A flume goes on to 0.9
    // of its last depth.
    const babenko::Bed& bed = source_->bed();
    const scalar shallowest =
        max(0.15 * bed.depth(x.min()), source_->shallowest() / 0.89);
    scalar last = min(x.max(), bed.shoalsTo(shallowest, x.min()));
    scalar ends = GREAT;

    std::string breaks =
        source_->shallowest() > 0 ? "then comes to the surf zone" : "";
    for (scalar margin = 2; last > x.min(); margin *= 2)
    {
        try
        {
            const scalarMinMax range(x.min(), last);
            const std::shared_ptr<changingWave> wave = flume(
                range,
                min(min(times.max(), ends), source_->passingTime(range)));
            const changingWave::station end = wave->over({last, last});
            if (ends < GREAT)
            {
                wave->endAt(ends);
                keywords(source_->dict())
                    .warn(
                        "The wave is known only until " + text(ends, 4)
                        + " s, since it " + breaks
                        + ". After that the water is taken to be still.");
            }
            if (last < x.max()
                && max(end.crest, end.trough) > 0.01 * wave->request().height)
            {
                keywords(source_->dict())
                    .warn(
                        "The wave is known only as far as a distance of "
                        + text(last, 4) + " m, since it "
                        + (breaks.empty() ? "then meets the shore" : breaks)
                        + ". Beyond that it is faded out.");
            }
            return wave;
        }
        catch (const babenko::BreakingError& error)
        {
            breaks = !breaks.empty() ? breaks
                                     : "breaks at " + text(error.x, 4)
                    + " m, at " + text(error.time, 4) + " s";

            const scalar place = min(last, error.x);
            const scalar depth = bed.depth(place);
            const scalar before =
                error.time - margin * sqrt(depth / source_->g());
            if (source_->kind(x.min()).period == 0 && before > times.min())
            {
                ends = before;
            }
            else
            {
                last = place - 3 * margin * depth;
            }
        }
    }

    keywords(source_->dict())
        .warn(
            "The wave is known only where it enters the mesh, since it "
            + breaks + '.');
    return into({x.min(), x.min()});
}

} // namespace solitary
} // namespace Foam
