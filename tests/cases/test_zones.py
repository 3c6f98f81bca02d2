"""Relaxation zones, and the exit."""

import numpy as np
import pytest
from pytest import approx
from setups import ISO_SETTINGS, Y_UP, assert_clean_error, free_wave, snap, turn
from tank import G, assert_bounded, exact


def flume(make_tank, length, option="sharpSurface", **options):
    options = {"cells": (5 * length, 1, 20), "inlets": (), **options}
    return make_tank(size=(length, 1, 1.6), **options).use(option)


def left(tank, start, end):
    x, eta = tank.surface()
    return abs(eta[(x > start) & (x < end)]).max()


@pytest.mark.slow(but=["interFoam-sharpSurface-0.04"])
@pytest.mark.parametrize(
    "solver, option, step",
    [
        ("interFoam", "sharpSurface", 0.04),
        ("interFoam", "sharpGravity", 0.02),
        pytest.param(
            "interIsoFoam",
            "sharpSurface",
            0.03,
            marks=pytest.mark.needs("interIsoFoam"),
        ),
    ],
)
def test_a_beach_takes_the_wave_and_its_volume(make_tank, solver, option, step):
    tank = free_wave(flume(make_tank, 32, option), 14, waveHeight=0.25)
    tank.append("system/fvSolution", f'solvers {{ "alpha.*" {{ {ISO_SETTINGS} }} }}')
    tank.zone("beach", 22, 32, stillLevel=1)
    tank.until(7.2, step)
    tank.start(solver)

    assert left(tank, 0, 32) < (0.005 if option == "sharpSurface" else 0.015) * 0.25
    assert tank.water() - 32 == approx(0, abs=0.01 * exact(0.25).mass)
    assert_bounded(tank)

    # No mixture is left where the wave was. sharpGravity's scheme makes its own.
    alpha = tank.field("alpha")
    mixed = ((alpha > 0.01) & (alpha < 0.99)).sum()
    assert mixed < (1.2 if option == "sharpSurface" else 3) * 5 * 32


@pytest.mark.slow
def test_a_zone_sends_the_wave_and_takes_it_back(make_tank):
    tank = make_tank(size=(26, 1, 2), cells=(130, 1, 20), inlets=()).use("sharpSurface")
    free_wave(tank, -12, waveHeight=0.25)
    tank.zone("maker", 10, 0, wave="wave")
    tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=[(12, 0.5, 0)])
    tank.until(28, 0.04)
    tank.start()

    gauge = tank.table("gauges", "elevation")
    out = gauge["time"] < 9
    expected = exact(0.25).eta(24 - exact(0.25).c * gauge["time"][out])
    assert gauge["gauge0"][out].max() == approx(0.25, rel=0.005)
    assert gauge["gauge0"][out] == approx(expected, abs=0.015 * 0.25)
    assert left(tank, 10, 26) < 0.01 * 0.25


def test_zones_drive_a_current_and_hold_the_level(make_tank):
    speed = 0.1 * G**0.5
    tank = free_wave(flume(make_tank, 26, cells=(78, 1, 12)), -1000)
    for name, edge, end in (("up", 10, 0), ("down", 16, 26)):
        tank.zone(name, edge, end, stillLevel=1, current=(speed, 0, 0))
    tank.until(24, 0.06)
    tank.start()

    assert left(tank, 10, 16) < 0.002
    middle = (abs(tank.mesh.centres[:, 0] - 13) < 3) & (tank.field("alpha") > 0.99)
    assert tank.field("U")[middle, 0] == approx(speed, rel=0.02)


@pytest.mark.slow
def test_an_oblique_wave_between_zones_on_all_sides(make_tank):
    tank = make_tank(size=(20, 20, 1.5), cells=(32, 32, 8), inlets=())
    direction = (np.cos(0.5), np.sin(0.5), 0)
    free_wave(tank, -8, direction=direction, waveHeight=0.2).use("sharpSurface")
    for name, edge, end in (("low", 7, 0), ("high", 13, 20)):
        tank.zone(name + "End", edge, end, wave="wave")
        tank.zone(name + "Side", (0, edge, 0), (0, end, 0), wave="wave")

    places = np.array([(8, 8, 0), (12, 8, 0), (8, 12, 0), (12, 12, 0)])
    tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=places.tolist())
    tank.until(8, 0.1)
    tank.start()

    gauges = tank.table("gauges", "elevation")
    for i, ahead in enumerate((places + (8, 0, 0)) @ direction):
        expected = exact(0.2).eta(ahead - exact(0.2).c * gauges["time"])
        assert gauges[f"gauge{i}"] == approx(expected, abs=0.03 * 0.2)


def entering(make_tank, rotation=np.eye(3), shift=(0, 0, 0)):
    """A wave on its way into a beach that has a block in it."""

    def place(points):
        return np.asarray(points, float) @ rotation.T + shift

    tank = make_tank(
        size=(14, 1, 1.6),
        cells=(42, 2, 12),
        inlets=(),
        mapping=place,
        solid=lambda x, z: 10 < x < 11 and z < 0.4,
    )
    tank.gravity = (-G * rotation[:, 2]).tolist()
    free_wave(tank, 0, direction=rotation[:, 0], crestPosition=place((6, 0, 0)))
    level = float(1 + shift @ rotation[:, 2])
    tank.use("sharpSurface")
    tank.zone("beach", place((7, 0, 5)), place((14, 0, 0)), stillLevel=level)
    tank.until(1.2, 0.04)
    return tank


def test_a_zone_agrees_in_parallel_after_a_restart_and_in_another_frame(make_tank):
    plain = entering(make_tank)
    plain.start()
    expected = plain.field("alpha")
    assert plain.water() < plain.water("0") - 0.3

    parallel = entering(make_tank)
    parallel.start(split=(1, 1, 2))
    assert parallel.field("alpha") == approx(expected, abs=1e-4)

    restarted = entering(make_tank)
    restarted.until(0.6, 0.04)
    restarted.start()
    restarted.control["endTime"] = 1.2
    restarted.run("interFoam")
    assert restarted.field("alpha") == approx(expected, abs=5e-3)

    turned = entering(make_tank, Y_UP @ turn(140), np.array([1e4, 3, -2e4]))
    turned.start()
    assert turned.field("alpha") == approx(expected, abs=5e-3)


@pytest.mark.needs("snappyHexMesh")
def test_a_zone_on_a_snapped_mesh_keeps_still_water_still(make_tank):
    tank = make_tank(size=(6, 1, 2), cells=(30, 5, 10), inlets=())
    pile = "type searchableCylinder; point1 (3 0.5 -1); point2 (3.3 0.5 3); radius 0.3;"
    snap(tank, "pile", pile)
    free_wave(tank, 1000, waterDepth=1.03).use("sharpSurface")
    tank.zone("beach", 1, 6, stillLevel=1.03)
    tank.until(2, 0.05)
    tank.start()
    assert abs(tank.field("U")[tank.field("alpha") > 0.01]).max() < 1e-3


STILL = {"stillLevel": 1}


@pytest.mark.parametrize(
    "start, end, entries, phrase",
    [
        (20, 30, STILL, "'from' is (20 0 0)"),
        (-5, -4, STILL, "'to' is (-4 0 0)"),
        ((5, 0, 0), (5, 0, 1), STILL, "no length"),
        (6, 12, {}, "'stillLevel' is missing"),
        (6, 12, {"stillLevel": 3}, "'stillLevel' is 3"),
        (6, 12, {"wave": "inlte"}, "'wave' is inlte"),
        (6, 12, {"wave": "inlet", **STILL}, "'stillLevel' is 1"),
        (6, 12, {"curent": (1, 0, 0), **STILL}, "Did you mean 'current'"),
        (6, 12, {"current": (0, 0, 1), **STILL}, "horizontal"),
        (6, 12, {"strength": 0, **STILL}, "'strength' is 0"),
    ],
)
def test_a_mistake_in_a_zone_is_named(tank, start, end, entries, phrase):
    tank.fill()
    tank.zone("beach", start, end, **entries)
    assert_clean_error(tank.run("interFoam", fails=True), phrase)


@pytest.mark.parametrize(
    "start, end, entries, phrase",
    [
        (10, 12, STILL, "too short to absorb"),
        (8, 18, STILL, "'to' is outside the mesh"),
        (12, 7, STILL, "swapped"),
        (6, 12, {"stillLevel": 1.1}, "'stillLevel' asks for water"),
        (6, 0, {"wave": "inlet"}, "which does not hold it"),
    ],
)
def test_a_doubtful_zone_draws_a_warning(tank, start, end, entries, phrase):
    tank.fill()
    tank.zone("beach", start, end, **entries)
    assert phrase in tank.run("interFoam")


def with_exit(make_tank):
    tank = flume(make_tank, 8, inlets=("inlet", "far"))
    tank.wave.update(waveHeight=0.25, crestTime=-0.5)
    tank.waves["far"] = {"waveModel": "solitaryBabenko", "wave": "inlet"}
    return tank


@pytest.mark.slow(but=["None"])
@pytest.mark.parametrize("split", [None, (2, 1, 1)])
def test_the_wave_leaves_by_an_exit(make_tank, split):
    tank = with_exit(make_tank)
    tank.until(1.6, 0.04)
    tank.start(split=split)

    # A restart, with the crest at the exit
    tank.until(6.4, 0.04)
    tank.run("interFoam")
    assert left(tank, 0, 8) < 0.005 * 0.25
    assert tank.water() - 8 == approx(0, abs=0.005 * exact(0.25).mass)


@pytest.mark.parametrize(
    "entry, phrase",
    [
        ({"wave": "far"}, "no wave of its own"),
        ({"wave": "inlte"}, "'wave' is inlte"),
        ({"crestTime": 3}, "'crestTime' is 3"),
        (
            {"wave": None, "waveHeight": 0.25, "waterDepth": 1, "direction": (1, 0, 0)},
            "points out of the domain",
        ),
    ],
)
def test_a_mistake_in_an_exit_is_named(make_tank, entry, phrase):
    tank = with_exit(make_tank)
    tank.waves["far"].update(entry)
    assert_clean_error(tank.run("setSolitaryWave", fails=True), phrase)
