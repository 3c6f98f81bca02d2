"""The mean of the last waves at every gauge of each run."""

from pathlib import Path

import numpy as np
from records import read_table, setting, worst
from regular import PHASES, ExactWave, mean_waves, reflection
from reporting import panels, save

picture, axes = panels(2)
shapes = dict(zip(("8m", "20m"), axes))

print(f"{'':28}{'height error [%]':>20}{'shape':>8}{'reflected':>11}{'level':>18}")
print(f"{'run':28}{'least':>10}{'most':>10}{'[%]':>8}{'[%]':>11}", end="")
print(f"{'end':>9}{'worst':>9}  [% of d]")

for case in sorted(path.parent for path in Path("runs").glob("*/gauges")):
    if "\nEnd\n" not in (case / "log.interFoam").read_text():
        print(f"{case.name:28}did not finish")
        continue

    sizes = (setting(key, case=case) for key in ("height", "waveLength", "depth"))
    wave = ExactWave(*sizes)
    x = np.loadtxt(case / "gauges")
    record = read_table("gauges", "elevation", case)
    is_model = case.name.startswith("model")

    train = mean_waves(record, wave.period, 2 if is_model else 5)
    errors = 100 * (train.heights / wave.height - 1)
    misfit = 100 * np.abs(train.shapes - wave.shape).max() / wave.height
    ends = np.arange(record["time"][-1], 2 * wave.period, -wave.period)
    levels = [mean_waves(record, wave.period, 2, end).levels.mean() for end in ends]
    print(
        f"{case.name:28}{errors.min():+10.2f}{errors.max():+10.2f}{misfit:8.1f}"
        f"{100 * reflection(train, x, wave):11.2f}"
        f"{100 * train.levels.mean() / wave.depth:+9.3f}"
        f"{100 * worst(np.array(levels)) / wave.depth:+9.2f}"
    )

    if is_model:
        _, length, name = case.name.split("-")
        panel, turns = shapes[length], PHASES / (2 * np.pi)
        if not panel.lines:
            panel.plot(turns, wave.shape, "k--", label="exact", zorder=3)
        colour = {"periodicBabenko": "C0", "cnoidal": "C1", "StokesV": "C2"}[name]
        panel.plot(turns, train.shapes[::4].T, colour, lw=1)[0].set_label(name)
        panel.set(xlabel="periods from the crest", ylabel="elevation [m]")
        panel.set_title(f"{wave.length:g} m long and {wave.height:g} m high")
        panel.legend()

save(picture, Path("result.png"))
