// SPDX-License-Identifier: GPL-3.0-or-later

// What a case's air and turbulence model will cost its waves. Both are the
// user's choice of physics, so neither is changed unasked.

#ifndef solitary_physicsNotes_H
#define solitary_physicsNotes_H

#include "advice/numericsRecipe.H"

namespace Foam
{
namespace solitary
{

//- What makes the air too light to drag on a wave. Stops if the case cannot
//  have such air.
caseChanges lightAir(const Time& runTime, const caseNumerics& found);

//- Each is a paragraph, or nothing if there is no cost
std::string noteOnAir(const Time& runTime, const caseNumerics& found);
std::string noteOnTurbulence(const Time& runTime, const caseNumerics& found);

} // namespace solitary
} // namespace Foam

#endif
