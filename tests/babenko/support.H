// SPDX-License-Identifier: GPL-3.0-or-later

// What the tests share: the framework, the reference tables and random waves.

#ifndef tests_support_H
#define tests_support_H

#define BOOST_TEST_DYN_LINK
#include <boost/test/unit_test.hpp>

#include "babenko/Wave.H"

#include <fstream>
#include <map>
#include <random>
#include <sstream>

using Row = std::map<std::string, double>;

//- The rows of a file in tests/reference
inline std::vector<Row> referenceTable(
    const std::string& name, const std::size_t fewest = 11)
{
    std::ifstream file("tests/reference/" + name);
    std::string header;
    std::getline(file, header);

    std::vector<Row> rows;
    for (std::string line; std::getline(file, line);)
    {
        std::istringstream names(header);
        std::istringstream values(line);
        rows.emplace_back();
        for (std::string key, value;
             std::getline(names, key, ',') && std::getline(values, value, ',');)
        {
            rows.back()[key] = std::stod(value);
        }
    }
    BOOST_REQUIRE(rows.size() >= fewest);
    return rows;
}

//- For g = d = 1; solved once for all tests
inline const babenko::Wave& waveOf(const double height)
{
    static std::map<double, std::unique_ptr<babenko::Wave>> waves;

    auto& wave = waves[height];
    if (!wave)
    {
        wave =
            std::make_unique<babenko::Wave>(babenko::Parameter::height, height);
    }
    return *wave;
}

//- The same numbers in every run
class Draw
{
    std::mt19937 engine_;

public:
    explicit Draw(const unsigned seed)
        : engine_(seed)
    {
    }

    double between(const double low, const double high)
    {
        return low
            + (high - low) * static_cast<double>(engine_())
            / static_cast<double>(std::mt19937::max());
    }

    double logBetween(const double low, const double high)
    {
        return low * std::pow(high / low, between(0, 1));
    }

    //- From well inside the crest to far out in the tail, on either side
    double abscissa(const babenko::Wave& wave)
    {
        const double side = between(-1, 1) < 0 ? -1 : 1;
        return side
            * logBetween(wave.crestLength() / 10, 25 / wave.decayRate());
    }
};

//- The ends of the range and of each method, and random heights between
inline std::vector<double> sampleHeights()
{
    std::vector<double> heights{1e-4, 0.79, 0.7901, 0.833};

    Draw draw(2014);
    for (int i = 0; i < 6; ++i)
    {
        heights.push_back(draw.logBetween(1e-4, 0.2));
        heights.push_back(draw.between(0.2, 0.78));
    }
    heights.push_back(draw.between(0.8, 0.833));
    return heights;
}

#define CHECK_NEAR(a, b, tolerance)                                            \
    BOOST_CHECK_SMALL(                                                         \
        static_cast<double>((a) - (b)), static_cast<double>(tolerance))

#endif
