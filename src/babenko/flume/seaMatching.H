// SPDX-License-Identifier: GPL-3.0-or-later

// Finds the linear signal with which a flume gives what a SeaState asks for. A
// laboratory does the same for its paddle.

#ifndef babenko_seaMatching_H
#define babenko_seaMatching_H

#include "../IrregularSea.H"
#include "SecondOrderSea.H"

namespace babenko
{

struct MatchedSea
{
    SeaSignal signal;

    //- It is still at its place before the first, and a group is after the
    //  second. A sea's ramp ends at that.
    double begin;
    double end;

    std::vector<std::string> notes{};
    std::vector<std::string> warnings{};
};

//- The flume with a signal's sea as its incident wave. The signal is still
//  before the given time.
FlumeRequest drivenBy(
    const SeaSignal& signal, double begin, FlumeRequest flume, double to);

//- The signal has its place and its frequencies, and lacks the rest. These
//  throw RangeError.
MatchedSea matchSpectrum(
    const SeaState& state, const SeaSignal& signal, const FlumeRequest& flume);

MatchedSea matchFocus(
    const SeaState& state, const SeaSignal& signal, const FlumeRequest& flume);

} // namespace babenko

#endif
