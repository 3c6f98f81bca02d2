// SPDX-License-Identifier: GPL-3.0-or-later

// What our theories share in waves2Foam.

#ifndef waves2Foam_babenkoTheory_H
#define waves2Foam_babenkoTheory_H

#include "babenko/extendedVelocity.H"
#include "setWaveProperties.H"
#include "tank/input/meshWave.H"
#include "tank/nameRelease.H"
#include "waveTheory.H"

#include <memory>

namespace Foam
{
namespace waveTheories
{

//- What a theory reads from its dictionary. Each patch and zone reads its own,
//  since they are quick to solve.
struct typedWave
{
    //- Null for a record or a sea
    std::shared_ptr<const babenko::SteadyWave> wave;

    //- Horizontal unit vector
    vector forward;

    //- Of a crest at time 0 [m]
    point start;

    //- The ramp's time [s]
    scalar Tsoft;
};

inline vector readDirection(const dictionary& dict, const vector& g)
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

//- The wave that make() gives, or an error that names the dictionary
template<class Function>
std::unique_ptr<babenko::SteadyWave> solved(
    const dictionary& dict, const Function& make)
{
    const scalar height = dict.get<scalar>("height");
    const scalar depth = dict.get<scalar>("depth");
    try
    {
        return make(height, depth);
    }
    catch (const std::exception& error)
    {
        FatalIOErrorInFunction(dict)
            << "There is no wave with height " << height << " and depth "
            << depth << ": " << error.what() << nl << exit(FatalIOError);
    }
    return nullptr;
}

//- Reads the wave, given gravity
using waveReader = typedWave(const dictionary&, const vector&);

template<waveReader& readWave>
class babenkoTheory : public waveTheory
{
    typedWave typed_;

    //- Null unless the wave changes
    std::unique_ptr<solitary::placedWave> carried_;

    babenko::Flow carriedFlow(const point& p, const scalar time) const
    {
        return solitary::waterFlow(
            *carried_, typed_.forward & p, returnZ(p), time);
    }

    scalar lead(const point& p, const scalar time) const
    {
        return (typed_.forward & (p - typed_.start))
            - typed_.wave->celerity() * time;
    }

    //- The ramp of the toolbox's own theories
    scalar factor(const scalar& time) const override
    {
        return typed_.Tsoft > 0 ? sin(PI_ / 2 * min(time / typed_.Tsoft, 1.0))
                                : 1;
    }

public:
    babenkoTheory(const word& name, const fvMesh& mesh)
        : waveTheory(name, mesh),
          typed_(readWave(coeffDict_, g_))
    {
        solitary::nameRelease();
        if (typed_.wave && !coeffDict_.found("bedProfile"))
        {
            return;
        }

        solitary::waveTrain train{-direction_, seaLevel_, Zero, {}};
        if (typed_.wave)
        {
            train.waves.push_back(
                {typed_.wave,
                 typed_.forward,
                 typed_.start,
                 0,
                 typed_.wave->celerity(),
                 typed_.Tsoft});
        }
        carried_ = std::make_unique<solitary::placedWave>(solitary::meshWave(
            mesh,
            coeffDict_.get<word>("waveType"),
            coeffDict_,
            train,
            typed_.forward));
    }

    Switch conflictTSoftInitialise() const override
    {
        return typed_.Tsoft > 0 && !carried_;
    }

    bool implementPressure() const override
    {
        return true;
    }

    void printCoeffs() override
    {
        if (!typed_.wave)
        {
            return;
        }
        Info << (typed_.wave->periodic() ? "Periodic" : "Solitary")
             << " wave: height " << typed_.wave->height() << " m, speed "
             << typed_.wave->celerity() << " m/s" << endl;
    }

    using waveTheory::eta;
    using waveTheory::U;

    scalar eta(const point& p, const scalar& time) const override
    {
        if (carried_)
        {
            return seaLevel_
                + carried_->shapeAt(time)->elevation(carried_->lead(p, time));
        }
        return seaLevel_ + factor(time) * typed_.wave->elevation(lead(p, time));
    }

    vector U(const point& p, const scalar& time) const override
    {
        if (carried_)
        {
            const babenko::Flow f = carriedFlow(p, time);
            return f.u * typed_.forward - f.w * direction_;
        }
        const babenko::Velocity v = babenko::rampedVelocity(
            *typed_.wave, lead(p, time), returnZ(p), factor(time));
        return v.u * typed_.forward - v.w * direction_;
    }

    scalar pExcess(const point& p, const scalar& time) const override
    {
        if (carried_)
        {
            return rhoWater_ * carriedFlow(p, time).pDynamic
                + referencePressure();
        }
        const babenko::SteadyWave& wave = *typed_.wave;
        const scalar x = lead(p, time);
        const scalar z = min(max(returnZ(p), -wave.depth()), wave.elevation(x));
        return factor(time) * rhoWater_ * wave.flow(x, z).pDynamic
            + referencePressure();
    }
};

//- For setWaveParameters, which has nothing to derive, but stops at a mistake
template<waveReader& readWave>
class babenkoProperties : public setWaveProperties
{
public:
    using setWaveProperties::setWaveProperties;

    void set(Ostream& os) override
    {
        readWave(dict_, g_);

        writeBeginning(os);
        writeGiven(os);
        writeRelaxationZone(os);
        writeEnding(os);
    }
};

} // namespace waveTheories
} // namespace Foam

#endif
