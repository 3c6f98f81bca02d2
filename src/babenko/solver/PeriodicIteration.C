// SPDX-License-Identifier: GPL-3.0-or-later

#include "PeriodicIteration.H"

namespace babenko
{
namespace
{

//- In wavelengths. The flow there is 2e-14 of that at the surface.
constexpr double deepestBed = 5;

constexpr double resolvedTail = 1e-12;
constexpr std::size_t fewestModes = 32;
constexpr std::size_t mostModes = std::size_t{1} << 21U;

} // namespace

PeriodicIteration::PeriodicIteration(
    const PeriodicRequest& request,
    const double depth,
    const double g,
    const double length)
    : scale_(std::min(depth, deepestBed * length)),
      request_{
          request.height / scale_,
          request.length / scale_,
          request.period * std::sqrt(g / scale_),
          request.currentType,
          request.current / std::sqrt(g * scale_)},
      depth_(depth / scale_),
      eta_(fewestModes + 1, 0)
{
    // A row of sech^2 crests, which is a cosine when they are close
    const double half = length / scale_ / 2;
    const double height =
        std::min(request_.height, 0.9 * highestPeriodicWave(2 * half, depth_));
    const double rate = decayRate(height * (1 - 0.2 * height));
    flatFrom_ = 36 / rate;

    const double s = boost::math::double_constants::pi_sqr
        / (rate * std::min(half, flatFrom_));
    double rise = 0;
    for (std::size_t i = 1; i < fewestModes; ++i)
    {
        const auto m = static_cast<double>(i);
        eta_[i] = -m * std::exp((1 - m) * s) / std::expm1(-2 * m * s);
        eta_[0] += i % 2 ? eta_[i] : -eta_[i];
        rise += i % 2 ? 2 * eta_[i] : 0;
    }
    for (double& coefficient : eta_)
    {
        coefficient *= height / rise;
    }

    // A request that is far too high must not swamp the mixing
    request_.height = std::min(request_.height, 10 * height);
    eta_.back() = request_.height * std::log(half);
}

double PeriodicIteration::measure(
    const CosineGrid<double>& grid, const double span)
{
    double square = 0;
    double troughStretch = 0;
    for (std::size_t i = grid.size() - 1; i > 0; --i)
    {
        square += grid.C(i) * eta_[i] * eta_[i] / 2;
        troughStretch += grid.C(i) * (i % 2 ? -eta_[i] : eta_[i]);
    }

    // The integrals of eta and of eta C eta over alpha
    const double area = grid.length() * eta_[0];
    const double stretch = grid.length() * (eta_[0] * eta_[0] + square);

    PeriodicSolution& w = wave_;
    w.halfLength = span + area;
    w.trough = (area + stretch) / w.halfLength;
    w.flux = std::sqrt(1 + w.speedExcess) * (1 + eta_[0] + troughStretch);
    w.celerity = w.flux * span / w.halfLength;
    w.impulse =
        w.flux * (span * stretch - area * area) / (w.halfLength * w.halfLength);

    // The request, in the solution's units
    const double mean = 1 + w.trough;
    const double undertow = request_.currentType == CurrentType::transport
        ? w.impulse / (mean * depth_)
        : 0;
    const double length = request_.period > 0 ? request_.period
            * ((w.celerity - undertow) / std::sqrt(mean) + request_.current)
                                              : request_.length;

    w.height = mean
        * std::min(request_.height,
                   periodicHeights.max * highestPeriodicWave(length, depth_));
    w.unit = scale_ / mean;
    return mean * length / 2 - area;
}

Progress PeriodicIteration::map(CosineGrid<double>& grid)
{
    const std::size_t n = grid.size();
    const double span = std::exp(eta_[n] / request_.height);
    if (std::min(span, flatFrom_) != grid.length())
    {
        grid.setLength(std::min(span, flatFrom_));
    }

    const auto sums = grid.nonlinear(eta_, nonlinear_);
    wave_.speedExcess = (sums.quadratic - sums.linear) / sums.norm;
    const double nextSpan = wave_.speedExcess > -1 ? measure(grid, span) : 0;
    if (!(nextSpan > 0))
    {
        throw ConvergenceError("Petviashvili's iteration diverged");
    }

    double rise = 0;
    image_[0] = 0;
    for (std::size_t i = n - 1; i > 0; --i)
    {
        image_[i] = nonlinear_[i] / grid.L(i, wave_.speedExcess);
        image_[0] += i % 2 ? image_[i] : -image_[i];
        rise += i % 2 ? 2 * image_[i] : 0;
    }

    const double factor = wave_.height / rise;
    double step = 0;
    tail_ = 0;
    for (std::size_t i = 0; i < n; ++i)
    {
        image_[i] *= factor;
        step += std::abs(image_[i] - eta_[i]);
        tail_ += 4 * i >= 3 * n ? std::abs(image_[i]) : 0;
    }
    tail_ /= wave_.height;
    image_[n] = request_.height * std::log(nextSpan);

    // A grid that is too coarse need not be solved better than it resolves
    return {
        step / wave_.height + std::abs(nextSpan / span - 1),
        tail_ > resolvedTail ? 3 * tail_ : 4e-15,
        2e-12,
        20};
}

double PeriodicIteration::singularity(const CosineGrid<double>& grid) const
{
    std::size_t last = 2;
    while (last + 1 < grid.size() && eta_[last + 1] > 1e-11 * eta_[1])
    {
        ++last;
    }

    // Under a square root's singularity the modes also fall as k^(-3/2)
    const std::size_t first = last / 2;
    const auto from = static_cast<double>(first);
    const auto to = static_cast<double>(last);
    const double fall = std::log(eta_[first] / eta_[last]);
    return std::max(fall - 1.5 * std::log(to / from), fall / 2)
        / ((to - from) * grid.wavenumberStep());
}

void PeriodicIteration::refineFlux()
{
    double square = 0;
    for (const SurfaceNode<double>& n : wave_.nodes)
    {
        square += (1 + wave_.speedExcess - 2 * n.eta)
                * ((1 + n.X1) * (1 + n.X1) + n.eta1 * n.eta1)
            - wave_.flux * wave_.flux;
    }

    const double factor = std::sqrt(
        1
        + square / static_cast<double>(wave_.nodes.size())
            / (wave_.flux * wave_.flux));
    wave_.flux *= factor;
    wave_.celerity *= factor;
    wave_.impulse *= factor;
}

PeriodicSolution PeriodicIteration::solve(const SolverOptions& options)
{
    for (std::size_t n = fewestModes; n <= mostModes; n *= 2)
    {
        eta_.insert(eta_.end() - 1, n + 1 - eta_.size(), 0);
        image_.resize(n + 1);
        nonlinear_.resize(n);

        CosineGrid<double> grid(n, flatFrom_);
        wave_.iterations += iterateToFixedPoint(
            eta_, image_, [&] { return map(grid); }, options);
        if (tail_ > resolvedTail)
        {
            continue;
        }

        wave_.span = grid.length();
        wave_.singularity = singularity(grid);
        wave_.nodes = grid.nodes(eta_);
        refineFlux();
        wave_.residual = grid.residual(eta_, nonlinear_, wave_.speedExcess, 1)
            / wave_.height;
        return wave_;
    }
    throw ConvergenceError("the periodic wave's crest is too sharp to resolve");
}

} // namespace babenko
