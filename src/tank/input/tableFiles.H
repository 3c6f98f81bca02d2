// SPDX-License-Identifier: GPL-3.0-or-later

// The tables that a wave's keywords name: a record, a stroke, a bed and a
// spectrum.

#ifndef solitary_tableFiles_H
#define solitary_tableFiles_H

#include "babenko/Bed.H"
#include "babenko/RecordedWave.H"
#include "babenko/Spectrum.H"
#include "keywords.H"

namespace Foam
{
namespace solitary
{

//- A word, a number or a text in quotes; empty if the keyword is missing
std::string typedText(const keywords& keys, const word& keyword);

//- The keyword is the name of a file that exists
bool namesFile(const keywords& keys, const word& keyword);

//- From the file that a keyword names, and the keywords column, unit and
//  timeShift. It is in metres, at the simulation's times.
babenko::Record readSeries(
    const keywords& keys, const word& keyword, scalar depth, scalar g);

//- The keyword bedProfile, as a list or as a file's name. z is the level.
std::vector<babenko::BedPoint> readProfile(const keywords& keys);

//- From the file that the keyword spectrum names
babenko::Spectrum readSpectrum(const keywords& keys);

} // namespace solitary
} // namespace Foam

#endif
