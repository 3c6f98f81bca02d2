"""A wave that crosses open water on cells that are not upright hexahedra."""

import math
import shutil

import numpy as np
from random_tanks import flatten, set_sides
from setups import free_wave
from tank import G, exact

# The box's cells, their shear, how far its points stray, and its cells in a depth
SHAPES = {
    "sheared": ("hex", 1, 0, 10),
    "prisms": ("prism", 0, 0, 10),
    "uneven prisms": ("prism", 0, 0.2, 10),
    "polygons": ("prism", 0, 0.1, 10),
    "tetrahedra": ("tet", 0, 0, 7),
    "uneven tetrahedra": ("tet", 0, 0.2, 7),
    "polyhedra": ("tet", 0, 0.1, 8),
}


def crossing(make_tank, name, height=0.3, depths=20, count=None):
    """With the tutorials' numerics, and a gauge at each quarter of the way."""
    shape, shear, jitter, usual = SHAPES[name]
    count = count or usual
    start = round(4.5 / math.sqrt(height))
    cells = np.array([(2 * start + depths) * count, 1, round((1.4 + height) * count)])
    noise = np.random.default_rng(1).uniform(-1, 1, (cells[2] + 1, 1, cells[0] + 1, 3))

    def mapping(points):
        inner = (points > 0) & (points < points.max(axis=0))
        points = points + inner * jitter / count * noise.repeat(2, 1).reshape(-1, 3)
        return points + np.outer(shear * (points[:, 2] - 1), (1, 0, 0))

    tank = make_tank(
        size=cells / count, cells=cells, shape=shape, mapping=mapping, inlets=()
    )
    tank.copy("system/fvSchemes", "system/fvSolution", "constant/fvOptions")
    if name.startswith("poly"):
        tank.write()
        shutil.rmtree(tank / "0")
        set_sides(tank, "patch")
        tank.run("polyDualMesh 30 -overwrite")
        if name == "polygons":
            flatten(tank, 1 / count)
            set_sides(tank, "empty")
        tank.write_fields()

    end, longest = (depths + 1) / exact(height).c, 1 / (count * math.sqrt(G))
    tank.control.update(adjustTimeStep="yes", maxCo=0.5, maxAlphaCo=0.5)
    tank.control.update(endTime=end, deltaT=longest / 10, maxDeltaT=longest)
    tank.control.update(writeControl="runTime", writeInterval=0.99 * end)

    places = [(start + depths * i / 4, 0.43 / count, 1) for i in (1, 2, 3, 4)]
    tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=places)
    return free_wave(tank, start, waveHeight=height)


def height_errors(tank, depths):
    """At each gauge that the exact crest has passed by half a depth."""
    height = tank.wave["waveHeight"]
    table = tank.table("gauges", "elevation")
    travel = table["time"][-1] * exact(height).c
    passed = [i for i in range(4) if depths * (i + 1) / 4 < travel - 0.5]
    return np.array([table[f"gauge{i}"].max() / height - 1 for i in passed])
