"""Two waves that meet, against a solution of the Euler equations."""

import numpy as np
from records import celerity, read_table, setting
from reporting import Figure, finish, overlay, panels

depth = setting("depth")
meeting = setting("length") / 4 / celerity(setting("height"), depth)

gauge = read_table("gauges", "elevation")
time = (gauge["time"] - meeting) * np.sqrt(9.81 / depth)
elevation = gauge["gauge0"] / depth
when, exact = np.loadtxt("reference.csv", delimiter=",", skiprows=1).T

picture, (panel,) = panels(1, height=3.6)
gap = overlay(panel, (time, elevation), (when, exact), "Euler equations, H/d = 0.3")
panel.set(xlabel=r"$t\sqrt{g/d}$", ylabel="elevation at the middle / d")
panel.legend()

top = exact.max()
figures = [
    Figure("peak of the collision [d]", elevation.max(), top, 0.01 * top),
    Figure("largest difference [% of the peak]", abs(gap), 0, 1),
]
finish(picture, figures)
