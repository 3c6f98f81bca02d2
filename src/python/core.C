// SPDX-License-Identifier: GPL-3.0-or-later

// babenko._core: the library, as the package babenko calls it. The package has
// the names that users see, their docstrings, and the broadcasting.

#include "babenko/IrregularSea.H"
#include "babenko/PeriodicWave.H"
#include "babenko/RecordedWave.H"
#include "babenko/Wave.H"
#include "babenko/release.H"
#include "sampling.H"

#include <pybind11/stl.h>

namespace babenko
{
namespace python
{
namespace
{

using Points = std::vector<std::pair<double, double>>;
using Sentences = std::vector<std::string>;
using Unlocked = py::call_guard<py::gil_scoped_release>;

template<class Point>
std::vector<Point> converted(const Points& points)
{
    std::vector<Point> result;
    result.reserve(points.size());
    for (const auto& point : points)
    {
        result.push_back({point.first, point.second});
    }
    return result;
}

Bed bedOf(const Points& points)
{
    return Bed(converted<BedPoint>(points));
}

void bindSteadyWaves(py::module_& module)
{
    py::class_<SteadyWave, std::shared_ptr<SteadyWave>>(module, "SteadyWave")
        .def("depth", &SteadyWave::depth)
        .def("g", &SteadyWave::g)
        .def("height", &SteadyWave::height)
        .def("crest", &SteadyWave::crest)
        .def("trough", &SteadyWave::trough)
        .def("length", &SteadyWave::length)
        .def("celerity", &SteadyWave::celerity)
        .def("energy_speed", &SteadyWave::energySpeed)
        .def("distance_to", &SteadyWave::distanceToFraction)
        .def("elevation", &steadyElevation)
        .def("flow", &steadyFlow);

    py::enum_<Parameter>(module, "Parameter")
        .value("height", Parameter::height)
        .value("froude", Parameter::Froude)
        .value("crest_speed_ratio", Parameter::crestSpeedRatio);

    py::class_<Wave, SteadyWave, std::shared_ptr<Wave>>(module, "Wave")
        .def(py::init(
            [](Parameter parameter, double value, double depth, double g)
            {
                const py::gil_scoped_release unlocked;
                return std::make_shared<Wave>(parameter, value, depth, g);
            }))
        .def("volume", [](const Wave& w) { return w.integrals().mass; })
        .def("energy", [](const Wave& w) { return w.integrals().totalEnergy; });

    py::class_<PeriodicWave, SteadyWave, std::shared_ptr<PeriodicWave>>(
        module, "PeriodicWave")
        .def(py::init(
            [](double height,
               double length,
               double period,
               const std::string& currentType,
               double current,
               double depth,
               double g)
            {
                const py::gil_scoped_release unlocked;
                const PeriodicRequest request{
                    height,
                    length,
                    period,
                    currentTypeNamed(currentType),
                    current};
                return std::make_shared<PeriodicWave>(request, depth, g);
            }))
        .def("period", &PeriodicWave::period)
        .def("blocked", &PeriodicWave::blocked);
}

//- A flume's request, with what its source has to say
using Described = std::tuple<FlumeRequest, Sentences, Sentences>;

//- Each wave comes with its crest's position and time
Described ofWaves(
    const std::vector<std::tuple<std::shared_ptr<SteadyWave>, double, double>>&
        waves,
    const double rampTime,
    const Points& bed,
    const double from,
    const double to,
    const double tolerance)
{
    std::vector<ApproachingWave> given;
    given.reserve(waves.size());
    for (const auto& w : waves)
    {
        given.push_back(
            {std::get<0>(w), std::get<1>(w), std::get<2>(w), rampTime});
    }
    return {requestFor(given, bedOf(bed), from, to, tolerance), {}, {}};
}

Described ofRecord(
    std::vector<double> time,
    std::vector<double> elevation,
    const double zero,
    const double gauge,
    const Points& bed,
    const double g,
    const double from,
    const double to)
{
    const RecordedWave wave(
        {std::move(time), std::move(elevation), zero},
        bedOf(bed),
        g,
        gauge,
        from);
    return {wave.request(to), wave.notes(), wave.warnings()};
}

Described ofSea(
    const Spectrum& spectrum,
    const std::uint64_t seed,
    const double repeatTime,
    const double rampTime,
    const std::array<double, 3>& focus,
    const Points& bed,
    const double g,
    const double from,
    const double to)
{
    const SeaState state{
        spectrum, seed, repeatTime, rampTime, {focus[0], focus[1], focus[2]}};
    const IrregularSea sea(state, bedOf(bed), g, from);
    return {sea.request(to), sea.notes(), sea.warnings()};
}

void bindFlume(py::module_& module)
{
    py::register_exception<BreakingError>(
        module, "BreakingError", PyExc_RuntimeError)
        .doc() = "A flume's wave has become too steep for potential flow.";

    py::class_<Spectrum>(module, "Spectrum")
        .def(py::init([](const Points& points)
                      { return Spectrum(converted<Spectrum::Point>(points)); }))
        .def_static("jonswap", &Spectrum::jonswap)
        .def_static("tma", &Spectrum::tma)
        .def("height", &Spectrum::height)
        .def("peak_period", &Spectrum::peakPeriod);

    py::class_<FlumeRequest>(module, "Request")
        .def_static("of_waves", &ofWaves, Unlocked())
        .def_static("of_record", &ofRecord, Unlocked())
        .def_static("of_sea", &ofSea, Unlocked());

    py::class_<SharedFlume>(module, "Flume")
        .def(py::init(
            [](const FlumeRequest& request)
            {
                const py::gil_scoped_release unlocked;
                return std::make_unique<SharedFlume>(request);
            }))
        .def("elevation", &SharedFlume::elevation)
        .def("flow", &SharedFlume::flow)
        .def("breaking_loss", &SharedFlume::breakingLoss, Unlocked());
}

} // namespace
} // namespace python
} // namespace babenko

PYBIND11_MODULE(_core, module)
{
    module.attr("release") = babenko::release();
    module.attr("height_of_most_energy") = babenko::heightOfMostEnergy;
    module.attr("greatest_trusted_loss") = babenko::greatestTrustedLoss;
    babenko::python::bindSteadyWaves(module);
    babenko::python::bindFlume(module);
}
