// SPDX-License-Identifier: GPL-3.0-or-later

// Foam::waveModels::solitaryBabenko, for the OpenFOAM Foundation's waves
// library
//
// The exact solitary wave of the Euler equations, for waveVelocity, waveAlpha,
// setWaves and waveForcing. In constant/waveProperties:
//
//     waves
//     (
//         solitaryBabenko
//         {
//             depth       1;
//             amplitude   0.3;
//             offset      -13;
//             angle       0;
//         }
//     );
//
//     keyword           meaning                          default
//     depth             still depth [m]                  required
//     amplitude         crest above still water [m]      one of these
//     Froude            speed over sqrt(g d)             three is
//     crestSpeedRatio   Tanaka's q_c                     required
//     offset            of the crest at time 0 [m]       just upstream
//     angle             from the direction [rad]         required

#ifndef foundation_solitaryBabenko_H
#define foundation_solitaryBabenko_H

#include "tank/waves/waveTrain.H"
#include "waveModel.H"

#include <memory>

namespace Foam
{
namespace waveModels
{

class solitaryBabenko : public waveModel
{
    //- Shared by copies
    std::shared_ptr<const babenko::Wave> wave_;

    //- [m]
    scalar offset_;

    //- [rad]
    scalar angle_;

    //- Until the air is known to move on with the water, or has been asked for
    mutable bool askForAir_ = true;

public:
    TypeName("solitaryBabenko");

    solitaryBabenko(const dictionary& dict, scalar g);

    autoPtr<waveModel> clone() const override
    {
        return autoPtr<waveModel>(new solitaryBabenko(*this));
    }

    //- Add this wave to a train, with the superposition's origin and axis
    void join(
        solitary::waveTrain& train,
        const point& origin,
        const vector& direction) const;

    //- The type of waveProperties is solitary, so do not ask for that
    void setAirFollows()
    {
        askForAir_ = false;
    }

    //- From the origin, without the current [m]
    scalar crestPosition(const scalar t) const
    {
        return offset_ + celerity() * t;
    }

    scalar celerity() const override
    {
        return wave_->celerity();
    }

    tmp<scalarField> elevation(scalar t, const scalarField& x) const override;

    //- Finite and smooth in the air and below the bed too
    tmp<vector2DField> velocity(
        scalar t, const vector2DField& xz) const override;

    void write(Ostream& os) const override;
};

} // namespace waveModels
} // namespace Foam

#endif
