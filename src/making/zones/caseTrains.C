// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseTrains.H"
#include "mathematicalConstants.H"
#include "tank/input/caseFiles.H"
#include "tank/input/keywords.H"

namespace Foam
{
namespace solitary
{

caseTrains::caseTrains(const fvMesh& mesh)
{
    if (!hasFile(mesh, "constant", "waveProperties"))
    {
        return;
    }

    const wordList models{
        "periodicBabenko",
        "StokesI",
        "StokesII",
        "StokesV",
        "cnoidal",
        "streamFunction",
        "irregularMultiDirectional"};
    const dictionary waves(readConstant(mesh, "waveProperties"));
    for (const entry& e : waves)
    {
        if (e.isDict()
            && models.found(
                e.dict().getOrDefault<word>("waveModel", word::null)))
        {
            const keywords keys(e.dict());
            found_ = true;
            length_ =
                max(length_, keys.number("waveLength", "a length in m", 0));
            period_ = max(period_, keys.number("wavePeriod", "a time in s", 0));
        }
    }
}

scalar caseTrains::wavelength(const scalar depth, const scalar g) const
{
    // Fenton & McKee, Coastal Eng. 14 (1990): within 2% of linear theory
    const scalar twoPi = constant::mathematical::twoPi;
    const scalar deep = g * sqr(period_) / twoPi + ROOTVSMALL;
    return max(
        length_,
        period_ > 0 ? deep
                * pow(tanh(pow(twoPi * max(depth, 0.0) / deep, 0.75)), 2.0 / 3)
                    : 0);
}

} // namespace solitary
} // namespace Foam
