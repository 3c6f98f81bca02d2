"""The height and the tail of each piston's wave, once it has settled."""

from pathlib import Path

from records import between, read_table
from reporting import panels, save
from results import finished, record, table

picture, (panel,) = panels(1, height=4)
rows = []
for name in finished():
    kind, height = name.split("-")
    crest = between(read_table("crest", "crest", f"runs/{name}"), "position", 2, 18)
    error = crest["height"] / float(height) - 1
    tail = crest["trailingHeight"][-1] / float(height)

    panel.plot(crest["position"], 100 * error, label=name)
    rows.append([height, f"`{kind}`", f"{error[-1]:+.1%}", f"{tail:.1%}"])

panel.set(xlabel="crest position / d", ylabel="height error [%]")
panel.legend()
save(picture, Path("result.png"))
record({"heights": table(["H/d", "piston", "error of the height", "tail / H"], rows)})
