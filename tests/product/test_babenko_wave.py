"""The babenkoWave program."""

import csv
import json
import os
import shutil
import subprocess
from decimal import Decimal
from xml.etree import ElementTree

import numpy as np
import pytest
import records
from pytest import approx
from records import read_csv
from tank import ROOT, integral, run

pytestmark = pytest.mark.builds("library")

KEYS = """height Froude crestSpeedRatio celerity mass circulation impulse kineticEnergy
potentialEnergy totalEnergy energyFlux groupVelocity lagrangian
iterations modes residual"""


def reference(name):
    return read_csv((ROOT / "tests/reference" / name).read_text())


def test_json_matches_the_table_with_no_environment():
    table = reference("waves.csv")
    program = shutil.which("babenkoWave")
    summary = json.loads(run([program, "-height", "0.5", "-json"], env={"PATH": ""}))

    assert set(KEYS.split()) <= set(summary)
    for name, column in table.items():
        assert summary[name] == approx(column[6], rel=1e-12)


def test_a_depth_brings_si_units():
    summary = json.loads(run("babenkoWave -height 1 -depth 2 -json"))
    assert summary["celerity"] == approx(
        1.215779450817625 * np.sqrt(2 * 9.81), rel=1e-13
    )
    assert " m/s\n" in run("babenkoWave -height 1 -depth 2")


def test_the_summary_has_the_length_and_warns_above_the_energy_maximum():
    stable = run("babenkoWave -height 0.78")
    assert "99% of volume" in stable and "unstable" not in stable
    assert "unstable" in run("babenkoWave -height 0.785")


def test_thirty_digits():
    command = "babenkoWave -Froude 1.066365888477383 -digits 30 -json"
    result = subprocess.run(command.split(), capture_output=True, text=True)
    if "this build lacks" in result.stderr:
        pytest.skip("no quad precision here")

    s = json.loads(result.stdout, parse_float=Decimal)
    assert s["Froude"] == Decimal("1.066365888477383")
    assert len(s["mass"].as_tuple().digits) >= 29
    assert abs(s["height"] - Decimal("0.13821893872457245734")) < 1e-15
    assert abs(3 * s["potentialEnergy"] - (s["Froude"] ** 2 - 1) * s["mass"]) < 1e-27


def test_points_match_the_table():
    rows = reference("fields.csv")
    rows = records.rows(rows, rows["height"] == 0.75)
    points = (
        "".join(f"{x},{z}\n" for x, z in zip(rows["x"], rows["z"])) + "0,0.75\n0,0.76\n"
    )
    flow = read_csv(run("babenkoWave -height 0.75 -points -", stdin=points))

    for name in ("eta", "u", "w", "p", "phi", "psi", "ax", "az"):
        assert flow[name][:-2] == approx(
            rows[name], abs=1e-8 if name[0] == "a" else 1e-10
        )
    assert flow["pDynamic"][:-1] == approx(flow["p"][:-1] + flow["z"][:-1])
    assert list(flow["wet"][-2:]) == [1, 0]
    assert flow["u"][-1] == flow["p"][-1] == 0


def test_names_come_out_as_text():
    names = ["#1", 'a; "b", c', "=1+1", "d | e"]
    quoted = (name.replace('"', '""') for name in names)
    points = "name,x,z\n" + "".join(f'"{name}",0,-0.5\n' for name in quoted)
    rows = csv.DictReader(
        run("babenkoWave -height 0.3 -points -", stdin=points).splitlines()
    )
    assert [row["name"] for row in rows] == ["#1", 'a; "b", c', "'=1+1", "d | e"]


@pytest.mark.slow
@pytest.mark.parametrize(
    "header", ["x,z,t", "X;Z;Time [s]", "# x z t", "x\ty\tt/s", "x,z,t,T [K],name"]
)
def test_a_column_of_times_moves_the_wave(header):
    table = reference("fields.csv")
    row = records.rows(table, table["height"] == 0.75)
    c = json.loads(run("babenkoWave -height 0.75 -json"))["celerity"]
    mark = next(mark for mark in ",;\t " if mark in header)
    points = "".join(
        mark.join(map(str, (x + c * t, z, t))) + "\n"
        for t, (x, z) in enumerate(zip(row["x"], row["z"]), start=-3)
    )
    printed = run("babenkoWave -height 0.75 -points -", stdin=f"{header}\n{points}")
    flow = read_csv(printed.replace(',""', "").replace(",name", ""))
    assert flow["t"] == approx(np.arange(row["x"].size) - 3)
    for name in ("u", "w", "ax"):
        assert flow[name] == approx(row[name], abs=1e-8)


def test_a_fixed_gauge_in_a_current_sees_the_period_and_the_local_acceleration():
    points = "x z t\n" + "".join(f"1 -0.5 {t}\n" for t in (0.4999, 0.5, 0.5001, 3.5))
    command = "babenkoWave -height 0.3 -period 3 -depth 1 -current 0.4 -points -"
    flow = read_csv(run(command, stdin=points))
    assert flow["eta"][3] == approx(flow["eta"][1], abs=1e-9)
    for name in "uw":
        rate = (flow[name][2] - flow[name][0]) / 2e-4
        assert flow[f"d{name}dt"][1] == approx(rate, rel=1e-5)


@pytest.mark.parametrize(
    "points, phrase",
    [
        ("x,z,t [ms]\n0,0,1", "in seconds"),
        ("x,z,t,time\n0,0,1,1", "time twice"),
        ("x,z,t\n0,0,1\n0,0", "line 3"),
        ("x,z,t\n0,0,12:30", "line 2"),
    ],
)
def test_a_time_that_cannot_be_used_is_refused(points, phrase):
    assert phrase in run("babenkoWave -height 0.3 -points -", stdin=points, fails=True)


def test_points_stream_in_constant_memory(tmp_path):
    def peak_memory(rows):
        (tmp_path / "points").write_text("0.25 -0.5\n" * rows)
        command = "exec babenkoWave -height 0.1 -points points >/dev/null"
        _, status, usage = os.wait4(
            subprocess.Popen(command, shell=True, cwd=tmp_path).pid, 0
        )
        assert status == 0
        return usage.ru_maxrss

    assert peak_memory(300000) < peak_memory(10) + 2000


def test_the_profile_paddle_and_plot(tmp_path):
    run("babenkoWave -height 0.5 -profile s.csv -paddle p.csv -plot w.svg", tmp_path)
    mass, c = 1.791478499364096, 1.215779450817625

    surface = read_csv((tmp_path / "s.csv").read_text())
    area = np.diff(surface["x"]) @ (surface["eta"][1:] + surface["eta"][:-1]) / 2
    assert area == approx(mass, rel=1e-4)
    assert surface["psi"] == approx(c * surface["eta"], abs=1e-11)

    paddle = read_csv((tmp_path / "p.csv").read_text())
    assert paddle["x"][[0, -1]] == approx([0, mass], abs=2e-4)
    assert np.gradient(paddle["x"], paddle["t"]) == approx(paddle["u"], abs=1e-4)

    texts = [element.text for element in ElementTree.parse(tmp_path / "w.svg").iter()]
    assert "Horizontal velocity" in texts


@pytest.mark.parametrize(
    "arguments, phrase",
    [
        ("", "exactly one"),
        ("-height 0.1 -Froude 1.1", "exactly one"),
        ("-height 0.1 -height 0.2", "twice"),
        ("-height", "needs a value"),
        ("-height 0,5", "needs a number"),
        ("-height nan", "needs a number"),
        ("-height 0.9", "0.0001 to 0.833"),
        ("-height 1 -depth 0.5", "0.4165"),
        ("-Froude 1.3", "1.29421"),
        ("-height 0.1 -depth 0", "depth 0"),
        ("-height 0.1 -digits 31", "1 to 30"),
        ("-hieght 0.1", "unknown option"),
        ("-height 0.1 -points missing", "cannot read 'missing'"),
        ("-height 0.1 -points .", "cannot read"),
        ("-height 0.1 -points kept -profile ./kept", "overwrite"),
        ("-height 0.1 -json -paddle -", "standard output"),
        ("-height 0.1 -profile kept -plot no/where.svg", "cannot write 'no/where.svg'"),
        ("-height 0.1 -points bad -profile kept", "bad, line 2"),
    ],
)
def test_a_mistake_is_named_and_no_file_is_touched(tmp_path, arguments, phrase):
    (tmp_path / "kept").write_text("0 0\n")
    (tmp_path / "bad").write_text("0 0\n1 x\n")

    assert phrase in run("babenkoWave " + arguments, tmp_path, fails=True)
    assert (tmp_path / "kept").read_text() == "0 0\n"
    assert len(list(tmp_path.iterdir())) == 2


@pytest.mark.parametrize(
    "row, size", [(0, f"-length {2 * np.pi!r} -depth inf -g 1"), (4, "-length 50")]
)
def test_a_periodic_summary_matches_the_table(row, size):
    table = reference("periodic.csv")
    command = f"babenkoWave -height {table['height'][row]} -json {size}"
    summary = json.loads(run(command + " -currentType eulerian"))
    for name in set(table) - {"length"}:
        assert summary[name] == approx(table[name][row], abs=1e-11)
    assert summary["celerity"] == summary["eulerianSpeed"]
    assert json.loads(run(command))["celerity"] == approx(table["transportSpeed"][row])


def test_a_period_is_that_at_a_fixed_gauge(tmp_path):
    period = 10 / (reference("periodic.csv")["transportSpeed"][2] + 0.25)
    command = f"babenkoWave -height 0.3 -period {period} -current 0.25"
    summary = json.loads(run(command + " -json -plot wave.svg", tmp_path))
    assert (summary["length"], summary["period"]) == approx((10, period), rel=1e-11)
    assert ElementTree.parse(tmp_path / "wave.svg").getroot().tag.endswith("svg")

    profile = read_csv(run(command + " -profile -"))
    assert profile["x"][[0, -1]] == approx([-5, 5])
    assert integral(profile["eta"], profile["x"]) == approx(0, abs=1e-6)


def test_a_length_whose_energy_is_blocked_draws_a_warning():
    table = reference("periodic.csv")
    energy = table["kineticEnergy"][2] + table["potentialEnergy"][2]
    speed = table["energyFlux"][2] / energy
    command = "babenkoWave -height 0.3 -length 10 -currentType eulerian -current "
    free = json.loads(run(command + f"{-0.999 * speed} -json"))
    assert free["energySpeed"] == approx(speed, rel=1e-9)

    for share in 0.999, 1.001:
        words = (command + str(-share * speed)).split()
        done = subprocess.run(words, capture_output=True, text=True, check=True)
        assert ("cannot advance against" in done.stderr) == (share > 1)


@pytest.mark.parametrize(
    "size",
    [
        "0.5 -length 30000",
        "1e-3 -length 1e6",
        "1e-9 -length 5",
        "1e-300 -length 1e30 -depth 1e30",
    ],
)
def test_the_longest_and_lowest_waves_are_drawn(tmp_path, size):
    run(f"babenkoWave -height {size} -profile p.csv -plot p.svg", tmp_path)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["p.csv", "p.svg"]

    picture = ElementTree.parse(tmp_path / "p.svg")
    lines = picture.findall(".//{*}polyline")
    heights = [[p.split(",")[1] for p in line.get("points").split()] for line in lines]
    assert np.isfinite(np.array(heights, float)).all()
    if not size.startswith("1e-300"):
        # The crest is many pixels wide
        surface = np.array(heights[0], float)
        assert np.sum(surface < (surface.min() + surface.max()) / 2) > 20


@pytest.mark.parametrize(
    "options, phrase",
    [
        ("-height 3 -period 7 -current -0.25 -currentType eulerian", "too high"),
        ("-height 0.01 -period 3 -current -0.2", "against a current of 0.2"),
        ("-height 0.3 -length 8 -current -2 -plot p.svg", "sweeps it back"),
        ("-height 0.9 -length 10", "highest that exists is about 0.7"),
        ("-height 0.1 -length 10 -period 9", "either -length or -period"),
        ("-length 10", "needs -height"),
        ("-height 0.1 -length 0", "a length or a period, above 0"),
        ("-Froude 1.1 -length 10", "-Froude is for a solitary wave"),
        ("-height 0.1 -length 10 -paddle p.csv", "-paddle is for a solitary wave"),
        ("-height 0.1 -length 10 -fit g.csv", "-fit is for a solitary wave"),
        ("-height 0.1 -length 10 -digits 30", "is for a solitary wave"),
        ("-height 0.1 -length 10 -currentType mean", "transport or eulerian"),
        ("-height 0.1 -current 1", "are for a wave with -length"),
        ("-height 0.1 -depth inf", "-depth needs a number"),
    ],
)
def test_a_mistake_about_a_periodic_wave(tmp_path, options, phrase):
    assert phrase in run("babenkoWave " + options, tmp_path, fails=True)
    assert not list(tmp_path.iterdir())
