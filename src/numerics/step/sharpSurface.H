// SPDX-License-Identifier: GPL-3.0-or-later

// sharpSurface
//
// Makes the time step of interFoam and interIsoFoam a leapfrog, and treats the
// water in a mixed cell as water under air, not as a mixture. A steep wave then
// keeps its energy, at any Courant number up to 0.5. docs/timeStep.md follows
// the step from top to bottom, and gives its measured order.
//
// It does all that sharpGravity does, and owns the momentum step. Inertia and
// convection are those of leapfrog.H, and stepForces.H solves for friction and
// the other options' sources. The solver is left the pressure equation, so its
// predictor and correctors do not change the answer. U is written for the
// step's end, and phi for half a step later. If a run is lost, stepWatch.H says
// where and why.
//
// In the case's fvOptions:
//
//     surface
//     {
//         type    sharpSurface;
//     }
//
//     keyword   meaning                       default
//     alpha     the water's phase fraction    alpha.water
//     U         the velocity                  U
//
// An option cannot reach the pressure equation, so fvSchemes must hand some of
// its terms over: see stepSchemes.H. The utility solitaryNumerics does so.

#ifndef solitary_sharpSurface_H
#define solitary_sharpSurface_H

#include "leapfrog.H"
#include "numerics/gravity/surfaceOption.H"
#include "solverLoop.H"
#include "stepForces.H"
#include "stepWatch.H"
#include "tank/input/storedDictionary.H"

namespace Foam
{
namespace solitary
{

//- The mesh holds it as the dictionary <time>/uniform/sharpSurface, which has
//  the lead for a restart
class sharpSurface : public surfaceOption, public storedDictionary
{
    //- At the start and at the end of the present step
    std::unique_ptr<fluidMass> before_;
    std::unique_ptr<fluidMass> after_;

    std::unique_ptr<leapfrog> step_;

    //- The solver's momentum equation, from our constraint until it is solved.
    //  That is left until the pressure needs it, when all others have acted.
    fvMatrix<vector>* equation_ = nullptr;
    std::unique_ptr<stepForces> forces_;

    solverLoop loop_;

    //- The solver's stress would otherwise be wrong: see heldGradient.H
    bool holdsGradient_ = false;

    //- The time step and the size of mesh that step_ is for
    label timeIndex_ = -1;
    label nFaces_ = 0;

    //- The first step, if the start time has no phi
    label stepWithoutFlux_ = -1;

    //- What the last step left: see leapfrog
    scalar lastLead_ = 0;
    vectorField lastSlip_;

    //- On each face, the part of gravity that ghf cannot hold [Pa]
    scalarField missedPressure_;

    //- The water that p_rgh was last guessed for
    scalarField lastAlpha_;
    scalarField lastLevel_;

    //- See stepForces::rates()
    scalarField rate_;

    //- The flux that a pascal drives through each face in the kick
    scalarField conductance_;

    //- On each face, that of oblique cells' inertia [Pa]
    scalarField crossForce_;

    //- The flux before the kick
    scalarField unkicked_;

    //- The flux's rate of change in the last corrector's kick [m^3/s^2]
    scalarField kick_;

    vectorField fluxVelocity_;
    scalar fluxLead_ = 0;

    stepWatch watch_;

    void refuse(const std::string& what, const char* how = ".") const;
    void checkFluids(const volScalarField& rho) const;
    void beginStep(const volScalarField& rho, bool remeshed);
    void placeGravity(const volScalarField& rho) override;

    //- A part of p_rgh is the head of the cell's own water. Move that with the
    //  water, for it is nearly all of the change in a step.
    void guessPressure(const scalarField& level);

    motion solverMotion(const volVectorField& U) const;

    //- The force with which oblique cells resist a change of the flux [Pa]
    scalarField crossForce(const scalarField& change) const;

    //- Mend the solver's flux and pressure. Returns as obliqueInertia::solve().
    bool shareInertia(scalarField& phi);

    //- Give p_rgh on each wall the force that stops the half cell beside it
    void pressOnWalls(const volVectorField& U) const;

    //- Write the fields, and stop
    void giveUp(const std::string& why) const;

public:
    sharpSurface(const fvMesh& mesh, const dictionary& dict);

    using surfaceOption::read;

    //- The mesh's active option of this type, or null
    static sharpSurface* find(const fvMesh& mesh);

    //- How far ahead of the time the boundaries' fluxes should be [s]
    static scalar lead(const fvMesh& mesh);

    //- The cells' velocities by the last step's flux, and how far that is ahead
    //  of that step's end. Empty before the first. [m/s] and [s]
    const vectorField& fluxVelocity() const
    {
        return fluxVelocity_;
    }

    scalar fluxLead() const
    {
        return fluxLead_;
    }

    //- The momentum equation of this time step has been formed
    bool stepping() const
    {
        return step_ && timeIndex_ == mesh_.time().timeIndex();
    }

    //- And the mesh has not been refined since, by another outer corrector
    bool fitsMesh() const
    {
        return stepping() && nFaces_ == mesh_.nFaces();
    }

    //- The faces' 1/A, from the masses that they move and their mobility
    void interpolate(surfaceScalarField& rAUf);

    //- The faces' flux, before pressure and gravity act
    void flux(const volVectorField& HbyA, surfaceScalarField& phiHbyA);

    void addSources(fvMatrix<vector>& sources) override;

    void constrain(fvMatrix<vector>& eqn, bool remeshed) override;

    void correct(volVectorField& U, bool lastOuterCorrector) override;
};

} // namespace solitary
} // namespace Foam

#endif
