// SPDX-License-Identifier: GPL-3.0-or-later

// What our models share in the OpenFOAM Foundation's waves library: an exact
// wave, for waveVelocity, waveAlpha, setWaves and waveForcing.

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

    dictionary dict_;

    //- Once a wave that changes has joined a train; and the superposition's
    //  origin, as a distance along it [m]
    std::shared_ptr<const solitary::placedWave> carried_;
    scalar origin_ = 0;

    //- Stops unless it has joined a train
    const solitary::placedWave& carried() const;

protected:
    //- Shared by copies. Null for a record or a sea.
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
        const fvMesh& mesh,
        const point& origin,
        const vector& direction);

    bool changes() const
    {
        return !wave_ || dict_.found("bedProfile");
    }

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

    scalar celerity() const override;

    tmp<scalarField> elevation(scalar t, const scalarField& x) const override;

    //- Finite and smooth in the air and below the bed too
    tmp<vector2DField> velocity(
        scalar t, const vector2DField& xz) const override;

    void write(Ostream& os) const override;
};

} // namespace waveModels
} // namespace Foam

#endif
