// SPDX-License-Identifier: GPL-3.0-or-later

#include "FieldTable.H"
#include "polynomial.H"

namespace babenko
{
namespace
{

//- Leja's points among the candidates: each has the largest product of
//  distances to those before it. They keep interpolation stable on a region of
//  any shape.
template<std::size_t N>
std::array<Complex, N> lejaPoints(const std::vector<Complex>& candidates)
{
    std::array<Complex, N> points{};
    std::vector<double> product(candidates.size(), 1);

    for (Complex& point : points)
    {
        point = candidates
            [std::max_element(product.begin(), product.end())
             - product.begin()];

        for (std::size_t i = 0; i < candidates.size(); ++i)
        {
            const Complex gap = candidates[i] - point;
            product[i] *= gap.real() * gap.real() + gap.imag() * gap.imag();
        }
    }
    return points;
}

} // namespace

FieldTable::FieldTable(
    const CauchyIntegral& integral,
    const SurfaceTable& surface,
    const double crestScale)
    : height_(integral.elevation(0)),
      tail_(integral.tail()),
      octaves_(crestScale, std::max(tail_.start, 1 + height_)),
      squares_(std::size_t{side} * side * octaves_.levels())
{
    for (int level = 0; level < octaves_.levels(); ++level)
    {
        const double size = octaves_.size(level);

        for (int i = 0; i < side && i * size <= tail_.start; ++i)
        {
            // A margin for points that rounding has put above the surface
            const double top = surface.elevation(i * size) + 1e-3 * size;

            for (int j = 0; j < side && j * size <= height_ + 1; ++j)
            {
                if (std::max(i, j) >= Octaves::firstCell(level)
                    && height_ - (j + 1) * size <= top)
                {
                    squares_[(level * side + i) * side + j] =
                        fit(integral,
                            surface,
                            {(i + 0.5) * size, height_ - (j + 0.5) * size},
                            size);
                }
            }
        }
    }
}

FieldTable::Square FieldTable::fit(
    const CauchyIntegral& integral,
    const SurfaceTable& surface,
    const Complex centre,
    const double size) const
{
    // The outline of the square's water. The integral has no value in the air,
    // so a square that the surface cuts is pushed down under it.
    std::vector<Complex> outline;
    const int steps = 20;
    for (int i = 0; i <= steps; ++i)
    {
        const double across = 1.0 * i / steps - 0.5;
        const double top = std::min(
            centre.imag() + size / 2,
            surface.elevation(centre.real() + across * size));
        const double bottom = std::max(-1.0, top - size);

        const int stride = i == 0 || i == steps ? 2 : steps;
        for (int j = 0; j <= steps; j += stride)
        {
            const double z = top + (bottom - top) * j / steps;
            outline.emplace_back(across, (z - centre.imag()) / size);
        }
    }

    const Polynomial points = lejaPoints<terms>(outline);
    Polynomial values;
    for (std::size_t k = 0; k < terms; ++k)
    {
        values[k] = integral.velocity(centre + size * points[k]);
    }

    Square square{interpolant(points, values), 0};

    const Complex anchor = centre + size * points[0];
    square.centralPotential =
        integral.flow(anchor.real(), anchor.imag()).potential
        - sum(antiderivative(square.velocity, size), points[0]);
    return square;
}

ComplexFlow FieldTable::flow(const double x, const double z) const
{
    const double distance = std::abs(x);

    ComplexFlow ahead;
    if (distance < tail_.start)
    {
        const Location at = locate(distance, z);
        const Polynomial& velocity = at.square.velocity;

        ahead.potential = at.square.centralPotential
            + sum(antiderivative(velocity, octaves_.size(at.level)), at.offset);
        ahead.velocity = sum(velocity, at.offset);
        ahead.gradient = sum(
            derivative(velocity, octaves_.inverseSize(at.level)), at.offset);
    }
    else
    {
        ahead = tail_.flow(distance, z);
    }
    return x < 0 ? mirrored(ahead) : ahead;
}

} // namespace babenko
