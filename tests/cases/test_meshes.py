"""The same wave on cells of any shape, and on meshes that change."""

import foam
import numpy as np
import pytest
from pytest import approx
from setups import refine_at_surface, jittered, snap
from tank import assert_bounded, exact


def graded(points):
    x, y, z = points.T
    return np.column_stack([x * (0.3 + 0.7 * x / 12), y, z + 0.25 * np.sin(np.pi * z)])


def check(tank, width=1.0, solid_volume=0.0):
    tank.until(0.015, 0.005)
    tank.start()

    wave = exact(0.3)
    mesh = tank.mesh
    still = 12 * width - solid_volume
    added = width * wave.volume(0.1 * wave.c, 0.1 * wave.c + 12)
    assert tank.discharge() == approx(
        width * wave.c * wave.eta(0.085 * wave.c)[0], rel=1e-8
    )
    assert_bounded(tank)

    if not solid_volume:
        assert tank.water("0") - still == approx(added, rel=1e-8)
        inner = mesh.centres[:, 0] < 11
        assert abs(mesh.divergence(tank.flux("0")))[inner].max() < 1e-10


@pytest.mark.parametrize(
    "options",
    [
        {"mapping": graded},
        {"shape": "prism"},
        {"shape": "tet", "cells": (20, 2, 8)},
        {"shape": "tet", "cells": (20, 3, 8), "mapping": jittered},
        {"cells": (20, 3, 12), "mapping": jittered},
    ],
    ids=["graded", "prisms", "tetrahedra", "uneven tetrahedra", "warped hexahedra"],
)
def test_volume_and_discharge_are_exact(make_tank, options):
    check(make_tank(**options))


@pytest.mark.needs("polyDualMesh")
def test_polyhedra(make_tank):
    tank = make_tank(shape="tet", cells=(20, 2, 9))
    (tank / "0").mkdir()
    tank.run("mv 0 fields && polyDualMesh -overwrite 80 && rm -rf 0 && mv fields 0")
    assert max(len(face) for face in tank.mesh.faces) > 4
    check(tank)


@pytest.mark.needs("snappyHexMesh")
def test_refined_and_snapped_cells(make_tank):
    tank = make_tank(size=(12, 2, 2), cells=(24, 4, 7))
    snap(
        tank,
        "cylinder",
        "type searchableCylinder; point1 (9 1 -1); point2 (9 1 3); radius 0.4;",
        band="min (-1 -1 0.9); max (4 1 1.4);",
    )
    assert "cylinder" in tank.mesh.patches and tank.mesh.size > 24 * 4 * 7
    check(tank, width=2, solid_volume=0.5)


def test_an_inlet_that_is_a_trapezium(make_tank):
    def flared(points):
        return points * np.column_stack(
            [points[:, 0] * 0 + 1, 1 + points[:, 2], points[:, 0] * 0 + 1]
        )

    tank = make_tank(cells=(12, 3, 16), mapping=flared)
    tank.fill()
    tank.wave.update(waterDepth=None, crestTime=0.06)
    tank.run("interFoam")

    nodes, weights = np.polynomial.legendre.leggauss(30)
    z = 0.65 * (nodes + 1)
    expected = 0.65 * weights @ (exact(0.3).flow(0, z - 1)["u"] * (1 + z))
    assert tank.discharge() == approx(expected, rel=1e-8)


def test_an_inlet_that_leans(make_tank):
    tank = make_tank(mapping=lambda p: p + np.outer(0.3 * p[:, 2], (1, 0, 0)))
    tank.wave["crestPosition"] = (0, 0, 0)
    tank.start()

    # The discharge is the stream function where the surface meets the patch
    wave = exact(0.3)
    eta = 0.0
    for _ in range(12):
        eta = wave.eta(0.3 * (1 + eta) + 0.04 * wave.c)[0]
    assert tank.discharge() == approx(wave.c * eta, rel=1e-8)


def test_a_mesh_that_moves(tank):
    motion = {
        "dynamicFvMesh": "dynamicMotionSolverFvMesh",
        "motionSolver": "solidBody",
        "solidBodyMotionFunction": "linearMotion",
        "velocity": (0.5, 0, 0),
    }
    foam.write(tank / "constant/dynamicMeshDict", motion)
    tank.start()

    # The wave stays where it was put, and a restart knows where that was
    wave = exact(0.3)
    tank.control["endTime"] = 0.12
    tank.run("interFoam")
    for time in (0.06, 0.12):
        eta = wave.eta(0.5 * time + wave.c * (0.1 - time))[0]
        assert tank.discharge(str(time)) == approx(wave.c * eta, rel=1e-8)


def test_a_mesh_that_refines(make_tank):
    tank = make_tank(cells=(24, 2, 8))
    refine_at_surface(tank, interval=1, levels=2)
    tank.use("sharpGravity")
    tank.until(0.015, 0.005)
    tank.start()

    wave = exact(0.3)
    assert len(tank.field("alpha", patch="inlet")) > 2 * 16
    assert tank.discharge() == approx(wave.c * wave.eta(0.085 * wave.c)[0], rel=1e-8)
    assert_bounded(tank)
