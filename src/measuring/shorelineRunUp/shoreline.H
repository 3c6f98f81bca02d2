// SPDX-License-Identifier: GPL-3.0-or-later

// Finds how high the sea stands on a shore, along each of its transects.
//
// The level is that of a flat surface which would make the faces round the
// highest wet one as wet, in sum, as they are. So it is exact for still water
// on any mesh, and moves smoothly from face to face. Under a thinning tongue it
// is the level of the place where the water is as thick as the film.

#ifndef solitary_shoreline_H
#define solitary_shoreline_H

#include "shoreProbes.H"

namespace Foam
{
namespace solitary
{

//- Valid until the mesh's topology changes. Every rank must make every call.
class shoreline
{
public:
    struct reading
    {
        //- In the frame. The foot of the shore, if it is all dry. [m]
        scalar level;

        //- The water has reached the top, and may stand higher than the level
        bool atTop;
    };

private:
    tankFrame frame_;
    shoreFaces faces_;

    //- Each measurement refills them
    mutable shoreProbes probes_;

    std::vector<transect> transects_;

    //- The highest, or -1
    label wetTip(const transect& row) const;

    scalar levelOn(const transect& row, label tip) const;

public:
    //- Thinner water than the film does not count. For 0 it is 0.5% of the
    //  depth, or what the cells can show: from half a cell on level ground to
    //  one and a half on a wall. [m]
    shoreline(
        const fvMesh& mesh,
        const tankFrame& frame,
        const labelUList& patches,
        scalar film);

    bool empty() const
    {
        return !probes_.reachesFilm();
    }

    //- The films of the faces that stand out of still water [m]
    scalarMinMax films() const;

    //- For a place in the mesh's coordinates
    transect nearest(const point& place) const
    {
        return faces_.nearest(frame_.localPoint(place));
    }

    //- Take in the water, and give the highest level of the whole shore
    reading measure(const scalarField& phaseFraction) const;

    scalar level(const scalarField& phaseFraction) const
    {
        return measure(phaseFraction).level;
    }

    //- At the last measurement
    reading on(const transect& row) const;

    //- This rank's wet faces, in the mesh, at the last measurement
    labelList wetFaces() const;
};

} // namespace solitary
} // namespace Foam

#endif
