"""What solitaryCrest saw of a wave that crossed a tank, from 5 depths of travel on."""

from pathlib import Path
from typing import Dict, Iterable

import numpy as np
from records import Table, between, read_table
from reporting import panels, save


def crossings(names: Iterable[str]) -> Dict[str, Table]:
    """Each run's table of the crest, with a column travel. It also draws them."""
    picture, (heights,) = panels(1, height=4)
    found = {}
    for name in names:
        # The exact crest's place, which on a ring goes round
        crest = read_table("crest", "crest", Path("runs", name))
        moves = np.diff(crest["position"] - crest["positionError"])
        crest["travel"] = np.r_[0, np.cumsum(np.maximum(moves, 0))]

        heights.plot(crest["travel"], 100 * crest["heightError"], label=name)
        found[name] = between(crest, "travel", 5, np.inf)

    heights.set(xlabel="travel / d", ylabel="height error [%]")
    heights.legend(fontsize=8, ncol=2)
    save(picture, Path("result.png"))
    return found
