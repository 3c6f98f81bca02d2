// SPDX-License-Identifier: GPL-3.0-or-later

// The faces of a mesh's processor and cyclic patches, each of which has a twin.
//
// syncTools swaps a list of all the boundary's faces, which in 2D are twice as
// many as the cells, and first tells every rank the size of every message.
// Where all twins are on plain processor patches, neither is needed.

#ifndef solitary_twinFaces_H
#define solitary_twinFaces_H

#include "fvMesh.H"
#include "processorFvPatch.H"
#include "syncTools.H"
#include "tank/geometry/pairedPatch.H"

namespace Foam
{
namespace solitary
{

//- Valid until the mesh's faces change. Every rank must make every call.
class twinFaces
{
    const fvMesh& mesh_;
    DynamicList<label> faces_;

    //- On some rank
    bool cyclic_ = false;

    template<class Type>
    void swapAnyKind(UList<Type>& values) const
    {
        const label inner = mesh_.nInternalFaces();
        List<Type> all(mesh_.nFaces() - inner, pTraits<Type>::zero);
        forAll(faces_, j)
        {
            all[faces_[j] - inner] = values[j];
        }
        syncTools::swapBoundaryFaceList(mesh_, all);
        forAll(faces_, j)
        {
            values[j] = all[faces_[j] - inner];
        }
    }

    template<class Type, class Function>
    void forProcessors(UList<Type>& values, const Function& visit) const
    {
        label start = 0;
        for (const fvPatch& patch : mesh_.boundary())
        {
            if (isType<processorFvPatch>(patch) && patch.size() > 0)
            {
                SubList<Type> part(values, patch.size(), start);
                visit(refCast<const processorFvPatch>(patch), part);
                start += patch.size();
            }
        }
    }

public:
    explicit twinFaces(const fvMesh& mesh)
        : mesh_(mesh)
    {
        for (const fvPatch& patch : mesh.boundary())
        {
            if (isPaired(patch) && patch.size() > 0)
            {
                cyclic_ = cyclic_ || !isType<processorFvPatch>(patch);
                forAll(patch, j)
                {
                    faces_.append(patch.start() + j);
                }
            }
        }
        reduce(cyclic_, orOp<bool>());
    }

    //- By the mesh's numbering, in the order of the patches
    const labelUList& faces() const
    {
        return faces_;
    }

    //- Give each face its twin's value
    template<class Type>
    void swap(UList<Type>& values) const
    {
        if (cyclic_)
        {
            swapAnyKind(values);
        }
        else if (Pstream::parRun())
        {
            static constexpr auto how = Pstream::commsTypes::nonBlocking;
            const label first = Pstream::nRequests();
            forProcessors(
                values,
                [](const processorFvPatch& patch, const UList<Type>& part)
                { patch.send(how, part); });
            Pstream::waitRequests(first);
            forProcessors(
                values,
                [](const processorFvPatch& patch, UList<Type>& part)
                { patch.receive(how, part); });
        }
    }
};

} // namespace solitary
} // namespace Foam

#endif
