// SPDX-License-Identifier: GPL-3.0-or-later

// Foam::waveModels::solitaryBabenko
//
// Sends the exact solitary wave of the Euler equations through a patch that has
// the waveVelocity and waveAlpha conditions.
//
// In constant/waveProperties:
//
//     inlet
//     {
//         waveModel   solitaryBabenko;
//         waveHeight  0.2;
//     }
//
//     keyword           meaning                           default
//     waveHeight        crest above still water [m]       one of these
//     Froude            speed over sqrt(g d)              three is
//     crestSpeedRatio   Tanaka's q_c                      required
//     waterDepth        still depth [m]                   measured
//     bedLevel          level of the flat bed [m]         foot of the patch
//     direction         of travel                         inward normal
//     waveAngle         turn from direction [deg]         0
//     crestPosition     a point of the crest line [m]     centre of the patch
//     crestTime         when the crest is there [s]       earliest possible
//     current           uniform velocity [m/s]            (0 0 0)
//     bedProfile        the bed that it has crossed       level
//     waves             list of dictionaries              one wave
//     wave              another entry, to pass its wave
//     activeAbsorption  let reflected waves out           only with wave
//     nPaddle           strips that absorb separately     1
//     alpha, U          field names                       alpha.water, U
//
// docs/keywords.md has the details. The class also serves the names
// periodicBabenko, recordedWave and irregularSea: see docs/periodic.md,
// changingWaves.md and seas.md.

#ifndef waveModels_solitaryBabenko_H
#define waveModels_solitaryBabenko_H

#include "making/inlet/inlet.H"
#include "waveModel.H"

namespace Foam
{
namespace waveModels
{

// Only the interface of waveModel is used. Its own geometry is one level for
// each paddle, in a frame that is wrong unless the patch faces x.
class solitaryBabenko : public waveModel
{
    solitary::inlet inlet_;

protected:
    // Steps of waveModel::correct(), which is replaced

    scalar timeCoeff(scalar) const override
    {
        return 1;
    }

    void setLevel(scalar, scalar, scalarField&) const override {}

    void setVelocity(scalar, scalar, const scalarField&) override {}

public:
    TypeName("solitaryBabenko");

    solitaryBabenko(
        const dictionary& dict, const fvMesh& mesh, const polyPatch& patch)
        : waveModel(dict, mesh, patch, false),
          inlet_(dict, mesh, patch.name())
    {
    }

    void correct(const scalar time) override
    {
        inlet_.correct(time);
        alpha_ = inlet_.alpha();
    }

    const vectorField& U() const override
    {
        return inlet_.U();
    }

    void info(Ostream& os) const override
    {
        inlet_.report(os);
    }

    bool writeData(Ostream& os) const override
    {
        return inlet_.write(os);
    }
};

} // namespace waveModels
} // namespace Foam

#endif
