// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceLinks.H"
#include "tank/geometry/pairedPatch.H"

namespace Foam
{
namespace solitary
{

faceLinks::faceLinks(const fvMesh& mesh)
    : mesh_(mesh),
      starts_(mesh.boundary().size())
{
    DynamicList<link> faces(mesh.nFaces());
    const vectorField& centres = mesh.cellCentres();

    const auto add = [&](const label facei, const label other, const vector& d)
    {
        const label own = mesh.faceOwner()[facei];
        const vector& Sf = mesh.faceAreas()[facei];
        const scalar area = mag(Sf) + ROOTVSMALL;
        const vector toFace = mesh.faceCentres()[facei] - centres[own];

        faces.append(
            link{facei, area, Sf / area, {own, toFace}, {other, toFace - d}});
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
    paired_ = returnReduce(ghost > mesh.nCells(), orOp<bool>());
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

} // namespace solitary
} // namespace Foam
