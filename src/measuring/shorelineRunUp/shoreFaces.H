// SPDX-License-Identifier: GPL-3.0-or-later

// The faces of a shore, and the transects that run up it.
//
// Snapping leaves steps in a slope, so a face's normal and the thickness of its
// cell are means over the faces round it. A transect is the row of faces that
// an upright plane cuts, from the sea to the first crest of the land.

#ifndef solitary_shoreFaces_H
#define solitary_shoreFaces_H

#include "tank/geometry/meshCutter.H"

#include <vector>

namespace Foam
{
namespace solitary
{

//- In the tank's frame
struct shoreFace
{
    point centre;
    boundBox box;
    scalar area;

    //- Unit vectors: into the fluid, and horizontally up the slope
    vector normal;
    vector landward;

    //- Of its cell, along the normal [m]
    scalar thickness;

    //- Those that touch it, but not the back of a thin wall
    std::vector<label> neighbours;
};

struct transect
{
    std::vector<label> faces;

    //- The highest of them
    label top;

    //- That is above still water, or the top of the whole shore, and no face
    //  beside it is higher
    bool endsAtSummit;
};

//- Every rank must make one, and has the faces of all
class shoreFaces
{
    std::vector<shoreFace> faces_;

    //- This rank's, in the mesh, and where they begin among all
    labelList own_;
    label offset_;

    //- Of the whole shore [m]
    scalar top_ = -GREAT;

    void findNeighbours();
    void smoothNormals();
    void findLandward();

    //- Add the faces of a transect on one side of a face: 1 is landward
    void walk(label from, scalar side, std::vector<label>& found) const;

    transect through(label facei) const;

public:
    shoreFaces(const meshCutter& cutter, const labelUList& patches);

    const std::vector<shoreFace>& all() const
    {
        return faces_;
    }

    const labelList& own() const
    {
        return own_;
    }

    label offset() const
    {
        return offset_;
    }

    //- Enough to take in every face
    std::vector<transect> transects() const;

    //- Through the still shoreline, where that is nearest to a place
    transect nearest(const point& place) const;
};

} // namespace solitary
} // namespace Foam

#endif
