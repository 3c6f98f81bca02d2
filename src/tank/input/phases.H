// SPDX-License-Identifier: GPL-3.0-or-later

// The two fluids of constant/transportProperties.

#ifndef solitary_phases_H
#define solitary_phases_H

#include "namedWave.H"

namespace Foam
{
namespace solitary
{

//- Stop if the solver's phase fraction is not that of the heavier fluid. A case
//  that does not list two phases and their densities passes.
void checkPhaseOrder(const fvMesh& mesh, const dictionary& dict);

} // namespace solitary
} // namespace Foam

#endif
