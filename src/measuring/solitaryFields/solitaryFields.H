// SPDX-License-Identifier: GPL-3.0-or-later

// Foam::functionObjects::solitaryFields
//
// Sets the exact wave beside the solver's. It writes the fields alphaExact,
// UExact and pExact at each write time, and at each execution adds to
// errors.dat and probes.dat in postProcessing/<name>/<start>. docs/measuring.md
// defines them.
//
//     exact
//     {
//         type        solitaryFields;
//         libs        ("libsolitaryBabenko.so");
//         wave        inlet;
//         locations   ((4 0.5 0.2));
//     }
//
//     keyword     meaning                       default
//     wave        an entry of waveProperties    required
//     locations   points of the probes [m]      none
//     allErrors   no: errors at write times     yes
//                 only, which is far cheaper

#ifndef functionObjects_solitaryFields_H
#define functionObjects_solitaryFields_H

#include "comparedFlow.H"
#include "measuring/survey/tankMonitor.H"
#include "measuring/survey/waveProfile.H"

namespace Foam
{
namespace functionObjects
{

class solitaryFields : public tankMonitor
{
    struct probe
    {
        solitary::gaugeSite site;

        //- -1 on all ranks but one, and on all if it is outside the mesh
        label cell;

        bool inMesh;
    };

    solitary::namedWave wave_{};
    solitary::densities fluids_{};
    scalar datum_ = 0;

    bool allErrors_ = true;
    pointField locations_;
    std::vector<probe> probes_;
    std::unique_ptr<table> probeTable_;

    std::unique_ptr<solitary::waterSurvey> survey_;
    std::unique_ptr<solitary::waveProfile> columns_;

    //- When the fields were last written [s]
    scalar writtenAt_ = -GREAT;

    void configure() override;
    void followMesh();
    probe findProbe(const point& p) const;
    void checkProbes();

    bool fieldsAreDue() const;
    void writeErrors(
        const solitary::comparedFlow& flow,
        const solitary::comparedFlow::cellValues& exact);
    void writeProbes(const solitary::comparedFlow& flow);

    //- What takes the whole mesh: the fields if they are due, and the errors
    void writeWhole(const solitary::comparedFlow& flow, bool errors);

public:
    TypeName("solitaryFields");

    solitaryFields(
        const word& name, const Time& runTime, const dictionary& dict);

    bool execute() override;

    //- The fields, if this is a write time and execute() has missed it
    bool write() override;
};

} // namespace functionObjects
} // namespace Foam

#endif
