"""Viscous and turbulent stress, against exact solutions and the log law."""

import numpy as np
import pytest
from flows import (
    TWO_EQUATION_MODELS,
    add_turbulence,
    current,
    graded,
    set_viscosity,
    speeds,
    tilt,
)
from pytest import approx
from setups import free_wave
from tank import G, exact

TOPOSET = pytest.mark.needs("topoSet")


def started_current(make_tank, viscosity, power):
    tank = current(make_tank, 0.2, viscosity, rows=80, mapping=graded(power))
    tank.condition("U", "bed", type="noSlip")
    return tank


def friction_over_stokes(tank, viscosity, time):
    z, u = speeds(tank)
    return u[0] / z[0] / (0.2 / np.sqrt(np.pi * viscosity * time))


@pytest.mark.parametrize(
    "viscosity, power, step", [(1e-6, 3, 0.02), (1e-6, 3, 0.005), (1e-2, 4, 0.05)]
)
def test_a_current_that_starts_has_stokes_friction(make_tank, viscosity, power, step):
    """In the first cell, nu dt / dz^2 is 80, 20 and 3e9."""
    tank = started_current(make_tank, viscosity, power)
    tank.until(1, step)
    tank.run("interFoam")
    assert friction_over_stokes(tank, viscosity, 1) == approx(1, abs=0.015)


@pytest.mark.slow
def test_two_ranks_a_restart_and_a_new_step_keep_the_friction(make_tank):
    tank = started_current(make_tank, 1e-1, 3)
    tank.write()
    tank.decompose((2, 1, 1))
    for end, step in ((0.5, 0.02), (0.51, 0.0001), (1, 0.01)):
        tank.until(end, step)
        tank.control.update(writeControl="runTime", writeInterval=0.01)
        tank.run("interFoam", 2)
    tank.run("reconstructPar -latestTime")
    assert friction_over_stokes(tank, 1e-1, 1) == approx(1, abs=0.015)


@TOPOSET
def test_a_thick_film_runs_down_a_slope_as_nusselt_found(make_tank):
    tank = current(make_tank, 0, viscosity=10, rows=32)
    tank.condition("U", "bed", type="noSlip")
    tilt(tank, 0.1)
    tank.until(3, 0.1)
    tank.run("interFoam")

    z, u = speeds(tank)
    top = 0.1 * G / 10 / 2
    assert u == approx(top * z * (2 - z), abs=0.01 * top)


@pytest.mark.slow(but=["kOmegaSST"])
@TOPOSET
@pytest.mark.parametrize("model", TWO_EQUATION_MODELS)
def test_a_turbulent_current_follows_the_log_law(make_tank, model):
    """The bed bears the water's weight along the slope, which fixes u*."""
    slope = 2e-4
    tank = current(make_tank, 1.2, rows=40, mapping=lambda p: p * (10, 1, 1))
    tank.condition("U", "bed", type="noSlip")
    add_turbulence(tank, model, k=3e-3, rate=1, lid=True)
    tilt(tank, slope)
    tank.until(1200, 1)
    tank.run("interFoam")

    z, u = speeds(tank)
    friction = np.sqrt(G * slope)
    law = friction / 0.41 * np.log(9.8 * z * friction / 1e-6)
    assert u[z < 0.3] == approx(law[z < 0.3], rel=0.03)


def wave(make_tank):
    tank = make_tank(size=(24, 1, 1.6), cells=(120, 1, 16), inlets=())
    tank.measure("crest", "solitaryCrest", wave="wave")
    tank.until(2, 0.04)
    return free_wave(tank, 8).use("sharpSurface")


def energy_lost(tank):
    tank.start()
    error = tank.table("crest", "crest")["energyError"]
    return error[1] - error[-1]


def test_an_eddy_viscosity_damps_a_wave_and_leaves_its_speed(make_tank):
    """Away from walls the loss is that of the exact wave's own strain."""
    thin, thick = wave(make_tank), wave(make_tank)
    set_viscosity(thick, 2e-3)
    extra = energy_lost(thick) - energy_lost(thin)

    x, z = np.meshgrid(np.arange(-8, 8, 0.1), np.arange(-0.99, 0.3, 0.02))
    here, ahead = (exact(0.3).flow(x.ravel() + dx, z.ravel()) for dx in (0, 1e-5))
    strain = sum((ahead[part] - here[part]) ** 2 for part in "uw") / 1e-10
    rate = 4 * 2e-3 * strain[z.ravel() < here["eta"]].sum() * 0.1 * 0.02
    energy = thin.table("crest", "crest")["energy"][0]
    assert extra == approx(1.96 * rate / energy, rel=0.15)

    gone = [tank.table("crest", "crest")["position"][-1] - 8 for tank in (thin, thick)]
    assert gone[1] == approx(gone[0], rel=0.001)
