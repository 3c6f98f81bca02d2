"""solitaryPiston."""

import numpy as np
import pytest
from pytest import approx
from records import read_csv
from seas import Sea
from setups import assert_clean_error, turn
from tank import G, exact, run


def piston_tank(make_tank, keywords, **options):
    tank = make_tank(inlets=(), **options)
    tank.fill()
    tank.waves = None
    tank.use("sharpGravity")
    tank.copy("constant/dynamicMeshDict", tutorial="pistonFlume")

    zero = "uniform (0 0 0)"
    tank.condition("U", "inlet", type="movingWallVelocity", value=zero)
    tank.fields["pointDisplacement"] = {
        "dimensions": "[0 1 0 0 0]",
        "internalField": zero,
        "boundaryField": {
            "empty": {"type": "empty"},
            "processor": {"type": "processor"},
            '".*"': {"type": "zeroGradient"},
            "far": {"type": "fixedValue", "value": zero},
            "inlet": {
                "type": "solitaryPiston",
                "waveHeight": 0.3,
                **keywords,
                "value": zero,
            },
        },
    }
    return tank


def stroke(tank, time):
    """The displacement of each point of the piston."""
    faces = tank.mesh.faces[tank.mesh.patches["inlet"]]
    points = np.unique(np.concatenate(faces))
    return (tank.mesh_at(time).points - tank.mesh.points)[points], tank.mesh.points[
        points
    ]


def table_stroke(time):
    table = run("babenkoWave -height 0.3 -depth 1 -paddle -")
    path = read_csv(table)
    return np.interp(time, path["t"], path["x"])


def test_the_piston_follows_the_table_and_makes_the_wave(make_tank):
    tank = piston_tank(make_tank, {}, size=(16, 1, 1.6), cells=(110, 1, 32))
    tank.until(5.6, 0.02)
    tank.control["writeInterval"] = 70
    tank.run("interFoam")

    for time in tank.times[1:]:
        assert stroke(tank, time)[0][:, 0] == approx(
            table_stroke(float(time)), abs=1e-5
        )
    assert tank.surface()[1].max() == approx(0.3, rel=0.03)
    assert tank.water() == approx(16, rel=1e-5)


def test_a_turned_piston_restarts_in_mid_stroke_on_two_ranks(make_tank):
    rotation = turn(130)
    tank = piston_tank(
        make_tank, {}, cells=(12, 2, 8), mapping=lambda p: p @ rotation.T
    )
    tank.until(3.6, 0.1)
    tank.run("interFoam")

    tank.until(4.0, 0.1)
    tank.run("interFoam", tank.decompose((1, 1, 2), "-latestTime"))
    tank.run("reconstructPar")
    moved = stroke(tank, "4")[0] @ rotation
    assert moved[:, 0] == approx(table_stroke(4.0), abs=1e-5)
    assert abs(moved[:, 1:]).max() < 1e-9


def test_an_oblique_piston_displaces_the_volume_that_has_passed(make_tank):
    tank = piston_tank(
        make_tank, {"waveAngle": 30, "crestTime": 1}, size=(8, 4, 2), cells=(8, 4, 8)
    )
    tank.until(0.6, 0.1)
    tank.run("interFoam")

    wave, cos = exact(0.3), np.cos(np.pi / 6)
    moved, rest = stroke(tank, "0.6")
    for X, y in list(zip(moved[:, 0], rest[:, 1]))[:5]:
        lead = wave.c + (y - 2) / 2
        assert X == approx(
            cos * wave.volume(lead + cos * X - 0.6 * wave.c, lead), rel=1e-8
        )


@pytest.mark.parametrize(
    "keyword, value",
    [("current", "(1 0 0)"), ("activeAbsorption", "yes"), ("waveHeight", 1)],
)
def test_mistakes(make_tank, keyword, value):
    tank = piston_tank(make_tank, {keyword: value})
    log = tank.run("interFoam", fails=True)
    assert_clean_error(log, "pointDisplacement", f"'{keyword}' is {value}")


@pytest.mark.parametrize("length, warned", [(20, False), (3, True)])
def test_a_periodic_wave_has_the_stroke_of_linear_theory(make_tank, length, warned):
    wave = {"waveModel": "periodicBabenko", "waveHeight": 1e-3, "waveLength": length}
    tank = piston_tank(make_tank, wave, cells=(12, 1, 8))
    tank.until(0.3, 0.1)
    log = tank.run("interFoam")

    k = 2 * np.pi / length
    phase = 0.3 * np.sqrt(G * k * np.tanh(k))
    assert stroke(tank, "0.3")[0][:, 0] == approx(5e-4 / k * np.sin(phase), rel=0.01)
    assert ("will be 17.8% too low" in log) == ("flat wall" in log) == warned


def test_a_wave_from_a_level_profile_has_the_same_path_across_a_restart(make_tank):
    keywords = {"bedProfile": "((-9 0) (-5 0))"}
    tank = piston_tank(make_tank, keywords, cells=(12, 1, 8))
    for end in (3.2, 4.0):
        tank.until(end, 0.1)
        tank.control["writeInterval"] = 8
        assert "Changing wave" in tank.run("interFoam")
    for time in tank.times[1:]:
        moved = stroke(tank, time)[0][:, 0]
        assert moved == approx(table_stroke(float(time)), abs=5e-4)


def test_a_recorded_stroke_is_followed_and_then_held(make_tank):
    keywords = {"waveHeight": None, "stroke": '"<constant>/paddle.csv"', "timeShift": 5}
    tank = piston_tank(make_tank, keywords, cells=(12, 1, 8))
    time = 4.9 + 1.1 * np.linspace(0, 1, 40) ** 1.3
    rows = [f"{t:.9f};{70 + 50 * np.sin(3 * (t - 5)):.9f}" for t in time]
    (tank / "constant/paddle.csv").write_text("\n".join(["t [s];x [mm]", *rows]))
    tank.until(1.2, 0.1)
    tank.control["writeInterval"] = 4
    tank.run("interFoam")

    moved = [stroke(tank, t)[0][0, 0] for t in tank.times[1:]]
    assert moved == approx(0.05 * np.sin([1.2, 2.4, 3]), abs=2e-5)

    tank.run("rm -r 0.4 0.8 1.2; sed -i 's/x .mm./x/' constant/paddle.csv")
    assert_clean_error(tank.run("interFoam", fails=True), "Check the table's unit")


def test_a_restart_after_the_paddle_has_passed_a_gauge(make_tank):
    tank = piston_tank(make_tank, {"waterDepth": 1}, cells=(12, 1, 8))
    tank.measure("gauges", "solitaryGauges", locations=[(0.1, 0.5, 0)], stillLevel=1)
    tank.until(3.6, 0.1)
    tank.run("interFoam")
    last = tank.table("gauges", "elevation")["gauge0"][-1]

    tank.until(3.8, 0.1)
    tank.run("interFoam")
    assert last > 0.02
    assert tank.table("gauges", "elevation", "3.6")["gauge0"] == approx(last)

    tank.run("rm -r 3.8/uniform")
    tank.until(4.0, 0.1)
    assert_clean_error(tank.run("interFoam", fails=True), "The piston has moved")


def test_the_discharge_through_a_fixed_plane_on_the_moving_mesh(make_tank):
    """Under a wave of permanent form it is c times the elevation. The piston passes
    the second plane."""
    tank = piston_tank(make_tank, {}, cells=(60, 1, 16))
    for name, x in ("far", 3), ("near", 0.45):
        tank.measure(name, "waveOvertopping", point=(x, 0.5, 0), direction=(1, 0, 0))
    tank.measure("gauge", "solitaryGauges", locations=[(3, 0.5, 0)], stillLevel=1)
    tank.until(5, 0.025)
    log = tank.run("interFoam")

    wave = exact(0.3)
    discharge = tank.table("far", "overtopping")["discharge"]
    time, eta = tank.table("gauge", "elevation").values()
    assert eta.max() > 0.28 and eta[-1] < 0.9 * eta.max()
    assert discharge == approx(wave.c * eta, abs=0.08 * wave.c * 0.3)

    assert log.count("the plane has left the mesh") == 1
    near = tank.table("near", "overtopping")
    assert near["discharge"][-1] == 0 and 0 < near["volumePerMetre"][-1] < wave.mass
    assert np.abs(near["dischargePerMetre"]).max() < 1.1 * wave.c * 0.3


def test_a_piston_follows_a_record_as_it_does_the_wave(make_tank):
    wave, time = exact(0.3), np.arange(0, 8, 0.02)
    record = {"waveModel": "recordedWave", "waveHeight": None, "record": "wg.csv"}
    recorded = piston_tank(make_tank, {**record, "gaugePosition": (2, 0, 0)})
    levels = wave.eta(2 - wave.c * (time - 3))
    np.savetxt(recorded / "wg.csv", np.column_stack([time, levels]))
    steady = piston_tank(make_tank, {"crestTime": 3})
    for tank in (recorded, steady):
        tank.until(3.2, 0.04)
        tank.run("interFoam")
    assert stroke(recorded, "3.2")[0] == approx(stroke(steady, "3.2")[0], abs=0.01)


@pytest.mark.slow
@pytest.mark.long
def test_a_piston_makes_the_sea_of_an_inlet_and_restarts(make_tank):
    """It has come up a slope, and is long enough for a flat wall to make."""
    sea = {**Sea(0.1, 16, periods=4).entry, "waterDepth": 1.2, "rampTime": 2}
    sea["bedProfile"] = "((-6 -0.2) (-2 0))"
    box = {"size": (40, 1, 1.3), "cells": (120, 1, 39)}
    piston, inlet = piston_tank(
        make_tank, {**sea, "waveHeight": None}, **box
    ), make_tank(**box)
    inlet.use("sharpGravity").fill()
    inlet.waves["inlet"] = sea
    for tank in (piston, inlet):
        tank.measure("g", "solitaryGauges", stillLevel=1, locations=[(4, 0.5, 0)])
        tank.until(6, 0.04)
        tank.run("interFoam")
        tank.control["endTime"] = 12
        tank.run("interFoam")

    made, wanted = (t.table("g", "elevation", "6")["gauge0"] for t in (piston, inlet))
    assert np.ptp(wanted) > 0.04
    assert made == approx(wanted, abs=0.06 * 0.1)
