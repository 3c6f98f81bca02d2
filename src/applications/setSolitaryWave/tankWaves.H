// SPDX-License-Identifier: GPL-3.0-or-later

// Every entry of ours in a waveProperties file, and their waves
// together.

#ifndef solitary_tankWaves_H
#define solitary_tankWaves_H

#include "tank/input/waveEntry.H"

namespace Foam
{
namespace solitary
{

class tankWaves
{
    PtrList<waveEntry> entries_;
    waveTrain train_{};

    void add(const fvMesh& mesh, const dictionary& dict, const word& patchName);

public:
    tankWaves(const fvMesh& mesh, const dictionary& waveProperties);

    //- One for each patch that an entry names, and one for each entry that
    //  names none. Never empty.
    const PtrList<waveEntry>& entries() const
    {
        return entries_;
    }

    //- A wave that several entries describe is here once
    const waveTrain& train() const
    {
        return train_;
    }

    //- The entry of a patch, or null
    const waveEntry* entryOf(label patchi) const;
};

} // namespace solitary
} // namespace Foam

#endif
