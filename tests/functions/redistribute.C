// SPDX-License-Identifier: GPL-3.0-or-later

// A function object for the tests. No stock solver redistributes its mesh, so
// this one gives each rank's cells to the next rank whenever it executes.

#include "addToRunTimeSelectionTable.H"
#include "fvMeshDistribute.H"
#include "fvMeshFunctionObject.H"
#include "mapDistributePolyMesh.H"

namespace Foam
{

class redistribute : public functionObjects::fvMeshFunctionObject
{
public:
    TypeName("redistribute");

    using fvMeshFunctionObject::fvMeshFunctionObject;

    bool execute() override
    {
        auto& mesh = const_cast<fvMesh&>(mesh_);
        const labelList ranks(
            mesh.nCells(), (Pstream::myProcNo() + 1) % Pstream::nProcs());

#if OPENFOAM < 2106
        fvMeshDistribute(mesh, 1e-6).distribute(ranks);
#else
        fvMeshDistribute(mesh).distribute(ranks);
#endif
        return true;
    }

    bool write() override
    {
        return true;
    }
};

defineTypeNameAndDebug(redistribute, 0);
addToRunTimeSelectionTable(functionObject, redistribute, dictionary);

} // namespace Foam
