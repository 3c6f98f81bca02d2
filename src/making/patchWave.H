// SPDX-License-Identifier: GPL-3.0-or-later

// An inlet's or a piston's wave, owned by the mesh. So it outlives the copies
// of a boundary condition, and writes its restart data at each write time.

#ifndef solitary_patchWave_H
#define solitary_patchWave_H

#include "tank/input/storedSite.H"

namespace Foam
{
namespace solitary
{

template<class Wave>
class patchWave : public IOdictionary
{
    Wave wave_;

    patchWave(const dictionary& dict, const fvMesh& mesh, const word& patchName)
        : IOdictionary(IOobject(
            storedSiteName(patchName),
            mesh.time().timeName(),
            "uniform",
            mesh,
            IOobject::NO_READ,
            IOobject::AUTO_WRITE)),
          wave_(dict, mesh, patchName)
    {
        wave_.report(Info);
    }

public:
    //- The first call makes it, from the keywords that entry() gives
    template<class Entry>
    static Wave& of(
        const fvMesh& mesh, const word& patchName, const Entry& entry)
    {
        auto* held = mesh.getObjectPtr<patchWave>(storedSiteName(patchName));
        return (held ? *held : store(new patchWave(entry(), mesh, patchName)))
            .wave_;
    }

    bool writeData(Ostream& os) const override
    {
        return wave_.write(os);
    }
};

} // namespace solitary
} // namespace Foam

#endif
