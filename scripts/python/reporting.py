"""Prints a tutorial's figures beside the expected ones, and saves its picture."""

import json
import os
import sys
from pathlib import Path
from typing import Any, NamedTuple, Optional, Sequence, Tuple

import matplotlib
import numpy as np
from records import between, read_table, worst

matplotlib.use("agg")
from matplotlib import pyplot  # noqa: E402

COMPUTED = "#1f6fb2"
EXACT = "#d1495b"

# Where an expected figure comes from
EULER = "Euler equations"
LABORATORY = "laboratory"

# Times or places, and the values there
Line = Tuple[np.ndarray, np.ndarray]


class Figure(NamedTuple):
    """A result. It passes its check if it is within the tolerance of the expected."""

    name: str
    value: float
    expected: Optional[float]
    tolerance: Optional[float] = None
    source: str = ""

    def met(self) -> bool:
        error = abs(self.value - (self.expected or 0))
        return self.tolerance is None or bool(error <= self.tolerance)


def lab_folder(name: str) -> Optional[Path]:
    """The folder of laboratory records that -lab gave: itself, or NAME inside it."""
    if len(sys.argv) < 2:
        return None
    folder = Path(sys.argv[1])
    return folder / name if (folder / name).is_dir() else folder


def panels(
    count: int, height: float = 2.6, columns: int = 1, **options: Any
) -> Tuple[Any, Any]:
    """A picture, and its axes from top to bottom, column after column."""
    picture, axes = pyplot.subplots(
        count, columns, figsize=(8 * columns, height * count), squeeze=False, **options
    )
    for panel in axes.flat:
        panel.grid(alpha=0.25)
    return picture, axes.T.flatten()


def overlay(
    panel: Any, ours: Line, exact: Line, source: str, label: str = "interFoam"
) -> float:
    """Draws both, and gives the worst error in % of the exact peak, or else nan."""
    panel.plot(*ours, color=COMPUTED, lw=2.5, label=label)
    panel.plot(*exact, "--", color=EXACT, label=source)
    errors = np.interp(exact[0], *ours) - exact[1]
    return 100 * worst(errors) / exact[1].max() if errors.size else np.nan


def save(picture: Any, path: Path) -> None:
    picture.tight_layout()
    picture.savefig(path, dpi=100)
    print(f"Picture: {path.resolve()}")


def finish(picture: Any, figures: Sequence[Figure], note: str = "") -> None:
    """Fails if a check does, unless the mesh is that of -coarse."""
    print(f"\n{'':44}{'this run':>10}{'expected':>10}   check")
    for figure in figures:
        name, value, expected, tolerance, source = figure
        known = "" if expected is None else f"{expected:.4f}"
        check = ""
        if tolerance is not None:
            check = f"within {tolerance:.2g}: {'yes' if figure.met() else 'NO'}"
        source = source and f"({source})"
        print(f"{name:44}{value:10.4f}{known:>10}   {check:20}{source}".rstrip())
    print(f"\n{note}\n" if note else "")

    values = {figure.name: float(figure.value) for figure in figures}
    Path("result.json").write_text(json.dumps(values, indent=2) + "\n")
    save(picture, Path("result.png"))

    if "SOLITARY_COARSEN" in os.environ:
        print("The coarse mesh is only a quick trial, and may fail the checks.")
    elif not all(figure.met() for figure in figures):
        sys.exit("A check failed.")


def report_flume(
    start: float, end: float, tolerance: float, more: Sequence[Figure] = ()
) -> None:
    """A wave that should keep its shape while its crest goes from start to end."""
    crest = between(read_table("crest", "crest"), "position", start, end)
    surface = read_table("crest", "profile")

    # The record has each figure and its error, and so the exact figure too
    height = float(np.median(crest["height"] / (1 + crest["heightError"])))
    exact_position = crest["position"] - crest["positionError"]
    speed = np.polyfit(crest["time"], crest["position"], 1)[0]
    exact_speed = np.polyfit(crest["time"], exact_position, 1)[0]

    picture, (above, below) = panels(2)
    for time in np.unique(surface["time"]):
        now = between(surface, "time", time, time)
        if now["exact"].max() > 0.9 * height:
            ours = above.plot(now["position"], now["elevation"], color=COMPUTED, lw=2.5)
            exact = above.plot(now["position"], now["exact"], "--", color=EXACT, lw=1.2)
    above.legend(ours + exact, ["computed", "exact"], ncol=2, loc="upper right")
    above.set(xlabel="x [m]", ylabel="elevation [m]", ylim=(None, 1.3 * height))

    below.axhspan(-100 * tolerance, 100 * tolerance, color="0.92")
    below.plot(crest["position"], 100 * crest["heightError"], color=COMPUTED)
    below.set(xlabel="crest position [m]", ylabel="height error [%]")
    below.set_xlim(above.get_xlim())

    error = worst(crest["heightError"])
    figures = [
        Figure("height [m]", crest["height"].mean(), height, tolerance * height),
        Figure("speed [m/s]", speed, exact_speed, 0.01 * exact_speed),
        Figure("worst height error [%]", 100 * error, 0, 100 * tolerance),
        Figure("worst position error [m]", worst(crest["positionError"]), 0),
        Figure("tail at the end [% of height]", 100 * crest["trailingError"][-1], 0),
    ]
    finish(picture, [*figures, *more])
