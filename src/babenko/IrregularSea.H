// SPDX-License-Identifier: GPL-3.0-or-later

// A long-crested sea from a spectrum, or one focused group, for a Flume to
// carry. docs/methods.md has the method.
//
//     const babenko::SeaState state{babenko::Spectrum::jonswap(0.12, 1.6)};
//     const babenko::IrregularSea sea(state, babenko::Bed(0.5), 9.81, 0);
//     babenko::Flume flume(sea.request(10));
//
// A short flume is run a few times, and the linear signal is corrected until
// the full wave has the spectrum, or the crest, that was asked for.

#ifndef babenko_IrregularSea_H
#define babenko_IrregularSea_H

#include "FlumeRequest.H"
#include "Spectrum.H"

#include <cstdint>
#include <string>

namespace babenko
{

struct MatchedSea;

//- In seconds and metres, as its messages are
struct SeaState
{
    //- On the bed's first, level part
    Spectrum spectrum;

    //- Of the phases. The amplitudes are not random.
    std::uint64_t seed = 1;

    //- The sea has its spectrum over this time. With 0 it is 8,192 peak
    //  periods.
    double repeatTime = 0;

    //- From time 0, at the sea's origin. With 0 it has always been there.
    double rampTime = 0;

    //- With a crest above 0 it is one group, whose amplitudes are in proportion
    //  to the spectrum. It then has no use for the seed or the repeat time.
    struct Focus
    {
        double x = 0;
        double time = 0;
        double crest = 0;
    } focus{};
};

class IrregularSea
{
    FlumeRequest request_;
    std::shared_ptr<const MatchedSea> matched_;
    double shallowest_ = 0;

public:
    //- It is wanted from an x. Throws RangeError, also if the water cannot
    //  carry such a sea.
    IrregularSea(const SeaState& state, const Bed& bed, double g, double from);

    //- Where it has its spectrum: where it is first wanted, or the first point
    //  of an uneven bed if that is before it
    double origin() const;

    //- By then a group has left the origin, or a sea's ramp has
    double endTime() const;

    //- In less depth it would break too heavily for the flume's model
    double shallowest() const
    {
        return shallowest_;
    }

    //- For a flume that goes as far as this x. Throws RangeError.
    FlumeRequest request(double to) const;

    //- What it has, and what is wrong with it, in sentences
    const std::vector<std::string>& notes() const;
    const std::vector<std::string>& warnings() const;
};

} // namespace babenko

#endif
