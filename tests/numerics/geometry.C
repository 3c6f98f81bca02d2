// SPDX-License-Identifier: GPL-3.0-or-later

// Cutting cells and faces, against the integrals over the whole box.

#include "numerics/geometry/plicReconstruction.H"
#include "ring.H"
#include "tank/geometry/meshCutter.H"

namespace
{

//- A plane is placed to 1e-9 of its cell's height. No section of a convex cell
//  is over three times the mean one.
constexpr scalar cutError = 3e-9;

//- 0.2 cos(2 x), about the level of the frame's origin
struct cosineSurface : freeSurface
{
    scalar elevation(const point& p) const override
    {
        return 0.2 * Foam::cos(2 * p.x());
    }

    scalarMinMax range(const boundBox&) const override
    {
        return {-0.2, 0.2};
    }

    scalar smoothLength(const point&) const override
    {
        return 0.5;
    }

    bool straight() const override
    {
        return true;
    }
};

} // namespace

BOOST_FIXTURE_TEST_SUITE(geometry, ring)

BOOST_AUTO_TEST_CASE(the_links_close_each_cell_and_join_the_ends)
{
    vectorField area(links.nCells(), Zero);
    const vectorField centres(links.withGhosts(C));
    scalar joined = 0;
    forAll(links, i)
    {
        const faceLinks::link& f = links[i];
        area[f.own] += f.area * f.normal;
        if (f.nei >= 0)
        {
            area[f.nei] -= f.area * f.normal;

            // Only across the join is a cell not where its arm says
            const faceLinks::arms& arms = links.toFace(i);
            const scalar gap =
                mag(centres[f.own] + arms.own - centres[f.nei] - arms.nei);
            BOOST_CHECK_SMALL(gap - (f.nei < mesh.nCells() ? 0 : 2), 1e-12);
            joined += f.nei < mesh.nCells() ? 0 : f.area;
        }
    }
    area.setSize(mesh.nCells());
    BOOST_CHECK_SMALL(max(mag(area)), 1e-12);
    BOOST_CHECK_SMALL(joined - 4, 1e-12);
}

BOOST_AUTO_TEST_CASE(a_plane_leaves_its_volume_and_moment_under_it)
{
    // The plane is at h = 0.93 + 0.3 (x - 1) - 0.4 (y - 0.5)
    const point onPlane(1, 0.5, 0.93);
    const vector normal = normalised(vector(-0.3, 0.4, 1));
    const scalar meanSquare = sqr(0.93) + sqr(0.6) / 12 + sqr(0.4) / 12;

    planeCut cut(mesh);
    scalar volume = 0;
    scalar moment = 0;
    forAll(V, celli)
    {
        cut.setCell(celli, normal);
        const auto wet = cut.under((onPlane - C[celli]) & normal);
        volume += V[celli] * wet.first;
        moment += V[celli] * wet.second;
    }
    BOOST_CHECK_SMALL(volume - 2 * 0.93, 1e-12);
    BOOST_CHECK_SMALL(moment - normal.z() * meanSquare, 1e-12);
}

BOOST_AUTO_TEST_CASE(a_plane_is_found_for_any_fraction)
{
    planeCut cut(mesh);
    forAll(V, celli)
    {
        const scalarField x(drawn(4, -1, 1));
        const scalar trace = Foam::pow(10.0, -6 * mag(x[3]));
        const scalar fraction = x[3] > 0 ? trace : 1 - trace;

        cut.setCell(celli, normalised(vector(x[0], x[1], x[2])));
        BOOST_CHECK_SMALL(
            cut.under(cut.heightFor(fraction)).first - fraction, cutError);
    }
}

BOOST_AUTO_TEST_CASE(the_faces_of_an_end_bear_the_hydrostatic_force)
{
    planeCut cut(mesh);
    scalar wet = 0;
    scalar swept = 0;
    scalar force = 0;

    const polyPatch& end = mesh.boundaryMesh()["far"];
    forAll(end, j)
    {
        const label i = links.start(end.index()) + j;
        force += links[i].area * levels.meanDepth(i, 0.93, cut);

        cut.setFace(links[i].meshFace, point::zero, up);
        wet += links[i].area * cut.under(0.93).zeroth;
        swept += links[i].area * cut.meanFraction(0.9, 1.3);
    }
    BOOST_CHECK_SMALL(wet - 0.93, 1e-12);
    BOOST_CHECK_SMALL(swept - 1.1, 1e-12);
    BOOST_CHECK_SMALL(force - sqr(0.93) / 2, 1e-12);
}

BOOST_AUTO_TEST_CASE(a_curved_surface_leaves_its_integral_under_it)
{
    const meshCutter cutter(mesh, tankFrame(Zero, 0.93, vector(1, 0, 0), up));
    const scalarField alpha(cutter.wetFractions(cosineSurface()));

    const scalar excess = 0.1 * Foam::sin(4.0);
    BOOST_CHECK_SMALL(sum(alpha * V) - (2 * 0.93 + excess), 1e-9);
    BOOST_CHECK_SMALL(
        cutter.equivalentLevel(identity(mesh.nCells()), alpha) - excess / 2,
        1e-9);
}

BOOST_AUTO_TEST_CASE(the_cells_planes_recover_a_sloping_surface)
{
    const point onPlane(1, 0.5, 0.93);
    const vector normal = normalised(vector(-0.3, 0, 1));
    const scalarField alpha(under(onPlane, normal));

    // Of the volume between the two planes, clear of the step at the join
    scalar misplaced = 0;
    scalar volume = 0;
    planeCut cut(mesh);
    for (const cellPlane& plane : plicReconstruction(mesh, alpha))
    {
        cut.setCell(plane.cell, plane.normal);
        const scalar wet = alpha[plane.cell];
        BOOST_CHECK_SMALL(cut.under(plane.height).first - wet, cutError);
        if (mag(C[plane.cell].x() - 1) < 0.6)
        {
            misplaced += wet * (1 - wet) * mag(plane.normal - normal);
            volume += wet * (1 - wet);
        }
    }
    BOOST_REQUIRE_GT(volume, 0.5);
    BOOST_CHECK_SMALL(misplaced / volume, pi / 180);
}

BOOST_AUTO_TEST_CASE(still_water_has_one_level_and_no_force)
{
    const flatWater water = levels.flatten(under(0.93 * up, up));

    scalar moment = 0;
    forAll(V, celli)
    {
        const scalar wet = water.alpha[celli];
        moment += V[celli] * (wet * C[celli].z() + water.moment[celli]);
    }
    BOOST_CHECK_SMALL(moment - sqr(0.93), 1e-6);

    scalarField faceLevel(links.size());
    for (label i = 0; i < links.nLinks(); ++i)
    {
        faceLevel[i] = levels.faceLevel(i, water.level, 0.5);
    }
    const scalarField missed(levels.missedHead(water, faceLevel));

    // Gravity's head across a face, beyond that of p_rgh = alpha * 0.93
    for (label i = 0; i < links.nLinks(); ++i)
    {
        const scalar jump =
            water.alpha[links[i].nei] - water.alpha[links[i].own];
        BOOST_CHECK_SMALL(jump * (faceLevel[i] - 0.93) + missed[i], 1e-7);
    }
}

BOOST_AUTO_TEST_SUITE_END()
