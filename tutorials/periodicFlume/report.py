"""The mean of the last two waves at each gauge, beside the exact wave."""

import numpy as np
from records import read_table, setting, worst
from regular import PHASES, ExactWave, mean_waves
from reporting import COMPUTED, EXACT, Figure, finish, panels

wave = ExactWave(setting("height"), setting("waveLength"), setting("depth"))
record = read_table("gauges", "elevation")
train = mean_waves(record, wave.period, 2)

picture, (above, below) = panels(2)
above.plot(record["time"], record["gauge2"], color=COMPUTED)
above.set(xlabel="time [s]", ylabel="last gauge [m]")

turns = PHASES / (2 * np.pi)
ours = below.plot(turns, train.shapes.T, color=COMPUTED, lw=2)
exact = below.plot(turns, wave.shape, "--", color=EXACT)
below.legend([ours[0], *exact], ["three gauges", "exact"])
below.set(xlabel="periods from the crest", ylabel="elevation [m]")

error = worst(train.heights / wave.height - 1)
misfit = np.abs(train.shapes - wave.shape).max() / wave.height
finish(
    picture,
    [
        Figure("height [m]", train.heights.mean(), wave.height, 0.01 * wave.height),
        Figure("worst height error [%]", 100 * error, 0, 1),
        Figure("worst error of the shape [% of height]", 100 * misfit, 0, 2),
        Figure("mean level [% of depth]", 100 * worst(train.levels) / wave.depth, 0),
    ],
)
