"""The observed orders, from four time steps and from three meshes."""

import subprocess
from pathlib import Path
from typing import Tuple

import numpy as np
from records import celerity, read_cells, read_csv, read_table
from reporting import COMPUTED, EXACT, panels, save
from results import record, require_all, table

HEIGHT, START, END = 0.7, 9, 2.5


def result(name: str) -> Tuple[float, np.ndarray, np.ndarray, np.ndarray]:
    """The height's error, the velocity, its error, and the full cells' weights."""
    run = Path("runs", name)
    crest = read_table("crest", "crest", run)
    error = crest["heightError"][crest["time"] > 0.8 * END].mean()

    alpha, U, C, V = (
        read_cells(run / f"{END}" / field) for field in ("alpha.water", "U", "C", "V")
    )
    lead = C[:, 0] - START - celerity(HEIGHT, 1) * END
    points = subprocess.check_output(
        f"babenkoWave -height {HEIGHT} -depth 1 -points -".split(),
        input="".join(f"{x} {z - 1}\n" for x, z in zip(lead, C[:, 2])),
        text=True,
    )
    exact = read_csv(points)
    weights = V * exact["wet"] * (alpha > 0.99) * (abs(lead) < 4)
    return error, U[:, ::2], U[:, ::2] - np.c_[exact["u"], exact["w"]], weights


def norm(velocity: np.ndarray, weights: np.ndarray) -> float:
    return float(
        np.sqrt(np.average((velocity**2).sum(axis=1), weights=weights) / 9.81)
    )


def row(title: str, errors: list) -> list:
    orders = np.log2(np.abs(np.divide(errors[:-1], errors[1:])))
    return [title, *(f"{e:.2%}" for e in errors), ", ".join(f"{o:.1f}" for o in orders)]


require_all()
steps = [result(f"time-{level}") for level in (1, 2, 3, 4)]
pairs = list(zip(steps, steps[1:]))
in_time = [
    row("change of the height", [b[0] - a[0] for a, b in pairs]),
    row(
        "RMS change of the velocity", [norm(b[1] - a[1], steps[2][3]) for a, b in pairs]
    ),
]

in_space = []
picture, axes = panels(1, height=3.4, columns=2)
picture.set_figwidth(8)
cells = np.array([6, 12, 24])
for air, colour, names in (
    ("light", COMPUTED, ("space-1", "time-1", "space-3")),
    ("real", EXACT, ("air-1", "air-2", "air-3")),
):
    meshes = [result(name) for name in names]
    heights = [mesh[0] for mesh in meshes]
    velocities = [norm(mesh[2], mesh[3]) for mesh in meshes]
    in_space.append(row(f"{air} air: error of the height", heights))
    in_space.append(row(f"{air} air: RMS error of the velocity", velocities))
    for panel, errors in zip(axes, (heights, velocities)):
        panel.loglog(cells, 100 * np.abs(errors), "o-", c=colour, label=f"{air} air")

for panel, label, first in zip(
    axes, ("height [% of H]", "velocity [% of √(gd)]"), (1.2, 0.4)
):
    panel.loglog(cells, first * (6 / cells) ** 2, "k:", label="second order")
    panel.set(xlabel="cells in a depth", ylabel=f"error of the {label}")
    panel.set_xticks(cells, cells)
    panel.set_xticks([], minor=True)
axes[0].legend()
save(picture, Path("result.png"))

record(
    {
        "space": table(["cells in a depth", *cells, "orders"], in_space),
        "time": table(
            ["halving of the step", "first", "second", "third", "orders"], in_time
        ),
    }
)
