// SPDX-License-Identifier: GPL-3.0-or-later

// Brings a change in the phase fraction to the surface.
//
// Blending two surfaces leaves a mixture between them, which nothing would
// sharpen again. So the air that a blend has put into water rises, and the
// water that it has put into air falls. Water is conserved, and a surface that
// the blend did not change is not touched.

#ifndef solitary_interfaceSharpening_H
#define solitary_interfaceSharpening_H

#include "Map.H"
#include "numerics/geometry/twinFaces.H"

namespace Foam
{
namespace solitary
{

//- Valid until the mesh changes. Every rank must make every call.
class interfaceSharpening
{
    //- A face with one cell above it and one below
    struct floor
    {
        label upper;
        label lower;

        //- Its parts in the upper cell's floors and in the lower's ceilings
        scalar upperShare;
        scalar lowerShare;
    };

    labelList cells_;

    //- The cells given are numbered from 0. After them comes a ghost for each
    //  of these faces, which stands for the cell beyond it.
    twinFaces twins_;

    //- The number of the cell on this side of each, or -1
    labelList beside_;

    //- Some rank has a floor with a ghost
    bool shared_ = false;

    DynamicList<floor> floors_;

    //- Of the cells and ghosts: the volume, the water in it, and how much of
    //  that is new [m^3]
    scalarField volume_;
    scalarField water_;
    scalarField added_;

    void fillGhosts(scalarField& values) const;
    void findFloors(
        const fvMesh& mesh, const Map<label>& numbers, const vector& up);

    //- The water that falls through a floor in one sweep [m^3]
    scalar falling(const floor& f) const;

public:
    //- Nothing leaves the cells given
    interfaceSharpening(
        const fvMesh& mesh, const labelList& cells, const vector& up);

    //- change is for the cells given, in their order, and is made sharp
    void sharpen(const scalarField& alpha, scalarField& change);
};

} // namespace solitary
} // namespace Foam

#endif
