"""Reads one file of a function object, ours or OpenFOAM's."""

import re
from pathlib import Path
from typing import Dict, List, NamedTuple, Tuple

import numpy as np

from .series import ReportError

# A heading, and the place of its gauge or the unit of its angle
Column = Tuple[str, str]

# A line of headings, and the rows under it
Block = Tuple[List[Column], list]


class Rows(NamedTuple):
    """A column is nan in the rows that lack it."""

    time: np.ndarray
    columns: Dict[Column, np.ndarray]

    # They begin a new count, so earlier rows are of another shore or crown
    anew: bool = False

    def where(self, chosen: np.ndarray) -> "Rows":
        columns = {key: values[chosen] for key, values in self.columns.items()}
        return Rows(self.time[chosen], columns, self.anew)


def stack(parts: List[Rows]) -> Rows:
    """One after another."""
    columns = {
        key: np.concatenate(
            [part.columns.get(key, np.full(part.time.size, np.nan)) for part in parts]
        )
        for key in dict.fromkeys(key for part in parts for key in part.columns)
    }
    return Rows(np.concatenate([np.empty(0), *(part.time for part in parts)]), columns)


def _headings(line: str) -> List[str]:
    """Those after the time, or none if the comment is not a line of headings."""
    if line.startswith("# time\t"):
        return line.split("\t")[1:]
    if not re.match(r"# Time *(\t|CofR|forces\()", line):
        return []

    if "centreOfMass" in line:
        return [f"{vector}_{axis}" for vector in line.split()[2:] for axis in "xyz"]

    # The Foundation heads whole vectors: CofR forces(pressure viscous) moments(...)
    vectors = ["CofR"] * ("CofR" in line) + [
        f"{load}_{part}"
        for load, parts in re.findall(r"(force|moment)s\((.*?)\)", line)
        for part in parts.split()
    ]
    components = [f"{vector}_{axis}" for vector in vectors for axis in "xyz"]
    return components or re.findall(r"\w+", line)[1:]


def _numbers(line: str) -> List[float]:
    try:
        return list(map(float, line.replace("(", " ").replace(")", " ").split()))
    except ValueError:
        return []


def _place(heading: str, places: Dict[str, str]) -> str:
    """Run-up's columns have level_ or maximum_ before the name of their place."""
    return places.get(heading, places.get(heading.partition("_")[2], ""))


def _blocks(path: Path, notes: List[str]) -> Tuple[List[Block], bool]:
    """Those of the last count, and whether that began in this file."""
    try:
        *lines, unfinished = path.read_text("utf-8-sig", "replace").split("\n")
    except OSError as error:
        raise ReportError(f"Cannot read {path}: {error.strerror}.")

    blocks: List[Block] = []
    anew = False
    places: Dict[str, str] = {}
    for number, line in enumerate(lines, start=1):
        if line.startswith("#"):
            names = _headings(line)
            gauge = re.fullmatch(r"# (.*) (\(\S+ \S+ \S+\))", line)
            if len(set(names)) < len(names):
                raise ReportError(f"Line {number} of {path} has a heading twice.")
            elif names:
                blocks.append(([(name, _place(name, places)) for name in names], []))
            elif line.startswith(("# Warning: ", "# Film thickness")):
                notes.append(f"{line[2:]} ({path.parents[1].name})")
                if line.startswith("# Warning: A new count begins"):
                    blocks, anew = [], True
            elif line.startswith("# Angle Units"):
                places.update({f"rotation_{axis}": line.split()[-1] for axis in "xyz"})
            elif gauge:
                places[gauge[1]] = gauge[2]
        elif line.strip():
            if not blocks:
                raise ReportError(f"{path} has no headings above line {number}.")
            columns, rows = blocks[-1]
            row = _numbers(line)
            if len(row) == len(columns) + 1 and np.isfinite(row[0]):
                rows.append(row)
            elif number == len(lines) and len(row) <= len(columns):
                unfinished = line
            else:
                raise ReportError(
                    f"Line {number} of {path} is not a row of {len(columns) + 1}"
                    " numbers. Mend it or remove it."
                )

    # Even with all its columns, it may lack the last digits or an exponent
    if unfinished.strip():
        notes.append(f"Warning: The last line of {path} is cut short, and is not used.")
    return blocks, anew


def read_rows(path: Path, notes: List[str]) -> Rows:
    """In order of time. Adds the file's own warnings to the notes, and its faults."""
    parts = []
    spoilt: List[float] = []
    blocks, anew = _blocks(path, notes)
    for columns, numbers in blocks:
        if numbers:
            table = np.array(numbers)
            bad = ~np.isfinite(table)
            table[bad] = np.nan
            spoilt += list(table[bad.any(axis=1), 0])
            parts.append(Rows(table[:, 0], dict(zip(columns, table.T[1:]))))
    if spoilt:
        notes.append(
            f"Warning: {path} has nan or inf in {len(spoilt)} of its rows, from"
            f" {spoilt[0]:g} s. Those values are not used."
        )

    rows = stack(parts)
    kept = np.ones(rows.time.size, bool)
    backs = np.flatnonzero(np.diff(rows.time) < 0) + 1
    for back in backs:
        kept[:back] &= rows.time[:back] < rows.time[back]
    if backs.size:
        notes.append(
            f"Warning: The time in {path} goes back from {rows.time[backs[0] - 1]:g} to"
            f" {rows.time[backs[0]]:g} s. The later rows replace the earlier."
        )
    return rows.where(kept)._replace(anew=anew)
