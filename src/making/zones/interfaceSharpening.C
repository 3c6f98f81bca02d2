// SPDX-License-Identifier: GPL-3.0-or-later

#include "interfaceSharpening.H"

namespace Foam
{
namespace solitary
{

interfaceSharpening::interfaceSharpening(
    const fvMesh& mesh, const labelList& cells, const vector& up)
    : cells_(cells),
      twins_(mesh),
      beside_(twins_.faces().size()),
      volume_(cells.size() + beside_.size(), Zero),
      water_(volume_),
      added_(volume_)
{
    Map<label> numbers(2 * cells.size());
    forAll(cells, i)
    {
        numbers.insert(cells[i], i);
        volume_[i] = mesh.cellVolumes()[cells[i]];
    }
    forAll(beside_, j)
    {
        beside_[j] = numbers.lookup(mesh.faceOwner()[twins_.faces()[j]], -1);
    }
    fillGhosts(volume_);
    findFloors(mesh, numbers, up);

    scalarField below(volume_.size(), Zero);
    scalarField above(volume_.size(), Zero);
    for (const floor& f : floors_)
    {
        below[f.upper] += f.upperShare;
        above[f.lower] += f.lowerShare;
    }
    fillGhosts(below);
    fillGhosts(above);

    for (floor& f : floors_)
    {
        f.upperShare /= below[f.upper];
        f.lowerShare /= above[f.lower];
    }
}

void interfaceSharpening::fillGhosts(scalarField& values) const
{
    SubList<scalar> ghosts(values, beside_.size(), cells_.size());
    forAll(ghosts, j)
    {
        ghosts[j] = beside_[j] < 0 ? 0 : values[beside_[j]];
    }
    twins_.swap(ghosts);
}

void interfaceSharpening::findFloors(
    const fvMesh& mesh, const Map<label>& numbers, const vector& up)
{
    const auto add = [&](const label facei, const label own, const label nei)
    {
        const vector& Sf = mesh.faceAreas()[facei];
        const scalar rise = Sf & up;
        if (own >= 0 && nei >= 0 && volume_[nei] > 0
            && mag(rise) > 1e-3 * mag(Sf))
        {
            floors_.append(floor{
                rise > 0 ? nei : own,
                rise > 0 ? own : nei,
                mag(rise),
                mag(rise)});
            shared_ = shared_ || nei >= cells_.size();
        }
    };

    forAll(cells_, i)
    {
        for (const label facei : mesh.cells()[cells_[i]])
        {
            if (mesh.isInternalFace(facei)
                && mesh.faceOwner()[facei] == cells_[i])
            {
                add(facei, i, numbers.lookup(mesh.faceNeighbour()[facei], -1));
            }
        }
    }
    forAll(beside_, j)
    {
        add(twins_.faces()[j], beside_[j], cells_.size() + j);
    }
    reduce(shared_, orOp<bool>());
}

inline scalar interfaceSharpening::falling(const floor& f) const
{
    const scalar drop = f.upperShare * max(added_[f.upper], 0.0);
    const scalar bubble = f.lowerShare * max(-added_[f.lower], 0.0);
    const scalar room = f.lowerShare * (volume_[f.lower] - water_[f.lower]);

    return max(
        min(drop + bubble, min(f.upperShare * water_[f.upper], room)), 0.0);
}

void interfaceSharpening::sharpen(const scalarField& alpha, scalarField& change)
{
    forAll(cells_, i)
    {
        added_[i] = change[i] * volume_[i];
        water_[i] = alpha[cells_[i]] * volume_[i] + added_[i];
    }
    if (shared_)
    {
        fillGhosts(added_);
        fillGhosts(water_);
    }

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
        if (shared_)
        {
            fillGhosts(added_);
            fillGhosts(water_);
            reduce(moving, orOp<bool>());
        }
    }

    forAll(cells_, i)
    {
        change[i] = added_[i] / volume_[i];
    }
}

} // namespace solitary
} // namespace Foam
