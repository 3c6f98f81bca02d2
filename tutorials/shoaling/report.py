"""Gauges on the slope, against the Euler equations and a laboratory's records."""

from pathlib import Path

import numpy as np
from records import celerity, peak, read_csv, read_table, rms
from reporting import (
    COMPUTED,
    EULER,
    LABORATORY,
    Figure,
    finish,
    lab_folder,
    overlay,
    panels,
)

DEPTH = 0.44
HEIGHT = 0.2
TIME_UNIT = np.sqrt(DEPTH / 9.81)

# The columns of reference.csv, and our gauges at the same places
EULER_RECORDS = {"x10": 6, "x15": 7, "x20.96": 1, "x22.55": 2}

# The peaks over the depth of that solution, and the share of each that the check
# allows. It cannot follow the front as far as g9, and is less sure of g7.
EULER_PEAKS = {
    "g1": (0.2679, 0.01),
    "g3": (0.2888, 0.01),
    "g5": (0.310, 0.01),
    "g7": (0.335, 0.02),
}

# Grilli, Subramanya, Svendsen & Veeramony (1994): each gauge's name, peak over the
# depth, time of the peak, and the time from which its digitised record holds
GAUGES = [
    ("g1", 0.268, 38.81, 37.0),
    ("g3", 0.282, 40.56, 37.5),
    ("g5", 0.292, 41.70, 39.35),
    ("g7", 0.320, 42.81, 41.333),
    ("g9", 0.341, 44.28, 41.7),
]

# The laboratory's clock at the peak on gauge 0
FIRST_PEAK = 13.75

NOTE = """Towards breaking the peaks are higher than the laboratory's.
So are those of the Euler equations, by as much."""

record = read_table("gauges", "elevation")
time = record["time"] / TIME_UNIT
picture, (above, below) = panels(2, height=3.4)

# That solution's crest starts at x = -20 d, and ours at -11 d. Nothing is fitted.
euler = read_csv(Path(__file__).with_name("reference.csv").read_text())
euler_time = euler["t"] - 9 / (celerity(HEIGHT, 1) / np.sqrt(9.81))

figures = []
for column, i in EULER_RECORDS.items():
    ours = (time, record[f"gauge{i}"] / DEPTH)
    error = overlay(above, ours, (euler_time, euler[column]), EULER)
    name = f"worst error at x/d = {column[1:]} [% of the peak]"
    figures.append(Figure(name, error, 0, 3, EULER))

lab_time = time + FIRST_PEAK - peak(time, record["gauge0"])["time"]
lab = lab_folder("grilli")
if lab:
    measured = np.genfromtxt(lab / "g1_to_g9.csv", delimiter=",", skip_header=1)

misfits = []
for i, (name, top, when, valid) in enumerate(GAUGES, start=1):
    elevation = record[f"gauge{i}"] / DEPTH
    highest = elevation.max()
    if name in EULER_PEAKS:
        exact, share = EULER_PEAKS[name]
        figures.append(
            Figure(f"peak/d at {name}", highest, exact, share * exact, EULER)
        )
    else:
        figures.append(Figure(f"peak/d at {name}", highest, None))
    figures += [
        Figure(f"  beside the measured one at {name}", highest, top, None, LABORATORY),
        Figure(
            f"  above the laboratory's at {name} [%]", 100 * (highest / top - 1), None
        ),
    ]

    lines = below.plot(lab_time, elevation, color=COMPUTED)
    lines += below.plot(when, top, "ko")
    below.annotate(name, (when, top + 0.02), ha="center")
    if lab:
        table = measured[measured[:, 0] >= valid]
        lines += below.plot(table[:, 0], table[:, i], "k:", lw=1)
        table = table[(table[:, 0] <= lab_time[-1]) & np.isfinite(table[:, i])]
        misfits.append(np.interp(table[:, 0], lab_time, elevation) - table[:, i])

if lab:
    misfit = 100 / HEIGHT * rms(np.concatenate(misfits))
    name = "RMS error of the records [% of H]"
    figures.append(Figure(name, misfit, 0, None, LABORATORY))

above.legend(handles=above.lines[:2], loc="upper left")
above.set(xlabel=r"$t\sqrt{g/d}$", ylabel="elevation / d", xlim=(12, 34))
below.legend(lines, ["interFoam", "laboratory peak", "laboratory"], loc="upper left")
below.set(xlabel=r"the laboratory's $t\sqrt{g/d}$", ylabel="elevation / d")
below.set(xlim=(36, 45), ylim=(0, 0.42))
finish(picture, figures, NOTE)
