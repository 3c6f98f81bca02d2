// SPDX-License-Identifier: GPL-3.0-or-later

#include "solitaryBabenko.H"
#include "addToRunTimeSelectionTable.H"
#include "babenko/extendedVelocity.H"
#include "babenko/paddle.H"

#include <utility>

namespace Foam
{
namespace waveModels
{

defineTypeNameAndDebug(solitaryBabenko, 0);
addToRunTimeSelectionTable(waveModel, solitaryBabenko, dictionary);

namespace
{

using babenko::Parameter;

std::shared_ptr<const babenko::Wave> readWave(
    const dictionary& dict, const scalar g)
{
    const scalar depth = dict.lookup<scalar>("depth", dimLength);

    label given = 0;
    Parameter parameter = Parameter::height;
    word keyword;
    std::string choices;
    for (const Parameter p :
         {Parameter::height, Parameter::Froude, Parameter::crestSpeedRatio})
    {
        const word name =
            p == Parameter::height ? "amplitude" : babenko::name(p);
        choices +=
            "\n    " + name + ", from " + babenko::describeRange(p, depth);
        if (dict.found(name))
        {
            ++given;
            parameter = p;
            keyword = name;
        }
    }
    if (given != 1)
    {
        FatalIOErrorInFunction(dict)
            << "Give exactly one of:" << choices.c_str() << nl
            << exit(FatalIOError);
    }

    const scalar value = dict.lookup<scalar>(
        keyword, parameter == Parameter::height ? dimLength : dimless);
    try
    {
        return std::make_shared<babenko::Wave>(parameter, value, depth, g);
    }
    catch (const std::exception& error)
    {
        FatalIOErrorInFunction(dict)
            << "There is no wave with " << keyword << ' ' << value
            << " and depth " << depth << ": " << error.what() << nl
            << exit(FatalIOError);
    }
    return nullptr;
}

} // namespace

solitaryBabenko::solitaryBabenko(const dictionary& dict, const scalar g)
    : waveModel(dict, g),
      wave_(readWave(dict, g)),
      offset_(
          dict.found("offset")
              ? dict.lookup<scalar>("offset", dimLength)
              : -wave_->distanceToFraction(babenko::arrivalFraction)),
      angle_(dict.lookup<scalar>("angle"))
{
    Info << "Solitary wave: height " << wave_->height() << " m, speed "
         << celerity() << " m/s, width at half height "
         << 2 * wave_->distanceToFraction(0.5) << " m, crest at the origin at "
         << -offset_ / celerity() << " s, iterations "
         << wave_->solution().iterations << ", residual "
         << wave_->solution().residual << endl;
}

void solitaryBabenko::join(
    solitary::waveTrain& train,
    const point& origin,
    const vector& direction) const
{
    const vector forward =
        normalised(solitary::horizontal(direction, train.up));
    const vector own =
        cos(angle_) * forward + sin(angle_) * (train.up ^ forward);

    train.waves.push_back(
        {wave_,
         own,
         origin + offset_ * own,
         0,
         celerity() + (own & train.current)});
}

tmp<scalarField> solitaryBabenko::elevation(
    const scalar t, const scalarField& x) const
{
    tmp<scalarField> eta(new scalarField(x.size()));
    forAll(x, i)
    {
        eta.ref()[i] = wave_->elevation(x[i] - crestPosition(t));
    }
    return eta;
}

tmp<vector2DField> solitaryBabenko::velocity(
    const scalar t, const vector2DField& xz) const
{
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

    tmp<vector2DField> U(new vector2DField(xz.size()));
    forAll(xz, i)
    {
        const babenko::Velocity v = babenko::extendedVelocity(
            *wave_, xz[i].x() - crestPosition(t), xz[i].y());
        U.ref()[i] = vector2D(v.u, v.w);
    }
    return U;
}

void solitaryBabenko::write(Ostream& os) const
{
    waveModel::write(os);
    writeEntry(os, "depth", wave_->depth());
    writeEntry(os, "amplitude", wave_->height());
    writeEntry(os, "offset", offset_);
}

} // namespace waveModels
} // namespace Foam
