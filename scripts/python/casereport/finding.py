"""Finds a case's gauges, run-up, overtopping, forces and motion."""

import re
from pathlib import Path
from typing import Callable, Dict, Iterator, List

import numpy as np
from records import Folder

from .restarts import NUMBER, Table, read_joined, starts
from .series import LOADS, Case, Curve, ReportError, Series, Site, listed

# Gives a function's table of that name
Reader = Callable[[str], Table]

# No water, and no change of level [m]
DRY = 1e-6

# Opens the note of a function whose table cannot be read
DAMAGED = "Error: "

OVERTOPPING = {
    "discharge": "m³/s",
    "volume": "m³",
    "dischargePerMetre": "m²/s",
    "volumePerMetre": "m²",
    "depth": "m",
    "speed": "m/s",
}


def _gauges(function: str, read: Reader) -> Iterator[Series]:
    elevations = read("elevation")
    depths = read("depth") if elevations else Table()
    for name, elevation in elevations.items():
        depth = depths.get(name)
        if depth and depth.values[0] < DRY and depth.time[0] <= elevation.time[0]:
            yield Series(function, name, "depth", "m", *depth)
            continue

        # On dry land a gauge reads the bed, and behind a wall it repeats itself
        behind = np.zeros(elevation.time.size, bool)
        site = None
        if depth:
            water = np.interp(elevation.time, *depth)
            bed = elevation.values - water
            behind = (water == 0) & (abs(bed - bed[0]) > 0.01 * water[0] + DRY)
            place = np.array(elevations.places[name].strip("()").split(), float)
            site = Site(place, -bed[0], 0) if place.size and bed[0] < 0 else None
        seen = Curve(elevation.time, np.where(behind, np.nan, elevation.values))
        whole = seen.between(-np.inf, np.inf)
        yield Series(
            function,
            name,
            "elevation",
            "m",
            *whole,
            passed=bool(behind.any()),
            site=site,
        )


def _run_up(function: str, read: Reader) -> Iterator[Series]:
    table = read("runUp")
    for name, level in table.items():
        if name.startswith("level"):
            highest = table.get(name.replace("level", "maximum", 1))
            yield Series(function, name, "run-up", "m", *level, highest=highest)


def _overtopping(function: str, read: Reader) -> Iterator[Series]:
    for name, curve in read("overtopping").items():
        if name in OVERTOPPING:
            yield Series(function, name, name, OVERTOPPING[name], *curve)


def _sum(parts: List[Curve]) -> Curve:
    """Of columns of one table, over the rows that they all have."""
    start, end = max(p.time[0] for p in parts), min(p.time[-1] for p in parts)
    inside = [(p.time >= start) & (p.time <= end) for p in parts]
    values = np.sum([p.values[rows] for p, rows in zip(parts, inside)], axis=0)
    return Curve(parts[0].time[inside[0]], values).between(start, end)


def _loads(function: str, read: Reader) -> Iterator[Series]:
    foundation = read("forces")
    for load, unit in zip(LOADS, ("N", "N m")):
        com = read(load)
        for axis in "xyz":
            parts = [
                curve
                for name, curve in (com or foundation).items()
                if name.startswith("total" if com else load) and name.endswith(axis)
            ]
            if parts:
                yield Series(function, f"{load}_{axis}", load, unit, *_sum(parts))


def _motion(function: str, read: Reader) -> Iterator[Series]:
    table = read("sixDoFRigidBodyState")
    for name, (time, values) in table.items():
        if re.fullmatch("centreOfMass_.", name):
            own = f"displacement_{name[-1]}"
            yield Series(function, own, "displacement", "m", time, values - values[0])
        elif re.fullmatch("rotation_.", name):
            degrees = values if table.places[name] == "degrees" else np.degrees(values)
            yield Series(function, name, "rotation", "deg", time, degrees)


def _with_gravity(series: List[Series], case: Folder) -> List[Series]:
    """That of constant/g, or else the Earth's along -z."""
    path = Path(case, "constant/g")
    text = path.read_text(errors="replace") if path.is_file() else ""
    found = re.search(rf"^[^/\n]*\bvalue\s*\(((?:\s*{NUMBER}){{3}})\s*\)", text, re.M)
    g = np.array(found[1].split(), float) if found else np.zeros(3)
    g = g if g.any() else np.array([0, 0, -9.81])

    def levelled(site: Site) -> Site:
        place = site.place - g * (site.place @ g) / (g @ g)
        return Site(place, site.depth, float(np.linalg.norm(g)))

    return [one._replace(site=one.site and levelled(one.site)) for one in series]


def _with_noise(series: List[Series]) -> List[Series]:
    """Beside the others of its kind, a thousandth of their range is nothing."""
    noise: Dict[str, float] = {}
    for one in series:
        least = noise.get(one.quantity, DRY if one.unit == "m" else DRY**2)
        noise[one.quantity] = max(least, 1e-3 * (one.peak - np.nanmin(one.values)))
    return [one._replace(noise=noise[one.quantity]) for one in series]


def _left_behind(root: Path, series: List[Series]) -> List[str]:
    """A function that was renamed or removed leaves its folder to later runs."""
    dates = {
        name: max(p.lstat().st_mtime for p in root.joinpath(name).glob("*/*.dat"))
        for name in sorted({one.function for one in series})
    }
    newest = max(dates, key=dates.__getitem__)
    return [
        f"'{name}' was last written {(dates[newest] - date) / 60:.0f} min before"
        f" '{newest}'. It may be from an earlier run."
        for name, date in dates.items()
        if date < dates[newest] - 120
    ]


def read_case(case: Folder = ".") -> Case:
    """Every series, joined across restarts."""
    root = Path(case, "postProcessing")
    if not Path(case).is_dir():
        raise ReportError(f"There is no folder {case}.")
    if not root.is_dir():
        raise ReportError(
            f"Nothing to report: {Path(case).resolve()} has no postProcessing."
            " Is it a case that has been run?"
        )

    # A mesh region has a folder of its own
    folders = [f for f in sorted([*root.glob("*"), *root.glob("*/*")]) if starts(f)]
    series: List[Series] = []
    notes: List[str] = []
    for kind in (_gauges, _run_up, _overtopping, _loads, _motion):
        for folder in folders:
            function = str(folder.relative_to(root))
            try:
                found = kind(function, lambda name: read_joined(folder, name, notes))
                series += _with_noise([one for one in found if one.time.size])
            except ReportError as error:
                notes.append(f"{DAMAGED}'{function}' is left out. {error}")

    if not series:
        nothing = (
            f"Nothing to report: {root} has no readings of solitaryGauges,"
            " shorelineRunUp, waveOvertopping, forces or sixDoFRigidBodyState."
        )
        raise ReportError("\n".join([nothing, *notes]))
    passed = [one.path for one in series if one.passed]
    if passed:
        notes.append(
            f"Warning: A moving wall has passed {listed(passed)}. The readings from"
            " behind it are left out, and no errors are given."
        )
    return Case(_with_gravity(series, case), notes + _left_behind(root, series))
