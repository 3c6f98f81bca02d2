"""Each model's height along the flume, and its surface after 10 depths."""

from pathlib import Path

import numpy as np
from records import Table, between, exact_elevation, read_table
from reporting import COMPUTED, panels, save
from results import finished, record, table

MODELS = [
    ("Boussinesq", "stock Boussinesq", "#d1495b"),
    ("Grimshaw", "stock Grimshaw", "#e09f3e"),
    ("exact", "solitaryBabenko", COMPUTED),
]
HEIGHT = 0.5
PLACES = (5, 10, 20, 30)


def when_at(crest: Table, place: float, column: str) -> float:
    return float(crest[column][crest["position"] >= place][0])


picture, (panel,) = panels(1, height=2.8)
rows = []
for name, label, colour in (model for model in MODELS if model[0] in finished()):
    crest = read_table("crest", "crest", Path("runs", name))
    surface = read_table("crest", "profile", Path("runs", name))
    times = np.unique(surface["time"])
    places = np.interp(times, crest["time"], crest["position"])
    i = abs(places - 10).argmin()
    now = between(surface, "time", times[i], times[i])
    x = now["position"] - places[i]
    panel.plot(x, now["elevation"], color=colour, lw=2.5, label=label)

    # The table's own errors are against the exact wave, which arrives at another time
    crest = between(crest, "height", 0.25, np.inf)
    errors = [when_at(crest, x, "height") / HEIGHT - 1 for x in PLACES]
    tail = when_at(crest, 25, "trailingHeight") / HEIGHT
    rows.append([label, *(f"{error:+.1%}" for error in errors), f"{tail:.1%}"])

x = np.linspace(-10, 6, 400)
panel.plot(x, exact_elevation(HEIGHT, 1, x), "k--", lw=1.2, label="the wave asked for")
panel.set(
    xlim=(x[0], x[-1]), xlabel="distance from the crest [m]", ylabel="elevation [m]"
)
panel.legend(loc="upper left")
save(picture, Path("result.png"))

headings = ["model", "error of the height at 5 d", "10 d", "20 d", "30 d", "tail / H"]
record({"heights": table(headings, rows)})
