// SPDX-License-Identifier: GPL-3.0-or-later

#include "levelKeeper.H"
#include "tank/input/caseOptions.H"

namespace Foam
{
namespace solitary
{

levelKeeper::levelKeeper(const fvMesh& mesh, const word& zoneName)
    : state_(
        mesh, IOobject::groupName("zoneLevel", zoneName), IOobject::AUTO_WRITE),
      level_(state_.getOrDefault<scalar>("level", 0)),
      offset_(state_.getOrDefault<scalar>("offset", 0))
{
    const label version = formatVersion;
    if (state_.getOrDefault("formatVersion", version) != version)
    {
        keywords(state_).fail(
            "formatVersion",
            "This release reads version " + text(version)
                + ". Restart with the release that wrote the file, or remove "
                  "it.");
    }
    state_.set("formatVersion", version);
}

bool levelKeeper::isWanted(
    const fvMesh& mesh,
    const word& zoneName,
    const keywords& keys,
    const bool periodic)
{
    if (keys.found("wave") && keys.flag("holdLevel"))
    {
        keys.fail(
            "holdLevel",
            "It is for a beach, which has stillLevel and no wave.");
    }
    if (keys.found("holdLevel") || !periodic)
    {
        return keys.flag("holdLevel");
    }

    const caseOptions options(mesh);
    for (const entry& e : options.active)
    {
        if (e.dict().getOrDefault<word>("type", word::null) == "solitaryZone"
            && !e.dict().optionalSubDict("solitaryZoneCoeffs").found("wave"))
        {
            return e.keyword() == zoneName;
        }
    }
    return false;
}

void levelKeeper::findEdge(
    const meshCutter& cutter,
    const zoneCells& cells,
    const zoneShape& shape,
    const scalar g)
{
    cells_.clear();
    volume_ = 0;
    area_ = 0;
    for (const zoneCells::member& m : cells.members())
    {
        // So far in, a wave has lost only 1% of its height
        if (m.depthInto < 0.11)
        {
            cells_.append(m.cell);
            volume_ += cutter.mesh().cellVolumes()[m.cell]
                * cutter.wetFraction(flatSurface(), m.cell, m.box);
            area_ += cutter.waterplaneArea(0, m.cell, m.box);
        }
    }
    reduce(volume_, sumOp<scalar>());
    reduce(area_, sumOp<scalar>());

    depth_ = max(-cells.region().min().z(), ROOTVSMALL);
    crossingTime_ = mag(shape.across) / sqrt(g * depth_);
}

scalar levelKeeper::advance(const volScalarField& alpha)
{
    scalar water = 0;
    for (const label celli : cells_)
    {
        water += alpha[celli] * alpha.mesh().cellVolumes()[celli];
    }
    reduce(water, sumOp<scalar>());
    const scalar now = area_ > ROOTVSMALL ? (water - volume_) / area_ : 0;

    // The smoothing keeps the waves out of the target. It, and the way back
    // from the target to the edge, each delay the answer by 0.4 crossings. An
    // offset that answers more slowly than both together is stable in any tank.
    const scalar step = alpha.time().deltaTValue() / crossingTime_;
    level_ += (now - level_) * min(step / 0.4, 1.0);
    offset_ =
        min(max(offset_ - level_ * step / 1.5, -0.1 * depth_), 0.1 * depth_);

    state_.set("level", level_);
    state_.set("offset", offset_);
    return offset_;
}

} // namespace solitary
} // namespace Foam
