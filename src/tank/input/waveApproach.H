// SPDX-License-Identifier: GPL-3.0-or-later

// How a wave that changes comes to the tank. It sets up the flumes that bring
// it, and keeps them for others that ask.
//
// x is the distance from the mesh's origin along the wave.

#ifndef solitary_waveApproach_H
#define solitary_waveApproach_H

#include "polyMesh.H"
#include "waveSource.H"

namespace Foam
{
namespace solitary
{

class waveApproach
{
    std::unique_ptr<waveSource> source_;

    //- With the ends of its range and the time to which it was followed
    std::vector<std::pair<vector, std::shared_ptr<changingWave>>> flumes_;

    [[noreturn]] void fail(const std::string& remedy) const;

    //- Stop unless the bed is wet up to the end of a range
    void checkWet(const scalarMinMax& x) const;

    //- Throws babenko::BreakingError
    std::shared_ptr<changingWave> flume(const scalarMinMax& x, scalar until);

public:
    explicit waveApproach(std::unique_ptr<waveSource> source);

    //- Inlets, zones and functions that name one wave share its flumes. The
    //  first that asks makes the source.
    static std::shared_ptr<waveApproach> shared(
        const dictionary& dict,
        scalar stillLevel,
        const vector& direction,
        const point& place,
        const std::function<std::unique_ptr<waveSource>()>& source);

    //- For the inlets and zones in a range of x. Stops if the wave breaks
    //  before it has passed them.
    std::shared_ptr<const changingWave> into(const scalarMinMax& x);

    //- For a range, in a span of time. A single wave that breaks in that time
    //  ends then. Otherwise the range is cut short of where the wave breaks.
    std::shared_ptr<const changingWave> along(
        const scalarMinMax& x, const scalarMinMax& times);
};

//- Along a direction. Every rank must call this. [m]
scalarMinMax meshExtent(const polyMesh& mesh, const vector& direction);

} // namespace solitary
} // namespace Foam

#endif
