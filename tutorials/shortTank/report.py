"""The force on a deck between two zones, against that in a long tank."""

import re
from pathlib import Path
from typing import Tuple

import numpy as np
from records import celerity, read_columns, setting, worst
from reporting import COMPUTED, EXACT, Figure, finish, panels

LONG = "longTank.run"
speed = celerity(setting("height"), setting("depth"))


def force(case: str) -> Tuple[np.ndarray, np.ndarray]:
    """Along the wave, at times from the crest's arrival."""
    time, along = read_columns("forces", "force.dat", case)[:2]
    return time - setting("run", case=case) / speed, along


def seconds(case: str) -> float:
    log = Path(case, "log.interFoam").read_text()
    return float(re.findall(r"ExecutionTime = (\S+)", log)[-1])


time, short = force(".")
long = np.interp(time, *force(LONG))

picture, (panel,) = panels(1, height=3.2)
panel.plot(time, short, color=COMPUTED, lw=2.5, label="between two zones")
panel.plot(time, long, "--", color=EXACT, label="in the long tank")
panel.set(xlabel="time from the crest's arrival [s]", ylabel="force [N/m]")
panel.legend()

peak = long.max()
length = setting("reach") / setting("reach", case=LONG)
figures = [
    Figure("forward force [N/m]", short.max(), peak, 0.01 * peak),
    Figure("backward force [N/m]", -short.min(), -long.min(), 0.01 * peak),
    Figure("worst difference [% of the peak]", 100 * worst(short - long) / peak, 0),
    Figure("length over the long tank's", length, None),
    Figure("CPU time over the long tank's", seconds(".") / seconds(LONG), None),
]
finish(picture, figures)
