// SPDX-License-Identifier: GPL-3.0-or-later

// sharpSurface
//
// Makes the time step of interFoam and interIsoFoam a leapfrog, and treats the
// water in a mixed cell as water under air, not as a mixture. A steep wave then
// keeps its energy, at any Courant number up to 0.5. docs/timeStep.md follows
// the step from top to bottom, and gives its measured order.
//
// It does all that sharpGravity does, and owns the momentum step, which is
// timeStep.H. This class only hands the solver's calls and fields to that. The
// solver is left the pressure equation, so its predictor and correctors do not
// change the answer. U is written for the step's end, and phi for half a step
// later. If a run is lost, stepWatch.H says where and why.
//
// In the case's fvOptions:
//
//     surface
//     {
//         type    sharpSurface;
//     }
//
//     keyword               meaning                            default
//     alpha                 the water's phase fraction         alpha.water
//     U                     the velocity                       U
//     stabiliseTurbulence   add waveTurbulence.H to a model    yes
//                           of two equations
//
// An option cannot reach the pressure equation, so fvSchemes must hand some of
// its terms over: see stepSchemes.H. The utility solitaryNumerics does so.

#ifndef solitary_sharpSurface_H
#define solitary_sharpSurface_H

#include "numerics/gravity/surfaceOption.H"
#include "pressureGuess.H"
#include "solverLoop.H"
#include "steadyStep.H"
#include "stepWatch.H"
#include "tank/input/storedDictionary.H"
#include "timeStep.H"

namespace Foam
{
namespace solitary
{

//- The mesh holds it as the dictionary <time>/uniform/sharpSurface, which has
//  the lead and the held step for a restart
class sharpSurface : public surfaceOption, public storedDictionary
{
    timeStep step_;

    //- The solver's momentum equation, from our constraint until stage 7
    fvMatrix<vector>* equation_ = nullptr;

    //- The time step and the size of mesh that step_ is for
    label timeIndex_ = -1;
    label nFaces_ = 0;

    //- The first step, if the start time has no phi
    label stepWithoutFlux_ = -1;

    //- The solver's stress would otherwise be wrong: see heldGradient.H
    bool holdsGradient_ = false;

    //- Empty if the flow is laminar
    word turbulenceModel_;

    //- The terms of waveTurbulence.H act
    bool stabilises_ = false;

    //- On each face, the part of gravity that ghf cannot hold [Pa]
    scalarField missedPressure_;

    pressureGuess guess_;
    solverLoop loop_;
    stepWatch watch_;
    steadyStep steady_;

    void refuse(const std::string& what, const char* how = ".") const;
    void checkFluids(const volScalarField& rho) const;

    //- Follow the solver's time, settings, mesh and fluids
    void beginStep(const volScalarField& rho, bool remeshed);

    //- And, in a run, weigh the cells and guess the pressure
    void placeGravity(const volScalarField& rho) override;

    void followKeywords() override;

    stepState solverState(const volVectorField& U) const;

    //- Give the equation the step's inertia, and keep it
    void takeEquation(fvMatrix<vector>& eqn);

    //- Stage 7, unless it has been taken. No option is called after the last
    //  one's constraint, so it waits for the first call that needs it.
    timeStep& withForces();

    //- After the solver's pressure equation
    void endCorrector(volVectorField& U, bool lastOuterCorrector);

    //- The water's gradient before the first step, when the solver forms nut
    tensorField firstGradient() const;

    //- Write the fields, and stop
    void giveUp(const std::string& why) const;

public:
    sharpSurface(const fvMesh& mesh, const dictionary& dict);

    using surfaceOption::read;

    //- The mesh's active option of this type, or null
    static sharpSurface* find(const fvMesh& mesh);

    //- How far ahead of the time the boundaries' fluxes should be [s]
    static scalar lead(const fvMesh& mesh);

    //- In every step, what makes a train tells its period, which is 0 for other
    //  waves [s]
    static void notePeriod(const fvMesh& mesh, scalar period);

    const timeStep& step() const
    {
        return step_;
    }

    //- The momentum equation of this time step has been formed
    bool stepping() const
    {
        return step_.reached() != timeStep::stage::none
            && timeIndex_ == mesh_.time().timeIndex();
    }

    //- And the mesh has not been refined since, by another outer corrector
    bool fitsMesh() const
    {
        return stepping() && nFaces_ == mesh_.nFaces();
    }

    // The solver's calls, in their order

    void addSources(fvMatrix<vector>& sources) override;

    void constrain(fvMatrix<vector>& eqn, bool remeshed) override;

    void interpolate(surfaceScalarField& rAUf);

    void flux(const volVectorField& HbyA, surfaceScalarField& phiHbyA);

    //- This also follows the momentum predictor
    void correct(volVectorField& U, bool lastOuterCorrector) override;

    bool stabilisesTurbulence() const override
    {
        return stabilises_;
    }

    void correctTurbulence(volScalarField& field) override;
};

} // namespace solitary
} // namespace Foam

#endif
