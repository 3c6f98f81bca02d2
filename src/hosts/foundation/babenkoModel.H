// SPDX-License-Identifier: GPL-3.0-or-later

// What solitaryBabenko and periodicBabenko share in the OpenFOAM Foundation's
// waves library: an exact wave, for waveVelocity, waveAlpha, setWaves and
// waveForcing.

#ifndef foundation_babenkoModel_H
#define foundation_babenkoModel_H

#include "tank/waves/waveTrain.H"
#include "waveModel.H"

#include <memory>

namespace Foam
{
namespace waveModels
{

class babenkoModel : public waveModel
{
    //- [rad]
    scalar angle_;

    //- Until the air is known to move on with the water, or has been asked for
    mutable bool askForAir_ = true;

protected:
    //- Shared by copies
    std::shared_ptr<const babenko::SteadyWave> wave_;

    //- Of a crest at time 0 [m]
    scalar offset_ = 0;

    //- [s]
    scalar rampTime_ = 0;

    babenkoModel(const dictionary& dict, scalar g);

public:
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
