// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshWave.H"
#include "caseFiles.H"
#include "seaSource.H"
#include "tableFiles.H"
#include "waveApproach.H"

namespace Foam
{
namespace solitary
{

static babenko::Bed hostBed(const keywords& keys, const scalar stillLevel)
{
    const std::string meaning = "the still depth, above 0 m";
    const scalar depth = keys.number("depth", meaning);
    if (depth < 1e-30)
    {
        keys.fail("depth", "It must be " + meaning + '.');
    }
    if (!keys.found("bedProfile"))
    {
        return babenko::Bed(depth);
    }

    std::vector<babenko::BedPoint> points = readProfile(keys);
    const scalar first = points[0].z;
    if (mag(stillLevel - first - depth) > 1e-5 * depth)
    {
        keys.fail(
            "depth",
            "It must be that over the first point of bedProfile, which is "
                + text(stillLevel - first) + " m.");
    }
    return bedThrough(keys, std::move(points), first + depth);
}

placedWave meshWave(
    const fvMesh& mesh,
    const word& model,
    const dictionary& dict,
    const waveTrain& train,
    const vector& direction)
{
    const keywords keys(dict);
    if (mag(train.current) > 0)
    {
        keys.fail("UMean", "A wave that changes cannot have a current.");
    }

    const scalarMinMax x = meshExtent(mesh, direction);
    const auto source = [&]
    {
        const babenko::Bed bed = hostBed(keys, train.stillLevel);
        const scalar g = readGravity(mesh.time()).magnitude;
        if (!train.waves.empty())
        {
            return steadySource(dict, bed, train.waves);
        }
        return model == "recordedWave"
            ? recordSource(dict, bed, g, direction, nullptr)
            : seaSource(dict, bed, g, direction, x.min());
    };
    const std::shared_ptr<waveApproach> approach = waveApproach::shared(
        dict, train.stillLevel, direction, x.min() * direction, source);

    // It must not break before it has entered the mesh
    placedWave placed{nullptr, direction, x.min() * direction, 0, 0, 0, 0};
    placed.asked = {x.min(), x.min()};
    placed.judged = approach->into(placed.asked);
    placed.changing =
        approach->along(x, {mesh.time().value(), typedEndTime(mesh.time())});
    return placed;
}

babenko::Flow waterFlow(
    const placedWave& placed, const scalar x, const scalar z, const scalar time)
{
    const auto shape = placed.changing->shapeAt(time, 0);
    return shape->flow(x, min(z, shape->elevation(x)));
}

} // namespace solitary
} // namespace Foam
