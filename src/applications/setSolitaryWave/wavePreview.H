// SPDX-License-Identifier: GPL-3.0-or-later

// Tables of what the tank will get, for solitaryReport -preview.

#ifndef solitary_wavePreview_H
#define solitary_wavePreview_H

#include "tank/waves/waveTrain.H"

namespace Foam
{
namespace solitary
{

//- Writes profile.csv and gauges.csv in postProcessing/solitaryPreview, for the
//  case's times and its solitaryGauges
void writePreview(const fvMesh& mesh, const waveTrain& train);

} // namespace solitary
} // namespace Foam

#endif
