"""The greatest elevation that is left between the zones, once the wave has gone."""

from pathlib import Path

import numpy as np
from records import between, read_table, setting, worst
from results import finished, record, table

WAYS = {
    "beach": "an absorbing zone",
    "beach-shortStep": "an absorbing zone, at `maxCo` 0.2",
    "beach-iso": "an absorbing zone, in interIsoFoam",
    "beach-6d": "an absorbing zone of 6 depths",
    "beach-4d": "an absorbing zone of 4 depths",
    "maker": "a wavemaker, after the wave's return from a wall",
    "exit": "an exit",
    "current": "two zones that drive a current of 0.1 √(gd), with no wave",
}

rows = []
for run in (Path("runs", name) for name in finished()):
    first, last, depths = np.loadtxt(run / "watch")
    surface = between(read_table("crest", "profile", run), "position", first, last)
    late = between(surface, "time", depths / 9.81**0.5, np.inf)
    left = abs(late["elevation"] - late["exact"]).max()
    height, cells = (setting(key, case=run) for key in ("height", "cellsPerDepth"))
    way = "-".join(run.name.split("-")[::2])

    error = ""
    if way == "maker":
        # On the way out, before the wall is felt
        crest = read_table("crest", "crest", run)
        crest["exact"] = crest["position"] - crest["positionError"]
        sent = between(crest, "exact", first, first + 3)
        error = f"{worst(sent['heightError']):+.2%}"

    figures = [f"{height:g}", f"{cells:g}", f"{left / height:.2%}", error]
    if way == "current":
        figures[::2] = "", f"{left:.2%} of d"
    rows.append([WAYS[way], *figures])

rows.sort(key=lambda row: (list(WAYS.values()).index(row[0]), row[1]))
headings = ["what takes the wave", "H/d", "cells in a depth", "left, over H"]
record({"left": table([*headings, "error of the height that it makes"], rows)})
