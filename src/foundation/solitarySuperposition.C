// SPDX-License-Identifier: GPL-3.0-or-later

// Foam::solitarySuperposition: 'type solitary;' in constant/waveProperties
//
// The air moves on with the water under it. The usual type gives the air the
// mirror image of the water's flow, and then averages the two by volume in each
// mixed cell and face, which costs a steep wave several percent of its height.

#include "addToRunTimeSelectionTable.H"
#include "waveSuperposition.H"

namespace Foam
{

class solitarySuperposition : public waveSuperposition
{
public:
    TypeName("solitary");

    using waveSuperposition::waveSuperposition;

    tmp<vectorField> UGas(const scalar t, const vectorField& p) const override
    {
        return ULiquid(t, p);
    }
};

defineTypeNameAndDebug(solitarySuperposition, 0);
addToRunTimeSelectionTable(
    waveSuperposition, solitarySuperposition, objectRegistry);

} // namespace Foam
