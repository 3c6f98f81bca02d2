// SPDX-License-Identifier: GPL-3.0-or-later

#include "SurfaceEquations.H"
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

    // The nodes crowd into shallow water, and the ripples there are quicker
    for (const BedPoint& p : request.bed.points())
    {
        shallowest_ = std::min(shallowest_, -p.z);
    }
    const double crowding = request.bed.depth(request.from) / shallowest_;
    const double shortest = (request.spills ? crowding : 1)
        * std::sqrt(request.g * strip_->wavenumber(damping_.size()));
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
        holdBackwash();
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
