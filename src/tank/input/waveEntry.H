// SPDX-License-Identifier: GPL-3.0-or-later

// One entry of constant/waveProperties, read, checked and solved. This is the
// only class that gives the wave's keywords their meaning: see
// docs/keywords.md.

#ifndef solitary_waveEntry_H
#define solitary_waveEntry_H

#include "keywords.H"
#include "storedSite.H"
#include "tank/waves/waveTrain.H"
#include "waveSite.H"

namespace Foam
{
namespace solitary
{

class waveApproach;
class waveSource;

class waveEntry
{
public:
    enum depthSource
    {
        depthOptional,
        depthRequired
    };

private:
    dictionary dict_;
    waveSite site_;

    //- The entry that keyword 'wave' names, or null
    std::unique_ptr<waveEntry> source_;

    //- The dictionaries of the waves list; one empty one if there is no list
    PtrList<dictionary> items_;

    waveTrain train_;
    depthSource depthSource_;

    //- The depth was neither typed nor stored
    bool depthMeasured_ = false;

    //- Of bedProfile, with the levels as typed; or empty
    std::vector<babenko::BedPoint> profile_;

    //- Null unless the wave changes on its way
    std::shared_ptr<waveApproach> approach_;

    //- The distances along it at which inlets and zones ask for that wave [m]
    scalarMinMax asked_{0, 0};

    //- By which others name it
    word name() const
    {
        return site_.isPatch() ? site_.patch().name() : dict_.dictName();
    }

    void borrow(const dictionary& dict);
    void readItems();
    scalar readDepth(const keywords& keys, scalar bedLevel);
    vector readDirection(const keywords& keys) const;

    //- Set the still level and the current. Returns the depth [m].
    scalar readWater(label wavei);

    placedWave readWave(label wavei);
    void checkDirections() const;
    void warnOfSum() const;

    // In changingEntry.C

    void readBed();
    std::unique_ptr<waveSource> readSource(const vector& direction) const;

    //- Replace the train by the wave that a flume brings
    void bringToTank(const vector& direction);

public:
    //- The most waves in one entry
    static constexpr label maxWaves = 1000;

    //- The dictionary's waveModel is solitaryBabenko, or one of the next three
    static bool isOurs(const dictionary& dict);

    //- periodicBabenko, recordedWave and irregularSea
    static bool isPeriodic(const dictionary& dict);
    static bool isRecorded(const dictionary& dict);
    static bool isSea(const dictionary& dict);

    //- It is neither of the last two
    static bool isSteady(const dictionary& dict)
    {
        return !isRecorded(dict) && !isSea(dict);
    }

    //- The entry has no wave of its own, and its keyword 'wave' names another
    static bool borrows(const dictionary& dict);

    //- patchName is empty for an entry with no patch; stored is what an earlier
    //  run's site wrote
    waveEntry(
        const dictionary& dict,
        const fvMesh& mesh,
        const word& patchName,
        const dictionary& stored = dictionary::null,
        depthSource source = depthOptional);

    const dictionary& dict() const
    {
        return dict_;
    }

    const waveSite& site() const
    {
        return site_;
    }

    //- A wave that changes is right only at the inlets and zones that name it
    const waveTrain& train() const
    {
        return train_;
    }

    //- The same, but right in all the mesh until a time, or with a warning
    waveTrain wholeTrain(scalar until) const;

    //- The patch moves with the water, and needs the wave all along its path
    void followWater();

    bool depthMeasured() const
    {
        return source_ ? source_->depthMeasured() : depthMeasured_;
    }

    //- The keywords of one wave, for messages
    keywords keys(label wavei) const;

    //- The one that gives that wave's size
    word sizeKeyword(label wavei) const;
};

//- A condition of the velocity that takes its wave from waveProperties
inline bool isInlet(const fvPatchVectorField& U)
{
    return U.type() == "waveVelocity" || U.type() == "solitaryVelocity";
}

//- The keyword current, or zero [m/s]
vector readCurrent(const keywords& keys, const vector& up);

} // namespace solitary
} // namespace Foam

#endif
