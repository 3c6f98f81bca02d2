// SPDX-License-Identifier: GPL-3.0-or-later

// A tank's elevation along the frame's x, as the mean across the tank in equal
// bins about one cell long. The bins may be divided across the tank too.

#ifndef solitary_waveProfile_H
#define solitary_waveProfile_H

#include "waterSurvey.H"

namespace Foam
{
namespace solitary
{

//- Valid until the mesh changes. Every rank must make every call.
class waveProfile
{
    const waterSurvey& survey_;

    //- Each cell's phase fraction in still water
    scalarField still_;

    //- Of the cells at the still level
    boundBox extent_;

    //- Along x and y
    Pair<label> counts_{0, 0};

    scalarField area_;

    //- The sums over all ranks of a quantity that is spread evenly along each
    //  cell
    tmp<scalarField> binned(const scalarField& perCell) const;

public:
    enum layout
    {
        along,
        alongAndAcross
    };

    explicit waveProfile(const waterSurvey& survey, layout bins = along);

    //- No bins means that the still level misses the mesh
    label size() const
    {
        return area_.size();
    }

    const boundBox& extent() const
    {
        return extent_;
    }

    scalar binLength() const
    {
        return extent_.span().x() / counts_[0];
    }

    //- Of a bin of the first row, or of one beyond either end [m]
    scalar x(const label bini) const
    {
        return extent_.min().x() + (bini + 0.5) * binLength();
    }

    //- Of the still surface in each bin [m^2]
    const scalarField& area() const
    {
        return area_;
    }

    //- An amount in each cell, as the amount per unit area of each bin
    tmp<scalarField> perArea(const scalarField& perCell) const;

    //- [m]
    tmp<scalarField> elevation(const scalarField& alpha) const;

    //- The water above the still level, per unit area. It is the elevation
    //  but in a porous medium. [m]
    tmp<scalarField> excess(
        const scalarField& alpha, const scalarField& porosity) const;

    //- The middle of the top fifth of the highest hump. Unlike the highest
    //  point itself, it does not jump with noise on a flat crest. [m]
    scalar crestPosition(const scalarField& elevation, bool periodic) const;
};

} // namespace solitary
} // namespace Foam

#endif
