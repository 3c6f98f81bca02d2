"""The greatest elevation that is left between the zones, once the wave has gone."""

from pathlib import Path

import numpy as np
from records import between, read_table, setting, worst

print(f"\n{'':24}{'left / H [%]':>14}{'left / d [%]':>14}{'height error [%]':>18}")
for run in sorted(Path("runs").iterdir()):
    first, last, depths = np.loadtxt(run / "watch")
    surface = between(read_table("crest", "profile", run), "position", first, last)
    late = between(surface, "time", depths / 9.81**0.5, np.inf)
    left = 100 * abs(late["elevation"] - late["exact"]).max()
    line = f"{run.name:24}{left / setting('height', case=run):14.3f}{left:14.3f}"

    if run.name.startswith("maker"):
        # On the way out, before the wall is felt
        crest = read_table("crest", "crest", run)
        crest["exact"] = crest["position"] - crest["positionError"]
        sent = between(crest, "exact", first, first + 3)
        line += f"{100 * worst(sent['heightError']):18.3f}"
    print(line)
