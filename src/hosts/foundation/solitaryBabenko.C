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
//     bedProfile        the bed that it has crossed      level
//     angle             from the direction [rad]         required

#include "addToRunTimeSelectionTable.H"
#include "babenko/paddle.H"
#include "babenkoModel.H"

namespace Foam
{
namespace waveModels
{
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

class solitaryBabenko : public babenkoModel
{
public:
    TypeName("solitaryBabenko");

    solitaryBabenko(const dictionary& dict, const scalar g)
        : babenkoModel(dict, g)
    {
        wave_ = readWave(dict, g);
        offset_ = dict.found("offset")
            ? dict.lookup<scalar>("offset", dimLength)
            : -wave_->distanceToFraction(babenko::arrivalFraction);

        Info << "Solitary wave: height " << wave_->height() << " m, speed "
             << celerity() << " m/s, width at half height "
             << 2 * wave_->distanceToFraction(0.5)
             << " m, crest at the origin at " << -offset_ / celerity()
             << " s, iterations " << wave_->iterations() << ", residual "
             << wave_->residual() << endl;
    }

    autoPtr<waveModel> clone() const override
    {
        return autoPtr<waveModel>(new solitaryBabenko(*this));
    }

    void write(Ostream& os) const override
    {
        babenkoModel::write(os);
        writeEntry(os, "amplitude", wave_->height());
        writeEntry(os, "offset", offset_);
    }
};

defineTypeNameAndDebug(solitaryBabenko, 0);
addToRunTimeSelectionTable(waveModel, solitaryBabenko, dictionary);

} // namespace waveModels
} // namespace Foam
