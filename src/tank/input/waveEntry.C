// SPDX-License-Identifier: GPL-3.0-or-later

#include "waveEntry.H"
#include "caseChange.H"
#include "entryKeywords.H"
#include "namedEntry.H"
#include "seaSource.H"
#include "unitConversion.H"
#include "wavePlacing.H"
#include "waveSize.H"

namespace Foam
{
namespace solitary
{
namespace
{

bool hasModel(const dictionary& dict, const char* name)
{
    const entry* model = dict.findEntry("waveModel");
    return model && !model->isDict() && valueOf(*model) == name;
}

} // namespace

bool waveEntry::isOurs(const dictionary& dict)
{
    return isPeriodic(dict) || !isSteady(dict)
        || dict.getOrDefault<word>("waveModel", word::null)
        == "solitaryBabenko";
}

bool waveEntry::isPeriodic(const dictionary& dict)
{
    return hasModel(dict, "periodicBabenko");
}

bool waveEntry::isRecorded(const dictionary& dict)
{
    return hasModel(dict, "recordedWave");
}

bool waveEntry::isSea(const dictionary& dict)
{
    return hasModel(dict, "irregularSea");
}

waveEntry::waveEntry(
    const dictionary& dict,
    const fvMesh& mesh,
    const word& patchName,
    const dictionary& stored,
    const depthSource source)
    : dict_(dict),
      site_(mesh, patchName, stored),
      train_{site_.g().up, 0, Zero, {}},
      depthSource_(site_.isPatch() ? source : depthRequired)
{
    if (borrows(dict_))
    {
        borrow(dict);
        return;
    }

    readItems();
    checkEntryKeywords(dict_, items_);
    readBed();

    if (!isSteady(dict_))
    {
        readWater(0);
        site_.setStillLevel(train_.stillLevel);

        const keywords keys(dict_);
        const vector direction = readDirection(keys);
        if (site_.isPatch() && (direction & site_.inward()) < -1e-4)
        {
            keys.fail(
                "direction",
                "The wave points out of the domain at patch " + patchName
                    + '.');
        }
        bringToTank(direction);
        return;
    }

    forAll(items_, wavei)
    {
        train_.waves.push_back(readWave(wavei));
    }
    site_.setStillLevel(train_.stillLevel);

    if (site_.isPatch())
    {
        checkDirections();
    }
    if (isPeriodic(dict_) && items_.size() > 1)
    {
        warnOfSum();
    }
    if (!profile_.empty())
    {
        bringToTank(vector(train_.waves[0].direction));
    }
}

bool waveEntry::borrows(const dictionary& dict)
{
    // Beside a size, 'wave' is one of the user's macros
    const wordList sizes{
        "waveHeight",
        "Froude",
        "crestSpeedRatio",
        "waves",
        "record",
        "spectrum",
        "significantHeight",
        "focusCrest"};
    return dict.found("wave")
        && std::none_of(
               sizes.begin(),
               sizes.end(),
               [&](const word& size) { return dict.found(size); });
}

void waveEntry::borrow(const dictionary& dict)
{
    checkEntryKeywords(dict_, items_);
    wordList own(waveKeywords(dict_));
    own.append("bedProfile");
    for (const word& keyword : own)
    {
        if (dict_.found(keyword))
        {
            keywords(dict_).fail(
                keyword,
                "Remove it: the entry that 'wave' names gives the wave.");
        }
    }

    const word start = startTimeName(site_.mesh().time());
    source_ = namedEntry(site_.mesh(), dict, start, depthSource_);
    train_ = site_.isPatch()
        ? arrivingTrain(*source_, dict, start, site_.inward())
        : source_->train();
    if (train_.changes() && site_.isPatch())
    {
        train_.waves[0].asked = site_.range(train_.waves[0].direction);
    }
    site_.setStillLevel(train_.stillLevel);
}

keywords waveEntry::keys(const label wavei) const
{
    if (source_)
    {
        return source_->keys(wavei);
    }
    return dict_.found("waves") ? keywords(items_[wavei], dict_)
                                : keywords(dict_);
}

word waveEntry::sizeKeyword(const label wavei) const
{
    const keywords own = keys(wavei);
    if (isSteady(own.inherited()))
    {
        return solitary::sizeKeyword(own);
    }
    return isSea(own.inherited()) ? seaSizeKeyword(own) : word("record");
}

void waveEntry::readItems()
{
    const entry* list = dict_.findEntry("waves");
    if (!list)
    {
        items_.append(new dictionary);
        return;
    }

    const auto malformed = [this]
    {
        keywords(dict_).fail(
            "waves",
            "It must be a list of 1 to " + text(maxWaves)
                + " dictionaries: ( { crestTime 3; } { crestTime 9; } ).");
    };
    if (list->isDict())
    {
        malformed();
    }

    // An optional count, and an optional name before each dictionary
    ITstream& is = list->stream();
    token t(is);
    if (t.isLabel())
    {
        is >> t;
    }
    if (t != token::BEGIN_LIST)
    {
        malformed();
    }

    for (is >> t; t != token::END_LIST; is >> t)
    {
        if (t.isWord())
        {
            is >> t;
        }
        if (t != token::BEGIN_BLOCK || items_.size() == maxWaves)
        {
            malformed();
        }
        is.putBack(t);
        items_.append(new dictionary(fileName("waves"), dict_, is));
        items_.last().name() =
            dict_.name() + ".waves[" + text(items_.size() - 1) + ']';
    }
    if (items_.empty() || is.nRemainingTokens() > 0)
    {
        malformed();
    }
}

scalar waveEntry::readDepth(const keywords& keys, const scalar bedLevel)
{
    const std::string meaning =
        "the still depth over the wave's bed, above 0 m";

    if (keys.found("waterDepth") || depthSource_ == depthRequired)
    {
        const scalar depth = keys.number("waterDepth", meaning);
        if (depth < 1e-30)
        {
            keys.fail("waterDepth", "It must be " + meaning + '.');
        }
        return depth;
    }

    if (!site_.hasStillLevel())
    {
        site_.setStillLevel(
            site_.waterLevel(phaseFraction(site_.mesh(), dict_)()));
        depthMeasured_ = true;
    }

    const scalar tolerance = 1e-6 * (site_.highest() - site_.lowest());
    if (site_.stillLevel() < site_.lowest() + tolerance)
    {
        keys.fail(
            "waterDepth",
            "It cannot be measured, because patch " + site_.patch().name()
                + " is dry. Fill the tank with setFields, or give waterDepth "
                  "and run setSolitaryWave.");
    }
    if (site_.stillLevel() < bedLevel + tolerance)
    {
        keys.fail(
            profile_.empty() ? "bedLevel" : "bedProfile",
            std::string(profile_.empty() ? "It" : "Its first point")
                + " must be below the water, which stands at "
                + text(site_.stillLevel()) + " m.");
    }
    return site_.stillLevel() - bedLevel;
}

vector readCurrent(const keywords& keys, const vector& up)
{
    if (!keys.found("current"))
    {
        return Zero;
    }

    const vector current =
        keys.triple("current", "a horizontal velocity in m/s");
    if (mag(current & up) > 1e-5 * mag(current))
    {
        keys.fail(
            "current", "It must be horizontal: remove its part along gravity.");
    }
    return horizontal(current, up);
}

vector waveEntry::readDirection(const keywords& keys) const
{
    const std::string meaning = "the horizontal direction of travel";

    vector forward = site_.inward();
    if (keys.found("direction") || !site_.isPatch())
    {
        const vector typed = keys.triple("direction", meaning);
        forward = horizontal(typed, train_.up);

        if (mag(forward) <= 1e-6 * mag(typed))
        {
            keys.fail(
                "direction",
                "It is zero or vertical. It must be " + meaning + '.');
        }
        if (mag(typed & train_.up) > 1e-3 * mag(typed)
            && (train_.waves.empty() || keys.own().found("direction")))
        {
            keys.warn("Keyword 'direction' is not horizontal. Its part along "
                      "gravity is dropped.");
        }
    }
    else if (mag(forward) < 1e-3)
    {
        keys.fail(
            "direction",
            "Patch " + site_.patch().name()
                + " faces no horizontal direction, so give " + meaning + '.');
    }
    forward /= mag(forward);

    const scalar angle =
        degToRad(keys.number("waveAngle", "an angle in degrees", 0));
    const vector turned =
        cos(angle) * forward + sin(angle) * (train_.up ^ forward);

    const Vector<label>& solved = site_.mesh().geometricD();
    for (direction i = 0; i < vector::nComponents; ++i)
    {
        if (solved[i] < 0 && mag(turned[i]) > 1e-4)
        {
            keys.fail(
                mag(sin(angle)) > 1e-5 ? "waveAngle" : "direction",
                "The mesh is two-dimensional, so the wave must travel in its "
                "plane.");
        }
    }
    return turned;
}

scalar waveEntry::readWater(const label wavei)
{
    const keywords keys = this->keys(wavei);

    const scalar bedLevel = keys.number(
        "bedLevel",
        "a level in m",
        profile_.empty() ? site_.lowest() : profile_[0].z);
    const scalar depth = readDepth(keys, bedLevel);
    const vector current = readCurrent(keys, train_.up);

    if (wavei == 0)
    {
        train_.stillLevel = bedLevel + depth;
        train_.current = current;
    }
    else if (mag(bedLevel + depth - train_.stillLevel) > 1e-6 * depth)
    {
        keys.fail(
            "waterDepth",
            "Waves in one tank share a still level: bedLevel + waterDepth "
            "must be "
                + text(train_.stillLevel) + " m.");
    }
    else if (mag(current - train_.current) > 0)
    {
        keys.fail(
            "current",
            "Waves in one tank share a current: give it once, outside the "
            "list.");
    }
    return depth;
}

placedWave waveEntry::readWave(const label wavei)
{
    const keywords keys = this->keys(wavei);
    const scalar depth = readWater(wavei);
    const vector direction = readDirection(keys);
    return (isPeriodic(dict_) ? placedPeriodic : placedSolitary)(
        keys, site_, depth, direction, direction & train_.current);
}

void waveEntry::warnOfSum() const
{
    keywords(dict_).warn(
        "Periodic waves that are added lack their interaction, so their sum is "
        "right only while they are low.");

    // The bounds of linear theory in T. S. Hedges, Regions of validity of
    // analytical wave theories, Proc. ICE Water Marit. Energy 112 (1995)
    const scalar mostSteepness = 0.04;
    const scalar mostUrsell = 40;

    const auto steepness = [](const babenko::SteadyWave& wave)
    { return wave.height() / wave.length(); };
    const auto ursell = [](const babenko::SteadyWave& wave)
    { return wave.height() * sqr(wave.length()) / pow3(wave.depth()); };

    label count = 0;
    label worst = 0;
    scalar most = 0;
    forAll(items_, wavei)
    {
        const babenko::SteadyWave& wave = *train_.waves[wavei].wave;
        const scalar excess =
            max(steepness(wave) / mostSteepness, ursell(wave) / mostUrsell);
        count += excess > 1 ? 1 : 0;
        worst = excess > most ? wavei : worst;
        most = max(most, excess);
    }

    if (count > 0)
    {
        const babenko::SteadyWave& wave = *train_.waves[worst].wave;
        keys(worst).warn(
            "The component waves[" + text(worst) + "], "
            + text(wave.height(), 3) + " m high and " + text(wave.length(), 3)
            + " m long, is too nonlinear to be added as a sine: H/L is "
            + text(steepness(wave), 3) + " and H L^2/d^3 is "
            + text(ursell(wave), 3) + ", where linear theory needs under "
            + text(mostSteepness) + " and " + text(mostUrsell) + ". "
            + (count > 1 ? "It is the worst of " + text(count) + ". " : "")
            + "It brings harmonics of its own to the sum. Lower it, or leave "
              "it out.");
    }
}

void waveEntry::checkDirections() const
{
    const auto outward = [this](const placedWave& placed)
    { return (placed.direction & site_.inward()) < -1e-4; };

    // One of a head-on pair may start in the tank and run towards the patch
    const bool someEnter =
        !std::all_of(train_.waves.begin(), train_.waves.end(), outward);

    forAll(items_, wavei)
    {
        const placedWave& placed = train_.waves[wavei];
        const keywords keys = this->keys(wavei);

        if (outward(placed)
            && !(
                someEnter && keys.found("crestPosition")
                && placed.lead(site_.centre(), 0) > 0))
        {
            const bool turned = mag(keys.number("waveAngle", "", 0)) > 0;
            keys.fail(
                turned ? "waveAngle" : "direction",
                "The wave points out of the domain at patch "
                    + site_.patch().name()
                    + ". Turn it to within 90 degrees of the patch's inward "
                      "normal. To let another entry's wave out here, give only "
                      "'wave' and that entry's name.");
        }
    }
}

} // namespace solitary
} // namespace Foam
