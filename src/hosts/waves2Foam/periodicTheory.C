// SPDX-License-Identifier: GPL-3.0-or-later

// Foam::waveTheories::periodicBabenko, for waves2Foam
//
// The exact periodic wave of the Euler equations, with the keywords of that
// toolbox's stokesFirst. In constant/waveProperties.input:
//
//     inletCoeffs
//     {
//         waveType    periodicBabenko;
//         height      0.3;
//         period      4;
//         depth       1;
//         direction   (1 0 0);
//     }
//
//     keyword       meaning                             default
//     height        from crest to trough [m]            required
//     period        [s]                                 one of these two
//     length        [m]                                 is required
//     depth         mean depth [m]                      required
//     direction     of travel; horizontal               required
//     currentType   the mean that is zero               transport
//     phi           phase, as in stokesFirst [rad]      0
//     Tsoft         time of the ramp [s]                the period
//     bedProfile    the bed that it has crossed         level

#include "addToRunTimeSelectionTable.H"
#include "babenko/PeriodicWave.H"
#include "babenkoTheory.H"

namespace Foam
{
namespace waveTheories
{

static typedWave readPeriodic(const dictionary& dict, const vector& g)
{
    const auto make = [&](const scalar height, const scalar depth)
    {
        const babenko::PeriodicRequest request{
            height,
            dict.getOrDefault<scalar>("length", 0),
            dict.getOrDefault<scalar>("period", 0),
            babenko::currentTypeNamed(
                dict.getOrDefault<word>("currentType", "transport"))};
        return std::make_unique<babenko::PeriodicWave>(request, depth, mag(g));
    };

    typedWave typed{solved(dict, make), readDirection(dict, g), Zero, 0};
    const scalar length = typed.wave->length();
    typed.start = dict.getOrDefault<scalar>("phi", 0)
        / constant::mathematical::twoPi * length * typed.forward;
    typed.Tsoft =
        dict.getOrDefault<scalar>("Tsoft", length / typed.wave->celerity());
    return typed;
}

class periodicBabenko : public babenkoTheory<readPeriodic>
{
public:
    TypeName("periodicBabenko");

    using babenkoTheory::babenkoTheory;
};

class periodicBabenkoProperties : public babenkoProperties<readPeriodic>
{
public:
    TypeName("periodicBabenkoProperties");

    using babenkoProperties::babenkoProperties;
};

defineTypeNameAndDebug(periodicBabenko, 0);
addToRunTimeSelectionTable(waveTheory, periodicBabenko, dictionary);

defineTypeNameAndDebug(periodicBabenkoProperties, 0);
addToRunTimeSelectionTable(
    setWaveProperties, periodicBabenkoProperties, setWaveProperties);

} // namespace waveTheories
} // namespace Foam
