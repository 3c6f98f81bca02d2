"""Run-up, force and moment on a wall, against a solution of the Euler equations."""

from pathlib import Path

import numpy as np
from casereport import read_sheet
from records import celerity, density, read_columns, read_csv, read_table, rows, setting
from reporting import COMPUTED, EXACT, Figure, finish, lab_folder, overlay, panels

G = 9.81
WATER, AIR = density("water"), density("air")

depth, height = setting("depth"), setting("height")
arrival = setting("length") / 2 / celerity(height, depth)

gauge = read_table("gauges", "elevation")
time = (gauge["time"] - arrival) * np.sqrt(G / depth)

# The tank is as wide as it is deep. The reference has no air, so the wall's load
# is taken over that of still water under air, with zero pressure at z = 0.
weight = (WATER - AIR) * G * depth**3
rest = read_columns("forces", "force.dat")[1], read_columns("forces", "moment.dat")[2]
top = setting("top", file="blockMeshDict")
computed = {
    "runUp": gauge["gauge0"] / depth,
    "force": (rest[0] + AIR * G * depth * top**2 / 2) / weight - 1 / 2,
    "moment": (rest[1] + AIR * G * depth * top**3 / 3) / (weight * depth) - 1 / 6,
}

table = read_csv(Path("reference.csv").read_text())
exact = rows(table, np.isclose(table["height"], height / depth))

lab = lab_folder("wall")
picture, axes = panels(4 if lab else 3, height=2.1)
labels = ("run-up / d", r"force / $\rho g d^2$", r"moment / $\rho g d^3$")
figures = []
for panel, label, (name, values) in zip(axes, labels, computed.items()):
    error = overlay(panel, (time, values), (exact["t"], exact[name]), "Euler equations")
    panel.set(ylabel=label, xlim=(-7, 6))
    if exact["t"].size:
        figures.append(Figure(f"worst {name} error [% of the peak]", error, 0, 0.5))
axes[0].legend()
axes[2].set(xlabel=r"$t\sqrt{g/d}$")

# Su & Mirie's third-order peak, for any height
ratios = np.array([height / depth, *np.linspace(0, 0.6, 50)])
theory = 2 * ratios + ratios**2 / 2 + 3 * ratios**3 / 4
run_up = read_table("runUp", "runUp")["maximum"][-1] / depth
figures.append(Figure("run-up R/d", run_up, theory[0], 0.03 * theory[0]))

if lab:
    _, points = read_sheet(lab / "ChanStreetExperimental.csv")
    axes[3].plot(ratios[1:], theory[1:], "--", color=EXACT, label="Su & Mirie")
    axes[3].plot(*points, "+", color="k", label="laboratory, from Chan & Street")
    axes[3].plot(ratios[0], run_up, "o", color=COMPUTED)
    axes[3].set(xlabel="H/d", ylabel="greatest run-up / d")
    axes[3].legend()

finish(picture, figures)
