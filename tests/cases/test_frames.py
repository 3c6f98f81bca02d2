"""The same wave in tanks that are turned, moved and scaled."""

import foam
import numpy as np
import pytest
from pytest import approx
from setups import Y_UP, turn
from tank import G, exact


# Rotation, shift and depth
FRAMES = {
    "facing -x": (turn(180), (0, 0, 0), 1),
    "facing y": (turn(90), (0, 0, 0), 1),
    "facing 217 degrees": (turn(217), (3, -4, 0), 1),
    "gravity along y": (Y_UP, (0, 0, 0), 1),
    "gravity along y, turned": (Y_UP @ turn(-50), (0, -7, 0), 1),
    "still level at 0": (turn(0), (0, 0, -1), 1),
    "survey coordinates": (turn(33), (512345.6, 1e6, 87.3), 1),
    "depth 0.05": (turn(0), (0, 0, 0), 0.05),
    "depth 4000": (turn(0), (0, 0, -4000), 4000.0),
}


@pytest.mark.slow(but=["facing 217 degrees", "gravity along y, turned", "depth 0.05"])
@pytest.mark.parametrize("frame", FRAMES)
def test_the_wave_is_that_of_the_plain_tank(make_tank, frame):
    rotation, shift, depth = FRAMES[frame]
    tick = np.sqrt(depth)
    plain = make_tank(cells=(24, 2, 16))
    plain.start()

    tank = make_tank(
        cells=(24, 2, 16), mapping=lambda p: depth * p @ rotation.T + shift
    )
    up = rotation[:, 2]
    tank.gravity = (-G * up).round(12).tolist()
    level = {"dimensions": "[0 1 0 0 0]", "value": float(shift @ abs(up))}
    foam.write(tank / "constant/hRef", level, "uniformDimensionedScalarField")
    tank.wave.update(waveHeight=0.3 * depth, waterDepth=depth, crestTime=0.1 * tick)
    tank.until(0.06 * tick, 0.02 * tick)
    log = tank.start()

    assert "miscompiled" not in log
    assert tank.discharge() / (depth**2 * tick) == approx(plain.discharge(), rel=1e-7)
    assert tank.field("alpha", "0") == approx(plain.field("alpha", "0"), abs=1e-7)
    assert tank.field("U", "0") @ rotation / tick == approx(
        plain.field("U", "0"), abs=1e-7
    )
    assert tank.field("p_rgh", "0") / depth == approx(
        plain.field("p_rgh", "0"), abs=1e-3
    )
    assert tank.field("alpha") == approx(plain.field("alpha"), abs=1e-3)


def test_the_depth_is_measured_in_a_turned_and_lifted_tank(make_tank):
    rotation = Y_UP @ turn(120)
    tank = make_tank(cells=(12, 2, 16), mapping=lambda p: p @ rotation.T + (0, 50, 0))
    tank.gravity = (0, -G, 0)
    tank.set_alpha((tank.mesh.centres[:, 1] < 51).astype(float))
    tank.wave.update(waterDepth=None, crestTime=0.06)
    tank.run("interFoam")
    assert tank.discharge() == approx(0.3 * exact(0.3).c, rel=1e-9)


def test_an_oblique_wave_enters_by_two_patches_and_counts_once(make_tank):
    tank = make_tank(size=(9, 8, 2), cells=(12, 10, 8), inlets=("inlet", "south"))
    tank.wave.update(crestPosition=(1, 1, 0), crestTime=0)
    tank.waves = {
        "inlet": {**tank.wave, "waveAngle": 30},
        "south": {**tank.wave, "waveAngle": -60},
    }
    tank.start()

    wave = exact(0.3)
    cos, sin = np.cos(np.pi / 6), np.sin(np.pi / 6)
    corner = -cos - sin - wave.c * 0.06
    west = wave.c * cos / sin * wave.volume(corner, corner + 8 * sin)
    south = wave.c * sin / cos * wave.volume(corner, corner + 9 * cos)
    assert tank.discharge(patch="inlet") == approx(west, rel=1e-8)
    assert tank.discharge(patch="south") == approx(south, rel=1e-8)

    nodes, weights = np.polynomial.legendre.leggauss(30)
    starts = 4 * (nodes + 1) * sin - cos - sin
    strips = [wave.volume(start, start + 9 * cos) / cos for start in starts]
    assert tank.water("0") - 72 == approx(4 * weights @ strips, rel=1e-8)

    wet = tank.field("alpha", patch="inlet") > 0
    U = tank.field("U", patch="inlet")[wet]
    assert U[:, 1] == approx(U[:, 0] * sin / cos, abs=0.01)


def test_waves_that_cross_keep_their_volumes(make_tank):
    tank = make_tank(size=(10, 10, 2), cells=(7, 6, 5), shape="tet", inlets=())
    tank.wave.update(crestPosition=(5, 5, 0), crestTime=0)
    tank.wave["waves"] = [{"direction": (1, 0, 0)}, {"direction": (0, 1, 0)}]
    tank.waves = {"cross": tank.wave}
    tank.run("setSolitaryWave")
    assert tank.water() - 100 == approx(20 * exact(0.3).volume(-5, 5), rel=1e-8)
