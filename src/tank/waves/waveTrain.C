// SPDX-License-Identifier: GPL-3.0-or-later

#include "waveTrain.H"

#include <algorithm>

namespace Foam
{
namespace solitary
{

scalar placedWave::delay(const point& p) const
{
    scalar first = fronts.empty() ? 0 : VGREAT;
    for (const trainFront& front : fronts)
    {
        first = min(first, front.slowness & (p - front.origin));
    }
    return max(first, 0.0);
}

std::shared_ptr<const waveShape> placedWave::shapeAt(const scalar time) const
{
    return wave ? std::make_shared<steadyShape>(*wave)
                : changing->shapeAt(time, direction & crestPosition);
}

waveScales placedWave::scales() const
{
    if (changing)
    {
        return (judged ? judged : changing)->scales(asked);
    }
    return {
        wave->depth(),
        wave->crest(),
        wave->trough(),
        2 * wave->distanceToFraction(0.5),
        wave->length(),
        wave->length() / max(mag(speed), SMALL),
        wave->crestVelocity()};
}

scalar placedWave::presence(const point& p, const scalar time) const
{
    if (changing)
    {
        const waveScales size = scales();
        return mag(shapeAt(time)->elevation(lead(p, time)))
            / max(size.crest, size.trough);
    }
    return wave->periodic() ? ramp(time - delay(p), rampTime)
                            : wave->elevation(lead(p, time)) / wave->height();
}

bool placedWave::sameAs(const placedWave& other) const
{
    if (changing || other.changing)
    {
        return changing == other.changing;
    }

    const scalar tolerance = 1e-5;

    return mag(wave->height() - other.wave->height())
        < tolerance * wave->height()
        && mag(wave->depth() - other.wave->depth()) < tolerance * wave->depth()
        && mag(wave->length() - other.wave->length())
        <= tolerance * wave->length()
        && mag(direction - other.direction) < tolerance
        && mag(lead(other.crestPosition, other.crestTime))
        < 100 * tolerance * wave->depth();
}

const placedWave& waveTrain::highest() const
{
    return *std::max_element(
        waves.begin(),
        waves.end(),
        [](const placedWave& a, const placedWave& b)
        { return a.wave->height() < b.wave->height(); });
}

bool waveTrain::hasPeriodic() const
{
    return std::any_of(
        waves.begin(),
        waves.end(),
        [](const placedWave& placed) { return placed.periodic(); });
}

scalar waveTrain::height() const
{
    if (changes())
    {
        return waves[0].scales().height();
    }

    scalar sum = 0;
    scalar squares = 0;
    for (const placedWave& placed : waves)
    {
        if (placed.wave->periodic())
        {
            sum += placed.wave->height();
            squares += sqr(placed.wave->height());
        }
    }

    // Hm0 is four standard deviations, and a sine's variance is H^2/8
    return max(min(sum, std::sqrt(2 * squares)), highest().wave->height());
}

scalar waveTrain::length() const
{
    if (changes())
    {
        return waves[0].scales().length;
    }

    scalar sum = 0;
    scalar squares = 0;
    for (const placedWave& placed : waves)
    {
        if (placed.wave->periodic())
        {
            sum += sqr(placed.wave->height()) * std::log(placed.wave->length());
            squares += sqr(placed.wave->height());
        }
    }
    return squares > 0 ? std::exp(sum / squares) : 0;
}

scalar waveTrain::period() const
{
    if (changes())
    {
        return waves[0].scales().period;
    }
    return waves.empty()
        ? 0
        : highest().wave->length() / max(mag(highest().speed), SMALL);
}

static void reportChanging(Ostream& os, const placedWave& placed)
{
    const babenko::FlumeRequest& flume = placed.changing->request();
    const waveScales size = placed.scales();

    os << "    Changing wave towards " << placed.direction << nl
       << "        carried from a distance of " << flume.from << " m to "
       << flume.to << " m" << nl;
    os.precision(5);
    if (placed.changing->kind().significantHeight > 0)
    {
        os << "        Hm0, by linear shoaling : " << size.height();
    }
    else
    {
        os << "        crest : " << size.crest
           << " m, trough : " << size.trough;
    }
    os << " m on a depth of " << size.depth << " m" << nl;
    if (size.period > 0)
    {
        os << "        length : " << size.length
           << " m, period : " << size.period << " s" << nl;
    }
    else
    {
        os << "        crest arrival time : "
           << placed.changing->over(placed.asked).crestTime << " s" << nl;
    }
}

void waveTrain::report(Ostream& os, const point& p) const
{
    const int precision = os.precision(10);

    os << "    Still level : " << stillLevel << " m" << nl;
    if (mag(current) > 0)
    {
        os << "    Current : " << current << " m/s" << nl;
    }

    if (changes())
    {
        reportChanging(os, waves[0]);
        os.precision(precision);
        return;
    }

    if (waves.size() > 1 && hasPeriodic())
    {
        os << "    Height of the sum : " << height() << " m" << nl
           << "    Mean length : " << length() << " m" << nl;
    }

    const std::size_t mostListed = 10;
    const placedWave* only = waves.size() > mostListed ? &highest() : nullptr;
    if (only)
    {
        os << "    The highest of " << static_cast<label>(waves.size())
           << " waves is:" << nl;
    }

    for (const placedWave& placed : waves)
    {
        if (only && only != &placed)
        {
            continue;
        }

        const babenko::SteadyWave& wave = *placed.wave;

        os << (wave.periodic() ? "    Periodic" : "    Solitary")
           << " wave towards " << placed.direction << nl
           << "        height : " << wave.height() << " m on a depth of "
           << wave.depth() << " m" << nl
           << "        speed : " << wave.celerity() << " m/s, Froude number "
           << wave.celerity() / sqrt(wave.g() * wave.depth()) << nl
           << "        width at half height : "
           << 2 * wave.distanceToFraction(0.5) << " m" << nl;

        if (wave.periodic())
        {
            os << "        length : " << wave.length() << " m, period : "
               << wave.length() / max(mag(placed.speed), SMALL) << " s" << nl
               << "        crest : " << wave.crest()
               << " m, trough : " << wave.trough() << " m" << nl;
        }

        if (!placed.fronts.empty())
        {
            os << "        the ramp begins here at : " << placed.delay(p)
               << " s" << nl;
        }

        if (mag(placed.speed) > 1e-6 * wave.celerity())
        {
            os << "        crest arrival time : "
               << placed.lead(p, 0) / placed.speed << " s at " << p << nl;
        }
        else
        {
            os << "        crest held by the current at "
               << placed.crestPosition << nl;
        }

        os.precision(2);
        os << "        iterations : " << wave.iterations()
           << ", residual : " << wave.residual() << nl;
        os.precision(10);
    }

    os.precision(precision);
}

} // namespace solitary
} // namespace Foam
