// SPDX-License-Identifier: GPL-3.0-or-later

// The entries of fvSchemes that hand terms of the pressure equation to the
// option sharpSurface. While no such option is active, the schemes of that name
// are Euler and linear.
//
//     ddt(U)                 no ddtCorr: the option carries the flux over
//     interpolate(1/A)       from the mass that each face moves
//     flux(HbyA)             the flux before pressure and gravity act
//     snGrad of rho, p_rgh   uncorrected: the option makes the correction

#ifndef solitary_stepSchemes_H
#define solitary_stepSchemes_H

#include "fvMesh.H"

namespace Foam
{
namespace solitary
{

bool endsWith(const ITstream& scheme, const word& name);

//- Lines for the end of fvSchemes that give it the entries which it lacks
std::string missingStepSchemes(const fvMesh& mesh);

//- Stop with those lines, if there are any
void checkStepSchemes(const fvMesh& mesh);

} // namespace solitary
} // namespace Foam

#endif
