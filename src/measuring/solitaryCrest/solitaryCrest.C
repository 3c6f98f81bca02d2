// SPDX-License-Identifier: GPL-3.0-or-later

#include "solitaryCrest.H"
#include "addToRunTimeSelectionTable.H"
#include "tank/input/keywords.H"
#include "tank/waves/waveField.H"

#include <boost/math/quadrature/gauss.hpp>

namespace Foam
{
namespace functionObjects
{

defineTypeNameAndDebug(solitaryCrest, 0);
addToRunTimeSelectionTable(functionObject, solitaryCrest, dictionary);

namespace
{

//- The exact elevation, and kinetic energy per unit area, in each bin
struct exactBins
{
    scalarField elevation;
    scalarField kinetic;

    exactBins(
        const solitary::waveTrain& train,
        const solitary::tankFrame& frame,
        const solitary::waveProfile& profile,
        const scalar time)
        : elevation(profile.size()),
          kinetic(profile.size())
    {
        const solitary::waveField field(train, time);
        const solitary::tankFrame own = train.frame();
        const vector current = own.localVector(train.current);
        const scalar middle =
            (profile.extent().min().y() + profile.extent().max().y()) / 2;

        forAll(elevation, i)
        {
            const point p =
                own.localPoint(frame.globalPoint({profile.x(i), middle, 0}));
            elevation[i] = field.elevation(p);

            // Its energy goes as the square
            kinetic[i] = elevation[i] < 1e-4 * train.highest().wave->height()
                ? 0
                : boost::math::quadrature::gauss<scalar, 4>::integrate(
                    [&](const scalar z) {
                        return magSqr(
                                   field.velocity({p.x(), p.y(), z}) - current)
                            / 2;
                    },
                    -train.depth(),
                    elevation[i]);
        }
    }
};

} // namespace

solitaryCrest::solitaryCrest(
    const word& name, const Time& runTime, const dictionary& dict)
    : tankMonitor(name, runTime, dict, "crest"),
      profiles_(*this, "profile", dict)
{
    tankMonitor::read(dict);

    writeColumns(
        {"position",
         "height",
         "speed",
         "trailingHeight",
         "volume",
         "energy",
         "crestVelocity",
         "positionError",
         "heightError",
         "speedError",
         "trailingError",
         "volumeError",
         "energyError",
         "crestVelocityError"});
    profiles_.head({"position", "elevation", "exact"});
}

void solitaryCrest::configure()
{
    wave_.follow(mesh_, dict());
    if (wave_.train.changes())
    {
        solitary::keywords(dict()).fail(
            "type",
            "It follows a wave that keeps its shape, and one from a "
            "bedProfile, a record or a spectrum does not. Use solitaryGauges "
            "or solitaryFields.");
    }
    if (wave_.train.hasPeriodic())
    {
        solitary::keywords(dict()).fail(
            "type",
            "It follows a single crest, and a periodicBabenko wave has many. "
            "Use solitaryGauges or solitaryFields.");
    }
    tailDistance_ = solitary::keywords(dict()).number(
        "tailDistance",
        "a distance in m",
        wave_.train.highest().wave->distanceToFraction(5e-4));
}

solitary::tankFrame solitaryCrest::frame() const
{
    const solitary::waveTrain& train = wave_.train;
    return {
        train.highest().crestPosition,
        train.stillLevel,
        train.highest().direction,
        train.up};
}

scalar solitaryCrest::crestHeight(
    const scalar x, const scalarField& alpha, const scalar mean) const
{
    const point p(
        x,
        (profile_->extent().min().y() + profile_->extent().max().y()) / 2,
        0);
    const solitary::gaugeSite site = survey_->site(p);
    if (!site.inMesh())
    {
        return mean;
    }

    // A crest that leans has its top a little to one side
    const solitary::surfaceReading at = survey_->read(site, alpha);
    const bool nearTop =
        mag(at.slope) < -at.curvature * 2 * profile_->binLength();
    return at.elevation - (nearTop ? sqr(at.slope) / (2 * at.curvature) : 0);
}

scalar solitaryCrest::crestVelocity(
    const scalar x, const scalarField& alpha, const scalarField& u) const
{
    scalar fastest = 0;
    forAll(u, celli)
    {
        const boundBox& box = survey_->boxes()[celli];
        if (alpha[celli] >= 0.5 && survey_->live()[celli]
            && mag((box.min().x() + box.max().x()) / 2 - x) <= box.span().x())
        {
            fastest = max(fastest, u[celli]);
        }
    }
    return returnReduce(fastest, maxOp<scalar>());
}

scalar solitaryCrest::crestSpeed(const scalar x, const scalar fallback)
{
    const scalar now = time_.value();
    const babenko::SteadyWave& wave = *wave_.train.highest().wave;

    // The time and position of a newer sample, and then of an older
    scalarList samples = recall();
    if (samples.size() != 4)
    {
        samples = scalarList({now, x, now, x});
    }
    if (now - samples[0] > wave.depth() / wave.celerity())
    {
        samples = scalarList({now, x, samples[0], samples[1]});
    }
    remember(samples);

    return now > samples[2] + SMALL
        ? wave_.train.highest().wrapped(x - samples[3]) / (now - samples[2])
        : fallback;
}

void solitaryCrest::followMesh()
{
    if (takeMeshChange() != meshChange::none)
    {
        survey_ = std::make_unique<solitary::waterSurvey>(mesh_, frame());
        profile_ = std::make_unique<solitary::waveProfile>(*survey_);
        porosity_ = solitary::porosity(mesh_);
    }
    if (profile_->size() == 0)
    {
        solitary::keywords(dict()).fail(
            "wave", "Its still level is outside the mesh. Check its depth.");
    }
}

bool solitaryCrest::execute()
{
    if (!time_.writeTime() && !postProcess)
    {
        return true;
    }

    followMesh();
    const scalarField eta(
        profile_->elevation(solitary::phaseFraction(mesh_, wave_.fields)()));

    const solitary::placedWave& placed = wave_.train.highest();
    const exactBins exact(wave_.train, frame(), *profile_, time_.value());
    forAll(eta, i)
    {
        profiles_.write(scalarList(
            {profile_->x(i) + (placed.direction & placed.crestPosition),
             eta[i],
             exact.elevation[i]}));
    }
    profiles_.blankLine();
    return true;
}

bool solitaryCrest::write()
{
    const solitary::waveTrain& train = wave_.train;
    const solitary::placedWave& placed = train.highest();
    const babenko::Integrals<double>& whole = placed.asSolitary().integrals();

    followMesh();

    const tmp<volScalarField> talpha =
        solitary::phaseFraction(mesh_, wave_.fields);
    const scalarField& alpha = talpha();
    const vectorField U(
        solitary::velocityField(mesh_, wave_.fields)().primitiveField()
            / porosity_
        - train.current);
    const scalarField u(U & placed.direction);
    const scalarField water(alpha * porosity_ * mesh_.cellVolumes());

    const scalarField eta(profile_->elevation(alpha));
    const scalarField excess(
        gMin(porosity_) < 1 ? scalarField(profile_->excess(alpha, porosity_))
                            : eta);
    const exactBins exact(train, frame(), *profile_, time_.value());

    const scalar dx = profile_->binLength();
    const scalar halfG = placed.wave->g() / 2;
    const scalar volume = dx * sum(excess);
    const scalar energy = dx
        * sum(profile_->perArea(water * magSqr(U) / 2) + halfG * excess * eta);
    const scalar impulse = dx * sum(profile_->perArea(water * u));

    const scalar x = profile_->crestPosition(eta, placed.period > 0);
    const scalar height = crestHeight(x, alpha, max(eta));
    const scalar velocity = crestVelocity(x, alpha, u);
    const scalar drift = placed.direction & train.current;
    const scalar speed = crestSpeed(
        x, drift + (volume > 1e-6 * whole.mass ? impulse / volume : 0));

    scalar trailing = 0;
    scalar trailingError = 0;
    forAll(eta, i)
    {
        // In a periodic tank, what is far ahead is behind too
        const scalar behind = placed.wrapped(x - profile_->x(i));
        if ((placed.period > 0 ? mag(behind) : behind) > tailDistance_)
        {
            trailing = max(trailing, mag(eta[i]));
            trailingError =
                max(trailingError, mag(eta[i] - exact.elevation[i]));
        }
    }

    // While the exact crest is outside the tank, the nearer end stands for it
    const scalar crest = x
        + placed.wrapped(placed.speed * (time_.value() - placed.crestTime) - x);
    const scalar exactX = placed.period > 0
        ? crest
        : min(
            max(crest, profile_->extent().min().x()),
            profile_->extent().max().x());

    writeRow(scalarList(
        {x + (placed.direction & placed.crestPosition),
         height,
         speed,
         trailing,
         volume,
         energy,
         velocity,
         x - exactX,
         (height - placed.wave->elevation(exactX - crest)) / whole.height,
         (speed - placed.speed) / whole.celerity,
         trailingError / whole.height,
         (volume - dx * sum(exact.elevation)) / whole.mass,
         (energy - dx * sum(exact.kinetic + halfG * sqr(exact.elevation)))
             / whole.totalEnergy,
         velocity / (whole.celerity * (1 - whole.crestSpeedRatio)) - 1}));

    return true;
}

} // namespace functionObjects
} // namespace Foam
