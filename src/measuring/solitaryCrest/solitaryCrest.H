// SPDX-License-Identifier: GPL-3.0-or-later

// Foam::functionObjects::solitaryCrest
//
// Follows a wave's crest, and records how far the tank is from the exact wave,
// in postProcessing/<name>/<start>/crest.dat. At each write time it also adds
// the whole surface to profile.dat. docs/measuring.md defines the columns.
//
//     crest
//     {
//         type    solitaryCrest;
//         libs    ("libsolitaryBabenko.so");
//         wave    inlet;
//     }
//
//     keyword        meaning                              default
//     wave           an entry of waveProperties           required
//     tailDistance   from the crest back to the tail [m]  where the wave is
//                                                         0.05% of its height

#ifndef functionObjects_solitaryCrest_H
#define functionObjects_solitaryCrest_H

#include "measuring/survey/tankMonitor.H"
#include "measuring/survey/waveProfile.H"
#include "tank/input/namedWave.H"

namespace Foam
{
namespace functionObjects
{

class solitaryCrest : public tankMonitor
{
    solitary::namedWave wave_{};

    //- [m]
    scalar tailDistance_ = 0;

    std::unique_ptr<solitary::waterSurvey> survey_;
    std::unique_ptr<solitary::waveProfile> profile_;
    scalarField porosity_;
    table profiles_;

    void configure() override;

    //- x is the followed wave's direction
    solitary::tankFrame frame() const;

    //- In the middle of the tank's width [m]
    scalar crestHeight(scalar x, const scalarField& alpha, scalar mean) const;

    //- The fastest water, along the wave, in the cells under the crest [m/s]
    scalar crestVelocity(
        scalar x, const scalarField& alpha, const scalarField& u) const;

    //- Over the time that the wave takes to cross a depth or two. The fallback
    //  serves until there are two samples. [m/s]
    scalar crestSpeed(scalar x, scalar fallback);

    //- Survey the mesh again if it has changed
    void followMesh();

public:
    TypeName("solitaryCrest");

    solitaryCrest(
        const word& name, const Time& runTime, const dictionary& dict);

    //- At write times, adds to profile.dat
    bool execute() override;

    //- Adds to crest.dat
    bool write() override;
};

} // namespace functionObjects
} // namespace Foam

#endif
