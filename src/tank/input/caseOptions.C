// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseOptions.H"
#include "caseFiles.H"

namespace Foam
{
namespace solitary
{

bool hasOptionsIn(const fvMesh& mesh, const word& folder)
{
    return hasFile(mesh, folder, "fvOptions");
}

word optionsFolder(const fvMesh& mesh)
{
    const Time& runTime = mesh.time();
    const bool inSystem = !hasOptionsIn(mesh, runTime.constant())
        && hasOptionsIn(mesh, runTime.system());
    return inSystem ? runTime.system() : runTime.constant();
}

dictionary activeOptions(const fvMesh& mesh, const word& folder)
{
    dictionary active;
    if (hasOptionsIn(mesh, folder))
    {
        const IOdictionary file(
            unregistered("fvOptions", folder, mesh, IOobject::MUST_READ));
        for (const entry& e : file.optionalSubDict("options"))
        {
            if (e.isDict() && e.dict().getOrDefault("active", true))
            {
                active.add(e.keyword(), e.dict());
            }
        }
    }
    return active;
}

} // namespace solitary
} // namespace Foam
