// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseTrains.H"
#include "caseChange.H"
#include "caseFiles.H"
#include "mathematicalConstants.H"
#include "seaSource.H"
#include "tank/geometry/tankFrame.H"
#include "tank/waves/linearWave.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- The longest root of (omega - k U)^2 = g k tanh(k d), by bisection. If there
//  is none, the wave whose group speed is -U.
scalar linearLength(
    const scalar period, const scalar U, const scalar depth, const scalar g)
{
    const scalar omega = constant::mathematical::twoPi / period;
    const scalar fastest = sqrt(g * depth);
    const auto isTooLong = [&](const scalar k)
    {
        return k * (fastest * relativeCelerity(k * depth) + U) < omega
            && fastest * relativeGroupSpeed(k * depth) > -U;
    };

    scalar low = omega / (fastest + max(U, 0.0));
    while (isTooLong(2 * low))
    {
        low *= 2;
    }

    scalar step = low;
    for (label halving = 0; halving < 50; ++halving)
    {
        step /= 2;
        low += isTooLong(low + step) ? step : 0;
    }
    return constant::mathematical::twoPi / low;
}

//- The dictionaries of the list 'waves', or one empty one if there is no list
std::vector<dictionary> listedWaves(const dictionary& dict)
{
    const entry* list = findEntry(dict, "waves");
    if (!list || list->isDict())
    {
        return {dictionary()};
    }

    std::vector<dictionary> items;
    const UList<token>& tokens = list->stream();
    label open = 0;
    label first = 0;
    forAll(tokens, i)
    {
        if (tokens[i] == token::BEGIN_BLOCK && open++ == 0)
        {
            first = i;
        }
        else if (tokens[i] == token::END_BLOCK && --open == 0)
        {
            OStringStream item;
            item.precision(17);
            for (label j = first; j <= i; ++j)
            {
                item << tokens[j] << ' ';
            }
            items.emplace_back(IStringStream(item.str())());
        }
    }
    return items;
}

//- Into the tank, through the first patch that the entry names; or else zero
vector inwardAt(
    const objectRegistry& region, const dictionary& file, const entry& e)
{
    const auto* mesh = dynamic_cast<const fvMesh*>(&region);
    if (!mesh)
    {
        return vector::zero;
    }

    for (const polyPatch& patch : patchesOf(*mesh))
    {
        if (!patch.coupled() && findEntry(file, patch.name()) == &e)
        {
            vector area = vector::zero;
            forAll(patch, i)
            {
                area -= mesh->faceAreas()[patch.start() + i];
            }
            return returnReduce(area, sumOp<vector>());
        }
    }
    return vector::zero;
}

scalar currentAlong(
    const keywords& keys, const vector& inward, const vector& up)
{
    if (!keys.found("current"))
    {
        return 0;
    }

    const vector forward = horizontal(
        keys.found("direction")
            ? keys.triple("direction", "the horizontal direction of travel")
            : inward,
        up);
    const scalar angle = constant::mathematical::twoPi / 360
        * keys.number("waveAngle", "an angle in degrees", 0);

    return (keys.triple("current", "a horizontal velocity in m/s")
            & (cos(angle) * forward + sin(angle) * (up ^ forward)))
        / (mag(forward) + ROOTVSMALL);
}

} // namespace

std::string waveModelOf(const entry& e)
{
    const entry* model =
        e.isDict() ? findEntry(e.dict(), "waveModel") : nullptr;
    return model ? valueOf(*model) : std::string();
}

caseTrains::caseTrains(const objectRegistry& region)
{
    if (!hasFile(region, "constant", "waveProperties"))
    {
        return;
    }

    const dictionary file(readConstant(region, "waveProperties"));
    for (const entry& e : file)
    {
        const std::string model = waveModelOf(e);
        if (model == "periodicBabenko"
            || (model == "recordedWave" && e.dict().found("wavePeriod")))
        {
            readOurs(e.dict(), inwardAt(region, file, e), region.time());
        }
        else if (model == "irregularSea")
        {
            // An exit has no spectrum
            const keywords keys(e.dict());
            if (keys.found("peakPeriod") || keys.found("spectrum"))
            {
                add(
                    {keys.number("significantHeight", "Hm0 in m", 1),
                     0,
                     seaPeakPeriod(keys),
                     0});
            }
        }
        else if (model == "irregularMultiDirectional")
        {
            readIrregular(e.dict());
        }
        else if (
            model == "StokesI" || model == "StokesII" || model == "StokesV"
            || model == "cnoidal" || model == "streamFunction")
        {
            readRegular(e.dict(), model == "streamFunction");
        }
        else
        {
            continue;
        }
        found_ = true;
    }
}

void caseTrains::add(const component& wave)
{
    if (wave.length > 0 || wave.period > 0)
    {
        components_.push_back(wave);
    }
}

void caseTrains::readOurs(
    const dictionary& dict, const vector& inward, const Time& runTime)
{
    const vector up = readGravity(runTime).up;
    for (const dictionary& item : listedWaves(dict))
    {
        // A wave's own length or period replaces an inherited one of either
        const keywords keys(item, dict);
        const keywords sizes(
            item.found("waveLength") || item.found("wavePeriod") ? item : dict);
        component wave{
            keys.number("waveHeight", "a height in m", 0),
            sizes.number("waveLength", "a length in m", 0),
            sizes.number("wavePeriod", "a time in s", 0),
            currentAlong(keys, inward, up)};

        // Over a bed a wave keeps its period, and not its length
        const scalar depth = keys.number("waterDepth", "a depth in m", 0);
        if (dict.found("bedProfile") && wave.length > 0 && depth > 0)
        {
            const scalar kd =
                constant::mathematical::twoPi * depth / wave.length;
            wave.period = wave.length
                / (sqrt(readGravity(runTime).magnitude * depth)
                   * relativeCelerity(kd));
            wave.length = 0;
        }
        add(wave);
    }
}

void caseTrains::readRegular(const dictionary& dict, const bool takesLength)
{
    const keywords keys(dict);
    add(
        {keys.number("waveHeight", "a height in m", 0),
         takesLength ? keys.number("waveLength", "a length in m", 0) : 0,
         keys.number("wavePeriod", "a time in s", 0),
         0});
}

void caseTrains::readIrregular(const dictionary& dict)
{
    using table = List<scalarList>;
    const table periods(dict.lookupOrDefault<table>("wavePeriods", table()));
    const table heights(dict.lookupOrDefault<table>("waveHeights", table()));

    for (label i = 0; i < min(periods.size(), heights.size()); ++i)
    {
        for (label j = 0; j < min(periods[i].size(), heights[i].size()); ++j)
        {
            add({heights[i][j], 0, periods[i][j], 0});
        }
    }
}

scalar caseTrains::wavelength(const scalar depth, const scalar g) const
{
    scalar sum = 0;
    scalar energy = 0;
    for (const component& wave : components_)
    {
        // A period has no length on dry land
        if (wave.length > 0 || depth > SMALL)
        {
            const scalar weight = sqr(max(mag(wave.height), SMALL));
            energy += weight;
            sum += weight
                * (wave.length > 0
                       ? wave.length
                       : linearLength(wave.period, wave.current, depth, g));
        }
    }
    return energy > 0 ? sum / energy : 0;
}

} // namespace solitary
} // namespace Foam
