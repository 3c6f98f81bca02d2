"""Friction on an OpenFOAM whose loops were vectorised in place, as conda-forge's were.

Every test holds on a sound build too. None asks which build this is: where the
stock solver misses Stokes' friction, we must mend it or warn.
"""

import foam
import numpy as np
import pytest
from flows import add_turbulence, current, graded
from pytest import approx
from setups import bed, turn
from tank import ON_DEBIAN, G

SPEED, VISCOSITY = 0.2, 1e-3
STOKES = SPEED * np.sqrt(VISCOSITY / np.pi)


def leaning(degrees):
    c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return np.array([[c, 0, -s], [0, 1, 0], [s, 0, c]])


def started_current(make_tank, degrees=0):
    """It runs for 1 s. The tank and its gravity are turned about y together."""
    axes = leaning(degrees)
    tank = current(make_tank, 0, VISCOSITY, 60, lambda p: graded(2)(p) @ axes.T)
    tank.set_alpha(((tank.mesh.centres @ axes)[:, 2] < 1).astype(float))
    tank.gravity = -G * axes[:, 2]
    tank.fields["U"]["internalField"] = f"uniform {foam.text(SPEED * axes[:, 0])}"
    tank.condition("U", "bed", type="noSlip")
    tank.until(1, 0.01)
    return tank


def stress(tank):
    """In each cell on the bed of a level tank, over the density."""
    return VISCOSITY * tank.field("U")[:4, 0] / tank.mesh.centres[:4, 2]


def stock_current(make_tank, entries, moving):
    """A gauge loads the plugin, and nothing else of ours acts."""
    tank = started_current(make_tank)
    for entry in entries:
        tank.append(*entry)
    if moving:
        slide(tank)
    tank.append("constant/fvOptions", "#remove surface")
    tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=[(1, 0.5, 0)])

    # The stock solver needs these for so stiff a layer
    tank.append(
        "system/fvSolution",
        """PIMPLE { momentumPredictor yes; } solvers { "U.*"
        { solver PBiCGStab; preconditioner DILU; tolerance 1e-9; } }""",
    )
    return tank


def slide(tank):
    """The mesh moves along the current, which fvSolution's cache does not survive."""
    motion = {"solidBodyMotionFunction": "linearMotion", "velocity": (0.01, 0, 0)}
    solver = {"dynamicFvMesh": "dynamicMotionSolverFvMesh", "motionSolver": "solidBody"}
    foam.write(tank / "constant/dynamicMeshDict", {**solver, **motion})
    tank.append("system/fvSolution", "PIMPLE { correctPhi no; }")


HELD = ("system/fvSchemes", "gradSchemes { grad(U) held Gauss linear; }")
CACHED = ("system/fvSolution", "cache { grad(U); }")


@pytest.mark.parametrize(
    "entries, moving", [((), False), ((CACHED,), True)], ids=["plain", "cache, moving"]
)
def test_wrong_friction_and_only_that_draws_a_warning(make_tank, entries, moving):
    tank = stock_current(make_tank, entries, moving)
    log = tank.run("interFoam")

    wrong = stress(tank) != approx(STOKES, rel=0.015)
    assert log.count("was miscompiled") == wrong
    assert (HELD[1] in log) == wrong


@pytest.mark.parametrize(
    "entries, moving",
    [([HELD], False), ([HELD], True), ([CACHED], False), ([HELD, CACHED], False)],
    ids=["held", "held, moving", "cache", "both"],
)
def test_each_remedy_gives_stokes_friction_in_silence(make_tank, entries, moving):
    tank = stock_current(make_tank, entries, moving)
    assert "miscompiled" not in tank.run("interFoam")
    assert stress(tank) == approx(STOKES, rel=0.015)


def test_sharp_surface_keeps_the_friction_on_a_moving_mesh(make_tank):
    tank = started_current(make_tank)
    slide(tank)
    assert "miscompiled" not in tank.run("interFoam")
    assert stress(tank) == approx(STOKES, rel=0.015)


def test_the_friction_survives_an_edit_of_the_schemes(make_tank):
    tank = started_current(make_tank)
    (tank / "edited").write_text((tank / "system/fvSchemes").read_text())
    tank.edit_in_mid_run("system/fvSchemes", 0.955)
    assert "Re-reading object fvSchemes" in tank.run("interFoam")
    assert stress(tank) == approx(STOKES, rel=0.015)


@pytest.mark.parametrize("degrees", [0, 30])
def test_the_stock_functions_measure_stokes_friction(make_tank, degrees):
    tank = started_current(make_tank, degrees)
    bed = {"patches": ["bed"], "writeControl": "writeTime"}
    tank.measure("load", "forces", libs='("libforces.so")', CofR=(0, 0, 0), **bed)
    tank.measure(
        "shear", "wallShearStress", libs='("libfieldFunctionObjects.so")', **bed
    )
    tank.run("interFoam")

    along = STOKES * leaning(degrees)[:, 0]
    viscous = tank.columns("load", "force.dat")[7:10, -1]
    assert viscous / 2000 == approx(along, abs=0.015 * STOKES)
    for face in tank.field("wallShearStress", patch="bed"):
        assert -face == approx(along, abs=0.015 * STOKES)


@pytest.mark.parametrize(
    "model",
    [
        "kEpsilon",
        "RNGkEpsilon",
        "realizableKE",
        "kOmega",
        "kOmegaSST",
        "ShihQuadraticKE",
    ],
)
def test_turbulent_friction_is_the_same_in_every_column_and_frame(make_tank, model):
    """The fault spares every other cell, and some of the components."""
    fields = []
    for degrees in (0, 30):
        tank = started_current(make_tank, degrees)
        add_turbulence(tank, model, k=1e-3, rate=1, lid=True)
        tank.append("system/fvSchemes", "divSchemes { default Gauss linear; }")
        tank.replace("system/fvSolution", "1e-8", "1e-12")
        tank.until(0.2, 0.01)
        tank.run("interFoam")
        along = tank.field("U") @ leaning(degrees)[:, 0]
        fields += [np.reshape([along / SPEED, tank.field("nut") / 1e-3], (2, -1, 4))]

    assert np.ptp(fields[0][0]) > 0.5
    assert np.ptp(fields, axis=(0, 3)).max() < 1e-3


def test_compression_by_shear_draws_a_warning_if_it_depends_on_the_frame(make_tank):
    fields = []
    for degrees in (0, 90):
        tank = make_tank(mapping=lambda points: points @ turn(degrees).round().T)
        tank.append("system/fvSolution", 'solvers { "alpha.*" { scAlpha 1; } }')
        log = tank.start()
        fields.append(tank.field("alpha"))

    wrong = fields[1] != approx(fields[0], abs=1e-6)
    assert log.count("Set scAlpha to 0") == wrong


@pytest.mark.skipif(not ON_DEBIAN, reason="this OpenFOAM is not Debian's")
def test_debians_own_solver_draws_a_warning_if_it_differs_from_the_mended(make_tank):
    velocities, logs = [], []
    for solver in ("/usr/bin/interFoam", "interFoam"):
        tank = make_tank(mapping=bed(lambda x: x / 20))
        logs.append(tank.start(solver))
        velocities.append(tank.field("U"))

    wrong = velocities[0] != approx(velocities[1], abs=1e-4)
    assert [log.count("was miscompiled") for log in logs] == [wrong, 0]
