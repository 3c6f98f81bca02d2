"""The statistics of one run or several, as text, as CSV and as a picture."""

import csv
import io
from typing import Any, Dict, Iterable, List, Sequence

import numpy as np
from reporting import panels

from .drawing import FEW, legend
from .statistics import Row, Statistics
from .tabulating import align, as_cell, inert, printable
from .writing import png

# By the runs' names, of which a lone one is empty
Runs = Dict[str, Statistics]

TABLES = {
    "Gauges [m, s]": ("gauge", "waves Hm0 Tp Tm-10 mean Hm0Long Kt"),
    "Their single waves [m, s]": ("gauge", "H1/3 Hmax Tz crest1/3 crest2% greatest"),
    "Regular trains, and their harmonics [m, s]": (
        "gauge",
        "height period a1 a2 a3 a4 a5",
    ),
    "Reflection [m, s]": ("reflection", "waves Hm0 Tp Tm-10 Hm0Long Kr"),
    "Overtopping [l/s/m, l/m]": (
        "overtopping",
        "q waves overtopping Pov Vmean Vmax weibullShape weibullScale",
    ),
    "Run-up [m]": ("run-up", "waves mean Ru2% greatest least"),
    "Loads [N, N m]": ("load", "waves mean peak1/3 peak2% greatest trough2% least"),
    "Motion [m, deg, s]": ("motion", "waves mean Hm0 Tp Hmax greatest least response"),
}
NAMES = ["case", "function", "name", "quantity", "unit"]
UNSURE = "Hm0 H1/3 crest2% q Pov Ru2% peak1/3 peak2% trough2%".split()
FIGURES = [
    name + suffix
    for name in dict.fromkeys(" ".join(t[1] for t in TABLES.values()).split())
    for suffix in ["", "Error"][: 1 + (name in UNSURE)]
]

EXCEEDANCES = {
    "gauge": "wave height",
    "overtopping": "volume of a wave",
    "run-up": "run-up",
    "load": "peak",
}


def _rows(runs: Runs, kind: str) -> List[Row]:
    """Those of one series in different runs stand together."""
    rows = [row for run in runs.values() for row in run.rows if row.kind == kind]
    order = list(dict.fromkeys(row.series.path for row in rows))
    return sorted(rows, key=lambda row: order.index(row.series.path))


def _cell(figures: Dict[str, float], name: str) -> str:
    value, error = (figures.get(key, np.nan) for key in (name, name + "Error"))
    text = "-" if np.isnan(value) else f"{value:.4g}"
    return text if np.isnan(error) else f"{text} ±{error:.2g}"


def summary(runs: Runs) -> str:
    lines = [
        f"Statistics{f' of {printable(name)}' * bool(name)} from {run.span[0]:.6g} to"
        f" {run.span[1]:.6g} s. ± is one standard error."
        for name, run in runs.items()
    ]
    for title, (kind, names) in TABLES.items():
        rows = [row for row in _rows(runs, kind) if row.figures.keys() & names.split()]
        shown = [n for n in names.split() if any(n in row.figures for row in rows)]
        cells = [
            [printable(row.series.label), *(_cell(row.figures, n) for n in shown)]
            for row in rows
        ]
        lines += ["", *align([[title, *shown], *cells], 1)] * bool(rows)

    notes = [
        printable(note + f" ({name})" * bool(name))
        for name, run in runs.items()
        for note in run.notes
    ]
    return "\n".join(lines + [""] * bool(notes) + notes)


def _csv(headings: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    text = io.StringIO()
    text.write(",".join(headings) + "\n")
    csv.writer(text, lineterminator="\n", quoting=csv.QUOTE_NONNUMERIC).writerows(rows)
    return text.getvalue()


def _names(row: Row) -> List[str]:
    return [inert(row.series.run), *(inert(getattr(row.series, n)) for n in NAMES[1:])]


def figures_csv(runs: Runs) -> str:
    return _csv(
        [*NAMES, "from", "to", *FIGURES],
        (
            _names(row)
            + [as_cell(time) for time in run.span]
            + [as_cell(row.figures.get(name, np.nan)) for name in FIGURES]
            for run in runs.values()
            for row in run.rows
        ),
    )


def waves_csv(runs: Runs) -> str:
    return _csv(
        [*NAMES, "time", "value"],
        (
            [*_names(row), as_cell(time), as_cell(value)]
            for run in runs.values()
            for row in run.rows
            if row.events
            for time, value in zip(*row.events)
        ),
    )


def spectra_csv(runs: Runs) -> str:
    return _csv(
        [*NAMES, "frequency", "density"],
        (
            [*_names(row), as_cell(frequency), as_cell(density)]
            for run in runs.values()
            for row in run.rows
            if row.spectrum
            for frequency, density in zip(*row.spectrum.band(4 / row.figures["Tp"]))
        ),
    )


def _draw_spectra(panel: Any, rows: List[Row]) -> List[Any]:
    highest = 3 / float(np.median([row.figures["Tp"] for row in rows]))
    panel.set(xlabel="frequency [Hz]", ylabel=f"density [{rows[0].series.unit}²/Hz]")
    panel.set_xlim(0, highest)
    return [
        panel.plot(*r.spectrum.band(highest), lw=1.2)[0] for r in rows if r.spectrum
    ]


def _draw_exceedance(panel: Any, rows: List[Row]) -> List[Any]:
    lines = []
    for row in rows:
        ranked = np.sort(row.events.values if row.events else [])[::-1]
        count = np.fmax(row.figures["waves"], ranked.size)
        shares = (np.arange(ranked.size) + 0.5) / count
        lines += panel.plot(ranked, 100 * shares, ".-", ms=3, lw=0.6)
    label = f"{EXCEEDANCES[rows[0].kind]} [{rows[0].series.unit}]"
    panel.set(xlabel=label, ylabel="exceeded by [% of waves]", yscale="log")
    return lines


def draw(runs: Runs) -> Any:
    """A panel for the spectra, or the exceedance, of each kind of series."""
    groups = []
    for drawer, kinds in (
        (_draw_spectra, ("gauge", "reflection", "motion")),
        (_draw_exceedance, tuple(EXCEEDANCES)),
    ):
        for kind in kinds:
            rows = _rows(runs, kind)
            if drawer is _draw_exceedance:
                rows = [row for row in rows if row.events and row.events.values.size]
            for unit in dict.fromkeys(row.series.unit for row in rows):
                groups.append((drawer, [r for r in rows if r.series.unit == unit]))

    columns = 1 + (len(groups) > 3)
    picture, axes = panels(max(-(-len(groups) // columns), 1), 2.8, columns)
    for panel, (drawer, rows) in zip(axes, groups):
        lines = drawer(panel, rows)
        if len(rows) <= FEW:
            legend(panel, lines, [row.series.label for row in rows])
    for panel in axes[max(len(groups), 1) :]:
        panel.remove()
    return picture


def files(runs: Runs) -> Dict[str, bytes]:
    return {
        "statistics.png": png(lambda: draw(runs))[0],
        "statistics.csv": figures_csv(runs).encode(),
        "spectra.csv": spectra_csv(runs).encode(),
        "waves.csv": waves_csv(runs).encode(),
    }
