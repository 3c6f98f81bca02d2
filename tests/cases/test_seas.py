"""irregularSea, in a tank."""

import numpy as np
import pytest
from casereport import read_case
from casereport.statistics import statistics
from flows import floating_box, heave, set_air
from pytest import approx
from records import read_csv
from seas import Sea, re_reflection, sea_tank, separated
from setups import Y_UP, assert_clean_error, bed, snap, turn
from tank import logged
from tiers import long

# It is matched in a moment
BRIEF = Sea(0.15, 7, periods=4)


def brief_tank(make_tank, rotation=np.eye(3), cells=(28, 1, 16), **options):
    tank = make_tank(
        size=(7, 1, 1.6), cells=cells, mapping=lambda p: p @ rotation.T, **options
    )
    tank.gravity = tuple(rotation @ tank.gravity)
    tank.wave = tank.waves["inlet"] = {**BRIEF.entry, "rampTime": 1}
    place = [tuple(rotation @ (1, 0.5, 0))]
    tank.measure("gauges", "solitaryGauges", locations=place, stillLevel=1)
    set_air(tank.use("sharpSurface"), 0.01)
    return tank


def preview(tank):
    tank.run("setSolitaryWave -preview")
    text = (tank / "postProcessing/solitaryPreview/gauges.csv").read_text()
    return list(read_csv(text).values())


def error_from_the_flume(tank, function="gauges"):
    """The first gauge's worst, over Hm0."""
    time, level, *_ = tank.table(function, "elevation").values()
    tank.control["startFrom"], tank.control["startTime"] = "startTime", 0
    return abs(level - np.interp(time, *preview(tank)[:2])).max() / BRIEF.height


@pytest.mark.slow
def test_a_tank_has_the_spectrum(tmp_path):
    sea = Sea(0.2, 7, periods=8)
    tank = sea_tank(tmp_path, sea, cells=(56, 6), settle=9)
    assert "Warning" not in tank.start()

    found = separated(tank, sea)
    assert found.incident.height == approx(sea.height, rel=0.03)
    assert found.incident.peak_period == approx(sea.period, rel=0.03)
    assert np.sqrt(sea.bands(found.incident)) == approx(1, abs=0.1)


@pytest.mark.slow
@pytest.mark.long
def test_an_inlet_lets_out_what_a_wall_reflects(tmp_path):
    sea = Sea(0.02, 3, periods=8)
    shares = re_reflection(tmp_path, sea, "inlet", cells=(56, 4), settle=14)
    assert shares.max() < 0.15


@pytest.mark.slow
def test_two_ranks_a_restart_and_any_frame_give_one_sea(make_tank):
    plain, split = brief_tank(make_tank), brief_tank(make_tank)
    turned = brief_tank(make_tank, Y_UP @ turn(130), (28, 2, 16))
    for tank in (plain, turned):
        tank.until(3.2, 0.04)
        tank.start()
    split.until(2.4, 0.04)
    split.start(split=(1, 1, 2))
    split.control["endTime"] = 3.2
    split.run("interFoam", 2)

    def last(tank, start="0"):
        return tank.table("gauges", "elevation", start)["gauge0"][-15:]

    assert abs(last(plain)).max() > 0.02
    assert "outgoingLevel" in (split / "2.4/uniform/waveProperties.inlet").read_text()
    assert last(split, "2.4") == approx(last(plain), abs=5e-5)
    assert last(turned) == approx(last(plain), abs=2e-4)


@pytest.mark.slow
@pytest.mark.parametrize("maker", ["zone", *long("snapped", "full")])
def test_other_ways_to_make_it(make_tank, maker):
    """A zone alone, an inlet on a snapped slope, and a tank that starts full."""
    inlets = () if maker == "zone" else ("inlet",)
    wide = 2 if maker == "snapped" else 1
    tank = make_tank(size=(16, 1, 1.4), cells=(96, wide, 42), inlets=inlets)
    tank.wave = tank.waves["inlet"] = {**BRIEF.entry, "rampTime": 1}
    set_air(tank.use("sharpSurface"), 0.01)
    if maker == "zone":
        tank.zone("maker", 7, 0, wave="inlet")
    if maker == "snapped":
        tank.wave["bedProfile"] = "((-5 0) (20 0.5))"
        plane = "point (-5 0 0); normal (-0.02 0 1);"
        plane = f"planeType pointAndNormal; pointAndNormalDict {{ {plane} }}"
        snap(tank, "slope", f"type searchablePlane; {plane}")
    if maker == "full":
        tank.wave["rampTime"] = 0
    place = [(8 if maker == "zone" else 2, 0.5, 0)]
    tank.measure("gauges", "solitaryGauges", locations=place, stillLevel=1)
    tank.until(4 if maker == "full" else 6.5, 0.025)
    assert "disagree" not in tank.start()
    assert error_from_the_flume(tank) < 0.05


@pytest.mark.slow
def test_a_group_has_its_crest_where_and_when_it_was_asked_for(tmp_path):
    sea = Sea(0.2, 7)
    tank = sea_tank(tmp_path, sea, cells=(70, 10))
    tank.wave.update(significantHeight=None, seed=None, repeatTime=None)
    tank.wave.update(focusPosition=(4.9, 0, 0), focusTime=7, focusCrest=0.15)
    tank.control["endTime"] = 8
    tank.start()

    gauge = read_case(tank.folder)["gauge4"]
    assert gauge.peak == approx(0.15, rel=0.03)
    assert gauge.peak_time == approx(7, abs=0.03 * sea.period)


@pytest.mark.slow
@pytest.mark.long
def test_a_floating_body_s_motion_is_reported(make_tank):
    tank = floating_box(make_tank, 0.1)
    state = {"libs": '("libsixDoFRigidBodyState.so")', "angleFormat": "degrees"}
    tank.measure("body", "sixDoFRigidBodyState", **state)
    tank.waves = {"sea": {**BRIEF.entry, "rampTime": 0, "direction": (1, 0, 0)}}
    tank.until(3, 0.02)
    log = tank.start()

    rise = heave(log)[1]
    figures = statistics(read_case(tank.folder), 0)("displacement_z")
    assert rise.std() > 0.005
    assert figures["Hm0"] == approx(4 * rise.std(), rel=0.05)


def test_a_table_gives_its_own_height_and_period(make_tank):
    tank = brief_tank(make_tank)
    rows = "f [Hz];S [m2/Hz]\n0,2;0\n0,4;0,004\n0,7;0\n"
    (tank / "constant/sea.csv").write_text(rows)
    tank.wave.update(spectrum='"<constant>/sea.csv"', significantHeight=None)
    tank.wave.update(peakPeriod=None, repeatTime=10, rampTime=0)
    tank.zone("beach", 4, 7, stillLevel=1)
    tank.control["endTime"] = 10
    assert preview(tank)[1][1:].std() == approx(np.sqrt(0.001), rel=0.01)

    tank.wave.update(significantHeight=0.05, peakPeriod=2, peakEnhancement=2)
    tank.control["endTime"] = 0.06
    log = tank.start()
    assert logged(log, "shoaling") == approx(0.05) and logged(log, "period") == 2.5
    assert "the file's is 2.5 s" in log and "only for JONSWAP and TMA" in log


@pytest.mark.slow
def test_the_log_says_what_breaking_takes(make_tank):
    tank = make_tank(size=(2, 1, 1), mapping=lambda p: p + (24, 0, 0.55))
    tank.wave = tank.waves["inlet"] = Sea(0.3, 6, periods=4).entry
    tank.wave["bedProfile"] = "((0 0) (6 0.55))"
    log = tank.run("setSolitaryWave")
    assert logged(log.replace("has taken", ":"), "breaking") > 15
    assert "beyond the flume's model" in log

    tank.wave["significantHeight"] = 0.4
    assert_clean_error(tank.run("setSolitaryWave", fails=True), "under 0.533 m")


@pytest.mark.slow
@pytest.mark.long
def test_a_tank_with_a_beach_starts_full_as_far_as_the_surf_zone(make_tank):
    tank = make_tank(mapping=bed(lambda x: 0.1 * x))
    profile = {"bedProfile": "((0 0) (12 1.2))", "rampTime": 0}
    tank.waves["inlet"] = {**BRIEF.entry, **profile}
    log = tank.start()
    assert "as far as a distance of 7.75" in log and "surf zone" in log


def test_a_mesh_that_rare_crests_would_reach_draws_a_warning(make_tank):
    tank = make_tank(size=(4, 1, 1.17))
    tank.waves["inlet"] = BRIEF.entry
    assert "may add up to stand at 1.185" in tank.start()


FOCUS = {
    "significantHeight": None,
    "focusPosition": (5, 0, 0),
    "focusTime": 20,
    "focusCrest": 0.1,
}


@pytest.mark.parametrize(
    "keywords, phrase",
    [
        ({"significantHeight": None}, "Hm0 in m"),
        ({"significantHeight": 0.7}, "cannot carry such a sea"),
        ({"peakPeriod": -1}, "above 0"),
        ({"peakPeriod": 250, "repeatTime": None}, "over 200 depths"),
        ({"waveHeight": 0.1}, "takes significantHeight"),
        ({"wavePeriod": 2}, "takes peakPeriod"),
        ({"spectrum": "Jonswap"}, "JONSWAP, PiersonMoskowitz, TMA"),
        ({"spectrum": "lost.csv"}, "no file"),
        ({"spectrum": "falling.csv"}, "must rise"),
        ({"spectrum": "radians.csv"}, "not in rad"),
        ({"peakEnhancement": 0.5}, "from 1 to 20"),
        ({"seed": 1.5}, "whole number"),
        ({"repeatTime": 2}, "3 to 100,000"),
        ({"rampTime": -1}, "negative"),
        ({"repeatTime": None, "repeatTme": 100}, "repeatTime"),
        ({"current": (0.1, 0, 0)}, "cannot have a current"),
        ({**FOCUS, "significantHeight": 0.1}, "focusCrest gives"),
        ({**FOCUS, "focusTime": None}, "focusTime"),
        ({**FOCUS, "focusCrest": 0.9}, "would break first"),
        ({**FOCUS, "focusTime": 2, "rampTime": 4}, "Focus it later"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_sea(tank, keywords, phrase):
    (tank / "falling.csv").write_text("0.5,1\n0.4,1\n")
    (tank / "radians.csv").write_text("omega [rad/s],S\n2,0.001\n3,0.001\n")
    tank.waves["inlet"] = {**BRIEF.entry, **keywords}
    assert_clean_error(tank.run("setSolitaryWave", fails=True), phrase)
