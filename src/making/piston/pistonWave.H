// SPDX-License-Identifier: GPL-3.0-or-later

// The path of a solitaryPiston patch, from the wave that it is to make.

#ifndef solitary_pistonWave_H
#define solitary_pistonWave_H

#include "tank/input/waveEntry.H"

namespace Foam
{
namespace solitary
{

class pistonWave
{
    waveEntry entry_;

public:
    pistonWave(
        const dictionary& dict, const fvMesh& mesh, const word& patchName);

    //- Of points of the piston since time 0 [m]
    tmp<vectorField> displacement(const pointField& points, scalar time) const;

    void report(Ostream& os) const;

    //- The same restart data as an inlet's
    bool write(Ostream& os) const;
};

} // namespace solitary
} // namespace Foam

#endif
