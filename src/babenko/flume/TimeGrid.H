// SPDX-License-Identifier: GPL-3.0-or-later

// Even times, and the spectra of signals on them. A spectrum has only the modes
// up to a cutoff, so a signal that passes through one is smoothed.

#ifndef babenko_TimeGrid_H
#define babenko_TimeGrid_H

#include "../ComplexFlow.H"
#include "../solver/Fft.H"
#include "linearTheory.H"

#include <vector>

namespace babenko
{

using Signal = std::vector<double>;

//- The signal is the real part of the sum of these times exp(i omega t)
using Modes = std::vector<Complex>;

class TimeGrid
{
    double start_;
    std::size_t size_;
    double step_;
    std::unique_ptr<Fft<double>> fft_;

public:
    //- It covers the times at this step or a shorter one
    TimeGrid(const double start, const double end, const double step)
        : start_(start),
          size_(quickSize((end - start) / step)),
          step_((end - start) / static_cast<double>(size_)),
          fft_(std::make_unique<Fft<double>>(size_))
    {
    }

    std::size_t size() const
    {
        return size_;
    }

    double step() const
    {
        return step_;
    }

    double time(const std::size_t i) const
    {
        return start_ + step_ * static_cast<double>(i);
    }

    double omega(const std::size_t mode) const
    {
        return twoPi * static_cast<double>(mode)
            / (step_ * static_cast<double>(size_));
    }

    Modes analyse(const Signal& signal, const double cutoff) const
    {
        for (std::size_t i = 0; i < size_; ++i)
        {
            fft_->in()[i][0] = signal[i] / static_cast<double>(size_);
            fft_->in()[i][1] = 0;
        }
        fft_->execute();

        Modes spectrum;
        for (std::size_t m = 0; 2 * m < size_ && omega(m) <= cutoff; ++m)
        {
            spectrum.push_back(
                (m ? 2.0 : 1.0)
                * Complex(fft_->out()[m][0], fft_->out()[m][1]));
        }
        return spectrum;
    }

    Signal synthesise(const Modes& spectrum) const
    {
        for (std::size_t m = 0; m < size_; ++m)
        {
            const Complex term = m < spectrum.size() ? spectrum[m] : 0;
            fft_->in()[m][0] = term.real();
            fft_->in()[m][1] = -term.imag();
        }
        fft_->execute();

        Signal signal(size_);
        for (std::size_t i = 0; i < size_; ++i)
        {
            signal[i] = fft_->out()[i][0];
        }
        return signal;
    }

    //- With each mode multiplied by a function of its number
    template<class Factor>
    Signal synthesise(Modes spectrum, const Factor& factor) const
    {
        for (std::size_t m = 0; m < spectrum.size(); ++m)
        {
            spectrum[m] *= factor(m);
        }
        return synthesise(spectrum);
    }
};

} // namespace babenko

#endif
