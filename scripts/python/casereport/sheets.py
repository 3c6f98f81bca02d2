"""Reads a table of numbers as a logger, a spreadsheet or a person saved it."""

import codecs
import csv
import re
from pathlib import Path
from typing import List, Optional, Tuple

import numpy as np

from .series import ReportError

NUMBER = re.compile(r"[-+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?")
MISSING = {"", "nan", "-nan", "na", "n/a", "#n/a", "null", "-"}
UNIT = re.compile(r"[\[(].*[\])]|s|ms|m|cm|mm|")

# A space stands for any run of blanks
SEPARATORS = ";\t|, "


def _lines(path: Path) -> List[str]:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise ReportError(f"Cannot read {path}: {error.strerror}.")

    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError:
        # A wrong code page spoils only a name, which is then seen to match nothing
        text = data.decode("cp1252", "replace")
    if "\0" in text:
        raise ReportError(f"{path} is not plain text. Save it as CSV, in UTF-8.")
    return re.split("\r\n|\r|\n", text.replace("\N{MINUS SIGN}", "-").rstrip("\x1a"))


def _cells(line: str, separator: str) -> List[str]:
    if separator == " ":
        words = re.findall(r'"[^"]*"|\S+(?:\s+[\[(][^\])]*[\])])?', line)
        return [word.strip('"') for word in words]
    try:
        cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error:
        cells = [line]
    return [cell.strip() for cell in cells]


def _row(cells: List[str]) -> Optional[List[float]]:
    """Its numbers, if it has two cells or more and no words."""
    if len(cells) > 1 and any(cells):
        if all(NUMBER.fullmatch(cell) or cell.lower() in MISSING for cell in cells):
            return [
                np.nan if cell.lower() in MISSING else float(cell.replace(",", "."))
                for cell in cells
            ]
    return None


def _is_title(cells: List[str]) -> bool:
    """Or a line of headings, which may be numbers but for the time's."""
    numbers = sum(bool(NUMBER.fullmatch(cell)) for cell in cells)
    spoilt = re.search(r"\d|^\W?inf|^#\S+[!?]", cells[0], re.I)
    return 2 * numbers < len(cells) or not spoilt


def _headings(above: List[List[str]], width: int) -> List[str]:
    """From the lines above the numbers, which may be titles, names, and then units."""
    fitting = [c[:width] for c in above if len(c) >= width and not any(c[width:])]
    if len(fitting) > 1 and all(map(UNIT.fullmatch, fitting[-1])):
        units = (unit and f" [{unit.strip('[]()')}]" for unit in fitting[-1])
        return [
            name if name.endswith(u) else name + u
            for name, u in zip(fitting[-2], units)
        ]
    return fitting[-1] if fitting else [""] * width


def read_sheet(path: Path) -> Tuple[List[str], np.ndarray]:
    """The headings, which may be blank, and the columns. An empty cell is nan."""
    lines = [(n, line) for n, line in enumerate(_lines(path), start=1) if line.strip()]
    sample = [line for _, line in lines[:100] + lines[-100:]]
    separator = max(
        SEPARATORS, key=lambda s: sum(bool(_row(_cells(line, s))) for line in sample)
    )

    above: List[List[str]] = []
    rows: List[List[float]] = []
    marks = set()
    for number, line in lines:
        cells = _cells(line, separator)
        row = _row(cells)
        if row and (not rows or len(row) == len(rows[0])):
            rows.append(row)
            marks |= {".", ","} & set("".join(cells))
            if len(marks) > 1:
                raise ReportError(
                    f"By line {number}, the numbers of {path} have both points and"
                    " commas. Use one for decimals, and none for thousands."
                )
        elif not rows and any(cells) and _is_title(cells):
            above.append(_cells(re.sub(r"^\s*[#%] *", "", line), separator))
        elif any(cells) and not line.lstrip().startswith(("#", "%")):
            count = len(rows[0]) if rows else "two or more"
            raise ReportError(
                f"Line {number} of {path} is not a row of {count} plain numbers:"
                f" {line.strip()[:60]!r}."
            )
    if not rows:
        raise ReportError(
            f"{path} has no rows of two or more plain numbers. Remove any columns of"
            " text or dates, and any units in the cells."
        )

    # A separator at the end of each line makes an empty column
    columns = np.array(rows).T
    width = len(columns) - (len(columns) > 2 and np.isnan(columns[-1]).all())
    named = _headings(above, len(columns))
    return (named if any(named) else _headings(above, width))[:width], columns[:width]
