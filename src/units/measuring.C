// SPDX-License-Identifier: GPL-3.0-or-later

// The function objects, for both lines of OpenFOAM.

// NOLINTBEGIN(bugprone-suspicious-include)
#include "functionObjects/shorelineRunUp/shoreFaces.C"
#include "functionObjects/shorelineRunUp/shoreProbes.C"
#include "functionObjects/shorelineRunUp/shoreline.C"
#include "functionObjects/shorelineRunUp/shorelineRunUp.C"
#include "functionObjects/solitaryCrest/solitaryCrest.C"
#include "functionObjects/solitaryFields/comparedFlow.C"
#include "functionObjects/solitaryFields/solitaryFields.C"
#include "functionObjects/solitaryGauges/solitaryGauges.C"
#include "functionObjects/survey/gaugeSite.C"
#include "functionObjects/survey/liveCells.C"
#include "functionObjects/survey/namedPlaces.C"
#include "functionObjects/survey/tankMonitor.C"
#include "functionObjects/survey/waterSurvey.C"
#include "functionObjects/survey/waveProfile.C"
#include "functionObjects/waveOvertopping/crownSection.C"
#include "functionObjects/waveOvertopping/waveOvertopping.C"
// NOLINTEND(bugprone-suspicious-include)
