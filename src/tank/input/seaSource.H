// SPDX-License-Identifier: GPL-3.0-or-later

// waveModel irregularSea: a long-crested sea, or one focused group.
// docs/seas.md has the details.
//
//     inlet
//     {
//         waveModel           irregularSea;
//         significantHeight   0.12;
//         peakPeriod          1.6;
//     }
//
//     keyword             meaning                           default
//     spectrum            JONSWAP, PiersonMoskowitz, TMA    JONSWAP
//                         or a file's name
//     significantHeight   Hm0 [m]                           a file's own
//     peakPeriod          [s]                               a file's own
//     peakEnhancement     gamma                             3.3
//     seed                of the phases                     1
//     repeatTime          [s]                               8192 peak periods
//     rampTime            [s]                               2 peak periods
//     focusPosition       of a group's crest [m]            these three replace
//     focusTime           [s]                               significantHeight
//     focusCrest          above still water [m]             and seed

#ifndef solitary_seaSource_H
#define solitary_seaSource_H

#include "waveSource.H"

namespace Foam
{
namespace solitary
{

//- Those that only irregularSea has
wordList seaKeywords();

//- That which gives its size
word seaSizeKeyword(const keywords& keys);

//- Without making the sea [s]
scalar seaPeakPeriod(const keywords& keys);

//- It is wanted from the given x
std::unique_ptr<waveSource> seaSource(
    const dictionary& dict,
    const babenko::Bed& bed,
    scalar g,
    const vector& direction,
    scalar from);

} // namespace solitary
} // namespace Foam

#endif
