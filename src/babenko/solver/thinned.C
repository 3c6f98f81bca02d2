// SPDX-License-Identifier: GPL-3.0-or-later

#include "thinned.H"
#include "CrestMap.H"

namespace babenko
{
namespace
{

using Nodes = std::vector<SurfaceNode<double>>;

//- A uniform grid's surface at other values of alpha, which have these weights
Nodes resampled(
    const Nodes& fine,
    const std::vector<double>& alphas,
    const std::vector<double>& weights)
{
    const std::size_t n = fine.size();
    const double length = fine.front().weight * static_cast<double>(n);
    const double wavenumber = boost::math::double_constants::pi / length;

    // X less this times alpha is periodic
    double meanSlope = 0;

    // The nodes are Chebyshev points in cos(wavenumber alpha), so interpolation
    // is barycentric. The haversine is that variable without its cancellation.
    std::vector<double> haversine(n);
    std::vector<double> sine(n);
    for (std::size_t j = n; j-- > 0;)
    {
        haversine[j] = std::pow(std::sin(wavenumber * fine[j].alpha / 2), 2);
        sine[j] = std::sin(wavenumber * fine[j].alpha);
        meanSlope += fine[j].eta / static_cast<double>(n);
    }

    Nodes nodes;
    for (std::size_t i = 0; i < alphas.size(); ++i)
    {
        const double alpha = alphas[i];
        const double here = std::pow(std::sin(wavenumber * alpha / 2), 2);

        SurfaceNode<double> sum{};
        for (std::size_t j = n; j-- > 0;)
        {
            const SurfaceNode<double>& f = fine[j];
            const double odd =
                (j % 2 ? -1 : 1) / ((haversine[j] - here) + 1e-60);
            const double even = odd * sine[j];

            sum.weight += even;
            sum.X += odd * (f.X - meanSlope * f.alpha);
            sum.eta += even * f.eta;
            sum.X1 += even * f.X1;
            sum.eta1 += odd * f.eta1;
            sum.X2 += odd * f.X2;
            sum.eta2 += even * f.eta2;
        }

        const double even = 1 / sum.weight;
        const double odd = even * std::sin(wavenumber * alpha);
        nodes.push_back(
            {alpha,
             weights[i],
             odd * sum.X + meanSlope * alpha,
             even * sum.eta,
             even * sum.X1,
             odd * sum.eta1,
             odd * sum.X2,
             even * sum.eta2});
    }
    return nodes;
}

} // namespace

Nodes thinned(const Solution<double>& solution)
{
    const Nodes& fine = solution.nodes;
    if (fine.size() < 300 || fine.front().weight != fine.back().weight
        || solution.height < 0.2)
    {
        return fine;
    }

    const CrestMap<double> map(
        {solution.height, solution.speedExcess},
        fine.front().weight * static_cast<double>(fine.size()),
        precisionExponent<double>());
    return resampled(fine, map.alpha, map.weight);
}

Nodes thinnedPeriod(const Nodes& fine, const double singularity)
{
    // The map tan(theta/2) = ratio tan(q/2) of Lushnikov, Dyachenko &
    // Silantyev, Proc. R. Soc. A 473 (2017). This ratio puts its own poles as
    // far from the axis as the crest's singularity.
    const double pi = boost::math::double_constants::pi;
    const double radius =
        fine.front().weight * static_cast<double>(fine.size()) / pi;
    const double ratio = std::sqrt(std::tanh(singularity / radius / 2));
    const auto n = static_cast<std::size_t>(std::ceil(22 / ratio));
    if (2 * n > fine.size())
    {
        return fine;
    }

    const double step = pi / static_cast<double>(n);
    std::vector<double> alphas;
    std::vector<double> weights;
    for (std::size_t j = 0; j < n; ++j)
    {
        const double q = step * (static_cast<double>(j) + 0.5);
        const double across = std::cos(q / 2);
        const double up = ratio * std::sin(q / 2);
        alphas.push_back(2 * radius * std::atan2(up, across));
        weights.push_back(radius * step * ratio / (across * across + up * up));
    }
    return resampled(fine, alphas, weights);
}

} // namespace babenko
