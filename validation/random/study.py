"""Runs each tank, and fails unless it is sound. Every fourth is also run with the
stock numerics."""

import os
import shutil
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Any, Dict, List

import numpy as np
from random_tanks import (
    build,
    draw,
    draw_periodic,
    faults,
    flaws,
    outcome,
    with_stock_numerics,
)
from results import record, study_of_tanks, table

Result = Dict[str, Any]

WAVES = os.environ.get("STUDY_WAVES")


def compare(seed: int, folder: Path) -> Result:
    """A tank's folders are kept only if it has a fault."""
    periodic = WAVES == "periodic" or (WAVES != "solitary" and seed % 3 == 0)
    case = draw_periodic(seed) if periodic else draw(seed)

    tank = build(folder / "ours", case)
    # The stock numerics do not bear light air, which the odd seeds have
    twin = with_stock_numerics(tank, folder / "stock") if seed % 4 == 0 else None
    ours = outcome(tank, case)

    # A stock run whose step collapses would never end
    stock = twin and outcome(twin, case, round(10 + 8 * ours.get("seconds", 60)))

    found = faults(ours, stock)
    print(f"{seed}: {case.solid}, {case.mesh}:", ", ".join(found) or "sound")
    if not found:
        shutil.rmtree(folder)
    return {**asdict(case), "ours": ours, "stock": stock, "faults": found}


def ratios(results: List[Result], figure: str) -> np.ndarray:
    """Ours over the stock numerics', where both finished and kept their turbulence
    within bounds."""
    return np.array(
        [
            r["ours"][figure] / r["stock"][figure]
            for r in results
            if r["stock"]
            and not any(r[n].get("ran away", True) for n in ("ours", "stock"))
        ]
    )


def soundness(results: List[Result]) -> str:
    groups = {
        "ours, real air": [r["ours"] for r in results if r["air"] == 1],
        "ours, light air": [r["ours"] for r in results if r["air"] < 1],
        "stock, real air": [r["stock"] for r in results if r["stock"]],
    }
    done = [[r for r in runs if r["finished"]] for runs in groups.values()]
    of_all: Dict[str, Any] = {
        "sound tanks": lambda runs: sum(not flaws(r) for r in runs),
        "tanks that finished in time": len,
        "with an impossible eddy viscosity": lambda runs: sum(
            r["ran away"] for r in runs
        ),
        "with a warning of a collapse": lambda runs: sum(r["collapsed"] for r in runs),
        "median of the steps": lambda runs: np.median([r["steps"] for r in runs]),
    }
    of_closed: Dict[str, Any] = {
        "solitary tanks whose energy rose by 1%": lambda runs: sum(
            r["energy"] > 0.01 for r in runs
        ),
        "their worst rise, over the energy at the start": lambda runs: max(
            r["energy"] for r in runs
        ),
        "their worst change, over the volume": lambda runs: max(
            r["volume"] for r in runs
        ),
    }
    solitary = [[r for r in runs if not r["driven"]] for runs in done]
    rows = [["tanks", *map(len, groups.values())]]
    for figures, columns in ((of_all, done), (of_closed, solitary)):
        for name, figure in figures.items():
            rows.append(
                [name, *(f"{figure(runs):.3g}" if runs else "" for runs in columns)]
            )
    return table(["", *groups], rows)


def report(found: Dict[str, Result]) -> None:
    results = list(found.values())
    names = {
        "steps": "steps",
        "seconds": "CPU time",
        "force": "peak force on the solid",
    }
    rows = [
        [
            name,
            *(f"{r:.2f}" for r in np.percentile(ratios(results, key), (50, 90, 100))),
        ]
        for key, name in names.items()
    ]
    headings = ["ours over stock", "median", "in 9 tanks of 10", "greatest"]
    record({"soundness": soundness(results), "ratios": table(headings, rows)})

    if any(r["faults"] for r in results) or np.median(ratios(results, "steps")) > 1:
        sys.exit("Our numerics broke a promise. The tanks at fault are in runs.")


if __name__ == "__main__":
    first, count = map(int, os.environ.get("STUDY_SEEDS", "6000 200").split())
    study_of_tanks({str(n): n for n in range(first, first + count)}, compare, report)
