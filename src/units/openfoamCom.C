// SPDX-License-Identifier: GPL-3.0-or-later

// What only OpenFOAM.com has.

// NOLINTBEGIN(bugprone-suspicious-include)
#include "hosts/openfoamCom/surfaceOptions.C"
#include "making/inlet/activeAbsorber.C"
#include "making/inlet/inlet.C"
#include "hosts/openfoamCom/solitaryConditions.C"
#include "hosts/openfoamCom/stockWaveModel.C"
#include "advice/inletChecks.C"
#include "advice/meshChecks.C"
#include "hosts/openfoamCom/solverCheck.C"
#include "tank/input/namedEntry.C"
#include "tank/input/phases.C"
#include "tank/input/waveEntry.C"
#include "tank/input/waveSite.C"
#include "tank/input/waveSize.C"
#include "hosts/openfoamCom/wholeNumbers.C"
#include "making/piston/pistonWave.C"
#include "making/piston/solitaryPiston.C"
#include "making/zones/settling.C"
#include "making/zones/solitaryZone.C"
#include "making/zones/zoneCells.C"
#include "making/zones/zoneTarget.C"
// NOLINTEND(bugprone-suspicious-include)
