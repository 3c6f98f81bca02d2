"""The two dikes side by side, and beside EurOtop."""

from pathlib import Path

import eurotop
import solitary_report
from records import setting
from reporting import panels, save

CASES = ("runs/low", "runs/high")

start = setting("startUp", "controlDict", CASES[0])
solitary_report.main(
    [f"-case={case}" for case in CASES]
    + ["-reflection", ",".join(eurotop.GAUGES), "-time", f"{start}:", "-output", "runs"]
)

dikes = [eurotop.Dike.of(case) for case in CASES]
print(f"\n{'crest [m]':>10}{'q [l/s/m]':>16}{'EurOtop':>10}{'its 90% band':>18}")
for dike in dikes:
    ours = f"{dike.crown['q']:.3g} ±{dike.crown['qError']:.2g}"
    low, mean, high = (dike.eurotop(n * eurotop.BAND) for n in (-1, 0, 1))
    print(f"{dike.freeboard:10}{ours:>16}{mean:10.3g}{f'{low:.3g} to {high:.3g}':>18}")

picture, (panel,) = panels(1, 4)
eurotop.draw(panel, dikes)
save(picture, Path("result.png"))
