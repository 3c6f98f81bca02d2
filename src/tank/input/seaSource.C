// SPDX-License-Identifier: GPL-3.0-or-later

#include "seaSource.H"
#include "babenko/IrregularSea.H"
#include "caseChange.H"
#include "tableFiles.H"

namespace Foam
{
namespace solitary
{
namespace
{

bool isFocused(const keywords& keys)
{
    return keys.found("focusPosition") || keys.found("focusTime")
        || keys.found("focusCrest");
}

scalar positive(const keywords& keys, const word& keyword, const char* what)
{
    const std::string meaning = std::string(what) + ", above 0";
    const scalar value = keys.number(keyword, meaning);
    if (!(value > (keyword == "peakPeriod" ? 1e-4 : 1e-9) && value < 1e6))
    {
        keys.fail(keyword, "It must be " + meaning + '.');
    }
    return value;
}

//- Of a spectrum that has a formula; or empty for a file
word shapeOf(const keywords& keys)
{
    const wordList shapes{"JONSWAP", "PiersonMoskowitz", "TMA"};
    const std::string typed =
        keys.found("spectrum") ? typedText(keys, "spectrum") : "JONSWAP";
    if (typed.find_first_of("./<$") != std::string::npos
        || namesFile(keys, "spectrum"))
    {
        return word::null;
    }
    if (std::find(shapes.begin(), shapes.end(), typed) == shapes.end())
    {
        keys.fail(
            "spectrum",
            "It must be JONSWAP, PiersonMoskowitz, TMA, or the name of a file "
            "of frequency and density.");
    }
    return typed;
}

babenko::Spectrum readShape(
    const keywords& keys, const scalar depth, const scalar g)
{
    const word shape = shapeOf(keys);
    const bool peaked = shape == "JONSWAP" || shape == "TMA";
    const std::string meaning = "gamma, from 1 to 20";
    const scalar gamma =
        keys.number("peakEnhancement", meaning, peaked ? 3.3 : 1);
    if (gamma < 1 || gamma > 20)
    {
        keys.fail("peakEnhancement", "It must be " + meaning + '.');
    }
    if (!peaked && gamma > 1)
    {
        keys.warn("Keyword 'peakEnhancement' is only for JONSWAP and TMA, and "
                  "is not used.");
    }

    if (!shape.empty())
    {
        const scalar period = seaPeakPeriod(keys);
        return shape == "TMA"
            ? babenko::Spectrum::tma(1, period, gamma, depth, g)
            : babenko::Spectrum::jonswap(1, period, peaked ? gamma : 1);
    }

    babenko::Spectrum table = readSpectrum(keys);
    const scalar own = table.peakPeriod();
    if (mag(keys.number("peakPeriod", "a time in s", own) / own - 1) > 0.02)
    {
        keys.warn(
            "Keyword 'peakPeriod' is not used: the file's is " + text(own, 4)
            + " s.");
    }
    return table;
}

babenko::SeaState readState(
    const keywords& keys,
    const scalar depth,
    const scalar g,
    const vector& direction)
{
    babenko::SeaState state{readShape(keys, depth, g)};
    const scalar period = state.spectrum.peakPeriod();

    state.rampTime = keys.number(
        "rampTime", "a time in s", isFocused(keys) ? 0 : 2 * period);
    if (state.rampTime < 0)
    {
        keys.fail("rampTime", "It cannot be negative.");
    }

    if (isFocused(keys))
    {
        if (keys.found("significantHeight"))
        {
            keys.fail(
                "significantHeight",
                "Remove it: focusCrest gives a focused group's size.");
        }
        state.focus = {
            direction & keys.triple("focusPosition", "the crest's place in m"),
            keys.number("focusTime", "the crest's time in s"),
            positive(keys, "focusCrest", "the crest over still water in m")};
        return state;
    }

    if (keys.found("significantHeight") || !shapeOf(keys).empty())
    {
        state.spectrum = state.spectrum.withHeight(
            positive(keys, "significantHeight", "Hm0 in m"));
    }

    const std::string whole = "a whole number from 0 to 2147483647";
    const scalar seed = keys.number("seed", whole, 1);
    if (seed < 0 || seed > 2147483647 || seed != std::floor(seed))
    {
        keys.fail("seed", "It must be " + whole + '.');
    }
    state.seed = static_cast<std::uint64_t>(seed);

    if (keys.found("repeatTime"))
    {
        state.repeatTime = keys.number("repeatTime", "a time in s");
        if (state.repeatTime < 3 * period || state.repeatTime > 1e5 * period)
        {
            keys.fail(
                "repeatTime", "It must be from 3 to 100,000 peak periods.");
        }
    }
    return state;
}

class irregularWaves : public waveSource
{
    babenko::SeaState state_;
    std::unique_ptr<babenko::IrregularSea> sea_;

public:
    irregularWaves(
        const dictionary& dict,
        const babenko::Bed& bed,
        const scalar g,
        const vector& direction,
        const scalar from)
        : waveSource(dict, bed, g),
          state_(readState(keywords(dict), -bed.points()[0].z, g, direction))
    {
        // This takes some seconds
        Info << "Matching ";
        if (state_.focus.crest > 0)
        {
            Info << "a group with a crest of " << state_.focus.crest;
        }
        else
        {
            Info << "a sea with an Hm0 of "
                 << text(state_.spectrum.height(), 4).c_str();
        }
        Info << " m and a peak period of "
             << text(state_.spectrum.peakPeriod(), 4).c_str() << " s" << endl;

        try
        {
            sea_ =
                std::make_unique<babenko::IrregularSea>(state_, bed, g, from);
        }
        catch (const std::exception& error)
        {
            keywords(dict).fail(
                seaSizeKeyword(keywords(dict)),
                std::string("But ") + error.what() + '.');
        }
        tell(sea_->notes(), sea_->warnings());
    }

    word keyword() const override
    {
        return seaSizeKeyword(keywords(dict_));
    }

    waveKind kind(scalar) override
    {
        return {
            state_.spectrum.peakPeriod(),
            state_.focus.crest > 0 ? 0 : state_.spectrum.height()};
    }

    scalar passingTime(const scalarMinMax& x) override
    {
        const scalar period = state_.spectrum.peakPeriod();
        return sea_->endTime() + (state_.focus.crest > 0 ? 0 : 10 * period)
            + crossingTime(sea_->origin(), x.max(), period);
    }

    scalar shallowest() const override
    {
        return sea_->shallowest();
    }

    babenko::FlumeRequest request(const scalarMinMax& x) override
    {
        return sea_->request(x.max());
    }
};

} // namespace

wordList seaKeywords()
{
    return {
        "spectrum",
        "significantHeight",
        "peakPeriod",
        "peakEnhancement",
        "seed",
        "repeatTime",
        "rampTime",
        "focusPosition",
        "focusTime",
        "focusCrest"};
}

word seaSizeKeyword(const keywords& keys)
{
    return isFocused(keys)                ? "focusCrest"
        : keys.found("significantHeight") ? "significantHeight"
                                          : "spectrum";
}

scalar seaPeakPeriod(const keywords& keys)
{
    return shapeOf(keys).empty() ? readSpectrum(keys).peakPeriod()
                                 : positive(keys, "peakPeriod", "a time in s");
}

std::unique_ptr<waveSource> seaSource(
    const dictionary& dict,
    const babenko::Bed& bed,
    const scalar g,
    const vector& direction,
    const scalar from)
{
    return std::make_unique<irregularWaves>(dict, bed, g, direction, from);
}

} // namespace solitary
} // namespace Foam
