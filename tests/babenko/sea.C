// SPDX-License-Identifier: GPL-3.0-or-later

// Spectra, irregular seas and focused groups, against closed forms, the theory
// of bound waves and conservation laws. The depth and gravity are 1.

#include "babenko/Flume.H"
#include "babenko/IrregularSea.H"
#include "babenko/flume/BoundWaves.H"
#include "babenko/flume/TimeGrid.H"
#include "support.H"

#include <random>

namespace seaTests
{

using namespace babenko;
using babenko::twoPi;

double omegaOf(const double k)
{
    return std::sqrt(k * std::tanh(k));
}

//- JONSWAP, by the peak's wavelength. It repeats after so many peak periods.
SeaState stateOf(const double height, const double length, const double periods)
{
    const double period = twoPi / omegaOf(twoPi / length);
    return {Spectrum::jonswap(height, period), 7, periods * period, 2 * period};
}

//- At each place, over the times of a grid
std::vector<Modes> modesAt(
    Flume& flume, const TimeGrid& grid, const std::vector<double>& places)
{
    std::vector<Signal> levels(places.size());
    for (std::size_t i = 0; i < grid.size(); ++i)
    {
        const FlumeState state = flume.at(grid.time(i));
        for (std::size_t j = 0; j < places.size(); ++j)
        {
            levels[j].push_back(state.elevation(places[j]));
        }
    }

    std::vector<Modes> modes;
    modes.reserve(levels.size());
    for (const Signal& signal : levels)
    {
        modes.push_back(grid.analyse(signal, HUGE_VAL));
    }
    return modes;
}

double variance(const Modes& modes, std::size_t first, const std::size_t end)
{
    double sum = 0;
    for (; first < std::min(end, modes.size()); ++first)
    {
        sum += std::norm(modes[first]) / 2;
    }
    return sum;
}

BOOST_AUTO_TEST_SUITE(sea)

BOOST_AUTO_TEST_CASE(spectra_have_their_closed_forms)
{
    // Pierson & Moskowitz's integrates to an exponential
    const Spectrum plain = Spectrum::jonswap(4, 10, 1);
    for (const double f : {0.07, 0.1, 0.15, 0.3})
    {
        BOOST_CHECK_SMALL(
            plain.varianceBelow(f) - std::exp(-1.25 * std::pow(10 * f, -4)),
            2e-4);
    }
    BOOST_CHECK_CLOSE(plain.peakPeriod(), 10, 1e-6);

    const auto density = [](const Spectrum& s, const double f)
    { return s.varianceBelow(f + 1e-5) - s.varianceBelow(f - 1e-5); };
    const auto shape = [&](const Spectrum& s, const double f, const double to)
    { return density(s, f) / density(s, to); };

    const Spectrum peaked = Spectrum::jonswap(4, 10);
    BOOST_CHECK_CLOSE(peaked.height(), 4, 1e-9);
    BOOST_CHECK_CLOSE(
        shape(peaked, 0.1, 0.3) / shape(plain, 0.1, 0.3), 3.3, 0.1);

    // Kitaigorodskii's factor is 1 in deep water, and goes as f^2 in shallow
    const auto factor = [&](const double depth)
    {
        return shape(Spectrum::tma(4, 10, 3.3, depth, 9.81), 0.2, 0.1)
            / shape(peaked, 0.2, 0.1);
    };
    BOOST_CHECK_CLOSE(factor(1000), 1, 0.01);
    BOOST_CHECK_CLOSE(factor(0.1), 4, 0.1);
}

BOOST_AUTO_TEST_CASE(bound_waves_are_those_of_stokes_and_of_a_long_group)
{
    const BoundWaves bound(1, 1, 1e-9);
    for (const double k : {0.3, 1.0, 4.0})
    {
        const double omega = omegaOf(k);
        BOOST_CHECK_CLOSE(
            bound(omega, omega).eta / 2,
            k / (4 * std::tanh(k)) * (2 + 3 / std::pow(std::sinh(k), 2)),
            1e-6);

        const double n = (1 + 2 * k / std::sinh(2 * k)) / 2;
        BOOST_CHECK_CLOSE(
            bound(omega, -omega).eta,
            -(2 * n - 0.5) / (1 - std::pow(n * omega / k, 2)),
            0.05);
    }
}

BOOST_AUTO_TEST_CASE(a_seed_gives_the_phases_of_the_standard_generator)
{
    const SeaState state = stateOf(1e-4, 8, 8);
    Flume flume(IrregularSea(state, Bed(1), 1, 3).request(4));
    const TimeGrid grid(2 * state.repeatTime, 3 * state.repeatTime, 0.2);
    const Modes modes = modesAt(flume, grid, {3})[0];

    std::mt19937_64 random(state.seed);
    for (std::size_t m = 1; m <= 16; ++m)
    {
        const double phase = twoPi * std::ldexp(double(random()), -64);
        if (m >= 6)
        {
            BOOST_CHECK_SMALL(
                std::arg(modes[m] / std::polar(1.0, phase)), 0.01);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_steep_sea_has_its_spectrum)
{
    const std::size_t periods = 24;
    for (const auto& size :
         {std::make_pair(0.2, 7.0), std::make_pair(0.1, 2.0)})
    {
        const SeaState state = stateOf(size.first, size.second, periods);
        const IrregularSea sea(state, Bed(1), 1, 0);
        Flume flume(sea.request(1));
        const double T = state.repeatTime;
        const Modes modes =
            modesAt(flume, TimeGrid(T, 2 * T, T / periods / 30), {0})[0];

        BOOST_CHECK(sea.warnings().empty());
        BOOST_CHECK_CLOSE(
            4 * std::sqrt(variance(modes, 1, modes.size())), size.first, 1);
        for (std::size_t m = 18; m < 48; m += 10)
        {
            BOOST_CHECK_CLOSE(
                variance(modes, m, m + 10),
                state.spectrum.varianceBelow((double(m) + 9.5) / T)
                    - state.spectrum.varianceBelow((double(m) - 0.5) / T),
                10);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_group_has_its_set_down_and_no_free_long_wave)
{
    // The fifth and sixth harmonics of the repeat
    const double k = 0.8;
    const double omega = omegaOf(k);
    const double f = omega / 5.5 / twoPi;
    const double amplitude = 0.03;
    const Spectrum two(
        {{4.9 * f, 0},
         {5 * f, 1},
         {5.1 * f, 0},
         {5.9 * f, 0},
         {6 * f, 1},
         {6.1 * f, 0}});
    const SeaState state{two.withHeight(4 * amplitude), 1, 1 / f, 0.5 / f};

    std::vector<double> places(12);
    for (std::size_t j = 0; j < places.size(); ++j)
    {
        places[j] = 4 * double(j);
    }
    Flume flume(IrregularSea(state, Bed(1), 1, 0).request(places.back()));
    const std::vector<Modes> modes =
        modesAt(flume, TimeGrid(5 / f, 6 / f, 0.3), places);

    // Longuet-Higgins & Stewart (1962). All that is left counts as free.
    const double n = (1 + 2 * k / std::sinh(2 * k)) / 2;
    const double setDown = -(2 * n - 0.5) / (1 - std::pow(n * omega / k, 2));
    Complex mean = 0;
    for (const Modes& here : modes)
    {
        const Complex share =
            here[1] / (setDown * here[6] * std::conj(here[5]));
        mean += share / double(modes.size());
        BOOST_CHECK_SMALL(std::abs(share - 1.0), 0.1);
        BOOST_CHECK_CLOSE(std::abs(here[5]), amplitude, 3);
    }
    BOOST_CHECK_SMALL(std::abs(mean - 1.0), 0.05);
}

BOOST_AUTO_TEST_CASE(spilling_counts_the_energy_that_it_takes)
{
    // A hump that is far too high, between two walls
    FlumeRequest request;
    request.to = 40;
    request.leftWall = request.rightWall = request.spills = true;
    request.height = 1;
    request.tolerance = 1e-3;
    request.start = [](const double x)
    {
        const double eta = 0.9 * std::exp(-std::pow((x - 12) / 3.5, 2));
        return SurfaceValues{eta, 2 * (std::sqrt(1 + eta) - 1)};
    };

    Flume flume(request);
    const FlumeState before = flume.at(0);
    const FlumeState after = flume.at(16);

    // The viscosity keeps the mass, and the filter does not quite
    BOOST_CHECK_CLOSE(after.volume(), before.volume(), 2);
    BOOST_CHECK_LT(after.energy(), 0.9 * before.energy());
    BOOST_CHECK_CLOSE(
        flume.work().energyLost, before.energy() - after.energy(), 3);

    request.spills = false;
    BOOST_CHECK_THROW(Flume(request).at(16), BreakingError);
}

BOOST_AUTO_TEST_CASE(a_steep_slope_takes_energy_only_from_a_high_sea)
{
    // The high one's run-down would all but dry the slope
    const auto lost = [](const double height)
    {
        const SeaState state = stateOf(height, 16, 6);
        Flume flume(
            IrregularSea(state, Bed({{0, -1}, {5, 0}}), 1, 0).request(3.3));
        flume.at(8 * state.spectrum.peakPeriod());
        return flume.work().loss();
    };
    BOOST_CHECK_SMALL(lost(0.01), 0.002);
    BOOST_CHECK_GT(lost(0.25), 0.01);
}

BOOST_AUTO_TEST_CASE(a_late_time_needs_no_early_ones)
{
    const SeaState state = stateOf(0.2, 6, 8);
    const IrregularSea sea(state, Bed({{0, -1}, {6, -0.7}}), 1, 2);
    Flume whole(sea.request(5));
    const double late = 2.1 * whole.request().memory;
    whole.at(late / 2);
    const FlumeState expected = whole.at(late);

    // The sea repeats, so this is the same a million periods on
    Flume restarted(sea.request(5));
    for (const double time : {late, late + 125000 * state.repeatTime})
    {
        const FlumeState found = restarted.at(time);
        BOOST_CHECK_LT(
            restarted.work().steps, 0.6 * double(whole.work().steps));
        for (const double x : {2.0, 3.5, 5.0})
        {
            BOOST_CHECK_SMALL(
                found.elevation(x) - expected.elevation(x),
                time == late ? 1e-6 : 1e-3);
        }
    }
}

BOOST_AUTO_TEST_CASE(a_group_focuses_on_a_slope)
{
    SeaState state = stateOf(1, 8, 0);
    state.focus = {10, 90, 0.1};
    Flume flume(
        IrregularSea(state, Bed({{2, -1}, {22, -0.5}}), 1, 0).request(20));

    for (const double time : {88.0, 89.7, 90.0, 90.3, 92.0})
    {
        const FlumeState now = flume.at(time);
        BOOST_CHECK_LT(now.range(0, 20).second, 0.102);
        if (time == 90)
        {
            BOOST_CHECK_CLOSE(now.elevation(10), 0.1, 1);
            BOOST_CHECK_SMALL(now.slope(10), 0.01);
        }
    }
}

BOOST_AUTO_TEST_CASE(seas_that_cannot_be_are_refused)
{
    using Points = std::vector<Spectrum::Point>;
    for (const Points& points :
         {Points{},
          Points{{1, 1}},
          Points{{1, 0}, {2, 0}},
          Points{{2, 1}, {1, 1}},
          Points{{1, 1}, {2, -1}},
          Points{{0, 2}, {1, 1}},
          Points{{1, 1}, {2, std::nan("")}}})
    {
        BOOST_CHECK_THROW(Spectrum{points}, RangeError);
    }

    const auto refused = [](const SeaState& state)
    { BOOST_CHECK_THROW(IrregularSea(state, Bed(1), 1, 0), RangeError); };
    refused(stateOf(0.7, 20, 10));
    refused(stateOf(0.2, 2, 10));
    refused(stateOf(0.1, 8, 2));

    SeaState group = stateOf(1, 8, 0);
    for (const SeaState::Focus focus :
         {SeaState::Focus{10, 90, 0.9}, {10, 12, 0.1}, {1e5, 1e6, 0.1}})
    {
        group.focus = focus;
        refused(group);
    }
}

BOOST_AUTO_TEST_SUITE_END()

} // namespace seaTests
