"""solitaryFields."""

import numpy as np
import pytest
from pytest import approx
from setups import Y_UP, assert_clean_error, free_wave, turn
from tank import G, exact

PLACES = np.array([(11.03, 0.5, 0.22), (13, 0, 0), (12.5, 0.5, 1.5)])


def compared(make_tank, rotation=np.eye(3), shift=(0, 0, 0)):
    def place(points):
        return np.asarray(points, float) @ rotation.T + shift

    tank = make_tank(size=(24, 1, 1.6), cells=(120, 2, 16), inlets=(), mapping=place)
    tank.gravity = (-G * rotation[:, 2]).tolist()
    free_wave(tank, 0, direction=rotation[:, 0], crestPosition=place((11, 0, 0)))
    tank.measure("exact", "solitaryFields", wave="wave", locations=place(PLACES))
    tank.until(0.3, 0.03)
    return tank.use("sharpSurface")


def last(tank, name, start="0"):
    table = tank.table("exact", name, start)
    return {heading: column[-1] for heading, column in table.items()}


def test_the_fields_and_probes_are_those_of_the_wave(make_tank):
    tank = compared(make_tank)
    tank.start()
    wave = exact(0.3)
    crest = 11 + 0.3 * wave.c

    x, _, z = tank.mesh.centres.T
    flow = wave.flow(x - crest, z - 1)
    wet = flow["wet"] > 0
    assert tank.field("pExact") == approx(1000 * flow["p"], abs=1e-5)
    assert tank.field("UExact")[wet, ::2] == approx(
        np.c_[flow["u"], flow["w"]][wet], abs=1e-8
    )
    assert tank.field("alphaExact") @ tank.mesh.volumes - 24 == approx(
        wave.volume(-crest, 24 - crest), rel=1e-7
    )

    probes = last(tank, "probes")
    flow = wave.flow(PLACES[:, 0] - crest, PLACES[:, 2] - 1)
    scales = {"eta": 0.3, "Ux": 1, "Uz": 1, "p": 1000 * G * 0.3}
    values = flow["eta"], flow["u"], flow["w"], 1000 * flow["p"]
    for (name, scale), expected in zip(scales.items(), values):
        known = [probes[f"{name}Exact{i}"] for i in range(3)]
        assert known == approx(expected, abs=1e-7 * scale)
        computed = [probes[f"{name}{i}"] for i in range(2)]
        assert computed == approx(expected[:2], abs=0.01 * scale)

    errors = last(tank, "errors")
    for quantity in ("Elevation", "Velocity", "Pressure"):
        assert 0 < errors[f"mean{quantity}Error"] < 0.003
        assert errors[f"mean{quantity}Error"] < errors[f"max{quantity}Error"] < 0.05


def test_probes_can_go_without_the_errors(make_tank):
    full, light = compared(make_tank), compared(make_tank)
    light.control["functions"]["exact"]["allErrors"] = "no"
    full.start()
    light.start()

    assert light.columns("exact", "probes.dat") == approx(
        full.columns("exact", "probes.dat")
    )
    assert light.table("exact", "errors")["time"] == approx([0.3])
    assert last(light, "errors") == last(full, "errors")
    assert light.field("pExact") == approx(full.field("pExact"))


def test_a_wave_that_is_wrong_has_its_errors(make_tank):
    tank = compared(make_tank)
    tank.wave["waveHeight"] = 0.33
    tank.run("setSolitaryWave")
    tank.wave["waveHeight"] = 0.3
    tank.run("interFoam -postProcess -time 0")

    errors = last(tank, "errors")
    assert errors["maxElevationError"] == approx(0.1, abs=0.002)
    low, high = (exact(height).flow(0, 0.15) for height in (0.3, 0.33))
    assert errors["maxPressureError"] == approx(
        (high["p"] - low["p"]) / G / 0.3, rel=0.1
    )


@pytest.mark.slow
def test_the_records_agree_in_parallel_and_in_another_frame(make_tank):
    plain = compared(make_tank)
    plain.start()
    errors, probes = last(plain, "errors"), last(plain, "probes")

    parallel = compared(make_tank)
    parallel.start(split=(1, 1, 2))
    assert last(parallel, "errors") == approx(errors, abs=1e-5)
    assert last(parallel, "probes") == approx(probes, rel=1e-4, abs=1e-4)
    assert parallel.field("pExact") == approx(plain.field("pExact"), abs=1e-6)

    rotation = Y_UP @ turn(140)
    turned = compared(make_tank, rotation, np.array([1e4, 3, -2e4]))
    turned.start()
    assert last(turned, "errors") == approx(errors, abs=1e-3)
    there = last(turned, "probes")
    assert there["p0"] == approx(probes["p0"], abs=1)
    for source in ("", "Exact"):
        U, turned_U = ([p[f"U{c}{source}0"] for c in "xyz"] for p in (probes, there))
        assert turned_U == approx(rotation @ U, abs=1e-3)


@pytest.mark.needs("postProcess")
def test_post_process_gives_what_the_run_gave(make_tank):
    tank = compared(make_tank)
    tank.start()
    errors, pressure = last(tank, "errors"), tank.field("pExact")

    tank.control.update(startFrom="startTime", startTime=0)
    tank.run("rm -r postProcessing 0.3/*Exact && postProcess")
    assert last(tank, "errors") == approx(errors, abs=5e-3)
    assert tank.field("pExact") == approx(pressure, abs=1e-6)


def test_a_probe_outside_the_mesh_is_named(tank):
    tank.measure("exact", "solitaryFields", wave="inlet", locations=[(1, 0.5, 3)])
    tank.run("setSolitaryWave")
    assert_clean_error(tank.run("interFoam", fails=True), "Probe 0 at (1 0.5 3)")
