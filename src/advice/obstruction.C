// SPDX-License-Identifier: GPL-3.0-or-later

#include "obstruction.H"
#include "line/dialect.H"
#include "tank/waves/waveField.H"

namespace Foam
{
namespace solitary
{

scalar obstruction(
    const fvMesh& mesh, const waveTrain& train, const label patchi)
{
    const polyPatch& patch = patchesOf(mesh)[patchi];
    const tankFrame frame = train.frame();
    const waveField field(train, mesh.time().value());

    scalar largest = 0;
    forAll(mesh.boundary()[patchi], i)
    {
        const label facei = patch.start() + i;
        const point& centre = mesh.faceCentres()[facei];
        const point local = frame.localPoint(centre);
        const vector normal = normalised(mesh.faceAreas()[facei]);

        // Dry land counts, since the wave's water is missing over it
        if ((normal & train.up) > -0.01 && local.z() > field.elevation(local))
        {
            continue;
        }

        for (const placedWave& placed : train.waves)
        {
            const scalar depth = placed.wave->depth();
            const bool isBed = mag(local.z() + depth) < 0.01 * depth
                && (normal & train.up) < -0.99;
            const bool isSide =
                mag(normal & (train.up ^ placed.direction)) > 0.9999;

            const bool wraps = patch.coupled() && placed.period > 0;

            if (!isBed && !isSide && !wraps)
            {
                largest =
                    max(largest,
                        placed.relativeElevation(centre, mesh.time().value()));
            }
        }
    }
    return returnReduce(largest, maxOp<scalar>());
}

} // namespace solitary
} // namespace Foam
