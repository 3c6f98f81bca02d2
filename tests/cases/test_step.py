"""sharpSurface and surfacePlanes, and the advice that leads to them."""

import re

import foam
import numpy as np
import pytest
from flows import Train, set_air
from pytest import approx
from setups import (
    ISO_SETTINGS,
    Y_UP,
    assert_clean_error,
    close_ring,
    free_wave,
    paste,
    refine_at_surface,
    snap,
    turn,
)
from tank import G, assert_bounded, exact
from test_piston import piston_tank


def ring(make_tank, height, step, end=1.5, **options):
    options = {"size": (16, 1, 2), "cells": (128, 1, 16), **options}
    tank = make_tank(inlets=(), **options)
    close_ring(tank)
    tank.measure("crest", "solitaryCrest", wave="wave")
    tank.until(end, step)
    return free_wave(tank, 12, waveHeight=height).use("sharpSurface")


def assert_holds(tank, height=0.02, energy=0.003):
    crest = tank.table("crest", "crest")
    assert abs(crest["heightError"]).max() < height
    assert np.ptp(crest["energyError"]) < energy


@pytest.mark.slow(but=["interFoam"])
@pytest.mark.parametrize(
    "solver",
    [
        "interFoam",
        pytest.param("interIsoFoam", marks=pytest.mark.needs("interIsoFoam")),
    ],
)
def test_a_steep_wave_keeps_its_energy_at_long_steps(make_tank, solver):
    """Thirty depths at a Courant number of 0.5, which sharpGravity does not survive."""
    tank = ring(make_tank, 0.7, 0.02, end=7.5)
    tank.append("system/fvSolution", f'solvers {{ "alpha.*" {{ {ISO_SETTINGS} }} }}')
    tank.start(solver)

    assert_holds(tank, height=0.04, energy=0.015)
    alpha = tank.field("alpha")
    assert ((alpha > 0.01) & (alpha < 0.99)).sum() < 1.3 * 128

    # The isoAdvector of v1912 makes water at a cyclic pair
    if solver == "interFoam":
        assert tank.water() == approx(tank.water("0"), rel=1e-7)


@pytest.mark.slow
def test_the_step_is_of_second_order(make_tank):
    tanks = [ring(make_tank, 0.3, step, end=1.2) for step in (0.04, 0.02, 0.01)]
    for tank in tanks:
        tank.start()

    deep = tanks[0].mesh.centres[:, 2] < 0.8
    for measure in (lambda t: t.surface()[1], lambda t: t.field("U")[deep]):
        a, b, c = map(measure, tanks)
        assert np.linalg.norm(a - b) > 2**1.8 * np.linalg.norm(b - c)


def test_a_train_keeps_its_momentum_and_drives_no_current(make_tank):
    train = Train(make_tank, periods=10)
    train.tank.start()
    changes = train.changes()
    assert abs(changes["momentum"]) < 0.005
    assert abs(changes["current"]) < 0.002
    assert abs(changes["height"]) < 0.005


@pytest.mark.slow
@pytest.mark.long
def test_a_trains_energy_does_not_depend_on_the_step(make_tank):
    trains = [Train(make_tank, periods=20, steps=steps) for steps in (72, 144)]
    for train in trains:
        train.tank.start()
    long, short = (train.changes()["energy"] for train in trains)
    assert abs(long - short) < 0.003


@pytest.mark.slow
def test_real_air_costs_a_train_what_solitary_numerics_says(make_tank):
    light, real = (Train(make_tank, periods=10) for _ in range(2))
    set_air(real.tank, 1.2)
    log = real.tank.run("solitaryNumerics -dry-run")
    for train in (light, real):
        train.tank.start()

    said = float(re.search(r"about (\S+)% of a steep train", log)[1])
    cost = light.changes()["height"] - real.changes()["height"]
    assert 100 * cost == approx(said, rel=0.25)


@pytest.mark.slow
def test_two_ranks_a_restart_and_another_frame_give_the_same_wave(make_tank):
    plain = ring(make_tank, 0.5, 0.025)
    plain.start()

    for split in ((2, 1, 1), (1, 1, 2)):
        parallel = ring(make_tank, 0.5, 0.025)
        parallel.start(split=split)
        assert parallel.field("alpha") == approx(plain.field("alpha"), abs=1e-3)

    restarted = ring(make_tank, 0.5, 0.025, end=0.75)
    restarted.start()
    restarted.until(1.5, 0.025)
    restarted.run("interFoam")
    assert restarted.surface()[1] == approx(plain.surface()[1], abs=3e-4)

    turned = ring(make_tank, 0.5, 0.025, mapping=lambda p: p @ Y_UP.T + (0, 300, 0))
    turned.gravity = (0, -G, 0)
    turned.start()
    assert turned.field("alpha") == approx(plain.field("alpha"), abs=1e-3)


def sloping(points):
    x, _, z = points.T
    lift = 0.1 * (abs((x + 1) % 4 - 2) - 1) * np.minimum(1, np.minimum(z, 2 - z) / 0.5)
    return points + np.outer(lift, (0, 0, 1))


def test_a_wave_on_rows_that_slope(make_tank):
    tank = ring(make_tank, 0.4, 0.025, mapping=sloping)
    tank.start()
    assert_holds(tank)


@pytest.mark.parametrize("courant", [0.2, 0.5])
def test_a_current_does_not_feed_ripples(make_tank, courant):
    """The schemes are nearly central, and the top row is a fifth full. Noise of
    every length goes round the ring several times."""
    tank = make_tank(size=(3.2, 1, 1.6), cells=(32, 1, 16), inlets=())
    close_ring(tank)
    set_air(tank.use("sharpSurface"), 0.01)
    level = 1.02 + np.random.default_rng(1).uniform(-2e-3, 2e-3, 32)
    over = np.tile(level, 16) - tank.mesh.centres[:, 2]
    tank.set_alpha(np.clip(over / 0.1 + 0.5, 0, 1))
    tank.waves = None
    tank.fields["U"]["internalField"] = "uniform (2 0 0)"
    tank.condition("U", "top", type="slip")
    tank.until(500 * 0.05 * courant, 0.05 * courant)
    tank.run("interFoam")

    # Half of the energy is now in the motion
    assert tank.surface()[1].std() < level.std()


def test_a_sudden_fall_in_the_step_leaves_the_pressure(make_tank):
    tank = ring(make_tank, 0.3, 0.03, end=0.6)
    tank.start()
    tank.control.update(deltaT=2e-3, endTime=0.606, writeInterval=1)
    tank.run("interFoam")

    deep = tank.mesh.centres[:, 2] < 0.8
    pressures = [tank.field("p", time)[deep] for time in tank.times[-4:]]
    assert abs(np.diff(pressures, axis=0)).max() < 0.02 * 1000 * G * 0.3


def test_an_inlet_sends_its_volume_on_time(make_tank):
    tank = make_tank(mapping=lambda p: p @ turn(30).T, cells=(40, 2, 16))
    tank.wave["crestTime"] = 0.6
    tank.until(0.6, 0.03)
    tank.use("sharpSurface").start()

    wave = exact(0.3)
    entered = wave.volume(0, 0.6 * wave.c)
    assert tank.water() - tank.water("0") == approx(entered, rel=2e-3)


def test_a_piston_makes_the_wave(make_tank):
    tank = piston_tank(make_tank, {}, size=(14, 1, 1.6), cells=(70, 1, 16))
    tank.until(5.4, 0.04)
    tank.use("sharpSurface").run("interFoam")
    assert tank.surface()[1].max() == approx(0.3, rel=0.03)
    assert tank.water() == approx(14, rel=1e-5)


def test_a_mesh_that_refines(make_tank):
    tank = make_tank(size=(16, 0.25, 2), cells=(64, 1, 8), inlets=())
    tank.replace("constant/polyMesh/boundary", "empty", "wall")
    refine_at_surface(tank, interval=2, levels=1)
    tank.measure("crest", "solitaryCrest", wave="wave")
    tank.until(0.6, 0.02)
    free_wave(tank, 7).use("sharpSurface").start()

    assert tank.mesh_at("0.6").size > 1.5 * 64 * 8
    assert tank.table("crest", "crest")["height"][-1] == approx(0.3, rel=0.05)
    assert tank.water() == approx(tank.water("0"), rel=1e-7)


@pytest.mark.needs("snappyHexMesh")
def test_a_wave_round_a_snapped_pile_in_a_refined_band(make_tank):
    tank = make_tank(size=(12, 2, 2), cells=(24, 4, 7))
    pile = "type searchableCylinder; point1 (3 1 -1); point2 (3 1 3); radius 0.4;"
    snap(tank, "pile", pile, band="min (-1 -1 0.9); max (5 3 1.4);")
    tank.until(1.2, 0.03)
    tank.use("sharpSurface").start()
    assert_bounded(tank, speed=2)


def test_a_drop_falls_freely(make_tank):
    tank = make_tank(size=(2, 1, 2), cells=(20, 1, 20), inlets=())
    x, _, z = tank.mesh.centres.T
    tank.set_alpha(((abs(x - 1) < 0.2) & (abs(z - 1.6) < 0.2)).astype(float))
    tank.until(0.4, 0.01)
    tank.use("sharpSurface").run("interFoam")

    alpha = tank.field("alpha")
    assert alpha @ z / alpha.sum() == approx(1.6 - G * 0.08, abs=0.015)
    assert alpha @ tank.field("U")[:, 2] / alpha.sum() == approx(-0.4 * G, rel=0.02)


def test_the_advice_is_given_once_and_can_be_pasted(make_tank):
    tank = make_tank(inlets=("inlet", "far"), cells=(40, 1, 24))
    tank.wave.update(waveHeight=0.6, crestTime=None)
    tank.waves = {'"(inlet|far)"': tank.wave}
    log = tank.start()
    assert log.count("numerics are likely") == 1

    paste(tank, log)
    tank.control["endTime"] = 0.12
    log = tank.run("interFoam")
    assert "sharpSurface" in log and "numerics are likely" not in log


def test_the_initialiser_advises_too_and_names_the_file_in_use(make_tank):
    tank = free_wave(make_tank(inlets=()), 6, waveHeight=0.6)
    foam.write(tank / "system/fvOptions", {})
    log = tank.run("setSolitaryWave")
    assert "system/fvOptions:" in log and "ignores" not in log

    assert "ignores system/fvOptions" in tank.use("sharpGravity").run("interFoam")


def test_a_low_wave_with_a_loose_pressure_is_warned_of(make_tank):
    tank = free_wave(make_tank(inlets=()), 6, waveHeight=0.02)
    assert "loose solve" not in tank.run("setSolitaryWave")
    tank.replace("system/fvSolution", "1e-11", "1e-7")
    assert "loose solve" in tank.run("setSolitaryWave")


def test_missing_schemes_stop_the_run_with_their_lines(tank):
    foam.write(tank / "constant/fvOptions", {"surface": {"type": "sharpSurface"}})
    tank.run("setSolitaryWave")
    log = tank.run("interFoam", fails=True)
    assert_clean_error(log, "flux(HbyA) sharpSurface;")

    paste(tank, log)
    tank.run("interFoam")
    assert_bounded(tank)


@pytest.mark.parametrize("scheme", ["midPoint", "cubic", "limitedLinearV 1", "upwind"])
def test_any_scheme_serves_in_the_water(tank, scheme):
    tank.replace("system/fvSchemes", "alpha.water linear", "alpha.water " + scheme)
    tank.start()
    assert_bounded(tank)
