"""The loads on a deck, and the momentum that they take from the fluid."""

import numpy as np
from records import density, read_columns, setting, worst
from reporting import COMPUTED, EXACT, Figure, finish, panels

G = 9.81
WATER, AIR = density("water"), density("air")

thickness = setting("thickness")
wet = np.clip(setting("depth") - setting("soffit"), 0, thickness)
buoyancy = G * setting("span") * (WATER * wet + AIR * (thickness - wet))

time, drag, _, lift = read_columns("forces", "force.dat")[:4]
lift -= buoyancy
pressures = read_columns("pressures", "p")[1:]

both = drag + read_columns("ends", "force.dat")[1]
impulse = np.cumsum((both[1:] + both[:-1]) / 2 * np.diff(time))
momentum = read_columns("momentum", "volFieldValue.dat")[1]
lost = momentum[0] - momentum[1:]

picture, axes = panels(3, height=2.3, sharex=True)
axes[0].plot(time, drag / 1000, color=COMPUTED, label="along the wave")
axes[0].plot(time, lift / 1000, color="k", lw=1, label="upward, less the buoyancy")
axes[0].set(ylabel="force [kN/m]")
for pressure, place in zip(pressures, ("front", "back")):
    axes[1].plot(time, (pressure - pressure[0]) / 1000, label=place)
axes[1].set(ylabel="rise of p on the soffit [kPa]")
axes[2].plot(time[1:], impulse, color=COMPUTED, lw=2.5, label="impulse on all walls")
axes[2].plot(time[1:], lost, "--", color=EXACT, label="momentum lost")
axes[2].set(xlabel="time [s]", ylabel="[N s/m]")
for panel in axes:
    panel.legend()


def sustained(force: np.ndarray) -> np.ndarray:
    """Means over a quarter of sqrt(d/g). A slam's own peak depends on the mesh."""
    span = np.sqrt(setting("depth") / G) / 4
    total = np.cumsum(force * np.diff(time, prepend=0))
    return (total - np.interp(time - span, time, total)) / span


mismatch = 100 * worst(impulse - lost) / lost.max()
figures = [
    Figure("forward force [N/m]", sustained(drag).max(), None),
    Figure("backward force [N/m]", -sustained(drag).min(), None),
    Figure("upward force [N/m]", sustained(lift).max(), None),
    Figure("downward force [N/m]", -sustained(lift).min(), None),
    Figure("greatest upward force at any step [N/m]", lift.max(), None),
    Figure("impulse on the walls [N s/m]", impulse[-1], lost[-1]),
    Figure("greatest mismatch [% of the momentum lost]", mismatch, 0, 1),
]
finish(picture, figures)
