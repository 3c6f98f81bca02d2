"""Trains of waves in any depth and on any current, and with any reflection."""

import re

import numpy as np
import pytest
import random_trains
from flows import set_air
from pytest import approx
from random_trains import Flume
from setups import stock_numerics
from tank import G
from tiers import long


def outcome(tmp_path, case, change=lambda tank: None):
    tank = random_trains.build(tmp_path / "tank", case)
    change(tank)
    return random_trains.outcome(tank, case)


@pytest.mark.slow
@pytest.mark.parametrize("seed", [*long(7, 8), 2084])
def test_a_random_flume_keeps_its_promises(tmp_path, seed):
    case = random_trains.draw(seed)
    assert random_trains.flaws(case, outcome(tmp_path, case)) == []


@pytest.mark.slow
def test_a_step_that_the_air_cuts_sends_no_wave_back(tmp_path):
    """Left to swing, this flume's step sends back 2%. It has a restart."""
    case = random_trains.draw(3099)
    assert outcome(tmp_path, case)["reflection"] < 0.005

    log = (tmp_path / "tank/log.interFoam").read_text()
    steps = np.array(re.findall(r"^deltaT = (\S+)", log, re.M), float)
    longest = re.search(
        r"maxDeltaT (\S+);", (tmp_path / "tank/system/controlDict").read_text()
    )
    assert log.count("keeps the time step steady") == 1
    assert steps.max() <= 1.01 * float(longest[1])
    assert np.mean(steps[1:] < 0.99 * steps[:-1]) < 0.05


@pytest.mark.slow
@pytest.mark.parametrize("kd, current", [(12, 0.3), (97, -0.3)])
def test_a_beach_takes_short_waves_on_a_current(tmp_path, kd, current):
    case = Flume(kd, depth=40, current=current, ramp=0, periods=14)
    found = outcome(tmp_path, case)
    assert random_trains.flaws(case, found) == [] and abs(found["height"]) < 0.03


@pytest.mark.slow
@pytest.mark.parametrize(
    "source, ramp, stock",
    [("inlet", 2, False), ("rigid inlet", 0, False), ("inlet", 0, True)],
)
def test_a_wall_leaves_the_inlet_within_bounds(tmp_path, source, ramp, stock):
    case = Flume(0.3, depth=0.35, source=source, end="wall", ramp=ramp, periods=6)

    def numerics(tank):
        if stock:
            stock_numerics(tank)
            tank.replace("system/fvSolution", "1e-7", "1e-10")

    assert outcome(tmp_path, case, numerics)["unbounded"] < 2e-4


@pytest.mark.slow
@pytest.mark.long
def test_thin_cells_stay_within_bounds_where_two_ranks_meet(tmp_path):
    case = Flume(0.18, share=0.47, current=0.1, source="zone", periods=5.3, ranks=2)
    assert outcome(tmp_path, case)["unbounded"] < 3e-4


@pytest.mark.slow
@pytest.mark.parametrize("kd", [0.1, 0.2])
def test_a_long_wave_on_flat_cells_repeats_itself(tmp_path, kd):
    """The cells at the surface are 290 and 36 times as long as they are high."""
    case = Flume(kd, share=0.46, ramp=0, periods=6)
    tank = random_trains.build(tmp_path / "tank", case)
    assert abs(random_trains.outcome(tank, case)["height"]) < 0.01

    time, *gauges = tank.table("gauges", "elevation").values()
    last = time[-1] - np.linspace(0, case.wave.period, 200)
    for gauge in gauges:
        now, before = (np.interp(last - t, time, gauge) for t in (0, case.wave.period))
        assert np.std(now - before) < 0.005 * case.height


def test_air_of_negative_density_makes_no_gale(make_tank):
    """Spray leaves such cells, here under the open top. Their viscosity is negative."""
    tank = make_tank(size=(0.4, 1, 0.2), cells=(20, 1, 16), inlets=())
    set_air(tank.use("sharpSurface"), 0.01)
    tank.waves = None
    x, _, z = tank.mesh.centres.T
    spray = (z > 0.17) & (np.abs(x - 0.2) < 0.05)
    tank.set_alpha((z < 0.1) - 3e-4 * spray * np.sin(90 * x) ** 2)
    tank.until(0.2, 0.002)
    tank.run("interFoam")

    assert np.abs(tank.field("U")).max() < 0.1 * np.sqrt(G * 0.1)
    assert tank.field("alpha").min() > -0.01 / 1000
    assert tank.water() == approx(0.4 * 0.1, rel=1e-4)


def first_step(tmp_path, case, change=lambda tank: None):
    tank = random_trains.build(tmp_path / "tank", case)
    change(tank)
    tank.control["stopAt"] = "writeNow"
    return tank.start()


@pytest.mark.parametrize(
    "kd, current, walled_to, warns",
    [(3, 0.2, 9, True), (3, 0.2, 0, False), (3, 0, 9, False), (0.5, -0.3, 9, False)],
)
def test_a_wall_that_stops_a_deep_current_is_named(
    tmp_path, kd, current, walled_to, warns
):
    log = first_step(tmp_path, Flume(kd, current=current, walled_to=walled_to))
    assert ("Patch far stops the current" in log) == warns


@pytest.mark.parametrize(
    "current, headroom, warns", [(0.3, 0, True), (0.3, 2, False), (-0.3, 0, False)]
)
def test_a_current_that_may_surge_over_the_mesh_is_named(
    tmp_path, current, headroom, warns
):
    log = first_step(tmp_path, Flume(0.14, current=current, headroom=headroom))
    assert ("The current piles up against patch far" in log) == warns


@pytest.mark.parametrize("kd, strength", [(50, 8), (50, 1), (0.5, 20)])
def test_a_strength_that_is_too_sudden_for_the_wave_is_named(tmp_path, kd, strength):
    """In deep water the energy goes at sqrt(g/k)/2."""
    log = first_step(
        tmp_path,
        Flume(kd),
        lambda tank: tank.append(
            "constant/fvOptions", f"beach {{ strength {strength}; }}"
        ),
    )
    offered = [float(n) for n in re.findall(r"Leave it out, for ([\d.]+\d)", log)]
    assert offered == approx([8 / 2 / np.sqrt(kd)] * (strength == 8), rel=0.03)
