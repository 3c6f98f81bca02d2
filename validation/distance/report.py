"""The height, the tail and the energy of each wave after its long way."""

from crests import crossings
from records import setting, worst
from results import finished, record, table

TANKS = {
    "straight": "straight",
    "ring": "ring",
    "realAir": "ring, under real air",
    "slopingRows": "rows that zigzag with a slope of 0.1",
    "longCells": "cells twice as long",
    "refinedBand": "a band at the surface refined once",
}

rows = []
for name, crest in crossings(finished()).items():
    sizes = (setting(key, case=f"runs/{name}") for key in ("height", "cellsPerDepth"))
    energy = crest["energyError"][-1] - crest["energyError"][0]
    rows.append(
        [TANKS[name.split("-")[0]], *(f"{size:g}" for size in sizes)]
        + [f"{crest['travel'][-1]:.0f}", f"{worst(crest['heightError']):+.2%}"]
        + [f"{crest['trailingError'].max():.2%}", f"{energy:+.2%}"]
    )

headings = ["tank", "H/d", "cells in a depth", "depths travelled"]
headings += ["error of the height", "tail / H", "change of energy"]
record({"heights": table(headings, rows)})
