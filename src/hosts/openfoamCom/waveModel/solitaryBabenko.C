// SPDX-License-Identifier: GPL-3.0-or-later

#include "solitaryBabenko.H"
#include "addToRunTimeSelectionTable.H"

namespace Foam
{
namespace waveModels
{

defineTypeNameAndDebug(solitaryBabenko, 0);
addToRunTimeSelectionTable(waveModel, solitaryBabenko, patch);
addNamedToRunTimeSelectionTable(
    waveModel, solitaryBabenko, patch, periodicBabenko);
addNamedToRunTimeSelectionTable(
    waveModel, solitaryBabenko, patch, recordedWave);
addNamedToRunTimeSelectionTable(
    waveModel, solitaryBabenko, patch, irregularSea);

} // namespace waveModels
} // namespace Foam
