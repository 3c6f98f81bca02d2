"""The steep wave's height, and the wall's force against the Euler equations."""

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

G, TOP = 9.81, 0.75
WATER, AIR = (density(phase, "runs/wall") for phase in ("water", "air"))

for run, start in (("steep", 10), ("sent", 0)):
    crest = read_table("crest", "crest", "runs/" + run)
    crest = between(crest, "position", start + 5, start + 31)
    print(f"{run}, for {crest['position'][-1] - start:.1f} depths:", end=" ")
    print(f"worst height error {100 * worst(crest['heightError']):.2f}%")

time, force = read_columns("forces", "forces.dat", "runs/wall")[:2]
time = (time - 10 / celerity(0.3, 1)) * np.sqrt(G)
force = (force - G * (WATER - AIR * TOP**2) / 2) / ((WATER - AIR) * G)

table = read_csv(Path("../../tutorials/wallRunUp/reference.csv").read_text())
exact = rows(table, table["height"] == 0.3)
errors = (np.interp(exact["t"], time, force) - exact["force"]) / exact["force"].max()
print(f"The wall: worst force error {100 * worst(errors):.2f}% of the peak")
