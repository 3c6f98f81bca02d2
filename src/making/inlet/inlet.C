// SPDX-License-Identifier: GPL-3.0-or-later

#include "inlet.H"
#include "numerics/geometry/boundedOutflow.H"
#include "numerics/step/sharpSurface.H"
#include "profilingTrigger.H"
#include "advice/inletChecks.H"
#include "tank/waves/faceAverage.H"

namespace Foam
{
namespace solitary
{

inlet::inlet(const dictionary& dict, const fvMesh& mesh, const word& patchName)
    : mesh_(mesh),
      entry_(
          dict,
          mesh,
          patchName,
          storedSite(mesh, patchName, startTimeName(mesh.time())))
{
    absorber_ = activeAbsorber::ifWanted(entry_);
    checkInlet(entry_);
    velocity_.setSize(entry_.site().patch().size(), Zero);
}

void inlet::correct(const scalar time)
{
    const profilingTrigger profiling("solitaryBabenko::correct");
    sharpSurface::notePeriod(mesh_, entry_.train().period());
    const scalar t = time + sharpSurface::lead(mesh_);

    const bool remeasured = absorber_ && absorber_->update();

    // The last sub-cycle ends on the step's time, but for rounding
    if (!field_ || remeasured || mesh_.changing()
        || mag(t - time_) >= 1e-10 * mesh_.time().deltaTValue()
        || wet_.size() != entry_.site().patch().size())
    {
        cutFaces(t);
    }

    alpha_.setSize(wet_.size());
    forAll(wet_, i)
    {
        alpha_[i] = wet_[i].fraction;
    }
    limitOutflow();
}

void inlet::cutFaces(const scalar t)
{
    const polyPatch& patch = entry_.site().patch();
    const meshCutter cutter(mesh_, entry_.train().frame());

    boundBox region(boundBox::invertedBox);
    for (const label pointi : patch.meshPoints())
    {
        region.add(cutter.vertex(pointi));
    }

    time_ = t;
    field_ = std::make_unique<waveField>(
        entry_.train(), t, patch.empty() ? boundBox::greatBox : region);
    velocityCurrent_ = false;

    wet_.setSize(patch.size());
    forAll(patch, i)
    {
        field_->setOffset(offset(i));
        wet_[i] = cutter.wetPart(*field_, patch.start() + i);
    }
}

void inlet::limitOutflow()
{
    const auto* phi = mesh_.findObject<surfaceScalarField>("phi");
    const auto* alpha =
        mesh_.findObject<volScalarField>(phaseFractionName(entry_.dict()));
    if (!phi || !alpha)
    {
        return;
    }

    // The values may serve the next step, which the solver can lengthen by a
    // fifth, and whose flux is that of the new velocity
    const scalar deltaT = 1.2 * mesh_.time().deltaTValue();

    const polyPatch& patch = entry_.site().patch();
    forAll(patch, i)
    {
        const label celli = patch.faceCells()[i];
        if (alpha_[i] == (*alpha)[celli])
        {
            continue;
        }

        const scalar last = max(phi->boundaryField()[patch.index()][i], 0.0);
        const scalar next = U()[i] & patch.faceAreas()[i];
        if (last > 0 || next > 0)
        {
            alpha_[i] = boundedOutflow(
                alpha_[i],
                (*alpha)[celli],
                deltaT * (outflow(mesh_, *phi, celli) + max(next - last, 0.0))
                    / mesh_.V()[celli]);
        }
    }
}

const vectorField& inlet::U() const
{
    if (velocityCurrent_ || !field_)
    {
        return velocity_;
    }

    const profilingTrigger profiling("solitaryBabenko::U");
    const polyPatch& patch = entry_.site().patch();
    const meshCutter cutter(mesh_, entry_.train().frame());

    velocity_.setSize(patch.size());
    forAll(patch, i)
    {
        field_->setOffset(offset(i));
        velocity_[i] =
            faceVelocity(*field_, cutter, patch.start() + i, wet_[i]);

        if (absorber_ && wet_[i].fraction > 0)
        {
            velocity_[i] += absorber_->velocity(
                i, wet_[i].centre.z(), field_->elevation(wet_[i].centre));
        }
    }

    velocityCurrent_ = true;
    return velocity_;
}

void inlet::report(Ostream& os) const
{
    os << "Wave model: patch " << entry_.site().patch().name() << nl
       << "    Type : " << entry_.dict().get<word>("waveModel") << nl
       << "    Active absorption : " << (absorber_ ? "yes" : "no") << nl;
    entry_.train().report(os, entry_.site().centre());
}

bool inlet::write(Ostream& os) const
{
    entry_.site().write(os);
    if (absorber_)
    {
        absorber_->write(os);
    }
    return os.good();
}

} // namespace solitary
} // namespace Foam
