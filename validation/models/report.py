"""Draws each model's surface when its crest has gone about 15 depths."""

from pathlib import Path

import numpy as np
from records import between, exact_elevation, read_table
from reporting import COMPUTED, panels, save

MODELS = [
    ("Boussinesq", "stock Boussinesq", "#d1495b"),
    ("Grimshaw", "stock Grimshaw", "#e09f3e"),
    ("exact", "solitaryBabenko", COMPUTED),
]

picture, (panel,) = panels(1, height=2.8)
for name, label, colour in MODELS:
    crest = read_table("crest", "crest", Path("runs", name))
    surface = read_table("crest", "profile", Path("runs", name))
    times = np.unique(surface["time"])
    places = np.interp(times, crest["time"], crest["position"])
    i = abs(places - 15).argmin()
    now = between(surface, "time", times[i], times[i])
    x = now["position"] - places[i]
    panel.plot(x, now["elevation"], color=colour, lw=2.5, label=label)

x = np.linspace(-13, 6, 400)
panel.plot(x, exact_elevation(0.5, 1, x), "k--", lw=1.2, label="the wave asked for")
panel.set(
    xlim=(x[0], x[-1]), xlabel="distance from the crest [m]", ylabel="elevation [m]"
)
panel.legend(loc="upper left")
save(picture, Path("result.surfaces.png"))
