"""The function objects."""

import foam
import numpy as np
import pytest
from pytest import approx
from setups import Y_UP, assert_clean_error, bed, free_wave, jittered, turn
from tank import G, exact

POST = "interFoam -postProcess -time 0"


def gauges(places, level=1):
    return {"type": "solitaryGauges", "locations": places, "stillLevel": level}


def readings(tank, start="0"):
    table = tank.table("gauges", "elevation", start)
    return np.array([table[name] for name in table if name != "time"]).T


@pytest.mark.parametrize(
    "height, options",
    [
        (0.5, {"cells": (60, 1, 20)}),
        (0.1, {"cells": (30, 1, 100)}),
        (0.5, {"cells": (60, 1, 20), "shape": "prism"}),
        (0.5, {"cells": (60, 2, 20), "shape": "tet"}),
        (0.5, {"cells": (60, 3, 20), "mapping": jittered}),
    ],
    ids=["steep", "low", "prisms", "tetrahedra", "warped"],
)
def test_gauges_read_a_wave_with_five_cells_in_its_height(make_tank, height, options):
    tank = make_tank(**options, inlets=())
    x = np.array([0, 2.03, 4.4, 5, 5.77, 6, 6.1, 7.31, 12])
    tank.control["functions"] = {"gauges": gauges([(p, 0.4, 9) for p in x.tolist()])}
    free_wave(tank, 6.03, waveHeight=height).run("setSolitaryWave")
    tank.run(POST)
    assert readings(tank)[0] == approx(exact(height).eta(x - 6.03), abs=0.002 * height)


def test_a_gauge_on_dry_land_reads_the_bed(make_tank):
    tank = make_tank(mapping=bed(lambda x: x / 8), inlets=())
    tank.control["functions"] = {"gauges": gauges([(2, 0.5, 0), (11, 0.5, 0)])}
    free_wave(tank, -100, bedLevel=0).run("setSolitaryWave")
    tank.run(POST)
    assert readings(tank)[0] == approx([0, 11 / 8 - 1], abs=0.03)


@pytest.mark.parametrize(
    "function, phrase",
    [
        (
            gauges([(1, 0.5, 1), (40, 0.5, 1)]),
            "Gauge 1 at (40 0.5 1) is outside the mesh",
        ),
        (gauges([(1, 0.5, 1)], level=None), "'stillLevel' is missing"),
        ({"type": "solitaryCrest", "wave": "inlte"}, "'wave' is inlte"),
        (
            {"type": "shorelineRunUp", "patches": ["shore"], "stillLevel": 1},
            "is called shore",
        ),
    ],
)
def test_a_mistake_stops_the_run(tank, function, phrase):
    tank.control["functions"] = {"monitor": function}
    tank.run("setSolitaryWave")
    assert_clean_error(tank.run("interFoam", fails=True), phrase)


def test_the_crest_of_an_exact_wave_has_no_errors(make_tank):
    tank = make_tank(size=(40, 1, 1.5), cells=(400, 1, 30), inlets=())
    tank.control["functions"] = {"crest": {"type": "solitaryCrest", "wave": "wave"}}
    free_wave(tank, 20.03).run("setSolitaryWave")
    tank.run(POST)

    crest = tank.table("crest", "crest")
    wave = exact(0.3)
    assert crest["position"] == approx(20.03, abs=2e-3)
    assert crest["height"] == approx(0.3, rel=1e-4)
    assert crest["speed"] == approx(wave.c, rel=1e-3)
    assert crest["volume"] == approx(wave.mass, rel=1e-6)
    assert crest["energy"] == approx(G * (0.1480683235 + 0.1343140420), rel=2e-3)
    for name in crest:
        if name.endswith("Error"):
            assert abs(crest[name][0]) < (0.01 if "Velocity" in name else 2e-3), name


def test_the_crest_reports_a_wave_that_is_wrong(make_tank):
    tank = make_tank(size=(40, 1, 1.5), cells=(200, 1, 30), inlets=())
    tank.control["functions"] = {"crest": {"type": "solitaryCrest", "wave": "wave"}}
    trailing = {"waveHeight": 0.03, "crestPosition": (6, 0, 0)}
    free_wave(tank, 31, waveHeight=0.33, waves=[{}, trailing]).run("setSolitaryWave")
    free_wave(tank, 30, waveHeight=0.3, waves=None).run(POST)

    crest = tank.table("crest", "crest")
    assert crest["positionError"] == approx(1, abs=0.01)
    assert crest["heightError"] == approx(0.1, abs=0.002)
    assert crest["trailingHeight"] == approx(0.03, rel=0.01)


def shore(tank, patch, **more):
    function = {"type": "shorelineRunUp", "patches": [patch], "stillLevel": 0.9, **more}
    tank.control["functions"] = {"runUp": function}


def test_the_shoreline_of_still_water_on_a_beach(make_tank):
    tank = make_tank(cells=(90, 1, 24), mapping=bed(lambda x: x / 8), inlets=())
    shore(tank, "bed")
    free_wave(tank, -100, bedLevel=0).run("setSolitaryWave")
    tank.run(POST)
    assert tank.table("runUp", "runUp")["level"] == approx(0.1, abs=1e-6)


def test_spray_and_films_are_not_run_up(make_tank):
    tank = make_tank(cells=(40, 1, 40), inlets=())
    x, _, z = tank.mesh.centres.T
    alpha = np.clip((1.12 - z) / 0.05 + 0.5, 0, 1)
    alpha[(x > 11.7) & (z < 1.8)] = 1
    alpha[(x > 11) & (abs(z - 1.9) < 0.05)] = 1
    alpha[(x > 11) & (abs(z - 1.5) < 0.05) & (x < 11.7)] = 0.2
    tank.set_alpha(alpha)
    shore(tank, "far")
    tank.run(POST)
    assert tank.table("runUp", "runUp")["level"] == approx(0.22, abs=1e-6)


def monitored(make_tank, rotation=np.eye(3), shift=(0, 0, 0)):
    """A wave that meets the far wall, with all three function objects."""

    def place(points):
        return np.asarray(points, float) @ rotation.T + shift

    tank = make_tank(size=(8, 1, 2), cells=(32, 2, 16), mapping=place)
    tank.gravity = (-G * rotation[:, 2]).tolist()
    level = float(1 + shift @ rotation[:, 2])
    tank.wave["crestTime"] = -1.6
    tank.control["functions"] = {
        "gauges": gauges(place([(4, 0.5, 0), (7.1, 0.2, 0)]).tolist(), level),
        "crest": {"type": "solitaryCrest", "wave": "inlet"},
        "runUp": {"type": "shorelineRunUp", "patches": ["far"], "stillLevel": level},
    }
    tank.until(1.0, 0.025)
    tank.run("setSolitaryWave")
    return tank


def last_row(tank, start="0"):
    crest = tank.table("crest", "crest", start)
    run_up = tank.table("runUp", "runUp", start)
    columns = [crest[name] for name in ("height", "speed", "energy", "positionError")]
    return [
        c[-1]
        for c in (
            *columns,
            run_up["level"],
            run_up["maximum"],
            *readings(tank, start).T,
        )
    ]


def test_records_agree_in_parallel_after_a_restart_and_in_another_frame(make_tank):
    plain = monitored(make_tank)
    plain.run("interFoam")
    expected = last_row(plain)
    run_up = plain.table("runUp", "runUp")
    assert run_up["maximum"][-1] == approx(run_up["level"].max())
    assert run_up["maximum"][-1] > run_up["level"][-1] + 0.05

    parallel = monitored(make_tank)
    parallel.run("interFoam", parallel.decompose((2, 1, 2)))
    assert last_row(parallel) == approx(expected, abs=1e-4)

    restarted = monitored(make_tank)
    restarted.until(0.9, 0.025)
    restarted.run("interFoam")
    restarted.until(1.0, 0.025)
    restarted.run("interFoam")
    assert last_row(restarted, "0.9") == approx(expected, abs=1e-3)

    turned = monitored(make_tank, Y_UP @ turn(140), np.array([1e5, 3, -2e5]))
    turned.run("interFoam")
    assert last_row(turned) == approx(expected, abs=2e-3)


@pytest.mark.needs("postProcess")
def test_post_process_gives_what_the_run_gave(make_tank):
    tank = monitored(make_tank)
    tank.control["writeInterval"] = 10
    tank.run("interFoam")
    height, _, energy, position, level, _, *elevations = last_row(tank)

    tank.control.update(startFrom="startTime", startTime=0)
    tank.run("rm -r postProcessing && postProcess")
    again = last_row(tank)
    assert [again[i] for i in (0, 2, 3, 4, 6, 7)] == approx(
        [height, energy, position, level, *elevations], abs=1e-9
    )


@pytest.mark.parametrize("second, headers", [(2, 1), (3, 2)], ids=["kept", "moved"])
def test_an_edit_in_mid_run_heads_the_table_only_for_new_gauges(tank, second, headers):
    function = gauges([(1, 0.5, 0), (2, 0.5, 0)])
    tank.control.update(functions={"gauges": function}, runTimeModifiable="yes")
    tank.until(1000)
    tank.run("setSolitaryWave")

    function.update(stillLevel=0, locations=[(1, 0.5, 0), (second, 0.5, 0)])
    tank.control["stopAt"] = "writeNow"
    foam.write(tank / "edited", tank.control)
    function.update(stillLevel=1, locations=[(1, 0.5, 0), (2, 0.5, 0)])
    tank.control["stopAt"] = "endTime"

    # OpenFOAM overlooks a change that is only seconds newer than the file
    table = "postProcessing/gauges/0/elevation.dat"
    tank.run(
        "interFoam & "
        f"until grep -qs '^0' {table} || ! kill -0 $!; do sleep 0.05; done; "
        "touch -d '1 hour' edited && mv edited system/controlDict && wait $!"
    )
    assert (tank / table).read_text().count("# time") == headers
    assert readings(tank)[0, 0] < 0.5 < readings(tank)[-1, 0]


def measured_in(make_tank, level, split, **body):
    """A tank of cells 0.1 square, whose water stands at level(x, z)."""
    tank = make_tank(size=(4, 1, 2), cells=(40, 1, 20), inlets=(), **body)
    x, _, z = tank.mesh.centres.T
    tank.set_alpha(np.clip((level(x, z) - z) / 0.1 + 0.5, 0, 1))
    return tank, lambda: tank.run(POST, tank.decompose(split) if split else 1)


def block(low, high):
    return {"solid": lambda x, z: 1.5 < x < 2.5 and low < z < high}


def two_levels(x, z):
    return np.where(x < 2, 1.43, 0.96)


# The solid, the water's level, and the readings at x = 1.45, 1.55, 1.95 and 2.05
NEAR_SOLIDS = {
    "hull": (block(0.8, 1.5), lambda x, z: 1.02, [0.02, -0.2, -0.2, -0.2]),
    "sunken deck": (block(0.5, 0.7), lambda x, z: 1.02, [0.02] * 4),
    "puddle on a deck": (
        block(1.1, 1.2),
        lambda x, z: np.where((z > 1.2) & (abs(x - 2) < 0.5), 1.26, 1.02),
        [0.02] * 4,
    ),
    "flooded deck": (block(1.1, 1.2), lambda x, z: 1.34, [0.34] * 4),
    "baffle": (
        {"baffle": lambda x, z: abs(x - 2) < 1e-6 and z > 0.3},
        two_levels,
        [0.43, 0.43, 0.43, -0.04],
    ),
}


@pytest.mark.slow(but=["sunken deck-None", "hull-split1"])
@pytest.mark.parametrize("split", [None, (1, 1, 2)])
@pytest.mark.parametrize("name", NEAR_SOLIDS)
def test_a_gauge_reads_only_its_own_water(make_tank, name, split):
    body, level, expected = NEAR_SOLIDS[name]
    tank, measure = measured_in(make_tank, level, split, **body)
    places = [(x, 0.5, 0) for x in (1.45, 1.55, 1.95, 2.05)]
    tank.control["functions"] = {"gauges": gauges(places)}
    measure()
    assert readings(tank)[0] == approx(expected, abs=1e-5)


@pytest.mark.parametrize(
    "body",
    [{"solid": lambda x, z: 1.9 < x < 2.1}, {"baffle": lambda x, z: abs(x - 2) < 1e-6}],
    ids=["thin wall", "baffle"],
)
def test_run_up_keeps_to_one_side_of_a_wall(make_tank, body):
    tank, measure = measured_in(make_tank, two_levels, None, **body)
    shore(tank, "body")
    measure()
    assert tank.table("runUp", "runUp")["level"] == approx(0.53, abs=1e-6)


def test_run_time_control_stops_the_run_at_a_reading(tank):
    tank.control["functions"] = {"gauges": gauges([(1, 0.5, 0)])}
    high = {"type": "minMax", "functionObject": "gauges", "fields": ["gauge0"]}
    tank.measure(
        "stop",
        "runTimeControl",
        libs='("libutilityFunctionObjects.so")',
        conditions={"high": {**high, "mode": "maximum", "value": 0.27}},
    )
    tank.until(1)
    tank.start()
    assert readings(tank)[-3, 0] < 0.27 < readings(tank)[-1, 0] < 0.29


@pytest.mark.parametrize("froth", [False, True])
def test_run_up_does_not_depend_on_the_cells_at_the_wall(make_tank, froth):
    """A tongue thins out up the wall, and is 0.5% of the depth thick at z = 1.55."""
    levels = []
    for cells in (16, 48):
        tank = make_tank(size=(0.04, 1, 2), cells=(cells, 1, 100), inlets=())
        x, _, z = tank.mesh.centres.T
        share = 0.5 if froth else 1
        thickness = 0.0045 * (1 + (1.55 - z) / 0.2) / share
        alpha = share * np.clip((thickness - (0.04 - x)) * cells / 0.04 + 0.5, 0, 1)
        alpha *= np.random.default_rng(cells).uniform(0.8, 1.2, len(z)) if froth else 1
        tank.set_alpha(np.where(z < 0.9, 1, alpha))
        shore(tank, "far")
        tank.run(POST)
        levels.append(tank.table("runUp", "runUp")["level"][0])

    assert levels == approx([0.65] * 2, abs=0.06 if froth else 0.03)
