// SPDX-License-Identifier: GPL-3.0-or-later

// The part of SurfaceEquations that adds energy to the waves or takes it out:
// the diffusion of sharp and of spilling crests, nudging, and their account.

#include "SurfaceEquations.H"
#include "linearTheory.H"
#include "smoothStep.H"

namespace babenko
{

void SurfaceEquations::roundCrests(const double D)
{
    // In depths: the reach of the second difference, and the size of it at
    // which half the rate acts.
    constexpr double span = 0.2;
    constexpr double sharpBend = 0.1;

    const Zone& zone = zones_[1];
    const std::vector<Complex>& z = nodes_.z;
    const double depth = request_.stirredDepth(zone.edge);
    const double stirred = stirredPart(D, request_.length);
    const auto reach =
        1 + static_cast<std::size_t>(span * stirred / strip_->spacing());
    const auto phiX = [this](const std::size_t j)
    { return nodes_.potentialU[j].real() / nodes_.zU[j].real(); };

    for (std::size_t j = z.size() - 1 - reach;
         zone.length > 0 && j >= reach && z[j].real() > zone.edge;
         --j)
    {
        const double bend = (z[j - reach] + z[j + reach] - 2.0 * z[j]).imag();
        const double sharp = std::pow(bend / (sharpBend * depth), 4);
        const double rate = zone.greatestRate / 2 * sharp / (1 + sharp)
            * smoothStep((z[j].real() - zone.edge) / (2 * depth))
            * nodes_.zU[j].real();
        work_[j] += rate
            * Complex(bend / std::norm(nodes_.zU[j]),
                      phiX(j - reach) + phiX(j + reach) - 2 * phiX(j));
    }
}

void SurfaceEquations::spill()
{
    // After Tian, Perlin & Choi, J. Fluid Mech. 655 (2010), but the viscosity
    // is set by the slope and the nodes' spacing. These are sines of the slope:
    // where it begins, and where it can hold a front of a few nodes.
    constexpr double onset = 0.4;
    constexpr double full = 0.55;

    // It spreads over the crest behind a steep face
    static constexpr std::array<double, 9> spread{
        0.1, 0.35, 0.65, 0.9, 1, 0.9, 0.65, 0.35, 0.1};
    const std::size_t reach = spread.size() / 2;

    // Of the side after each node
    const std::vector<Complex>& z = nodes_.z;
    std::vector<double> strength(z.size());
    for (std::size_t j = reach; j + reach + 1 < z.size(); ++j)
    {
        const Complex side = z[j + 1] - z[j];
        const double sine = std::abs(side.imag()) / std::sqrt(std::norm(side));
        for (std::size_t i = 0; sine > onset && i < spread.size(); ++i)
        {
            double& s = strength[j + i - reach];
            s = std::max(
                s, spread[i] * std::pow((sine - onset) / (full - onset), 2));
        }
    }

    const double h = strip_->spacing();
    std::fill(spilt_.begin(), spilt_.end(), 0.0);
    for (std::size_t j = 0; j + 1 < z.size(); ++j)
    {
        if (strength[j] > 0)
        {
            // The viscosity over the side's length, and the two fluxes
            const Complex side = z[j + 1] - z[j];
            const double speed =
                strength[j] * std::sqrt(request_.g * std::abs(side)) / 2;
            const double water = speed * side.imag() / h;
            const double potential = speed
                * (nodes_.potentialU[j] + nodes_.potentialU[j + 1]).real() / 2;

            work_[j] += water / std::norm(nodes_.zU[j]);
            work_[j + 1] -= water / std::norm(nodes_.zU[j + 1]);
            spilt_[j] += potential / std::abs(nodes_.zU[j]);
            spilt_[j + 1] -= potential / std::abs(nodes_.zU[j + 1]);
        }
    }
}

void SurfaceEquations::holdBackwash()
{
    // On a steep slope the run-down would thin to a supercritical sheet, and
    // then dry. Under half the depth it is filled.
    for (std::size_t j = 0; j < nodes_.z.size(); ++j)
    {
        const Complex z = nodes_.z[j];
        const double depth =
            z.imag() < -shallowest_ / 2 ? request_.bed.depth(z.real()) : 0;
        const double lack = depth > 0 ? -z.imag() / depth - 0.5 : 0;
        if (lack > 0)
        {
            work_[j] += 100 * lack * lack * std::sqrt(request_.g * depth)
                * nodes_.zU[j].real() / std::norm(nodes_.zU[j]);
        }
    }
}

void SurfaceEquations::nudge(const double time)
{
    const Nudging& nudging = request_.nudging;
    const std::vector<Complex>& z = nodes_.z;
    const auto beyond = [&](const double x)
    {
        return static_cast<std::size_t>(
            std::partition_point(
                z.begin(),
                z.end(),
                [=](const Complex& p) { return p.real() < x; })
            - z.begin());
    };

    // The level at the gauge, by Lagrange's polynomial through eight nodes
    const std::size_t first =
        std::min(std::max(beyond(nudging.x), std::size_t(4)) - 4, z.size() - 8);
    double lack = nudging.level(time);
    for (std::size_t i = first; i < first + 8; ++i)
    {
        double term = z[i].imag();
        for (std::size_t j = first; j < first + 8; ++j)
        {
            term *=
                i == j ? 1 : (nudging.x - z[j].real()) / (z[i] - z[j]).real();
        }
        lack -= term;
    }

    // A Gaussian source, which a long wave passes with a quarter of its error.
    // A narrower or a stronger one would raise ripples. It swings with the
    // waves' length, or in deep water it would raise a hump that does not
    // travel.
    const double depth = request_.stirredDepth(nudging.x);
    const double k = request_.length > 0 ? twoPi / request_.length : 0;
    const double width = 0.9 * depth;
    const double peak =
        3 * std::sqrt(request_.g * depth / twoPi) / width * lack;
    for (std::size_t j = beyond(nudging.x - 6 * width),
                     end = beyond(nudging.x + 6 * width);
         j < end;
         ++j)
    {
        const double x = z[j].real() - nudging.x;
        const double source = peak * nodes_.zU[j].real()
            * std::exp(-std::pow(x / width, 2) / 2) * std::cos(k * x);
        work_[j] +=
            source * Complex(1 / std::norm(nodes_.zU[j]), nudging.ratio);
    }
}

std::array<double, 2> SurfaceEquations::power(
    const SurfaceSeries& series, const SurfaceSeries& rate)
{
    // The energy changes by the integral along the surface of
    //     (g eta + |grad phi|^2/2) V + phi_n phi_t
    // with V its normal speed. Bernoulli's equation makes that zero.
    const double D = series[0];
    strip_->synthesise(
        {rate.data(), Strip::Part::imaginary, D}, D, false, velocity_);

    // Re zeta has coth(k D) in it, and so changes with the strip's depth too
    for (std::size_t m = 1; m < strip_->modes(); ++m)
    {
        const double k = strip_->wavenumber(m);
        forcing_[m] =
            k * D < 20 ? -2 * k * series[m] / std::sinh(2 * k * D) : 0;
    }
    strip_->synthesise(
        {forcing_.data(), Strip::Part::imaginary, D}, D, false, work_);
    for (std::size_t j = 0; j < work_.size(); ++j)
    {
        velocity_[j] += rate[0] * Complex(work_[j].real(), 1);
    }

    strip_->synthesise(
        {&rate[strip_->modes()], Strip::Part::real, D}, D, false, work_);

    std::array<double, 2> power{0, 0};
    std::array<double, 2> outflow{0, 0};
    double excess = 0;
    double count = 0;
    for (std::size_t j = 0;
         j < strip_->modes() && nodes_.z[j].real() < request_.to;
         ++j)
    {
        const Complex F = nodes_.potentialU[j];
        const double J = std::norm(nodes_.zU[j]);
        const Complex ab = velocity_[j] / nodes_.zetaU[j];
        const double head =
            request_.g * nodes_.z[j].imag() + std::norm(F) / (2 * J);
        const double phiT = work_[j].real() - (F * ab).real();

        const bool free = nodes_.z[j].real() >= request_.from;
        power[free ? 1 : 0] += head * J * ab.imag() - F.imag() * phiT;
        outflow[free ? 1 : 0] -= F.imag();
        excess += free ? phiT + head : 0;
        count += free ? 1 : 0;
    }

    // The series leave out the potential's mean, which the free water gives
    for (const std::size_t part : {0U, 1U})
    {
        power[part] =
            (power[part] - outflow[part] * excess / count) * strip_->spacing();
    }
    return power;
}

} // namespace babenko
