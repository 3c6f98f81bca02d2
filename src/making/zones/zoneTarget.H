// SPDX-License-Identifier: GPL-3.0-or-later

// What a relaxation zone draws the water to: still water with a current, or the
// waves of an entry of waveProperties.

#ifndef solitary_zoneTarget_H
#define solitary_zoneTarget_H

#include "tank/input/waveEntry.H"
#include "tank/waves/waveField.H"

namespace Foam
{
namespace solitary
{

class zoneTarget
{
    //- Null for still water
    std::unique_ptr<waveEntry> entry_;

    waveTrain train_;

public:
    //- From the keywords stillLevel and current, or wave
    zoneTarget(const fvMesh& mesh, const dictionary& dict);

    //- It has no waves for still water
    const waveTrain& train() const
    {
        return train_;
    }

    //- Warn if the tank does not start as the target has it
    void checkStart(
        const keywords& keys,
        const meshCutter& cutter,
        const labelUList& cells,
        const scalarField& alpha) const;
};

} // namespace solitary
} // namespace Foam

#endif
