// SPDX-License-Identifier: GPL-3.0-or-later

#include "stepForces.H"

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

//- One scalar equation with the coefficients of the momentum equation. Each row
//  is divided by its diagonal, so that air, water and a stiff drag are all
//  solved to the same accuracy.
class scaledSystem
{
    const faceLinks& links_;
    lduInterfaceFieldPtrsList interfaces_;
    direction component_;

    scalarField diagonal_;
    lduMatrix matrix_;
    FieldField<Field, scalar> coupling_;

public:
    //- pick takes this equation's part of a boundary's coefficient
    template<class Pick>
    scaledSystem(
        const faceLinks& links,
        fvMatrix<vector>& eqn,
        const lduInterfaceFieldPtrsList& interfaces,
        const direction component,
        const Pick& pick)
        : links_(links),
          interfaces_(interfaces),
          component_(component),
          diagonal_(eqn.diag()),
          matrix_(links.mesh()),
          coupling_(interfaces.size())
    {
        forAll(coupling_, patchi)
        {
            const vectorField& inner = eqn.internalCoeffs()[patchi];
            forAll(inner, j)
            {
                diagonal_[cellAt(patchi, j)] += pick(inner[j]);
            }
        }
        forAll(coupling_, patchi)
        {
            const vectorField& outer = eqn.boundaryCoeffs()[patchi];
            coupling_.set(patchi, new scalarField(outer.size()));
            forAll(outer, j)
            {
                coupling_[patchi][j] =
                    pick(outer[j]) / diagonal_[cellAt(patchi, j)];
            }
        }

        matrix_.diag() = 1;
        scalarField& upper = matrix_.upper();
        scalarField& lower = matrix_.lower();
        const scalarField& above = eqn.upper();
        const scalarField& below = eqn.lower();
        forAll(upper, i)
        {
            upper[i] = above[i] / diagonal_[links[i].own.cell];
            lower[i] = below[i] / diagonal_[links[i].nei.cell];
        }
    }

    label cellAt(const label patchi, const label j) const
    {
        return links_[links_.start(patchi) + j].own.cell;
    }

    const scalarField& diagonal() const
    {
        return diagonal_;
    }

    scalarField solve(const scalarField& source) const
    {
        static const dictionary controls(IStringStream(
            "solver PBiCGStab; preconditioner DILU; tolerance 1e-8;")());

        scalarField found(source.size(), Zero);
        lduMatrix::solver::New(
            "forces", matrix_, coupling_, coupling_, interfaces_, controls)
            ->solve(found, scalarField(source / diagonal_), component_);
        return found;
    }
};

//- S - A U, for a velocity that has ghosts [N]
vectorField imbalance(
    const faceLinks& links, fvMatrix<vector>& eqn, const vectorField& U)
{
    const vectorField::subField inCells(U, links.mesh().nCells());
    vectorField force(eqn.source() - eqn.diag() * inCells);

    const scalarField& upper = eqn.upper();
    const scalarField& lower = eqn.lower();
    forAll(upper, i)
    {
        force[links[i].own.cell] -= upper[i] * U[links[i].nei.cell];
        force[links[i].nei.cell] -= lower[i] * U[links[i].own.cell];
    }

    forAll(eqn.internalCoeffs(), patchi)
    {
        const vectorField& inner = eqn.internalCoeffs()[patchi];
        const vectorField& outer = eqn.boundaryCoeffs()[patchi];
        forAll(inner, j)
        {
            const faceLinks::link& f = links[links.start(patchi) + j];
            force[f.own.cell] +=
                cmptMultiply(
                    outer[j], f.nei.cell < 0 ? vector::one : U[f.nei.cell])
                - cmptMultiply(inner[j], U[f.own.cell]);
        }
    }
    return force;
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
    : step_(step),
      gain_(step.mass().links().nCells(), Zero)
{
    const faceLinks& links = step.mass().links();

    const vectorField force(imbalance(links, eqn, step.unforced()));
    for (direction c = 0; c < vector::nComponents; ++c)
    {
        if (links.solved()[c] > 0)
        {
            const scalarField change(
                scaledSystem(
                    links,
                    eqn,
                    eqn.psi().boundaryField().scalarInterfaces(),
                    c,
                    [c](const vector& coefficient) { return coefficient[c]; })
                    .solve(force.component(c)()));
            forAll(change, celli)
            {
                gain_[celli][c] =
                    change[celli] * step.kickTime() / step.forcedTime();
            }
        }
    }
    links.fillGhosts(gain_);

    // The least coefficient is that along a wall, which is zero if it slips
    const scaledSystem system(
        links,
        eqn,
        p_rgh.boundaryField().scalarInterfaces(),
        0,
        [](const vector& coefficient) { return cmptMin(coefficient); });

    const scalarField inertia(inertiaOf(step));
    softness_ = min(inertia / system.diagonal(), 1.0);

    // The softness is what a cell would keep if its neighbours kept nothing
    mobility_ =
        links.withGhosts(scalarField(max(system.solve(inertia), softness_)));
}

scalar stepForces::flux(const label i) const
{
    const fluidMass& mass = step_.mass();
    const faceLinks::link& f = mass.links()[i];
    const scalar unforced = step_.faces().flux[i];

    // Half cells resist in series, so the less mobile one has the greater say
    scalar resistance = 0;
    scalar change = 0;
    const auto add = [&](const fluidMass::side& half, const label celli)
    {
        const scalar m = mobility_[celli];
        const vector Sf = f.area * f.normal;

        // A drag also acts on what the face has beyond its cell's velocity
        const scalar detail =
            unforced - (Sf & (step_.drifted()[celli] - step_.slip()[celli]));

        resistance += half.mass / m;
        change += half.mass / m * ((Sf & gain_[celli]) - (1 - m) * detail);
    };

    add(mass.own(i), f.own.cell);
    if (f.nei.cell >= 0)
    {
        add(mass.nei(i), f.nei.cell);
    }
    return unforced + change / resistance;
}

} // namespace solitary
} // namespace Foam
