// SPDX-License-Identifier: GPL-3.0-or-later

#include "Wave.H"
#include "solver/root.H"
#include "solver/scales.H"

namespace babenko
{

Wave::Scales Wave::scalesOf(
    const Solution<double>& solution, const double depth, const double g)
{
    const Integrals<double> whole = integrate(solution, depth, g);

    // The conformal map stretches the crest by 1/q_c
    const double q = whole.crestSpeedRatio;
    return {
        depth,
        g,
        depth,
        whole.height,
        whole.celerity,
        whole.celerity * (1 - q),
        0.5 * singularityDistance(solution.height, solution.speedExcess) / q,
        solution.iterations,
        solution.residual};
}

Wave::Wave(Solution<double> solution, const double depth, const double g)
    : SteadyWave(CauchyIntegral(solution), scalesOf(solution, depth, g)),
      solution_(std::move(solution)),
      integrals_(integrate(solution_, depth, g))
{
}

Wave::Wave(
    const Parameter parameter,
    const double value,
    const double depth,
    const double g,
    const SolverOptions& options)
    : Wave(
        solve(parameter, dimensionless(parameter, value, depth, g), options),
        depth,
        g)
{
}

double Wave::lengthHolding(const double fraction) const
{
    checkFraction(fraction);

    return 2
        * rootBetween(
               [&](double x)
               { return volumeAhead(x) / volumeAhead(0) - (1 - fraction); },
               0.0,
               (5 - std::log(1 - fraction)) / decayRate());
}

double Wave::volumeAhead(const double x) const
{
    return depth() * depth() * surface().volumeAhead(x * (1 / depth()));
}

std::size_t Wave::bytes() const
{
    return solution_.nodes.capacity() * sizeof(SurfaceNode<double>)
        + SteadyWave::bytes();
}

} // namespace babenko
