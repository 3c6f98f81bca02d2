// SPDX-License-Identifier: GPL-3.0-or-later

// What only OpenFOAM.com has.

// NOLINTBEGIN(bugprone-suspicious-include)
#include "advice/inletChecks.C"
#include "advice/meshChecks.C"
#include "hosts/openfoamCom/namedWave.C"
#include "hosts/openfoamCom/solitaryCoarsest.C"
#include "hosts/openfoamCom/solitaryConditions.C"
#include "hosts/openfoamCom/stockWaveModel.C"
#include "hosts/openfoamCom/surfaceOptions.C"
#include "hosts/openfoamCom/wholeNumbers.C"
#include "making/inlet/activeAbsorber.C"
#include "making/inlet/inlet.C"
#include "making/piston/pistonStroke.C"
#include "making/piston/pistonWave.C"
#include "making/piston/solitaryPiston.C"
#include "making/zones/blockedCurrent.C"
#include "making/zones/interfaceSharpening.C"
#include "making/zones/meanLevelController.C"
#include "making/zones/solitaryZone.C"
#include "making/zones/zoneCells.C"
#include "making/zones/zoneTarget.C"
#include "tank/input/changingEntry.C"
#include "tank/input/entryKeywords.C"
#include "tank/input/namedEntry.C"
#include "tank/input/waveEntry.C"
#include "tank/input/wavePlacing.C"
#include "tank/input/waveSite.C"
#include "tank/input/waveSize.C"
// NOLINTEND(bugprone-suspicious-include)
