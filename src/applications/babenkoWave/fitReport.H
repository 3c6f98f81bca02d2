// SPDX-License-Identifier: GPL-3.0-or-later

// A fitted wave, as text and as a picture.

#ifndef babenkoWave_fitReport_H
#define babenkoWave_fitReport_H

#include "crestFit.H"

#include <ostream>

namespace babenkoWave
{

//- As lines for waveProperties, or as JSON
void writeFit(
    std::ostream& os,
    const Options& options,
    const GaugeRecord& record,
    const CrestFit& fit);

//- An SVG document of the wave over the record
void writeFitPlot(
    std::ostream& os,
    const GaugeRecord& record,
    const CrestFit& fit,
    const babenko::Wave& wave);

} // namespace babenkoWave

#endif
