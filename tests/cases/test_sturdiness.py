"""sharpSurface in violent flow and on poor cells, and what it says of a lost run."""

import re

from dataclasses import replace

import foam
import numpy as np
import pytest
import random_tanks
from cell_shapes import crossing, height_errors
from flows import add_turbulence
from pytest import approx
from setups import assert_clean_error, free_wave
from tank import G, exact
from tiers import long


@pytest.mark.slow(but=["26", "36"])
@pytest.mark.builds("plugin", "functions")
@pytest.mark.needs("setSolitaryWave", "snappyHexMesh", "polyDualMesh", "extrudeMesh")
@pytest.mark.parametrize("seed", [3, 4, 5, 13, 26, *long(29), 32, 35, 36, 46, 101, 102])
def test_a_random_tank_keeps_its_water_and_gains_no_energy(tmp_path, seed):
    case = random_tanks.draw(seed, own_settings=seed > 100)
    tank = random_tanks.build(tmp_path / "tank", case)
    found = random_tanks.outcome(tank, case)
    assert random_tanks.flaws(found) == []


@pytest.mark.slow
@pytest.mark.builds("plugin", "functions")
@pytest.mark.needs("setSolitaryWave", "snappyHexMesh", "polyDualMesh")
@pytest.mark.parametrize(
    "seed, changes",
    [
        pytest.param(4040, dict(ranks=1), id="k undershoots on tetrahedra"),
        pytest.param(4063, dict(sigma=0), id="eddies hold a sliver of air"),
        pytest.param(
            4063,
            dict(sigma=0, air=1, turbulence="laminar"),
            id="water enters dry rubble",
        ),
        pytest.param(
            5023, {}, id="six correctors on light spray", marks=pytest.mark.long
        ),
    ],
)
def test_forces_do_not_feed_on_skewed_cells(tmp_path, seed, changes):
    case = replace(random_tanks.draw(seed), **changes)
    found = random_tanks.outcome(random_tanks.build(tmp_path / "tank", case), case)
    assert random_tanks.flaws(found) == [] and not found["collapsed"]


@pytest.mark.slow
@pytest.mark.builds("plugin", "functions")
@pytest.mark.needs("setSolitaryWave", "snappyHexMesh", "polyDualMesh", "extrudeMesh")
@pytest.mark.parametrize("seed", [5, 26])
def test_a_random_tank_takes_a_train_of_waves(tmp_path, seed):
    """The gauges stand between the wavemaker and the solid."""
    case = replace(random_tanks.draw_periodic(seed), air=1)
    tank = random_tanks.build(tmp_path / "tank", case)
    d, x = case.depth, np.linspace(4.5, 5.7, 5)
    width = np.ptp(tank.mesh.points[:, 1])
    places = [(d * along, 0.4 * width, 0) for along in x]
    tank.measure("gauges", "solitaryGauges", stillLevel=d, locations=places)

    found = random_tanks.outcome(tank, case)
    assert random_tanks.flaws(found) == [] and not found["collapsed"]

    # The wave that comes has the first harmonic of the one that was asked for
    wave = exact(case.height, options=f"-length {case.length}")
    turns = np.arange(64) / 64
    harmonic = np.exp(2j * np.pi * turns) / 32
    record = tank.table("gauges", "elevation")
    time = record.pop("time")
    last = time[-1] + wave.summary["period"] * np.sqrt(d) * (turns - 1)
    seen = [np.interp(last, time, eta) @ harmonic / d for eta in record.values()]
    ways = np.exp(2j * np.pi / case.length * np.outer(x, (1, -1)))
    incident, _ = abs(np.linalg.lstsq(ways, seen, rcond=None)[0])
    asked = abs(wave.eta(case.length * turns) @ harmonic)
    assert incident == approx(asked, rel=0.1)

    # The solid bears no more than a wall would under a standing wave, and the
    # wavemaker neither fills nor drains the tank
    rise = 2 * wave.summary["crest"]
    assert found["force"] < 1000 * G * d**2 * width * rise * (1 + rise / 2)
    assert found["volume"] < case.height / 4


def test_water_that_reaches_an_open_top_is_not_siphoned(make_tank):
    """The level at which gh is zero is no part of the physics. With it at the top,
    a fixed p_rgh is the atmosphere's pressure for water too."""
    lost = []
    for datum in (1.5, 0):
        tank = make_tank(size=(8, 1, 1.5), cells=(40, 1, 15), inlets=())
        free_wave(tank, 6, waveHeight=0.4).use("sharpSurface").until(1, 0.0125)
        level = {"dimensions": "[0 1 0 0 0]", "value": datum}
        foam.write(tank / "constant/hRef", level, "uniformDimensionedScalarField")
        tank.start()
        lost.append(tank.water("0") - tank.water())
    assert lost[0] > 0.05 and lost[1] == approx(lost[0], rel=0.02)


@pytest.mark.slow(but=["sheared-8"])
@pytest.mark.parametrize("name, count", [("sheared", 8), ("prisms", 8)])
def test_oblique_cells_keep_the_wave(make_tank, name, count):
    tank = crossing(make_tank, name, height=0.4, depths=8, count=count)
    tank.start()
    assert height_errors(tank, 8) == approx([0] * 4, abs=0.015)


@pytest.mark.slow
@pytest.mark.parametrize("solver", ["PCG; preconditioner DIC", "GAMG; smoother DIC"])
def test_oblique_cells_give_the_same_wave_on_two_ranks(make_tank, solver):
    serial, parallel = (crossing(make_tank, "sheared", 0.4, 2, 6) for _ in "ab")
    parallel.replace("system/fvSolution", "solitaryPressure", solver)
    serial.start()
    parallel.start(split=(1, 1, 2))
    assert height_errors(parallel, 2) == approx(height_errors(serial, 2), abs=5e-4)


def overtopping(make_tank):
    """By 1.9 s the wave has plunged over the wall, into the basin behind."""
    tank = make_tank(
        size=(11, 1, 2.4),
        cells=(88, 1, 24),
        inlets=(),
        solid=lambda x, z: 8 < x < 8.5 and z < 1.2,
    )
    return free_wave(tank, 4, waveHeight=0.6)


def entering(make_tank):
    """By 1.9 s the wave is half way up to its crest at the inlet."""
    tank = make_tank(cells=(60, 1, 20))
    tank.wave["crestTime"] = 2.45
    return tank


@pytest.mark.slow
@pytest.mark.parametrize("make", [overtopping, entering])
def test_the_pressure_does_not_depend_on_the_next_step(make_tank, make):
    tank = make(make_tank).use("sharpSurface")
    tank.until(1.9, 0.005)
    tank.start()

    def pressure(step, count=1):
        end = 1.9 + count * step
        tank.control.update(startFrom="startTime", startTime=1.9, deltaT=step)
        tank.control.update(endTime=end, writeInterval=count, timePrecision=10)
        tank.run("interFoam")
        return tank.field("p", min(tank.times, key=lambda t: abs(float(t) - end)))

    # A pocket of air closes within 1 ms, so each pair ends at about one time
    head = 1000 * G * tank.wave["waveHeight"]
    assert pressure(1e-4, 10) == approx(pressure(1e-3), abs=0.02 * head)
    assert pressure(1e-5) == approx(pressure(1e-4), abs=0.02 * head)


def culvert(x, z):
    return (2 < x < 2.5 and z > 0.25) or (x < 2 and z > 0.75)


def squeezed(make_tank, speeds, gap=1e-4, length=0.5, solid=culvert):
    """An inflow, which follows a table, must pass through a low gap in a wall."""

    def mapping(points):
        return points - (points == (2.5, -1, 0.25)) * (0.5 - length, 0, 0.25 - gap)

    tank = make_tank(
        size=(4, 1, 2),
        cells=(8, 1, 8),
        inlets=(),
        mapping=mapping,
        solid=solid,
    )
    tank.fill()
    table = " ".join(f"({time} ({speed} 0 0))" for time, speed in speeds)
    tank.condition(
        "U", "inlet", type="uniformFixedValue", uniformValue=f"table ({table})"
    )
    tank.control.update(adjustTimeStep="yes", maxCo=0.5, deltaT=0.01, maxDeltaT=0.05)
    tank.control.update(endTime=0.6, writeControl="adjustableRunTime")
    tank.control.update(writeInterval=0.2, purgeWrite=1)
    return tank.use("sharpSurface")


def place_in(log):
    found = re.search(r"Place: the cell at \((.*?)\)", log)
    return [float(number) for number in found[1].split()]


@pytest.mark.parametrize("split", [None, (2, 1, 1)])
def test_an_impossible_speed_stops_the_run_with_its_fields(make_tank, split):
    tank = squeezed(make_tank, [(0, 0), (0.25, 0), (0.3, 1), (9, 1)])
    ranks = tank.decompose(split) if split else 1
    log = tank.run("interFoam", ranks, fails=True)
    assert_clean_error(log, "A speed is impossible", "a gap", "Remedy")
    assert place_in(log[log.index("FOAM FATAL") :]) == approx([2.25, 0.5, 0], abs=0.51)

    if split:
        tank.run("reconstructPar")
    assert tank.times[-2:] == ["0.2", re.search(r"to the time (\S+),", log)[1]]
    assert abs(tank.field("U")).max() > 50 * np.sqrt(2 * G)


def test_a_collapse_that_passes_is_marked(make_tank):
    pulse = [(0, 0), (0.2, 0), (0.3, 0.02), (0.4, 0), (9, 0)]
    log = squeezed(make_tank, pulse, gap=0.003, length=0.005).run("interFoam")
    assert log.count("step has collapsed") == log.count("step has recovered") == 1
    assert place_in(log)[0] == approx(2, abs=0.01) and "sliver" in log

    start, end = re.search(r"loads from (\S+) to (\S+) s", log).groups()
    assert 0.2 < float(start) < 0.3 < float(end) < 0.45


@pytest.mark.parametrize(
    "level, solid, cause",
    [
        (1, culvert, "water is being forced through a gap"),
        (0, culvert, "air, which is incompressible here"),
        (1, lambda x, z: x < 3.5 and z > 1.75, "open patch top"),
    ],
    ids=["water", "air", "outlet"],
)
def test_a_step_that_collapses_for_good_stops_the_run(make_tank, level, solid, cause):
    speeds = [(0, 0), (0.25, 0), (0.26, 1e6), (9, 1e6)]
    tank = squeezed(make_tank, speeds, gap=0.25, solid=solid)
    tank.fill(level)
    log = tank.run("interFoam", fails=True)
    assert_clean_error(log, "The time step has collapsed", "Place", cause, "Remedy")


def test_a_turbulence_model_that_runs_away_is_named(make_tank):
    tank = squeezed(make_tank, [(0, 0), (0.25, 0), (0.26, 1e6), (9, 1e6)], gap=0.25)
    add_turbulence(tank, "kEpsilon", k=1, rate=1e-4)
    tank.append("constant/turbulenceProperties", "RAS { turbulence off; }")
    assert_clean_error(tank.run("interFoam", fails=True), "turbulence model")


def test_a_fixed_step_that_is_too_long_is_named(make_tank):
    tank = overtopping(make_tank).use("sharpSurface")
    tank.until(20, 0.25)
    tank.run("setSolitaryWave")
    log = tank.run("interFoam", fails=True)
    assert "Courant number has passed 1" in log
    assert_clean_error(log, "The run is lost", "adjustTimeStep yes")
