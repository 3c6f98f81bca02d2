"""A breaking wave on a beach, against Synolakis (1987)."""

import numpy as np
from records import read_table, rms
from reporting import COMPUTED, EXACT, Figure, finish, lab_folder, panels

DEPTH = 0.15
HEIGHT = 0.28
TIME_UNIT = np.sqrt(DEPTH / 9.81)
SLOPE = 1 / 19.85

# Synolakis measured this at H/d = 0.283
LAB_RUN_UP = 0.527

NOTE = """Most of the profiles' error is the wave's lead, with any numerics. The likely
reason is that the laboratory's clock does not start where the case's does."""

surface = read_table("surface", "elevation")
shore = read_table("runUp", "runUp")
times = surface.pop("time") / TIME_UNIT
elevations = np.array(list(surface.values())).T / DEPTH
x = np.linspace(-12, 20, elevations.shape[1])

run_up = shore["maximum"][-1] / DEPTH
figures = [Figure("run-up R/d", run_up, LAB_RUN_UP, 0.15 * LAB_RUN_UP)]

picture, axes = panels(5, height=1.6)
lab = lab_folder("synolakis")
for panel, time in zip(axes, (15, 20, 25, 30)):
    elevation = elevations[abs(times - time).argmin()]
    panel.plot(x, elevation, color=COMPUTED, label="interFoam")
    panel.fill_between(x, -1, -SLOPE * x, color="0.8", zorder=2)
    panel.set(xlim=(-12, 20), ylim=(-0.1, 0.55), ylabel="z/d")
    panel.text(19.5, 0.42, rf"$t\sqrt{{g/d}}$ = {time}", ha="right")

    if lab:
        lab_x, measured = np.loadtxt(lab / f"Case0_3.t={time}").T
        panel.plot(lab_x, measured, "k.", ms=3, label="laboratory", zorder=3)

        shifts = np.linspace(-1, 1, 201)
        misfits = (np.interp(lab_x - s, x, elevation) - measured for s in shifts)
        errors = [100 / HEIGHT * rms(misfit) for misfit in misfits]
        name = f"RMS profile error at t = {time} [% of H]"
        figures.append(Figure(name, errors[100], 0))
        if time == 20:
            crest = elevation[x > 0].max()
            figures.append(Figure("  crest as it breaks [d]", crest, measured.max()))
        if time == 15:
            lead = shifts[np.argmin(errors)]
            figures.append(Figure("  lead of the wave [d]", lead, 0))
            figures.append(
                Figure("  error without that lead [% of H]", min(errors), 0, 4)
            )

axes[0].legend(loc="upper left", bbox_to_anchor=(0.15, 1))
axes[3].set(xlabel="x/d")
axes[4].plot(shore["time"] / TIME_UNIT, shore["level"] / DEPTH, color=COMPUTED)
axes[4].axhline(LAB_RUN_UP, ls="--", color=EXACT, label="laboratory run-up")
axes[4].set(xlabel=r"$t\sqrt{g/d}$", ylabel="shoreline z/d", ylim=(None, 0.75))
axes[4].legend(loc="lower right")
finish(picture, figures, NOTE if lab else "")
