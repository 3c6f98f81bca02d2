// SPDX-License-Identifier: GPL-3.0-or-later

// The wave of one solitaryPiston patch. The mesh owns it, so it outlives copies
// of the condition, and it writes the same restart data as an inlet.

#ifndef solitary_pistonWave_H
#define solitary_pistonWave_H

#include "tank/input/waveEntry.H"

namespace Foam
{
namespace solitary
{

class pistonWave : public IOdictionary
{
    waveEntry entry_;

    pistonWave(
        const fvMesh& mesh, const word& patchName, const dictionary& dict);

public:
    static const pistonWave& lookupOrCreate(
        const fvMesh& mesh, const word& patchName, const dictionary& dict);

    //- Of points of the piston since time 0 [m]
    tmp<vectorField> displacement(const pointField& points, scalar time) const;

    bool writeData(Ostream& os) const override;
};

} // namespace solitary
} // namespace Foam

#endif
