// SPDX-License-Identifier: GPL-3.0-or-later

// What points.py compares the Python module with: the least seconds in which a
// C++ program has the elevations, and then the flows, of a wave of H/d = 0.5.
// The standard input has a million x and then a million z, as raw doubles.

#include "babenko/Wave.H"

#include <chrono>
#include <cstdio>

namespace
{

constexpr std::size_t count = 1000000;

//- Each round fills new memory, as a call from Python does
template<class Function>
double leastSeconds(const Function& valueAt)
{
    double least = HUGE_VAL;
    for (int round = 0; round < 9; ++round)
    {
        const auto start = std::chrono::steady_clock::now();
        std::vector<decltype(valueAt(0))> values;
        values.reserve(count);
        for (std::size_t i = 0; i < count; ++i)
        {
            values.push_back(valueAt(i));
        }
        const std::chrono::duration<double> spent =
            std::chrono::steady_clock::now() - start;
        least = std::min(least, spent.count());
    }
    return least;
}

} // namespace

int main()
{
    std::vector<double> points(2 * count);
    if (std::fread(points.data(), sizeof(double), points.size(), stdin)
        != points.size())
    {
        return 1;
    }

    const babenko::Wave wave(babenko::Parameter::height, 0.5);
    std::printf(
        "%g %g\n",
        leastSeconds([&](std::size_t i) { return wave.elevation(points[i]); }),
        leastSeconds([&](std::size_t i)
                     { return wave.flow(points[i], points[count + i]); }));
    return 0;
}
