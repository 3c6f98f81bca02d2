// SPDX-License-Identifier: GPL-3.0-or-later

// Times the mathematics against its baselines, and prints the ratios as tables
// of Markdown. The one argument is the seconds in a step of interFoam, for the
// start-up.

#include "babenko/PeriodicWave.H"
#include "baseline.H"

#include <fftw3.h>

#include <chrono>
#include <cstdio>
#include <functional>
#include <random>

namespace
{

using babenko::Parameter;
using Task = std::function<void()>;

void startTable(const char* name, const std::vector<const char*>& headings)
{
    std::printf("\n## %s\n\n|", name);
    for (const char* heading : headings)
    {
        std::printf(" %s |", heading);
    }
    std::printf("\n|");
    for (std::size_t i = 0; i < headings.size(); ++i)
    {
        std::printf("---|");
    }
    std::printf("\n");
}

//- The least seconds of each task. They take turns, so load slows them alike.
std::vector<double> bestTimes(const int rounds, const std::vector<Task>& tasks)
{
    std::vector<double> best(tasks.size(), HUGE_VAL);
    for (int round = 0; round < rounds; ++round)
    {
        for (std::size_t i = 0; i < tasks.size(); ++i)
        {
            // So that every solve pays for its plans
            fftw_forget_wisdom();

            const auto start = std::chrono::steady_clock::now();
            tasks[i]();
            const std::chrono::duration<double> spent =
                std::chrono::steady_clock::now() - start;
            best[i] = std::min(best[i], spent.count());
        }
    }
    return best;
}

void timeSolves()
{
    startTable(
        "solves",
        {"H/d",
         "the paper's [ms]",
         "ours [ms]",
         "times faster",
         "the heights differ by"});

    for (const double height : {0.138, 0.5, 0.758})
    {
        const double Froude =
            babenko::integrate(babenko::solve(Parameter::height, height))
                .Froude;

        double paperHeight = 0;
        const auto t = bestTimes(
            9,
            {[&] { paperHeight = baseline::PaperWave(Froude).height(); },
             [&] { babenko::solve(Parameter::height, height); }});

        std::printf(
            "| %g | %.0f | %.2f | %.0f | %.0e |\n",
            height,
            1e3 * t[0],
            1e3 * t[1],
            t[0] / t[1],
            std::abs(paperHeight - height));
    }
}

void timeStartUp(const double step)
{
    startTable(
        "starts",
        {"H/d", "start-up [ms]", "in steps of interFoam", "memory [MB]"});

    for (const double height : {0.138, 0.5, 0.7, 0.79, 0.833})
    {
        std::size_t bytes = 0;
        const double t =
            bestTimes(3, {[&] {
                          bytes =
                              babenko::Wave(Parameter::height, height).bytes();
                      }})[0];

        std::printf(
            "| %g | %.0f | %.2f | %.2f |\n",
            height,
            1e3 * t,
            t / step,
            1e-6 * static_cast<double>(bytes));
    }
}

//- At random under a wave, within some reach of its crest
struct WetPoints
{
    static constexpr std::size_t count = 100000;

    std::vector<double> x;
    std::vector<double> z;
    std::vector<babenko::Velocity> result;

    WetPoints(
        const babenko::SteadyWave& wave,
        const double reach,
        const unsigned seed)
        : result(count)
    {
        std::mt19937 engine(seed);
        std::uniform_real_distribution<double> uniform;
        for (std::size_t i = 0; i < count; ++i)
        {
            x.push_back(reach * (2 * uniform(engine) - 1));
            z.push_back((1 + wave.elevation(x[i])) * uniform(engine) - 1);
        }
    }

    //- Asks for the velocity at the first n
    template<class Model>
    Task task(const Model& model, const std::size_t n = count)
    {
        return [this, &model, n]
        {
            for (std::size_t i = 0; i < n; ++i)
            {
                result[i] = model.velocity(x[i], z[i]);
            }
        };
    }
};

void timePeriodic()
{
    startTable(
        "periodic",
        {"L/d",
         "H/d",
         "solve [ms]",
         "start-up [ms]",
         "a velocity, over a solitary one"});

    const babenko::Wave solitary(Parameter::height, 0.5);
    WetPoints underSolitary(solitary, solitary.distanceToFraction(1e-3), 1);

    // A length of 0 is deep water, with k = 1
    const double rows[][2] = {
        {0, 0.6},
        {0, 0.84},
        {10, 0.3},
        {10, 0.65},
        {50, 0.3},
        {100, 0.75},
        {1000, 0.1},
        {1000, 0.7}};
    for (const auto& row : rows)
    {
        const babenko::PeriodicRequest request{
            row[1], row[0] > 0 ? row[0] : 2 * M_PI};
        const double depth = row[0] > 0 ? 1 : HUGE_VAL;
        const babenko::PeriodicWave wave(request, depth);
        WetPoints points(wave, 3 * wave.length(), 1);

        const auto t = bestTimes(
            7,
            {[&] { babenko::solvePeriodic(request, depth, 1); },
             [&] { babenko::PeriodicWave(request, depth).bytes(); },
             points.task(wave),
             underSolitary.task(solitary)});
        std::printf(row[0] > 0 ? "| %g" : "| deep water", row[0]);
        std::printf(
            " | %s%g | %.2f | %.0f | %.1f |\n",
            row[0] > 0 ? "" : "kH = ",
            row[1],
            1e3 * t[0],
            1e3 * t[1],
            t[2] / t[3]);
    }
}

void timeQueries(const double height, const unsigned seed)
{
    const babenko::Wave wave(Parameter::height, height);
    const baseline::PaperWave paper(wave.celerity());
    const baseline::GrimshawWave grimshaw(height);

    const std::size_t n = WetPoints::count;
    const std::size_t few = 100;
    WetPoints points(wave, wave.distanceToFraction(1e-3), seed);

    const auto t = bestTimes(
        15,
        {points.task(paper, few),
         points.task(grimshaw),
         points.task(wave),
         [&] {
             wave.velocity(
                 n, points.x.data(), points.z.data(), points.result.data());
         }});

    // That the baselines compute this wave, at one point in mid-water
    const auto error = [&](const auto& model)
    {
        const babenko::Velocity a = model.velocity(1, -0.5);
        const babenko::Velocity b = wave.velocity(1, -0.5);
        return std::hypot(a.u - b.u, a.w - b.w) / b.u;
    };

    std::printf(
        "| %g | %.0f | %.0f | %.0f | %.1f | %.0e | %.0e |\n",
        height,
        1e9 * t[2] / n,
        1e9 * t[3] / n,
        t[0] / few / (t[2] / n),
        t[2] / t[1],
        error(paper),
        error(grimshaw));
}

} // namespace

int main(int argc, char* argv[])
{
    timeSolves();
    timeStartUp(argc > 1 ? std::strtod(argv[1], nullptr) : NAN);

    startTable(
        "velocities",
        {"H/d",
         "one [ns]",
         "in a batch [ns]",
         "times faster than the sum",
         "cost over Grimshaw's",
         "the sum differs by",
         "Grimshaw's differs by"});
    for (const double height : {0.138, 0.5, 0.758})
    {
        timeQueries(height, 1);
    }
    timePeriodic();
    return 0;
}
