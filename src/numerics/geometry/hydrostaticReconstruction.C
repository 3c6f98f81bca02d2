// SPDX-License-Identifier: GPL-3.0-or-later

#include "hydrostaticReconstruction.H"
#include "plicReconstruction.H"

namespace Foam
{
namespace solitary
{

namespace
{

//- The face is level, or as wide at each level of its span as at any other
bool isEven(
    const face& corners,
    const scalarField& pointLevels,
    const scalarMinMax& span,
    const scalar centre,
    const scalar area)
{
    const scalar middle = (span.min() + span.max()) / 2;
    const scalar reach = span.max() - middle;

    scalar error = mag(centre - middle);
    for (const label pointi : corners)
    {
        error += reach - mag(pointLevels[pointi] - middle);
    }
    return sqr(error) < 1e-20 * area;
}

} // namespace

hydrostaticReconstruction::hydrostaticReconstruction(
    const fvMesh& mesh, const vector& up)
    : links_(mesh),
      up_(up),
      cellSpans_(mesh.nCells(), scalarMinMax(VGREAT, -VGREAT)),
      faceSpans_(links_.size(), scalarMinMax(VGREAT, -VGREAT)),
      upright_(mesh.nCells()),
      even_(links_.size())
{
    const scalarField pointLevels(mesh.points() & up);
    scalarField footprint(mesh.nCells(), Zero);

    forAll(links_, i)
    {
        const faceLinks::link& f = links_[i];
        for (const label pointi : mesh.faces()[f.meshFace])
        {
            faceSpans_[i].add(pointLevels[pointi]);
        }

        even_[i] = isEven(
            mesh.faces()[f.meshFace],
            pointLevels,
            faceSpans_[i],
            mesh.faceCentres()[f.meshFace] & up,
            f.area);

        for (const label celli : {f.own, f.nei})
        {
            if (celli >= 0 && celli < mesh.nCells())
            {
                cellSpans_[celli].add(faceSpans_[i].min());
                cellSpans_[celli].add(faceSpans_[i].max());
                footprint[celli] += f.area * mag(f.normal & up) / 2;
            }
        }
    }

    forAll(upright_, celli)
    {
        const scalar height = cellSpans_[celli].max() - cellSpans_[celli].min();
        upright_[celli] =
            mag(footprint[celli] * height / mesh.cellVolumes()[celli] - 1)
            < 1e-8;
    }
}

flatWater hydrostaticReconstruction::flatten(const scalarField& alpha) const
{
    const fvMesh& mesh = links_.mesh();
    const label size = links_.nCells();
    flatWater water{scalarField(size), scalarField(size), scalarField(size)};
    planeCut cut(mesh);

    forAll(upright_, celli)
    {
        const scalar wet = water.alpha[celli] =
            min(max(alpha[celli], 0.0), 1.0);
        const scalarMinMax& span = cellSpans_[celli];

        if (upright_[celli] || wet * (1 - wet) < 1e-6)
        {
            const scalar height = span.max() - span.min();
            water.level[celli] = span.min() + wet * height;
            water.moment[celli] = -wet * (1 - wet) * height / 2;
        }
        else
        {
            cut.setCell(celli, up_);
            const scalar height = cut.heightFor(wet);
            water.level[celli] = (mesh.cellCentres()[celli] & up_) + height;
            water.moment[celli] = wet * height - cut.under(height).second;
        }
    }

    links_.fillGhosts(water.alpha);
    links_.fillGhosts(water.level);
    links_.fillGhosts(water.moment);
    return water;
}

vectorField hydrostaticReconstruction::lateralMoments(
    const flatWater& water) const
{
    const fvMesh& mesh = links_.mesh();
    const auto horizontal = [this](const vector& v)
    { return v - (v & up_) * up_; };

    vectorField moments(links_.nCells(), Zero);
    for (label i = 0; i < links_.nLinks(); ++i)
    {
        const faceLinks::link& f = links_[i];
        if (mag(water.alpha[f.own] + water.alpha[f.nei] - 1) > 1 - traceOfAir)
        {
            continue;
        }

        const scalar bottom = faceSpans_[i].min();
        const scalar top = faceSpans_[i].max();
        const scalar step = min(max(water.level[f.nei], bottom), top)
            - min(max(water.level[f.own], bottom), top);
        if (step == 0)
        {
            continue;
        }

        // By how much more of the face's outline the neighbour's level wets
        const scalar wetter =
            step / (top - bottom) * f.area * mag(horizontal(f.normal));
        const vector own = horizontal(links_.toFace(i).own);
        const vector nei = horizontal(links_.toFace(i).nei);
        moments[f.own] += wetter * mag(own) * own;
        moments[f.nei] -= wetter * mag(nei) * nei;
    }

    const scalarField& V = mesh.cellVolumes();
    forAll(V, celli)
    {
        vector& moment = moments[celli];
        const scalar square = magSqr(moment);
        if (square > ROOTVSMALL && upright_[celli]
            && !links_.isTriangular(celli))
        {
            // At most, all the water stands against one side
            const scalar wet = water.alpha[celli];
            const scalar width =
                (moment & links_.cellSizes()[celli] & moment) / square;
            moment *= min(
                1 / (6 * V[celli]), wet * (1 - wet) * width / 2 / sqrt(square));
        }
        else
        {
            moment = Zero;
        }
    }
    links_.fillGhosts(moments);
    return moments;
}

scalar hydrostaticReconstruction::faceLevel(
    const label i, const scalarField& level, const scalar ownShare) const
{
    const scalar own = level[links_[i].own];
    const scalar nei = level[links_[i].nei];
    const scalar bottom = faceSpans_[i].min();
    const scalar top = faceSpans_[i].max();
    const auto onFace = [=](const scalar z)
    { return min(max(z, bottom), top); };

    // The mean level on the face, with the water above it and the air below
    return ownShare * onFace(own) + (1 - ownShare) * onFace(nei)
        + max(max(own, nei) - top, 0.0) - max(bottom - min(own, nei), 0.0);
}

scalar hydrostaticReconstruction::meanDepth(
    const label i, const scalar level, planeCut& cut) const
{
    if (!even_[i])
    {
        const point& centre = links_.mesh().faceCentres()[links_[i].meshFace];
        cut.setFace(links_[i].meshFace, centre, up_);
        return cut.under(level - (centre & up_)).first;
    }

    const scalar bottom = faceSpans_[i].min();
    const scalar top = faceSpans_[i].max();
    return level >= top  ? level - (bottom + top) / 2
        : level > bottom ? sqr(level - bottom) / (2 * (top - bottom))
                         : 0;
}

scalarField hydrostaticReconstruction::missedHead(
    const flatWater& water, const scalarField& faceLevel) const
{
    scalarField head(links_.size(), Zero);
    planeCut cut(links_.mesh());

    for (label i = 0; i < links_.nLinks(); ++i)
    {
        const faceLinks::link& f = links_[i];
        if (mag(water.alpha[f.own] + water.alpha[f.nei] - 1) > 1 - 1e-9)
        {
            continue;
        }

        // Over the cell's p_rgh, which holds alpha times the level
        const auto pressure = [&](const label celli)
        {
            const scalar level = water.level[celli];
            return meanDepth(i, level, cut)
                - water.alpha[celli] * (level - faceLevel[i]);
        };
        head[i] = pressure(f.own) - pressure(f.nei);
    }
    return head;
}

} // namespace solitary
} // namespace Foam
