"""The surface, the undertow and k of each run, beside Ting and Kirby's."""

import re
from pathlib import Path
from typing import Dict, Tuple

import numpy as np
from records import Table, between, read_cells, read_columns, read_csv, read_table, rms
from reporting import LABORATORY, pyplot, save
from results import finished, record, require_all, table

PERIOD = 2
SCALED = {"u": "u/√(gh)", "k": "√(k/gh)"}

text = re.sub(r"#.*\n", "", Path("reference.txt").read_text())
lab_surface, lab_flow = map(read_csv, text.split("\n\n"))
STATIONS, UNDER = np.unique(lab_flow["x"]), np.unique(lab_flow["under"])


def surface_of(case: Path) -> Table:
    """The mean level, and the mean crest and trough above it, in mm."""
    time, *gauges = read_table("gauges", "elevation", case).values()
    times = time[-1] - PERIOD * np.arange(4000).reshape(10, -1) / 400
    waves = 1000 * np.array([np.interp(times, time, gauge) for gauge in gauges])
    level = waves.mean(axis=(1, 2))
    crest, trough = waves.max(axis=2).mean(axis=1), waves.min(axis=2).mean(axis=1)
    x = np.loadtxt(case / "gauges")
    return dict(x=x, level=level, crest=crest - level, trough=trough - level)


def flow_of(case: Path, surface: Table, under: np.ndarray) -> Table:
    """The means at each station, scaled as in the reference. nut is not scaled."""
    (end,) = (path.parent for path in case.glob("*/UMean"))
    x, _, z = read_cells(end / "C").T
    means = [read_cells(end / name) for name in ("UMean", "kMean", "nutMean")]

    # By column and then by row: z, u, k and nut
    columns = np.unique(x.round(3))
    cells = np.column_stack([z, means[0][:, 0], *means[1:]])
    cells = cells[np.lexsort((z, x.round(3)))].reshape(len(columns), -1, 4)

    profiles = []
    for station in STATIONS:
        left, share = divmod(np.interp(station, columns, range(len(columns))), 1)
        z, *values = ((1 - share) * cells[int(left)] + share * cells[int(left) + 1]).T
        level = np.interp(station, surface["x"], surface["level"]) / 1000
        h = level + min(0.4, 0.38 - station / 35)
        u, k, nut = (np.interp(level - under * h, z, value) for value in values)
        scale = np.sqrt(9.81 * h)
        profiles.append([0 * u + station, under, u / scale, k**0.5 / scale, nut])
    return dict(zip(("x", "under", "u", "k", "nut"), np.hstack(profiles)))


def summary(surface: Table, flow: Table) -> Dict[str, float]:
    """The figures that the laboratory has too."""
    x, height = surface["x"], surface["crest"] - surface["trough"]
    figures = {
        "breaking point: x of the highest crest [m]": x[surface["crest"].argmax()],
        "greatest height [mm]": height.max(),
    }
    for name, values in (("height", height), ("mean level", surface["level"])):
        for place in (4.5, 7.5, 9.5, 11.5):
            figures[f"{name} at {place} m [mm]"] = np.interp(place, x, values)
    for key, name in SCALED.items():
        for station in STATIONS[STATIONS > 5][::2]:
            mean = between(flow, "x", station, station)[key].mean()
            figures[f"1000 {name} at {station:.3f} m"] = 1000 * mean
    return figures


def errors(surface: Table, flow: Table) -> Dict[str, float]:
    x, gauges = lab_surface["x"], surface["x"]
    off = {n: np.interp(x, gauges, surface[n]) - lab_surface[n] for n in surface}
    height = off["crest"] - off["trough"]
    figures = {
        "RMS error of the height to 6.4 m [mm]": rms(height[x <= 6.4]),
        "RMS error of the height beyond [mm]": rms(height[x > 6.4]),
        "RMS error of the mean level [mm]": rms(off["level"]),
    }
    for key, name in SCALED.items():
        error = (flow[key] - lab_flow[key])[lab_flow["x"] > 6.4]
        label = f"RMS error of 1000 {name} beyond 6.4 m"
        figures[label] = 1000 * rms(error[np.isfinite(error)])
    return figures


def draw(surface: Table, flow: Table, style: str, label: str) -> None:
    x, level = surface["x"], surface["level"]
    axes["envelope"].plot(x, level + surface["crest"], style, ms=4, label=label)
    axes["envelope"].plot(x, level + surface["trough"], style, ms=4)
    axes["level"].plot(x, level, style, ms=4)
    for i, station in enumerate(STATIONS):
        profile = between(flow, "x", station, station)
        for key in SCALED:
            axes[f"{key}{i}"].plot(profile[key], -profile["under"], style, ms=4)


def new_picture() -> Tuple[pyplot.Figure, Dict[str, pyplot.Axes]]:
    count = len(STATIONS)
    layout = [["envelope"] * count, ["level"] * count]
    layout += [[f"{key}{i}" for i in range(count)] for key in SCALED]
    picture, axes = pyplot.subplot_mosaic(layout, figsize=(13, 10))
    axes["envelope"].set(ylabel="crest and trough [mm]")
    axes["level"].set(xlabel="x [m]", ylabel="mean level [mm]")
    for key, name in SCALED.items():
        axes[f"{key}0"].set(ylabel="height above the mean level / h")
        for i, station in enumerate(STATIONS):
            panel = axes[f"{key}{i}"]
            panel.set(xlabel=name, title=f"{station:.3f} m", ylim=(-1, -0.2))
            panel.tick_params(labelleft=i == 0)
            panel.locator_params("x", nbins=3)
            panel.sharex(axes[f"{key}0"])
    for panel in axes.values():
        panel.grid(alpha=0.25)
    return picture, axes


require_all()
picture, axes = new_picture()
columns = {}
for name in finished():
    case = Path("runs", name)
    surface = surface_of(case)
    flow = flow_of(case, surface, UNDER)
    nut = read_columns("greatest", "volFieldValue.dat", case)[1]
    columns[f"`{name}`"] = {
        **summary(surface, flow),
        **errors(surface, flow),
        "greatest nut, in water or air [mm²/s]": 1e6 * nut.max(),
    }
    profiles = flow_of(case, surface, np.linspace(0.25, 0.95, 29))
    draw(surface, profiles, f"C{len(columns) - 1}", name)

draw(lab_surface, lab_flow, "ko", LABORATORY)
axes["envelope"].legend()
save(picture, Path("result.png"))

columns[LABORATORY] = summary(lab_surface, lab_flow)
rows = [
    [
        key,
        *(f"{run.get(key, np.nan):.1f}".replace("nan", "") for run in columns.values()),
    ]
    for key in next(iter(columns.values()))
]
record({"means": table(["", *columns], rows)})
