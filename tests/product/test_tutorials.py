"""The tutorials, as copies outside the checkout."""

import json
import shutil

import pytest
import records
from pytest import approx
from tank import ROOT, TUTORIALS, run

COM = pytest.mark.needs("setSolitaryWave")
SNAPPY = pytest.mark.needs("setSolitaryWave", "snappyHexMesh")
LONG = pytest.mark.long

# A figure, its value from theory or the laboratory, and what a coarse mesh allows
CHECKS = {
    "flume": ("height [m]", 0.4, 0.01, COM),
    "initialisedTank": ("speed [m/s]", 3.8079, 0.04, COM),
    "steepWave": ("speed [m/s]", 4.0056, 0.06, COM),
    "shoaling": ("peak/d at g3", 0.2888, 0.014, COM),
    "nearshore": ("peak/d at g3", 0.2888, 0.014, COM),
    "tsunamiRecord": ("worst error at the gauge [% of the range]", 0, 3, COM),
    "dike": ("incident Hm0 [m]", 0.12, 0.015, COM, LONG),
    "beachRunUp": ("run-up R/d", 0.527, 0.13, COM, LONG),
    "bedFriction": ("worst stress error [% of the peak]", 0, 5, COM),
    "wallRunUp": ("worst force error [% of the peak]", 0, 1.5, COM),
    "headOnCollision": ("peak of the collision [d]", 0.659, 0.01, COM),
    "pistonFlume": ("height [m]", 0.3, 0.009, COM),
    "island": ("bend of the crest [m]", 0, 0.1, SNAPPY, LONG),
    "deck": ("greatest mismatch [% of the momentum lost]", 0, 10, SNAPPY),
    "shortTank": ("worst difference [% of the peak]", 0, 5, SNAPPY),
    "seawall": ("peak at wg3 [m]", 0.0706, 0.004, SNAPPY, LONG),
    "pile": ("worst error [% of the peak]", 0, 6, COM),
    "periodicFlume": ("height [m]", 0.5, 0.025, COM, LONG),
    "foundationFlume": ("height [m]", 0.3, 0.015, pytest.mark.needs("foamRun")),
}

# What a user might keep in a case
OWN = ("runs/H03.csv", "2026-12-20/a.csv", "2026/a.csv", "result.xlsx", "log.notes")


def copy(source, folder):
    case = shutil.copytree(source, folder / source.name)
    run("./Allclean", case)
    for name in OWN:
        (case / name).parent.mkdir(exist_ok=True)
        (case / name).write_text("mine")
    return case


def contents(case):
    return {path: path.is_file() and path.read_bytes() for path in case.rglob("*")}


def result(case):
    assert (case / "result.png").read_bytes().startswith(b"\x89PNG")
    return json.loads((case / "result.json").read_text())


def test_every_tutorial_is_checked_and_documented():
    for allrun in TUTORIALS.glob("*/Allrun"):
        assert allrun.parent.name in CHECKS
        assert "picture.png" in (allrun.parent / "README.md").read_text()


def test_the_tutorials_share_their_numerics():
    for name in set(CHECKS) - {"foundationFlume"}:
        for file in ("system/fvSchemes", "system/fvSolution", "constant/fvOptions"):
            own, flume = (TUTORIALS / case / file for case in (name, "flume"))
            assert own.read_text().split("\n#include")[0] == flume.read_text(), own


@pytest.mark.slow(but=["flume", "bedFriction", "foundationFlume"])
@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=check[3:]) for name, check in CHECKS.items()]
)
def test_coarse_mode(tmp_path, name):
    figure, expected, tolerance, *_ = CHECKS[name]
    case = copy(TUTORIALS / name, tmp_path)
    before = contents(case)

    assert "100%" in run("./Allrun -coarse", case)
    assert result(case)[figure] == approx(expected, abs=tolerance)
    assert (case / "case.foam").exists()
    assert before.items() <= contents(case).items()

    run("./Allclean", case)
    assert contents(case) == before


@COM
def test_a_tutorial_runs_on_two_ranks(tmp_path):
    case = copy(TUTORIALS / "flume", tmp_path)
    run("./Allrun -coarse -parallel", case)
    assert "nProcs : 2" in (case / "log.interFoam").read_text()
    assert result(case)["height [m]"] == approx(0.4, abs=0.01)


def flume(folder, **settings):
    case = shutil.copytree(TUTORIALS / "flume", folder / "flume")
    run("./Allclean", case)
    for keyword, value in settings.items():
        run(f"foamDictionary system/tank -entry {keyword} -set {value}", case)
    return case


@pytest.mark.slow
@COM
@pytest.mark.parametrize("depth", [0.2, 20])
def test_the_flume_runs_by_hand_at_any_scale(tmp_path, depth):
    sizes = {"depth": depth, "height": 0.3 * depth, "length": 20 * depth}
    case = flume(tmp_path, **sizes, cellsPerDepth=6)
    run("foamDictionary system/controlDict -entry writeFormat -set ascii", case)
    run("cp -r 0.orig 0 && blockMesh && setSolitaryWave && interFoam", case)

    gauges = records.read_table("gauges", "elevation", case)
    peaks = [gauges[f"gauge{i}"].max() for i in range(3)]
    assert peaks == approx([0.3 * depth] * 3, rel=0.01)


@pytest.mark.slow
@COM
def test_a_failed_check_fails_and_plotting_is_not_needed(tmp_path):
    case = flume(tmp_path, height=0.75, cellsPerDepth=2)
    assert "A check failed" in run("./Allrun", case, fails=True)

    # With no Python, and no way to install one
    (tmp_path / "apt-get").write_text("#!/bin/sh\nexit 1")
    (tmp_path / "apt-get").chmod(0o755)
    shutil.copy(tmp_path / "apt-get", tmp_path / "sudo")
    log = run(f"PYTHON=false PATH={tmp_path}:$PATH ./Allrun -parallel", case)
    assert "100%" in log and "not drawn" in log


@COM
def test_a_tutorial_of_release_1_0_still_runs(tmp_path):
    case = copy(ROOT / "tests/stored/1/flume", tmp_path)

    # That case starts from the latest time, and OpenFOAM takes this for one
    shutil.rmtree(case / "2026")
    before = contents(case)

    run("./Allrun -coarse", case)
    assert result(case)["height [m]"] == approx(0.4, abs=0.01)
    run("./Allclean", case)
    assert contents(case) == before
