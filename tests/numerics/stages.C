// SPDX-License-Identifier: GPL-3.0-or-later

// The stages of docs/timeStep.md, against conservation laws and exact flows.

#include "fvmLaplacian.H"
#include "fvmSup.H"
#include "numerics/step/forceSystem.H"
#include "numerics/step/timeStep.H"
#include "numerics/step/toFaces.H"
#include "ring.H"

//- A current of 1 m/s round the ring, over one step
struct stream : ring
{
    const densities rho{1000, 1};
    const vector along{1, 0, 0};
    const scalar deltaT = 0.004;

    fluidMass before{levels};
    fluidMass after{levels};

    //- Its old flux is half a step ahead
    timeStep step{deltaT / 2};

    const scalarField none{links.nCells(), 0.0};
    const scalarField all{links.nCells(), 1.0};

    template<class Velocity>
    scalarField fluxOf(const Velocity& U) const
    {
        scalarField flux(links.size());
        forAll(links, i)
        {
            const faceLinks::link& f = links[i];
            flux[i] = f.area * (f.normal & U(mesh.faceCentres()[f.meshFace]));
        }
        return flux;
    }

    scalarField fluxOf(const vector& U) const
    {
        return fluxOf([&](const point&) { return U; });
    }

    //- Stage 1, by the upwind scheme, and stage 2
    stepState moveWater(const scalarField& alpha, const scalarField& flux)
    {
        before.fill(levels.flatten(alpha), rho);

        scalarField moved(before.alpha());
        scalarField massFlux(links.size());
        forAll(links, i)
        {
            const faceLinks::link& f = links[i];
            const label from = flux[i] > 0 || f.nei < 0 ? f.own : f.nei;
            const scalar water = deltaT * flux[i] * before.alpha()[from];
            massFlux[i] = flux[i] * before.density()[from];
            moved[f.own] -= water / V[f.own];
            if (i < mesh.nInternalFaces())
            {
                moved[f.nei] += water / V[f.nei];
            }
        }
        after.fill(levels.flatten(moved), rho);

        step.setMesh(levels, levels.flatten(alpha), rho);
        step.forgetHistory();
        step.weighCells(levels.flatten(moved), rho);

        return {
            flux,
            massFlux,
            vectorField(links.size() - links.nLinks(), along),
            before.mean(flux),
            vectorField(links.nCells(), Zero),
            deltaT,
            9.81};
    }

    //- Cells of every mixture, with no order
    stepState spray()
    {
        return moveWater(drawn(mesh.nCells(), 0.1, 0.9), fluxOf(along));
    }

    vectorField noise()
    {
        vectorField U(mesh.nCells());
        for (direction c = 0; c < vector::nComponents; ++c)
        {
            U.replace(c, links.solved()[c] * drawn(U.size(), -1, 1));
        }
        return links.withGhosts(U);
    }

    template<class Type>
    Type total(const fluidMass& mass, const Field<Type>& perMass) const
    {
        Type sum = Zero;
        forAll(V, celli)
        {
            sum += mass.density()[celli] * V[celli] * perMass[celli];
        }
        return sum;
    }

    template<class Type>
    GeometricField<Type, fvPatchField, volMesh> field(const word& name) const
    {
        return {
            unregistered(name, "0", mesh),
            mesh,
            dimensioned<Type>(dimless, Zero),
            "zeroGradient"};
    }
};

BOOST_FIXTURE_TEST_SUITE(stages, stream)

BOOST_AUTO_TEST_CASE(the_faces_move_all_the_mass_in_each_direction)
{
    spray();
    scalar moved = 0;
    forAll(links, i)
    {
        // A face on the join is listed from both sides
        moved += links[i].area
            * (i < mesh.nInternalFaces() ? before.faceMass(i)
                                         : before.own(i).mass);
    }

    // An oblique face above the water is still given the mass of its air
    BOOST_CHECK_CLOSE_FRACTION(
        moved,
        mesh.nSolutionD() * total(before, all),
        links.anyOblique() ? 0.01 : 1e-12);
}

BOOST_AUTO_TEST_CASE(cells_get_a_uniform_velocity_from_its_fluxes)
{
    spray();
    const vector U = cmptMultiply(links.solved(), vector(1, 2, 3));
    BOOST_CHECK_SMALL(max(mag(before.mean(fluxOf(U)) - U)), 1e-12);
}

BOOST_AUTO_TEST_CASE(the_waters_gradient_ignores_the_air)
{
    moveWater(scalarField(pos(1.2 - C.component(vector::Z))), fluxOf(along));

    // A shear in the water, under a gale
    vectorField U(mesh.nCells());
    forAll(U, celli)
    {
        U[celli] = (C[celli].z() < 1.2 ? C[celli].z() : 100) * along;
    }
    const tensorField gradU(
        before.gradient(links.withGhosts(U), fluxOf(along)));

    // Cells at the surface have few neighbours, which leaves a part undecided
    forAll(V, celli)
    {
        if (isInner(C[celli]) && C[celli].z() < 1.2)
        {
            const scalar error = mag(gradU[celli] - up * along);
            BOOST_CHECK_SMALL(error, C[celli].z() < 1 ? 0.01 : 1.0);
        }
    }
}

BOOST_AUTO_TEST_CASE(advection_keeps_the_momentum)
{
    const stepState moved = spray();
    const cellFlow start(noise(), before, moved);
    for (const scalarField* sensor : {&none, &all})
    {
        const vectorField U(momentumAdvection(before, after, moved)
                                .carry(start.U, start.gradU, *sensor));
        BOOST_CHECK_SMALL(
            mag(total(after, U) - total(before, start.U)) / total(before, all),
            1e-14);
    }
}

BOOST_AUTO_TEST_CASE(advection_of_a_rough_flow_adds_no_energy)
{
    const stepState moved = spray();
    const cellFlow start(noise(), before, moved);
    const vectorField U(momentumAdvection(before, after, moved)
                            .carry(start.U, start.gradU, none));
    BOOST_CHECK_LT(total(after, magSqr(U)()), total(before, magSqr(start.U)()));
}

BOOST_AUTO_TEST_CASE(noise_is_rough_and_a_wave_is_smooth)
{
    const stepState moved = moveWater(all, fluxOf(along));
    const vectorField swell(0.1 * sin(pi * C.component(vector::X)) * up);
    const auto sensor = [&](const vectorField& U)
    {
        return smoothnessSensor(
            links, before.gradient(U, moved.flux), deltaT / 2, moved.g);
    };

    BOOST_CHECK_GT(min(sensor(links.withGhosts(swell))), 0.99);
    BOOST_CHECK_LT(average(sensor(vectorField(10 * noise()))), 0.1);
}

BOOST_AUTO_TEST_CASE(faces_keep_any_flux_if_their_cells_do_not_change)
{
    stepState moved =
        moveWater(drawn(mesh.nCells(), 0.1, 0.9), 0 * fluxOf(along));
    moved.flux = drawn(links.size(), -1, 1);
    const cellFlow flow(before.mean(moved.flux), before, moved);

    // The two sides of the join have not drawn the same flux
    for (const scalarField* sensor : {&none, &all})
    {
        const faceFlow faces =
            toFaces(moved.flux, {before, flow}, {after, flow}, all, *sensor, 0);
        for (label i = 0; i < mesh.nInternalFaces(); ++i)
        {
            if (mag(C[links[i].own].x() - 1) < 0.6)
            {
                BOOST_CHECK_SMALL(faces.flux[i] - moved.flux[i], 1e-10);
            }
        }
    }
}

BOOST_AUTO_TEST_CASE(a_uniform_current_carries_spray_unchanged)
{
    const stepState moved = spray();
    step.advect(moved);
    BOOST_CHECK_SMALL(max(mag(step.advected().faces.flux - moved.flux)), 1e-12);
}

BOOST_AUTO_TEST_CASE(the_lead_follows_half_the_step)
{
    scalar lead = timeStep::nextLead(0, 1);
    BOOST_CHECK_EQUAL(lead, 0.5);
    for (const scalar length : {0.1, 2.0})
    {
        for (label n = 0; n < 200; ++n)
        {
            // The pressure acts for about as long as the water moves
            const scalar next = timeStep::nextLead(lead, length);
            BOOST_CHECK_SMALL((next - lead) / length, 0.11);
            lead = next;
        }
        BOOST_CHECK_EQUAL(lead, length / 2);
    }
}

BOOST_AUTO_TEST_CASE(the_shared_inertia_is_symmetric)
{
    spray();
    const auto crossing = [&](const vectorField& a, const vectorField& b)
    {
        scalarField first(links.size(), Zero);
        scalarField second(links.size(), Zero);
        for (label i = 0; i < mesh.nInternalFaces(); ++i)
        {
            first[i] = before.flux(i, a);
            second[i] = before.flux(i, b);
        }
        return sum(first * before.crossMomentum(second, second, all));
    };

    const vectorField a(noise());
    const vectorField b(noise());
    BOOST_CHECK_SMALL(crossing(a, b) - crossing(b, a), 1e-9);
    BOOST_CHECK_EQUAL(mag(crossing(a, b)) > 1e-3, links.anyOblique());
}

BOOST_AUTO_TEST_CASE(a_drag_slows_a_current_at_its_rate_and_never_turns_it)
{
    const stepState moved = moveWater(all, fluxOf(along));
    step.advect(moved);
    const volScalarField p_rgh(field<scalar>("p_rgh"));
    volVectorField U(field<vector>("U"));

    const label face = links.start(mesh.boundaryMesh()["far"].index());
    const auto speedAfter = [&](const scalar rate)
    {
        fvVectorMatrix eqn(
            fvm::Sp(dimensionedScalar(rho.water * rate), U)
            - fvm::laplacian(dimensionedScalar("mu", dimArea, 1e-3), U));
        step.addInertia(eqn);
        step.solveForces(eqn, p_rgh);
        const scalar ahead =
            step.predictFlux(scalarField(links.size(), Zero))[face]
            / links[face].area;

        // At the step's end, on the line from its start to the new flux
        return (2 * ahead + 1) / 3;
    };

    // The old flux had the speed of the step's start, half a step after it
    BOOST_CHECK_CLOSE_FRACTION(
        -Foam::log(speedAfter(0.1)), 0.1 * 2 * deltaT / 3, 1e-3);
    BOOST_CHECK_GT(speedAfter(1e9), 0);
    BOOST_CHECK_LT(speedAfter(1e9), 1e-6);
}

BOOST_AUTO_TEST_SUITE_END()

// For a mesh of equal boxes
BOOST_FIXTURE_TEST_SUITE(boxes, stream)

BOOST_AUTO_TEST_CASE(a_mixed_cell_has_the_velocity_of_its_centre_of_mass)
{
    moveWater(under(0.93 * up, up), fluxOf(along));
    const vectorField U(
        before.mean(fluxOf([&](const point& p) { return p.z() * up; })));

    // The integral of rho z over the box
    BOOST_CHECK_CLOSE_FRACTION(
        total(before, U).z(), rho.jump() * sqr(0.93) + 4 * rho.air, 1e-12);
}

BOOST_AUTO_TEST_CASE(faces_get_their_cells_momentum)
{
    const stepState moved = spray();
    const cellFlow start(before.mean(moved.flux), before, moved);
    const cellFlow end(noise(), after, moved);

    const faceFlow faces = toFaces(
        moved.flux,
        {before, start},
        {after, end},
        momentumAdvection(before, after, moved).stayed(),
        all,
        deltaT);
    BOOST_CHECK_SMALL(
        mag(total(after, after.mean(faces.flux)) - total(after, end.U)), 1e-9);
}

BOOST_AUTO_TEST_CASE(a_current_carries_a_shear_wave_at_its_own_speed)
{
    const auto fluxAt = [&](const scalar time)
    {
        return fluxOf(
            [&](const point& p)
            { return along + 0.1 * Foam::sin(pi * (p.x() - time)) * up; });
    };
    const stepState moved = moveWater(all, fluxAt(0));
    step.advect(moved);
    const scalarField& found = step.advected().faces.flux;
    const scalarField exact(fluxAt(deltaT));
    const scalar change = max(mag(exact - moved.flux));

    // Errors of second order, on 24 cells a wavelength: (k h)^2 is 0.07
    forAll(links, i)
    {
        if (isInner(mesh.faceCentres()[links[i].meshFace]))
        {
            BOOST_CHECK_SMALL(found[i] - exact[i], 0.035 * change);
        }
    }
}

BOOST_AUTO_TEST_CASE(diffusion_damps_a_mode_however_stiff_it_is)
{
    const volScalarField p_rgh(field<scalar>("p_rgh"));
    volVectorField U(field<vector>("U"));
    const vectorField mode(sin(pi * C.component(vector::X)) * up);
    const scalar h = 2.0 / 24;

    // Sweeps solve the first, and PBiCGStab the others
    for (const scalar nu : {1e-5, 1e-2, 10.0})
    {
        fvVectorMatrix eqn(-fvm::laplacian(dimensionedScalar(nu), U));
        eqn.diag() += V;

        vectorField found(
            forceSystem(links, eqn, p_rgh).solve(vectorField(V * mode)));
        found.setSize(mode.size());

        const scalar gain = 1 + nu * sqr(2 * Foam::sin(pi * h / 2) / h);
        BOOST_CHECK_SMALL(max(mag(gain * found - mode)), 1e-5);
    }
}

BOOST_AUTO_TEST_SUITE_END()
