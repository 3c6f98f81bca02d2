"""babenkoWave -fit."""

import functools
import json
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx
from tank import exact, run

pytestmark = pytest.mark.builds("library")

TIME = np.arange(0, 14, 0.05)


@functools.lru_cache
def record(height=0.3, crest=7.013, depth=1.0):
    wave = exact(height, depth)
    return wave.eta(wave.c * (TIME - crest))


def rows(form, *columns):
    return "".join(form.format(*row) + "\n" for row in zip(*columns))


def fit(text, options="-depth 1", fails=False):
    command = f"babenkoWave -fit - -json {options}"
    log = run(command, stdin=text, fails=fails)
    if fails:
        return log
    *warnings, text = log.splitlines()
    found = json.loads(text)
    assert warnings == ["Warning: " + warning for warning in found["warnings"]]
    return found


@pytest.mark.parametrize("height, depth", [(0.03, 1), (0.3, 1), (0.75, 1), (0.1, 0.3)])
def test_an_exact_record(height, depth):
    found = fit(rows("{} {}", TIME, record(height, depth=depth)), f"-depth {depth}")
    assert found["waveHeight"] == approx(height, rel=1e-4)
    assert found["crestTime"] == approx(7.013, abs=1e-4)
    assert found["misfit"] < 1e-4 and not found["warnings"]


@pytest.mark.slow
def test_noise_of_two_percent_at_20_hertz():
    noise = np.random.default_rng(15).normal(0, 0.02 * 0.3, (20, len(TIME)))
    fits = [fit(rows("{} {}", TIME, eta)) for eta in record() + noise]
    errors = np.array([found["waveHeight"] / 0.3 - 1 for found in fits])

    assert not any(found["saturatedRows"] for found in fits)
    assert abs(errors.mean()) < 0.003 and errors.std() < 0.01
    assert np.mean([f["heightError"] for f in fits]) == approx(errors.std(), rel=0.4)
    assert np.mean([f["misfit"] for f in fits]) == approx(0.02, rel=0.15)


def test_what_follows_the_first_crest_is_ignored():
    eta = record(crest=5) + record(0.6, 10) + 0.05 * np.sin(5 * TIME) * (TIME > 7)
    assert fit(rows("{} {}", TIME, eta))["waveHeight"] == approx(0.3, rel=1e-3)


def clock(seconds):
    return f"2024-03-05 14:00:{seconds:06.3f}"


# How the rows read, what stands above them, the unit, the clock, and options
LAYOUTS = {
    "titles": ("{0:.3f},{1:.5f}", "Flume 2, run 17\n\nd = 1.0 m\nt,eta\n", 1, 0, ""),
    "spaced commas": ("{0:.3f}, {1:.5f}, {2:.5f}", "", 1, 0, "-gauge 1"),
    "mm": ("{0:.3f}  {2:.2f}  {1:.2f}", "t [s]  A [mm]  B [mm]\n", 1000, 0, "-gauge b"),
    "unit row": (
        "{0:.3f}\t{1:.3f}\t{2}",
        "Time\tWG 1\tWG 2\ns\tcm\tcm\n",
        100,
        0,
        "-gauge 1",
    ),
    "title unit": ("{0:.3f}|{1:.3f}", "# Elevations in cm\n", 100, 0, ""),
    "option": ("{0:.3f};{1:.3f};", "", 100, 0, "-unit cm"),
    "late clock": ("{0:.3f},{1:.5f}", "time_s,eta_m\n", 1, 1.7e9, ""),
    "our gauges": ("{0}\t{2}\t{1}", "# time\tgauge0\tgauge1\n", 1, 0, "-gauge gauge1"),
    "time last": ("{1:.5f},{0:.3f}", "eta,time\n", 1, 0, ""),
    "remarks": ("{0:.3f},{1:.5f},ok", "t,eta,note\n", 1, 0, ""),
    "counted": ("1,{0:.3f},{1:.5f}", "run,time,eta\n", 1, 0, ""),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_record_as_it_was_saved(name):
    form, head, unit, start, options = LAYOUTS[name]
    eta = unit * (record() + 0.44)
    text = head + rows(form, TIME + start, eta, eta / 2) + "End of run\n"

    found = fit(text, "-depth 1 " + options)
    assert found["waveHeight"] == approx(0.3, rel=1e-3)
    assert found["crestTime"] - start == approx(7.013, abs=1e-3)
    assert found["zero"] == approx(0.44, abs=1e-3)


@pytest.mark.parametrize("separator", [";", "\t", " "])
def test_decimal_commas_a_time_of_day_a_gap_and_a_spike(separator):
    eta = [f"{value:.5f}" for value in record()]
    eta[30], eta[60] = "NaN", "0.7"
    text = rows("{}" + separator + "{}", map(clock, TIME + 20), eta).replace(".", ",")

    found = fit(text)
    assert found["waveHeight"] == approx(0.3, rel=1e-3)
    assert found["crestTime"] == approx(7.013, abs=1e-3)


NOISE = np.random.default_rng(1).normal(0, 0.01, len(TIME))


def low():
    """A wave of 0.1 m, which is quick to fit."""
    return record(0.1)


def stepped(eta):
    return np.round(eta / 0.008) * 0.008


SATURATED = {
    "slightly": (lambda: np.minimum(low(), 0.095), 0.001),
    "by half, over a zero": (lambda: np.minimum(low(), 0.05) + 2, 0.001),
    "noise before": (lambda: np.minimum(low() + NOISE / 10, 0.08), 0.02),
    "noise after": (lambda: np.minimum(low(), 0.08) + NOISE / 10, 0.02),
    "coarse steps": (lambda: stepped(np.minimum(low(), 0.072)), 0.03),
}


@pytest.mark.parametrize("name", SATURATED)
def test_a_saturated_gauge(name):
    eta, tolerance = SATURATED[name]
    found = fit(rows("{} {}", TIME, eta()))
    assert found["waveHeight"] == approx(0.1, rel=tolerance)
    assert found["saturationLevel"] == approx(eta().max(), abs=0.003)
    assert "saturated" in found["warnings"][0]


def test_one_saturated_reading():
    found = fit(rows("{} {}", TIME[::10], np.minimum(low(), 0.09)[::10]))
    assert found["waveHeight"] == approx(0.1, rel=1e-3)
    assert found["saturatedRows"] == 1


def test_coarse_steps_are_not_saturation():
    assert not fit(rows("{} {}", TIME, stepped(low())))["warnings"]


OURS = '# 5" in mm (1 0 0)\n# 1 (2 0 0)\n# time\t5" in mm\t1\n'

# What stands above the rows, how they read, -gauge, and the heading and column taken
COLUMNS = [
    ("No.,Zeit [s],Pegel [m]\n", "{0},{1},{2}", "", "Pegel [m]", 3),
    ("Datum;Dauer [min];Höhe;Nr\n", "21.12.2026;{3};{2};{0}", "", "Höhe", 3),
    ("", "{0} {1} s {4} mm", "", "column 4", 4),
    ("t,g0,g1,g2\n", "{1},0,0,{2}", "2", "g2", 4),
    ("t,gauge0,gauge1\n", "{1},{2},0", "1", "gauge0", 2),
    (OURS, "{1}\t{2}\t0", "'5\" in mm'", '5" in mm', 2),
    (OURS, "{1}\t0\t{2}", "1", "1", 3),
]


@pytest.mark.parametrize("head, form, gauge, name, column", COLUMNS)
def test_the_column_taken(head, form, gauge, name, column):
    text = head + rows(form, range(len(TIME)), TIME, low(), TIME / 60, 1000 * low())
    found = fit(text, "-depth 1" + (f" -gauge {gauge}" if gauge else ""))
    assert (found["gauge"], found["column"]) == (name, column)
    assert found["waveHeight"] == approx(0.1, rel=1e-3)
    assert len(found["warnings"]) == gauge.isdigit()


@pytest.mark.parametrize(
    "text, options, phrase",
    [
        (lambda: rows("{} {}", TIME, NOISE), "-depth 1", "no crest"),
        (lambda: rows("{} {}", TIME, 0 * TIME), "-depth 1", "no crest"),
        (lambda: rows("{} {}", TIME, record(crest=15)), "-depth 1", "no crest"),
        (lambda: rows("{} {}", TIME, -record()), "-depth 1", "no crest"),
        (lambda: rows("{} {}", TIME, 100 * record()), "-depth 1", "-unit"),
        (lambda: rows("{0} {1} {1}", TIME, record()), "-depth 1", "several gauges"),
        (lambda: rows("{} {}", TIME, record()), "-depth 1 -gauge 2", "no gauge '2'"),
        (lambda: rows("{} {}", TIME, record()), "", "needs -depth"),
        (lambda: "0 0\n1 0\n2 0\n3 x\n", "-depth 1", "line 4: 'x'"),
        (lambda: "0 0\n1 0\n2 0\n1 0\n", "-depth 1", "line 4: the time"),
        (lambda: "t,h_cm\n0,0\n?,0\n2,0\n3,0\n4,0\n", "-depth 1", "line 3"),
        (lambda: rows("{} {}", TIME, low().clip(0, 0.015)), "-depth 1", "too little"),
        (lambda: "0 s,1 mm\n1 s,2 mm\n2 s,1 mm\n", "-depth 1", "unit inside"),
        (lambda: "1,0,1mm\n2,.1,2mm\n3,.2,1mm\n", "-depth 1", "unit inside"),
        (lambda: "No.,h\n1,0\n2,0\n3,0\n", "-depth 1", "counts the rows"),
        (lambda: "t,a,a\n1,0,0\n2,0,0\n3,0,0\n", "-depth 1 -gauge a", "go by 'a'"),
        (lambda: "", "-depth 1", "no rows"),
    ],
)
def test_a_mistake_is_named(text, options, phrase):
    assert phrase in fit(text(), options, fails=True)


def test_the_wrong_depth_draws_a_warning():
    text = rows("{} {}", TIME, record(0.1))
    assert "not shaped" in run("babenkoWave -fit - -depth 0.3", stdin=text)


def test_the_lines_paste_into_a_case_and_the_plot_is_whole(tank):
    text = rows("{} {}", TIME, record())
    lines = run("babenkoWave -fit - -depth 1 -plot fit.svg", tank.folder, stdin=text)
    assert ElementTree.parse(tank / "fit.svg").findall(".//{*}circle")

    tank.waves = "inlet { waveModel solitaryBabenko;\n" + lines + "}"
    assert "crest arrival time : 7.01" in tank.run("setSolitaryWave")
