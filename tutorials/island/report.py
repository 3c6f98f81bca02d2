"""The oblique crest, and the run-up round the island."""

import numpy as np
from casereport import read_case
from records import celerity, peak, read_table, worst
from reporting import COMPUTED, EXACT, Figure, finish, panels

HEIGHT = 0.3
ANGLES = (45, 90, 135)

speed = celerity(HEIGHT, 1)
arrival = 0.5 + 4 / speed

gauges = read_table("gauges", "elevation")
time = gauges.pop("time")
peaks = [peak(time[time < 3], elevation[time < 3]) for elevation in gauges.values()]
lags = speed * (np.array([p["time"] for p in peaks]) - arrival)
errors = np.array([p["value"] for p in peaks]) / HEIGHT - 1

case = read_case()
front, back = case["level_front"], case["level_back"]
left, right = (
    np.array([case[f"level_{side}{angle}"].peak for angle in ANGLES])
    for side in ("left", "right")
)

# Where the greatest depth on the land falls to 5 cm, which is about the film's
ground = np.arange(20, 90, 10)
depths = np.array([case[f"z{level}"].peak for level in ground])
wetted = np.interp(-0.05, -depths, ground / 100) + 0.05

picture, (above, below) = panels(2)
for name in ("front", "left45", "left90", "left135", "back"):
    above.plot(case["level_" + name].time, case["level_" + name].values, label=name)
above.set(xlabel="time [s]", ylabel="shoreline [m]")
above.legend()
for side, name, colour in ((left, "left", COMPUTED), (right, "right", EXACT)):
    levels = [front.peak, *side, back.peak]
    below.plot([0, *ANGLES, 180], levels, "o-", color=colour, label=name)
below.set(xlabel="angle from the front [°]", ylabel="run-up [m]", ylim=(0, None))
below.legend()

figures = [
    Figure("lag of the crest [m]", lags.mean(), 0, 0.1),
    Figure("bend of the crest [m]", np.ptp(lags), 0, 0.1),
    Figure("worst height error [%]", 100 * worst(errors), 0, 5),
    Figure("run-up in front, and by the gauges [m]", front.peak, float(wetted), 0.07),
    Figure("run-up behind [m]", back.peak, None),
    Figure("worst of left less right [m]", worst(left - right), 0, 0.07),
]
finish(picture, figures)
