// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshCutter.H"
#include "babenko/solver/root.H"
#include "lineQuadrature.H"

#include <array>

namespace Foam
{
namespace solitary
{
namespace
{

//- Integrals of 1, of position and of f, if any, over the wet part of a region
struct wetIntegrals
{
    const meshCutter::integrand* f = nullptr;
    scalar size = 0;
    vector moment = Zero;
    scalar ofF = 0;

    void add(const scalar weight, const point& p, const scalar above)
    {
        size += weight;
        moment += weight * p;
        ofF += f ? weight * (*f)(p, above) : 0;
    }
};

//- Add a line, which stands for a strip of the given area
void addStrip(
    const freeSurface& surface,
    const point& a,
    const point& b,
    const scalar area,
    wetIntegrals& sum)
{
    if (isLevelAlong(surface, a, b))
    {
        const scalar eta = surface.elevation((a + b) / 2);
        const point& low = a.z() < b.z() ? a : b;
        const point& high = a.z() < b.z() ? b : a;

        if (low.z() < eta)
        {
            const scalar wet =
                high.z() <= eta ? 1 : (eta - low.z()) / (high.z() - low.z());
            const point middle = low + wet / 2 * (high - low);
            sum.add(area * wet, middle, middle.z() - eta);
        }
        return;
    }

    breakPoints breaks;
    addBreakPoints(surface, a, b, breaks);
    forGaussPoints(
        breaks,
        [&](const scalar t, const scalar weight)
        {
            const point p = a + t * (b - a);
            const scalar above = p.z() - surface.elevation(p);
            if (above < 0)
            {
                sum.add(area * weight, p, above);
            }
        });
}

//- Add a triangle, as strips that are parallel to its base
void addWedge(
    const freeSurface& surface,
    const point& apex,
    const point& left,
    const point& right,
    wetIntegrals& sum)
{
    const scalar twiceArea = mag((left - apex) ^ (right - apex));
    if (twiceArea <= 1e-14 * magSqr(right - left))
    {
        return;
    }

    breakPoints breaks;
    addBreakPoints(surface, apex, left, breaks);
    addBreakPoints(surface, apex, right, breaks);
    forGaussPoints(
        breaks,
        [&](const scalar t, const scalar weight)
        {
            addStrip(
                surface,
                apex + t * (left - apex),
                apex + t * (right - apex),
                twiceArea * t * weight,
                sum);
        });
}

//- Split a triangle so that its strips run along a straight surface's crest
wetIntegrals integrateTriangle(
    const freeSurface& surface,
    std::array<point, 3> corners,
    const meshCutter::integrand* f = nullptr)
{
    const vector normal = (corners[1] - corners[0]) ^ (corners[2] - corners[0]);
    const direction across =
        sqr(normal.y()) + sqr(normal.z()) > 1e-14 * magSqr(normal) ? 0 : 1;

    std::sort(
        corners.begin(),
        corners.end(),
        [=](const point& a, const point& b) { return a[across] < b[across]; });

    wetIntegrals sum{f};
    const vector span = corners[2] - corners[0];
    if (span[across] > 0)
    {
        const point opposite = corners[0]
            + (corners[1] - corners[0])[across] / span[across] * span;
        addWedge(surface, corners[0], corners[1], opposite, sum);
        addWedge(surface, corners[2], corners[1], opposite, sum);
    }
    return sum;
}

//- Call use(corners, area vector) for each triangle of a face's fan
template<class Function>
void forTriangles(
    const meshCutter& cutter, const label facei, const Function& use)
{
    const face& f = cutter.mesh().faces()[facei];
    const point centre =
        cutter.frame().localPoint(cutter.mesh().faceCentres()[facei]);

    forAll(f, i)
    {
        const point a = cutter.vertex(f[i]);
        const point b = cutter.vertex(f.nextLabel(i));
        use({centre, a, b}, ((a - centre) ^ (b - centre)) / 2);
    }
}

} // namespace

boundBox meshCutter::faceBox(const label facei) const
{
    boundBox box(boundBox::invertedBox);
    for (const label pointi : mesh_.faces()[facei])
    {
        include(box, vertex(pointi));
    }
    return box;
}

boundBox meshCutter::cellBox(const label celli) const
{
    boundBox box(boundBox::invertedBox);
    for (const label facei : mesh_.cells()[celli])
    {
        include(box, faceBox(facei));
    }
    return box;
}

wetFace meshCutter::wetPart(const freeSurface& surface, const label facei) const
{
    const boundBox box = faceBox(facei);
    const scalarMinMax eta = surface.range(box);
    const point centre = frame_.localPoint(mesh_.faceCentres()[facei]);

    if (box.min().z() >= eta.max())
    {
        return {0, centre};
    }
    if (box.max().z() <= eta.min())
    {
        return {1, centre};
    }

    scalar area = 0;
    scalar wetArea = 0;
    vector moment = Zero;
    forTriangles(
        *this,
        facei,
        [&](const std::array<point, 3>& corners, const vector& S)
        {
            const wetIntegrals part = integrateTriangle(surface, corners);
            area += mag(S);
            wetArea += part.size;
            moment += part.moment;
        });

    return wetArea > ROOTVSMALL
        ? wetFace{min(wetArea / area, 1.0), moment / wetArea}
        : wetFace{0, centre};
}

scalar meshCutter::verticalFlux(
    const freeSurface& surface, const label facei, const integrand& f) const
{
    scalar flux = 0;
    forTriangles(
        *this,
        facei,
        [&](const std::array<point, 3>& corners, const vector& S)
        {
            if (mag(S.z()) > 1e-14 * mag(S))
            {
                flux += S.z() / mag(S)
                    * integrateTriangle(surface, corners, &f).ofF;
            }
        });
    return flux;
}

scalar meshCutter::wetFraction(
    const freeSurface& surface, const label celli, const boundBox& box) const
{
    const scalarMinMax eta = surface.range(box);
    if (box.min().z() >= eta.max())
    {
        return 0;
    }
    if (box.max().z() <= eta.min())
    {
        return 1;
    }

    const integrand head = [](const point&, const scalar above)
    { return above; };

    scalar volume = 0;
    for (const label facei : mesh_.cells()[celli])
    {
        const scalar outward = mesh_.faceOwner()[facei] == celli ? 1 : -1;
        volume += outward * verticalFlux(surface, facei, head);
    }
    return min(max(volume / mesh_.cellVolumes()[celli], 0.0), 1.0);
}

tmp<scalarField> meshCutter::wetFractions(const freeSurface& surface) const
{
    // Most cells are settled by their points, without a box: a cell is wet if
    // none is above the lowest water, and dry if none is below the highest
    boundBox all(boundBox::invertedBox);
    forAll(mesh_.points(), pointi)
    {
        include(all, vertex(pointi));
    }
    const scalarMinMax eta = surface.range(all);

    List<unsigned char> sides(mesh_.nPoints());
    const unsigned char aboveLowest = 1;
    const unsigned char belowHighest = 2;
    forAll(sides, pointi)
    {
        const scalar z = vertex(pointi).z();
        sides[pointi] = (z > eta.min() ? aboveLowest : 0)
            | (z < eta.max() ? belowHighest : 0);
    }

    tmp<scalarField> fractions(new scalarField(mesh_.nCells()));
    forAll(mesh_.cells(), celli)
    {
        unsigned side = 0;
        for (const label facei : mesh_.cells()[celli])
        {
            for (const label pointi : mesh_.faces()[facei])
            {
                side |= sides[pointi];
            }
        }
        fractions.ref()[celli] = side == belowHighest ? 1
            : side == aboveLowest                     ? 0
                                  : wetFraction(surface, celli);
    }
    return fractions;
}

scalar meshCutter::waterplaneArea(
    const scalar level, const label celli, const boundBox& box) const
{
    // A level on a face then counts half for each side
    const scalar step = 1e-3 * box.span().z();

    return mesh_.cellVolumes()[celli]
        * (wetFraction(flatSurface(level + step), celli, box)
           - wetFraction(flatSurface(level - step), celli, box))
        / (2 * step);
}

scalar meshCutter::equivalentLevel(
    const labelUList& cells, const scalarField& alpha) const
{
    List<boundBox> boxes(cells.size());
    boundBox all(boundBox::invertedBox);
    forAll(cells, i)
    {
        boxes[i] = cellBox(cells[i]);
        include(all, boxes[i]);
    }
    includeAllRanks(all);

    const scalar low = all.min().z();
    const scalar span = all.span().z();

    // The argument runs from 1 to 2, so that the tolerance is absolute
    const auto excess = [&](const scalar s)
    {
        const flatSurface surface(low + (s - 1) * span);
        scalar volume = 0;
        forAll(cells, i)
        {
            volume += mesh_.cellVolumes()[cells[i]]
                * (wetFraction(surface, cells[i], boxes[i]) - alpha[cells[i]]);
        }
        return returnReduce(volume, sumOp<scalar>());
    };

    if (excess(1) >= 0)
    {
        return low;
    }
    if (excess(2) <= 0)
    {
        return low + span;
    }
    return low + (babenko::rootBetween(excess, 1.0, 2.0, 4) - 1) * span;
}

} // namespace solitary
} // namespace Foam
