// SPDX-License-Identifier: GPL-3.0-or-later

// What sets out towards the tank in a flume: steady waves, a record's wave or a
// sea. x is the distance from the mesh's origin along the wave, and a bed's
// levels are from still water.

#ifndef solitary_waveSource_H
#define solitary_waveSource_H

#include "keywords.H"
#include "tank/waves/waveTrain.H"

namespace Foam
{
namespace solitary
{

class waveSource
{
protected:
    dictionary dict_;
    babenko::Bed bed_;
    scalar g_;

    //- For the energy of a train, or a long wave if the period is 0 [s]
    scalar crossingTime(scalar from, scalar to, scalar period) const;

    void tell(
        const std::vector<std::string>& notes,
        const std::vector<std::string>& warnings) const;

public:
    waveSource(const dictionary& dict, babenko::Bed bed, scalar g);

    virtual ~waveSource() = default;

    const dictionary& dict() const
    {
        return dict_;
    }

    const babenko::Bed& bed() const
    {
        return bed_;
    }

    scalar g() const
    {
        return g_;
    }

    //- That which an error names, if there is no bedProfile
    virtual word keyword() const = 0;

    //- For a range that begins at this x
    virtual waveKind kind(scalar from) = 0;

    //- By then the wave has passed the range, or a train has settled [s]
    virtual scalar passingTime(const scalarMinMax& x) = 0;

    //- It cannot be carried into less depth [m]
    virtual scalar shallowest() const
    {
        return 0;
    }

    //- Throws babenko::RangeError
    virtual babenko::FlumeRequest request(const scalarMinMax& x) = 0;
};

//- The bed through some points, whose levels are as typed
babenko::Bed bedThrough(
    const keywords& keys,
    std::vector<babenko::BedPoint> points,
    scalar stillLevel);

//- They are on the bed's first, level part
std::unique_ptr<waveSource> steadySource(
    const dictionary& dict,
    const babenko::Bed& bed,
    const std::vector<placedWave>& waves);

//- Those that only recordedWave has
wordList recordKeywords();

//- gaugePosition may be left out if a place is given for it
std::unique_ptr<waveSource> recordSource(
    const dictionary& dict,
    const babenko::Bed& bed,
    scalar g,
    const vector& direction,
    const point* usualGauge);

} // namespace solitary
} // namespace Foam

#endif
