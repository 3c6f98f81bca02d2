// SPDX-License-Identifier: GPL-3.0-or-later

// Loads libsolitaryWaveModel, which offers the wave to OpenFOAM's waveVelocity
// and waveAlpha.
//
// That needs libwaveModels. olaFlow and waves2Foam have conditions of the same
// names, in classes of the same names, so the two cannot be in one program.

#ifndef solitary_stockWaveModel_H
#define solitary_stockWaveModel_H

namespace Foam
{
namespace solitary
{

//- Does nothing if another library has taken the name waveVelocity. The plugin
//  calls this as it is loaded, but not in a utility that works on such a
//  toolbox's case.
void loadStockWaveModel();

//- A program that links the plugin defines this, and calls the above itself
//  once the case's own libraries are in
extern const bool loadsStockWaveModel __attribute__((weak));

} // namespace solitary
} // namespace Foam

#endif
