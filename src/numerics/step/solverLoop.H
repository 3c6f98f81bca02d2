// SPDX-License-Identifier: GPL-3.0-or-later

// Keeps the solver's own loop from changing the step.
//
// Its predictor would spoil U with the last step's pressure. An outer corrector
// would move the water with the new flux, which makes the step implicit and
// damps the wave. And what another option does to U would be lost, since the
// flux is the state. So the fields are kept here, to be put back or compared.

#ifndef solitary_solverLoop_H
#define solitary_solverLoop_H

#include "numerics/geometry/faceLinks.H"
#include "volFields.H"

#include <memory>

namespace Foam
{
namespace solitary
{

class solverLoop
{
    std::unique_ptr<volVectorField> unpredicted_;

    //- The absolute flux that moved the water, in the order of the links
    scalarField flux_;

    //- U as the last step left it. The mesh holds it, so it is mapped as U is.
    std::unique_ptr<volVectorField> uncorrected_;

public:
    //- When the water has moved, and before the predictor
    void begin(
        const faceLinks& links,
        const volVectorField& U,
        const surfaceScalarField& phi);

    void undoPredictor(volVectorField& U) const
    {
        U == *unpredicted_;
    }

    //- So that the next outer corrector takes the same step again
    void rewind(
        const faceLinks& links,
        volScalarField& alpha,
        volVectorField& U,
        surfaceScalarField& phi) const;

    //- When the step has found U, and before other options correct it
    void end(const volVectorField& U);

    //- What they did to it in the last step [m/s]
    vectorField correction(const volVectorField& U) const;
};

} // namespace solitary
} // namespace Foam

#endif
