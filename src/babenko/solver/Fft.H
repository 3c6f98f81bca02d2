// SPDX-License-Identifier: GPL-3.0-or-later

// An owning handle on one forward complex FFTW plan and its two arrays.

#ifndef babenko_Fft_H
#define babenko_Fft_H

#include "../Quad.H"

#include <fftw3.h>

#include <memory>
#include <mutex>
#include <new>

namespace babenko
{

//- The next size from 64 that has only small factors, and so a quick FFT
inline std::size_t quickSize(const double least)
{
    std::size_t size = 64;
    for (std::size_t unit = 8; static_cast<double>(size) < least; size += unit)
    {
        unit *= size == 16 * unit ? 2 : 1;
    }
    return size;
}

//- FFTW's interface for one precision
template<class Real>
struct Fftw;

template<>
struct Fftw<double>
{
    using Complex = fftw_complex;
    using Plan = fftw_plan;
    static constexpr auto allocate = fftw_malloc;
    static constexpr auto release = fftw_free;
    static constexpr auto plan = fftw_plan_dft_1d;
    static constexpr auto execute = fftw_execute;
    static constexpr auto destroy = fftw_destroy_plan;
};

#ifdef BABENKO_QUAD
template<>
struct Fftw<Quad>
{
    using Complex = fftwq_complex;
    using Plan = fftwq_plan;
    static constexpr auto allocate = fftwq_malloc;
    static constexpr auto release = fftwq_free;
    static constexpr auto plan = fftwq_plan_dft_1d;
    static constexpr auto execute = fftwq_execute;
    static constexpr auto destroy = fftwq_destroy_plan;
};
#endif

template<class Real>
class Fft
{
    using Api = Fftw<Real>;
    using Complex = typename Api::Complex;

    std::unique_ptr<Complex[], void (*)(void*)> data_;
    std::size_t size_;
    typename Api::Plan plan_;

    //- FFTW's planner is not re-entrant
    static std::mutex& plannerMutex()
    {
        static std::mutex mutex;
        return mutex;
    }

public:
    explicit Fft(const std::size_t size)
        : data_(
            static_cast<Complex*>(Api::allocate(2 * size * sizeof(Complex))),
            +Api::release),
          size_(size)
    {
        if (!data_)
        {
            throw std::bad_alloc();
        }

        // Measured plans would cost more than the solve, and differ by rank
        const std::lock_guard<std::mutex> lock(plannerMutex());
        plan_ = Api::plan(
            static_cast<int>(size), in(), out(), FFTW_FORWARD, FFTW_ESTIMATE);
    }

    Fft(const Fft&) = delete;
    Fft& operator=(const Fft&) = delete;

    ~Fft()
    {
        const std::lock_guard<std::mutex> lock(plannerMutex());
        Api::destroy(plan_);
    }

    Complex* in()
    {
        return data_.get();
    }

    Complex* out()
    {
        return data_.get() + size_;
    }

    void execute()
    {
        Api::execute(plan_);
    }
};

} // namespace babenko

#endif
