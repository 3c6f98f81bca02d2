"""The last period at each gauge: by the flume, by the tank and in the laboratory."""

from pathlib import Path

import numpy as np
from records import read_csv, read_table, rms
from reporting import COMPUTED, EXACT, lab_folder, panels, save
from results import record, require_all, table

PERIOD = 2.02
CASE = Path("runs/bar")

# From the lowest to the highest of each record, in mm. They are of case A in
# Dingemans, Delft Hydraulics report H1684.12 (1994), as digitised for Basilisk.
LAB_HEIGHTS = (26.4, 33.9, 35.8, 31.7, 25.7, 33.5, 22.5, 29.3)

require_all()
tank = read_table("gauges", "elevation", CASE)
preview = (CASE / "postProcessing/solitaryPreview/gauges.csv").read_text()
flume = read_csv(preview.replace('"', ""))
last = tank["time"][-1] - PERIOD * np.linspace(1, 0, 200)
names = list(tank)[1:]
waves = {
    name: [1000 * np.interp(last, run["time"], run[name]) for run in (flume, tank)]
    for name in names
}

lab = lab_folder("bar")
records = {name: np.loadtxt(lab / f"gauge-{name[1:]}").T for name in names if lab}


def lab_error(name: str, wave: np.ndarray, shift: float) -> float:
    """The RMS difference from a record in cm, in mm."""
    time, level = records[name]
    return rms(np.interp(time + shift, last[1:], wave[1:], period=PERIOD) - 10 * level)


# One shift of the clock serves all the gauges, and is found at the first
shifts = np.linspace(0, PERIOD, 400)
shift = min(shifts, key=lambda s: lab_error("g4", waves["g4"][0], s)) if lab else 0

picture, axes = panels(4, 1.7, 2, sharex=True, sharey=True)
columns = []
for panel, name, height in zip(axes, names, LAB_HEIGHTS):
    exact, ours = waves[name]
    errors = [rms(ours - exact)]
    panel.plot(last - last[0], ours, color=COMPUTED, lw=2.5, label="tank")
    panel.plot(last - last[0], exact, "--", color=EXACT, label="flume")
    panel.set_title(f"gauge {name[1:]}", loc="left", size="medium")
    if lab:
        time, level = records[name]
        phase = (time + shift - last[0]) % PERIOD
        panel.plot(phase, 10 * level, "k.", ms=3, label="laboratory")
        errors += [lab_error(name, wave, shift) for wave in waves[name]]
    figures = height, np.ptp(exact), np.ptp(ours), *(100 * e / height for e in errors)
    columns.append([f"{figure:.1f}" for figure in figures])

axes[0].legend(ncol=3, loc="upper right")
axes[3].set(xlabel="time [s]", ylabel="elevation [mm]")
picture.set_size_inches(10, 6.8)
save(picture, Path("result.png"))

labels = [f"height in the {place} [mm]" for place in ("laboratory", "flume", "tank")]
labels += ["RMS of the tank less the flume [% of the laboratory's height]"]
labels += [f"RMS of the {run} less the laboratory" for run in ("flume", "tank")]
headings = ["gauge", *(name[1:] for name in names)]
record({"gauges": table(headings, zip(labels, *columns))}, whole=bool(lab))
