"""The seawall's figures on each mesh, and with the stock numerics."""

from reporting import lab_folder
from results import record, table, tutorial_figures

HEADINGS = {
    "ours-32": "32 cells in a depth",
    "ours-48": "48 cells",
    "stock-32": "stock numerics, 32 cells",
}

found = tutorial_figures()
runs = {heading: found[name] for name, heading in HEADINGS.items() if name in found}
rows = [
    [key, *(f"{run[key]:.{4 if '[m]' in key else 1}f}" for run in runs.values())]
    for key in next(iter(runs.values()), [])
]
record({"figures": table(["", *runs], rows)}, whole=bool(lab_folder("hsiaoLin")))
