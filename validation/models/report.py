"""Each model's height along the flume, and its surface after about 15 depths."""

from pathlib import Path

import numpy as np
from records import between, exact_elevation, read_table
from reporting import COMPUTED, panels, save
from results import finished, record, table

MODELS = [
    ("Boussinesq", "stock Boussinesq", "#d1495b"),
    ("Grimshaw", "stock Grimshaw", "#e09f3e"),
    ("exact", "solitaryBabenko", COMPUTED),
]
PLACES = (5, 10, 20, 30)

picture, (panel,) = panels(1, height=2.8)
rows = []
for name, label, colour in (model for model in MODELS if model[0] in finished()):
    crest = read_table("crest", "crest", Path("runs", name))
    surface = read_table("crest", "profile", Path("runs", name))
    times = np.unique(surface["time"])
    places = np.interp(times, crest["time"], crest["position"])
    i = abs(places - 15).argmin()
    now = between(surface, "time", times[i], times[i])
    x = now["position"] - places[i]
    panel.plot(x, now["elevation"], color=colour, lw=2.5, label=label)

    crest = between(crest, "height", 0.25, np.inf)
    marks = [(x, "heightError", "+.1%") for x in PLACES] + [
        (25, "trailingError", ".1%")
    ]
    passed = [(crest[key][crest["position"] >= x], style) for x, key, style in marks]
    rows.append(
        [label, *(format(v[0], style) if v.size else "" for v, style in passed)]
    )

x = np.linspace(-13, 6, 400)
panel.plot(x, exact_elevation(0.5, 1, x), "k--", lw=1.2, label="the wave asked for")
panel.set(
    xlim=(x[0], x[-1]), xlabel="distance from the crest [m]", ylabel="elevation [m]"
)
panel.legend(loc="upper left")
save(picture, Path("result.png"))

headings = ["model", *(f"error of the height at {x} d" for x in PLACES), "tail / H"]
record({"heights": table(headings, rows)})
