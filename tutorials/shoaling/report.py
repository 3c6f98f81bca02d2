"""Gauges on the slope, against Grilli, Subramanya, Svendsen & Veeramony (1994)."""

import numpy as np
from records import peak, read_table, rms
from reporting import COMPUTED, Figure, finish, lab_folder, panels

DEPTH = 0.44
HEIGHT = 0.2
TIME_UNIT = np.sqrt(DEPTH / 9.81)

# The laboratory's clock at the peak on gauge 0
FIRST_PEAK = 13.75

# Each gauge's name, peak over the depth, time of the peak, and the time from
# which its digitised record holds. Last is this mesh's peak, which the checks guard.
GAUGES = [
    ("g1", 0.268, 38.81, 37.0, 0.267),
    ("g3", 0.282, 40.56, 37.5, 0.288),
    ("g5", 0.292, 41.70, 39.35, 0.308),
    ("g7", 0.320, 42.81, 41.333, 0.333),
    ("g9", 0.341, 44.28, 41.7, 0.373),
]

NOTE = """The peaks near breaking are higher than the laboratory's. The likely reason is
that the height grows fastest there, so a small shift of the breaking point counts."""

record = read_table("gauges", "elevation")
time = record["time"] / TIME_UNIT
time += FIRST_PEAK - peak(time, record["gauge0"])["time"]

picture, (panel,) = panels(1, height=4.5)
lab = lab_folder("grilli")
if lab:
    measured = np.genfromtxt(lab / "g1_to_g9.csv", delimiter=",", skip_header=1)

figures = []
misfits = []
for i, (name, top, when, valid, reached) in enumerate(GAUGES, start=1):
    elevation = record[f"gauge{i}"] / DEPTH
    highest = elevation.max()
    figures += [
        Figure(f"peak/d at {name}", highest, reached, 0.02 * reached),
        Figure(f"  above the laboratory's at {name} [%]", 100 * (highest / top - 1), 0),
    ]

    lines = panel.plot(time, elevation, color=COMPUTED)
    lines += panel.plot(when, top, "ko")
    panel.annotate(name, (when, top + 0.02), ha="center")
    if lab:
        table = measured[measured[:, 0] >= valid]
        lines += panel.plot(table[:, 0], table[:, i], "k:", lw=1)
        table = table[(table[:, 0] <= time[-1]) & np.isfinite(table[:, i])]
        misfits.append(np.interp(table[:, 0], time, elevation) - table[:, i])

if lab:
    misfit = 100 / HEIGHT * rms(np.concatenate(misfits))
    figures.append(Figure("RMS error of the records [% of H]", misfit, 0))

panel.legend(lines, ["interFoam", "laboratory peak", "laboratory"], loc="upper left")
panel.set(
    xlabel=r"$t\sqrt{g/d}$", ylabel="elevation / d", xlim=(36, 45), ylim=(0, 0.42)
)
finish(picture, figures, NOTE)
