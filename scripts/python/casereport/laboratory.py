"""Reads a laboratory's records: one table, or a folder of them."""

import re
from pathlib import Path
from typing import List, NamedTuple, Optional, Tuple

import numpy as np
from records import Folder

from .series import Curve, ReportError, listed
from .sheets import read_sheet

TIME = re.compile(r"t|time|zeit|temps|tiempo|tempo|seconds", re.I)
COUNTER = re.compile(r"(no|nr|n|index|sample|row)\.?|#", re.I)

# What a unit is in SI
FACTORS = {
    **dict.fromkeys("s sec m N Nm m/s m2 m² m3 m³ m2/s m²/s m3/s m³/s".split(), 1.0),
    **{"N m": 1, "ms": 1e-3, "min": 60, "cm": 1e-2, "mm": 1e-3, "kN": 1e3, "kNm": 1e3},
}


class Record(NamedTuple):
    """A column as it was written. It goes by any of its names, the first for choice."""

    names: List[str]
    curve: Curve
    time_heading: str
    heading: str


def _name_and_unit(heading: str) -> Tuple[str, str]:
    found = re.fullmatch(r"(.*?)\s*[\[(]([^\[(]*)[\])]", heading)
    found = found or re.fullmatch(
        r"(.*?)(?:_|\s*/\s*|\s+in\s+|\s)([cm]?m|m?s)", heading
    )
    return (found[1], found[2].strip()) if found else (heading, "")


def factor(heading: str, given: Optional[float], notes: List[str]) -> float:
    """What turns a column into SI: the one given, or that of its heading's unit."""
    unit = _name_and_unit(heading)[1]
    if given or not unit:
        return given or 1
    if unit not in FACTORS:
        notes.append(
            f"Warning: The unit of '{heading}' is unknown, and is taken as SI."
        )
    elif FACTORS[unit] != 1:
        notes.append(f"Records in {unit} are converted to SI.")
    return FACTORS.get(unit, 1)


def _time_column(path: Path, headings: List[str]) -> int:
    for index, heading in enumerate(headings):
        if TIME.fullmatch(_name_and_unit(heading)[0]):
            return index
    if COUNTER.fullmatch(headings[0]):
        raise ReportError(f"Head the time column of {path} 'time': {listed(headings)}.")
    return 0


def _read_file(path: Path, notes: List[str]) -> List[Record]:
    headings, columns = read_sheet(path)
    clock = _time_column(path, headings)
    time = columns[clock]

    others = [i for i in range(len(headings)) if i != clock]
    if len(others) > 1 and not any(headings):
        raise ReportError(f"{path} needs a heading for each of {len(columns)} columns.")
    if (np.diff(time) < 0).any():
        notes.append(f"Warning: The times in {path} are out of order, and were sorted.")

    records = []
    order = np.argsort(time, kind="stable")
    for index in others:
        heading = headings[index]
        names = [path.stem, path.name] * (len(others) == 1)
        names += [heading, _name_and_unit(heading)[0]] if heading else []
        rows = order[np.isfinite(time + columns[index])[order]]
        curve = Curve(time[rows], columns[index][rows])
        records.append(Record(names or ["(blank)"], curve, headings[clock], heading))
    return records


def read_records(lab: Folder, notes: List[str]) -> List[Record]:
    """One for each column but the time. Of a folder, notes what is not a table."""
    path = Path(lab)
    if not path.is_dir():
        return _read_file(path, notes)

    records = []
    for file in sorted(path.glob("[!.]*")):
        try:
            records += _read_file(file, notes) if file.is_file() else []
        except ReportError as error:
            notes.append(f"Warning: A laboratory file is not used. {error}")
    return records
