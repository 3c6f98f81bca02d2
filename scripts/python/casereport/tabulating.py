"""A case's peaks, arrivals and errors, as text and as CSV."""

import csv
import io
import unicodedata
from typing import Dict, List, Union

import numpy as np

from .comparing import errors
from .series import Case, Series

NAMES = ["function", "name", "quantity", "unit"]
FIGURES = ["first", "peak", "peakTime", "least", "last", "arrival"]
ERRORS = ["from", "to", "labPeak", "rmsError", "peakError", "arrivalError"]


def printable(text: str) -> str:
    """Without what a terminal would obey, or a file's name that is not Unicode."""
    return "".join("?" if unicodedata.category(c) in ("Cc", "Cs") else c for c in text)


def _figures(one: Series) -> Dict[str, float]:
    first, last = one.values[[0, -1]]
    own = [first, one.peak, one.peak_time, np.nanmin(one.values), last, one.arrival]
    return dict(zip(FIGURES + ERRORS, [*own, *errors(one)]))


def _width(text: str) -> int:
    wide = sum(unicodedata.east_asian_width(c) in "WF" for c in text)
    return len(text) + wide - sum(bool(unicodedata.combining(c)) for c in text)


def _aligned(series: List[Series], headings: List[str]) -> List[str]:
    rows = [["", "", *headings]]
    for one in series:
        values = map(_figures(one).__getitem__, headings)
        cells = ["-" if np.isnan(value) else f"{value:.5g}" for value in values]
        rows.append([printable(one.label), f"{one.quantity} [{one.unit}]", *cells])
    return align(rows, 2)


def align(rows: List[List[str]], names: int) -> List[str]:
    """So many columns are to the left, and the rest to the right."""
    widths = [max(map(_width, column)) for column in zip(*rows)]
    lines = []
    for row in rows:
        gaps = [" " * (width - _width(cell)) for width, cell in zip(widths, row)]
        left = [cell + gap for cell, gap in zip(row[:names], gaps)]
        right = [gap + cell for cell, gap in zip(row[names:], gaps[names:])]
        lines.append("  ".join(left + right))
    return lines


def summary(case: Case) -> str:
    """The tables, and then the notes."""
    lines = _aligned(case.series, FIGURES)
    compared = [one for one in case.series if one.lab]
    if compared:
        lines += ["", "The case less the laboratory:", *_aligned(compared, ERRORS)]
    if case.notes:
        lines += ["", *map(printable, case.notes)]
    return "\n".join(lines)


def inert(name: str) -> str:
    """A spreadsheet takes a cell that begins with one of these for a formula."""
    return "'" * name.lstrip().startswith(tuple("=+-@")) + printable(name)


def as_cell(value: float) -> Union[str, float]:
    return "" if np.isnan(value) else float(f"{value:.10g}")


def as_csv(case: Case) -> str:
    text = io.StringIO()
    text.write(",".join(NAMES + FIGURES + ERRORS) + "\n")
    writer = csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC)
    for one in case.series:
        figures = _figures(one).values()
        one = one._replace(function=f"{one.run}: " * bool(one.run) + one.function)
        writer.writerow(
            [inert(getattr(one, name)) for name in NAMES]
            + [as_cell(value) for value in figures]
        )
    return text.getvalue()
