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
#include "syncTools.H"

namespace Foam
{
namespace solitary
{

//- Valid until the mesh changes. Every rank must make every call.
class faceLinks
{
    const fvMesh& mesh_;
    label nLinks_ = 0;

    //- Where each patch's faces begin in the list
    labelList starts_;

    //- Some rank has ghosts
    bool paired_ = false;

public:
    struct side
    {
        label cell;

        //- From the cell's centre to the face's [m]
        vector toFace;
    };

    struct link
    {
        label meshFace;

        //- [m^2]
        scalar area;

        //- Out of the owner
        vector normal;

        side own;

        //- Its cell is -1 at an outer face
        side nei;
    };

private:
    List<link> faces_;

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
};

template<class Type>
void faceLinks::fillGhosts(Field<Type>& values) const
{
    if (!paired_)
    {
        return;
    }

    const label inner = mesh_.nInternalFaces();
    List<Type> beyond(mesh_.nFaces() - inner);
    for (label i = inner; i < nLinks_; ++i)
    {
        beyond[faces_[i].meshFace - inner] = values[faces_[i].own.cell];
    }

    syncTools::swapBoundaryFaceList(mesh_, beyond);

    for (label i = inner; i < nLinks_; ++i)
    {
        values[faces_[i].nei.cell] = beyond[faces_[i].meshFace - inner];
    }
}

} // namespace solitary
} // namespace Foam

#endif
