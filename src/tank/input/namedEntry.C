// SPDX-License-Identifier: GPL-3.0-or-later

#include "namedEntry.H"

namespace Foam
{
namespace solitary
{
namespace
{

const dictionary* findWave(const dictionary& entries, const word& name)
{
    const dictionary* wave = name.empty() ? nullptr : entries.findDict(name);
    return wave && waveEntry::isOurs(*wave) ? wave : nullptr;
}

} // namespace

std::unique_ptr<waveEntry> namedEntry(
    const fvMesh& mesh,
    const dictionary& dict,
    const word& time,
    const waveEntry::depthSource source)
{
    const word name = dict.getOrDefault<word>("wave", word::null);

    dictionary file;
    const dictionary* wave = findWave(dict.parent(), name);
    if (!wave)
    {
        file = readConstant(mesh, "waveProperties");
        wave = findWave(file, name);
    }
    if (!wave)
    {
        keywords(dict).fail(
            "wave",
            "It must name an entry of constant/waveProperties that has "
            "'waveModel solitaryBabenko;' or periodicBabenko.");
    }
    if (waveEntry::borrows(*wave))
    {
        keywords(dict).fail(
            "wave", "That entry has no wave of its own. Name one that has.");
    }

    const label patchi = mesh.boundaryMesh().findPatchID(name);
    const word patchName = patchi < 0 ? word::null : name;

    // Only an inlet stores the depth that it measured, for a restart
    const bool measurable = patchi >= 0 && !wave->found("waterDepth")
        && (mesh.time().timeIndex() == 0
            || isInlet(velocityField(mesh, *wave)().boundaryField()[patchi]));

    return std::make_unique<waveEntry>(
        *wave,
        mesh,
        patchName,
        storedSite(mesh, patchName, time),
        measurable ? source : waveEntry::depthRequired);
}

} // namespace solitary
} // namespace Foam
