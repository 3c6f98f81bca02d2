// SPDX-License-Identifier: GPL-3.0-or-later

#include "shoreFaces.H"
#include "emptyPolyPatch.H"
#include "globalIndex.H"
#include "tank/sumOverRanks.H"

#include <algorithm>
#include <numeric>
#include <set>
#include <tuple>

namespace Foam
{
namespace solitary
{
namespace
{

const vector upward(0, 0, 1);

//- From still water to the face [m]
scalar verticalGap(const shoreFace& face)
{
    return max(max(face.box.min().z(), -face.box.max().z()), 0.0);
}

//- The indices of the faces, in the order of a key
template<class Key>
std::vector<label> sortedBy(const std::vector<shoreFace>& faces, const Key& key)
{
    std::vector<label> order(faces.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(
        order.begin(),
        order.end(),
        [&](const label a, const label b)
        { return key(faces[a]) < key(faces[b]); });
    return order;
}

//- Replace a member by its mean over each face and its neighbours
template<class Type>
void smooth(std::vector<shoreFace>& faces, Type shoreFace::*member)
{
    std::vector<Type> means;
    means.reserve(faces.size());
    for (const shoreFace& face : faces)
    {
        scalar area = face.area;
        Type sum = area * (face.*member);
        for (const label i : face.neighbours)
        {
            area += faces[i].area;
            sum += faces[i].area * (faces[i].*member);
        }
        means.push_back(sum / area);
    }
    for (std::size_t i = 0; i < faces.size(); ++i)
    {
        faces[i].*member = means[i];
    }
}

} // namespace

shoreFaces::shoreFaces(const meshCutter& cutter, const labelUList& patches)
{
    const polyMesh& mesh = cutter.mesh();
    const tankFrame& frame = cutter.frame();

    DynamicList<label> own;
    for (const label patchi : patches)
    {
        const polyPatch& patch = patchesOf(mesh)[patchi];
        for (label i = 0; i < patch.size() && !isA<emptyPolyPatch>(patch)
             && !patch.coupled();
             ++i)
        {
            own.append(patch.start() + i);
        }
    }
    own_.transfer(own);

    const globalIndex numbering(own_.size());
    offset_ = numbering.toGlobal(0);

    constexpr label each = 5;
    vectorField all(each * returnReduce(own_.size(), sumOp<label>()), Zero);
    forAll(own_, i)
    {
        const label facei = own_[i];
        const boundBox box = cutter.faceBox(facei);
        vector* to = &all[each * (offset_ + i)];
        to[0] = frame.localPoint(mesh.faceCentres()[facei]);
        to[1] = box.min();
        to[2] = box.max();
        to[3] = frame.localVector(-mesh.faceAreas()[facei]);
        to[4] = frame.localPoint(mesh.cellCentres()[mesh.faceOwner()[facei]]);
    }
    sumOverRanks(all);

    for (label i = 0; i < all.size(); i += each)
    {
        const scalar area = mag(all[i + 3]) + ROOTVSMALL;
        const boundBox box(all[i + 1], all[i + 2]);
        faces_.push_back({all[i], box, area, all[i + 3] / area, Zero, 0, {}});
        top_ = max(top_, box.max().z());
    }

    findNeighbours();
    smoothNormals();
    for (std::size_t i = 0; i < faces_.size(); ++i)
    {
        shoreFace& face = faces_[i];
        const vector toCell = all[each * label(i) + 4] - face.centre;
        face.thickness = 2 * mag(face.normal & toCell);
    }
    smooth(faces_, &shoreFace::thickness);
    findLandward();
}

void shoreFaces::findNeighbours()
{
    // Sweep along the direction in which the shore is longest
    boundBox centres(boundBox::invertedBox);
    for (const shoreFace& face : faces_)
    {
        include(centres, face.centre);
    }
    const vector span = centres.max() - centres.min();
    const direction axis =
        span.x() == cmptMax(span) ? 0 : (span.y() == cmptMax(span) ? 1 : 2);
    const std::vector<label> order = sortedBy(
        faces_, [&](const shoreFace& face) { return face.box.min()[axis]; });

    for (auto i = order.begin(); i != order.end(); ++i)
    {
        shoreFace& a = faces_[*i];
        const scalar slack = 1e-6 * a.box.mag();
        for (auto j = i + 1; j != order.end()
             && faces_[*j].box.min()[axis] <= a.box.max()[axis] + slack;
             ++j)
        {
            shoreFace& b = faces_[*j];
            if (cmptMax(b.box.min() - a.box.max()) <= slack
                && cmptMax(a.box.min() - b.box.max()) <= slack
                && (a.normal & b.normal) > -0.5)
            {
                a.neighbours.push_back(*j);
                b.neighbours.push_back(*i);
            }
        }
    }
}

void shoreFaces::smoothNormals()
{
    smooth(faces_, &shoreFace::normal);
    for (shoreFace& face : faces_)
    {
        face.normal /= mag(face.normal) + ROOTVSMALL;
        face.landward = -horizontal(face.normal, upward);
    }
}

void shoreFaces::findLandward()
{
    for (label sweep = 0; sweep < 4; ++sweep)
    {
        smooth(faces_, &shoreFace::landward);
    }

    std::vector<label> sloping;
    for (std::size_t i = 0; i < faces_.size(); ++i)
    {
        vector& landward = faces_[i].landward;
        landward = mag(landward) > 1e-4 ? landward / mag(landward) : Zero;
        if (mag(landward) > 0)
        {
            sloping.push_back(label(i));
        }
    }

    // Level ground takes the direction of the nearest slope
    for (std::size_t next = 0; next < sloping.size(); ++next)
    {
        const shoreFace& face = faces_[sloping[next]];
        for (const label i : face.neighbours)
        {
            if (mag(faces_[i].landward) == 0)
            {
                faces_[i].landward = face.landward;
                sloping.push_back(i);
            }
        }
    }
}

void shoreFaces::walk(
    const label from, const scalar side, std::vector<label>& found) const
{
    const shoreFace& start = faces_[from];
    const vector landward =
        mag(start.landward) > 0 ? start.landward : vector(1, 0, 0);
    const vector along = upward ^ landward;

    // Each face, and how far up the slope the way to it has been, or down
    std::vector<std::pair<label, scalar>> way{{from, side * start.centre.z()}};
    std::set<label> seen{from};
    for (std::size_t next = 0; next < way.size(); ++next)
    {
        const auto last = way[next];
        for (const label i : faces_[last.first].neighbours)
        {
            const shoreFace& face = faces_[i];
            const vector offset = centreOf(face.box) - start.centre;
            const scalar rise = side * face.centre.z();

            if (mag(offset & along)
                    <= 0.501 * (face.box.span() & cmptMag(along))
                && side * (offset & (landward + upward)) > -face.thickness
                && rise > last.second - face.thickness
                && (face.normal & landward) < 0.3 && seen.insert(i).second)
            {
                way.emplace_back(i, max(rise, last.second));
            }
        }
    }
    found.insert(found.end(), seen.begin(), seen.end());
}

transect shoreFaces::through(const label facei) const
{
    std::vector<label> row;
    walk(facei, 1, row);
    walk(facei, -1, row);
    std::sort(row.begin(), row.end());
    row.erase(std::unique(row.begin(), row.end()), row.end());

    // Of a level crown, the seaward edge
    const auto height = [&](const label i)
    {
        return faces_[i].centre.z()
            - 1e-6 * (faces_[i].centre & faces_[facei].landward);
    };
    const label top = *std::max_element(
        row.begin(),
        row.end(),
        [&](const label a, const label b) { return height(a) < height(b); });

    const shoreFace& last = faces_[top];
    const scalar limit = last.box.max().z() + 0.1 * last.thickness;
    const bool isSummit = std::none_of(
        last.neighbours.begin(),
        last.neighbours.end(),
        [&](const label i) { return faces_[i].centre.z() > limit; });

    return {row, top, isSummit && (last.box.max().z() > 0 || limit > top_)};
}

std::vector<transect> shoreFaces::transects() const
{
    // From the still shoreline outwards, in an order that ranks do not change
    const std::vector<label> order = sortedBy(
        faces_,
        [](const shoreFace& face)
        {
            const point& p = face.centre;
            return std::make_tuple(verticalGap(face), p.x(), p.y(), p.z());
        });

    std::vector<transect> found;
    std::vector<bool> taken(faces_.size(), false);
    for (const label facei : order)
    {
        if (!taken[facei])
        {
            found.push_back(through(facei));
            for (const label i : found.back().faces)
            {
                taken[i] = true;
            }
        }
    }
    return found;
}

transect shoreFaces::nearest(const point& place) const
{
    scalar least = GREAT;
    for (const shoreFace& face : faces_)
    {
        least = min(least, verticalGap(face));
    }

    // A step into the fluid tells the two sides of a thin wall apart
    const auto remoteness = [&](const shoreFace& face)
    {
        const point p = face.centre + 0.01 * face.thickness * face.normal;
        return std::make_tuple(
            verticalGap(face) > least + 0.5 * face.thickness,
            mag(horizontal(p - place, upward)),
            p.x(),
            p.y(),
            p.z());
    };
    return through(sortedBy(faces_, remoteness).front());
}

} // namespace solitary
} // namespace Foam
