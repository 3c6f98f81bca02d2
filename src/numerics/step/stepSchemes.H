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
#include "tank/input/caseChange.H"

namespace Foam
{
namespace solitary
{

//- A term's scheme in a section of fvSchemes, or else the default, or nothing
std::string schemeOf(
    const dictionary& schemes, const word& section, const word& term);

//- The phase fraction's scheme is surfacePlanes, with no compression
bool movesByPlanes(const dictionary& schemes);

//- What makes the time scheme Euler, if it is another
caseChanges missingEuler(const dictionary& schemes);

//- That, and the entries above that fvSchemes lacks
caseChanges missingStepSchemes(const dictionary& schemes);

//- Stop if there are any
void checkStepSchemes(const fvMesh& mesh);

} // namespace solitary
} // namespace Foam

#endif
