// SPDX-License-Identifier: GPL-3.0-or-later

#include "SurfaceEquations.H"
#include "linearTheory.H"
#include "smoothStep.H"

namespace babenko
{

SurfaceSeries withModes(const SurfaceSeries& series, const std::size_t modes)
{
    const std::size_t old = series.size() / 2;
    const std::size_t shared = std::min(old, modes);

    SurfaceSeries result(2 * modes);
    std::copy_n(series.data(), shared, result.data());
    std::copy_n(series.data() + old, shared, result.data() + modes);
    return result;
}

void SurfaceNodes::set(
    Strip& strip, const BedMap& map, const SurfaceSeries& series)
{
    const double D = series[0];
    const Strip::Function y{series.data(), Strip::Part::imaginary, D};
    const Strip::Function phi{&series[strip.modes()], Strip::Part::real, D};

    strip.synthesise(y, D, false, z);
    strip.synthesise(y, D, true, zetaU);
    strip.synthesise(phi, D, true, potentialU);

    zU.resize(z.size());
    for (std::size_t j = 0; j < z.size(); ++j)
    {
        const Jet mapped =
            map(z[j] + Complex(strip.spacing() * static_cast<double>(j), D));
        zetaU[j] += 1;
        z[j] = mapped.value;
        zU[j] = mapped.first * zetaU[j];
    }
}

SurfaceEquations::SurfaceEquations(
    const FlumeRequest& request, const BedMap& map, const std::size_t modes)
    : request_(request),
      map_(map),
      strip_(std::make_shared<Strip>(map.length(), modes)),
      zones_(),
      damping_(request.spills ? 2 * modes / 3 : modes),
      work_(modes + 1),
      forcing_(2 * modes),
      spilt_(modes + 1)
{
    const auto zone = [&](const double edge, const double end)
    {
        const double depth = request.bed.depth(edge);
        const double stirred = request.stirredDepth(edge);
        return Zone{
            edge,
            end - edge,
            1.5 * std::sqrt(request.g / stirred),
            std::pow(stirred / depth, 4) * std::sqrt(request.g / depth)
                / (4 * depth)};
    };
    zones_ = {
        zone(request.from, map.left()),
        zone(request.to, map.left() + map.length())};

    // A filter of order 36 leaves two thirds of the modes as they are. A crest
    // that spills is never resolved, and its products would alias. So the last
    // third is then left out (Orszag, J. Atmos. Sci. 28, 1971).
    const int order = request.spills ? 16 : 36;
    const auto kept = static_cast<double>(damping_.size());
    const double shortest =
        std::sqrt(request.g * strip_->wavenumber(damping_.size()));
    for (std::size_t m = 0; m < damping_.size(); ++m)
    {
        damping_[m] = shortest * std::pow(static_cast<double>(m) / kept, order);
    }
}

double SurfaceEquations::fastestRate() const
{
    return damping_.back()
        + std::max(zones_[0].greatestRate, zones_[1].greatestRate);
}

SurfaceValues SurfaceEquations::pull(
    const SurfaceValues& now,
    const double x,
    const double time,
    const bool starting) const
{
    // From 0 at a zone's inner edge to 1 at the flume's end
    const bool left = x < request_.from;
    const Zone& zone = zones_[left ? 0 : 1];
    const double into = zone.length == 0 ? 0 : (x - zone.edge) / zone.length;

    // The flume's ends are mirrors, at which a target must vanish
    const auto towards = [&](const SurfaceValues& target, const double rate)
    {
        const double share = smoothStep((1 - into) / 0.35);
        return SurfaceValues{
            rate * (share * target.eta - now.eta),
            rate * (share * target.phiX - now.phiX)};
    };

    if (starting)
    {
        return towards(request_.start ? request_.start(x) : SurfaceValues{}, 1);
    }
    if (into <= 0)
    {
        return {0, 0};
    }
    if (left && request_.incident)
    {
        return towards(
            request_.incident(x, time),
            zone.greatestRate * smoothStep(into / 0.55));
    }

    // A zone that only absorbs begins gently, so as not to break a steep wave.
    // Equal rates reflect no low, long wave. A high one's velocity is less than
    // in proportion, 2 sqrt(g (d + eta)) - 2 sqrt(g d), and is to stay so.
    return towards(
        {0, (left ? -1 : 1) * zone.curvature * now.eta * now.eta},
        zone.greatestRate * into * into * smoothStep(into / 0.3));
}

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

// With J = |z_u|^2, and N = -psi_u the flux out of the surface:
//
//     b = N/J,    a + i b is holomorphic,    zeta_t = (a + i b) zeta_u
//
//     phi_t = a phi_u + (N^2 - phi_u^2)/(2 J) - g eta

void SurfaceEquations::rates(
    const SurfaceSeries& series,
    SurfaceSeries& rate,
    const double time,
    const bool starting)
{
    Strip& strip = *strip_;
    const std::size_t n = strip.modes();
    const double D = series[0];
    const double acting = starting ? 0 : 1;
    nodes_.set(strip, map_, series);

    // b, and beside it the pull on phi_u
    for (std::size_t j = 0; j <= n; ++j)
    {
        const Complex z = nodes_.z[j];
        const Complex F = nodes_.potentialU[j];
        const double xU = nodes_.zU[j].real();
        const SurfaceValues drawn =
            pull({z.imag(), F.real() / xU}, z.real(), time, starting);

        work_[j] = {
            (drawn.eta * xU - acting * F.imag()) / std::norm(nodes_.zU[j]),
            drawn.phiX * xU};
    }
    if (!starting)
    {
        roundCrests(D);
    }
    if (request_.spills && !starting)
    {
        spill();
    }
    if (request_.nudging.level && !starting)
    {
        nudge(time);
    }
    strip.analyse(work_, Strip::Parity::odd, forcing_.data(), &forcing_[n]);
    strip.synthesise(
        {forcing_.data(), Strip::Part::imaginary, D}, D, false, velocity_);

    for (std::size_t j = 0; j <= n; ++j)
    {
        const Complex F = nodes_.potentialU[j];
        const double a = velocity_[j].real();
        const double b = work_[j].real();
        const Complex zU = nodes_.zU[j];
        const double J = std::norm(zU);
        const double bernoulli =
            (F.imag() * F.imag() - F.real() * F.real()) / (2 * J)
            - request_.g * nodes_.z[j].imag();

        // A pull on eta moves the node along x, and must leave phi(x) as it is.
        // Without this term the equations would be ill posed in a zone.
        const double pulled = b + acting * F.imag() / J;
        const double carried = -pulled * zU.imag() * F.real() / zU.real();

        work_[j] = {
            a * nodes_.zetaU[j].imag() + b * nodes_.zetaU[j].real(),
            a * F.real() + acting * (bernoulli + spilt_[j]) + carried};
    }
    rate.resize(2 * n);
    strip.analyse(work_, Strip::Parity::even, rate.data(), &rate[n]);

    // The potential's mean has no effect
    rate[n] = 0;
    const double filtering = starting ? 1 / damping_.back() : 1;
    const double k1 = strip.wavenumber(1);
    for (std::size_t m = damping_.size(); m < n; ++m)
    {
        rate[m] = rate[n + m] = 0;
    }
    for (std::size_t m = 1; m < damping_.size(); ++m)
    {
        rate[m] -= filtering * damping_[m] * series[m];
        rate[n + m] -= filtering * damping_[m] * series[n + m]
            + forcing_[n + m] / (k1 * static_cast<double>(m));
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
        const Complex ab =
            (velocity_[j] + Complex(0, rate[0])) / nodes_.zetaU[j];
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

double SurfaceEquations::size(
    const SurfaceSeries& series, const double depth, const double first)
{
    const std::size_t n = strip_->modes();
    const double k1 = strip_->wavenumber(1);

    std::fill(forcing_.begin(), forcing_.end(), 0.0);
    for (auto m = static_cast<std::size_t>(first); m < n; ++m)
    {
        const double k = k1 * static_cast<double>(m);
        forcing_[m] = series[m];
        forcing_[n + m] = series[n + m]
            * std::sqrt(k * std::min(k * depth, 1.0) / request_.g);
    }

    // The modulus of a holomorphic function is the envelope of its real part
    double most = 0;
    for (const std::size_t start : {std::size_t(0), n})
    {
        strip_->synthesise(
            {&forcing_[start], Strip::Part::real, depth}, depth, false, work_);
        for (const Complex& value : work_)
        {
            most = std::isnan(value.real()) ? HUGE_VAL
                                            : std::max(most, std::norm(value));
        }
    }
    return std::sqrt(most);
}

} // namespace babenko
