// SPDX-License-Identifier: GPL-3.0-or-later

#include "settling.H"

namespace Foam
{
namespace solitary
{

settling::settling(const fvMesh& mesh, const labelList& cells, const vector& up)
    : links_(mesh),
      cells_(cells),
      volume_(links_.withGhosts(mesh.cellVolumes())),
      water_(links_.nCells(), Zero),
      added_(links_.nCells(), Zero)
{
    scalarField inside(links_.nCells(), Zero);
    UIndirectList<scalar>(inside, cells) = 1;
    links_.fillGhosts(inside);

    scalarField below(links_.nCells(), Zero);
    scalarField above(links_.nCells(), Zero);
    for (label i = 0; i < links_.nLinks(); ++i)
    {
        const faceLinks::link& f = links_[i];
        const scalar rise = f.normal & up;
        if (mag(rise) > 1e-3 && inside[f.own.cell] * inside[f.nei.cell] > 0)
        {
            const label upper = rise > 0 ? f.nei.cell : f.own.cell;
            const label lower = rise > 0 ? f.own.cell : f.nei.cell;
            const scalar area = f.area * mag(rise);

            floors_.append(floor{upper, lower, area, area});
            below[upper] += area;
            above[lower] += area;
        }
    }
    links_.fillGhosts(below);
    links_.fillGhosts(above);

    for (floor& f : floors_)
    {
        f.upperShare /= below[f.upper];
        f.lowerShare /= above[f.lower];
    }
}

inline scalar settling::falling(const floor& f) const
{
    const scalar drop = f.upperShare * max(added_[f.upper], 0.0);
    const scalar bubble = f.lowerShare * max(-added_[f.lower], 0.0);
    const scalar room = f.lowerShare * (volume_[f.lower] - water_[f.lower]);

    return max(
        min(drop + bubble, min(f.upperShare * water_[f.upper], room)), 0.0);
}

void settling::sharpen(const scalarField& alpha, scalarField& change)
{
    forAll(cells_, i)
    {
        const label celli = cells_[i];
        added_[celli] = change[i] * volume_[celli];
        water_[celli] = alpha[celli] * volume_[celli] + added_[celli];
    }
    links_.fillGhosts(added_);
    links_.fillGhosts(water_);

    const auto noticeable = [this](const scalar amount, const label celli)
    { return mag(amount) > 1e-6 * volume_[celli]; };

    DynamicList<floor> active;
    for (const floor& f : floors_)
    {
        if (noticeable(added_[f.upper], f.upper)
            || noticeable(added_[f.lower], f.lower))
        {
            active.append(f);
        }
    }

    // A sweep takes each drop one cell on, whatever the cells' order or rank
    scalarField fallen(active.size());
    bool moving = true;
    for (label sweep = 0; sweep < 100 && moving; ++sweep)
    {
        moving = false;
        forAll(active, i)
        {
            fallen[i] = falling(active[i]);
            moving = moving || noticeable(fallen[i], active[i].lower);
        }
        forAll(active, i)
        {
            water_[active[i].upper] -= fallen[i];
            added_[active[i].upper] -= fallen[i];
            water_[active[i].lower] += fallen[i];
            added_[active[i].lower] += fallen[i];
        }
        links_.fillGhosts(added_);
        links_.fillGhosts(water_);
        reduce(moving, orOp<bool>());
    }

    forAll(cells_, i)
    {
        change[i] = added_[cells_[i]] / volume_[cells_[i]];
    }
}

} // namespace solitary
} // namespace Foam
