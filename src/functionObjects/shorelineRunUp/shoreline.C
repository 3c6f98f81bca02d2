// SPDX-License-Identifier: GPL-3.0-or-later

#include "shoreline.H"
#include "Map.H"
#include "line/cellTree.H"
#include "syncTools.H"
#include "tank/sumOverRanks.H"

#include <memory>

namespace Foam
{
namespace solitary
{
namespace
{

constexpr label stepsToLayer = 6;

//- A cell with less water is mist
constexpr scalar froth = 0.25;

//- Gives the cell at a point, or -1. Every rank must make one.
class cellFinder
{
    labelList cells_;
    std::unique_ptr<indexedOctree<treeDataCell>> tree_;

public:
    cellFinder(const polyMesh& mesh, const labelList& cells)
        : cells_(cells)
    {
        // Its decomposition of the cells needs every rank
        static_cast<void>(mesh.tetBasePtIs());

        if (!cells.empty())
        {
            // Uneven margins keep the tree's divisions off the mesh's faces
            const boundBox box(mesh.points(), false);
            const vector margin = 1e-3 * box.mag() * vector(1, 1.3, 1.7);
            tree_ = std::make_unique<indexedOctree<treeDataCell>>(
                cellShapes(mesh, cells),
                treeBoundBox(box.min() - margin, box.max() + 2 * margin),
                8,
                10,
                5);
        }
    }

    label operator()(const point& p) const
    {
        const label i =
            tree_ && tree_->bb().contains(p) ? shapeAt(*tree_, p) : -1;
        return i < 0 ? -1 : cells_[i];
    }
};

//- The highest wet place, and the neighbourhood that gives its level
struct tip
{
    scalar level = -GREAT;
    boundBox box{point::zero, point::zero};
    vector alongShore = Zero;

    bool isNear(const point& centre, const vector& itsShore) const
    {
        const vector offset = centre - (box.min() + box.max()) / 2;
        const vector downShore = offset - (offset & alongShore) * alongShore;
        const vector size =
            cmptMultiply(box.span(), vector::one - cmptMag(alongShore));

        // The back of a thin wall runs the other way
        return (itsShore & alongShore) > -0.5
            && mag(offset.z()) < 3.6 * box.span().z()
            && mag(downShore) < 8 * mag(size)
            && mag(offset & alongShore)
            <= 0.45 * (box.span() & cmptMag(alongShore));
    }

    //- Agree on the highest of all ranks
    void reduce()
    {
        const scalar highest = returnReduce(level, maxOp<scalar>());
        const vectorField all(joinOverRanks(
            level == highest
                ? vectorField(List<vector>({box.min(), box.max(), alongShore}))
                : vectorField()));

        level = highest;
        box = boundBox(all[0], all[1]);
        alongShore = all[2];
    }
};

} // namespace

shoreline::shoreline(
    const fvMesh& mesh,
    const tankFrame& frame,
    const labelUList& patches,
    const scalar distance)
    : mesh_(mesh),
      cutter_(mesh, frame),
      zone_(oversetZone(mesh, patches))
{
    const scalar depth =
        gMax((frame.globalPoint(Zero) - mesh.points()) & frame.up());

    // Each face's centre and its step to the layer, which may be another rank's
    DynamicList<vector> own;
    for (const label patchi : patches)
    {
        const polyPatch& patch = patchesOf(mesh)[patchi];
        forAll(patch, i)
        {
            const point& centre = mesh.faceCentres()[patch.start() + i];
            const vector inward =
                -normalised(mesh.faceAreas()[patch.start() + i]);
            const scalar halfCell =
                inward & (mesh.cellCentres()[patch.faceCells()[i]] - centre);

            own.append(centre);
            own.append(
                (distance > 0 ? distance : max(3 * halfCell, 0.005 * depth))
                * inward);
        }
    }
    const vectorField all(joinOverRanks(vectorField(own)));
    const cellFinder cellAt(mesh, cellsOfZone(mesh, zone_));

    Map<label> found;
    normals_.setSize(all.size() / 2, labelList(3 * stepsToLayer));
    forAll(normals_, facei)
    {
        const point& centre = all[2 * facei];
        const vector& step = all[2 * facei + 1];
        forAll(normals_[facei], k)
        {
            normals_[facei][k] =
                cellAt(centre + (k + 0.5) / stepsToLayer * step);
        }
        found.insert(cellAt(centre + step), facei);
    }
    found.erase(-1);

    layer_ = found.sortedToc();
    faceOf_.setSize(layer_.size());
    alongShore_.setSize(layer_.size());
    forAll(layer_, i)
    {
        faceOf_[i] = found[layer_[i]];
        const vector along = frame.localVector(
            frame.up() ^ vector(normalised(all[2 * faceOf_[i] + 1])));
        alongShore_[i] = mag(along) > 1e-6 ? along / mag(along) : vector::zero;
    }
}

scalarField shoreline::thickness(
    const scalarField& alpha, const boolList& counts) const
{
    scalarField sums(normals_.size(), Zero);
    forAll(normals_, facei)
    {
        for (const label celli : normals_[facei])
        {
            sums[facei] +=
                celli >= 0 && counts[celli] ? alpha[celli] / stepsToLayer : 0;
        }
    }
    sumOverRanks(sums);
    return sums;
}

boolList shoreline::seaAndFringe(const scalarField& alpha) const
{
    const polyMesh& mesh = cutter_.mesh();
    const vector up = cutter_.frame().up();
    const scalarField levels(
        (mesh.cellCentres() & up) - (cutter_.frame().globalPoint(Zero) & up));
    const auto isWet = [&](const label celli) { return alpha[celli] > froth; };

    scalar deepest = GREAT;
    forAll(levels, celli)
    {
        deepest = isWet(celli) ? min(deepest, levels[celli]) : deepest;
    }
    reduce(deepest, minOp<scalar>());

    // Each side of a wall may have its own sea, and its own depth
    const scalar seed =
        max(deepest, min(deepest / 4, 0.0)) + 1e-9 * mesh.bounds().mag();

    boolList reached(mesh.nCells(), false);
    boolList sea(mesh.nCells(), false);
    DynamicList<label> front;
    const auto reach = [&](const label celli)
    {
        if (!reached[celli] && isWet(celli))
        {
            sea[celli] = true;
            front.append(celli);
        }
        reached[celli] = true;
    };

    forAll(levels, celli)
    {
        if (isWet(celli) && levels[celli] <= seed)
        {
            reach(celli);
        }
    }

    const labelListList& neighbours = mesh.cellCells();
    while (returnReduce(!front.empty(), orOp<bool>()))
    {
        while (!front.empty())
        {
            for (const label celli : neighbours[front.remove()])
            {
                reach(celli);
            }
        }

        boolList beyond;
        syncTools::swapBoundaryCellList(mesh, sea, beyond);
        forAll(beyond, i)
        {
            if (beyond[i])
            {
                reach(mesh.faceOwner()[mesh.nInternalFaces() + i]);
            }
        }
    }
    return reached;
}

scalar shoreline::level(const scalarField& phaseFraction) const
{
    const scalarField alpha(liveCells(mesh_, zone_).masked(phaseFraction));
    const boolList counts = seaAndFringe(alpha);
    const scalarField films(thickness(alpha, counts));

    List<boundBox> boxes(layer_.size());
    scalar foot = GREAT;
    scalar seaTop = -GREAT;
    forAll(layer_, i)
    {
        boxes[i] = cutter_.cellBox(layer_[i]);
        foot = min(foot, boxes[i].min().z());
        if (counts[layer_[i]] && alpha[layer_[i]] > froth
            && films[faceOf_[i]] > 1)
        {
            seaTop =
                max(seaTop, boxes[i].max().z() + 1e-3 * boxes[i].span().z());
        }
    }
    reduce(seaTop, maxOp<scalar>());

    // Fringe cells above the sea's own are mist beside a film
    tip highest;
    scalarField seaAlpha(alpha.size(), Zero);
    forAll(layer_, i)
    {
        const label celli = layer_[i];
        seaAlpha[celli] =
            counts[celli] && boxes[i].min().z() <= seaTop ? alpha[celli] : 0;

        const scalar filled =
            boxes[i].min().z() + alpha[celli] * boxes[i].span().z();
        if (seaAlpha[celli] > 0.01 && filled > highest.level)
        {
            highest = {filled, boxes[i], alongShore_[i]};
        }
    }

    highest.reduce();
    if (highest.level <= -GREAT)
    {
        return returnReduce(foot, minOp<scalar>());
    }

    DynamicList<label> near;
    forAll(layer_, i)
    {
        if (highest.isNear(
                (boxes[i].min() + boxes[i].max()) / 2, alongShore_[i]))
        {
            near.append(layer_[i]);
        }
    }
    return cutter_.equivalentLevel(near, seaAlpha);
}

} // namespace solitary
} // namespace Foam
