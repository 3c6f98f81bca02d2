// SPDX-License-Identifier: GPL-3.0-or-later

#include "waveProfile.H"
#include "tank/sumOverRanks.H"

namespace Foam
{
namespace solitary
{

waveProfile::waveProfile(const waterSurvey& survey, const layout bins)
    : survey_(survey),
      still_(survey.boxes().size()),
      extent_(boundBox::invertedBox)
{
    scalarField cellArea(still_.size());
    vector spans = Zero;
    label count = 0;

    forAll(still_, celli)
    {
        const boundBox& box = survey.boxes()[celli];
        still_[celli] = survey.cutter().wetFraction(flatSurface(), celli, box);
        cellArea[celli] = survey.cutter().waterplaneArea(0, celli, box);

        if (cellArea[celli] > 0 && survey.live()[celli])
        {
            include(extent_, box);
            spans += box.span();
            ++count;
        }
    }
    includeAllRanks(extent_);
    reduce(spans, sumOp<vector>());
    reduce(count, sumOp<label>());

    if (count > 0)
    {
        const auto cellsIn = [&](const direction i)
        {
            return max(
                label(std::lround(extent_.span()[i] * count / spans[i])),
                label(1));
        };

        counts_ = Pair<label>(cellsIn(0), bins == along ? 1 : cellsIn(1));
        area_.setSize(counts_[0] * counts_[1]);
        area_ = binned(cellArea);
    }
}

tmp<scalarField> waveProfile::binned(const scalarField& perCell) const
{
    tmp<scalarField> tsums(new scalarField(size(), Zero));
    scalarField& sums = tsums.ref();

    // Calls back with each bin that a box covers along an axis, and its share
    const auto spread =
        [this](const boundBox& box, const direction axis, const auto& take)
    {
        if (counts_[axis] == 1)
        {
            take(0, 1);
            return;
        }

        const scalar scale =
            counts_[axis] / (extent_.max()[axis] - extent_.min()[axis]);
        const scalar start = (box.min()[axis] - extent_.min()[axis]) * scale;
        const scalar end = (box.max()[axis] - extent_.min()[axis]) * scale;
        for (label i = max(static_cast<label>(start), label(0));
             i < counts_[axis] && i < end;
             ++i)
        {
            take(
                i, (min(end, i + 1.0) - max(start, scalar(i))) / (end - start));
        }
    };

    forAll(perCell, celli)
    {
        if (perCell[celli] == 0 || !survey_.live()[celli])
        {
            continue;
        }

        const boundBox& box = survey_.boxes()[celli];
        spread(
            box,
            1,
            [&](const label j, const scalar across)
            {
                spread(
                    box,
                    0,
                    [&](const label i, const scalar share) {
                        sums[j * counts_[0] + i] +=
                            perCell[celli] * across * share;
                    });
            });
    }
    sumOverRanks(sums);
    return tsums;
}

tmp<scalarField> waveProfile::perArea(const scalarField& perCell) const
{
    // A bin with next to no still surface, as at a shoreline, reads as zero
    const scalar least = 0.02 * max(area_);
    return pos(area_ - least) * binned(perCell) / max(area_, least);
}

tmp<scalarField> waveProfile::elevation(const scalarField& alpha) const
{
    return perArea((alpha - still_) * survey_.cutter().mesh().cellVolumes());
}

tmp<scalarField> waveProfile::excess(
    const scalarField& alpha, const scalarField& porosity) const
{
    return perArea(
        (alpha - still_) * porosity * survey_.cutter().mesh().cellVolumes());
}

scalar waveProfile::crestPosition(
    const scalarField& elevation, const bool periodic) const
{
    const label top = findMax(elevation);
    const scalar floor = 0.8 * elevation[top];
    const auto above = [&](const label i)
    { return elevation[(i + size()) % size()] - floor; };

    const label start = periodic ? top - size() / 2 : 0;
    const label end = start + size() - 1;
    label first = top;
    label last = top;
    while (first > start && above(first - 1) > 0)
    {
        --first;
    }
    while (last < end && above(last + 1) > 0)
    {
        ++last;
    }

    // A hump that an end of the tank cuts has no middle
    if (first == start || last == end || floor < SMALL)
    {
        return top == 0 ? extent_.min().x()
                        : (top == size() - 1 ? extent_.max().x() : x(top));
    }

    scalar weight = 0;
    scalar moment = 0;
    for (label i = first; i <= last; ++i)
    {
        weight += sqr(above(i));
        moment += sqr(above(i)) * x(i);
    }

    const scalar middle = centreOf(extent_).x();
    return middle
        + std::remainder(moment / weight - middle, extent_.span().x());
}

} // namespace solitary
} // namespace Foam
