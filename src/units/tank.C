// SPDX-License-Identifier: GPL-3.0-or-later

// What both lines of OpenFOAM use of the tank and the advice.

// NOLINTBEGIN(bugprone-suspicious-include)
#include "advice/numericsChecks.C"
#include "advice/numericsRecipe.C"
#include "advice/obstruction.C"
#include "advice/shallowAbsorbers.C"
#include "advice/solverChecks.C"
#include "advice/zoneCover.C"
#include "tank/geometry/lineQuadrature.C"
#include "tank/geometry/meshCutter.C"
#include "tank/input/caseChange.C"
#include "tank/input/caseFiles.C"
#include "tank/input/caseOptions.C"
#include "tank/input/caseTrains.C"
#include "tank/input/keywords.C"
#include "tank/input/meshWave.C"
#include "tank/input/phases.C"
#include "tank/input/seaSource.C"
#include "tank/input/tableFiles.C"
#include "tank/input/waveApproach.C"
#include "tank/input/waveSource.C"
#include "tank/waves/changingWave.C"
#include "tank/waves/waveField.C"
#include "tank/waves/waveTrain.C"
// NOLINTEND(bugprone-suspicious-include)
