"""Runs each flume, and fails unless it keeps the promises of docs/trainsAndSeas.md.
Every fourth is also run with the stock numerics."""

import os
import shutil
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Any, Dict, List

import numpy as np
from random_tanks import with_stock_numerics
from random_trains import build, draw, flaws, outcome
from results import record, study_of_tanks, table

Result = Dict[str, Any]

# The ends that a figure is for, its name in a run's outcome, and its format
FIGURES = {
    "the phase fraction beyond 0 or 1": (("beach", "exit", "wall"), "unbounded", ".1g"),
    "a beach's reflection": (("beach",), "reflection", ".2%"),
    "the mean level before a beach, over H": (("beach",), "level", ".2%"),
    "an exit's reflection": (("exit",), "reflection", ".2%"),
    "the mean level before an exit, over H": (("exit",), "level", ".2%"),
    "waves at an exit before the train is due, over H": (("exit",), "early", ".2%"),
    "error of the mean height": (("beach", "exit"), "height", ".2%"),
}


def compare(seed: int, folder: Path) -> Result:
    """A flume's folders are kept only if ours has a flaw."""
    case = draw(seed)

    tank = build(folder / "ours", case)
    # The stock numerics do not bear light air, which the odd seeds have
    twin = with_stock_numerics(tank, folder / "stock") if seed % 4 == 0 else None
    runs = {"ours": outcome(tank, case)}

    # A stock run whose step collapses would never end
    if twin:
        patience = round(10 + 3 * runs["ours"].get("seconds", 20))
        runs["stock"] = outcome(twin, case, patience)
    for run in runs.values():
        run["flaws"] = flaws(case, run)

    verdict = ", ".join(runs["ours"]["flaws"]) or "sound"
    print(f"{seed}: kd {case.kd}, {case.source}, {case.end}: {verdict}")
    if not runs["ours"]["flaws"]:
        shutil.rmtree(folder)
    return {"seed": seed, **asdict(case), **runs}


def column(results: List[Result], numerics: str) -> List[str]:
    runs = [{**r[numerics], "end": r["end"]} for r in results if numerics in r]
    done = [run for run in runs if run["finished"]]
    cells = [str(n) for n in (len(runs), len(done), sum(not r["flaws"] for r in runs))]
    for ends, key, style in FIGURES.values():
        sizes = [abs(run[key]) for run in done if run["end"] in ends and key in run]
        cells.append(
            f"{np.median(sizes):{style}}, {max(sizes):{style}}" if sizes else ""
        )
    return cells


def report(found: Dict[str, Result]) -> None:
    results = list(found.values())
    labels = ["flumes", "finished in time", "within every limit", *FIGURES]
    rows = zip(labels, column(results, "ours"), column(results, "stock"))
    record({"flumes": table(["", "ours", "stock"], rows)})
    if any(r["ours"]["flaws"] for r in results):
        sys.exit("Our numerics broke a promise. The flumes at fault are in runs.")


if __name__ == "__main__":
    first, count = map(int, os.environ.get("STUDY_SEEDS", "4000 100").split())
    study_of_tanks({str(n): n for n in range(first, first + count)}, compare, report)
