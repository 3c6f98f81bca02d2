"""solitaryReport -statistics and -reflection, on signals whose answers are known."""

import csv
import re
from pathlib import Path

import eurotop
import numpy as np
import pytest
from casereport import ReportError, read_case
from casereport.reflection import GOOD_PLACES
from casereport.statistics import statistics
from pytest import approx
from scipy.optimize import brentq
from solitary_report import main

pytestmark = pytest.mark.builds()

STEP = 0.04
DEPTH = 0.6


@pytest.fixture(autouse=True)
def in_a_case(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def put(name, time, columns, head="", case="."):
    path = Path(case, "postProcessing", name)
    path.parent.mkdir(parents=True, exist_ok=True)
    heading = head + "\t".join(["# time", *columns])
    rows = np.column_stack([time, *columns.values()])
    np.savetxt(path, rows, "%.9g", "\t", header=heading, comments="")


def put_gauges(time, levels, places=None, case="."):
    places = places or [(i, 0, 0) for i in range(len(levels))]
    head = "".join("# {} ({} {} {})\n".format(n, *p) for n, p in zip(levels, places))
    put("gauges/0/elevation.dat", time, levels, head, case)
    depths = {name: DEPTH + level for name, level in levels.items()}
    put("gauges/0/depth.dat", time, depths, head, case)


def wavenumber(f, g=9.81):
    return brentq(lambda k: g * k * np.tanh(k * DEPTH) - (2 * np.pi * f) ** 2, 0, 1e4)


class Sea:
    """Linear, with Hm0 = 0.1 and Tp = 2, and a Gaussian spectrum of a given width."""

    def __init__(self, waves=200, width=0.2, seed=0):
        self.time = np.arange(0, 2 * waves, STEP)
        self.f = np.arange(1, 3 * waves) / (2 * waves)
        shape = np.exp(-(((2 * self.f - 1) / width) ** 2) / 2) * (self.f > 0.1)
        self.variance = shape / shape.sum() * 0.025**2
        phases = np.random.default_rng(seed).random(self.f.size)
        self.modes = np.sqrt(2 * self.variance) * np.exp(2j * np.pi * phases)

    def level(self, factor=1):
        modes = np.r_[0, self.modes * factor] * self.time.size / 2
        return np.fft.irfft(modes, self.time.size)

    def gauges(self, places, back, g=9.81):
        k = np.array([wavenumber(f, g) for f in self.f])
        return {
            f"g{i}": self.level(np.exp(-1j * k * x) + back * np.exp(1j * k * (x - 7)))
            for i, x in enumerate(places)
        }


def found(start=0, gauges=()):
    return statistics(read_case(), start, gauges)


def noted(result, phrase):
    return any(phrase in note for note in result.notes)


def test_a_narrow_sea_has_its_moments_and_rayleigh_s_heights():
    sea = Sea(3000, 0.06)
    put_gauges(sea.time, {"a": 0.02 + sea.level()})
    result = found()
    a = result("a")

    assert (a["Hm0"], a["Tp"], a["mean"]) == approx((0.1, 2, 0.02), rel=0.002)
    assert a["Tm-10"] == approx(sea.variance @ (1 / sea.f) / 0.025**2, rel=1e-3)
    assert a["Tz"] == approx(0.025 / np.sqrt(sea.variance @ sea.f**2), rel=0.02)
    assert a["H1/3"] == approx(0.1, rel=0.02)
    assert a["crest1/3"] == approx(0.07, rel=0.02)
    rayleigh = 0.02 + 0.025 * np.sqrt(2 * np.log(50))
    assert a["crest2%"] == approx(rayleigh, abs=3 * a["crest2%Error"])
    assert a["Hmax"] == approx(0.1 * np.sqrt(np.log(3000) / 2), rel=0.15)
    assert not result.notes


def test_the_errors_are_the_scatter_among_records():
    sea = Sea(12000)
    records = sea.level().reshape(40, -1)
    put_gauges(
        sea.time[: records.shape[1]], {f"g{i}": r for i, r in enumerate(records)}
    )
    rows = [row.figures for row in found().rows]
    for name in ("Hm0", "H1/3", "crest2%"):
        scatter = np.std([row[name] for row in rows])
        assert np.mean([row[name + "Error"] for row in rows]) == approx(
            scatter, rel=0.3
        )


def test_a_regular_train_without_its_start_up():
    """The steps are uneven, and the record ends in mid-wave."""
    time = np.cumsum(np.random.default_rng(1).uniform(0.002, 0.012, 4500))
    phase = 2 * np.pi * time / 1.37
    shape = 0.05 * np.cos(phase) + 0.01 * np.cos(2 * phase) + 0.002 * np.cos(3 * phase)
    put_gauges(time, {"a": np.clip((time - 6) / 4, 0, 1) * shape, "basin": time / 1e3})
    result = found(None)
    a = result("a")

    assert 10 < result.span[0] < 17 and not noted(result, "/a")
    assert (a["period"], a["Tp"], a["height"]) == approx((1.37, 1.37, 0.104), rel=1e-3)
    assert [a[f"a{n}"] for n in (1, 2, 3, 4)] == approx(
        [0.05, 0.01, 0.002, 0], abs=2e-5
    )
    assert a["Hm0"] == approx(
        np.sqrt(8 * (0.05**2 + 0.01**2 + 0.002**2)), rel=1e-3
    )
    assert a["mean"] == approx(0, abs=2e-5)


@pytest.mark.parametrize("order", ["g0,g1,g2,g3", "g3,g0,g1", "g2,g3,g0,g1"])
@pytest.mark.parametrize("g", [9.81, 3.7])
def test_reflection_and_transmission_in_any_frame(order, g):
    sea = Sea()
    x = [*(2 * np.pi / wavenumber(0.5, g) * np.array(GOOD_PLACES)), 9]
    levels = sea.gauges(x, 0.4, g)
    levels["g4"] = sea.level(0.25)
    put_gauges(sea.time, levels, [(-0.6 * s, i, 0.8 * s) for i, s in enumerate(x)])
    Path("constant").mkdir()
    Path("constant/g").write_text(f"// value (0 0 -1);\nvalue ( 0 {-g} 0 );")
    result = found(0, order.split(","))

    incident = result("incident")
    assert (incident["Hm0"], incident["Tp"]) == approx((0.1, 2), rel=0.005)
    assert (incident["Kr"], result("reflected")["Hm0"]) == approx(
        (0.4, 0.04), rel=0.005
    )
    assert result("g4")["Kt"] == approx(0.25, rel=0.005)
    assert "Kt" not in result("g0") and not noted(result, "Warning")


def test_a_weak_reflection_in_a_short_record_that_does_not_repeat():
    sea, x = Sea(), [0, 0.3, 1, 2.2]
    put_gauges(sea.time, sea.gauges(x, 0.03), [(s, 0, 0) for s in x])
    result = found(333, ["g0", "g1", "g2", "g3"])
    assert result("incident")["Kr"] == approx(0.03, abs=0.005)


def test_the_reflection_of_a_regular_train():
    time, k = np.arange(0, 21.3, 0.01), wavenumber(0.5)
    x = np.array([0, 0.3, 0.9])
    levels = {
        f"g{i}": 0.05 * np.cos(k * s - np.pi * time)
        + 0.01 * np.sin(k * s + np.pi * time)
        for i, s in enumerate(x)
    }
    put_gauges(time, levels, [(s, 0, 0) for s in x])
    assert found(0, list(levels))("incident")["Kr"] == approx(0.2, rel=0.002)


def test_an_unsound_spacing_is_named_and_a_better_one_given():
    sea = Sea()
    length = 2 * np.pi / wavenumber(0.5)
    x = [0, length / 2, length]
    put_gauges(sea.time, sea.gauges(x, 0.4), [(s, 0, 0) for s in x])
    result = found(0, ["g0", "g1", "g2"])
    assert noted(result, "Warning: The gauges' spacing is unsound from")
    frequency, sound = result.separated.incident.frequency, result.separated.sound
    assert not sound[abs(frequency - 0.5) < 0.01].any()
    assert sound[abs(frequency - 0.4) < 0.01].all()
    assert result("incident")["Kr"] == approx(0.4, rel=0.01)

    better = re.search("four gauges at (.*) m along", " ".join(result.notes))[1]
    x = [float(place) for place in better.split(",")]
    put_gauges(sea.time, sea.gauges(x, 0.4), [(s, 0, 0) for s in x])
    result = found(0, ["g0", "g1", "g2", "g3"])
    assert result.separated.sound[(frequency > 0.2) & (frequency < 1.2)].all()


@pytest.mark.parametrize(
    "names, phrase",
    [
        ("g0,g1", "three or more"),
        ("g0,g1,g1", "three or more"),
        ("g0,g1,g9", "no series 'g9'"),
        ("g0,g1,level", "not a wet gauge"),
        ("g0,g1,calm", "has no waves"),
        ("g0,g1,g2", "cannot tell"),
    ],
)
def test_gauges_that_cannot_give_a_reflection(names, phrase):
    sea = Sea(20)
    x = [0, 0.01, 0.02, 3]
    levels = {**sea.gauges(x[:3], 0), "calm": 0 * sea.time}
    put_gauges(sea.time, levels, [(s, 0, 0) for s in x])
    put("shore/0/runUp.dat", sea.time, {"level": sea.level()})
    with pytest.raises(ReportError, match=phrase):
        found(0, names.split(","))


def bumps(time, heights):
    """One in each two seconds, of which each has the area 1."""
    return heights[(time // 2).astype(int)] * (1 - np.cos(np.pi * time)) / 2


def test_overtopping_run_up_and_loads_of_known_waves():
    time, random = np.arange(0, 2000, STEP), np.random.default_rng(3)
    litres = np.where(
        random.random(1000) < 0.3, 0.05 + 2 * random.weibull(0.9, 1000), 0
    )
    peaks = random.permutation(np.linspace(1, 2, 1000))
    swing = peaks[(time // 2).astype(int)] * np.sin(np.pi * time)
    put_gauges(time, {"a": 0.03 * swing})
    volume = np.cumsum(bumps(time, litres)) * STEP / 1000
    put("crown/0/overtopping.dat", time, {"volumePerMetre": volume})
    put("shore/0/runUp.dat", time, {"level": 0.1 * swing})
    put("wall/0/force.dat", time, {"total_x": 500 + 100 * swing, "total_y": 0 * time})
    result = found()

    crown, over = result("overtopping"), litres[litres > 0]
    assert crown["q"] == approx(litres.sum() / 2000, rel=1e-3)
    assert crown["qError"] == approx(litres.std() / 2 / np.sqrt(1000), rel=0.2)
    assert (crown["overtopping"], crown["Vmax"]) == approx(
        (over.size, over.max()), 0.01
    )
    assert crown["Pov"] == approx(over.size / 1000, rel=0.01)
    assert crown["weibullShape"] == approx(0.95, abs=0.12)
    assert result.rows[-1].events.values == approx(over, abs=0.03)

    assert result("level")["Ru2%"] == approx(0.198, rel=0.003)
    load = result("force_x")
    assert (load["peak2%"], load["trough2%"]) == approx((698, 302), abs=0.6)
    assert load["peak1/3"] == approx(683.3, abs=0.6)
    assert [row.series.name for row in result.rows if row.kind == "load"] == ["force_x"]
    assert not result.notes


def test_too_few_waves_and_a_capped_run_up_are_named():
    sea = Sea(60)
    put_gauges(sea.time, {"a": sea.level()})
    put("crown/0/overtopping.dat", sea.time, {"volumePerMetre": 0 * sea.time})
    top = "# Warning: At time 3 the water has reached the top of the patches\n"
    put("shore/0/runUp.dat", sea.time, {"level": np.minimum(sea.level(), 0.02)}, top)
    result = found()
    assert (result("overtopping")["q"], result("overtopping")["Pov"]) == (0, 0)
    for phrase in ("figures of a sea", "a 2% value", "overtop for q", "one is higher"):
        assert noted(result, phrase)


@pytest.mark.parametrize("unit, factor", [("radians", 1), ("degrees", 180 / np.pi)])
def test_a_body_s_motion(unit, factor):
    sea = Sea(20)
    put_gauges(sea.time, {"a": sea.level()})
    lines = [
        f"{t:g}\t(0 0 0)\t(5 0 {1 + z / 2:.9f})\t(0 {factor * z:.9f} 0)"
        "\t(0 0 0)\t(0 0 0)\n"
        for t, z in zip(sea.time, sea.level())
    ]
    path = Path("postProcessing/body/0/sixDoFRigidBodyState.dat")
    path.parent.mkdir(parents=True)
    path.write_text(
        f"# Motion State\n# Angle Units : {unit}\n# Time    \tcentreOfRotation\t"
        "centreOfMass\trotation\tvelocity\tomega\n" + "".join(lines)
    )
    result = found()
    assert result("displacement_z")["response"] == approx(0.5, rel=1e-3)
    assert result("rotation_y")["Hm0"] == approx(np.degrees(0.1), rel=0.01)
    assert len(result.rows) == 3


def test_cases_stand_side_by_side_in_the_files(capsys):
    sea = Sea(40)
    for case, factor in (("low", 1), ("high", 2)):
        put_gauges(sea.time, {"a": sea.level(factor), "b": sea.level()}, case=case)
    for _ in "ab":
        main("-case low -case high -statistics -time 0: -output both".split())

    rows = list(csv.DictReader(open("both/statistics.csv")))
    heights = {(row["case"], row["name"]): float(row["Hm0"]) for row in rows}
    assert heights == approx(
        {("low", "a"): 0.1, ("low", "b"): 0.1, ("high", "a"): 0.2, ("high", "b"): 0.1},
        rel=0.005,
    )
    assert Path("both/statistics.png").read_bytes().startswith(b"\x89PNG")
    assert "Statistics of high from 0 to 79.96 s" in capsys.readouterr().out

    spectrum = np.genfromtxt("both/spectra.csv", delimiter=",", skip_header=1)[:, -1]
    assert spectrum.sum() / 79.96 == approx(7 * 0.025**2, rel=0.01)

    Path("both/waves.csv").write_text("mine")
    with pytest.raises(SystemExit, match="not from solitaryReport"):
        main("-case low -statistics -output both".split())


def test_a_single_wave_or_a_calm_does_not_pass_for_a_sea():
    time = np.arange(0, 10, 0.01)
    put_gauges(time, {"a": 0.1 / np.cosh(3 * (time - 7)) ** 2})
    result = found(None)
    assert noted(result, "ends before its waves") and noted(result, "Too few")

    put_gauges(time, {"a": 0 * time})
    with pytest.raises(ReportError, match="Nothing swings"):
        found(None)


def test_eurotop_s_formula_meets_its_limits():
    """With no freeboard, and for a surging wave at a freeboard of one height."""
    scale = 1000 * np.sqrt(9.81 * 2**3)
    period = np.sqrt(2 * np.pi * 2 / 0.04 / 9.81)
    assert eurotop.discharge(0, 2, period, 4) == approx(0.023 * 2 * 1.25 * scale)
    assert eurotop.discharge(2, 2, period, 1.5) == approx(0.01654 * scale, rel=1e-3)
