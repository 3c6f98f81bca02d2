"""The deck's loads on each mesh."""

from results import record, table, tutorial_figures

WAYS = ("forward", "backward", "upward", "downward")

rows = []
for name, figures in sorted(tutorial_figures().items()):
    forces = (f"{figures[f'{way} force [N/m]']:.0f}" for way in WAYS)
    mismatch = abs(figures["greatest mismatch [% of the momentum lost]"])
    rows.append([*name.split("-"), *forces, f"{mismatch:.1f}%"])

headings = ["deck", "cells in a depth", *WAYS, "impulse against momentum"]
record({"forces": table(headings, rows)})
