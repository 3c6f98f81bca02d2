"""Seas on 1 m of water. Each function gives a row of its table."""

import os
import re
import shutil
from pathlib import Path
from typing import Any, Callable, Sequence, Tuple

import numpy as np
from casereport import read_case
from casereport.reflection import wavenumber
from casereport.spectra import Spectrum, modes, resampled
from parallel_runs import each
from records import read_csv
from seas import Sea, re_reflection, sea_tank
from tank import G, Tank, run


def fresh(*name: Any) -> Path:
    folder = Path("runs", "-".join(map(str, name))).resolve()
    shutil.rmtree(folder, ignore_errors=True)
    return folder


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


def cells(values: Any, digits: int = 3) -> str:
    return "".join(f"{value:8.{digits}f}" for value in values)


def spectra(case: Tuple[float, float]) -> str:
    """Hs/d, Hs/L; where the gauge is, in wavelengths; and over what was asked for: Hm0,
    Tp and the height in each band from 0.75 to 2 of the peak's frequency"""
    sea = Sea(case[0], case[0] / case[1], periods=24, seed=11)
    tank = sea_tank(fresh("spectrum", *case), sea, settle=10)
    places = (0.02, 0.5)
    row = [(sea.length * x, 0.5, 0) for x in places]
    tank.measure("gauges", "solitaryGauges", stillLevel=1, locations=row)
    solve(tank)

    levels, times = last_repeat(tank, sea)
    lines = []
    for place, level in zip(places, levels):
        found = Spectrum.of(level, times)
        shares = found.height / sea.height, found.peak_period / sea.period
        bands = np.sqrt(sea.bands(found))
        lines.append(cells([*case, place], 2) + cells(shares) + cells(bands, 2))
    return "\n".join(lines)


def groups(kd: float) -> str:
    """kd; and over Longuet-Higgins and Stewart's set-down: the bound long wave, and the
    free ones that run on and back"""
    sea = Sea(0.12, 2 * np.pi / kd, periods=5.5)
    f = 1 / (5.5 * sea.period)
    tank = sea_tank(fresh("group", kd), sea, cells=(64, 6), settle=33, lengths=6)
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
    return cells([kd, shares[0].real, *abs(shares[1:])])


def makers(case: Tuple[str, float]) -> str:
    """the maker, kd, and what it sends back of a wall's reflection in each band"""
    length = 2 * np.pi / case[1]
    sea = Sea(min(0.008 * length, 0.02), length, periods=12, seed=11)
    shares = re_reflection(fresh(*case), sea, case[0], cells=(80, 5), settle=22)
    return f"{case[0]:>8}" + cells([case[1], *shares])


def storms(case: Tuple[float, float, int]) -> str:
    """Hs/d, Hs/L, the seed; and in the flume: the count of waves, Hm0 over that asked
    for at the start and 2 wavelengths on, the highest crest over it, and the share of
    the energy that breaking took"""
    sea = Sea(case[0], case[0] / case[1], periods=1000, seed=case[2])
    tank = Tank(fresh("storm", *case), size=(2 * sea.length, 1, 2))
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
    figures = 4 * near.std(), 4 * far.std(), max(near.max(), far.max()), taken
    return cells(case[:2]) + cells([case[2], count], 0) + cells(figures)


def table(row: Callable[[Any], str], cases: Sequence[Any]) -> None:
    if re.search(os.environ.get("STUDY_ONLY", "."), row.__name__):
        print(f"\n{row.__name__}: {row.__doc__}", flush=True)
        for line in each(row, cases):
            print(line, flush=True)


def main() -> None:
    table(
        storms, [(*s, seed) for s in ((0.5, 0.04), (0.25, 0.065)) for seed in (1, 2, 3)]
    )
    corners = [(h, s) for h in (0.1, 0.4) for s in (0.01, 0.05)]
    table(spectra, [*corners, (0.25, 0.03)])
    table(groups, [0.7])
    kinds = [("inlet", 0.5), ("inlet", 1.4), ("inlet", 3), ("zone", 0.7), ("zone", 3)]
    table(makers, kinds)


if __name__ == "__main__":
    main()
