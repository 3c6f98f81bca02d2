// SPDX-License-Identifier: GPL-3.0-or-later

// Tells the user when a run is in trouble: where, the likely cause and a cure.
//
// It warns when the flow allows only a fiftieth of the usual step, and says
// when that has passed. The run is lost when the flow allows a ten-thousandth,
// or reaches 50 times the speed that the tank can give it. It also warns of an
// eddy viscosity that the tank cannot have.

#ifndef solitary_stepWatch_H
#define solitary_stepWatch_H

#include "fluidMass.H"
#include "volFields.H"

namespace Foam
{
namespace solitary
{

class stepWatch
{
    //- The greatest of the speed at the start, of any that a boundary has set,
    //  and of that of a long wave in a full tank [m/s]
    scalar speedScale_ = 0;

    //- The time in which that long wave crosses a cell of the mean size [s]
    scalar waveStep_ = 0;

    //- Of an eddy as large as the tank and as fast as its waves [m^2/s]
    scalar greatestViscosity_ = 0;

    //- [s]
    scalar longestStep_ = 0;

    //- A fixed step has let the Courant number pass 1
    bool outrun_ = false;

    //- The eddy viscosity has been warned of
    bool ranAway_ = false;

    //- While the step is collapsed: when it fell, and the least allowed [s]
    bool collapsed_ = false;
    scalar collapseTime_ = 0;
    scalar shortestStep_ = 0;

    void measureTank(
        const faceLinks& links, const volVectorField& U, const vector& g);

    bool turbulenceHasRunAway(const fvMesh& mesh) const;

    //- Of the cell in which a measure is greatest, on any rank
    std::string diagnosis(
        const fluidMass& mass,
        const volVectorField& U,
        const scalarField& measure) const;

public:
    //- After a pressure corrector, with the flux through the moving faces.
    //  Returns why the run is lost, or nothing. Every rank must call this.
    std::string check(
        const fluidMass& mass,
        const scalarField& flux,
        const volVectorField& U,
        const vector& g);
};

} // namespace solitary
} // namespace Foam

#endif
