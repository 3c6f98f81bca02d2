// SPDX-License-Identifier: GPL-3.0-or-later

#include "tables.H"
#include "babenko/paddle.H"
#include "pointsReader.H"

#include <boost/algorithm/string/replace.hpp>

#include <ostream>

namespace babenkoWave
{
namespace
{

//- Intervals in a profile or a stroke
constexpr int intervals = 1000;

//- Quoted, and marked as text if a spreadsheet would take it for a formula
std::string asText(const std::string& name)
{
    const bool formula = name.find_first_of("=+-@") == 0;
    return std::string(formula ? "\"'" : "\"")
        + boost::replace_all_copy(name, "\"", "\"\"") + '"';
}

void writeCells(std::ostream& os, const std::initializer_list<double> values)
{
    os.precision(17);

    const char* separator = "";
    for (const double value : values)
    {
        // Adding zero turns -0 into 0
        os << separator << value + 0.0;
        separator = ",";
    }
}

void writeRow(std::ostream& os, const std::initializer_list<double> values)
{
    writeCells(os, values);
    os << '\n';
}

} // namespace

void writePoints(
    std::ostream& os,
    std::istream& points,
    const babenko::SteadyWave& wave,
    const double current)
{
    PointsReader reader(points);

    bool started = false;
    for (Point p{}; os && reader.next(p); started = true)
    {
        if (!started)
        {
            os << "x,z,wet,eta,u,w,p,pDynamic,phi,psi,ax,az,"
                  "kineticEnergyDensity,energyFlux"
               << (reader.hasTimes() ? ",t,dudt,dwdt" : "")
               << (reader.hasNames() ? ",name\n" : "\n");
        }

        const double lead = p.x - (wave.celerity() + current) * p.t;
        if (!std::isfinite(lead))
        {
            throw records::InputError("a time is too great");
        }

        const babenko::Flow f = wave.flow(lead, p.z);
        writeCells(
            os,
            {p.x,
             p.z,
             f.wet ? 1.0 : 0.0,
             f.eta,
             f.u,
             f.w,
             f.p,
             f.pDynamic,
             f.phi,
             f.psi,
             f.ax,
             f.az,
             f.kineticEnergyDensity,
             f.energyFlux});
        if (reader.hasTimes())
        {
            const babenko::Velocity rate = localAcceleration(f, -current);
            writeCells(os << ',', {p.t, rate.u, rate.w});
        }
        os << (reader.hasNames() ? ',' + asText(p.name) : "") << '\n';
    }
}

void writeProfile(std::ostream& os, const babenko::SteadyWave& wave)
{
    // The points crowd at the crest as much as its sharpness needs
    const double scale = 4 * wave.crestLength();
    const double end = std::asinh(
        (wave.periodic() ? wave.length() / 2 : wave.distanceToFraction(1e-6))
        / scale);

    os << "x,eta,phi,psi,u,w\n";
    for (int i = -intervals; i <= intervals; ++i)
    {
        const double x = scale * std::sinh(end * i / intervals);
        const babenko::Flow f = wave.flow(x, wave.elevation(x));
        writeRow(os, {x, f.eta, f.phi, f.psi, f.u, f.w});
    }
}

void writePaddle(std::ostream& os, const babenko::Wave& wave)
{
    const double c = wave.celerity();
    const double lead = wave.distanceToFraction(babenko::arrivalFraction);
    const double stroke =
        (wave.integrals().mass - 2 * wave.volumeAhead(lead)) / wave.depth();
    const double duration = (2 * lead + stroke) / c;

    os << "t,x,u,eta\n";
    for (int i = 0; i <= intervals; ++i)
    {
        const double t = duration * i / intervals;
        const double x = babenko::paddleDisplacement({{&wave, lead, 1}}, t);
        const double eta = wave.elevation(lead + x - c * t);
        writeRow(os, {t, x, c * eta / (wave.depth() + eta), eta});
    }
}

} // namespace babenkoWave
