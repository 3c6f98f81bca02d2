"""Tabulates the worst error of the height at gauges 5, 10, 15 and 20 depths on."""

import shutil
import sys
from pathlib import Path
from typing import Tuple

from cell_shapes import SHAPES, crossing, height_errors
from parallel_runs import each
from random_tanks import with_stock_numerics
from records import worst
from tank import Tank

# The stock correction for non-orthogonality stirs the air, and the step collapses
CUT_SHORT = "interFoam | awk '/^Time =/ && ++steps > 1500 { exit }'"


def compare(name: str) -> Tuple[str, bool]:
    """A row of the table, and whether our numerics keep the height to 2%."""
    folder = Path("runs", name.replace(" ", "-")).resolve()
    shutil.rmtree(folder, ignore_errors=True)

    tank = crossing(lambda **box: Tank(folder / "ours", **box), name)
    corrected = with_stock_numerics(tank, folder / "corrected")
    uncorrected = with_stock_numerics(tank, folder / "uncorrected")
    uncorrected.replace("system/fvSchemes", " corrected", " uncorrected")

    row = f"{name:20}"
    for run in (tank, corrected, uncorrected):
        run.start(CUT_SHORT)
        errors = height_errors(run, 20)
        error = f"{worst(errors):+.1%}" if len(errors) else "stalls"
        row += f"{error:>10} {f'by {5 * len(errors)} d':7}"

    ours = height_errors(tank, 20)
    return row, len(ours) == 4 and abs(worst(ours)) < 0.02


def main() -> None:
    print(f"{'':20}{'ours':>18}{'stock, corrected':>18}{'uncorrected':>18}")
    held = True
    for row, within in each(compare, SHAPES):
        print(row, flush=True)
        held &= within
    if not held:
        sys.exit("Our numerics lost over 2% of the height.")


if __name__ == "__main__":
    main()
