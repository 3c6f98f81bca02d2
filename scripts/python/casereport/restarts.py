"""Joins the tables that a function object wrote in a run and its restarts."""

import re
from pathlib import Path
from typing import Dict, List, Optional, Tuple

import numpy as np

from .series import Curve, ReportError, listed
from .tables import Rows, read_rows, stack

NUMBER = r"-?\d+\.?\d*(?:e[-+]?\d+)?"

# Copying a case dates its files in any order, but within a moment [s]
MOMENT = 2


def starts(function: Path) -> List[Path]:
    """Its folders that are named after times, in order."""
    found = [path for path in function.glob("*") if re.fullmatch(NUMBER, path.name)]
    return sorted(found, key=lambda path: float(path.name))


def _with_beginning(rows: Rows, older: List[Path], notes: List[str]) -> Rows:
    """An edit may make OpenFOAM go on in a new file. Takes those that the rows follow
    off the list."""
    while older and not rows.anew:
        said: List[str] = []
        try:
            before = read_rows(older[-1], said)
        except ReportError:
            break
        if not before.time.size or before.time[-1] >= rows.time[0]:
            break
        older.pop()
        notes += said
        rows = stack([before, rows])._replace(anew=before.anew)
    return rows


def _newest(
    start: Path, name: str, last: Optional[Path], notes: List[str]
) -> Optional[Tuple[Path, Rows]]:
    """The folder's table, unless it is older than the last, which it should follow.

    OpenFOAM.com writes NAME_START.dat if it finds NAME.dat there already.
    """
    dates = {
        path: path.stat().st_mtime + MOMENT * (path.stem != name)
        for path in start.glob(f"{name}*.dat")
        if re.fullmatch(f"{name}(_{NUMBER})?", path.stem) and path.exists()
    }
    paths = sorted(dates, key=dates.__getitem__)
    while paths:
        path = paths.pop()
        if last and path.stat().st_mtime < last.stat().st_mtime - MOMENT:
            notes.append(
                f"Warning: {path} is older than {last}, so it is taken for an earlier"
                " run's and is not used. If it belongs to this run, touch it."
            )
            break
        rows = read_rows(path, notes)
        if rows.time.size:
            rows = _with_beginning(rows, paths, notes)
            notes += [f"{path} is used, not the older {old.name}." for old in paths]
            return path, rows
        instead = f" The older {paths[-1].name} stands in for it." if paths else ""
        notes.append(f"Warning: {path} has no rows.{instead}")
    return None


def _jumps(before: Rows, after: Rows) -> List[str]:
    """The columns that change much more at a restart than between any other rows."""
    rows = stack([before, after])
    steps = {key: np.nan_to_num(abs(np.diff(v))) for key, v in rows.columns.items()}
    noise = max(1e-6, 1e-3 * max(step.max() for step in steps.values()))
    at = before.time.size - 1
    return [
        name
        for (name, _), step in steps.items()
        if step.size > 1 and step[at] > max(noise, 5 * np.delete(step, at).max())
    ]


def _join(before: Rows, after: Rows, path: Path, notes: List[str]) -> Rows:
    """What the earlier run wrote after the restart's time belongs to another future."""
    start = float(path.parent.name)
    if before.time[-1] > after.time[-1]:
        notes.append(
            f"{path} ends at {after.time[-1]:g} s. The run that it replaces went on to"
            f" {before.time[-1]:g} s, which is not used."
        )

    # A folder's name is rounded
    limit = start + 1e-5 * abs(start)
    before = before.where((before.time <= limit) & (before.time < after.time[0]))
    if not before.time.size:
        return after

    end = before.time[-1]
    steps = np.concatenate([np.diff(before.time[-10:]), np.diff(after.time[:10])])
    if steps.size and start - end > 2 * steps.max():
        notes.append(f"Warning: Nothing is recorded from {end:g} s until {path}.")
        return stack([before, Rows(np.array([(end + start) / 2]), {}), after])

    jumps = _jumps(before, after)
    if jumps:
        notes.append(
            f"Warning: {path} begins with a jump in {listed(jumps)}. If it is from"
            " another run, remove its folder."
        )
    return stack([before, after])


class Table(Dict[str, Curve]):
    """The columns that have readings, by their headings."""

    def __init__(self) -> None:
        # As the file has them
        self.places: Dict[str, str] = {}


def read_joined(function: Path, name: str, notes: List[str]) -> Table:
    """Of FUNCTION/*/NAME.dat."""
    rows: Optional[Rows] = None
    last = None
    for start in starts(function):
        found = _newest(start, name, last, notes)
        if found:
            last, more = found
            rows = _join(rows, more, last, notes) if rows and not more.anew else more
    if not rows:
        return Table()

    whole = {
        key: Curve(rows.time, values).between(-np.inf, np.inf)
        for key, values in rows.columns.items()
        if np.isfinite(values).any()
    }

    # A gauge that was moved is another gauge. The last keeps the name.
    by_end = sorted(whole, key=lambda key: whole[key].time[-1])
    last_place = dict(by_end)
    curves = Table()
    for (heading, place), curve in whole.items():
        if place != last_place[heading]:
            notes.append(
                f"'{heading}' was moved. Its earlier readings are those of"
                f" '{heading} at {place}' ({function.name})."
            )
            heading += f" at {place}"
        curves[heading] = curve
        curves.places[heading] = place
    return curves
