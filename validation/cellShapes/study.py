"""Tabulates the worst error of the height at gauges 5, 10, 15 and 20 depths on."""

import sys
from pathlib import Path
from typing import Dict, List

import numpy as np
from cell_shapes import SHAPES, crossing, height_errors
from random_tanks import with_stock_numerics
from records import worst
from results import record, study_of_tanks, table
from tank import Tank

# The stock correction for non-orthogonality stirs the air, and the step collapses
CUT_SHORT = "interFoam | awk '/^Time =/ && ++steps > 1500 { exit }'"

CASES = {name.replace(" ", "-"): name for name in SHAPES}


def compare(shape: str, folder: Path) -> List[List[float]]:
    """The errors at the gauges that each numerics reaches."""
    tank = crossing(lambda **box: Tank(folder / "ours", **box), shape)
    corrected = with_stock_numerics(tank, folder / "corrected")
    uncorrected = with_stock_numerics(tank, folder / "uncorrected")
    uncorrected.replace("system/fvSchemes", " corrected", " uncorrected")

    runs = tank, corrected, uncorrected
    for run in runs:
        run.start(CUT_SHORT)
    return [height_errors(run, 20).tolist() for run in runs]


def cell(errors: List[float]) -> str:
    if not errors:
        return "stalls before 5 d"
    reach = f" by {5 * len(errors)} d" if len(errors) < 4 else ""
    return f"{worst(np.array(errors)):+.1%}{reach}"


def report(found: Dict[str, List[List[float]]]) -> None:
    rows = [
        [CASES[name], SHAPES[CASES[name]][3], *map(cell, runs)]
        for name, runs in found.items()
    ]
    headings = ["cells", "in a depth", "ours", "stock", "stock, but `uncorrected`"]
    record({"heights": table(headings, rows)})
    if any(len(ours) < 4 or np.abs(ours).max() >= 0.02 for ours, *_ in found.values()):
        sys.exit("Our numerics lost over 2% of the height.")


if __name__ == "__main__":
    study_of_tanks(CASES, compare, report)
