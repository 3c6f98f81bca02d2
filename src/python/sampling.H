// SPDX-License-Identifier: GPL-3.0-or-later

// A wave's values at flat arrays of places and times, which must have one size.
// Other Python threads run meanwhile. A point that is not finite gives NaN.

#ifndef babenko_python_sampling_H
#define babenko_python_sampling_H

#include "babenko/Flume.H"

#include <pybind11/numpy.h>

#include <mutex>
#include <numeric>

namespace babenko
{
namespace python
{

namespace py = pybind11;

using Array = py::array_t<double, py::array::c_style | py::array::forcecast>;

//- wet, and a row for each of the other fields of the package's Flow
using Fields = std::pair<py::array_t<bool>, Array>;

inline std::size_t commonSize(const std::initializer_list<Array> arrays)
{
    for (const Array& array : arrays)
    {
        if (array.size() != arrays.begin()->size())
        {
            throw RangeError("the arrays must have one size");
        }
    }
    return static_cast<std::size_t>(arrays.begin()->size());
}

//- Only to make it, and to take its arrays, needs Python's lock
class FieldColumns
{
    static constexpr std::size_t count = 13;

    std::size_t size_;
    Fields arrays_;
    bool* wet_;
    double* values_;

public:
    explicit FieldColumns(const std::size_t size)
        : size_(size),
          arrays_(
              py::array_t<bool>(static_cast<py::ssize_t>(size)),
              Array(std::vector<std::size_t>{std::size_t(count), size})),
          wet_(arrays_.first.mutable_data()),
          values_(arrays_.second.mutable_data())
    {
    }

    void set(const std::size_t point, const Flow& f)
    {
        const Velocity local = localAcceleration(f);
        const std::array<double, count> row{
            f.eta,
            f.u,
            f.w,
            f.p,
            f.pDynamic,
            f.ax,
            f.az,
            local.u,
            local.w,
            f.dudx,
            f.dudz,
            f.phi,
            f.psi};

        wet_[point] = f.wet;
        for (std::size_t field = 0; field < count; ++field)
        {
            values_[field * size_ + point] = row[field];
        }
    }

    void setUnknown(const std::size_t point)
    {
        wet_[point] = false;
        for (std::size_t field = 0; field < count; ++field)
        {
            values_[field * size_ + point] = NAN;
        }
    }

    const Fields& arrays() const
    {
        return arrays_;
    }
};

//- At distances ahead of a crest
inline Array steadyElevation(const SteadyWave& wave, const Array& leads)
{
    Array result(leads.size());
    const double* x = leads.data();
    double* eta = result.mutable_data();
    const std::size_t size = commonSize({leads});
    {
        const py::gil_scoped_release unlocked;
        for (std::size_t i = 0; i < size; ++i)
        {
            eta[i] = std::isfinite(x[i]) ? wave.elevation(x[i]) : NAN;
        }
    }
    return result;
}

//- Seen from the ground, over which a current carries the wave
inline Fields steadyFlow(
    const SteadyWave& wave,
    const Array& leads,
    const Array& levels,
    const double current)
{
    const std::size_t size = commonSize({leads, levels});
    const double* x = leads.data();
    const double* z = levels.data();
    const double bed = std::isfinite(wave.depth()) ? -wave.depth() : 0;

    FieldColumns columns(size);
    {
        const py::gil_scoped_release unlocked;
        for (std::size_t i = 0; i < size; ++i)
        {
            if (!std::isfinite(x[i]) || !std::isfinite(z[i]))
            {
                columns.setUnknown(i);
                continue;
            }

            Flow f = wave.flow(x[i], z[i]);
            const double stream = f.wet ? current : 0;
            f.u += stream;
            f.phi += stream * x[i];
            f.psi += stream * (z[i] - bed);
            columns.set(i, f);
        }
    }
    return columns.arrays();
}

//- A Flume that threads may share, one at a time
class SharedFlume
{
    Flume flume_;
    std::mutex mutex_;

    //- How far it has been run
    double reached_;

    //- Lets Ctrl-C through. A handler may use this flume, so it must be free.
    static void takeSignals()
    {
        const py::gil_scoped_acquire locked;
        if (PyErr_CheckSignals() != 0)
        {
            throw py::error_already_set();
        }
    }

    //- Runs some way towards a time, and says whether it is then near. A flume
    //  that forgets its past goes to any time at once.
    bool approach(const double time)
    {
        const std::lock_guard<std::mutex> lock(mutex_);
        const FlumeRequest& request = flume_.request();
        const double stride =
            20 * std::sqrt(request.stirredDepth(request.from) / request.g);
        if (request.memory > 0 || time < reached_ + stride)
        {
            return true;
        }
        flume_.at(reached_ + stride);
        reached_ += stride;
        return false;
    }

    //- Calls back with the state and the index of each point. They go in order
    //  of time, since a flume starts again for an earlier one.
    template<class Action>
    void visit(std::vector<std::size_t> order, const double* t, Action action)
    {
        const py::gil_scoped_release unlocked;
        std::stable_sort(
            order.begin(),
            order.end(),
            [t](std::size_t a, std::size_t b) { return t[a] < t[b]; });

        for (auto next = order.begin(); next != order.end();)
        {
            const double time = t[*next];
            do
            {
                takeSignals();
            } while (!approach(time));

            const std::lock_guard<std::mutex> lock(mutex_);
            const FlumeState state = flume_.at(time);
            for (; next != order.end() && t[*next] == time; ++next)
            {
                action(state, *next);
            }
        }
    }

    static std::vector<std::size_t> finitePoints(
        const std::initializer_list<Array> arrays)
    {
        std::vector<std::size_t> points(commonSize(arrays));
        std::iota(points.begin(), points.end(), 0);
        for (const Array& array : arrays)
        {
            const auto unknown = [values = array.data()](const std::size_t i)
            { return !std::isfinite(values[i]); };
            points.erase(
                std::remove_if(points.begin(), points.end(), unknown),
                points.end());
        }
        return points;
    }

public:
    explicit SharedFlume(const FlumeRequest& request)
        : flume_(request),
          reached_(request.startTime)
    {
    }

    Array elevation(const Array& places, const Array& times)
    {
        Array result(places.size());
        double* eta = result.mutable_data();
        std::fill_n(eta, result.size(), NAN);
        visit(
            finitePoints({places, times}),
            times.data(),
            [eta, x = places.data()](const FlumeState& state, std::size_t i)
            { eta[i] = state.elevation(x[i]); });
        return result;
    }

    Fields flow(const Array& places, const Array& levels, const Array& times)
    {
        const std::size_t size = commonSize({places, levels, times});
        const double* x = places.data();
        const double* z = levels.data();

        FieldColumns columns(size);
        for (std::size_t i = 0; i < size; ++i)
        {
            columns.setUnknown(i);
        }
        visit(
            finitePoints({places, levels, times}),
            times.data(),
            [&](const FlumeState& state, const std::size_t i)
            { columns.set(i, state.flow(x[i], z[i])); });
        return columns.arrays();
    }

    //- The share of a sea's energy that breaking has taken so far
    double breakingLoss()
    {
        const std::lock_guard<std::mutex> lock(mutex_);
        return flume_.work().loss();
    }
};

} // namespace python
} // namespace babenko

#endif
