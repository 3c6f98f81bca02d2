"""The worst error of the height, for each choice and height."""

from crests import crossings
from records import worst
from results import finished, record, table

HEIGHTS = (0.1, 0.3, 0.5, 0.7)
CHOICES = {
    "tutorials": "ours",
    "realAir": "ours, under real air",
    "interIsoFoam": "ours, in interIsoFoam",
    "maxCo": "ours, with `maxCo` 0.8",
    "maxDeltaT": "ours, with no limit by `maxDeltaT`",
    "vanLeer": "ours, with `vanLeer` and `cAlpha` 1",
    "outer2": "ours, with two outer correctors",
    "sharpGravity": "`sharpGravity`, with `maxCo` 0.2",
    "longSharpGravity": "`sharpGravity`, with `maxCo` 0.5",
    "stock": "stock",
}

errors = {
    name: f"{worst(crest['heightError']):+.2%}"
    for name, crest in crossings(finished()).items()
}
rows = [
    [label, *(errors.get(f"{choice}-{height}", "") for height in HEIGHTS)]
    for choice, label in CHOICES.items()
]
record({"heights": table(["numerics", *(f"H/d = {h}" for h in HEIGHTS)], rows)})
