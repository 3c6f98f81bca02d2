"""Runs that do not start at time 0, or go on from files that users have changed."""

import shutil

import foam
import pytest
from pytest import approx
from tank import exact


def flume(make_tank, cells=(60, 1, 16)):
    tank = make_tank(size=(12, 1, 1.6), cells=cells).use("sharpSurface")
    tank.measure("crest", "solitaryCrest", wave="inlet")
    tank.wave["crestTime"] = 0.3
    return tank


def assert_exact(tank, since_crest):
    x, eta = tank.surface()
    wave = exact(0.3)
    assert eta == approx(wave.eta(x - since_crest * wave.c), abs=0.02 * 0.3)


@pytest.mark.parametrize("start", [-1.02, 3600])
def test_an_early_or_a_late_start(make_tank, start):
    tank = flume(make_tank)
    tank.wave["crestTime"] = start + 0.3
    tank.control.update(endTime=start + 0.6, deltaT=0.03, writeInterval=20)
    tank.write()
    (tank / "0").rename(tank / str(start))
    log = tank.start()

    tank.control["endTime"] = start + 1.2
    assert "cuts off" not in log + tank.run("interFoam")
    assert_exact(tank, 0.9)


def test_a_start_after_the_wave_has_passed_draws_a_warning(make_tank):
    tank = flume(make_tank)
    tank.control["endTime"] = 100.06
    tank.write()
    (tank / "0").rename(tank / "100")
    assert "set crestTime to at least" in tank.start()


@pytest.mark.slow(but=["phi"])
@pytest.mark.parametrize("lost", ["uniform", "phi"])
def test_a_restart_that_has_lost_a_file(make_tank, lost):
    tank = flume(make_tank)
    tank.until(0.6, 0.03)
    tank.start()
    tank.control["endTime"] = 1.2
    assert "cuts off" not in tank.run(f"rm -r 0.6/{lost} && interFoam")
    assert_exact(tank, 0.9)


@pytest.mark.slow
def test_a_restart_on_other_ranks(make_tank):
    tank = flume(make_tank)
    tank.until(0.6, 0.03)
    tank.start(split=(2, 1, 1))

    tank.wave["waterDepth"] = None
    tank.control["endTime"] = 1.2
    tank.run("interFoam", tank.decompose((1, 1, 2), "-latestTime"))
    tank.run("reconstructPar -latestTime")
    assert_exact(tank, 0.9)


@pytest.mark.needs("refineMesh", "mapFields")
def test_a_run_goes_on_after_refine_mesh(make_tank):
    coarse = flume(make_tank, (60, 1, 12))
    coarse.until(0.6, 0.03)
    coarse.start()

    fine = flume(make_tank, (60, 1, 12))
    fine.run("refineMesh -all -overwrite")
    fine.control.update(endTime=1.2, deltaT=0.015, writeInterval=40)
    shutil.move(fine / "0", fine / "0.6")
    fine.run(f"mapFields -consistent -sourceTime 0.6 {coarse.folder}")
    assert "cuts off" not in fine.run("interFoam")

    assert foam.Mesh(fine / "constant/polyMesh").size == 4 * 60 * 12
    crest = fine.table("crest", "crest", "0.6")
    assert crest["height"][-1] == approx(0.3, rel=0.03)
    assert crest["position"][-1] == approx(0.9 * exact(0.3).c, abs=0.1)
    assert fine.water() - 12 == approx(
        exact(0.3).volume(-0.9 * exact(0.3).c, 9), rel=0.01
    )
