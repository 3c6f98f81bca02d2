// SPDX-License-Identifier: GPL-3.0-or-later

// Foam::waveTheories::solitaryBabenko, for waves2Foam
//
// The exact solitary wave of the Euler equations, with the keywords of that
// toolbox's own solitary theories. Put libs ("libsolitaryWaves2Foam.so"); in
// controlDict, and in constant/waveProperties.input:
//
//     inletCoeffs
//     {
//         waveType    solitaryBabenko;
//         height      0.3;
//         depth       1;
//         direction   (1 0 0);
//         x0          (-13 0 0);
//     }
//
//     keyword     meaning                               default
//     height      crest above seaLevel [m]              required
//     depth       still depth [m]                       required
//     direction   of travel; horizontal                 required
//     x0          a point of the crest at time 0 [m]    required
//     bedProfile  the bed that it has crossed           level

#include "addToRunTimeSelectionTable.H"
#include "babenkoTheory.H"

namespace Foam
{
namespace waveTheories
{

static typedWave readSolitary(const dictionary& dict, const vector& g)
{
    const auto make = [&](const scalar height, const scalar depth)
    {
        return std::make_unique<babenko::Wave>(
            babenko::Parameter::height, height, depth, mag(g));
    };

    return {
        solved(dict, make), readDirection(dict, g), dict.get<point>("x0"), 0};
}

class solitaryBabenko : public babenkoTheory<readSolitary>
{
public:
    TypeName("solitaryBabenko");

    using babenkoTheory::babenkoTheory;
};

class solitaryBabenkoProperties : public babenkoProperties<readSolitary>
{
public:
    TypeName("solitaryBabenkoProperties");

    using babenkoProperties::babenkoProperties;
};

defineTypeNameAndDebug(solitaryBabenko, 0);
addToRunTimeSelectionTable(waveTheory, solitaryBabenko, dictionary);

defineTypeNameAndDebug(solitaryBabenkoProperties, 0);
addToRunTimeSelectionTable(
    setWaveProperties, solitaryBabenkoProperties, setWaveProperties);

} // namespace waveTheories
} // namespace Foam
