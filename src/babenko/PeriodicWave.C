// SPDX-License-Identifier: GPL-3.0-or-later

#include "PeriodicWave.H"

namespace babenko
{
namespace
{

PeriodicIntegrals integrate(
    const PeriodicSolution& s, const double depth, const double g)
{
    double square = 0;
    for (auto n = s.nodes.rbegin(); n != s.nodes.rend(); ++n)
    {
        square += n->weight * n->eta * n->eta * (1 + n->X1);
    }

    // The relations of Longuet-Higgins, Proc. R. Soc. A 342 (1975)
    const double c = s.celerity;
    const double B = 1 + s.speedExcess - 2 * s.trough;
    const double potential = (square / s.halfLength - s.trough * s.trough) / 2;
    const double kinetic = c * s.impulse / 2;
    const double flux = c * (3 * kinetic - 2 * potential)
        + (B - c * c) * (s.impulse + c * (1 + s.trough)) / 2;

    const double speed = std::sqrt(g * s.unit);
    const double energy = g * s.unit * s.unit;
    return {
        speed * c,
        speed * (c - s.impulse * s.unit / depth),
        speed * speed * B,
        speed * s.unit * s.impulse,
        energy * potential,
        energy * kinetic,
        speed * energy * flux};
}

//- A length over which the crest is smooth. The tables' cells double from it,
//  and a whole number of doublings takes them just past the nodes' trough.
double crestScale(const PeriodicSolution& s, const double crestSpeed)
{
    double reach = 0;
    for (const SurfaceNode<double>& n : s.nodes)
    {
        reach += n.weight * (1 + n.eta);
    }

    // The conformal map stretches the crest
    const double smooth = 0.5 * s.singularity * s.flux / crestSpeed;
    return reach * (1 + 2e-10)
        / std::exp2(std::max(std::ceil(std::log2(reach / smooth)), 1.0));
}

} // namespace

PeriodicWave::Scales PeriodicWave::scalesOf(
    const PeriodicSolution& s,
    const CurrentType type,
    const double depth,
    const double g)
{
    const PeriodicIntegrals whole = integrate(s, depth, g);
    const bool closed = type == CurrentType::transport && !std::isinf(depth);
    const double undertow = closed ? -whole.impulse / depth : 0;
    const double c = whole.eulerianSpeed + undertow;
    const double speed = std::sqrt(g * s.unit);
    const double crestSpeed = std::sqrt(1 + s.speedExcess - 2 * s.height);

    return {
        depth,
        g,
        s.unit,
        s.unit * s.height,
        c,
        c - speed * crestSpeed,
        crestScale(s, crestSpeed),
        s.iterations,
        s.residual,
        2 * s.unit * s.halfLength,
        s.unit * s.trough,
        speed * (s.celerity - s.flux),
        undertow,
        closed ? 0 : whole.impulse,
        (whole.bernoulli - c * c) / 2};
}

PeriodicWave::PeriodicWave(
    const PeriodicSolution& solution,
    const PeriodicRequest& request,
    const double depth,
    const double g)
    : SteadyWave(
        CauchyIntegral(solution),
        scalesOf(solution, request.currentType, depth, g)),
      integrals_(integrate(solution, depth, g)),
      current_(request.current),
      modes_(solution.nodes.size())
{
}

PeriodicWave::PeriodicWave(
    const PeriodicRequest& request,
    const double depth,
    const double g,
    const SolverOptions& options)
    : PeriodicWave(solvePeriodic(request, depth, g, options), request, depth, g)
{
}

} // namespace babenko
