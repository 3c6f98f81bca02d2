// SPDX-License-Identifier: GPL-3.0-or-later

// What only the Foundation's OpenFOAM has.

// NOLINTBEGIN(bugprone-suspicious-include)
#include "hosts/foundation/babenkoModel.C"
#include "hosts/foundation/changingModels.C"
#include "hosts/foundation/namedWave.C"
#include "hosts/foundation/periodicBabenko.C"
#include "hosts/foundation/solitaryBabenko.C"
#include "hosts/foundation/solitarySuperposition.C"
#include "hosts/foundation/surfaceConstraints.C"
#include "hosts/foundation/tankChecks.C"
// NOLINTEND(bugprone-suspicious-include)
