// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshChecks.H"

namespace Foam
{
namespace solitary
{

void checkHeadroom(const waveEntry& entry)
{
    const waveSite& site = entry.site();
    const waveTrain& train = entry.train();
    const std::string place = site.isPatch() ? "patch " + site.patch().name()
                                             : std::string("the mesh");

    if (train.stillLevel <= site.lowest())
    {
        entry.keys(0).fail(
            "bedLevel",
            "With waterDepth it puts the still level at "
                + text(train.stillLevel) + " m, which leaves " + place
                + " dry: its lowest point is at " + text(site.lowest())
                + " m. Raise either.");
    }

    const scalar top = site.highest();
    for (std::size_t i = 0; i < train.waves.size(); ++i)
    {
        const auto wavei = static_cast<label>(i);
        const scalar crest = train.stillLevel + train.waves[i].wave->crest();
        if (crest >= top)
        {
            entry.keys(wavei).fail(
                entry.sizeKeyword(wavei),
                "The crest would stand at " + text(crest)
                    + " m, above the top of " + place + " at " + text(top)
                    + " m. Make the mesh taller, or the wave or the water "
                      "lower.");
        }
    }
}

void warnOfOverlap(const dictionary& dict, const scalar overlap)
{
    if (overlap > 0.01)
    {
        keywords(dict).warn(
            "Two waves overlap: at one place both stand at " + percent(overlap)
            + " of their heights. A sum of waves is not exact; move them apart "
              "to reduce the error.");
    }
}

} // namespace solitary
} // namespace Foam
