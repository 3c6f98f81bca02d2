"""The mean of the last waves at every gauge of each run."""

from pathlib import Path

import numpy as np
from records import read_table, setting, worst
from regular import PHASES, ExactWave, mean_waves, reflection
from reporting import panels, save
from results import finished, record, table

picture, axes = panels(2)
shapes = dict(zip(("8m", "20m"), axes))

flumes, models = [], []
for case in (Path("runs", name) for name in finished()):
    kind, size, variant = case.name.split("-")
    is_model = kind == "model"
    sizes = (setting(key, case=case) for key in ("height", "waveLength", "depth"))
    wave = ExactWave(*sizes)
    named = [f"{wave.height:g} m high, {wave.length:g} m long", f"`{variant}`"]
    if "\nEnd\n" not in (case / "log.interFoam").read_text():
        models.append([*named, "the solver stops", ""])
        continue

    x = np.loadtxt(case / "gauges")
    gauges = read_table("gauges", "elevation", case)

    train = mean_waves(gauges, wave.period, 2 if is_model else 5)
    errors = 100 * (train.heights / wave.height - 1)
    misfit = 100 * np.abs(train.shapes - wave.shape).max() / wave.height
    ends = np.arange(gauges["time"][-1], 2 * wave.period, -wave.period)
    levels = [mean_waves(gauges, wave.period, 2, end).levels.mean() for end in ends]
    spread = f"{errors.min():+.1f} to {errors.max():+.1f}%"

    if not is_model:
        cells = (setting(f"cellsPer{key}", case=case) for key in ("Length", "Height"))
        flumes.append(
            [size[2:], f"{variant}%", *(f"{count:g}" for count in cells), spread]
            + [f"{reflection(train, x, wave):.2%}"]
            + [
                f"{level / wave.depth:+.2%}"
                for level in (train.levels.mean(), worst(np.array(levels)))
            ]
        )
    else:
        models.append([*named, spread, f"{misfit:.1f}%"])
        panel, turns = shapes[size], PHASES / (2 * np.pi)
        if not panel.lines:
            panel.plot(turns, wave.shape, "k--", label="exact", zorder=3)
        colour = {"periodicBabenko": "C0", "cnoidal": "C1", "StokesV": "C2"}[variant]
        panel.plot(turns, train.shapes[::4].T, colour, lw=1)[0].set_label(variant)
        panel.set(xlabel="periods from the crest", ylabel="elevation [m]")
        panel.set_title(f"{wave.length:g} m long and {wave.height:g} m high")
        panel.legend()

save(picture, Path("result.png"))

long = ["kd", "height, of the highest", "cells in a length", "in the height"]
long += ["error of the height", "reflection", "mean level at the end", "at its worst"]
short = ["wave", "model", "error of the height", "worst error of the shape, over H"]
record({"flumes": table(long, sorted(flumes)), "models": table(short, models)})
