// SPDX-License-Identifier: GPL-3.0-or-later

// The periodic waves that a case's waveProperties has, ours or OpenFOAM's own.
// A beach is not told what it will have to take.

#ifndef solitary_caseTrains_H
#define solitary_caseTrains_H

#include "fvMesh.H"

namespace Foam
{
namespace solitary
{

class caseTrains
{
    bool found_ = false;

    //- The longest that were typed, or 0
    scalar length_ = 0;
    scalar period_ = 0;

public:
    //- Every rank must call this
    explicit caseTrains(const fvMesh& mesh);

    bool found() const
    {
        return found_;
    }

    //- Of the longest, roughly; 0 if none says [m]
    scalar wavelength(scalar depth, scalar g) const;
};

} // namespace solitary
} // namespace Foam

#endif
