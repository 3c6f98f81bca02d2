"""Bars of 1 m in a current of 1 m/s, at a Reynolds number of 100, deep in water."""

from itertools import product
from pathlib import Path
from typing import Dict, List, Tuple

import numpy as np
from flows import set_viscosity
from results import record, study_of_tanks, table
from setups import close_ring, stock_numerics
from tank import Tank, run

# A slant at the start sets the street going
SLANT = "table ((0 (1 0 0.4)) (2 (1 0 0.4)) (3 (1 0 0)))"


def square_bar(folder: Path, fineness: int) -> Tank:
    """From 3 to 4 in x and in z, in a channel whose cells grow away from it."""

    def stretched(points: np.ndarray) -> np.ndarray:
        before, beyond = np.maximum(3 - points, 0), np.maximum(points - 4, 0)
        return points - before**2 * (0.35, 0, 0.2) + beyond**2 * (0.1, 0, 0.2)

    tank = Tank(
        folder,
        size=(12, 1, 7),
        cells=(96 * fineness, 1, 56 * fineness),
        mapping=stretched,
        inlets=(),
        solid=lambda x, z: 3 < x < 4 and 3 < z < 4,
    )
    tank.condition("U", "inlet", type="uniformFixedValue", uniformValue=SLANT)
    tank.condition("U", "far", type="zeroGradient")
    tank.condition("U", "top", type="slip")
    tank.condition("p_rgh", "top", type="fixedFluxPressure", value="uniform 0")
    tank.condition("p_rgh", "far", type="fixedValue", value="uniform 0")
    tank.until(70, 1 / (32 * fineness))
    return tank


def round_bar(folder: Path, fineness: int) -> Tank:
    """The tank is rolled up round its bed, out to 20 diameters."""

    def rolled(points: np.ndarray) -> np.ndarray:
        angle, radius = 2 * np.pi * points[:, 0], 0.5 * 40 ** points[:, 2]
        x, z = -radius * np.cos(angle), radius * np.sin(angle)
        return np.column_stack([x, points[:, 1], z])

    cells = (48 * fineness, 1, 40 * fineness)
    tank = Tank(folder, (1, 1, 1), cells, mapping=rolled, inlets=())
    close_ring(tank)
    tank.replace("constant/polyMesh/boundary", "bed {", "body {")
    tank.condition("U", "top", type="uniformFixedValue", uniformValue=SLANT)
    tank.condition("p_rgh", "top", type="fixedFluxPressure", value="uniform 0")
    tank.until(90, 1 / (36 * fineness))
    return tank


def second_order_stock_numerics(tank: Tank) -> None:
    """With Euler and linearUpwind the control's own error would be the larger."""
    stock_numerics(tank)
    tank.append(
        "system/fvSchemes",
        "ddtSchemes { default CrankNicolson 0.9; }"
        "divSchemes { div(rhoPhi,U) Gauss linear; }",
    )
    tank.append(
        "system/fvSolution",
        """PIMPLE { momentumPredictor yes; } solvers { "alpha.*" { nAlphaSubCycles 1; }
        "U.*" { solver PBiCGStab; preconditioner DILU; tolerance 1e-8; } }""",
    )


def measure(case: Tuple[str, int, str], folder: Path) -> List[float]:
    """The Strouhal number, the mean drag and the RMS lift, in the last 3 periods."""
    shape, fineness, numerics = case
    tank = (round_bar if shape == "round" else square_bar)(folder, fineness)
    tank.use("sharpSurface").fill(level=99)
    tank.waves = None
    set_viscosity(tank, 0.01)
    tank.fields["U"]["internalField"] = "uniform (1 0 0)"
    tank.condition("U", "body", type="noSlip")
    tank.condition("alpha", "top", type="zeroGradient")
    forces = {"libs": '("libforces.so")', "patches": ["body"], "CofR": (0, 0, 0)}
    tank.measure("load", "forces", log="no", **forces)

    if numerics == "stock":
        second_order_stock_numerics(tank)
    solver = "{ solver GAMG; smoother DIC; tolerance 1e-6; }"
    tank.append(
        "system/fvSolution",
        f'solvers {{ p_rgh {solver} "p_rgh.*" {solver} }}'
        "PIMPLE { pRefCell 0; pRefValue 0; }",
    )
    tank.write()
    run("interFoam > log.interFoam", folder, timeout=3600)

    time, drag, _, lift = tank.columns("load", "force.dat")[:4]
    lift -= lift[time > time[-1] - 20].mean()
    rising = np.flatnonzero((lift[:-1] < 0) & (lift[1:] >= 0))[-4:]
    periods = slice(rising[0], rising[-1])
    strouhal = 3 / (time[rising[-1]] - time[rising[0]])
    return [strouhal, drag[periods].mean() / 500, lift[periods].std() / 500]


def report(found: Dict[str, List[float]]) -> None:
    rows = []
    for name, figures in found.items():
        shape, fineness, numerics = CASES[name]
        cells = fineness * (48 if shape == "round" else 32)
        rows.append([shape, cells, numerics, *(f"{value:.3f}" for value in figures)])
    headings = ["bar", "cells round it", "numerics", "Strouhal number"]
    headings += ["mean drag coefficient", "RMS lift coefficient"]
    record({"bars": table(headings, rows)})


CASES = {
    "-".join(map(str, case)): case
    for case in product(("round", "square"), (1, 2), ("ours", "stock"))
}

if __name__ == "__main__":
    study_of_tanks(CASES, measure, report)
