// SPDX-License-Identifier: GPL-3.0-or-later

#include "surfacePlanes.H"
#include "numerics/geometry/plicReconstruction.H"
#include "numerics/geometry/planeCut.H"
#include "syncTools.H"
#include "tank/geometry/pairedPatch.H"

namespace Foam
{

defineTypeNameAndDebug(surfacePlanes, 0);

static const surfaceInterpolationScheme<scalar>::addMeshFluxConstructorToTable<
    surfacePlanes>
    addSurfacePlanes;

namespace
{

//- By the mesh's numbering. Zero on an empty patch.
scalarField onAllFaces(const fvMesh& mesh, const surfaceScalarField& field)
{
    scalarField values(mesh.nFaces(), Zero);
    std::copy(field.begin(), field.end(), values.begin());
    for (const fvsPatchScalarField& patch : field.boundaryField())
    {
        std::copy(
            patch.begin(), patch.end(), values.begin() + patch.patch().start());
    }
    return values;
}

//- The speed of a cell's plane along its normal, from the fluxes. A face counts
//  by the water near it, since the air beside a crest goes the other way.
scalar planeSpeed(
    const polyMesh& mesh,
    const solitary::cellPlane& plane,
    const scalar alpha,
    const scalarField& flux,
    const labelUList& faces,
    const std::vector<solitary::planeCut>& faceCuts)
{
    symmTensor weights(Zero);
    vector sum(Zero);

    forAll(faces, j)
    {
        const vector& Sf = mesh.faceAreas()[faces[j]];
        const scalar weight = (alpha + faceCuts[j].under(plane.height).zeroth)
            / (mag(Sf) + ROOTVSMALL);
        weights += weight * sqr(Sf);
        sum += weight * flux[faces[j]] * Sf;
    }

    const scalar size = 1 / tr(weights);
    return plane.normal & inv(size * weights + 1e-12 * I) & (size * sum);
}

} // namespace

surfacePlanes::surfacePlanes(
    const fvMesh& mesh, const surfaceScalarField& flux, Istream& is)
    : upwind<scalar>(mesh, flux),
      alphaName_(is.eof() ? word::null : word(is))
{
    if (!mesh.foundObject<volScalarField>(alphaName_))
    {
        FatalIOErrorInFunction(is)
            << "There is no field '" << alphaName_ << "'." << nl
            << "Name the phase fraction, as in 'Gauss surfacePlanes "
               "alpha.water;'."
            << nl << exit(FatalIOError);
    }
}

tmp<surfaceScalarField> surfacePlanes::interpolate(const volScalarField&) const
{
    // Each corrector of the solver starts again from the old time
    const fvMesh& mesh = this->mesh();
    const volScalarField& alpha =
        mesh.lookupObject<volScalarField>(alphaName_).oldTime();
    const scalarField flux(onAllFaces(mesh, faceFlux_));
    const scalar deltaT = mesh.time().deltaTValue();

    // Each face's value, less that of the cell upwind
    scalarField change(mesh.nFaces(), Zero);
    const vector solved = (vector::one + vector(mesh.solutionD())) / 2;
    DynamicList<label> faces;
    std::vector<solitary::planeCut> faceCuts;

    for (const solitary::cellPlane& plane :
         solitary::plicReconstruction(mesh, alpha))
    {
        faces.clear();
        for (const label facei : mesh.cells()[plane.cell])
        {
            if (!solitary::isEmptySide(mesh.faceAreas()[facei], solved))
            {
                faces.append(facei);
            }
        }

        forAll(faces, j)
        {
            if (faceCuts.size() <= std::size_t(j))
            {
                faceCuts.emplace_back(mesh);
            }
            faceCuts[j].setFace(
                faces[j], mesh.cellCentres()[plane.cell], plane.normal);
        }

        const scalar rise = deltaT
            * planeSpeed(mesh, plane, alpha[plane.cell], flux, faces, faceCuts);

        forAll(faces, j)
        {
            const bool owns = mesh.faceOwner()[faces[j]] == plane.cell;
            if (owns ? flux[faces[j]] > 0 : flux[faces[j]] < 0)
            {
                change[faces[j]] =
                    faceCuts[j].meanFraction(plane.height, plane.height + rise)
                    - alpha[plane.cell];
            }
        }
    }
    syncTools::syncFaceList(mesh, change, plusEqOp<scalar>());

    tmp<surfaceScalarField> values = upwind::interpolate(alpha);
    values.ref().primitiveFieldRef() +=
        scalarField::subField(change, mesh.nInternalFaces());
    for (fvsPatchScalarField& patch : values.ref().boundaryFieldRef())
    {
        if (solitary::isPaired(patch.patch()))
        {
            patch += scalarField(patch.patch().patchSlice(change));
        }
    }
    return values;
}

} // namespace Foam
