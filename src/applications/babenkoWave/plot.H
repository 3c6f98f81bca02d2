// SPDX-License-Identifier: GPL-3.0-or-later

// A picture of the wave and its fields.

#ifndef babenkoWave_plot_H
#define babenkoWave_plot_H

#include "babenko/Wave.H"

#include <ostream>

namespace babenkoWave
{

//- An SVG document. The labels have SI units if dimensional.
void writePlot(
    std::ostream& os, const babenko::SteadyWave& wave, bool dimensional);

} // namespace babenkoWave

#endif
