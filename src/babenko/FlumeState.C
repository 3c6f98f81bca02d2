// SPDX-License-Identifier: GPL-3.0-or-later

#include "FlumeState.H"
#include "flume/SurfaceEquations.H"

namespace babenko
{
namespace
{

//- Of the polynomial that carries a function from a row of nodes
constexpr long stencil = 16;

//- Newton's forward differences, over their factorials
void difference(std::array<Complex, stencil>& values)
{
    for (std::size_t k = 1; k < stencil; ++k)
    {
        const double inverse = 1 / static_cast<double>(k);
        for (std::size_t i = stencil - 1; i >= k; --i)
        {
            values[i] = (values[i] - values[i - 1]) * inverse;
        }
    }
}

//- From those. t counts nodes from the first.
Jet interpolated(const std::array<Complex, stencil>& values, const Complex t)
{
    Jet f{values.back(), 0, 0};
    for (std::size_t k = stencil - 1; k-- > 0;)
    {
        const Complex factor = t - static_cast<double>(k);
        f.second = f.second * factor + 2.0 * f.first;
        f.first = f.first * factor + f.value;
        f.value = f.value * factor + values[k];
    }
    return f;
}

} // namespace

FlumeState::FlumeState(
    std::shared_ptr<const Bed> bed,
    std::shared_ptr<const BedMap> map,
    std::shared_ptr<Strip> strip,
    const double g,
    std::vector<double> series)
    : bed_(std::move(bed)),
      map_(std::move(map)),
      strip_(std::move(strip)),
      g_(g),
      series_(std::move(series))
{
    const std::size_t n = strip_->modes();
    SurfaceNodes nodes;
    nodes.set(*strip_, *map_, series_);

    // The surface has no pressure, so Bernoulli's equation gives phi_t there
    std::vector<Complex> rate(n + 1);
    for (std::size_t j = 0; j <= n; ++j)
    {
        const double eta = nodes.z[j].imag();
        rate[j] = -g * eta
            - std::norm(nodes.potentialU[j]) / (2 * std::norm(nodes.zU[j]));

        const double width = nodes.zU[j].real() * strip_->spacing()
            * (j == 0 || j == n ? 0.5 : 1);
        volume_ += eta * width;
        energy_ += g * eta * eta / 2 * width;
    }
    surface_ = std::move(nodes.z);

    std::vector<double> unused(n);
    series_.resize(3 * n);
    strip_->analyse(rate, Strip::Parity::even, &series_[2 * n], unused.data());

    for (std::size_t m = 1; m < n; ++m)
    {
        const double k = strip_->wavenumber(m);
        const double kD = k * series_[0];
        energy_ += map_->length() / 4 * k * (kD < 19 ? std::tanh(kD) : 1)
            * series_[n + m] * series_[n + m];
    }
}

Jet FlumeState::evaluate(const Function function, const Complex w) const
{
    const double D = series_[0];
    const double h = strip_->spacing();
    const auto n = static_cast<long>(strip_->modes());

    // Short modes die out with depth, so deep rows and their nodes are further
    // apart. No point is further from its row than the nodes are.
    const double under = (D - w.imag()) / h;
    long stride = 1;
    while (static_cast<double>(16 * stride) < under && 32 * stride <= n)
    {
        stride *= 2;
    }
    const auto step = static_cast<double>(stride);
    const long level = 2 * stride * std::lround(under / (2 * step));
    const double s = std::max(D - static_cast<double>(level) * h, 0.0);

    Row& row = rows_[{function, level}];
    if (row.values.empty())
    {
        strip_->synthesise(
            {&series_[function * strip_->modes()],
             function == mapping ? Strip::Part::imaginary : Strip::Part::real,
             D},
            s,
            false,
            row.values);
    }

    // Beyond the ends are the images of the nodes
    const double along = w.real() / (h * step);
    const long first = static_cast<long>(along) - stencil / 2 + 1;
    auto known = row.stencils.find(first);
    if (known == row.stencils.end())
    {
        const double sign = function == mapping ? -1 : 1;
        Stencil values;
        for (long i = 0; i < stencil; ++i)
        {
            const long j = (first + i) * stride;
            const long image = j < 0 ? -j : std::min(j, 2 * n - j);
            const Complex value = row.values[static_cast<std::size_t>(image)];
            values[static_cast<std::size_t>(i)] =
                image == j ? value : sign * std::conj(value);
        }
        difference(values);
        known = row.stencils.emplace(first, values).first;
    }

    const double scale = 1 / (h * step);
    const Jet f = interpolated(
        known->second,
        {along - static_cast<double>(first), (w.imag() - s) * scale});
    return {f.value, f.first * scale, f.second * (scale * scale)};
}

Jet FlumeState::position(const Complex w) const
{
    const Jet shift = evaluate(mapping, w);
    const Jet z = (*map_)(w + shift.value);
    return {z.value, z.first * (1.0 + shift.first), 0};
}

bool FlumeState::holds(const double x) const
{
    return x >= map_->left() && x <= map_->left() + map_->length();
}

std::size_t FlumeState::nodeBeyond(const double x) const
{
    return static_cast<std::size_t>(
        std::upper_bound(
            surface_.begin() + 1,
            surface_.end() - 1,
            x,
            [](const double at, const Complex& z) { return at < z.real(); })
        - surface_.begin());
}

FlumeState::Top FlumeState::onSurface(const double x) const
{
    const auto known = tops_.find(x);
    if (known != tops_.end())
    {
        return known->second;
    }
    if (tops_.size() > 10000)
    {
        tops_.clear();
    }

    const double h = strip_->spacing();
    const std::size_t j = nodeBeyond(x);
    double u =
        h * (static_cast<double>(j) - (surface_[j].real() - x) / spacing(x));

    // Each of Newton's steps doubles the digits
    for (int iteration = 0; iteration < 8; ++iteration)
    {
        const Jet z = position({u, series_[0]});
        const double step = (x - z.value.real()) / z.first.real();
        u = std::min(std::max(u + step, 0.0), map_->length());
        if (std::abs(step) < 1e-6 * h)
        {
            break;
        }
    }
    const Complex w(u, series_[0]);
    const Jet z = position(w);
    return tops_[x] = {w, z.value.imag(), z.first};
}

Complex FlumeState::inverse(const Complex z, const Complex above) const
{
    const double D = series_[0];
    const auto inStrip = [&](const Complex w)
    {
        return Complex(
            std::min(std::max(w.real(), 0.0), map_->length()),
            std::min(std::max(w.imag(), 0.0), D));
    };

    // Newton's method, down from the surface. A step is halved until it gains,
    // and goes only most of the way to the bed, whose corners are singular.
    Complex w = above;
    Jet at = position(w);
    for (int iteration = 0; iteration < 60; ++iteration)
    {
        const double miss = std::norm(z - at.value);
        Complex step = (z - at.value) / at.first;
        if (std::abs(step) < 1e-7 * std::min(strip_->spacing(), D))
        {
            return inStrip(w + step);
        }

        const double room = std::max(0.98 * w.imag(), 1e-3 * D);
        step *= room / std::max(-step.imag(), room);

        Jet next = position(inStrip(w + step));
        for (int cut = 0; std::norm(z - next.value) >= miss; ++cut)
        {
            if (cut == 12)
            {
                return w;
            }
            step /= 2;
            next = position(inStrip(w + step));
        }
        w = inStrip(w + step);
        at = next;
    }
    return w;
}

double FlumeState::elevation(const double x) const
{
    return holds(x) ? onSurface(x).eta : 0;
}

double FlumeState::slope(const double x) const
{
    const Complex tangent = holds(x) ? onSurface(x).tangent : 1;
    return tangent.imag() / tangent.real();
}

SurfaceValues FlumeState::surface(const double x) const
{
    if (!holds(x))
    {
        return {0, 0};
    }

    const Top top = onSurface(x);
    return {
        top.eta, evaluate(potential, top.w).first.real() / top.tangent.real()};
}

double FlumeState::spacing(const double x) const
{
    const std::size_t j = nodeBeyond(x);
    return surface_[j].real() - surface_[j - 1].real();
}

std::pair<double, double> FlumeState::range(
    const double from, const double to) const
{
    const double infinity = std::numeric_limits<double>::infinity();
    const bool within = holds(from) && holds(to);
    double least = within ? infinity : 0;
    double most = within ? -infinity : 0;

    // Between two nodes the surface leaves their chord by under an eighth of
    // the second difference
    const std::size_t last = surface_.size() - 1;
    for (std::size_t j = nodeBeyond(from) - 1, end = nodeBeyond(to); j <= end;
         ++j)
    {
        const double eta = surface_[j].imag();
        const double bend = std::abs(
            surface_[j > 0 ? j - 1 : 1].imag() - 2 * eta
            + surface_[j < last ? j + 1 : last - 1].imag());
        least = std::min(least, eta - bend / 2);
        most = std::max(most, eta + bend / 2);
    }
    return {least, most};
}

Flow FlumeState::flow(const double x, const double z) const
{
    Flow f{};
    const Top top = holds(x) ? onSurface(x) : Top{};
    f.eta = top.eta;

    // A boundary that was printed to twelve digits is still wet
    const double margin = 1e-12 * depth(x);
    f.wet = z >= -depth(x) - margin && z <= f.eta + margin;
    f.p = f.wet ? -g_ * z : 0;
    if (!f.wet || !holds(x))
    {
        return f;
    }

    const Complex w = z < f.eta ? inverse({x, z}, top.w) : top.w;
    const Jet shift = evaluate(mapping, w);
    const Complex zeta = w + shift.value;
    const Complex zetaW = 1.0 + shift.first;
    const Complex zZeta = (*map_)(zeta).first;
    const Complex wZ = 1.0 / (zZeta * zetaW);
    const Complex zWW =
        map_->secondDerivative(zeta) * zetaW * zetaW + zZeta * shift.second;

    const Jet F = evaluate(potential, w);
    const Jet rate = evaluate(potentialRate, w);
    const Complex W = F.first * wZ;
    const Complex gradient = (F.second - W * zWW) * wZ * wZ;
    const Complex acceleration = rate.first * wZ + std::conj(W) * gradient;

    f.u = W.real();
    f.w = -W.imag();
    f.phi = F.value.real();
    f.psi = F.value.imag();
    f.dudx = gradient.real();
    f.dudz = -gradient.imag();
    f.ax = acceleration.real();
    f.az = -acceleration.imag();
    f.kineticEnergyDensity = std::norm(W) / 2;
    f.pDynamic = -rate.value.real() - f.kineticEnergyDensity;
    f.p += f.pDynamic;
    f.energyFlux = -rate.value.real() * f.u;
    return f;
}

} // namespace babenko
