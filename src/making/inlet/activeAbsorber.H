// SPDX-License-Identifier: GPL-3.0-or-later

// Lets waves out through an inlet.
//
// The patch is split into nPaddle vertical strips. Water in a strip's cells
// beyond that of the exact wave is taken to be a long wave on its way out, and
// the strip is given that wave's level and velocity. Beside periodic waves, it
// is taken to have their mean length. Beside a sea, a filter splits it into a
// longer wave and a shorter one.
//
// The water is measured as each step begins. The velocity that a step ends with
// moves the water in the next one, and a lag of t reflects omega t/2 of a wave.
// So under periodic waves it is measured again, once the step has moved it.

#ifndef solitary_activeAbsorber_H
#define solitary_activeAbsorber_H

#include "tank/input/waveEntry.H"
#include "tank/waves/waveField.H"

namespace Foam
{
namespace solitary
{

class activeAbsorber
{
    const waveEntry& entry_;
    label nPaddle_;

    //- Of the outgoing wave; 0 for a long one [m]
    scalar length_;

    //- The time step that was measured
    label timeIndex_ = -1;

    //- It is to be measured again in that step
    bool awaitsMove_ = false;

    //- For each face
    labelList paddle_;

    //- The outgoing wave's elevation, for each paddle [m]
    scalarField offset_;

    //- Beside a sea: the slow part of that, and the time of both [m], [s]
    scalarField slow_;
    scalar time_ = VGREAT;

    //- The filter's corner [rad/s]; kd of the two waves; and the shorter one's
    //  share of its velocity
    scalar corner_ = 0;
    scalar longKd_ = 0;
    scalar shortKd_ = 0;
    scalar shortGain_ = 0;

    void tuneToSea();
    void filter(const scalarField& before, scalar time);
    void assignPaddles();
    bool hasMoved(const volScalarField& alpha) const;
    void measure(const scalarField& alpha, scalar time);

public:
    activeAbsorber(const waveEntry& entry, label nPaddle);

    //- Read activeAbsorption and nPaddle. Null if it is off.
    static std::unique_ptr<activeAbsorber> ifWanted(const waveEntry& entry);

    //- Measure the water, if it is due. True if it did.
    bool update();

    //- Of the surface at a face of the patch [m]
    scalar offset(const label patchFacei) const
    {
        return offset_[paddle_[patchFacei]];
    }

    //- The outgoing wave's velocity at level z, under a surface at eta [m/s]
    vector velocity(label patchFacei, scalar z, scalar eta) const;

    //- Its part of the inlet's restart data
    void write(Ostream& os) const;
};

} // namespace solitary
} // namespace Foam

#endif
