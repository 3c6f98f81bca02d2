"""Saves a report's files: each of them whole, and over none of the user's."""

import io
import os
import warnings
from pathlib import Path
from typing import Any, Callable, Dict, Optional, Tuple

from reporting import pyplot

from .drawing import draw
from .series import Case, ReportError
from .tabulating import FIGURES, NAMES, as_csv, summary

TITLE = "Written by solitaryReport"

# The files, and what shows near its start that one is ours
MARKS = {
    "report.png": TITLE,
    "report.csv": ",".join(NAMES + FIGURES),
    "report.txt": TITLE,
}
STATISTICS_MARK = "case,function,name,quantity,unit,"


def png(make: Callable[[], Any]) -> Tuple[bytes, bool]:
    """Of the picture that a function makes, and whether the font had every letter."""
    data = io.BytesIO()

    # A user's own style might send the names through TeX
    with pyplot.style.context("default"), warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        picture = make()
        picture.tight_layout()
        picture.savefig(data, format="png", dpi=100, metadata={"Software": TITLE})
    pyplot.close(picture)
    return data.getvalue(), not any("Glyph" in str(one.message) for one in said)


def _check(path: Path) -> None:
    if path.is_file() and not path.is_symlink():
        with path.open("rb") as file:
            other = STATISTICS_MARK if path.suffix == ".csv" else TITLE
            if MARKS.get(path.name, other).encode() in file.read(200):
                return
    if os.path.lexists(path):
        raise ReportError(
            f"{path} is not from solitaryReport, so nothing was written. Move it, or"
            " name another folder with -output."
        )


def _replace(files: Dict[Path, bytes]) -> None:
    drafts = {path: path.with_name(f".{path.name}.{os.getpid()}") for path in files}
    try:
        for path, draft in drafts.items():
            draft.write_bytes(files[path])
        for path, draft in drafts.items():
            draft.replace(path)
    finally:
        for draft in filter(Path.exists, drafts.values()):
            draft.unlink()


def save(folder: Path, contents: Dict[str, bytes]) -> None:
    files = {folder / name: data for name, data in contents.items()}
    try:
        for path in files:
            _check(path)
        folder.mkdir(parents=True, exist_ok=True)
        _replace(files)
    except OSError as error:
        raise ReportError(
            f"Cannot write in {folder}: {error.strerror}. Name another with -output."
        )


def write_report(
    case: Case, folder: Path, more: str = "", files: Optional[Dict[str, bytes]] = None
) -> str:
    """Returns the summary, as it was saved. More text and files may go with it."""
    picture, legible = png(lambda: draw(case))
    if not legible:
        note = "The picture's font lacks some letters of the names, and shows boxes."
        case = Case(case.series, [*case.notes, note])
    text = summary(case) + more
    contents = picture, as_csv(case).encode(), f"{TITLE}\n\n{text}\n".encode()

    save(folder, {**dict(zip(MARKS, contents)), **(files or {})})
    return text
