// SPDX-License-Identifier: GPL-3.0-or-later

// The fluids that a case lists in its constant folder.

#ifndef solitary_phases_H
#define solitary_phases_H

#include "caseFiles.H"

namespace Foam
{
namespace solitary
{

//- Every rank must make every call
struct casePhases
{
    bool found;

    //- That which has the keyword phases
    dictionary file;
    wordList names;

    //- Zero where the case gives none [kg/m^3]
    scalarList rho;

    explicit casePhases(const objectRegistry& region);

    //- There are two, and each has a density
    bool areTwo() const
    {
        return names.size() == 2 && rho[0] > 0 && rho[1] > 0;
    }

    //- The cause and the remedy if the lighter of two is first, or else nothing
    std::string wrongOrder() const;
};

//- Stop if the solver's phase fraction is not that of the heavier fluid. A case
//  that does not list two phases and their densities passes.
void checkPhaseOrder(const fvMesh& mesh, const dictionary& dict);

//- For a dictionary with the keyword alpha. Stops unless there are two fluids
//  of fixed density.
densities readDensities(const fvMesh& mesh, const dictionary& dict);

} // namespace solitary
} // namespace Foam

#endif
