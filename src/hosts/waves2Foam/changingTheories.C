// SPDX-License-Identifier: GPL-3.0-or-later

// Foam::waveTheories::recordedWave and irregularSea, for waves2Foam
//
// They take 'depth' and 'direction', as the other theories there do, and the
// keywords of those two in docs/keywords.md.

#include "addToRunTimeSelectionTable.H"
#include "babenkoTheory.H"

namespace Foam
{
namespace waveTheories
{

//- The rest is read when there is a mesh
static typedWave readChanging(const dictionary& dict, const vector& g)
{
    return {nullptr, readDirection(dict, g), Zero, 0};
}

using changingTheory = babenkoTheory<readChanging>;
using changingProperties = babenkoProperties<readChanging>;

addNamedToRunTimeSelectionTable(
    waveTheory, changingTheory, dictionary, recordedWave);
addNamedToRunTimeSelectionTable(
    waveTheory, changingTheory, dictionary, irregularSea);

addNamedToRunTimeSelectionTable(
    setWaveProperties,
    changingProperties,
    setWaveProperties,
    recordedWaveProperties);
addNamedToRunTimeSelectionTable(
    setWaveProperties,
    changingProperties,
    setWaveProperties,
    irregularSeaProperties);

} // namespace waveTheories
} // namespace Foam
