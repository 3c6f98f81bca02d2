// SPDX-License-Identifier: GPL-3.0-or-later

// Petviashvili's iteration for a solitary wave, on a CosineGrid that is longer
// than it. With F given this is the paper's scheme. With a height or crest
// speed given, F is chosen at each step to make the stabilising factor one, and
// the iterate is scaled to the height instead.

#ifndef babenko_Petviashvili_H
#define babenko_Petviashvili_H

#include "CosineGrid.H"
#include "HeightLaw.H"
#include "fixedPoint.H"

#include <numeric>

namespace babenko
{

template<class Real>
class Petviashvili
{
    using Series = std::vector<Real>;

    Parameter parameter_;
    Real value_;
    std::size_t n_;
    CosineGrid<Real> grid_;

    Real speedExcess_;
    Series eta_;

    //- N(eta)
    Series nonlinear_;

    //- The plain iteration's next eta
    Series image_;

    //- The least 2^m or 3 2^m that is not below the argument
    static std::size_t fftSize(const double atLeast)
    {
        std::size_t size = 16;
        while (static_cast<double>(size) < atLeast)
        {
            size *= 2;
        }
        const std::size_t between = size / 4 * 3;
        return static_cast<double>(between) < atLeast ? size : between;
    }

    //- The tail is analytic beyond half the precision's exponent. Three
    //  quarters of it keep the next period's tail below rounding up to there.
    static double halfPeriod(const Estimate& wave)
    {
        return 0.78 * precisionExponent<Real>() / decayRate(wave.speedExcess);
    }

    static std::size_t nodesFor(const Estimate& wave, const double refinement)
    {
        // The spectrum also has an algebraic factor, worth about this much
        const double exponent = precisionExponent<Real>() + 12;

        return fftSize(
            refinement * exponent * halfPeriod(wave)
            / (boost::math::double_constants::pi
               * singularityDistance(wave.height, wave.speedExcess)));
    }

    //- The transform of H sech^2(kappa alpha/2)
    void setGuess(const Estimate& wave)
    {
        const double step = boost::math::double_constants::pi
            * static_cast<double>(grid_.wavenumberStep())
            / decayRate(wave.speedExcess);

        eta_[0] = 0.5;
        for (std::size_t i = 1; i < n_; ++i)
        {
            const double t = step * static_cast<double>(i);
            if (t > 40)
            {
                break;
            }
            eta_[i] = t / std::sinh(t);
        }
        scale(eta_, wave.height / crest(eta_));
    }

    static Real crest(const Series& series)
    {
        return std::accumulate(series.rbegin(), series.rend(), Real(0));
    }

    static void scale(Series& series, const Real& factor)
    {
        for (Real& coefficient : series)
        {
            coefficient *= factor;
        }
    }

    //- Set nonlinear_, image_ and, unless it is given, speedExcess_
    void map()
    {
        // In Parseval's sums the mean counts twice
        const auto sums = grid_.nonlinear(eta_, nonlinear_);
        const Real norm = sums.norm + 2 * eta_[0] * eta_[0];
        const Real quadratic = sums.quadratic + 2 * eta_[0] * nonlinear_[0];

        if (parameter_ != Parameter::Froude)
        {
            speedExcess_ = (quadratic - sums.linear) / norm;
        }

        for (std::size_t i = 0; i < n_; ++i)
        {
            image_[i] = nonlinear_[i] / grid_.L(i, speedExcess_);
        }

        if (parameter_ == Parameter::Froude)
        {
            const Real S = (speedExcess_ * norm + sums.linear) / quadratic;
            scale(image_, S * S);
        }
        else
        {
            scale(image_, height() / crest(image_));
        }
    }

    Real height() const
    {
        return parameter_ == Parameter::Froude
            ? crest(eta_)
            : HeightLaw<Real>(parameter_, value_)(speedExcess_);
    }

    //- A bound on max|image - eta|/H
    double change() const
    {
        using std::abs;

        double sum = 0;
#pragma omp simd reduction(+ : sum)
        for (std::size_t i = 0; i < n_; ++i)
        {
            sum += static_cast<double>(abs(image_[i] - eta_[i]));
        }
        return sum / static_cast<double>(height());
    }

public:
    Petviashvili(
        const Parameter parameter,
        const Real& value,
        const Estimate& wave,
        const double refinement)
        : parameter_(parameter),
          value_(value),
          n_(nodesFor(wave, refinement)),
          grid_(n_, halfPeriod(wave)),
          speedExcess_(
              parameter == Parameter::Froude ? (value - 1) * (value + 1)
                                             : Real(wave.speedExcess)),
          eta_(n_, Real(0)),
          nonlinear_(n_),
          image_(n_)
    {
        setGuess(wave);
    }

    Solution<Real> solve(const SolverOptions& options)
    {
        const auto epsilon =
            static_cast<double>(std::numeric_limits<Real>::epsilon());

        const int iterations = iterateToFixedPoint(
            eta_,
            image_,
            [&]
            {
                map();
                return Progress{change(), 10 * epsilon, 200 * epsilon, 5};
            },
            options);

        return {
            height(),
            speedExcess_,
            grid_.nodes(eta_),
            iterations,
            grid_.residual(eta_, nonlinear_, speedExcess_, 0) / height()};
    }
};

} // namespace babenko

#endif
