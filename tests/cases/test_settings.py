"""A case's own fvSolution changes nothing, or is refused by name."""

import re

import numpy as np
import pytest
from flows import add_porosity, floating_box, heave, select_zone
from pytest import approx
from setups import (
    ISO_SETTINGS,
    assert_clean_error,
    close_ring,
    free_wave,
    refine_at_surface,
)
from tank import G, Tank

SOLVER = "solver smoothSolver; smoother symGaussSeidel; tolerance 1e-9; relTol 0;"
SETTINGS = {
    "predictor": "PIMPLE { momentumPredictor yes; nCorrectors 3; }",
    "outer correctors": "PIMPLE { nOuterCorrectors 3; momentumPredictor yes; }"
    "relaxationFactors { equations { U 0.5; } fields { p_rgh 0.5; } }",
    "MULESCorr": 'solvers { "alpha.*" { MULESCorr yes; nAlphaCorr 2; } }'
    'relaxationFactors { equations { ".*" 1; } }',
    "sub-cycles": 'solvers { "alpha.*" { nAlphaSubCycles 3; icAlpha 0.5; } }',
}


def crossing(folder, depth, solver, settings=""):
    """The surface over the depth, when a wave has come from an inlet over a no-slip
    bed and through rubble, and is in a beach."""
    size = np.multiply((14, 1, 1.6), depth)
    tank = Tank(folder, size, cells=(56, 1, 16)).use("sharpSurface")
    tank.wave.update(waveHeight=0.3 * depth, waterDepth=depth, crestTime=0)
    tank.condition("U", "bed", type="noSlip")
    select_zone(tank, "rubble", f"({5 * depth} -1 -1) ({6 * depth} 9 {depth / 2})")
    add_porosity(tank, "rubble", 1e6)
    tank.zone("beach", 10 * depth, 14 * depth, stillLevel=depth)
    tank.append(
        "system/fvSolution",
        f'solvers {{ "U.*" {{ {SOLVER} }} "alpha.*" {{ {SOLVER} {ISO_SETTINGS} }} }}'
        + settings,
    )
    step = 0.15 * np.sqrt(depth / G)
    tank.until(50 * step, step)
    tank.start(solver)
    return tank.surface(depth=depth)[1] / depth


@pytest.mark.slow
@pytest.mark.needs("setSolitaryWave", "topoSet", "interIsoFoam")
@pytest.mark.parametrize(
    "depth, solver", [(0.1, "interFoam"), (1, "interFoam"), (1, "interIsoFoam")]
)
def test_no_setting_changes_the_wave(tmp_path, depth, solver):
    plain = crossing(tmp_path / "plain", depth, solver)
    assert plain.max() > 0.2
    for i, (name, settings) in enumerate(SETTINGS.items()):
        surface = crossing(tmp_path / str(i), depth, solver, settings)
        assert surface == approx(plain, abs=0.001 * 0.3), name


@pytest.mark.parametrize(
    "factors", ['equations { ".*" 0.7; }', 'fields { "p.*" 0.7; }', "default 0.9;"]
)
def test_a_relaxed_last_corrector_is_refused_with_advice_that_runs(tank, factors):
    tank.use("sharpSurface").run("setSolitaryWave")
    tank.append("system/fvSolution", f"relaxationFactors {{ {factors} }}")
    log = tank.run("interFoam", fails=True)
    assert_clean_error(log, "relaxationFactors", "solitaryNumerics")
    assert "\nTime = " not in log

    tank.run("solitaryNumerics && interFoam")


def test_an_ami_is_refused_at_once_with_advice_that_runs(make_tank):
    tank = make_tank(size=(16, 1, 1.6), cells=(80, 1, 16), inlets=())
    close_ring(tank)
    for name, shift in (("far", 16), ("inlet", -16)):
        tank.replace(
            "constant/polyMesh/boundary",
            f"cyclic; neighbourPatch {name};",
            f"cyclicAMI; neighbourPatch {name}; transform translational; "
            f"separationVector ({shift} 0 0);",
        )
        for field in tank.fields:
            tank.condition(field, name, type="cyclicAMI")
    tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=[(3, 0.5, 0)])
    tank.until(3.6, 0.04)
    free_wave(tank, 8).use("sharpSurface").run("setSolitaryWave")

    log = tank.run("interFoam", fails=True)
    assert_clean_error(log, "cyclicAMI", "solitaryNumerics")
    assert "\nTime = " not in log

    log = tank.run("solitaryNumerics && interFoam")
    assert "takes sharpGravity" in log and "numerics are likely" not in log
    assert tank.columns("gauges", "elevation.dat")[1].max() == approx(0.3, rel=0.03)


@pytest.mark.slow
def test_a_box_of_half_the_density_rides_a_wave_that_keeps_its_height(make_tank):
    """A long wave lifts it by about the head at its keel."""
    tank = floating_box(make_tank, 0.2, cells=(120, 1, 24))
    assert "a light one is unstable" in tank.run("setSolitaryWave")
    log = tank.run("solitaryNumerics && setSolitaryWave && interFoam")
    assert re.search(r"nOuterCorrectors 3;", log) and "numerics are likely" not in log

    time, elevation = tank.columns("gauges", "elevation.dat")
    assert elevation[time < 2.6].max() == approx(0.2, rel=0.01)

    time, rise = heave(log)
    assert rise.max() == approx(0.18, abs=0.02)

    # Each difference would double a motion that rang from step to step
    assert abs(np.diff(rise, 4)).mean() < abs(np.diff(rise, 3)).mean() / 1.5


def test_outer_correctors_may_refine_the_mesh_again(make_tank):
    tank = make_tank(size=(24, 0.4, 1.6), cells=(60, 1, 8), inlets=())
    tank.replace("constant/polyMesh/boundary", "empty", "wall")
    refine_at_surface(tank, interval=1, levels=1)
    free_wave(tank, 10).use("sharpSurface")
    tank.zone("beach", 16, 24, stillLevel=1)
    tank.append(
        "system/fvSolution",
        "PIMPLE { nOuterCorrectors 2; moveMeshOuterCorrectors yes; }",
    )
    tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=[(12, 0.1, 0)])
    tank.until(0.8, 0.04)
    tank.start()
    assert tank.columns("gauges", "elevation.dat")[1].max() == approx(0.3, rel=0.03)
