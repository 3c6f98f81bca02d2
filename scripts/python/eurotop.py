"""A run of the tutorial dike, beside the mean overtopping discharge of EurOtop (2018),
equations 5.10 and 5.11: a smooth, straight slope under head-on waves."""

from typing import Any, Dict, NamedTuple, Sequence

import numpy as np
from casereport import read_case
from casereport.statistics import statistics
from records import Folder, setting
from reporting import COMPUTED, EXACT

G = 9.81
GAUGES = ("g1", "g2", "g3", "g4")

# Nine tenths of the laboratories' results are within so many standard deviations
BAND = 1.64


def discharge(
    freeboard: Any, height: float, period: float, slope: float, deviations: float = 0
) -> Any:
    """In l/s/m, from Hm0 and Tm-1,0 at the toe of a slope of 1 in so many. The
    coefficients are moved towards more water by some of their standard deviations."""
    breaker = np.sqrt(G * period**2 / (2 * np.pi * height)) / slope
    relative = freeboard / height
    breaking = (0.023 + 0.003 * deviations) * np.sqrt(slope) * breaker
    breaking *= np.exp(-(((2.7 - 0.2 * deviations) * relative / breaker) ** 1.3))
    most = (0.09 + 0.0135 * deviations) * np.exp(
        -(((1.5 - 0.15 * deviations) * relative) ** 1.3)
    )
    return 1000 * np.sqrt(G * height**3) * np.minimum(breaking, most)


class Dike(NamedTuple):
    freeboard: float
    slope: float
    sea: Dict[str, float]
    crown: Dict[str, float]

    @classmethod
    def of(cls, case: Folder = ".") -> "Dike":
        start = setting("startUp", "controlDict", case)
        found = statistics(read_case(case), start, GAUGES)
        shape = (setting(name, case=case) for name in ("crestLevel", "slope"))
        return cls(next(shape), next(shape), found("incident"), found("overtopping"))

    def eurotop(self, deviations: float = 0, freeboard: Any = None) -> Any:
        """For the incident waves that the gauges found."""
        level = self.freeboard if freeboard is None else freeboard
        sea = self.sea["Hm0"], self.sea["Tm-10"]
        return discharge(level, *sea, self.slope, deviations)


def draw(panel: Any, dikes: Sequence[Dike]) -> None:
    first = dikes[0]
    highest = max(2.5 * first.sea["Hm0"], *(1.1 * dike.freeboard for dike in dikes))
    levels = np.linspace(0, highest, 100)
    low, mean, high = (first.eurotop(n, levels) for n in (-BAND, 0, BAND))
    panel.fill_between(levels, low, high, color=EXACT, alpha=0.15, lw=0)
    panel.plot(levels, mean, "--", color=EXACT, label="EurOtop, and its 90% band")
    panel.errorbar(
        [dike.freeboard for dike in dikes],
        [dike.crown["q"] for dike in dikes],
        [dike.crown["qError"] for dike in dikes],
        fmt="o",
        color=COMPUTED,
        label="interFoam, and its standard error",
    )
    panel.set(xlabel="crest level [m]", ylabel="q [l/s/m]", yscale="log")
    panel.set(xlim=(0, highest), ylim=(low[-1], high[0]))
    panel.legend()
