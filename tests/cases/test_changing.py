"""Waves from a bedProfile or a record, in a tank."""

import numpy as np
import pytest
import regular
from flows import set_air
from pytest import approx
from records import read_csv
from setups import Y_UP, assert_clean_error, bed, turn
from tank import ROOT, G, exact, logged

UNIT = 1 / np.sqrt(G)
SHELF = read_csv((ROOT / "tests/reference/shelf.csv").read_text())

# The case of shelf.csv, with its clock 30 units of time ahead of the run's
SHELF_WAVE = {
    "waveModel": "solitaryBabenko",
    "waveHeight": 0.12,
    "waterDepth": 1,
    "crestPosition": (-26, 0, 0),
    "crestTime": -30 * UNIT,
    "bedProfile": "((0 0) (10 0.5))",
}


def on_the_shelf(x, time):
    return np.interp(30 + time / UNIT, SHELF["t"], SHELF[f"x{x}"])


def shelf_tank(make_tank, cells=(90, 1, 24), rotation=np.eye(3), end=25, **options):
    """It begins on the slope, at x = 7."""

    def mapping(p):
        lift = 0.05 * np.minimum(p[:, 0] + 7, 10)
        z = np.interp(p[:, 2], (0, 0.3, 1), (0, 0.6, 1.3))
        z = (
            z
            + lift * np.maximum(1 - p[:, 2] / 0.3, 0)
            + 0.3 * np.minimum(z / 0.6, 1) * (1.3 - z) / 0.7
        )
        return np.column_stack([p[:, 0] + 7, p[:, 1], z]) @ rotation.T

    tank = make_tank(size=(end - 7, 1, 1), cells=cells, mapping=mapping, **options)
    tank.gravity = tuple(rotation @ (0, 0, -G))
    tank.wave = tank.waves["inlet"] = {
        **SHELF_WAVE,
        "crestPosition": tuple(rotation @ (-26, 0, 0)),
    }
    places = [tuple(rotation @ (x, 0.5, 0)) for x in (10, 20)]
    tank.measure("gauges", "solitaryGauges", locations=places, stillLevel=1)
    set_air(tank.use("sharpSurface"), 0.01)
    return tank


def preview(tank):
    text = (tank / "postProcessing/solitaryPreview/gauges.csv").read_text()
    return list(read_csv(text).values())


def gauge_errors(tank, start="0"):
    time, near, far = tank.table("gauges", "elevation", start).values()
    return [
        np.abs(level - on_the_shelf(x, time)).max()
        for x, level in ((10, near), (20, far))
    ]


@pytest.mark.slow(but=["inlet"])
@pytest.mark.parametrize("source", ["inlet", "zone", "exit"])
def test_a_tank_on_a_slope_gets_the_wave_that_came_up_it(make_tank, source):
    inlets = {"zone": (), "exit": ("inlet", "far")}.get(source, ("inlet",))
    end = 22 if source == "exit" else 28
    tank = shelf_tank(make_tank, (8 * (end - 7), 1, 24), end=end, inlets=inlets)
    if source == "zone":
        tank.zone("maker", 9.5, 7, wave="inlet")
    if source == "exit":
        tank.waves["far"] = {"waveModel": "solitaryBabenko", "wave": "inlet"}
    tank.until(8.4 if source == "exit" else 6.2, 0.02)
    tank.control.update(adjustTimeStep="yes", maxCo=0.5, maxDeltaT=0.02)

    log = tank.start()
    assert "disagree" not in log and "flat bed" not in log and "not hold" not in log
    assert max(gauge_errors(tank)) < 0.02 * 0.154


def test_two_ranks_a_restart_and_any_frame_give_one_answer(make_tank):
    plain, split = (shelf_tank(make_tank, (36, 1, 12)) for _ in "ab")
    turned = shelf_tank(make_tank, (36, 2, 12), Y_UP @ turn(130))
    for tank in (plain, turned):
        tank.until(1.2, 0.04)
        tank.start()
    split.until(0.6, 0.04)
    split.start(split=(1, 1, 2))
    split.control["endTime"] = 1.2
    split.run("interFoam", 2)

    def last(tank, start="0"):
        return tank.table("gauges", "elevation", start)["gauge0"][-10:]

    assert last(plain).max() > 0.1

    # A restart moves a steady wave by as much, as the step begins anew
    assert last(split, "0.6") == approx(last(plain), abs=2e-5)

    # To the flume's tolerance, since rounding changes its steps
    assert last(turned) == approx(last(plain), abs=2e-4 * 0.12)


def test_the_start_and_the_exact_fields_are_the_flume_s(make_tank):
    tank = shelf_tank(make_tank, inlets=())
    tank.waves = {
        "wave": {**tank.wave, "direction": (1, 0, 0), "crestTime": -44 * UNIT}
    }
    probe = [(20, 0.5, 0.7)]
    tank.measure("errors", "solitaryFields", wave="wave", locations=probe)
    tank.until(0.4, 0.02)
    tank.start()

    probes = tank.table("errors", "probes")
    expected = on_the_shelf(20, probes["time"] + 14 * UNIT)
    assert probes["etaExact0"] == approx(expected, abs=5e-4)
    assert probes["eta0"] == approx(expected, abs=4e-3)
    assert probes["Ux0"] == approx(probes["UxExact0"], abs=0.02)
    assert probes["p0"] == approx(probes["pExact0"], rel=0.01)


def test_a_level_profile_gives_the_steady_wave(make_tank):
    """In an inlet's discharge, and in every field of the start."""
    steady, carried = make_tank(), make_tank()
    carried.wave.update(bedProfile="((-6 0) (-2 0))", activeAbsorption="no")
    for tank in (steady, carried):
        tank.start()
    for name, scale in (("alpha", 1), ("U", 1), ("p_rgh", 1000 * G), ("phi", 0.1)):
        ours = carried.field(name, "0") if name != "phi" else carried.flux("0")
        theirs = steady.field(name, "0") if name != "phi" else steady.flux("0")
        assert ours == approx(theirs, abs=2e-3 * scale)
    assert carried.discharge() == approx(steady.discharge(), rel=3e-4)


def test_a_train_shoals_as_linear_theory_has_it(make_tank):
    """On so gentle a slope its energy flux is kept."""
    tank = make_tank(mapping=lambda p: p + (40, 0, 0.6), size=(4, 1, 0.6))
    tank.wave.update(waveModel="periodicBabenko", waveHeight=0.002, wavePeriod=2.5)
    tank.wave.update(bedProfile="((0 0) (30 0.6))", crestTime=None)
    tank.measure("g", "solitaryGauges", locations=[(42, 0.5, 0)], stillLevel=1)
    tank.until(2.5)
    log = tank.run("setSolitaryWave -preview")

    def group_speed(depth):
        kd = np.geomspace(0.1, 10, 9999)
        kd = np.interp((2 * np.pi / 2.5) ** 2 * depth / G, kd * np.tanh(kd), kd)
        return depth / kd * (1 + 2 * kd / np.sinh(2 * kd))

    height = np.ptp(preview(tank)[1])
    assert height == approx(
        0.002 * np.sqrt(group_speed(1) / group_speed(0.4)), rel=0.01
    )
    assert logged(log, "period") == approx(2.5)


def recorded(tank, text, **keywords):
    (tank / "constant/wg.csv").write_text(text)
    tank.wave.update(waveModel="recordedWave", waveHeight=None, crestTime=None)
    tank.wave.update(record='"<constant>/wg.csv"', **keywords)
    return tank


def rows(time, *levels, separator=","):
    return "\n".join(
        separator.join(f"{v:.6f}" for v in row) for row in zip(time, *levels)
    )


@pytest.mark.slow
def test_a_recorded_solitary_wave_is_read_again_and_travels_on(make_tank):
    """The record is in mm, with decimal commas, an offset, noise and another clock."""
    wave = exact(0.5)
    time = np.arange(0, 7, 0.005)
    noise = np.random.default_rng(7).normal(0, 2, time.size)
    level = 1000 * wave.eta(wave.c * (time - 3.5)) + 130 + noise
    text = "t [s];wg1 [mm];wg2 [mm]\n" + rows(
        100 + time, 0 * time, level, separator=";"
    )

    tank = make_tank(size=(24, 1, 1.75), cells=(240, 1, 24))
    recorded(
        tank,
        text.replace(".", ","),
        column="wg2",
        gaugePosition=(2, 0, 0),
        timeShift=101,
    )
    set_air(tank.use("sharpSurface"), 0.01)
    places = [(2, 0.5, 0), (17, 0.5, 0)]
    tank.measure("gauges", "solitaryGauges", locations=places, stillLevel=1)
    tank.until(7.2, 0.012)
    log = tank.start()
    assert logged(log.replace("reads", ":"), "Still water") == approx(0.13, abs=0.002)
    assert "misses the record by up to" in log
    assert "Warning" not in log

    time, near, far = tank.table("gauges", "elevation").values()
    assert near == approx(wave.eta(wave.c * (time - 2.5)), abs=0.02 * 0.5)
    assert far == approx(wave.eta(wave.c * (time - 2.5) - 15), abs=0.03 * 0.5)


@pytest.mark.slow
@pytest.mark.long
def test_a_recorded_train_comes_from_a_zone(make_tank):
    wave = regular.ExactWave(0.1, 6, 1)
    time = np.arange(0, 9 * wave.period, 0.02)
    record = exact(0.1, options="-length 6").eta(-6 / wave.period * time)
    tank = make_tank(size=(30, 1, 1.2), cells=(200, 1, 48), inlets=())
    recorded(
        tank, rows(time, record), gaugePosition=(11, 0, 0), timeShift=2 * wave.period
    )
    set_air(tank.use("sharpSurface"), 0.01)
    tank.zone("maker", 9, 0, wave="inlet")
    tank.zone("beach", 18, 30, stillLevel=1)
    assert "Add 'wavePeriod 2.2" in tank.run("setSolitaryWave")
    tank.wave["wavePeriod"] = wave.period
    tank.measure("gauges", "solitaryGauges", locations=[(11, 0.5, 0)], stillLevel=1)
    tank.until(9, 0.03)
    assert "by its mean" in tank.start()

    when, level = tank.table("gauges", "elevation").values()
    assert level == approx(np.interp(when + 2 * wave.period, time, record), abs=0.003)


def test_a_profile_may_be_a_file_and_end_on_dry_land(make_tank):
    tank = make_tank(mapping=bed(lambda x: 0.11 * np.maximum(x - 2, 0)))
    x = np.linspace(-30, 20, 5001)
    profile = "# A survey\nchainage; level\n" + rows(
        x, 0.11 * np.maximum(x - 2, 0), separator=";"
    )
    (tank / "constant/bed.txt").write_text(profile.replace(".", ","), "utf-16")
    tank.wave.update(bedProfile='"constant/bed.txt"', crestTime=None, waveHeight=0.1)
    log = tank.start()
    assert logged(log, "crest") == approx(0.1, rel=0.03) and "disagree" not in log


def test_the_preview_has_the_gauges_before_a_run(make_tank):
    tank = shelf_tank(make_tank)
    tank.until(7)
    tank.write()
    before = (tank / "0/U").read_bytes()
    log = tank.run("solitaryReport -preview")

    time, *gauges = preview(tank)
    shown = (SHELF["t"] >= 30) & (SHELF["t"] < 30 + 7 / UNIT)
    for x, level in zip((10, 20), gauges):
        ours = np.interp(SHELF["t"][shown], 30 + time / UNIT, level)
        assert ours == approx(SHELF[f"x{x}"][shown], abs=5e-4)
    assert "to 0.153" in log and (tank / "0/U").read_bytes() == before
    assert (tank / "postProcessing/solitaryReport/preview.png").exists()

    tank.wave["bedProfile"] = "((0 0) (-1 0))"
    assert "doubles back" in tank.run("solitaryReport -preview", fails=True)


def test_still_water_needs_no_wave(make_tank):
    tank = make_tank(inlets=(), mapping=bed(lambda x: 0.05 * x))
    tank.waves = None
    tank.run("setSolitaryWave -stillLevel 0.9")
    assert tank.water() == approx(12 * (0.9 - 0.3))
    assert not tank.field("U").any()
    assert_clean_error(
        tank.run("setSolitaryWave -stillLevel 3", fails=True), "0 to 2 m"
    )


@pytest.mark.parametrize(
    "keywords, phrase",
    [
        ({"bedProfile": "((0 0) (5 0.1) (4 0.2))"}, "doubles back at its point 3"),
        ({"bedProfile": "((0 1.5) (5 0))", "waterDepth": None}, "first point"),
        ({"bedProfile": "((-9 0) (-1 1.2))"}, "dry from a distance of -2.33"),
        ({"bedProfile": "((0 0 0) (5 0 0))"}, "pairs of a distance and a level"),
        ({"bedProfile": "((0 0))"}, "list of 2 to"),
        ({"bedProfile": "bed.csv"}, "no file"),
        ({"bedLevel": 0}, "Remove it"),
        ({"waveAngle": 20}, "not refracted"),
        ({"current": (0.1, 0, 0)}, "cannot have a current"),
    ],
)
def test_a_bad_profile(tank, keywords, phrase):
    tank.fill()
    tank.wave.update({"bedProfile": "((-9 0) (-1 0))", **keywords})
    assert_clean_error(tank.run("interFoam", fails=True), phrase)


@pytest.mark.parametrize(
    "text, phrase",
    [
        ("x,z\nn/a,-0.2\n-5,0\n-1,0", "line 2: expected a distance"),
        ("-9,0,\n-5,0,7\n-1,0", "line 2: expected a distance"),
        ("x [m],z [cm]\n-9,0\n-1,0", "not in cm"),
        ("# Survey 2\n#REF!,-0.2\n-5,0\n-1,0", "line 2: expected a distance"),
        ("x,z", "list of 2 to"),
    ],
)
def test_a_bad_file_of_a_profile(tank, text, phrase):
    (tank / "bed.csv").write_text(text)
    tank.wave["bedProfile"] = "bed.csv"
    assert_clean_error(tank.run("setSolitaryWave", fails=True), phrase)


@pytest.mark.slow
def test_a_wave_that_breaks_on_its_way_stops_the_start(make_tank):
    """Grilli's broke 25.9 depths from the toe, at 44 units of time."""
    tank = make_tank(mapping=lambda p: p + (29, 0, 0.84), size=(2, 1, 0.7))
    tank.wave.update(waveHeight=0.2, crestPosition=(-20, 0, 0), crestTime=0)
    tank.wave["bedProfile"] = "((0 0) (69.4 2))"
    log = tank.run("setSolitaryWave", fails=True)
    assert_clean_error(
        log, "breaks at a distance of 25.", "at 13.", "before it reaches"
    )


@pytest.mark.slow
@pytest.mark.parametrize("train", [False, True])
def test_a_wave_that_breaks_in_the_tank_does_not_stop_the_run(make_tank, train):
    tank = make_tank(size=(20, 1, 2), mapping=bed(lambda x: 0.06 * x))
    tank.wave.update(bedProfile="((0 0) (20 1.2))", crestTime=None)
    if train:
        tank.wave.update(waveModel="periodicBabenko", wavePeriod=3, rampTime=3)
    tank.measure("errors", "solitaryFields", wave="inlet")
    tank.control.update(endTime=12, stopAt="nextWrite")
    log = tank.start()
    assert f"known only {'as far as' if train else 'until'}" in log
    assert log.rstrip().endswith("End")


HUMP = np.arange(0, 8, 0.05), 0.05 / np.cosh(np.arange(0, 8, 0.05) - 4) ** 4


@pytest.mark.parametrize(
    "text, keywords, phrase",
    [
        (rows(*HUMP), {"record": "lost.csv"}, "no file"),
        (rows(*HUMP), {"record": None}, "must name a file"),
        (rows(*HUMP), {"waveHeight": 0.1}, "the record gives the wave"),
        (rows(*HUMP), {"colum": "a"}, "column"),
        (rows(*HUMP), {"unit": "ft"}, "mm"),
        (rows(*HUMP), {"direction": (-1, 0, 0)}, "out of the domain"),
        ("t,a,b\n" + rows(*HUMP, HUMP[1]), {}, "Give 'column' one of"),
        (rows(HUMP[0], 100 * HUMP[1]), {}, "no wave can give the record"),
        (rows(HUMP[0][::-1], HUMP[1]), {}, "In that file"),
        (rows(HUMP[0][:5], HUMP[1][:5]), {}, "at least 8 rows"),
        ("", {}, "no rows"),
    ],
    ids=lambda value: value[:24]
    if isinstance(value, str) and "\n" not in value
    else "",
)
def test_a_bad_record(tank, text, keywords, phrase):
    recorded(tank, text).wave.update(keywords)
    assert_clean_error(tank.run("setSolitaryWave", fails=True), phrase)


def test_a_bed_that_is_not_the_mesh_s_and_a_late_start_are_named(tank):
    tank.fill()
    tank.wave.update(bedProfile="((-9 0) (-1 0.1))", waveHeight=0.1, crestTime=-1)
    log = tank.run("interFoam")
    assert "the mesh's is 11.1% of the depth lower" in log
    assert "has come to the patch before the start" in log


def test_what_needs_a_steady_wave_says_so(tank):
    tank.wave.update(bedProfile="((-9 0) (-1 0))", waveHeight=0.1)
    tank.measure("crest", "solitaryCrest", wave="inlet")
    tank.run("setSolitaryWave")
    assert "keeps its shape" in tank.run("interFoam || true")

    steady = {**tank.wave, "bedProfile": None, "direction": (1, 0, 0)}
    tank.waves["other"] = {**steady, "crestPosition": (9, 0, 0)}
    assert_clean_error(tank.run("setSolitaryWave", fails=True), "cannot be added")
