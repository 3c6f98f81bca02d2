"""Tanks under an irregularSea, on 1 m of water, and what their gauges hold."""

from typing import NamedTuple

import numpy as np
from casereport import read_case
from casereport.reflection import separate
from casereport.spectra import Spectrum
from flows import set_air
from tank import G, Tank

# The edges of the bands, over the peak's frequency
BANDS = np.linspace(0.75, 2, 6)


class Sea(NamedTuple):
    """Hm0, and the wavelength of the peak. It repeats after so many peak periods."""

    height: float
    length: float
    periods: int = 24
    seed: int = 1

    @property
    def period(self):
        k = 2 * np.pi / self.length
        return 2 * np.pi / np.sqrt(G * k * np.tanh(k))

    @property
    def entry(self):
        return {
            "waveModel": "irregularSea",
            "significantHeight": self.height,
            "peakPeriod": self.period,
            "repeatTime": self.periods * self.period,
            "seed": self.seed,
            "waterDepth": 1,
        }

    def bands(self, spectrum):
        """The variance in each, over JONSWAP's."""
        order = np.arange(1, spectrum.variance.size + 1)
        edges = (np.ceil(BANDS * self.periods) - 0.5) / self.periods
        got = np.histogram(order / self.periods, edges, weights=spectrum.variance)[0]

        s = np.linspace(0.3, 12, 100000)
        width = np.where(s < 1, 0.07, 0.09)
        shape = (
            np.exp(-1.25 / s**4)
            / s**5
            * 3.3 ** np.exp(-(((s - 1) / width) ** 2) / 2)
        )
        wanted = np.histogram(s, edges, weights=shape / shape.sum())[0]
        return got / wanted / (self.height / 4) ** 2


def sea_tank(
    folder, sea, maker="inlet", beach=True, cells=(80, 8), settle=14, lengths=1
):
    """The water is free from x = 0 for some wavelengths, with five gauges. The
    cells are those in a wavelength and in Hm0, and none is over a quarter of the depth.
    """
    first = -1.5 * sea.length * (maker == "zone")
    last = sea.length * (lengths + (2 if beach else 0.1))
    dx, dz = min(sea.length / cells[0], 0.25), sea.height / cells[1]

    levels = [1 + 1.6 * sea.height]
    while levels[-1] > 0:
        away = max(abs(levels[-1] - 1) - 0.8 * sea.height, 0)
        levels.append(levels[-1] - min(dz + 0.2 * away, max(dz, 0.1)))
    levels = np.array(levels[::-1])
    levels = np.where(levels < 1, 1 + (levels - 1) / (1 - levels[0]), levels)

    def mapping(p):
        z = np.interp(p[:, 2], np.linspace(0, 1, levels.size), levels)
        return np.column_stack([p[:, 0] + first, p[:, 1], z])

    tank = Tank(
        folder,
        (last - first, 1, 1),
        (round((last - first) / dx), 1, levels.size - 1),
        mapping=mapping,
        inlets=("inlet",),
    )
    set_air(tank.use("sharpSurface"), 0.01)
    tank.wave = tank.waves["inlet"] = sea.entry
    if maker == "zone":
        tank.zone("maker", 0, first, wave="inlet")
    if beach:
        tank.zone("beach", lengths * sea.length, last, stillLevel=1)

    row = [(sea.length * x, 0.5, 0) for x in (0.2, 0.26, 0.35, 0.43, 0.7)]
    tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=row)
    step = sea.period / cells[0]
    tank.until((settle + sea.periods) * sea.period, step)
    tank.control.update(adjustTimeStep="yes", maxCo=0.5, maxAlphaCo=0.5, maxDeltaT=step)
    tank.control.update(writePrecision=8, writeInterval=10**9)
    return tank


def separated(tank, sea):
    """Over the last repeat."""
    gauges = read_case(tank.folder).only("gauges").series
    end = tank.control["endTime"]
    end = min(end, gauges[0].time[-1])
    return separate(gauges, (end - sea.periods * sea.period, end), None)


def re_reflection(folder, sea, maker, **options):
    """In each band: the share of a wall's reflection that the maker sends back. It is
    what the incident waves have beyond those of the same tank with a beach."""
    found = []
    for beach in (True, False):
        tank = sea_tank(folder / f"beach{beach}", sea, maker, beach, **options)
        tank.start()
        found.append(separated(tank, sea))

    times, repeat = found[1].times, sea.periods * sea.period
    free, walled = (np.interp(times, f.times, f.levels, period=repeat) for f in found)
    again = Spectrum.of(walled - free, times)
    return np.sqrt(sea.bands(again) / sea.bands(found[1].reflected))
