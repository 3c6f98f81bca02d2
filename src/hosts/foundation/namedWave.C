// SPDX-License-Identifier: GPL-3.0-or-later

#include "tank/input/namedWave.H"
#include "babenkoModel.H"
#include "currentChange.H"
#include "tank/input/keywords.H"

namespace Foam
{
namespace solitary
{

void namedWave::read(const fvMesh& mesh, const dictionary& dict)
{
    const dictionary file = readConstant(mesh, "waveProperties");
    const keywords keys(file);
    const gravity g = readGravity(mesh.time());

    const point origin = file.lookup<vector>("origin", dimLength);
    const vector direction = file.lookup<vector>("direction");

    const autoPtr<Function1<vector>> current = Function1<vector>::New(
        "UMean", mesh.time().userUnits(), dimVelocity, file);
    train = {g.up, origin & g.up, current->value(0), {}};
    if (mag(currentChange(current(), mesh.time())) > 1e-9)
    {
        keys.fail("UMean", "The wave is exact only on a steady current.");
    }

    const PtrList<entry> waves(file.lookup("waves"));
    forAll(waves, i)
    {
        const word type = waves[i].keyword();
        autoPtr<waveModel> model =
            waveModel::New(type, waves[i].dict(), g.magnitude);
        auto* ours = dynamic_cast<waveModels::babenkoModel*>(&model());
        if (!ours)
        {
            keys.fail(
                "waves",
                "Each must be a solitaryBabenko or another of our models, to "
                "be exact.");
        }
        ours->join(train, mesh, origin, direction);
    }
    if (waves.empty())
    {
        keys.fail(
            "waves", "It must have a solitaryBabenko or a periodicBabenko.");
    }
    fields = dict;
}

} // namespace solitary
} // namespace Foam
