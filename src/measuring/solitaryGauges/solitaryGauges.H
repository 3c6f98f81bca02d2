// SPDX-License-Identifier: GPL-3.0-or-later

// Foam::functionObjects::solitaryGauges
//
// Records the elevation of the surface and the depth of the water at given
// places, in postProcessing/<name>/<start>/elevation.dat and depth.dat.
//
//     gauges
//     {
//         type        solitaryGauges;
//         libs        ("libsolitaryBabenko.so");
//         locations   ((5 0.5 0) (10 0.5 0));
//         stillLevel  1;
//     }
//
//     keyword      meaning                                   default
//     locations    points; their heights are ignored [m]     required
//     names        one for each location                     gauge0, ...
//     stillLevel   level of zero elevation, along -g [m]     required
//     alpha        the water's phase fraction                alpha.water

#ifndef functionObjects_solitaryGauges_H
#define functionObjects_solitaryGauges_H

#include "measuring/survey/namedPlaces.H"
#include "measuring/survey/tankMonitor.H"
#include "measuring/survey/waterSurvey.H"

namespace Foam
{
namespace functionObjects
{

class solitaryGauges : public tankMonitor
{
    solitary::namedPlaces gauges_;
    std::unique_ptr<solitary::waterSurvey> survey_;
    std::vector<solitary::gaugeSite> sites_;

    //- The last readings. A gauge that a moving wall has passed keeps its own.
    scalarList elevations_;
    scalarList depths_;

    table depthTable_;

    void configure() override;

    void survey(const solitary::tankFrame& frame, const pointField& locations);

    //- Stop at a gauge outside the mesh, unless the run has a reading for it
    void checkLocations();

    //- The comments that head the tables
    void writeGaugeList();

public:
    TypeName("solitaryGauges");

    solitaryGauges(
        const word& name, const Time& runTime, const dictionary& dict);

    bool write() override;
};

} // namespace functionObjects
} // namespace Foam

#endif
