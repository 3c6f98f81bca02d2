// SPDX-License-Identifier: GPL-3.0-or-later

// The time step of sharpSurface. Its methods are the stages of
// docs/timeStep.md, in order, and timeStep.C has each under its equation.
//
// The solver moves the water with the flux that the last step left, and then
// finds the pressure. That is the leapfrog, of second order, if the flux stands
// half a step ahead of the water. The flux is the state, as on the staggered
// mesh of Harlow & Welch, Phys. Fluids 8 (1965).
//
// Stages 4 and 6 have a plain form, which cannot add kinetic energy. Stage 5
// and their corrections are weighted by smoothnessSensor(), cell by cell.

#ifndef solitary_timeStep_H
#define solitary_timeStep_H

#include "momentumAdvection.H"
#include "pressureProjection.H"

#include <memory>

namespace Foam
{
namespace solitary
{

//- The cells' velocities by a flux [m/s], and the lead of that flux [s]
struct fluxVelocity
{
    vectorField U;
    scalar lead = 0;
};

//- It lasts from step to step. An outer corrector takes stages 2 to 9 again,
//  and a pressure corrector 8 and 9. Every rank must make every call.
class timeStep
{
public:
    //- The last stage that has been taken
    enum class stage
    {
        none,
        interpolatedToFaces,
        solvedForces
    };

private:
    stage reached_ = stage::none;

    //- At the step's start and at its end
    std::unique_ptr<fluidMass> before_;
    std::unique_ptr<fluidMass> after_;

    stepTimes times_;

    //- What the last step took off its flux. Empty if that is not known.
    vectorField oldIncrement_;

    advectedFlow advected_;
    std::unique_ptr<stepForces> forces_;
    std::unique_ptr<pressureProjection> projection_;

    //- The flux's rate of change in the last projection, which guesses the
    //  non-orthogonal correction of the next [m^3/s^2]
    scalarField fluxRate_;

    fluxVelocity fluxVelocity_;

    // Stages 3 to 6

    cellFlow reconstructVelocity(const stepState& state) const;

    void advectMomentum(
        const stepState& state,
        const cellFlow& start,
        const momentumAdvection& advection);

    cellFlow lookAhead(
        const stepState& state, const momentumAdvection& advection);

    void interpolateToFaces(
        const stepState& state,
        const cellFlow& start,
        const cellFlow& ahead,
        const momentumAdvection& advection);

public:
    //- The lead is that of the flux from which the first step starts [s]
    explicit timeStep(scalar lead);

    //- The lead that a step leaves, after one that left oldLead [s]
    static scalar nextLead(scalar oldLead, scalar deltaT);

    // Between steps

    //- What the last step left becomes the start of the next
    void advance();

    //- Before the first step, and when the mesh has moved: the water at the
    //  step's start. The levels must last until the next call.
    void setMesh(
        const hydrostaticReconstruction& levels,
        const flatWater& water,
        const densities& fluids);

    //- Before the first step, and when the mesh has new cells
    void forgetHistory();

    // The stages. The solver takes the first.

    void weighCells(const flatWater& water, const densities& fluids);

    //- Stages 3 to 6
    void advect(const stepState& state);

    //- Stage 7, in two parts: other options constrain the matrix in between. It
    //  must have no inertia or convection of its own.
    void addInertia(fvMatrix<vector>& eqn) const;
    void solveForces(fvMatrix<vector>& eqn, const volScalarField& p_rgh);

    //- Stage 8, in three parts: the solver's pressure equation comes before the
    //  last. missedPressure is the part of gravity that its ghf cannot hold.
    scalarField faceCoefficients() const;
    scalarField predictFlux(const scalarField& missedPressure);
    void correctFlux(
        scalarField& flux, volScalarField& p_rgh, const volVectorField& U);

    //- Stage 9. The cells' velocities at the step's end.
    vectorField finish(const scalarField& flux);

    // Access

    stage reached() const
    {
        return reached_;
    }

    const stepTimes& times() const
    {
        return times_;
    }

    const fluidMass& before() const
    {
        return *before_;
    }

    const fluidMass& after() const
    {
        return *after_;
    }

    const advectedFlow& advected() const
    {
        return advected_;
    }

    //- By the flux of the last step that was finished. Empty before the first.
    const fluxVelocity& lastFlux() const
    {
        return fluxVelocity_;
    }
};

} // namespace solitary
} // namespace Foam

#endif
