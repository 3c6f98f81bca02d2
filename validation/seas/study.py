"""Seas on 1 m of water. Each kind of run gives a row of its table."""

import re
from pathlib import Path
from typing import Any, Dict, List, Tuple

import numpy as np
from casereport import read_case
from casereport.reflection import wavenumber
from casereport.spectra import Spectrum, modes, resampled
from records import read_csv
from results import record, study_of_tanks, table
from seas import Sea, re_reflection, sea_tank
from tank import G, Tank, run


def solve(tank: Tank) -> None:
    tank.write()
    run(
        "setSolitaryWave >log.set && interFoam >log.interFoam",
        tank.folder,
        timeout=9000,
    )


def last_repeat(tank: Tank, sea: Sea) -> Tuple[np.ndarray, np.ndarray]:
    gauges = read_case(tank.folder).series
    end = gauges[0].time[-1]
    times = np.linspace(end - sea.periods * sea.period, end, 4096, endpoint=False)
    return np.array([resampled(one.curve, times) for one in gauges]), times


def cells(values: Any) -> List[str]:
    return [f"{value:.3f}" for value in values]


def spectra(folder: Path, height: float, steepness: float) -> List[Any]:
    """Over what was asked for, by the inlet and half a wavelength on."""
    sea = Sea(height, height / steepness, periods=24, seed=11)
    tank = sea_tank(folder, sea, settle=10)
    places = (0.02, 0.5)
    row = [(sea.length * x, 0.5, 0) for x in places]
    tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=row)
    solve(tank)

    levels, times = last_repeat(tank, sea)
    figures: List[Any] = [height, steepness]
    for level in levels:
        found = Spectrum.of(level, times)
        figures += cells([found.height / sea.height, found.peak_period / sea.period])
        bands = np.sqrt(sea.bands(found))
        figures.append(f"{bands.min():.2f} to {bands.max():.2f}")
    return figures


def groups(folder: Path, kd: float) -> List[Any]:
    """The long waves, over Longuet-Higgins and Stewart's set-down."""
    sea = Sea(0.12, 2 * np.pi / kd, periods=5.5)
    f = 1 / (5.5 * sea.period)
    tank = sea_tank(folder, sea, cells=(64, 6), settle=33, lengths=6)
    rows = [(f * (n + d / 10), 1 - abs(d)) for n in (5, 6) for d in (-1, 0, 1)]
    np.savetxt(tank / "two.txt", rows)
    tank.wave.update(spectrum="two.txt", peakPeriod=None)
    x = np.linspace(0.2, 5.8, 24) * sea.length
    places = [(at, 0.5, 0) for at in x]
    tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=places)
    solve(tank)

    found = np.sqrt(2) * modes(*last_repeat(tank, sea))[1]
    n = (1 + 2 * kd / np.sinh(2 * kd)) / 2
    set_down = -G * (2 * n - 0.5) / (G - (n * sea.length / sea.period) ** 2)
    bound = set_down * found[:, 5] * found[:, 4].conj()
    free = abs(bound).mean() * np.exp(-1j * wavenumber(np.array(f), 1, G) * x)
    basis = np.column_stack([bound, free, free.conj()])
    shares = np.linalg.lstsq(basis, found[:, 0], rcond=None)[0]
    return [kd, *cells([shares[0].real, *abs(shares[1:])])]


def makers(folder: Path, maker: str, kd: float) -> List[Any]:
    """What it sends back of a wall's reflection, in the best and the worst band."""
    length = 2 * np.pi / kd
    sea = Sea(min(0.008 * length, 0.02), length, periods=12, seed=11)
    shares = re_reflection(folder, sea, maker, cells=(80, 5), settle=22)
    return [maker, kd, f"{100 * min(shares):.1f} to {max(shares):.1%}"]


def storms(folder: Path, height: float, steepness: float, seed: int) -> List[Any]:
    """In the flume alone."""
    sea = Sea(height, height / steepness, periods=1000, seed=seed)
    tank = Tank(folder, size=(2 * sea.length, 1, 2))
    tank.waves["inlet"] = sea.entry
    places = [(x, 0.5, 0) for x in (0, 2 * sea.length)]
    tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=places)
    tank.control["endTime"] = 1000 * sea.period
    tank.write()
    log = run("setSolitaryWave -preview", tank.folder, timeout=9000)

    text = (tank / "postProcessing/solitaryPreview/gauges.csv").read_text()
    _, near, far = (column / sea.height for column in read_csv(text).values())
    count = np.count_nonzero((near[:-1] > 0) & (near[1:] <= 0))
    taken = float(re.findall(r"has taken (\S+)%", log)[-1]) / 100
    heights = cells([4 * near.std(), 4 * far.std()])
    return [height, steepness, seed, int(count), *heights, f"{taken:.0%}"]


CORNERS = [(0.1, 0.01), (0.25, 0.03), (0.1, 0.05), (0.4, 0.05), (0.4, 0.01)]

# Each kind's cases, and its table's headings
KINDS: Dict[Any, Tuple[List[Any], str]] = {
    spectra: (
        CORNERS,
        "Hm0/d|Hm0/L|by the inlet: Hm0|Tp|bands|L/2 further on: Hm0|Tp|bands",
    ),
    groups: ([(0.7,)], "kd|bound long wave|free, running on|free, running back"),
    makers: (
        [("inlet", 0.5), ("inlet", 1.4), ("inlet", 3), ("zone", 0.7), ("zone", 3)],
        "maker|kd at the peak|share of the reflection that comes back",
    ),
    storms: (
        [(*sea, seed) for sea in ((0.5, 0.04), (0.25, 0.065)) for seed in (1, 2, 3)],
        "Hm0/d|Hm0/L|seed|waves|Hm0 at the start|2 L further on|breaking took",
    ),
}
CASES = {
    "-".join(map(str, (kind.__name__, *case))): (kind, *case)
    for kind, (cases, _) in KINDS.items()
    for case in cases
}


def report(found: Dict[str, List[Any]]) -> None:
    tables = {}
    for kind, (_, headings) in KINDS.items():
        rows = [row for name, row in found.items() if CASES[name][0] is kind]
        tables[kind.__name__] = table(headings.split("|"), rows)
    record(tables)


if __name__ == "__main__":
    study_of_tanks(CASES, lambda case, folder: case[0](folder, *case[1:]), report)
