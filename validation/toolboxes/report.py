"""The height at each gauge, and the tail at the second."""

import numpy as np
from records import read_columns
from results import finished, record, table

HEIGHT, SPEED = 0.5, 3.81

rows = []
for name in finished():
    time, *gauges = read_columns("gauges", "elevation.dat", f"runs/{name}")
    errors = [f"{gauge.max() / HEIGHT - 1:+.1%}" for gauge in gauges]

    # From 9 depths behind the crest
    behind = time > time[gauges[1].argmax()] + 9 / SPEED
    tail = np.abs(gauges[1][behind]).max(initial=0)
    solver, theory = name.split("-")
    rows.append([solver, f"`{theory}`", *errors, f"{tail / HEIGHT:.1%}"])

headings = [
    "solver",
    "theory",
    "error of the height at 5 d",
    "10 d",
    "20 d",
    "tail / H",
]
record({"heights": table(headings, rows)})
