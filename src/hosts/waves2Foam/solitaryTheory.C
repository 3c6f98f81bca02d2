// SPDX-License-Identifier: GPL-3.0-or-later

// Foam::waveTheories::solitaryBabenko, for waves2Foam
//
// The exact solitary wave of the Euler equations, with the keywords of that
// toolbox's own solitary theories. Put libs ("libsolitaryWaves2Foam.so"); in
// controlDict, and in constant/waveProperties.input:
//
//     inletCoeffs
//     {
//         waveType    solitaryBabenko;
//         height      0.3;
//         depth       1;
//         direction   (1 0 0);
//         x0          (-13 0 0);
//     }
//
//     keyword     meaning                               default
//     height      crest above seaLevel [m]              required
//     depth       still depth [m]                       required
//     direction   of travel; horizontal                 required
//     x0          a point of the crest at time 0 [m]    required

#include "addToRunTimeSelectionTable.H"
#include "babenko/extendedVelocity.H"
#include "setWaveProperties.H"
#include "waveTheory.H"

#include <memory>

namespace Foam
{
namespace
{

//- Each patch and zone makes its own theory, and they are quick to solve
std::unique_ptr<babenko::Wave> solve(const dictionary& dict, const scalar g)
{
    const scalar height = dict.get<scalar>("height");
    const scalar depth = dict.get<scalar>("depth");
    try
    {
        return std::make_unique<babenko::Wave>(
            babenko::Parameter::height, height, depth, g);
    }
    catch (const std::exception& error)
    {
        FatalIOErrorInFunction(dict)
            << "There is no wave with height " << height << " and depth "
            << depth << ": " << error.what() << nl << exit(FatalIOError);
    }
    return nullptr;
}

vector readDirection(const dictionary& dict, const vector& g)
{
    const vector direction = dict.get<vector>("direction");
    if (mag(direction & g) >= 1e-6 * mag(direction) * mag(g))
    {
        FatalIOErrorInFunction(dict) << "Keyword 'direction' is " << direction
                                     << ". It must be horizontal, and not zero."
                                     << nl << exit(FatalIOError);
    }
    return direction / mag(direction);
}

} // namespace

namespace waveTheories
{

class solitaryBabenko : public waveTheory
{
    std::unique_ptr<babenko::Wave> wave_;
    vector forward_;
    point start_;

    scalar lead(const point& p, const scalar time) const
    {
        return (forward_ & (p - start_)) - wave_->celerity() * time;
    }

    //- The wave needs no ramp
    scalar factor(const scalar&) const override
    {
        return 1;
    }

public:
    TypeName("solitaryBabenko");

    solitaryBabenko(const word& name, const fvMesh& mesh)
        : waveTheory(name, mesh),
          wave_(solve(coeffDict_, magG())),
          forward_(readDirection(coeffDict_, g_)),
          start_(coeffDict_.get<point>("x0"))
    {
    }

    Switch conflictTSoftInitialise() const override
    {
        return false;
    }

    bool implementPressure() const override
    {
        return true;
    }

    void printCoeffs() override
    {
        Info << "Solitary wave: height " << wave_->height() << " m, speed "
             << wave_->celerity() << " m/s" << endl;
    }

    using waveTheory::eta;
    using waveTheory::U;

    scalar eta(const point& p, const scalar& time) const override
    {
        return seaLevel_ + wave_->elevation(lead(p, time));
    }

    vector U(const point& p, const scalar& time) const override
    {
        const babenko::Velocity v =
            babenko::extendedVelocity(*wave_, lead(p, time), returnZ(p));
        return v.u * forward_ - v.w * direction_;
    }

    scalar pExcess(const point& p, const scalar& time) const override
    {
        const scalar x = lead(p, time);
        const scalar z =
            min(max(returnZ(p), -wave_->depth()), wave_->elevation(x));
        return rhoWater_ * wave_->flow(x, z).pDynamic + referencePressure();
    }
};

defineTypeNameAndDebug(solitaryBabenko, 0);
addToRunTimeSelectionTable(waveTheory, solitaryBabenko, dictionary);

} // namespace waveTheories

//- For setWaveParameters, which has nothing to derive, but stops at a mistake
class solitaryBabenkoProperties : public setWaveProperties
{
public:
    TypeName("solitaryBabenkoProperties");

    using setWaveProperties::setWaveProperties;

    void set(Ostream& os) override
    {
        solve(dict_, G_);
        readDirection(dict_, g_);
        dict_.get<point>("x0");

        writeBeginning(os);
        writeGiven(os);
        writeRelaxationZone(os);
        writeEnding(os);
    }
};

defineTypeNameAndDebug(solitaryBabenkoProperties, 0);
addToRunTimeSelectionTable(
    setWaveProperties, solitaryBabenkoProperties, setWaveProperties);

} // namespace Foam
