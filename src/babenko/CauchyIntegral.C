// SPDX-License-Identifier: GPL-3.0-or-later

#include "CauchyIntegral.H"
#include "solver/scales.H"
#include "solver/thinned.H"

#include <boost/math/constants/constants.hpp>

#include <algorithm>

namespace babenko
{

void CauchyIntegral::Samples::append(const Complex value)
{
    re.push_back(value.real());
    im.push_back(value.imag());
}

double CauchyIntegral::sample(
    const std::vector<SurfaceNode<double>>& nodes,
    const double height,
    const double span)
{
    double shift = 0;
    for (auto n = nodes.rbegin(); n != nodes.rend(); ++n)
    {
        shift += n->weight * n->eta;
    }

    const double halfPeriod = span + shift;
    wavenumber_ = boost::math::double_constants::half_pi / halfPeriod;
    drift_ = celerity_ * shift / halfPeriod;

    x_.push_back(0);
    eta_.push_back(height);
    slope_.push_back(0);

    for (const SurfaceNode<double>& n : nodes)
    {
        const Complex point(n.alpha + n.X, n.eta);
        const Complex tangent(1 + n.X1, n.eta1);
        const Complex even = n.weight * tangent * oddFactor(point);
        const Complex odd = n.weight * tangent;

        x_.push_back(point.real());
        eta_.push_back(n.eta);
        slope_.push_back(tangent.imag() / tangent.real());

        contour_.append(mapped(point));
        weights_.append(even);
        potential_.append(
            odd
            * (celerity_ * Complex(n.X, n.eta)
               - drift_ * (point + Complex(0, 1))));
        velocity_.append(even * celerity_ * Complex(n.X1, n.eta1) / tangent);
        gradient_.append(
            odd * celerity_ * Complex(n.X2, n.eta2)
            / (tangent * tangent * tangent));
    }

    tail_.farPotential = celerity_ * shift;
    return halfPeriod;
}

CauchyIntegral::CauchyIntegral(const Solution<double>& solution)
    : celerity_(std::sqrt(1 + solution.speedExcess))
{
    // The last weight is the spacing there, to rounding
    const std::vector<SurfaceNode<double>> nodes = thinned(solution);
    sample(
        nodes, solution.height, nodes.back().alpha + nodes.back().weight / 2);

    tail_.rate = decayRate(solution.speedExcess);
    tail_.start = precisionExponent<double>() / (2 * tail_.rate);
    tail_.startVelocity = velocity({tail_.start, -1}).real();
    tail_.startElevation =
        tail_.startVelocity * std::sin(tail_.rate) / (tail_.rate * celerity_);
}

CauchyIntegral::CauchyIntegral(const PeriodicSolution& solution)
    : celerity_(solution.flux)
{
    const double trough = sample(
        thinnedPeriod(solution.nodes, solution.singularity),
        solution.height,
        solution.span);

    // A tail of no height is the flat trough of a long wave. The margin keeps
    // any other wave out of it.
    tail_.start = trough * (1 + 1e-10);
    tail_.rate = 1;
}

Complex CauchyIntegral::mapped(const Complex point) const
{
    const Complex sine = std::sin(wavenumber_ * (point + Complex(0, 1)));
    return sine * sine;
}

Complex CauchyIntegral::oddFactor(const Complex point) const
{
    return std::sin(2 * wavenumber_ * (point + Complex(0, 1)));
}

Complex CauchyIntegral::interpolate(
    const Samples& function, const Complex point) const
{
    const Complex S = mapped(point);
    const double SRe = S.real();
    const double SIm = S.imag();

    // On a node, this gap makes that node's term finite and overwhelming
    const double gap = 1e-60;

    double topRe = 0;
    double topIm = 0;
    double bottomRe = 0;
    double bottomIm = 0;

#pragma omp simd reduction(+ : topRe, topIm, bottomRe, bottomIm)
    for (std::size_t j = 0; j < contour_.re.size(); ++j)
    {
        // A node adds f/(S_j - S), and its mirror -conj(f)/(conj(S_j) - S)
        const double dx = (contour_.re[j] - SRe) + gap;
        const double dy = contour_.im[j] - SIm;
        const double mirrorDy = contour_.im[j] + SIm;
        const double a = 1 / (dx * dx + dy * dy);
        const double b = 1 / (dx * dx + mirrorDy * mirrorDy);

        const double reDifference = dx * (a - b);
        const double reSum = dx * (a + b);
        const double imDifference = dy * a - mirrorDy * b;
        const double imSum = dy * a + mirrorDy * b;

        topRe += function.re[j] * reDifference + function.im[j] * imDifference;
        topIm += function.im[j] * reSum - function.re[j] * imSum;
        bottomRe +=
            weights_.re[j] * reDifference + weights_.im[j] * imDifference;
        bottomIm += weights_.im[j] * reSum - weights_.re[j] * imSum;
    }

    return Complex(topRe, topIm) / Complex(bottomRe, bottomIm);
}

Complex CauchyIntegral::potential(const Complex point) const
{
    return oddFactor(point) * interpolate(potential_, point)
        + drift_ * (point + Complex(0, 1));
}

Complex CauchyIntegral::velocity(const Complex point) const
{
    return interpolate(velocity_, point);
}

double CauchyIntegral::approximateElevation(const double x) const
{
    // Hermite's cubic between the two nearest nodes
    const std::size_t j =
        std::upper_bound(x_.begin(), x_.end() - 1, x) - x_.begin();
    const double width = x_[j] - x_[j - 1];
    const double t = (x - x_[j - 1]) / width;
    const double rise = eta_[j] - eta_[j - 1];

    return eta_[j - 1] + t * rise
        + t * (1 - t)
        * ((1 - t) * (width * slope_[j - 1] - rise)
           - t * (width * slope_[j] - rise));
}

double CauchyIntegral::elevation(double x) const
{
    x = std::abs(x);
    if (!(x < tail_.start))
    {
        return tail_.elevation(x);
    }

    // The surface is the streamline psi = c eta. Each of Newton's steps squares
    // an error that starts below 1e-3 of the node spacing.
    double eta = approximateElevation(x);
    for (int i = 0; i < 4; ++i)
    {
        const double step = (potential({x, eta}).imag() - celerity_ * eta)
            / (celerity_ - velocity({x, eta}).real());
        eta += step;

        if (std::abs(step) < 1e-9 * eta_[0])
        {
            break;
        }
    }
    return eta;
}

ComplexFlow CauchyIntegral::flow(const double x, const double z) const
{
    const Complex point(std::abs(x), z);

    const ComplexFlow ahead = point.real() < tail_.start
        ? ComplexFlow{potential(point), velocity(point), oddFactor(point) * interpolate(gradient_, point)}
        : tail_.flow(point.real(), z);

    return x < 0 ? mirrored(ahead) : ahead;
}

std::size_t CauchyIntegral::bytes() const
{
    std::size_t values = x_.capacity() + eta_.capacity() + slope_.capacity();
    for (const Samples* samples :
         {&contour_, &weights_, &potential_, &velocity_, &gradient_})
    {
        values += samples->re.capacity() + samples->im.capacity();
    }
    return values * sizeof(double);
}

} // namespace babenko
