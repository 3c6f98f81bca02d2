// SPDX-License-Identifier: GPL-3.0-or-later

// Laws that every wave must obey, at random points of random waves.

#include "babenko/extendedVelocity.H"
#include "babenko/paddle.H"
#include "support.H"

#include <boost/math/quadrature/gauss.hpp>

#include <functional>

using namespace babenko;

namespace
{

//- Call check(wave, x, z) at points of the water, many just under the surface
void forWetPoints(
    const int count,
    const std::function<void(const Wave&, double, double)>& check)
{
    Draw draw(7);
    for (const double height : sampleHeights())
    {
        const Wave& wave = waveOf(height);
        for (int i = 0; i < count; ++i)
        {
            const double x = draw.abscissa(wave);
            const double eta = wave.elevation(x);
            const double z = eta
                - (1 + eta)
                    * (i % 2 ? draw.between(0, 1) : draw.logBetween(1e-9, 1));

            BOOST_TEST_CONTEXT("height " << height << " at " << x << ", " << z)
            {
                check(wave, x, z);
            }
        }
    }
}

//- Over a length, on pieces that start at the given size and double
double graded(
    const std::function<double(double)>& f,
    const double length,
    const double first)
{
    double sum = 0;
    double start = 0;
    while (start < length)
    {
        const double end = std::min(2 * start + first, length);
        sum += boost::math::quadrature::gauss<double, 20>::integrate(
            f, start, end);
        start = end;
    }
    return sum;
}

double overColumn(
    const Wave& wave,
    const double x,
    const std::function<double(const Flow&)>& f)
{
    const double eta = wave.elevation(x);
    return graded(
        [&](double drop) { return f(wave.flow(x, eta - drop)); },
        1 + eta,
        wave.crestLength() + std::abs(x));
}

double overLength(const Wave& wave, const std::function<double(double)>& even)
{
    return 2 * graded(even, 36 / wave.decayRate(), wave.crestLength());
}

} // namespace

BOOST_AUTO_TEST_SUITE(properties)

BOOST_AUTO_TEST_CASE(the_table_agrees_with_the_integral)
{
    forWetPoints(
        150,
        [](const Wave& wave, const double x, const double z)
        {
            const Flow a = wave.flow(x, z);
            const Flow b = wave.flowByIntegral(x, z);
            const double H = wave.height();

            CHECK_NEAR(a.eta, b.eta, 1e-12 * H);
            CHECK_NEAR(a.u, b.u, 1e-11 * H);
            CHECK_NEAR(a.w, b.w, 1e-11 * H);
            CHECK_NEAR(a.phi, b.phi, 1e-11 * H);
            CHECK_NEAR(a.psi, b.psi, 1e-11 * H);
            CHECK_NEAR(a.ax, b.ax, 1e-9 * H);
            CHECK_NEAR(a.az, b.az, 1e-9 * H);

            Velocity batch{};
            wave.velocity(1, &x, &z, &batch);
            CHECK_NEAR(batch.u, a.u, 1e-15);
            CHECK_NEAR(batch.w, a.w, 1e-15);
        });
}

BOOST_AUTO_TEST_CASE(
    the_surface_has_no_pressure_and_nothing_crosses_it_or_the_bed)
{
    forWetPoints(
        100,
        [](const Wave& wave, const double x, double)
        {
            const Flow top = wave.flow(x, wave.elevation(x));
            CHECK_NEAR(top.p, 0, 1e-11 * wave.height());
            CHECK_NEAR(
                top.psi, wave.celerity() * top.eta, 1e-11 * wave.height());

            // The slope is a derivative of the elevation, whose rounding it
            // magnifies where the highest waves turn their corner
            if (std::max(std::abs(x), wave.crestLength()) > 0.01)
            {
                CHECK_NEAR(
                    top.w,
                    (top.u - wave.celerity()) * wave.slope(x),
                    1e-9 * wave.height());
            }
            CHECK_NEAR(wave.flow(x, -1).w, 0, 1e-11 * wave.height());
        });
}

BOOST_AUTO_TEST_CASE(
    the_flow_has_no_divergence_or_curl_and_obeys_eulers_equation)
{
    forWetPoints(
        40,
        [](const Wave& wave, const double x, double z)
        {
            const double scale =
                std::min(wave.crestLength() + std::abs(x), 1.0);
            const double h = 1e-3 * scale;
            z = std::max(std::min(z, wave.elevation(x) - 4 * h), -1 + 4 * h);

            const auto by =
                [&](double Flow::*field, const double dx, const double dz)
            {
                const auto at = [&](const int n)
                { return wave.flow(x + n * dx, z + n * dz).*field; };
                return (8 * (at(1) - at(-1)) - (at(2) - at(-2))) / (12 * h);
            };

            const Flow f = wave.flow(x, z);
            const double tolerance = (1e-8 * wave.height() + 1e-12) / scale;
            CHECK_NEAR(by(&Flow::u, h, 0), -by(&Flow::w, 0, h), tolerance);
            CHECK_NEAR(by(&Flow::u, 0, h), by(&Flow::w, h, 0), tolerance);
            CHECK_NEAR(by(&Flow::phi, h, 0), f.u, tolerance);
            CHECK_NEAR(by(&Flow::psi, 0, h), f.u, tolerance);
            CHECK_NEAR(by(&Flow::p, h, 0), -f.ax, tolerance);
            CHECK_NEAR(by(&Flow::p, 0, h), -f.az - 1, tolerance);
        });
}

BOOST_AUTO_TEST_CASE(the_discharge_is_celerity_times_elevation)
{
    forWetPoints(
        10,
        [](const Wave& wave, const double x, double)
        {
            CHECK_NEAR(
                overColumn(wave, x, [](const Flow& f) { return f.u; }),
                wave.celerity() * wave.elevation(x),
                1e-11 * wave.height());
        });
}

BOOST_AUTO_TEST_CASE(fields_are_even_or_odd_about_the_crest)
{
    // The paper omits the potential from its odd fields, though its figure is
    // odd
    forWetPoints(
        10,
        [](const Wave& wave, const double x, const double z)
        {
            const Flow a = wave.flow(x, z);
            const Flow b = wave.flow(-x, z);
            for (const auto even :
                 {&Flow::eta,
                  &Flow::u,
                  &Flow::p,
                  &Flow::pDynamic,
                  &Flow::psi,
                  &Flow::az,
                  &Flow::kineticEnergyDensity,
                  &Flow::energyFlux})
            {
                BOOST_CHECK_EQUAL(a.*even, b.*even);
            }
            for (const auto odd : {&Flow::w, &Flow::ax, &Flow::phi})
            {
                BOOST_CHECK_EQUAL(a.*odd, -(b.*odd));
                CHECK_NEAR(wave.flow(0, z).*odd, 0, 1e-9);
            }
        });
}

BOOST_AUTO_TEST_CASE(each_integral_is_the_integral_of_its_field)
{
    for (const double height : sampleHeights())
    {
        const Wave& wave = waveOf(height);
        const Integrals<double>& i = wave.integrals();
        const auto overWater = [&](double Flow::*field)
        {
            return overLength(
                wave,
                [&](double x) {
                    return overColumn(
                        wave, x, [=](const Flow& f) { return f.*field; });
                });
        };

        const double kinetic = overWater(&Flow::kineticEnergyDensity);
        const double potential = overLength(
            wave, [&](double x) { return std::pow(wave.elevation(x), 2) / 2; });
        const double flux = overWater(&Flow::energyFlux);

        BOOST_TEST_CONTEXT("height " << height)
        {
            CHECK_NEAR(
                overLength(wave, [&](double x) { return wave.elevation(x); })
                    / i.mass,
                1,
                1e-11);
            CHECK_NEAR(wave.volumeAhead(-1e9) / i.mass, 1, 1e-12);
            CHECK_NEAR(
                overLength(wave, [&](double x) { return wave.flow(x, -1).u; })
                    / i.circulation,
                1,
                1e-10);
            CHECK_NEAR(overWater(&Flow::u) / i.impulse, 1, 1e-10);
            CHECK_NEAR(kinetic / i.kineticEnergy, 1, 1e-10);
            CHECK_NEAR(potential / i.potentialEnergy, 1, 1e-10);
            CHECK_NEAR((kinetic + potential) / i.totalEnergy, 1, 1e-10);
            CHECK_NEAR(flux / i.energyFlux, 1, 1e-10);
            CHECK_NEAR(flux / (kinetic + potential), i.groupVelocity, 1e-10);
            CHECK_NEAR(kinetic - potential, i.lagrangian, 1e-10 * kinetic);
        }
    }
}

BOOST_AUTO_TEST_CASE(results_scale_with_depth_and_gravity)
{
    Draw draw(3);
    for (const double height : sampleHeights())
    {
        const double d = draw.logBetween(0.01, 5000);
        const double g = draw.logBetween(1, 30);
        const double speed = std::sqrt(g * d);
        const Wave& unit = waveOf(height);
        const Wave wave(Parameter::height, height * d, d, g);

        const double x = draw.between(-1, 1) / unit.decayRate();
        const Flow a = unit.flow(x, -0.4);
        const Flow b = wave.flow(x * d, -0.4 * d);

        CHECK_NEAR(b.eta / d, a.eta, 1e-11);
        CHECK_NEAR(b.w / speed, a.w, 1e-11);
        CHECK_NEAR(b.p / (g * d), a.p, 1e-11);
        CHECK_NEAR(b.phi / (speed * d), a.phi, 1e-11);
        CHECK_NEAR(b.ax / g, a.ax, 1e-9);
        CHECK_NEAR(wave.celerity() / speed, unit.celerity(), 1e-12);
        CHECK_NEAR(
            wave.integrals().mass / (d * d), unit.integrals().mass, 1e-11);
        CHECK_NEAR(
            wave.integrals().circulation / (speed * d),
            unit.integrals().circulation,
            1e-11);
        CHECK_NEAR(
            wave.integrals().totalEnergy / (g * d * d * d),
            unit.integrals().totalEnergy,
            1e-11);
    }
}

BOOST_AUTO_TEST_CASE(the_far_field_decays_at_stokes_rate)
{
    for (const double height : sampleHeights())
    {
        const Wave& wave = waveOf(height);
        const double rate = wave.decayRate();
        CHECK_NEAR(std::tan(rate) / rate, std::pow(wave.celerity(), 2), 1e-13);

        for (const double far : {20.0, 60.0, 600.0})
        {
            CHECK_NEAR(
                wave.elevation(far / rate) / wave.elevation(15 / rate)
                    * std::exp(far - 15),
                1,
                1e-4);
        }
        BOOST_CHECK_EQUAL(wave.flow(1e300, -0.5).u, 0);
    }
}

BOOST_AUTO_TEST_CASE(nothing_flows_outside_the_water)
{
    const Wave& wave = waveOf(0.5);
    for (const double z : {0.5 + 1e-9, -1 - 1e-9, 1e300, std::nan("")})
    {
        const Flow f = wave.flow(0, z);
        BOOST_CHECK(!f.wet);
        BOOST_CHECK_EQUAL(
            std::abs(f.u) + std::abs(f.p) + std::abs(f.psi) + std::abs(f.az),
            0);
    }
    BOOST_CHECK(!wave.flow(std::nan(""), 0).wet);
}

BOOST_AUTO_TEST_CASE(
    the_extended_velocity_is_bounded_and_smooth_across_the_boundaries)
{
    forWetPoints(
        10,
        [](const Wave& wave, const double x, const double z)
        {
            BOOST_CHECK_EQUAL(
                extendedVelocity(wave, x, z).u, wave.velocity(x, z).u);

            const double h = 1e-3 * std::min(wave.crestLength(), 0.1);
            for (const double edge : {-1.0, wave.elevation(x)})
            {
                const Velocity below = extendedVelocity(wave, x, edge - h);
                const Velocity on = extendedVelocity(wave, x, edge);
                const Velocity above = extendedVelocity(wave, x, edge + h);

                // A kink would leave a second difference of the order of h
                CHECK_NEAR(
                    above.u - on.u, on.u - below.u, 1e-7 * wave.height());
                CHECK_NEAR(
                    above.w - on.w, on.w - below.w, 1e-7 * wave.height());

                const Velocity far = extendedVelocity(wave, x, 1e6 * edge);
                BOOST_CHECK_LT(std::hypot(far.u, far.w), 2 * wave.height());
            }
        });
}

BOOST_AUTO_TEST_CASE(a_low_wave_has_the_lengths_of_sech_squared)
{
    const Wave& wave = waveOf(1e-4);
    const double k = std::sqrt(0.75e-4);

    CHECK_NEAR(
        k * wave.distanceToFraction(0.5), std::acosh(std::sqrt(2.0)), 3e-4);
    CHECK_NEAR(k * wave.lengthHolding(0.99), 2 * std::atanh(0.99), 1e-3);
    BOOST_CHECK_THROW(wave.lengthHolding(1), RangeError);
}

BOOST_AUTO_TEST_CASE(the_evaluator_is_small)
{
    for (const double height : sampleHeights())
    {
        BOOST_CHECK_LT(waveOf(height).bytes(), 2000000);
    }
}

BOOST_AUTO_TEST_CASE(a_paddle_moves_with_the_mean_flow_at_its_face)
{
    Draw draw(5);
    for (const double height : sampleHeights())
    {
        const Wave& wave = waveOf(height);
        const double lead = wave.distanceToFraction(1e-9);
        const auto X = [&](const double t) {
            return paddleDisplacement({{&wave, lead, 1}}, t);
        };

        const double t =
            (lead + draw.between(-2, 2) / wave.decayRate()) / wave.celerity();
        const double h = 1e-5 / wave.decayRate();
        const double x = lead + X(t) - wave.celerity() * t;
        const double mean =
            overColumn(wave, x, [](const Flow& f) { return f.u; })
            / (1 + wave.elevation(x));

        CHECK_NEAR((X(t + h) - X(t - h)) / (2 * h), mean, 1e-7 * height);
        CHECK_NEAR(X(10 * t) / wave.integrals().mass, 1, 1e-8);
        BOOST_CHECK_EQUAL(X(0), 0);
    }
}

BOOST_AUTO_TEST_SUITE_END()
