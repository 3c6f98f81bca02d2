// SPDX-License-Identifier: GPL-3.0-or-later

// The mesh of the working folder: a box of 2 by 1 by 2 m from the origin, with
// z up, whose ends in x are joined.

#ifndef tests_ring_H
#define tests_ring_H

#define BOOST_TEST_DYN_LINK
#include <boost/test/unit_test.hpp>

#include "numerics/geometry/hydrostaticReconstruction.H"
#include "tank/input/caseFiles.H"

#include <random>

using namespace Foam;
using namespace Foam::solitary;

struct ring
{
    const scalar pi = constant::mathematical::pi;

    const vector up{0, 0, 1};

    Time runTime{Time::controlDictName, cwd().path(), fileName(cwd().name())};
    const fvMesh mesh{
        IOobject(fvMesh::defaultRegion, "0", runTime, IOobject::MUST_READ)};
    const hydrostaticReconstruction levels{mesh, up};
    const faceLinks& links = levels.links();

    const scalarField& V = mesh.cellVolumes();
    const vectorField& C = mesh.cellCentres();

    std::mt19937 dice{1};

    scalarField drawn(const label size, const scalar low, const scalar high)
    {
        std::uniform_real_distribution<scalar> draw(low, high);
        scalarField values(size);
        for (scalar& value : values)
        {
            value = draw(dice);
        }
        return values;
    }

    //- The part of each cell that is under a plane
    scalarField under(const point& onPlane, const vector& normal) const
    {
        planeCut cut(mesh);
        scalarField alpha(mesh.nCells());
        forAll(alpha, celli)
        {
            cut.setCell(celli, normal);
            alpha[celli] = cut.under((onPlane - C[celli]) & normal).first;
        }
        return alpha;
    }

    //- More than half a metre from the bed and from the top
    static bool isInner(const point& p)
    {
        return mag(p.z() - 1) < 0.5;
    }
};

#endif
