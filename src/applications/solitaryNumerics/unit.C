// SPDX-License-Identifier: GPL-3.0-or-later

// The whole program, so that OpenFOAM's headers are read once.

// NOLINTBEGIN(bugprone-suspicious-include)
#include "caseText.C"
#include "dictionaryText.C"
#include "physicsNotes.C"
#include "solitaryNumerics.C"
#include "suitability.C"
// NOLINTEND(bugprone-suspicious-include)
