"""A breaking wave on a beach, against the Euler equations and Synolakis (1987)."""

from pathlib import Path

import numpy as np
from records import read_csv, read_table, rms
from reporting import (
    COMPUTED,
    EULER,
    EXACT,
    LABORATORY,
    Figure,
    Line,
    finish,
    lab_folder,
    panels,
)

DEPTH = 0.15
HEIGHT = 0.28
TIME_UNIT = np.sqrt(DEPTH / 9.81)
SLOPE = 1 / 19.85

# Synolakis measured this at H/d = 0.283
LAB_RUN_UP = 0.527

NOTE = """Most of the profiles' error against the laboratory is the wave's lead.
The Euler equations, from the same start, lead it by as much."""


def misfit(computed: Line, other: Line, lead: float = 0) -> float:
    """The RMS difference, in % of H, once the computed wave is moved offshore."""
    return 100 / HEIGHT * rms(np.interp(other[0] - lead, *computed) - other[1])


def best_lead(computed: Line, other: Line) -> float:
    return min(np.linspace(-1, 1, 201), key=lambda s: misfit(computed, other, s))


surface = read_table("surface", "elevation")
shore = read_table("runUp", "runUp")
times = surface.pop("time") / TIME_UNIT
elevations = np.array(list(surface.values())).T / DEPTH
x = np.linspace(-12, 20, elevations.shape[1])

run_up = shore["maximum"][-1] / DEPTH
figures = [Figure("run-up R/d", run_up, LAB_RUN_UP, 0.15 * LAB_RUN_UP, LABORATORY)]

table = read_csv(Path(__file__).with_name("reference.csv").read_text())
euler = (table["x"], table["elevation"])

picture, axes = panels(5, height=1.6)
lab = lab_folder("synolakis")
for panel, time in zip(axes, (15, 20, 25, 30)):
    elevation = elevations[abs(times - time).argmin()]
    panel.plot(x, elevation, color=COMPUTED, label="interFoam")
    panel.fill_between(x, -1, -SLOPE * x, color="0.8", zorder=2)
    panel.set(xlim=(-12, 20), ylim=(-0.1, 0.55), ylabel="z/d")
    panel.text(19.5, 0.42, rf"$t\sqrt{{g/d}}$ = {time}", ha="right")

    ours = (x, elevation)
    if time == 15:
        panel.plot(*euler, "--", color=EXACT, label=EULER)
        name = "RMS error before breaking [% of H]"
        figures.append(Figure(name, misfit(ours, euler), 0, 2, EULER))
        figures.append(Figure("  lead [d]", best_lead(ours, euler), 0, 0.1, EULER))

    if lab:
        lab_x, measured = np.loadtxt(lab / f"Case0_3.t={time}").T
        panel.plot(lab_x, measured, "k.", ms=3, label=LABORATORY, zorder=3)
        seen = (lab_x, measured)

        name = f"RMS profile error at t = {time} [% of H]"
        figures.append(Figure(name, misfit(ours, seen), 0, None, LABORATORY))
        if time == 20:
            name, crest = "  crest as it breaks [d]", elevation[x > 0].max()
            figures.append(Figure(name, crest, measured.max(), None, LABORATORY))
        if time == 15:
            lead, exact = best_lead(ours, seen), best_lead(euler, seen)
            figures.append(Figure("  lead of the wave [d]", lead, exact, 0.1, EULER))
            name = "  error without that lead [% of H]"
            figures.append(Figure(name, misfit(ours, seen, lead), 0, 4, LABORATORY))

axes[0].legend(loc="upper left", bbox_to_anchor=(0.15, 1))
axes[3].set(xlabel="x/d")
axes[4].plot(shore["time"] / TIME_UNIT, shore["level"] / DEPTH, color=COMPUTED)
axes[4].axhline(LAB_RUN_UP, ls="--", color=EXACT, label="laboratory run-up")
axes[4].set(xlabel=r"$t\sqrt{g/d}$", ylabel="shoreline z/d", ylim=(None, 0.75))
axes[4].legend(loc="lower right")
finish(picture, figures, NOTE if lab else "")
