"""The run-up on each mesh, against the law of Synolakis, J. Fluid Mech. 185 (1987)."""

import sys
from pathlib import Path

from records import read_table, setting
from reporting import EXACT, panels, save
from results import finished, record, table

picture, axes = panels(2)
rows = []
held = True
for name in sorted(finished()):
    run, panel = Path("runs", name), axes["ab".index(name[0])]
    slope, height, cells = (setting(k, case=run) for k in ("slope", "height", "rows"))
    law = 2.831 * slope**0.5 * height**1.25
    shore = read_table("runUp", "runUp", run)
    reached = shore["maximum"][-1]
    held &= cells < 8 or abs(reached / law - 1) <= 0.05
    rows.append([f"1:{slope:g}", height, f"{cells:g}", f"{reached:.4f}", f"{law:.4f}"])

    panel.plot(shore["time"], shore["level"], label=f"{cells:g} cells in H")
    panel.axhline(law, ls="--", color=EXACT)
    panel.set(xlabel="time [s]", ylabel="shoreline z/d")
    panel.legend()

save(picture, Path("result.png"))
record({"law": table(["slope", "H/d", "cells in the height", "R/d", "the law"], rows)})
if not held:
    sys.exit("The finest mesh is over 5% from the law.")
