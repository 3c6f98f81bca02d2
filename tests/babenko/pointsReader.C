// SPDX-License-Identifier: GPL-3.0-or-later

// Points files as people save them.

#include "applications/babenkoWave/pointsReader.H"
#include "applications/babenkoWave/options.H"
#include "support.H"

using namespace babenkoWave;

namespace
{

std::vector<double> read(const std::string& text)
{
    std::istringstream stream(text);
    PointsReader reader(stream);

    std::vector<double> values;
    for (Point p{}; reader.next(p);)
    {
        values.insert(values.end(), {p.x, p.z});
    }
    return values;
}

void checkUsualPoints(const std::string& text)
{
    BOOST_TEST_CONTEXT(text)
    {
        BOOST_TEST(
            read(text) == std::vector<double>({1.5, -0.25, -2, 0}),
            boost::test_tools::per_element());
    }
}

//- ASCII in wider code units
std::string widened(
    const std::string& text, const std::size_t size, const bool bigEndian)
{
    std::string result;
    for (const char c : text)
    {
        const std::string zeros(size - 1, '\0');
        result += bigEndian ? zeros + c : c + zeros;
    }
    return result;
}

} // namespace

BOOST_AUTO_TEST_SUITE(points)

BOOST_AUTO_TEST_CASE(every_layout_gives_the_same_points)
{
    for (const char* text :
         {"1.5 -0.25\n-2 0\n",
          "  1.5\t\t-0.25  \r\n\r\n-2\t0",
          "1.5 -0.25\r-2 0\r",
          "1.5,-0.25\n-2, 0\n",
          "1.5, -0.25,\n,,\n-2 , 0,\n",
          "1,5;-0,25\n-2;0\n",
          "1,5\t-0,25\n-2\t0\n",
          "1,5 -0,25\n-2 0\n",
          "\"x\",\"z\"\n\"1,5\",\"-0,25\"\n\"-2\",\"0\"\n",
          "sep=;\nx;z\n1.5;-0.25\n-2;0\n",
          "Run 12, May 2026\n\nx [m]  z [m]\n+1.5e0 -2.5D-1\n-2. .0\n",
          "Run 12\nx,z\nm,m\n1.5,-0.25\n-2,0\n",
          "# a note\n1.5 -0.25 # first\n// more\n% still\n-2 0\n",
          "1.5 -0.25\n/* two\nlines */ -2 0\n",
          "z,x\n-0.25,1.5\n0,-2\n",
          "# z x\n-0.25 1.5\n0 -2\n",
          ",name,X (m),Z (m)\n0,G1,1.5,-0.25\n1,G2,-2,0\n",
          "x y z\n1.5 9 -0.25\n-2 9 0\n",
          "2\n(\n(1.5 -0.25)\n(-2 0)\n)\n",
          "2((1.5 9 -0.25) (-2 9 0))",
          "FoamFile\n{\nversion 2.0;\n}\n2\n(\n(1.5 9 -0.25)\n(-2 9 0)\n)\n",
          "name,x,z\n\"a; b\",1.5,-0.25\n# a note\nc | d,-2,0\n",
          "name,x,z\n#1,1.5,-0.25\n\"a\tb // c\",-2,0 # a note\n",
          "points\n(\n    (1.5, -0.25)\n    ( -2 0 )\n);\n",
          u8"\uFEFFx,z\n1.5,\u22120.25\n-2,\u00A00\n"})
    {
        checkUsualPoints(text);
    }
}

BOOST_AUTO_TEST_CASE(every_encoding_gives_the_same_points)
{
    const std::string text = "x\tz\r\n1.5\t-0.25\r\n-2\t0\r\n";

    checkUsualPoints("\xFF\xFE" + widened(text, 2, false));
    checkUsualPoints("\xFE\xFF" + widened(text, 2, true));
    checkUsualPoints(widened(text, 2, false));
    checkUsualPoints(widened(text, 2, true));
    checkUsualPoints(std::string("\xFF\xFE\0\0", 4) + widened(text, 4, false));
    checkUsualPoints("Ma\xDF\n" + text);
}

BOOST_AUTO_TEST_CASE(what_is_ambiguous_or_malformed_names_its_line)
{
    const std::pair<std::string, int> cases[] = {
        {"1 2\n3\n", 2},
        {"1 2 3\n", 1},
        {"1,5,2,5\n", 1},
        {"x,z\n1,5,2\n", 2},
        {"(1 0 2)\n(1 2)\n", 2},
        {"name,x,z\nP1,,\nP2,1,2\n", 2},
        {"name,x,z\nP1,1,2\nTotal,1,2\n", 3},
        {"name,x,z\nP1,1,2\nP2,2,2\n,3,4\n", 4},
        {"1 2\n\n3 abc\n", 3},
        {"1.O 2\n3 4\n", 1},
        {"abc 0.5\n3 4\n", 1},
        {"nan nan\n3 4\n", 1},
        {"1 1e999\n", 1},
        {"0x10 1\n", 1},
        {"1 50%\n", 1},
        {"1,2\n#DIV/0!,3\n", 2},
        {"1,5;2\n1.234;2\n", 2},
        {"1.234,5;2\n", 1},
        {"1 2\n,3\n", 2},
        {"1 2\nx z\n", 2},
        {"5\n1 2\n", 1},
        {"x [mm],z [mm]\n1,2\n", 1},
        {"x [mm]  z [mm]\n1 2\n", 1},
        {"x z\n1mm 2mm\n", 2},
        {"1 2\n/* open\n", 3},
        {"", 1},
        {std::string("1 2\n3\0 4\n", 9), 2},
        {"1 2\n" + std::string(100000, '1'), 2}};

    for (const auto& bad : cases)
    {
        const std::string place = "line " + std::to_string(bad.second) + ':';
        BOOST_TEST_CONTEXT(bad.first.substr(0, 40))
        {
            BOOST_CHECK_EXCEPTION(
                read(bad.first),
                InputError,
                [&](const InputError& e)
                { return std::string(e.what()).find(place) == 0; });
        }
    }
}

BOOST_AUTO_TEST_CASE(noise_gives_finite_points_or_an_error)
{
    const std::string alphabet(
        "0123456789  ..,,;\t\n\n\r()\"#/*-+exz\0\xFF\xFE", 35);

    Draw draw(11);
    for (int n = 0; n < 5000; ++n)
    {
        std::string text(static_cast<std::size_t>(draw.between(0, 24)), ' ');
        for (char& c : text)
        {
            c = alphabet[static_cast<std::size_t>(draw.between(0, 34.99))];
        }

        try
        {
            for (const double value : read(text))
            {
                BOOST_CHECK(std::isfinite(value));
            }
        }
        catch (const InputError& error)
        {
            BOOST_CHECK_EQUAL(std::string(error.what()).find("line "), 0);
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
