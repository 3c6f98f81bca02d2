"""Runs each tank with both numerics, and fails if ours break a promise."""

import json
import os
import shutil
import sys
from dataclasses import asdict
from pathlib import Path
from typing import Any, Dict, List

import numpy as np
from parallel_runs import each
from random_tanks import (
    build,
    draw,
    draw_periodic,
    faults,
    flaws,
    outcome,
    with_stock_numerics,
)

Result = Dict[str, Any]

PERIODIC = os.environ.get("STUDY_WAVES") == "periodic"


def compare(seed: int) -> Result:
    """A tank's folders are kept only if it has a fault."""
    case = draw_periodic(seed) if PERIODIC else draw(seed)
    folder = Path("runs", str(seed)).resolve()
    shutil.rmtree(folder, ignore_errors=True)

    tank = build(folder / "ours", case)
    twin = with_stock_numerics(tank, folder / "stock")
    ours = outcome(tank, case)

    # A stock run whose step collapses would never end
    stock = outcome(twin, case, round(10 + 8 * ours.get("seconds", 60)))

    found = faults(ours, stock)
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
            if not any(r[name].get("ran away", True) for name in ("ours", "stock"))
        ]
    )


def summarise(results: List[Result]) -> None:
    print(f"\n{len(results)} tanks{'ours':>28}{'stock':>10}")
    done = [
        [r[name] for r in results if r[name]["finished"]] for name in ("ours", "stock")
    ]
    rows: Dict[str, Any] = {
        "sound": lambda runs: sum(not flaws(r) for r in runs),
        "finished": len,
        "turbulence ran away": lambda runs: sum(r["ran away"] for r in runs),
        "warned of a collapse": lambda runs: sum(r["collapsed"] for r in runs),
    }
    closed: Dict[str, Any] = {
        "worst change of volume": lambda runs: max(r["volume"] for r in runs),
        "worst rise of energy": lambda runs: max(r["energy"] for r in runs),
        "rose by over 1%": lambda runs: sum(r["energy"] > 0.01 for r in runs),
    }
    for name, figure in (rows if PERIODIC else {**rows, **closed}).items():
        print(f"{name:27}" + "".join(f"{figure(runs):10.3g}" for runs in done))

    print(f"\n{'ours over stock':27}{'median':>10}{'9 in 10':>10}{'greatest':>10}")
    for name in ("steps", "seconds", "force"):
        marks = np.percentile(ratios(results, name), (50, 90, 100))
        print(f"{name:27}" + "".join(f"{mark:10.2f}" for mark in marks))


def main() -> None:
    usual = "2000 20" if PERIODIC else "1000 200"
    first, count = map(int, os.environ.get("STUDY_SEEDS", usual).split())
    results = []
    for result in each(compare, range(first, first + count)):
        results.append(result)
        excused = [f"{flaw}, like the stock" for flaw in flaws(result["ours"])]
        verdict = ", ".join(result["faults"] or excused) or "sound"
        print("{seed}: {solid}, {mesh}:".format(**result), verdict, flush=True)
        Path("result.json").write_text(json.dumps(results, indent=1) + "\n")

    summarise(results)
    if any(r["faults"] for r in results) or np.median(ratios(results, "steps")) > 1:
        sys.exit("Our numerics broke a promise. The tanks at fault are in runs.")


if __name__ == "__main__":
    main()
