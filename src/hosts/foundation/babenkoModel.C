// SPDX-License-Identifier: GPL-3.0-or-later

#include "babenkoModel.H"
#include "babenko/extendedVelocity.H"
#include "tank/input/meshWave.H"
#include "tank/nameRelease.H"

#include <utility>

namespace Foam
{
namespace waveModels
{

babenkoModel::babenkoModel(const dictionary& dict, const scalar g)
    : waveModel(dict, g),
      angle_(dict.lookup<scalar>("angle")),
      dict_(dict)
{
    solitary::nameRelease();
}

const solitary::placedWave& babenkoModel::carried() const
{
    if (!carried_)
    {
        FatalIOErrorInFunction(dict_)
            << "A wave that changes needs to see the mesh. Put 'type "
               "solitary;' at the top of constant/waveProperties."
            << nl << exit(FatalIOError);
    }
    return *carried_;
}

void babenkoModel::join(
    solitary::waveTrain& train,
    const fvMesh& mesh,
    const point& origin,
    const vector& direction)
{
    const vector forward =
        normalised(solitary::horizontal(direction, train.up));
    const vector own =
        cos(angle_) * forward + sin(angle_) * (train.up ^ forward);

    if (!train.waves.empty() && (changes() || train.changes()))
    {
        FatalIOErrorInFunction(dict_)
            << "A wave that changes must be the only one of ours in 'waves'."
            << nl << exit(FatalIOError);
    }

    if (wave_)
    {
        train.waves.push_back(
            {wave_,
             own,
             origin + offset_ * own,
             0,
             wave_->celerity() + (own & train.current),
             rampTime_});
    }
    if (changes())
    {
        carried_ = std::make_shared<solitary::placedWave>(
            solitary::meshWave(mesh, type(), dict_, train, own));
        origin_ = own & origin;
        train.waves.assign(1, *carried_);
    }
}

scalar babenkoModel::celerity() const
{
    if (wave_)
    {
        return wave_->celerity();
    }
    const solitary::waveScales size = carried().scales();
    return size.period > 0 ? size.length / size.period : sqrt(g() * size.depth);
}

tmp<scalarField> babenkoModel::elevation(
    const scalar t, const scalarField& x) const
{
    tmp<scalarField> eta(new scalarField(x.size()));
    forAll(x, i)
    {
        eta.ref()[i] = changes()
            ? carried().changing->shapeAt(t, origin_)->elevation(x[i])
            : solitary::ramp(t, rampTime_)
                * wave_->elevation(x[i] - crestPosition(t));
    }
    return eta;
}

tmp<vector2DField> babenkoModel::velocity(
    const scalar t, const vector2DField& xz) const
{
    tmp<vector2DField> U(new vector2DField(xz.size()));
    if (changes())
    {
        forAll(xz, i)
        {
            const babenko::Flow f = solitary::waterFlow(
                carried(), origin_ + xz[i].x(), xz[i].y(), t);
            U.ref()[i] = vector2D(f.u, f.w);
        }
        return U;
    }

    if (std::exchange(askForAir_, false) && Pstream::master())
    {
        WarningInFunction
            << "The air's opposite velocity is mixed into the cells at the "
               "surface. That costs a low wave about 1% of its height, and a "
               "steep one more."
            << nl
            << "    Put 'type solitary;' at the top of "
               "constant/waveProperties. That also checks the mesh and the "
               "numerics."
            << nl << endl;
    }

    forAll(xz, i)
    {
        const babenko::Velocity v = babenko::rampedVelocity(
            *wave_,
            xz[i].x() - crestPosition(t),
            xz[i].y(),
            solitary::ramp(t, rampTime_));
        U.ref()[i] = vector2D(v.u, v.w);
    }
    return U;
}

void babenkoModel::write(Ostream& os) const
{
    if (!wave_)
    {
        dict_.write(os, false);
        return;
    }

    waveModel::write(os);
    writeEntry(os, "depth", wave_->depth());
    if (changes())
    {
        os << dict_.lookupEntry("bedProfile", false, true);
    }
}

} // namespace waveModels
} // namespace Foam
