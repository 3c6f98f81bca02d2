// SPDX-License-Identifier: GPL-3.0-or-later

// Tests of the geometry and of the step's stages, with no solver.
// tests/cases/test_units.py makes the meshes, and runs this in each case.

#define BOOST_TEST_MODULE numerics

// NOLINTBEGIN(bugprone-suspicious-include)
#include "geometry.C"
#include "stages.C"
// NOLINTEND(bugprone-suspicious-include)
