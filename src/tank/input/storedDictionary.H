// SPDX-License-Identifier: GPL-3.0-or-later

// A file of <time>/uniform, which a run writes and its restart reads.

#ifndef solitary_storedDictionary_H
#define solitary_storedDictionary_H

#include "line/dialect.H"

namespace Foam
{
namespace solitary
{

//- Empty if the time has no such file. Every rank must call this, and all get
//  the same: redistribution leaves new ranks without a copy.
inline dictionary readStored(
    const fvMesh& mesh, const word& name, const word& time)
{
    timeDictionary file(IOobject(
        name,
        time,
        "uniform",
        mesh,
        IOobject::NO_READ,
        IOobject::NO_WRITE,
        false));
    file.readOpt() = IOobject::READ_IF_PRESENT;

    // The header has the class of the model that wrote it, so any is accepted
    const bool found = file.headerOk();
    Istream& is = file.readStream(word::null, found);

    dictionary stored;
    if (found)
    {
        stored.read(is);
    }
    reduce(
        stored,
        [](const dictionary& a, const dictionary& b)
        { return a.empty() ? b : a; });
    stored.name() = file.objectPath();
    return stored;
}

//- Begins with what the present time has
class storedDictionary : public timeDictionary
{
public:
    storedDictionary(
        const fvMesh& mesh, const word& name, const IOobject::writeOption write)
        : timeDictionary(IOobject(
            name,
            timeName(mesh.time()),
            "uniform",
            mesh,
            IOobject::NO_READ,
            write))
    {
        merge(readStored(mesh, name, timeName(mesh.time())));
    }
};

} // namespace solitary
} // namespace Foam

#endif
