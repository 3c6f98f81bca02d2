// SPDX-License-Identifier: GPL-3.0-or-later

// Whether a case's numerics and cells are known to harm its wave.
// docs/numerics.md has the measurements behind the limits. The warnings name
// the dictionary. Every rank must make every call.

#ifndef solitary_numericsChecks_H
#define solitary_numericsChecks_H

#include "fvMesh.H"
#include "tank/waves/waveTrain.H"

namespace Foam
{
namespace solitary
{

//- Warn once, with the remedy, of settings that cost the wave more than about
//  2% of its height in 30 depths.
void checkNumerics(
    const fvMesh& mesh, const waveTrain& train, const dictionary& dict);

//- Warn if those of the cells that the surface will cross are too large
void checkResolution(
    const fvMesh& mesh,
    const waveTrain& train,
    const dictionary& dict,
    const labelUList& cells);

} // namespace solitary
} // namespace Foam

#endif
