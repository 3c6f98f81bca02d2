"""The steep wave's height, and the wall's force against the Euler equations."""

import os
from pathlib import Path

import numpy as np
from records import (
    density,
    between,
    celerity,
    read_columns,
    read_csv,
    read_table,
    rows,
    worst,
)
from results import record, require_all, table

require_all()
G, TOP = 9.81, 0.75
WATER, AIR = (density(phase, "runs/wall") for phase in ("water", "air"))

figures = {}
for run, start, how in (("steep", 10, "`setWaves`"), ("sent", 0, "an inlet")):
    crest = read_table("crest", "crest", "runs/" + run)
    crest = between(crest, "position", start + 5, start + 31)
    figures[f"height, from {how}"] = worst(crest["heightError"])

time, force = read_columns("forces", "forces.dat", "runs/wall")[:2]
time = (time - 10 / celerity(0.3, 1)) * np.sqrt(G)
force = (force - G * (WATER - AIR * TOP**2) / 2) / ((WATER - AIR) * G)

euler = read_csv(Path("../../tutorials/wallRunUp/reference.csv").read_text())
exact = rows(euler, euler["height"] == 0.3)
errors = (np.interp(exact["t"], time, force) - exact["force"]) / exact["force"].max()
figures["force on a wall, over its peak"] = worst(errors)

version = os.environ["WM_PROJECT_VERSION"]
lines = [[name, f"{error:+.2%}"] for name, error in figures.items()]
headings = [f"OpenFOAM {version}", "worst error"]
record({"errors": table(headings, lines)}, "foundation" + version)
