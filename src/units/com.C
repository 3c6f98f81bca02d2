// SPDX-License-Identifier: GPL-3.0-or-later

// What only OpenFOAM.com has.

// NOLINTBEGIN(bugprone-suspicious-include)
#include "com/surfaceOptions.C"
#include "inlet/activeAbsorber.C"
#include "inlet/inlet.C"
#include "inlet/solitaryConditions.C"
#include "inlet/stockWaveModel.C"
#include "tank/checks/inletChecks.C"
#include "tank/checks/meshChecks.C"
#include "tank/checks/solverCheck.C"
#include "tank/input/namedEntry.C"
#include "tank/input/phases.C"
#include "tank/input/waveEntry.C"
#include "tank/input/waveSite.C"
#include "tank/input/waveSize.C"
#include "tank/input/wholeNumbers.C"
#include "waveModels/solitaryPiston/pistonWave.C"
#include "waveModels/solitaryPiston/solitaryPiston.C"
#include "zones/settling.C"
#include "zones/solitaryZone.C"
#include "zones/zoneCells.C"
#include "zones/zoneTarget.C"
// NOLINTEND(bugprone-suspicious-include)
