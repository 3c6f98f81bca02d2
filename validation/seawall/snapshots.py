"""Draws the water at the seawall at three times."""

from pathlib import Path

import foam
import numpy as np
from reporting import COMPUTED, panels, save

TIMES = ("3.2", "3.6", "4")

run = Path("runs", "snapshots")
mesh = foam.Mesh(run / "constant/polyMesh")
x, _, z = mesh.centres.T

lines = (run / "constant/triSurface/shore.stl").read_text().splitlines()
corners = [line.split()[1::2] for line in lines if "vertex" in line]
shore = np.unique(np.array(corners, float), axis=0)

picture, axes = panels(len(TIMES), height=1.25, sharex=True)
for panel, time in zip(axes, TIMES):
    source = foam.read(run / time / "alpha.water")
    water = foam.values(source, "internalField", mesh.size)
    panel.tricontourf(x, z, water, levels=(0.5, 2), colors=COMPUTED)
    panel.fill_between(shore[:, 0], 0, shore[:, 1], color="0.75", zorder=2)
    panel.text(0.01, 0.8, f"t = {time} s", transform=panel.transAxes)
    panel.set(xlim=(9.5, 11.5), ylim=(0.12, 0.36), ylabel="z [m]", aspect="equal")
    panel.grid(False)
axes[-1].set(xlabel="x [m]")
save(picture, Path("result.png"))
