// SPDX-License-Identifier: GPL-3.0-or-later

// A wave that a babenko::Flume brings to the tank. x is the distance from the
// mesh's origin along the wave, and times are the simulation's.

#ifndef solitary_changingWave_H
#define solitary_changingWave_H

#include "babenko/Flume.H"
#include "waveShape.H"

#include <deque>

namespace Foam
{
namespace solitary
{

struct waveKind
{
    //- Of a train, or of a spectrum's peak; 0 for other waves [s]
    scalar period;

    //- Of a sea where it sets out; 0 for other waves [m]
    scalar significantHeight = 0;
};

class changingWave
{
public:
    //- What passed one place
    struct station
    {
        scalar crest = 0;
        scalar trough = 0;
        scalar slope = 0;

        //- Of the highest crest [s]
        scalar crestTime = 0;

        //- The furthest that the water has gone from its start [m]
        scalar excursion = 0;
    };

private:
    mutable babenko::Flume flume_;

    waveKind kind_;

    //- It breaks soon after this, and the water is then taken to be still [s]
    scalar lasts_ = GREAT;

    //- Even, over the range that is asked for
    scalarMinMax surveyed_;
    std::vector<station> stations_;

    //- The last few that were asked for. An inlet and a zone share them.
    mutable std::deque<std::pair<scalar, std::shared_ptr<babenko::FlumeState>>>
        states_;

    //- When the log last had what breaking has taken, and if it warned
    mutable scalar told_ = GREAT;
    mutable bool warned_ = false;

    void tellOfBreaking(scalar time) const;

public:
    //- Follows the wave until a time, in a range of x, and so throws
    //  babenko::BreakingError if it breaks by then
    changingWave(
        babenko::FlumeRequest request,
        const waveKind& kind,
        const scalarMinMax& surveyed,
        scalar until);

    const babenko::FlumeRequest& request() const
    {
        return flume_.request();
    }

    const waveKind& kind() const
    {
        return kind_;
    }

    void endAt(const scalar time)
    {
        lasts_ = time;
    }

    scalar lasts() const
    {
        return lasts_;
    }

    //- The shape's x begins at the given one. Stops the run if the wave breaks.
    std::shared_ptr<const waveShape> shapeAt(scalar time, scalar origin) const;

    //- The greatest figures in a range of x
    station over(const scalarMinMax& x) const;

    waveScales scales(const scalarMinMax& x) const;
};

} // namespace solitary
} // namespace Foam

#endif
