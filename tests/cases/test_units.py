"""Runs tests/numerics, which needs no solver, on meshes of each kind."""

import numpy as np
import pytest
from setups import close_ring
from tank import TEST_BUILDS

pytestmark = pytest.mark.builds("plugin", "numerics")


def bent(points):
    """The box keeps its sides, and the cells inside it lean."""
    x, _, z = points.T
    bulge = 0.06 * np.sin(np.pi * x) * np.sin(np.pi * z / 2)
    return points + np.outer(bulge, (1, 0, 1))


MESHES = {
    "boxes": dict(cells=(24, 1, 16)),
    "cubes": dict(cells=(24, 3, 16)),
    "bent": dict(cells=(24, 1, 16), mapping=bent),
    "prisms": dict(cells=(16, 1, 12), shape="prism", mapping=bent),
    "tetrahedra": dict(cells=(12, 4, 12), shape="tet", mapping=bent),
}


@pytest.mark.parametrize(
    "suite, mesh",
    [(suite, mesh) for suite in ("geometry", "stages") for mesh in MESHES]
    + [("boxes", "boxes"), ("boxes", "cubes")],
)
def test_units(make_tank, suite, mesh):
    tank = make_tank(size=(2, 1, 2), inlets=(), **MESHES[mesh])
    close_ring(tank)
    log = tank.run(f"{TEST_BUILDS}/testNumerics --run_test={suite}")
    assert "No errors detected" in log
