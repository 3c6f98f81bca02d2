// SPDX-License-Identifier: GPL-3.0-or-later

// Whether a case is one of water under air, in time, which our numerics serve.

#ifndef solitary_suitability_H
#define solitary_suitability_H

#include "Time.H"

namespace Foam
{
namespace solitary
{

//- Stop, and say why, if it is not. Returns the water's phase fraction.
word checkSuitability(
    const Time& runTime, const dictionary& schemes, const dictionary& solution);

//- Stop, before any file has been changed
void decline(const std::string& why);

} // namespace solitary
} // namespace Foam

#endif
