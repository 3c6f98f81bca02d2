"""Pressures and forces on solids, as OpenFOAM's own p and forces give them."""

import foam
import numpy as np
import pytest
from casereport import read_case
from pytest import approx
from setups import bed, free_wave, snap
from tank import G

WATER, AIR = 1000, 1
OPTIONS = pytest.mark.parametrize("option", ["sharpGravity", "sharpSurface"])

# Through the bodies, and along the row of cells that holds the surface
UPRIGHT, LEVEL = (2, 1, 1), (1, 1, 2)


def box(left, right, low, high):
    return lambda x, z: left < x < right and low < z < high


def add_forces(tank, name, *patches):
    libs = '("libforces.so")'
    tank.measure(name, "forces", libs=libs, patches=patches, CofR=(0, 0, 0), log="no")


def still_pressure(z, level):
    return G * ((WATER - AIR) * np.maximum(level - z, 0) - AIR * z)


def face_pressures(mesh, patch, level):
    """The mean of the still pressure over each face, from many points on it."""
    i, j = np.mgrid[:40, :40].reshape(2, -1)
    s = (np.r_[i[i + j < 40] + 1 / 3, i[i + j < 39] + 2 / 3] / 40)[:, None]
    t = (np.r_[j[i + j < 40] + 1 / 3, j[i + j < 39] + 2 / 3] / 40)[:, None]

    means = []
    for face in mesh.faces[mesh.patches[patch]]:
        a = mesh.points[face] - mesh.points[face].mean(axis=0)
        b = np.roll(a, -1, axis=0)
        z = mesh.points[face, 2].mean() + s * a[:, 2] + t * b[:, 2]
        areas = np.linalg.norm(np.cross(a, b), axis=1)
        means.append(still_pressure(z, level).mean(axis=0) @ areas / areas.sum())
    return np.array(means)


def check_still_water(tank, option, patch, level, split, speed=1e-4, pressure=1):
    """The speed is over sqrt(g d). A pascal is a tenth of a millimetre of water."""
    free_wave(tank, 1000, waterDepth=level, bedLevel=0).use(option)
    add_forces(tank, "forces", patch)
    tank.until(1, 0.02)
    tank.start(split=split)

    mesh = tank.mesh
    alpha = tank.field("alpha")
    assert abs(tank.field("U")[alpha > 0.001]).max() < speed * np.sqrt(G)

    tank.run("postProcess -latestTime -func writeCellCentres")
    expected = face_pressures(mesh, patch, level)
    assert tank.field("p") == approx(
        still_pressure(tank.field("Cz"), level), abs=pressure
    )
    assert tank.field("p", patch=patch) == approx(expected, abs=pressure)

    force = expected @ mesh.areas[mesh.patches[patch]]
    for computed in tank.columns("forces", "force.dat")[1:4].T:
        assert computed[::2] == approx(force[::2], abs=0.05 * pressure, rel=1e-3)


# The rows of cells are 0.1 high
SOLIDS = {
    "dry soffit": {"solid": box(1.5, 2.5, 1.1, 1.3)},
    "wet soffit": {"solid": box(1.5, 2.5, 1.0, 1.3)},
    "shelf": {"solid": box(1.5, 4.0, 0.0, 1.0)},
    "hull": {"solid": box(1.5, 2.5, 0.7, 1.4)},
    "baffles": {
        "baffle": lambda x, z: (abs(x - 1) < 1e-6 and 0.6 < z < 1.4)
        or (abs(z - 1) < 1e-6 and 1.5 < x < 2.5)
    },
    "slope": {"mapping": bed(lambda x: 0.4 * np.maximum(x - 1, 0))},
}


@pytest.mark.slow(
    but=["hull-1.04-split1-sharpGravity", "slope-1.04-split1-sharpSurface"]
)
@OPTIONS
@pytest.mark.parametrize("level, split", [(1.003, None), (1.04, UPRIGHT), (1.09, None)])
@pytest.mark.parametrize("name", SOLIDS)
def test_still_water_at_a_solid(make_tank, name, level, split, option):
    tank = make_tank(size=(4, 1, 2), cells=(20, 1, 20), inlets=(), **SOLIDS[name])
    check_still_water(tank, option, "bed" if name == "slope" else "body", level, split)


@pytest.mark.slow(but=["lying-sharpSurface"])
@OPTIONS
@pytest.mark.needs("snappyHexMesh")
@pytest.mark.parametrize(
    "axis, level, split",
    [
        ("(2 -1 1.1); point2 (2 2 1.1)", 1.03, None),
        ("(1.8 0.5 -1); point2 (2.3 0.5 3)", 0.97, LEVEL),
    ],
    ids=["lying", "leaning"],
)
def test_still_water_at_a_snapped_cylinder(make_tank, axis, level, split, option):
    tank = make_tank(size=(4, 1, 2), cells=(24, 6, 12), inlets=())
    snap(tank, "body", f"type searchableCylinder; radius 0.3; point1 {axis};")
    tank.replace("system/fvSchemes", "uncorrected", "corrected")

    # Warped faces have no one centre. And the solver's own non-orthogonal
    # correction, which sharpGravity leaves in place, stirs the air.
    speed, pressure = (1e-4, 3) if option == "sharpSurface" else (1e-2, 30)
    check_still_water(tank, option, "body", level, split, speed, pressure)


def wave_on_a_deck(make_tank, option, soffit, start=4.5):
    tank = make_tank(
        size=(14, 1, 1.6),
        cells=(140, 1, 16),
        inlets=(),
        solid=box(10, 11, soffit, soffit + 0.2),
    )
    add_forces(tank, "deck", "body")
    return free_wave(tank, start).use(option)


@pytest.mark.slow(but=["1.1-None-sharpGravity", "1.1-None-sharpSurface"])
@OPTIONS
@pytest.mark.parametrize("soffit, split", [(1.1, None), (0.9, LEVEL), (0.6, None)])
def test_the_impulse_is_the_momentum_lost(make_tank, soffit, split, option):
    tank = wave_on_a_deck(make_tank, option, soffit)
    add_forces(tank, "walls", "body", "inlet", "far", "bed")
    tank.measure(
        "momentum",
        "volFieldValue",
        libs='("libfieldFunctionObjects.so")',
        operation="weightedVolIntegrate",
        fields=["U"],
        weightField="rho",
        writeFields="no",
    )
    tank.control.update(adjustTimeStep="yes", maxCo=0.4, maxDeltaT=0.02, deltaT=0.005)
    tank.control.update(endTime=1.9, writeControl="runTime", writeInterval=1.8)
    tank.start(split=split)

    time, force = tank.columns("walls", "force.dat")[:2]
    momentum = tank.columns("momentum", "volFieldValue.dat")[1]

    # sharpSurface's force is that at the step's end, and the solver's its mean
    mean = force[1:] if option == "sharpGravity" else (force[1:] + force[:-1]) / 2
    impulse = np.cumsum(mean * np.diff(time))
    lost = momentum[0] - momentum[1:]
    assert impulse == approx(lost, abs=0.01 * lost.max())


@pytest.mark.slow(but=["4.5-None-sharpSurface"])
@OPTIONS
@pytest.mark.parametrize("start, split", [(4.5, None), (8, UPRIGHT)])
def test_the_first_steps_give_no_spike(make_tank, start, split, option):
    """The load is the same with a step that is a hundred times as short."""
    loads = []
    for step in (1e-2, 1e-4):
        tank = wave_on_a_deck(make_tank, option, 0.6, start)
        tank.until(4 * step, step)
        tank.start(split=split)
        loads.append(tank.columns("deck", "force.dat")[[1, 3]])

    # The wave's own peak is about 300 N along it, and 400 N upward
    assert loads[1] == approx(np.tile(loads[0][:, :1], 4), abs=30)


@OPTIONS
def test_forces_after_the_run_are_those_during_it(make_tank, option):
    tank = wave_on_a_deck(make_tank, option, 1.0, start=8)
    tank.control.update(endTime=0.04, deltaT=0.01, writeInterval=2)
    tank.start()
    during = tank.columns("deck", "force.dat")[:4, 1::2]

    tank.run("rm -r postProcessing && interFoam -postProcess -noZero")
    (path,) = (tank / "postProcessing/deck").glob("*/force.dat")
    after = foam.numbers(path.read_text().rsplit("#", 1)[1].split("\n", 1)[1])
    assert after.reshape(2, -1)[:, :4].T == approx(during, abs=0.01)


def edit_in_mid_run(tank, time, options):
    foam.write(tank / "edited", {"surface": options})
    tank.edit_in_mid_run("constant/fvOptions", time - 1e-3)


@pytest.mark.slow(but=["no-None-sharpSurface"])
@OPTIONS
@pytest.mark.parametrize("active, split", [("no", None), ("yes", UPRIGHT)])
def test_a_switch_in_mid_run_is_a_restart_with_it(make_tank, active, split, option):
    before = {"type": option, "active": "no" if active == "yes" else "yes"}
    after = {"type": option, "active": active}

    edited, restarted = (wave_on_a_deck(make_tank, option, 1.1) for _ in range(2))
    for tank in (edited, restarted):
        foam.write(tank / "constant/fvOptions", {"surface": before})
        tank.control.update(deltaT=0.01, writeInterval=5)

    edit_in_mid_run(edited, 0.05, after)
    edited.control["endTime"] = 0.2
    edited.start(split=split)

    restarted.control["endTime"] = 0.05
    restarted.start()
    foam.write(restarted / "constant/fvOptions", {"surface": after})
    restarted.control["endTime"] = 0.2
    restarted.run("interFoam")

    assert edited.field("alpha") == approx(restarted.field("alpha"), abs=1e-4)
    assert edited.field("p") == approx(restarted.field("p"), abs=1)


@OPTIONS
@pytest.mark.parametrize("keyword", ["alpha", "U"])
def test_an_edit_to_a_missing_field_stops_the_run(tank, keyword, option):
    edit_in_mid_run(tank.use(option), 0.02, {"type": option, keyword: "absent"})
    tank.run("setSolitaryWave")
    assert "There is no field absent" in tank.run("interFoam", fails=True)


def test_the_report_reads_the_forces_that_the_solver_wrote(make_tank):
    """Still water presses on a wall of 1 m by 1 m, under 1 m of air."""
    tank = free_wave(make_tank(inlets=()), -1000).use("sharpSurface")
    entries = {"libs": '("libforces.so")', "patches": ["far"], "CofR": (0, 0, 0)}
    tank.measure("wall", "forces", **entries)
    tank.start()

    case = read_case(tank.folder)
    assert not case.notes
    loads = [case[name].peak for name in ("force_x", "moment_y")]
    assert loads == approx([1000 * G / 2, 1000 * G / 6], rel=0.03)
