"""The two dikes side by side, and beside EurOtop."""

from pathlib import Path

import eurotop
import solitary_report
from records import setting
from reporting import panels, save
from results import record, require_all, table

CASES = ("runs/low", "runs/high")

require_all()
start = setting("startUp", "controlDict", CASES[0])
solitary_report.main(
    [f"-case={case}" for case in CASES]
    + ["-reflection", ",".join(eurotop.GAUGES), "-time", f"{start}:", "-output", "runs"]
)

dikes = [eurotop.Dike.of(case) for case in CASES]
rows = []
for dike in dikes:
    sea, crown = dike.sea, dike.crown
    low, mean, high = (dike.eurotop(n * eurotop.BAND) for n in (-1, 0, 1))
    rows.append(
        [dike.freeboard, f"{sea['waves']:.0f}", f"{sea['Hm0']:.3f}", f"{sea['Kr']:.2f}"]
        + [f"{crown['q']:.2f} ± {crown['qError']:.2f}", f"{mean:.2f}"]
        + [f"{low:.2f} to {high:.2f}", f"{crown['Pov']:.0%}"]
    )

picture, (panel,) = panels(1, 4)
eurotop.draw(panel, dikes)
save(picture, Path("result.png"))

headings = ["crest [m]", "waves", "incident Hm0 [m]", "Kr", "q [l/s/m]"]
headings += ["EurOtop's mean", "its 90% band", "waves that overtop"]
record({"overtopping": table(headings, rows)})
