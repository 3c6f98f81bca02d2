// SPDX-License-Identifier: GPL-3.0-or-later

// The wave's numbers, for people or as JSON.

#ifndef babenkoWave_summary_H
#define babenkoWave_summary_H

#include "babenko/PeriodicWave.H"
#include "babenko/Wave.H"
#include "options.H"

#include <ostream>

namespace babenkoWave
{

//- Solves again in quad precision if the options ask for more than 13 digits
void writeSummary(
    std::ostream& os, const Options& options, const babenko::Wave& wave);

void writeSummary(
    std::ostream& os,
    const Options& options,
    const babenko::PeriodicWave& wave);

bool isUnstable(const babenko::SteadyWave& wave);

//- The line that ends the readable summary of an unstable wave
std::string instabilityWarning();

} // namespace babenkoWave

#endif
