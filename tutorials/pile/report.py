"""The force on a pile, against linear diffraction theory."""

import numpy as np
from records import celerity, exact_elevation, read_columns, setting
from reporting import Figure, finish, overlay, panels

G = 9.81
WATER = 1000

depth, height, radius = map(setting, ("depth", "height", "radius"))
speed = celerity(height, depth)


def hankel(order: int, x: np.ndarray) -> np.ndarray:
    """Of the first kind, from Bessel's and Schlafli's integrals."""
    nodes, weights = np.polynomial.legendre.leggauss(200)
    angle, t = np.pi * (nodes + 1) / 2, 7 * (nodes + 1)
    wavy = np.exp(1j * (np.outer(x, np.sin(angle)) - order * angle)) @ weights / 2
    growth = np.exp(order * t) + (-1) ** order * np.exp(-order * t)
    return wavy - 7j / np.pi * (np.exp(-np.outer(x, np.sinh(t))) * growth) @ weights


def diffraction_force(time: np.ndarray) -> np.ndarray:
    """MacCamy and Fuchs' force, summed over the spectrum of the wave at the axis."""
    k = np.linspace(0, 6 * np.sqrt(height / depth**3), 601)[1:]
    omega = np.sqrt(G * k * np.tanh(k * depth))
    slope = hankel(0, k * radius) - hankel(1, k * radius) / (k * radius)
    response = 4 * WATER * G * np.tanh(k * depth) / (k**2 * slope)

    t, step = np.linspace(-1, 1, 2001, retstep=True)
    reach = 12 * np.sqrt(depth**3 / height) / speed
    elevation = exact_elevation(height, depth, speed * reach * t)
    spectrum = np.cos(np.outer(omega, reach * t)) @ elevation * reach * step / np.pi

    waves = np.exp(-1j * np.outer(time, omega))
    return (waves @ (response * spectrum * np.gradient(omega))).real


# The mesh holds half of the pile
time, half = read_columns("forces", "force.dat")[:2]
time -= setting("x1", file="blockMeshDict") / speed
force, theory = 2 * half, diffraction_force(time)

picture, (panel,) = panels(1, height=3.6)
error = overlay(panel, (time, force), (time, theory), "MacCamy and Fuchs")
panel.set(xlabel="time since the crest passed the axis [s]", ylabel="force [N]")
panel.legend()

top = theory.max()
figures = [
    Figure("forward peak [N]", force.max(), top, 0.05 * top),
    Figure("backward peak [N]", force.min(), theory.min(), 0.05 * top),
    Figure("worst error [% of the peak]", error, 0, 5),
]
finish(picture, figures)
