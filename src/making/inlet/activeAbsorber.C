// SPDX-License-Identifier: GPL-3.0-or-later

#include "activeAbsorber.H"
#include "babenko/flume/linearTheory.H"
#include "tank/sumOverRanks.H"

#include <algorithm>

namespace Foam
{
namespace solitary
{

//- By linear theory, a wave's velocity over that of a long one of its height.
//  The level is 0 on the bed and 1 at the surface.
static scalar overLongWave(const scalar kd, const scalar level)
{
    return sqrt(kd * tanh(kd))
        * (exp(kd * (min(level, 1.0) - 1)) + exp(-kd * (level + 1)))
        / (1 - exp(-2 * kd));
}

activeAbsorber::activeAbsorber(const waveEntry& entry, const label nPaddle)
    : entry_(entry),
      nPaddle_(nPaddle),
      length_(entry.train().length()),
      offset_(nPaddle, Zero)
{
    if (entry.train().isSea())
    {
        tuneToSea();
    }
}

void activeAbsorber::tuneToSea()
{
    const waveSite& site = entry_.site();
    const scalar depth = entry_.train().depth();
    const scalar peak = babenko::twoPi / entry_.train().period();
    const auto kd = [&](const scalar omega)
    {
        return omega * depth
            * babenko::LinearWave(omega, depth, site.g().magnitude).slowness;
    };

    // By linear wavemaker theory, with the evanescent modes, these reflect
    // least from 0.75 to 2 times the peak's frequency
    corner_ = 2.2 * peak;
    longKd_ = kd(0.78 * peak);
    shortKd_ = kd(corner_);
    shortGain_ = 1 - 0.42 * tanh(kd(peak));

    const fvMesh& mesh = site.mesh();
    slow_ = storedSite(mesh, site.patch().name(), startTimeName(mesh.time()))
                .getOrDefault("outgoingLevel", scalarField());
    if (slow_.size() != nPaddle_)
    {
        slow_ = offset_;
    }
}

void activeAbsorber::filter(const scalarField& before, const scalar time)
{
    const scalar step = max(time - time_, 0.0);
    slow_ += (1 - exp(-corner_ * step)) * ((before + offset_) / 2 - slow_);
    time_ = time;
}

std::unique_ptr<activeAbsorber> activeAbsorber::ifWanted(const waveEntry& entry)
{
    const keywords keys(entry.dict());

    const std::string meaning = "a whole number from 1 to 100000";
    const scalar nPaddle = keys.number("nPaddle", meaning, 1);
    if (nPaddle < 1 || nPaddle > 1e5 || nPaddle != std::floor(nPaddle))
    {
        keys.fail("nPaddle", "It must be " + meaning + '.');
    }

    // A flume knows nothing of the bed beyond the patch, which sends waves back
    const bool usual =
        waveEntry::borrows(entry.dict()) || entry.train().changes();
    return (keys.found("activeAbsorption") ? keys.flag("activeAbsorption")
                                           : usual)
        ? std::make_unique<activeAbsorber>(entry, static_cast<label>(nPaddle))
        : nullptr;
}

void activeAbsorber::assignPaddles()
{
    const waveSite& site = entry_.site();
    const vector across = site.g().up ^ site.inward();

    const scalarField ends(
        across & (site.patch().localPoints() - site.centre()));
    const scalar first = gMin(ends);
    const scalar width = (gMax(ends) - first) / nPaddle_ + ROOTVSMALL;

    const vectorField::subField centres = site.patch().faceCentres();
    paddle_.setSize(centres.size());
    forAll(paddle_, i)
    {
        // The nudge settles a centre that lies between two paddles
        const scalar place =
            ((across & (centres[i] - site.centre())) - first) / width + 1e-6;
        paddle_[i] = min(static_cast<label>(max(place, 0.0)), nPaddle_ - 1);
    }
}

void activeAbsorber::measure(const scalarField& alpha, const scalar time)
{
    const waveSite& site = entry_.site();
    const fvMesh& mesh = site.mesh();
    const scalar depth = entry_.train().depth();

    const meshCutter cutter(mesh, entry_.train().frame());
    const labelUList& cells = site.patch().faceCells();
    List<boundBox> boxes(cells.size());
    forAll(cells, i)
    {
        boxes[i] = cutter.cellBox(cells[i]);
    }

    // Each paddle's water, less what the exact wave plus an offset would give
    // it
    waveField field(entry_.train(), time);
    const auto surplus = [&](const scalarField& offset)
    {
        scalarField volume(nPaddle_, Zero);
        forAll(cells, i)
        {
            field.setOffset(offset[paddle_[i]]);
            volume[paddle_[i]] += mesh.cellVolumes()[cells[i]]
                * (alpha[cells[i]]
                   - cutter.wetFraction(field, cells[i], boxes[i]));
        }
        sumOverRanks(volume);
        return volume;
    };

    // Newton's method. One step is exact for cells in columns.
    // The probe must stay in the mesh, whose top may be just over a low wave.
    const scalar probe = min(0.01 * depth, 0.1 * entry_.train().height());
    offset_ = Zero;
    scalarField residual(surplus(offset_));
    const scalarField area(
        (residual - surplus(scalarField(nPaddle_, probe))) / probe);

    for (label iteration = 0; iteration < 4; ++iteration)
    {
        scalar largest = 0;
        forAll(offset_, paddlei)
        {
            const scalar step = area[paddlei] > ROOTVSMALL
                ? residual[paddlei] / area[paddlei]
                : 0;
            offset_[paddlei] =
                min(max(offset_[paddlei] + step, -0.9 * depth), 2 * depth);
            largest = max(largest, mag(step));
        }
        if (largest < 0.1 * probe)
        {
            break;
        }
        residual = surplus(offset_);
    }
}

bool activeAbsorber::hasMoved(const volScalarField& alpha) const
{
    const labelUList& cells = entry_.site().patch().faceCells();
    const scalarField& old = alpha.oldTime();
    return returnReduce(
        std::any_of(
            cells.begin(),
            cells.end(),
            [&](const label celli) { return alpha[celli] != old[celli]; }),
        orOp<bool>());
}

bool activeAbsorber::update()
{
    const fvMesh& mesh = entry_.site().mesh();
    const Time& runTime = mesh.time();
    const TimeState& step =
        runTime.subCycling() ? runTime.prevTimeState() : runTime;

    const bool newStep = step.timeIndex() != timeIndex_ || mesh.topoChanging();
    if (!newStep && !awaitsMove_)
    {
        return false;
    }
    timeIndex_ = step.timeIndex();

    const bool starting = timeIndex_ == runTime.startTimeIndex();
    const tmp<volScalarField> alpha = phaseFraction(mesh, entry_.dict());
    const bool periodic = length_ > 0 && !starting;
    const bool moved = periodic && !runTime.subCycling() && hasMoved(alpha());
    awaitsMove_ = periodic && !moved;
    if (!newStep && !moved)
    {
        return false;
    }

    assignPaddles();
    const scalarField before(offset_);
    const scalar time =
        step.value() - (moved || starting ? 0 : step.deltaTValue());
    measure(moved ? alpha() : alpha().oldTime(), time);
    if (corner_ > 0)
    {
        filter(before, time);
    }
    return true;
}

vector activeAbsorber::velocity(
    const label patchFacei, const scalar z, const scalar eta) const
{
    const waveSite& site = entry_.site();
    const vector outward = normalised(
        horizontal(site.patch().faceAreas()[patchFacei], site.g().up));

    // A long wave's discharge is its elevation times sqrt(g h)
    const scalar depth = entry_.train().depth();
    const scalar perLevel = sqrt(site.g().magnitude / (depth + eta));
    const scalar level = max((z + depth) / (depth + eta), 0.0);

    if (corner_ > 0)
    {
        const scalar slow = slow_[paddle_[patchFacei]];
        return perLevel
            * (slow * overLongWave(longKd_, level)
               + shortGain_ * (offset(patchFacei) - slow)
                   * overLongWave(shortKd_, level))
            * outward;
    }
    return offset(patchFacei) * perLevel
        * (length_ > 0 ? overLongWave(babenko::twoPi * depth / length_, level)
                       : 1)
        * outward;
}

void activeAbsorber::write(Ostream& os) const
{
    if (corner_ > 0)
    {
        writeNumbers(os, "outgoingLevel", slow_);
    }
}

} // namespace solitary
} // namespace Foam
