// SPDX-License-Identifier: GPL-3.0-or-later

#include "entryKeywords.H"
#include "seaSource.H"
#include "waveEntry.H"

namespace Foam
{
namespace solitary
{

wordList waveKeywords(const dictionary& dict)
{
    // These come first, so that waveLenght is not taken for waveHeight
    wordList own;
    if (!waveEntry::isSteady(dict))
    {
        own = waveEntry::isSea(dict) ? seaKeywords() : recordKeywords();
        own.append(wordList{
            "waterDepth", "bedLevel", "direction", "waveAngle", "current"});
        return own;
    }
    if (waveEntry::isPeriodic(dict))
    {
        own.append(wordList{
            "wavePeriod",
            "waveLength",
            "currentType",
            "wavePhase",
            "rampTime"});
    }
    own.append(wordList{
        "waveHeight",
        "Froude",
        "crestSpeedRatio",
        "waterDepth",
        "bedLevel",
        "direction",
        "waveAngle",
        "crestPosition",
        "crestTime",
        "current"});
    return own;
}

static wordList knownKeywords(const dictionary& dict)
{
    wordList known(waveKeywords(dict));
    known.append(wordList{
        "bedProfile",
        "waves",
        "wave",
        "waveModel",
        "activeAbsorption",
        "nPaddle",
        "dryBasins",
        "alpha",
        "U"});

    // The stock solitary cases carry these, and a solitary wave has no use for
    // them
    known.append(wordList{"wavePeriod", "wavePhase", "rampTime"});
    return known;
}

void checkEntryKeywords(
    const dictionary& dict, const PtrList<dictionary>& items)
{
    // They would set the depth in a stock model, and must not be passed over
    for (const char* stock : {"initialDepth", "waterDepthRef"})
    {
        if (dict.found(stock))
        {
            keywords(dict).fail(
                stock, "This model takes waterDepth and bedLevel instead.");
        }
    }

    for (const char* size :
         {"waveHeight", "Froude", "crestSpeedRatio", "waves"})
    {
        if (!waveEntry::isSteady(dict) && dict.found(size))
        {
            keywords(dict).fail(
                size,
                waveEntry::isSea(dict)
                    ? "A sea takes significantHeight instead."
                    : "Remove it: the record gives the wave.");
        }
    }
    if (waveEntry::isSea(dict) && dict.found("wavePeriod"))
    {
        keywords(dict).fail("wavePeriod", "A sea takes peakPeriod instead.");
    }

    keywords(dict).checkSpelling(knownKeywords(dict));

    // A long list that repeats a keyword draws its warning once
    wordList last;
    for (const dictionary& item : items)
    {
        if (item.toc() != last)
        {
            keywords(item).checkSpelling(waveKeywords(dict));
            last = item.toc();
        }
    }
}

} // namespace solitary
} // namespace Foam
