"""Runs the ring and the bore of the tests, for longer and in more ways."""

import shutil
import sys
from pathlib import Path
from typing import Any, Callable, Dict, NamedTuple, Tuple

from flows import (
    TWO_EQUATION_MODELS,
    Train,
    add_turbulence,
    bore,
    bore_turbulence,
    set_air,
)
from parallel_runs import each
from tank import Tank


class Ring(NamedTuple):
    columns: int = 48
    steps: int = 72
    air: float = 0.01
    periods: int = 20
    model: str = "laminar"


def maker(name: str) -> Callable[..., Tank]:
    folder = Path("runs", name).resolve()
    shutil.rmtree(folder, ignore_errors=True)

    def make(**options: Any) -> Tank:
        return Tank(folder, **options)

    return make


def run_ring(ring: Ring) -> Dict[str, float]:
    name = "-".join(map(str, ring))
    train = Train(maker(name), ring.periods, ring.steps, ring.columns)
    set_air(train.tank, ring.air)
    if ring.model != "laminar":
        add_turbulence(train.tank, ring.model, k=1e-5, rate=1)
    train.tank.start()
    return {name: 100 * change for name, change in train.changes().items()}


def run_bore(model: str) -> Tuple[float, float]:
    tank = bore(maker("bore-" + model))
    add_turbulence(tank, model, k=1e-5, rate=1)
    tank.run("interFoam")
    level, nut = bore_turbulence(tank)
    return level, nut


def main() -> None:
    rings = [Ring(96, 144), Ring(96, 288), Ring(96, 144, air=1)]
    rings += [Ring(), Ring(steps=144), Ring(air=1)]
    rings += [Ring(periods=50, model=m) for m in ("laminar", *TWO_EQUATION_MODELS)]

    found = {}
    print(*Ring._fields, "changes [%]")
    for ring, changes in zip(rings, each(run_ring, rings)):
        found[ring] = changes
        print(*ring, *(f" {k} {v:+.2f}" for k, v in changes.items()), flush=True)

    models = TWO_EQUATION_MODELS
    for model, (level, nut) in zip(models, each(run_bore, models)):
        print(f"bore, {model}: sqrt(k/gh) {level:.3f}, greatest nut {nut:.3f} m^2/s")

    laminar = found[Ring(periods=50)]["height"]
    if any(found[Ring(periods=50, model=m)]["height"] < laminar - 0.5 for m in models):
        sys.exit("A turbulence model damps a wave that does not break.")


if __name__ == "__main__":
    main()
