// SPDX-License-Identifier: GPL-3.0-or-later

// How much of a cell or face lies under a plane, as the plane rises along its
// normal.
//
// Faces are fans of triangles, as in meshCutter, so the two agree on any cell.
// A triangle's part is known in closed form from the heights of its corners,
// which makes this fast enough for every time step.

#ifndef solitary_planeCut_H
#define solitary_planeCut_H

#include "polyMesh.H"

#include <array>
#include <vector>

namespace Foam
{
namespace solitary
{

//- One object serves many cuts in turn, until the mesh changes. Heights are
//  from the origin given.
class planeCut
{
    struct triangle
    {
        scalar weight;

        //- In rising order
        std::array<scalar, 3> heights;
    };

    const polyMesh& mesh_;
    const pointField& points_;
    const faceList& faces_;
    const vectorField& faceCentres_;
    const vectorField& faceAreas_;

    std::vector<triangle> triangles_;
    scalar low_ = 0;
    scalar high_ = 0;

    void clear();

    void addTriangle(scalar weight, scalar a, scalar b, scalar c);

    //- A triangle's weight is its area vector times perArea
    void addFace(
        label facei,
        const point& origin,
        const vector& normal,
        const vector& perArea);

public:
    //- The weighted means of 1, of the depth and of half its square, where
    //  the triangles are under the plane
    struct moments
    {
        scalar zeroth;
        scalar first;
        scalar second;
    };

    explicit planeCut(const polyMesh& mesh)
        : mesh_(mesh),
          points_(mesh.points()),
          faces_(mesh.faces()),
          faceCentres_(mesh.faceCentres()),
          faceAreas_(mesh.faceAreas())
    {
    }

    //- The origin is the cell's centre. The first moment is then the wet
    //  fraction.
    void setCell(label celli, const vector& normal);

    //- The zeroth moment is then the wet fraction, and the first the mean depth
    void setFace(label facei, const point& origin, const vector& normal);

    moments under(scalar height) const;

    //- Of the plane that leaves a fraction of the cell under it [m]
    scalar heightFor(scalar fraction) const;
    scalar heightFor(scalar fraction, scalar guess) const;

    //- A face's wet fraction, as a mean while the plane goes from one height to
    //  another
    scalar meanFraction(scalar from, scalar to) const;
};

} // namespace solitary
} // namespace Foam

#endif
