// SPDX-License-Identifier: GPL-3.0-or-later

// The flume's error over 100 depths, and its cost, as a table of Markdown. The
// argument is the CPU time of the tutorial shoaling, in seconds.

#include "babenko/Flume.H"
#include "babenko/IrregularSea.H"
#include "babenko/PeriodicWave.H"
#include "babenko/Wave.H"

#include <cstdio>
#include <cstdlib>
#include <ctime>

namespace
{

using namespace babenko;

template<class Action>
double secondsOf(const Action& action)
{
    const std::clock_t start = std::clock();
    action();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

//- With a crest at x = 0. A train goes on coming in.
FlumeRequest holding(const SteadyWave& wave, const double from, const double to)
{
    FlumeRequest request;
    request.from = from;
    request.to = to;
    request.height = wave.height();
    request.length = wave.length();
    request.start = [&wave](const double x) { return surfaceValues(wave, x); };
    request.leftWall = request.rightWall = !wave.periodic();
    if (wave.periodic())
    {
        request.incident = [&wave](const double x, const double time)
        { return surfaceValues(wave, x - wave.celerity() * time); };
    }
    return request;
}

void carry(const char* name, const SteadyWave& wave, const double to)
{
    FlumeRequest request = holding(wave, wave.periodic() ? -6 : -22, to);
    request.tolerance = 2e-8;
    const FlumeState state = Flume(request).at(100 / wave.celerity());

    double worst = 0;
    for (int i = 0; i < 2200; ++i)
    {
        const double x = 0.05 * (i % 200 - 100);
        const int row = i / 200;
        const double z = -1 + 0.09999 * row * (1 + wave.elevation(x));
        const Flow ours = state.flow(100 + x, z);
        const Flow exact = wave.flow(x, z);
        for (const auto field :
             {&Flow::eta,
              &Flow::u,
              &Flow::w,
              &Flow::p,
              &Flow::psi,
              &Flow::ax,
              &Flow::az,
              &Flow::dudx,
              &Flow::dudz})
        {
            worst = std::max(worst, std::abs(ours.*field - exact.*field));
        }
    }
    std::printf(
        "| %s: the worst error of any field after 100 depths | %.0e |\n",
        name,
        worst);
}

//- Neither the number of components nor the time should matter
void timeSeas()
{
    const double period = 7;
    const auto flumeOf = [=](const double periods)
    {
        const SeaState state{
            Spectrum::jonswap(0.2, period), 1, periods * period, 2 * period};
        return Flume(IrregularSea(state, Bed(1), 1, 0).request(6));
    };
    const auto hundred = [=](Flume& flume, const double first)
    {
        flume.at(first * period);
        return secondsOf(
            [&]
            {
                for (int i = 1; i <= 100; ++i)
                {
                    flume.at((first + i) * period);
                }
            });
    };

    Flume few = flumeOf(50);
    Flume many = flumeOf(50000);
    const double usual = hundred(few, 10);
    const double early = hundred(many, 10);
    const double restart = secondsOf([&] { many.at(40000 * period); });
    std::printf(
        "| a sea's cost with 1,000 times the components | %.2f |\n"
        "| its cost 40,000 periods on, over that at the start | %.2f |\n"
        "| the cost of starting there, in periods | %.0f |\n",
        early / usual,
        hundred(many, 40000) / usual,
        100 * restart / usual);
}

} // namespace

int main(const int count, char** arguments)
{
    const auto grilli = std::make_shared<Wave>(Parameter::height, 0.2);
    const Bed beach({{0, -1}, {34.7, 0}});
    const double slope = secondsOf(
        [&] {
            Flume(requestFor({{grilli, -20}}, beach, 0, 26, 2e-4)).at(41.6);
        });
    std::printf(
        "## flume\n\n| figure | value |\n|---|---|\n"
        "| Grilli's slope, over the CPU time of the tutorial shoaling | 1/%.0f "
        "|\n",
        (count > 1 ? std::strtod(arguments[1], nullptr) : 0) / slope);

    double first = 0;
    for (const double length : {150, 600, 2400, 9600})
    {
        Flume flume(holding(*grilli, -25, length - 25));
        const double seconds = secondsOf([&] { flume.at(10); });
        const auto modes = static_cast<double>(flume.work().mostModes);
        const double each = seconds / static_cast<double>(flume.work().steps)
            / (modes * std::log(modes));
        first = first > 0 ? first : each;
        std::printf(
            "| a step on N = %.0f modes, over N log N and the least N's | %.2f "
            "|\n",
            modes,
            each / first);
    }

    timeSeas();

    PeriodicRequest train;
    train.height = 0.5;
    train.length = 12;
    carry("H/d = 0.5, solitary", Wave(Parameter::height, 0.5), 122);

    // What the far end sends back must not arrive in time
    carry("H/d = 0.5, 12 depths long", PeriodicWave(train), 230);
}
