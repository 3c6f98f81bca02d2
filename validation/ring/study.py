"""Runs the ring and the bore of the tests, for longer and in more ways."""

import sys
from functools import partial
from pathlib import Path
from typing import Dict, NamedTuple, Union

from flows import (
    TWO_EQUATION_MODELS,
    Train,
    add_turbulence,
    bore,
    bore_turbulence,
    set_air,
)
from results import record, study_of_tanks, table
from tank import Tank

CHANGES = {
    "height": "height",
    "energy": "energy",
    "momentum": "the water's momentum",
    "current": "current along the surface, over c",
}


class Ring(NamedTuple):
    columns: int = 48
    steps: int = 72
    air: float = 0.01
    periods: int = 20
    model: str = "laminar"

    @property
    def name(self) -> str:
        return "-".join(map(str, self))


RINGS = [Ring(), Ring(steps=144), Ring(96, 144), Ring(96, 288)]
RINGS += [Ring(air=1), Ring(96, 144, air=1)]
LONG = {m: Ring(periods=50, model=m) for m in ("laminar", *TWO_EQUATION_MODELS)}

# A bore is named by its model
CASES: Dict[str, Union[Ring, str]] = {r.name: r for r in (*RINGS, *LONG.values())}
CASES.update({f"bore-{model}": model for model in TWO_EQUATION_MODELS})


def run(case: Union[Ring, str], folder: Path) -> Dict[str, float]:
    if isinstance(case, str):
        tank = bore(partial(Tank, folder))
        add_turbulence(tank, case, k=1e-5, rate=1)
        tank.run("interFoam")
        return dict(zip(("level", "nut"), bore_turbulence(tank)))

    train = Train(partial(Tank, folder), case.periods, case.steps, case.columns)
    set_air(train.tank, case.air)
    if case.model != "laminar":
        add_turbulence(train.tank, case.model, k=1e-5, rate=1)
    train.tank.start()
    return train.changes()


def report(found: Dict[str, Dict[str, float]]) -> None:
    rings = [
        ["real" if ring.air == 1 else "light", ring.columns, ring.steps]
        + [f"{found[ring.name][key]:+.2%}" for key in CHANGES]
        for ring in RINGS
        if ring.name in found
    ]
    heights = {m: found[r.name]["height"] for m, r in LONG.items() if r.name in found}
    models = []
    for model, height in heights.items():
        behind = found.get(f"bore-{model}", {})
        cells = [f"{behind[key]:.3f}" if behind else "" for key in ("level", "nut")]
        models.append([f"`{model}`", f"{height:+.2%}", *cells])

    of_rings = ["air", "cells in a length", "steps in a period", *CHANGES.values()]
    of_models = ["model", "the train's change of height", "√(k/gh) behind the bore"]
    of_models += ["the bore's greatest `nut` [m²/s]"]
    record({"changes": table(of_rings, rings), "models": table(of_models, models)})

    if any(height < heights.get("laminar", -1) - 0.005 for height in heights.values()):
        sys.exit("A turbulence model damps a wave that does not break.")


if __name__ == "__main__":
    study_of_tanks(CASES, run, report)
