// SPDX-License-Identifier: GPL-3.0-or-later

#include "stepForces.H"
#include "forceSystem.H"

namespace Foam
{
namespace solitary
{
namespace
{

//- [kg/s]
scalarField inertiaOf(const leapfrog& step)
{
    const fvMesh& mesh = step.mass().links().mesh();
    return scalarField(
        scalarField::subField(step.mass().density(), mesh.nCells())
        * mesh.cellVolumes() / step.forcedTime());
}

} // namespace

void stepForces::addInertia(const leapfrog& step, fvMatrix<vector>& eqn)
{
    const scalarField inertia(inertiaOf(step));
    eqn.diag() += inertia;
    eqn.source() +=
        inertia * vectorField::subField(step.unforced(), inertia.size());
}

stepForces::stepForces(
    const leapfrog& step, fvMatrix<vector>& eqn, const volScalarField& p_rgh)
    : step_(step)
{
    const faceLinks& links = step.mass().links();
    const forceSystem system(links, eqn, p_rgh);

    gain_ = system.solve(system.imbalance(step.unforced()));

    const scalarField inertia(inertiaOf(step));
    softness_ = min(inertia / system.leastDiagonal(), 1.0);

    // The softness is what a cell would keep if its neighbours kept nothing
    resistance_ = system.solve(inertia);
    forAll(softness_, celli)
    {
        resistance_[celli] = 1 / max(resistance_[celli], softness_[celli]);
    }
    links.fillGhosts(resistance_);

    // The drag on the cell's own velocity is in the gain. flux() puts it on the
    // face's, which may be greater, so it is given back here.
    const scalar stretch = step.kickTime() / step.forcedTime();
    forAll(gain_, celli)
    {
        const scalar r = resistance_[celli];
        gain_[celli] = r * stretch * gain_[celli]
            + (r - 1) * (step.drifted()[celli] - step.slip()[celli]);
    }
}

scalar stepForces::flux(const label i) const
{
    const fluidMass& mass = step_.mass();
    const faceLinks::link& f = mass.links()[i];

    // Half cells resist in series, so the less mobile one has the greater say
    const label N = f.nei < 0 ? f.own : f.nei;
    const scalar own = mass.own(i).mass;
    const scalar nei = mass.nei(i).mass;
    return ((own + nei) * step_.faces().flux[i]
            + f.area * (f.normal & (own * gain_[f.own] + nei * gain_[N])))
        / (own * resistance_[f.own] + nei * resistance_[N]);
}

} // namespace solitary
} // namespace Foam
