"""A bar of 1 m in a current of 1 m/s, at a Reynolds number of 100, deep in water.

Fails if our figures on the fine mesh are far from those of the stock numerics.
"""

import shutil
import sys
from pathlib import Path
from typing import Tuple

import numpy as np
from flows import set_viscosity
from parallel_runs import each
from setups import stock_numerics
from tank import G, Tank
from tank import run as run_command

RUNS = [("stock", 16), ("ours", 16), ("stock", 8), ("ours", 8)]


def stretched(points: np.ndarray) -> np.ndarray:
    """The cells grow away from the bar, which is from 3 to 4 in x and in z."""
    before, beyond = np.maximum(3 - points, 0), np.maximum(points - 4, 0)
    return points - before**2 * (0.35, 0, 0.2) + beyond**2 * (0.1, 0, 0.2)


def channel(folder: Path, per_side: int) -> Tank:
    tank = Tank(
        folder,
        size=(12, 1, 7),
        cells=(12 * per_side, 1, 7 * per_side),
        mapping=stretched,
        inlets=(),
        solid=lambda x, z: 3 < x < 4 and 3 < z < 4,
    )
    tank.use("sharpSurface").fill(level=99)
    tank.waves = None
    set_viscosity(tank, 0.01)

    # A slant at the start sets the street going
    tank.fields["U"]["internalField"] = "uniform (1 0 0)"
    slant = "table ((0 (1 0 0.4)) (2 (1 0 0.4)) (3 (1 0 0)))"
    tank.condition("U", "inlet", type="uniformFixedValue", uniformValue=slant)
    tank.condition("U", "far", type="zeroGradient")
    tank.condition("U", "top", type="slip")
    tank.condition("U", "body", type="noSlip")
    tank.condition("alpha", "top", type="zeroGradient")
    tank.condition("p_rgh", "top", type="fixedFluxPressure", value="uniform 0")
    tank.condition("p_rgh", "far", type="fixedValue", value="uniform 0")

    forces = {"libs": '("libforces.so")', "patches": ["body"], "CofR": (0, 0, 0)}
    tank.measure("load", "forces", log="no", **forces)
    tank.until(70, 0.25 / per_side)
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


def measure(run: Tuple[str, int]) -> np.ndarray:
    """The Strouhal number, the mean drag and the RMS lift, in the last 3 periods."""
    numerics, per_side = run
    folder = Path("runs", f"{numerics}-{per_side}").resolve()
    shutil.rmtree(folder, ignore_errors=True)

    tank = channel(folder, per_side)
    if numerics == "stock":
        second_order_stock_numerics(tank)
    solver = "{ solver GAMG; smoother DIC; tolerance 1e-6; }"
    tank.append(
        "system/fvSolution",
        f'solvers {{ p_rgh {solver} "(p_rgh|pcorr|cellDisplacement).*" {solver} }}',
    )
    tank.write()
    run_command("interFoam > log.interFoam", folder, timeout=3600)

    time, drag, _, lift = tank.columns("load", "force.dat")[:4]
    drag, lift = drag / 500, (lift - 1000 * G) / 500
    rising = np.flatnonzero((lift[:-1] < 0) & (lift[1:] >= 0))[-4:]
    periods = slice(rising[0], rising[-1])
    strouhal = 3 / (time[rising[-1]] - time[rising[0]])
    return np.array([strouhal, drag[periods].mean(), lift[periods].std()])


def main() -> None:
    print(f"{'':8}{'cells':>6}{'St':>8}{'drag':>8}{'lift':>8}")
    found = {}
    for run, figures in zip(RUNS, each(measure, RUNS)):
        found[run] = figures
        print(f"{run[0]:8}{run[1]:6}" + "".join(f"{x:8.3f}" for x in figures))

    if any(abs(found["ours", 16] / found["stock", 16] - 1) > (0.03, 0.03, 0.1)):
        sys.exit("Our wake is not that of the stock numerics.")


if __name__ == "__main__":
    main()
