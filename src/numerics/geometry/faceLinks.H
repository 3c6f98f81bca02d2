// SPDX-License-Identifier: GPL-3.0-or-later

// A mesh's faces in one list, so that one loop serves inner faces and those of
// processor and cyclic patches.
//
// The links come first: faces with a cell on each side. Beyond a paired patch
// that cell is a ghost, numbered from nCells on. The outer faces follow. Empty
// patches are left out.

#ifndef solitary_faceLinks_H
#define solitary_faceLinks_H

#include "surfaceFields.H"
#include "symmTensorField.H"
#include "twinFaces.H"
#include "volFields.H"

namespace Foam
{
namespace solitary
{

//- Valid until the mesh changes. Every rank must make every call.
class faceLinks
{
    const fvMesh& mesh_;
    label nDirections_;
    label nLinks_ = 0;

    //- Where each patch's faces begin in the list
    labelList starts_;

    twinFaces twins_;

public:
    struct link
    {
        label meshFace;
        label own;

        //- -1 at an outer face
        label nei;

        //- [m^2]
        scalar area;

        //- Out of the owner
        vector normal;
    };

    //- From each cell's centre to the face's. Few loops need these, so they are
    //  not in the link. [m]
    struct arms
    {
        vector own;
        vector nei;
    };

    //- A cell's side of one of its faces
    struct leaningSide
    {
        label link;
        bool own;

        //- The line from the cell's centre to the face's, scaled to 1 along the
        //  link's normal, less that normal
        vector lean;
    };

    //- A cell whose centre is not square in front of all its faces
    struct obliqueCell
    {
        label cell;
        List<leaningSide> sides;
    };

private:
    List<link> faces_;
    DynamicList<arms> arms_;
    List<obliqueCell> oblique_;
    bool anyOblique_ = false;

    //- Of each cell and ghost, without those of empty patches
    labelField faceCounts_;

    scalarField cellVolumes_;
    symmTensorField cellSizes_;

    void measureCells();
    void findObliqueCells();

public:
    explicit faceLinks(const fvMesh& mesh);

    const fvMesh& mesh() const
    {
        return mesh_;
    }

    label size() const
    {
        return faces_.size();
    }

    label nLinks() const
    {
        return nLinks_;
    }

    //- With the ghosts
    label nCells() const
    {
        return mesh_.nCells() + nLinks_ - mesh_.nInternalFaces();
    }

    label start(const label patchi) const
    {
        return starts_[patchi];
    }

    const link& operator[](const label i) const
    {
        return faces_[i];
    }

    const arms& toFace(const label i) const
    {
        return arms_[i];
    }

    //- Of this rank, without the ghosts
    const List<obliqueCell>& obliqueCells() const
    {
        return oblique_;
    }

    //- On any rank
    bool anyOblique() const
    {
        return anyOblique_;
    }

    //- Of each cell and ghost [m^3]
    const scalarField& cellVolumes() const
    {
        return cellVolumes_;
    }

    //- Of each cell and ghost. That of a box has its sides on the diagonal. [m]
    const symmTensorField& cellSizes() const
    {
        return cellSizes_;
    }

    //- It has too few faces to pair them off, as has a prism or a tetrahedron
    bool isTriangular(const label celli) const
    {
        return faceCounts_[celli] < 2 * nDirections_;
    }

    //- 1 for each direction that is solved for, and 0 for an empty one
    vector solved() const
    {
        return (vector::one + vector(mesh_.solutionD())) / 2;
    }

    //- Of a quantity along the links' normals, add the ghosts' part to ours
    void addFromGhosts(scalarField& alongNormals) const;

    //- Give the ghosts the values of the cells that they stand for
    template<class Type>
    void fillGhosts(Field<Type>& values) const;

    template<class Type>
    Field<Type> withGhosts(const UList<Type>& cellValues) const
    {
        Field<Type> values(nCells());
        std::copy_n(cellValues.begin(), mesh_.nCells(), values.begin());
        fillGhosts(values);
        return values;
    }

    //- A field's values in the order of the list
    scalarField listed(const surfaceScalarField& field) const;

    //- The reverse
    void assign(surfaceScalarField& field, const scalarField& values) const;

    //- Give each face that has a ghost the value of that ghost's cell
    void updatePairedPatches(volScalarField& field) const;
};

template<class Type>
void faceLinks::fillGhosts(Field<Type>& values) const
{
    const label inner = mesh_.nInternalFaces();
    SubList<Type> ghosts(values, nLinks_ - inner, mesh_.nCells());
    forAll(ghosts, j)
    {
        ghosts[j] = values[faces_[inner + j].own];
    }
    twins_.swap(ghosts);
}

} // namespace solitary
} // namespace Foam

#endif
