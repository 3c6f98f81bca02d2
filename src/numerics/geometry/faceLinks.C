// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceLinks.H"
#include "tank/geometry/pairedPatch.H"

namespace Foam
{
namespace solitary
{

faceLinks::faceLinks(const fvMesh& mesh)
    : mesh_(mesh),
      nDirections_(mesh.nSolutionD()),
      starts_(mesh.boundary().size()),
      twins_(mesh)
{
    DynamicList<link> faces(mesh.nFaces());
    arms_.reserve(mesh.nFaces());
    const vectorField& centres = mesh.cellCentres();

    const auto add = [&](const label facei, const label other, const vector& d)
    {
        const label own = mesh.faceOwner()[facei];
        const vector& Sf = mesh.faceAreas()[facei];
        const scalar area = mag(Sf) + ROOTVSMALL;
        const vector toFace = mesh.faceCentres()[facei] - centres[own];

        faces.append(link{facei, own, other, area, Sf / area});
        arms_.append(arms{toFace, toFace - d});
    };

    forAll(mesh.faceNeighbour(), facei)
    {
        const label other = mesh.faceNeighbour()[facei];
        add(facei, other, centres[other] - centres[mesh.faceOwner()[facei]]);
    }

    label ghost = mesh.nCells();
    for (const bool paired : {true, false})
    {
        nLinks_ = faces.size();
        for (const fvPatch& patch : mesh.boundary())
        {
            if (isPaired(patch) != paired)
            {
                continue;
            }

            starts_[patch.index()] = faces.size();
            const vectorField d(
                paired ? vectorField(patch.delta())
                       : vectorField(patch.size(), Zero));
            forAll(patch, i)
            {
                add(patch.start() + i, paired ? ghost++ : -1, d[i]);
            }
        }
    }

    faces_.transfer(faces);
    measureCells();
    findObliqueCells();
}

void faceLinks::measureCells()
{
    faceCounts_.setSize(nCells(), 0);
    cellSizes_.setSize(nCells(), symmTensor::zero);
    const auto add = [this](const label celli, const vector& arm)
    {
        ++faceCounts_[celli];
        cellSizes_[celli] += sqr(arm) / mag(arm);
    };
    forAll(faces_, i)
    {
        add(faces_[i].own, arms_[i].own);
        if (i < nLinks_)
        {
            add(faces_[i].nei, arms_[i].nei);
        }
    }
    fillGhosts(faceCounts_);
    fillGhosts(cellSizes_);
    cellVolumes_ = withGhosts(mesh_.cellVolumes());
}

void faceLinks::findObliqueCells()
{
    const auto forSides = [this](const auto& visit)
    {
        const vector mask = solved();
        forAll(faces_, i)
        {
            const link& f = faces_[i];
            for (const bool own : {true, false})
            {
                const label celli = own ? f.own : f.nei;
                if (celli >= 0 && celli < mesh_.nCells())
                {
                    const vector out = own ? arms_[i].own : -arms_[i].nei;
                    const scalar distance = f.normal & out;
                    const vector aside =
                        cmptMultiply(mask, out - distance * f.normal);

                    // The tangent of 72 degrees, beyond which a lean is clipped
                    constexpr scalar greatestLean = 3;
                    const scalar scale =
                        max(distance, mag(aside) / greatestLean);
                    visit(
                        celli,
                        leaningSide{i, own, aside / (scale + ROOTVSMALL)});
                }
            }
        }
    };

    // Points that were written with six digits leave less than this
    const scalar square = 1e-3;

    labelList place(mesh_.nCells(), -1);
    label count = 0;
    forSides(
        [&](const label celli, const leaningSide& s)
        {
            if (place[celli] < 0 && magSqr(s.lean) > sqr(square))
            {
                place[celli] = count++;
            }
        });

    oblique_.setSize(count);
    anyOblique_ = returnReduce(count > 0, orOp<bool>());
    if (count > 0)
    {
        forSides(
            [&](const label celli, const leaningSide& s)
            {
                if (place[celli] >= 0)
                {
                    oblique_[place[celli]].cell = celli;
                    oblique_[place[celli]].sides.append(s);
                }
            });
    }
}

void faceLinks::addFromGhosts(scalarField& alongNormals) const
{
    const label inner = mesh_.nInternalFaces();
    scalarList beyond(SubList<scalar>(alongNormals, nLinks_ - inner, inner));
    twins_.swap(beyond);
    forAll(beyond, j)
    {
        alongNormals[inner + j] -= beyond[j];
    }
}

scalarField faceLinks::listed(const surfaceScalarField& field) const
{
    scalarField values(size());
    std::copy(field.begin(), field.end(), values.begin());

    forAll(starts_, patchi)
    {
        const scalarField& patch = field.boundaryField()[patchi];
        std::copy(patch.begin(), patch.end(), values.begin() + starts_[patchi]);
    }
    return values;
}

void faceLinks::assign(
    surfaceScalarField& field, const scalarField& values) const
{
    std::copy_n(
        values.begin(), field.size(), field.primitiveFieldRef().begin());

    forAll(starts_, patchi)
    {
        scalarField& patch = field.boundaryFieldRef()[patchi];
        std::copy_n(
            values.begin() + starts_[patchi], patch.size(), patch.begin());
    }
}

void faceLinks::updatePairedPatches(volScalarField& field) const
{
    const scalarField values(withGhosts(field.primitiveField()));
    for (fvPatchScalarField& patch : field.boundaryFieldRef())
    {
        const label first = start(patch.patch().index());
        for (label j = 0; j < patch.size() && first < nLinks_; ++j)
        {
            patch[j] = values[faces_[first + j].nei];
        }
    }
}

} // namespace solitary
} // namespace Foam
