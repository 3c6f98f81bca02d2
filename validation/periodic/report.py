"""The mean of the last waves at every gauge of each run."""

from pathlib import Path

import numpy as np
from records import read_table, setting
from regular import PHASES, ExactWave, mean_waves, reflection
from reporting import panels, save

picture, (shapes, heights) = panels(2)
print(f"{'run':28}{'height error [%]':>20}{'shape':>8}{'reflected':>11}", end="")
print(f"{'level [% of d]':>16}{'its drift':>11}")

for case in sorted(Path("runs").glob("*/gauges")):
    case = case.parent
    sizes = (setting(key, case=case) for key in ("height", "waveLength", "depth"))
    wave = ExactWave(*sizes)
    x = np.loadtxt(case / "gauges")
    record = read_table("gauges", "elevation", case)
    is_model = case.name.startswith("model")

    count = 2 if is_model else 5
    train = mean_waves(record, wave.period, count)
    earlier = mean_waves(record, wave.period, count, 0.75 * record["time"][-1])
    errors = 100 * (train.heights / wave.height - 1)
    misfit = 100 * np.abs(train.shapes - wave.shape).max() / wave.height
    level = 100 * train.levels.mean() / wave.depth
    drift = level - 100 * earlier.levels.mean() / wave.depth
    print(
        f"{case.name:28}{errors.min():+10.2f}{errors.max():+10.2f}{misfit:8.1f}"
        f"{100 * reflection(train, x, wave):11.2f}{level:+16.3f}{drift:+11.3f}"
    )

    if is_model:
        name = case.name.split("-", 1)[1]
        shapes.plot(PHASES / (2 * np.pi), train.shapes[-1], label=name)
        heights.plot(x, errors)
        exact = wave.shape

if shapes.lines:
    shapes.plot(PHASES / (2 * np.pi), exact, "k--", label="exact")
    shapes.legend()
    shapes.set(xlabel="periods from the crest", ylabel="last gauge [m]")
    heights.set(xlabel="x [m]", ylabel="height error [%]")
    save(picture, Path("result.png"))
