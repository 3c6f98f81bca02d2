"""The two tutorials' figures against the laboratory, with each numerics."""

from typing import Dict

from reporting import lab_folder
from results import record, table, tutorial_figures

RUNS = tutorial_figures()
NUMERICS = {"ours": "ours", "friction": "ours, with friction", "stock": "stock"}

# The rows' labels, by the names of the tutorial's figures
shoaling = {}
for gauge in ("g1", "g3", "g5", "g7", "g9"):
    label = f"peak at {gauge}, above the laboratory's [%]"
    shoaling[f"  above the laboratory's at {gauge} [%]"] = label
shoaling["RMS error of the records [% of H]"] = "RMS error of those five [% of H]"
for x in (10, 15, 20.96, 22.55):
    label = f"worst error from the Euler equations at x/d = {x} [% of the peak]"
    shoaling[f"worst error at x/d = {x} [% of the peak]"] = label

beach = {"run-up R/d": "run-up [d]", "  crest as it breaks [d]": "crest at 20 [d]"}
for time in (15, 20, 25, 30):
    label = f"RMS error of the profile at {time} [% of H]"
    beach[f"RMS profile error at t = {time} [% of H]"] = label
beach["  lead of the wave [d]"] = "lead of the wave at 15 [d]"
beach["  error without that lead [% of H]"] = "RMS error without that lead [% of H]"
label = "RMS error from the Euler equations at 15 [% of H]"
beach["RMS error before breaking [% of H]"] = label


def beside(tutorial: str, labels: Dict[str, str]) -> str:
    names = {heading: f"{tutorial}-{kind}" for kind, heading in NUMERICS.items()}
    runs = {heading: RUNS[name] for heading, name in names.items() if name in RUNS}
    rows = [
        [label, *(f"{run[key]:.{1 if '%' in key else 3}f}" for run in runs.values())]
        for key, label in labels.items()
        if all(key in run for run in runs.values())
    ]
    return table(["", *runs], rows)


record(
    {"shoaling": beside("shoaling", shoaling), "beach": beside("beachRunUp", beach)},
    whole=bool(lab_folder("grilli")),
)
