// SPDX-License-Identifier: GPL-3.0-or-later

// The CSV tables that babenkoWave writes, at full precision.

#ifndef babenkoWave_tables_H
#define babenkoWave_tables_H

#include "babenko/Wave.H"

#include <iosfwd>

namespace babenkoWave
{

//- The fields at each point of a file, a row at a time. The points stay where
//  they are, while a current carries the wave along.
void writePoints(
    std::ostream& os,
    std::istream& points,
    const babenko::SteadyWave& wave,
    double current);

//- The surface, out to the troughs, or to where it is a millionth of the height
void writeProfile(std::ostream& os, const babenko::SteadyWave& wave);

//- The stroke of a piston, from the wave's arrival until it has passed
void writePaddle(std::ostream& os, const babenko::Wave& wave);

} // namespace babenkoWave

#endif
