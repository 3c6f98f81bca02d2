// SPDX-License-Identifier: GPL-3.0-or-later

// The wave that a function object compares the tank with. Each line of OpenFOAM
// describes waves in its own way, and defines read().

#ifndef solitary_namedWave_H
#define solitary_namedWave_H

#include "caseFiles.H"
#include "tank/waves/waveTrain.H"

namespace Foam
{
namespace solitary
{

struct namedWave
{
    waveTrain train;

    //- Has the keywords alpha and U, unless the fields have the usual names
    dictionary fields;

    word name;

    //- From the dictionary of a function object
    void read(const fvMesh& mesh, const dictionary& dict);

    //- The same, unless that names the present wave. Read again in mid-run, an
    //  entry would measure a depth under the wave.
    void follow(const fvMesh& mesh, const dictionary& dict)
    {
        const word wanted = dict.lookupOrDefault<word>("wave", word::null);
        if (train.waves.empty() || wanted != name)
        {
            read(mesh, dict);
            name = wanted;
        }
    }
};

} // namespace solitary
} // namespace Foam

#endif
