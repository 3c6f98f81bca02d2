// SPDX-License-Identifier: GPL-3.0-or-later

// Babenko's equation on a uniform periodic grid, for g = 1 and a strip of depth
// 1:
//
//     L eta = N(eta),   L = F^2 - 1/C,   N = eta^2/2 + (eta C eta)/C,
//
// where C has the symbol k coth(k). A function is the series of its cosine
// coefficients. Any entries beyond the grid's size are passed over.

#ifndef babenko_CosineGrid_H
#define babenko_CosineGrid_H

#include "../Solution.H"
#include "CosineTransform.H"
#include "scales.H"

namespace babenko
{

template<class Real>
class CosineGrid
{
    using Series = std::vector<Real>;

    std::size_t n_;

    //- Half the period
    Real length_ = 0;

    Real wavenumberStep_ = 0;
    CosineTransform<Real> transform_;

    //- The symbols of C, 1/C and 1 - 1/C
    Series C_;
    Series inverseC_;
    Series dispersion_;

    Series work_;

    void synthesiseWithC(const Series& eta)
    {
        for (std::size_t i = 0; i < n_; ++i)
        {
            work_[i] = C_[i] * eta[i];
        }
        transform_.synthesise(eta, work_);
    }

public:
    //- The sums of eta^2, eta (1 - 1/C) eta and eta N over all modes but the
    //  mean
    struct Sums
    {
        Real norm;
        Real linear;
        Real quadratic;
    };

    CosineGrid(const std::size_t n, const Real& length)
        : n_(n),
          transform_(n),
          C_(n),
          inverseC_(n),
          dispersion_(n),
          work_(n)
    {
        setLength(length);
    }

    void setLength(const Real& length)
    {
        using std::tanh;

        length_ = length;
        wavenumberStep_ = boost::math::constants::pi<Real>() / length_;

        const Real deepWater = precisionExponent<Real>() / 2 + 3;
        for (std::size_t i = 0; i < n_; ++i)
        {
            const Real k = wavenumberStep_ * i;
            const Real excess = k < 1 ? lambertFraction<Real>(k * k)
                : k < deepWater       ? k / tanh(k) - 1
                                      : k - 1;
            C_[i] = 1 + excess;
            inverseC_[i] = 1 / C_[i];
            dispersion_[i] = excess * inverseC_[i];
        }
    }

    std::size_t size() const
    {
        return n_;
    }

    const Real& length() const
    {
        return length_;
    }

    const Real& wavenumberStep() const
    {
        return wavenumberStep_;
    }

    const Real& C(const std::size_t i) const
    {
        return C_[i];
    }

    //- The symbol of L, given F^2 - 1
    Real L(const std::size_t i, const Real& speedExcess) const
    {
        return speedExcess + dispersion_[i];
    }

    //- Set N to N(eta)
    Sums nonlinear(const Series& eta, Series& N)
    {
        synthesiseWithC(eta);
        transform_.analyseProducts(N, work_);
        for (std::size_t i = 0; i < n_; ++i)
        {
            N[i] = N[i] / 2 + inverseC_[i] * work_[i];
        }

        Sums sums{0, 0, 0};
        for (std::size_t i = n_ - 1; i > 0; --i)
        {
            sums.norm += eta[i] * eta[i];
            sums.linear += eta[i] * eta[i] * dispersion_[i];
            sums.quadratic += eta[i] * N[i];
        }
        return sums;
    }

    std::vector<SurfaceNode<Real>> nodes(const Series& eta)
    {
        std::vector<SurfaceNode<Real>> nodes(n_);
        const Real spacing = length_ / n_;

        synthesiseWithC(eta);
        for (std::size_t j = 0; j < n_; ++j)
        {
            nodes[j].alpha = spacing * (2 * j + 1) / 2;
            nodes[j].weight = spacing;
            nodes[j].eta = transform_.value(j, 0);
            nodes[j].X1 = transform_.value(j, 1);
        }

        // On this grid a sine series is the reversed cosine series times (-1)^j
        Series first(n_, Real(0));
        Series second(n_, Real(0));
        const auto sine = [this](const std::size_t j, const int which)
        { return (j % 2 ? -1 : 1) * transform_.value(j, which); };

        for (std::size_t i = 1; i < n_; ++i)
        {
            const Real k = wavenumberStep_ * i;
            first[n_ - i] = work_[i] / k;
            second[n_ - i] = -k * eta[i];
        }
        transform_.synthesise(first, second);
        for (std::size_t j = 0; j < n_; ++j)
        {
            nodes[j].X = eta[0] * nodes[j].alpha + sine(j, 0);
            nodes[j].eta1 = sine(j, 1);
        }

        for (std::size_t i = 1; i < n_; ++i)
        {
            const Real k = wavenumberStep_ * i;
            first[n_ - i] = -k * work_[i];
            second[i] = -k * k * eta[i];
        }
        transform_.synthesise(first, second);
        for (std::size_t j = 0; j < n_; ++j)
        {
            nodes[j].X2 = sine(j, 0);
            nodes[j].eta2 = transform_.value(j, 1);
        }

        return nodes;
    }

    //- max|L eta - N| on the grid, from the given mode on
    Real residual(
        const Series& eta,
        const Series& N,
        const Real& speedExcess,
        const std::size_t firstMode)
    {
        using std::abs;

        for (std::size_t i = 0; i < n_; ++i)
        {
            work_[i] = i < firstMode ? Real(0)
                                     : Real(L(i, speedExcess) * eta[i] - N[i]);
        }
        transform_.synthesise(work_, work_);

        Real largest = 0;
        for (std::size_t j = 0; j < n_; ++j)
        {
            largest = std::max<Real>(largest, abs(transform_.value(j, 0)));
        }
        return largest;
    }
};

} // namespace babenko

#endif
