"""The stress on the bed and the wave's decay, against Prandtl's equations."""

from pathlib import Path

import numpy as np
from records import between, exact_wave, read_columns, read_csv, read_table, setting
from reporting import COMPUTED, EXACT, Figure, finish, overlay, panels

G, RHO, NU = 9.81, 1000, 1e-6

# What the layer dissipates on a unit of the bed, by H/d: see the README
DISSIPATION = {0.2: 0.0332, 0.4: 0.0829}

depth, height = setting("depth"), setting("height")
unit = np.sqrt(depth / G)
ratio = height / depth

layer = read_csv(Path("reference.csv").read_text())
layer = between(layer, "height", ratio - 1e-6, ratio + 1e-6)
exact = layer["stress"] * RHO * np.sqrt(NU * G * depth / unit)

# The clock starts when the crest passes the probe
crest = read_table("crest", "crest")
probe = setting("functions/middle/x", "controlDict")
time, shear = read_columns("middle", "wallShearStress")[:2]
time = (time - np.interp(probe, crest["position"], crest["time"])) / unit
stress = -RHO * shear

dissipated = DISSIPATION[round(ratio, 1)] * G * depth * np.sqrt(NU * unit)
expected = 100 * depth * dissipated / exact_wave(height, depth)["totalEnergy"]

# After the layer has formed
later = between(crest, "time", 4 * unit, np.inf)
gone = (later["position"] - later["position"][0]) / depth
lost = 100 * (later["energyError"][0] - later["energyError"])
rate = np.polyfit(gone, lost, 1)[0]

picture, (above, below) = panels(2)
theory = layer["t"], exact
error = overlay(above, (time, stress), theory, "Prandtl's equations", "wallShearStress")
above.set(xlabel=r"$t\sqrt{g/d}$", ylabel="stress on the bed [Pa]", xlim=(-8, 8))
above.legend()
below.plot(gone, lost, color=COMPUTED, lw=2.5)
below.plot(gone, expected * gone, "--", color=EXACT)
below.set(xlabel="distance / d", ylabel="energy lost [%]")

figures = [
    Figure("peak stress [Pa]", stress.max(), exact.max(), 0.03 * exact.max()),
    Figure("worst stress error [% of the peak]", error, 0, 3),
    Figure("energy lost in a depth [%]", rate, expected, 0.1 * expected),
]
finish(picture, figures)
