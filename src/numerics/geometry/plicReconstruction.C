// SPDX-License-Identifier: GPL-3.0-or-later

#include "plicReconstruction.H"
#include "globalMeshData.H"
#include "planeCut.H"
#include "syncTools.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- Air with less water than this has no plane
constexpr scalar traceOfWater = 1e-6;

//- Added to the spread of the middles, over the square of the cell's size. In a
//  direction in which they spread less, the fit keeps the first normal.
constexpr scalar fitRegularisation = 2e-3;

//- At the points of the cells given, the mean of the cells that meet there.
//  Small ones are near, so they count for more.
scalarField pointFractions(
    const polyMesh& mesh, const scalarField& alpha, const labelUList& cells)
{
    const labelListList& pointCells = mesh.pointCells();
    const scalarField& V = mesh.cellVolumes();

    scalarField sum(mesh.nPoints(), Zero);
    scalarField weight(mesh.nPoints(), Zero);
    DynamicList<label> summed;
    const auto sumAt = [&](const labelUList& points)
    {
        for (const label pointi : points)
        {
            if (weight[pointi] == 0)
            {
                summed.append(pointi);
                for (const label celli : pointCells[pointi])
                {
                    const scalar closeness = 1 / V[celli];
                    sum[pointi] += closeness * alpha[celli];
                    weight[pointi] += closeness;
                }
            }
        }
    };

    for (const label celli : cells)
    {
        sumAt(mesh.cellPoints()[celli]);
    }
    sumAt(mesh.globalData().coupledPatch().meshPoints());

    syncTools::syncPointList(mesh, sum, plusEqOp<scalar>(), scalar(0));
    syncTools::syncPointList(mesh, weight, plusEqOp<scalar>(), scalar(0));
    for (const label pointi : summed)
    {
        sum[pointi] /= weight[pointi];
    }
    return sum;
}

//- Down the gradient, and not of unit length
vector firstNormal(
    const polyMesh& mesh, const label celli, const scalarField& pointAlpha)
{
    const faceList& faces = mesh.faces();
    const labelList& owner = mesh.faceOwner();
    const vectorField& Sf = mesh.faceAreas();

    vector normal = Zero;
    for (const label facei : mesh.cells()[celli])
    {
        const face& corners = faces[facei];
        scalar sum = 0;
        for (const label pointi : corners)
        {
            sum += pointAlpha[pointi];
        }
        normal +=
            (owner[facei] == celli ? -sum : sum) / corners.size() * Sf[facei];
    }
    return normal;
}

//- The mean of the places where the plane crosses the cell's edges
point middle(const polyMesh& mesh, const cellPlane& plane, const vector& solved)
{
    const point onPlane =
        mesh.cellCentres()[plane.cell] + plane.height * plane.normal;

    const faceList& faces = mesh.faces();
    const pointField& points = mesh.points();
    const vectorField& Sf = mesh.faceAreas();

    vector sum = Zero;
    label count = 0;
    for (const label facei : mesh.cells()[plane.cell])
    {
        if (isEmptySide(Sf[facei], solved))
        {
            continue;
        }

        const face& corners = faces[facei];
        vector a = points[corners.last()] - onPlane;
        for (const label pointi : corners)
        {
            const vector b = points[pointi] - onPlane;
            const scalar heightA = a & plane.normal;
            const scalar heightB = b & plane.normal;
            if ((heightA < 0) != (heightB < 0))
            {
                sum += a + heightA / (heightA - heightB) * (b - a);
                ++count;
            }
            a = b;
        }
    }
    return onPlane + sum / max(count, label(1));
}

//- At each point, the planes' middles in the cells that meet there
struct nearbyMiddles
{
    scalarField weight;

    //- The weighted sum of their places, from the point [m]
    vectorField moment;

    nearbyMiddles(
        const polyMesh& mesh,
        const scalarField& alpha,
        const std::vector<cellPlane>& planes,
        const vector& solved)
        : weight(mesh.nPoints(), Zero),
          moment(mesh.nPoints(), Zero)
    {
        for (const cellPlane& plane : planes)
        {
            const point place = middle(mesh, plane, solved);
            const scalar mixed = alpha[plane.cell] * (1 - alpha[plane.cell]);
            for (const label pointi : mesh.cellPoints()[plane.cell])
            {
                weight[pointi] += mixed;
                moment[pointi] += mixed * (place - mesh.points()[pointi]);
            }
        }
        syncTools::syncPointList(mesh, weight, plusEqOp<scalar>(), scalar(0));
        syncTools::syncPointList(
            mesh, moment, plusEqOp<vector>(), vector::zero);
    }

    //- Of the least-squares plane through them, and not of unit length. Where
    //  they leave it open, it is the plane's own.
    vector fittedNormal(
        const polyMesh& mesh,
        const cellPlane& plane,
        const vector& solved) const
    {
        const pointField& places = mesh.points();
        const point& centre = mesh.cellCentres()[plane.cell];
        const labelList& points = mesh.cellPoints()[plane.cell];

        scalar total = 0;
        scalar sizeSqr = 0;
        vector mean = Zero;
        symmTensor spread = Zero;
        for (const label pointi : points)
        {
            const vector corner = cmptMultiply(solved, places[pointi] - centre);
            const vector place = corner
                + 1 / weight[pointi] * cmptMultiply(solved, moment[pointi]);

            total += weight[pointi];
            sizeSqr += magSqr(corner);
            mean += weight[pointi] * place;
            spread += weight[pointi] * sqr(place);
        }
        spread = points.size() / (total * sizeSqr)
            * (spread - 1 / total * sqr(mean));

        return inv(spread + fitRegularisation * I) & plane.normal;
    }
};

} // namespace

std::vector<cellPlane> plicReconstruction(
    const polyMesh& mesh, const scalarField& alpha)
{
    const vector solved = (vector::one + vector(mesh.geometricD())) / 2;
    planeCut cut(mesh);

    DynamicList<label> mixed;
    forAll(alpha, celli)
    {
        if (alpha[celli] > traceOfWater && alpha[celli] < 1 - traceOfAir)
        {
            mixed.append(celli);
        }
    }

    const scalarField pointAlpha(pointFractions(mesh, alpha, mixed));
    std::vector<cellPlane> planes;
    for (const label celli : mixed)
    {
        vector normal =
            cmptMultiply(solved, firstNormal(mesh, celli, pointAlpha));

        // A lone drop has no normal, and goes as a mixture
        if (pow3(mag(normal)) > 1e-30 * sqr(mesh.cellVolumes()[celli]))
        {
            normal /= mag(normal);
            cut.setCell(celli, normal);
            planes.push_back({celli, normal, cut.heightFor(alpha[celli])});
        }
    }

    const nearbyMiddles middles(mesh, alpha, planes, solved);
    for (cellPlane& plane : planes)
    {
        plane.normal = middles.fittedNormal(mesh, plane, solved);
        plane.normal /= mag(plane.normal);
        cut.setCell(plane.cell, plane.normal);
        plane.height = cut.heightFor(alpha[plane.cell], plane.height);
    }
    return planes;
}

} // namespace solitary
} // namespace Foam
