"""The seawall's figures on each mesh, and with the stock numerics."""

import json
from pathlib import Path

from reporting import lab_folder
from results import finished, record, table

HEADINGS = {
    "ours-32": "32 cells in a depth",
    "ours-48": "48 cells",
    "stock-32": "stock numerics, 32 cells",
}

runs = {
    heading: json.loads(Path("runs", name, "result.json").read_text())
    for name, heading in HEADINGS.items()
    if name in finished()
}
rows = [
    [key, *(f"{run[key]:.{4 if '[m]' in key else 1}f}" for run in runs.values())]
    for key in next(iter(runs.values()), [])
]
record({"figures": table(["", *runs], rows)}, whole=bool(lab_folder("hsiaoLin")))
