"""Solvers, their settings, and the numerics that the library adds."""

import foam
import numpy as np
import pytest
from pytest import approx
from setups import ISO_SETTINGS
from tank import assert_bounded, exact


def check(tank, solver="interFoam", lead=0):
    tank.until(0.1, 0.01)
    tank.start(solver)

    wave = exact(0.3)
    assert tank.discharge() == approx(wave.c * wave.eta(lead * wave.c)[0], rel=1e-9)
    assert tank.water() - tank.water("0") == approx(
        wave.volume(0, 0.1 * wave.c), rel=0.01
    )
    assert_bounded(tank)


@pytest.mark.slow(but=["3-1-interFoam", "2-3-interIsoFoam"])
@pytest.mark.parametrize(
    "solver",
    [
        "interFoam",
        pytest.param("interIsoFoam", marks=pytest.mark.needs("interIsoFoam")),
    ],
)
@pytest.mark.parametrize("sub_cycles, outer", [(1, 1), (3, 1), (2, 3)])
def test_the_water_that_enters_is_that_of_the_wave(tank, solver, sub_cycles, outer):
    tank.use("sharpGravity")
    tank.append(
        "system/fvSolution",
        f'solvers {{ "alpha.*" {{ nAlphaSubCycles {sub_cycles}; {ISO_SETTINGS} }} }}\n'
        f"PIMPLE {{ nOuterCorrectors {outer}; }}",
    )
    check(tank, solver)


def test_other_names_for_the_phases(tank):
    tank.alpha = tank.wave["alpha"] = "alpha.brine"
    tank.replace("constant/transportProperties", "water", "brine")
    tank.replace("system/fvSchemes", "alpha.water", "alpha.brine")
    check(tank)


@pytest.mark.parametrize("option", [None, "sharpSurface"])
def test_a_turbulence_model(tank, option):
    if option:
        tank.use(option)
    model = {
        "simulationType": "RAS",
        "RAS": {"RASModel": "kEpsilon", "turbulence": "on"},
    }
    foam.write(tank / "constant/turbulenceProperties", model)
    for name, dimensions in (("k", "2 -2"), ("epsilon", "2 -3"), ("nut", "2 -1")):
        tank.fields[name] = {
            "dimensions": f"[0 {dimensions} 0 0]",
            "internalField": "uniform 1e-4",
            "boundaryField": {
                "empty": {"type": "empty"},
                '".*"': {"type": "zeroGradient"},
            },
        }
    tank.append(
        "system/fvSolution",
        'solvers { "(k|epsilon).*" { solver PBiCGStab; preconditioner DILU; } }',
    )
    check(tank, lead=0.005 if option else 0)
    assert tank.field("nut").max() < 1e-3


def steep_wave(tank, sharp):
    """The height and crest velocity of H/d = 0.7 after five depths, over the exact."""
    if sharp:
        tank.use("sharpGravity")
    else:
        tank.replace(
            "system/fvSchemes", "upwindInAir alpha.water linear", "linearUpwind grad(U)"
        )
    tank.wave.update(waveHeight=0.7, crestTime=-1)
    tank.control.update(adjustTimeStep="yes", maxCo=0.4, maxAlphaCo=0.4, deltaT=0.002)
    tank.control.update(
        endTime=1.25, writeInterval=1.25, writeControl="adjustableRunTime"
    )
    tank.start()

    fastest = tank.field("U")[tank.field("alpha") > 0.5, 0].max()
    return tank.surface()[1].max() / 0.7, fastest / exact(0.7).flow(0, 0.7)["u"][0]


@pytest.mark.slow
def test_sharp_gravity_removes_the_jet(make_tank):
    options = {"size": (14, 1, 2.1), "cells": (230, 1, 35)}
    assert steep_wave(make_tank(**options), sharp=False)[1] > 1.15

    height, velocity = steep_wave(make_tank(**options), sharp=True)
    assert height == approx(1, abs=0.02)
    assert velocity == approx(1, abs=0.05)


def test_sharp_gravity_keeps_still_water_still_on_tilted_cells(make_tank):
    def tilted(points):
        lift = 0.3 * np.sin(points[:, 0]) * np.sin(np.pi * points[:, 2] / 2)
        return points + np.outer(lift, (0, 0, 1))

    speeds = []
    for sharp in (False, True):
        tank = make_tank(cells=(60, 1, 20), mapping=tilted)
        if sharp:
            tank.use("sharpGravity")
        tank.wave["crestTime"] = 100
        tank.until(0.4)
        tank.start()
        speeds.append(abs(tank.field("U")[tank.field("alpha") > 0.01]).max())
        assert tank.water() == approx(12, rel=1e-9)

    assert speeds[1] < speeds[0] / 5


def test_sharp_gravity_lets_a_sheet_of_water_fall(make_tank):
    """A thin sheet has a top and an underside, as the lip of a breaker has."""
    tank = make_tank(cells=(40, 1, 40), inlets=())
    tank.use("sharpGravity")
    x, _, z = tank.mesh.centres.T
    tank.set_alpha(((abs(x - 6) < 0.6) & (abs(z - 1.5) < 0.05)).astype(float))
    tank.until(0.1, 0.005)
    tank.run("interFoam")

    alpha = tank.field("alpha")
    assert alpha @ tank.field("U")[:, 2] / alpha.sum() == approx(-0.981, rel=0.1)
