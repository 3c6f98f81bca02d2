"""The height at each gauge, and the tail at the second."""

from pathlib import Path

import numpy as np
from records import read_columns

HEIGHT, SPEED = 0.5, 3.81

print(f"{'':28}{'height error [%] at 5, 10 and 20 d':>36}{'tail / H [%]':>14}")
for run in sorted(Path("runs").iterdir()):
    time, *gauges = read_columns("gauges", "elevation.dat", run)
    errors = "".join(f"{100 * (gauge.max() / HEIGHT - 1):12.1f}" for gauge in gauges)

    # From 9 depths behind the crest
    behind = time > time[gauges[1].argmax()] + 9 / SPEED
    tail = np.abs(gauges[1][behind]).max(initial=0)
    print(f"{run.name:28}{errors}{100 * tail / HEIGHT:14.1f}")
