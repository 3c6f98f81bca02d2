"""solitaryReport, on tables whose answers are known."""

import csv
import os
import re
import sys

import numpy as np
import pytest
from casereport import ReportError, compare, draw, errors, read_case, summary
from pytest import approx
from solitary_report import main
from tank import ROOT, run

TIME = np.arange(1, 401) / 100

# Where sech² is a half
HALF = np.arccosh(np.sqrt(2)) / 4


def wave(crest, time=TIME, height=0.1):
    return height / np.cosh(4 * (time - crest)) ** 2


def table(time, **columns):
    rows = ("\t".join(f"{v:.12g}" for v in row) for row in zip(time, *columns.values()))
    return "\n".join(["\t".join(["# time", *columns]), *rows, ""])


@pytest.fixture
def put(tmp_path, monkeypatch):
    """Writes a file in postProcessing, some seconds old, and works in that case."""
    monkeypatch.chdir(tmp_path)

    def write(name, text, age=0):
        path = tmp_path / "postProcessing" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, "utf-8")
        os.utime(path, (2e9 - age,) * 2)

    return write


@pytest.fixture
def gauges(put):
    put("gauges/0/elevation.dat", table(TIME, wg1=wave(2), wg3=wave(3)))
    return read_case()


def noted(case, phrase):
    return any(phrase in note for note in case.notes)


def test_peaks_and_arrivals(put):
    columns = {"sea": wave(2), "land": 0.5 + wave(3), "under": wave(0.1)}
    put("g/0/elevation.dat", table(TIME, **columns, still=1e-9 * TIME))
    put("g/0/depth.dat", table(TIME, sea=1 + wave(2), land=wave(3) * (TIME > 1)))
    case = read_case()

    sea, land = case["sea"], case["g/land"]
    assert (sea.peak, sea.peak_time) == approx((0.1, 2))
    assert sea.arrival == approx(2 - HALF, abs=1e-4)
    assert (sea.quantity, land.quantity, land.peak) == ("elevation", "depth", 0.1)
    assert np.isnan([case["under"].arrival, case["still"].arrival]).all()
    assert case.between(2.5, 9)["sea"].peak == approx(wave(2, 2.5))
    assert not case.notes


def test_run_up_and_overtopping(put):
    head = "# Film thickness 0.001 m\n"
    rows = table([1, 2, 3], level_a=[0, 0.2, 0.1], maximum_a=[0, 0.25, 0.25])
    put("shore/0/runUp.dat", head + rows.replace("\n3", "\n# Warning: Too high\n3"))
    put("crown/0/overtopping.dat", table([1, 2], volume=[0, 1]))
    put("crown/2/overtopping.dat", table([3, 4], volume=[2, 3]))
    case = read_case()
    assert (case["level_a"].peak, case["volume"].peak) == (0.25, 3)
    assert case.notes == ["Film thickness 0.001 m (shore)", "Warning: Too high (shore)"]


@pytest.mark.parametrize(
    "name, heading, row",
    [
        ("force", "(total_x total_y total_z)\t(pressure_x a b)", "(5 7 9)\t(1 2 3)"),
        ("force", "total_x total_y total_z\tpressure_x a b", "5 7 9 1 2 3"),
        (
            "forces",
            "forces(pressure viscous)\tmoments(pressure viscous)",
            "((1 2 3) (4 5 6)) ((8 8 8) (8 8 8))",
        ),
        (
            "forces",
            "CofR\tforces(pressure viscous porous)\tmoments(pressure viscous porous)",
            "(8 8 8)\t((1 2 3) (3 4 5) (1 1 1)) ((8 8 8) (8 8 8) (8 8 8))",
        ),
    ],
)
def test_the_layouts_of_forces(put, name, heading, row):
    """The Foundation pads the time's heading, and writes no tab after it."""
    heading = "\t" * (name == "force") + heading
    put(f"wall/0/{name}.dat", f"# CofR : (0 0 0)\n# Time    {heading}\n0.5 \t{row}\n")
    case = read_case()
    assert [case[f"force_{axis}"].peak for axis in "xyz"] == [5, 7, 9]


def test_restarts_replace_what_follows_them(put):
    put("g/0/elevation.dat", table(range(1, 20), a=[1] * 19), age=20)
    put("g/2/elevation.dat", table(range(3, 20), a=[2] * 17), age=10)
    put("g/10/elevation.dat", table([11, 12], a=[3, 3]))
    put("g/12/elevation.dat", table([], a=[]))
    case = read_case()
    assert list(case["a"].time) == list(range(1, 13))
    assert list(case["a"].values) == [1] * 2 + [2] * 8 + [3] * 2
    assert noted(case, "went on to 19 s") and noted(case, "jump in 'a'")
    assert noted(case, "has no rows")


@pytest.mark.parametrize("age, expected", [(-1, 2), (50, 2), (-50, 1)])
def test_what_an_earlier_run_left(put, age, expected):
    put("g/0/elevation.dat", table([1, 2, 3], a=[1] * 3), age)
    put("g/0/elevation_0.dat", table([1, 2, 3], a=[2] * 3))
    put("g/2/elevation.dat", "# Warning: stale\n" + table([3, 4], a=[9, 9]), age=60)
    put("old/0/elevation.dat", table([1], b=[1]), age=600)
    case = read_case()
    assert case["a"].peak == expected and noted(case, "is older than")
    assert noted(case, "'old' was last written") and not noted(case, "Warning: stale")


@pytest.mark.parametrize(
    "more, values, phrase",
    [
        ("3\t4.5", [1, 2], "cut short"),
        ("3\n", [1, 2], "cut short"),
        ("3\t-nan\n4\tinf\n", [1, 2], "nan or inf in 2"),
        ("3\t9\n2\t5\n", [1, 5], "goes back from 3 to 2"),
        ("# a (5 0 0)\n# time\tb\ta\n3\t7\t8\n", [8], "'a at (1 0 0)'"),
        ("# time\tb\ta\n# Warning: w\n3\t7\t8\n", [1, 2, 8], "Warning: w"),
    ],
)
def test_an_untidy_table(put, more, values, phrase):
    put("g/0/elevation.dat", "# a (1 0 0)\n" + table([1, 2], a=[1, 2]) + more)
    case = read_case()
    assert list(case["a"].values) == values and phrase in summary(case)


def test_a_gap_is_not_bridged(put, tmp_path):
    put("g/0/elevation.dat", table([1, 2], a=[0, 0]))
    put("g/9/elevation.dat", table([10, 11], a=[1, 1]))
    (tmp_path / "a").write_text("1.5 0\n5 70\n10.5 1\n")
    case = compare(read_case(), "a")
    assert noted(case, "Nothing is recorded from 2 s")
    assert np.isnan(case["a"].arrival) and errors(case["a"]).rms == 0


def test_nothing_to_report(put):
    with pytest.raises(ReportError, match="has no postProcessing"):
        read_case()
    put("g/0/elevation.dat", "# time\ta\n1\n2\t3\n")
    with pytest.raises(ReportError, match="(?s)Nothing to report.*Line 2 of"):
        read_case()


def test_errors_against_a_folder(gauges, tmp_path):
    time = np.arange(-0.987, 9, 0.05)
    (tmp_path / "lab").mkdir()
    for name, crest, height in ("wg1", 1, 0.1), ("WG3.txt", 2.1, 0.08), ("wg9", 1, 1):
        np.savetxt(f"lab/{name}", np.c_[time, wave(crest, time, height)])

    case = compare(gauges, "lab", align="wg1")
    assert errors(case["wg1"]).rms < 3e-4 and noted(case, "match nothing: 'wg9'")
    wrong = errors(compare(gauges, "lab", shift=1)["wg3"])
    shared = time[(time > -0.99) & (time < 3)]
    rms = np.sqrt(np.mean((wave(2, shared) - wave(2.1, shared, 0.08)) ** 2))
    assert (wrong.peak, wrong.arrival, wrong.rms) == approx((0.02, -0.1, rms), rel=0.02)

    assert noted(compare(gauges, "lab", shift=50), "Too little time is shared")
    assert errors(compare(gauges, "lab", match={"wg9": "wg1"})["wg1"]).lab_peak > 0.9


@pytest.mark.parametrize(
    "text, options",
    [
        ("time,wg1,b\n1,0.25,\n2,0.5,3", {}),
        ("Run 5\r\nNo.;Zeit [ms];wg1 [cm];\r\n1;1000;25,0;\r\n2;2000;50,0;\r\n", {}),
        ('# t (s)  "a b"  wg1 (mm)\n1 0 250\n\n2 0 500\n', {"unit": 0.001}),
        ("t\twg1\tb\ns\tcm\tcm\n2\t50\t0\n1\t25\t0\n", {}),
        ("t [s],wg1 [cm]\ns,cm\n2,50\n1,25\n", {}),
        ("x wg1\n2 1\n4 2\n", {"time_unit": 0.5, "unit": 0.25}),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_laboratory_table(gauges, tmp_path, text, options, encoding):
    (tmp_path / "lab.csv").write_bytes(text.encode(encoding))
    lab = compare(gauges, "lab.csv", **options)["wg1"].lab
    assert np.ravel(lab) == approx([1, 2, 0.25, 0.5])


@pytest.mark.parametrize(
    "text, phrase",
    [
        ("t,wg1\n1,2\n2,3 cm\n", "Line 3"),
        ("t,wg1\n#DIV/0!,2\n2,3\n", "no whole peak"),
        ("t,wg1\n1 s,2\n2,3\n", "Line 2"),
        ("t;wg1\n1;1,000\n2;0.5\n", "points and commas"),
        ("1 2 3\n2 3 4\n", "needs a heading"),
        ("t,p\n1,2\n", "No record in"),
        ("t,wg1,wg1\n1,2,3\n", "Two records"),
        ("t,wg1\n1,2\n2,3\n", "no whole peak"),
        ("", "no rows"),
    ],
)
def test_a_laboratory_table_that_will_not_do(gauges, tmp_path, text, phrase):
    (tmp_path / "lab.csv").write_text(text)
    with pytest.raises(ReportError, match=phrase):
        compare(gauges, "lab.csv", align="wg1")


@pytest.mark.parametrize(
    "series, head, row, second, unit",
    [
        ("force_x", "time,force\ns,kN", "{},{}", 1, 1e3),
        ("force_x", "time,force_kN", "{},{}", 1, 1e3),
        ("force_x", "t/s,F/KN", "{},{}", 1, 1e3),
        ("wg1", "time,eta\nsec,mm", "{},{}", 1, 1e-3),
        ("wg1", "s,mm", "{},{}", 1, 1e-3),
        ("wg1", "time_min,eta", "{},{}", 60, 1),
        ("wg1", "Levels in cm\nt,wg1", "{},{}", 1, 1e-2),
        ("wg1", "time (s) surface elevation (mm)", "{}  {}", 1, 1e-3),
        ("wg1", "time in ms  level in cm", "{}  {}", 1e-3, 1e-2),
        ("wg1", "time [s]  eta [mm]\n--------  --------", "{}  {}", 1, 1e-3),
        ("wg1", "time [s],eta [mm],comment", "{},{}", 1, 1e-3),
        ("wg1", "time,eta_ft", "{},{}", None, None),
        ("wg1", "time,eta [kN]", "{},{}", None, None),
        ("wg1", "time,mm above datum", "{},{}", None, None),
        ("wg1", "the first column is ms and the second is mm", "{} {}", None, None),
    ],
)
def test_a_unit_is_converted_or_named(put, gauges, series, head, row, second, unit):
    put(
        "wall/0/force.dat",
        "# Time\t(total_x total_y total_z)\n1\t(1 0 0)\n2\t(2 0 0)\n",
    )
    put(f"../{series}.csv", "\n".join([head, row.format(1, 3), row.format(2, 4)]))
    case = compare(read_case(), f"{series}.csv")
    assert noted(case, "taken as SI") == (unit is None)
    if unit:
        assert np.ravel(case[series].lab) == approx(
            [second, 2 * second, 3 * unit, 4 * unit]
        )


@pytest.mark.parametrize("unit, warned", [("kN/m", True), ("kN", False)])
def test_a_force_on_each_metre_is_named(put, unit, warned):
    put(
        "wall/0/force.dat",
        "# Time\t(total_x total_y total_z)\n1\t(1 0 0)\n2\t(2 0 0)\n",
    )
    put("../force_x.csv", f"t,F [{unit}]\n1,3\n2,4")
    assert noted(compare(read_case(), "force_x.csv"), "1 m wide") == warned


def train(time, front, overshoot=0):
    age = time - front
    return 0.02 * np.sin(np.pi * age) * (age > 0) * (1 + overshoot * (age < 2))


@pytest.mark.parametrize("start, ambiguous", [(0, False), (30, True)])
def test_a_train_is_aligned_by_all_its_waves(put, start, ambiguous):
    """The laboratory's clock is 10.013 s ahead, and its first crest is its highest."""
    time, lab = np.arange(0, 40, 0.02), np.arange(0, 60, 0.03)
    put("g/0/elevation.dat", table(time, near=train(time, 1), far=train(time, 16)))
    fronts = {"near": 11.013, "far": 26.013}
    put("../lab", table(lab, **{n: train(lab, t, 0.1) for n, t in fronts.items()}))

    case = compare(read_case().between(start, 40), "lab", align="near")
    assert noted(case, "about as well") == ambiguous
    assert errors(case["far"]).rms < 5e-4
    assert ambiguous or case["near"].lab.time[0] == approx(-10.013, abs=1e-3)


def test_a_gauge_behind_a_piston_has_no_errors_but_one_that_dries_has(put):
    ebb = np.maximum(-wave(2), -0.05)
    passed = wave(2, np.minimum(TIME, 1.9))
    put("g/0/elevation.dat", table(TIME, ebb=ebb, passed=passed))
    depths = {"ebb": 0.05 + ebb, "passed": (1 + passed) * (TIME <= 1.9)}
    put("g/0/depth.dat", table(TIME, **depths))
    put("../lab", table(TIME, ebb=ebb, passed=wave(2)))

    case = compare(read_case(), "lab")
    assert errors(case["ebb"]).rms == 0 and np.isnan(errors(case["passed"])).all()
    assert case["passed"].time[-1] == 1.9 and noted(case, "wall has passed 'g/passed'.")


def test_no_legend_covers_a_panel(put, gauges):
    put(
        "wall/0/force.dat",
        "# Time\t(total_x total_y total_z)\n1\t(1 0 0)\n2\t(2 0 0)\n",
    )
    put("../lab", table(TIME, wg1=wave(2)))
    picture = draw(compare(read_case(), "lab"))
    picture.tight_layout()
    picture.canvas.draw()

    legends = [panel.get_legend() for panel in picture.axes if panel.get_legend()]
    assert len(legends) == 2
    for box in (legend.get_window_extent() for legend in legends):
        assert not any(box.overlaps(panel.bbox) for panel in picture.axes)
        assert box.x1 <= picture.bbox.x1


def test_names_stay_plain_text(put, tmp_path, capsys):
    names = ["_toe", r"$\a$ 5%", 'Süd, "b" (2)', "=1+1", "波"]
    put("g/0/elevation.dat", table(TIME, **{name: wave(2) for name in names}))
    put("bad/0/runUp.dat", "1 2\n3 4\n")
    with pytest.raises(SystemExit, match="lacks a table"):
        main(["-output", "out", "-time", "-1:3"])

    printed = capsys.readouterr().out
    assert all(f"g/{name} " in printed for name in names) and "left out" in printed
    with open("out/report.csv", encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert [row["name"] for row in rows] == [n.replace("=", "'=") for n in names]
    assert {float(row["peakTime"]) for row in rows} == {2}

    case = read_case().only("g")
    case.series = [one._replace(quantity="force") for one in case.series[:2]]
    texts = draw(case).axes[0].get_legend().get_texts()
    assert [text.get_text() for text in texts] == ["_toe", r"\$\a\$ 5%"]


def test_only_its_own_files_are_replaced(gauges, tmp_path):
    arguments = ["-only", "wg1", "-output", "out"]
    main(arguments)
    main(arguments)
    (tmp_path / "out/report.txt").write_text("mine")
    before = {path: path.read_bytes() for path in tmp_path.glob("out/*")}
    with pytest.raises(SystemExit, match="not from solitaryReport"):
        main(arguments + ["-time", "1:"])
    assert {path: path.read_bytes() for path in tmp_path.glob("out/*")} == before
    assert len(before) == 3


@pytest.mark.parametrize(
    "arguments, phrase",
    [
        ("-labs a", "-labs"),
        ("-shift 1", "need -lab"),
        ("-lab a -unit 0", "-unit"),
        ("-lab a", "Cannot read a"),
        ("-only wg2", "It has 'gauges/wg1'"),
        ("-time 8:9", "no readings from 8 to 9 s"),
    ],
)
def test_a_bad_option_is_named(gauges, arguments, phrase):
    with pytest.raises(SystemExit, match=phrase):
        main(arguments.split())


def test_the_page(put, tmp_path):
    page = (ROOT / "docs/report.md").read_text()
    examples = dict(re.findall(r"^```(\w+)\n(.*?)^```", page, re.S | re.M))

    put(
        "../seawall/postProcessing/g/0/elevation.dat",
        table(TIME, wg1=wave(2), wg3=TIME),
    )
    put("../records/wg1", table(TIME, a=wave(1)))
    put("../lab.csv", examples["csv"])
    assert compare(read_case("seawall"), "lab.csv")["wg1"].lab.values[1] == 0.0035
    exec(examples["python"])

    # The last command, with no OpenFOAM
    env = {"PATH": f"{ROOT}/scripts:/usr/bin:/bin", "PYTHON": sys.executable}
    assert "shifted by +1 s" in run(examples["sh"].splitlines()[-1], env=env)
    picture = tmp_path / "seawall/postProcessing/solitaryReport/report.png"
    assert picture.read_bytes().startswith(b"\x89PNG")
