// SPDX-License-Identifier: GPL-3.0-or-later

// The same surface on fewer nodes, to make the Cauchy integral cheap.

#ifndef babenko_thinned_H
#define babenko_thinned_H

#include "../Solution.H"

namespace babenko
{

//- A long uniform grid interpolated on to a CrestMap; any other as it is
std::vector<SurfaceNode<double>> thinned(const Solution<double>& solution);

//- The same for a periodic wave's uniform grid, given the distance from its
//  crest to the flow's singularity in the conformal plane
std::vector<SurfaceNode<double>> thinnedPeriod(
    const std::vector<SurfaceNode<double>>& fine, double singularity);

} // namespace babenko

#endif
