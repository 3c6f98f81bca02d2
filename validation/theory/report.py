"""The figures of Dutykh & Clamond, from babenkoWave."""

import json
import subprocess
from pathlib import Path

import numpy as np
from records import Table, read_csv, rows
from reporting import COMPUTED, EXACT, pyplot, save

PICTURES = Path(__file__).resolve().parents[2] / "docs" / "pictures"

# F^2 in powers of H/d: Fenton, J. Fluid Mech. 53 (1972), table 1
FENTON = [1, 1, -0.05, -0.0428571, -0.0342857, -0.0315195, -0.0292784]
FENTON += [-0.0268451, -0.0302634, -0.0219347]

STEEP = 0.7583938551160400


def output(command: str, text: str = "") -> str:
    return subprocess.run(
        command.split(), input=text, capture_output=True, text=True, check=True
    ).stdout


def table(command: str, text: str = "") -> Table:
    return read_csv(output(command, text))


def draw_family() -> None:
    heights = np.r_[np.linspace(0.002, 0.76, 50), np.linspace(0.77, 0.833, 22)].round(6)
    waves = [json.loads(output(f"babenkoWave -height {h:.6f} -json")) for h in heights]
    speed = np.array([wave["Froude"] for wave in waves])
    series = np.sqrt(np.polyval(FENTON[::-1], heights))

    picture, (left, right) = pyplot.subplots(1, 2, figsize=(9, 3.3))
    left.plot(heights, speed, color=COMPUTED, label="exact")
    left.plot(heights, series, "--", color=EXACT, label="Fenton, ninth order")
    left.set(xlabel="H/d", ylabel="Froude number")
    left.legend()
    right.semilogy(heights, abs(series - speed), color=COMPUTED)
    right.set(xlabel="H/d", ylabel="size of their difference")
    save(picture, PICTURES / "speed.png")

    names = "mass circulation impulse kineticEnergy potentialEnergy totalEnergy"
    picture, axes = pyplot.subplots(2, 3, figsize=(9, 5), sharex=True)
    for panel, name in zip(axes.flat, names.split()):
        panel.plot(heights, [wave[name] for wave in waves], color=COMPUTED)
        panel.set(title=name)
    pyplot.setp(axes[1], xlabel="H/d")
    save(picture, PICTURES / "integrals.png")


def draw_convergence() -> None:
    history = table("convergenceHistory")
    picture, axes = pyplot.subplots(1, 2, figsize=(9, 3.3), sharey=True)
    for panel, speed in zip(axes, np.unique(history["Froude"])):
        run = rows(history, history["Froude"] == speed)
        plain = run["mixingDepth"] == 0
        panel.semilogy(run["change"][plain], "--", color=EXACT, label="plain")
        panel.semilogy(run["change"][~plain], color=COMPUTED, label="with mixing")
        panel.set(xlabel="iteration", title=f"F = {speed}")
    axes[0].set(ylabel="change over the height")
    axes[0].legend()
    save(picture, PICTURES / "convergence.png")


def draw_fields() -> None:
    command = f"babenkoWave -height {STEEP}"
    surface = table(command + " -profile -")
    x, share = np.meshgrid(np.linspace(-4, 4, 161), np.linspace(0, 1 - 1e-4, 50))
    z = share * (1 + np.interp(x, surface["x"], surface["eta"])) - 1
    points = "".join(f"{a} {b}\n" for a, b in zip(x.flat, z.flat))
    flow = table(command + " -points -", points)

    names = "phi psi p pDynamic u w ax az kineticEnergyDensity energyFlux"
    picture, axes = pyplot.subplots(5, 2, figsize=(9, 8), sharex=True, sharey=True)
    for panel, name in zip(axes.flat, names.split()):
        bands = panel.contourf(x, z, flow[name].reshape(x.shape), 12, cmap="RdYlBu_r")
        panel.plot(x[-1], z[-1], "k", lw=1)
        panel.set(title=name, ylim=(-1, 0.85))
        picture.colorbar(bands, ax=panel, ticks=bands.levels[::4])
    pyplot.setp(axes[-1], xlabel="x/d")
    pyplot.setp(axes[:, 0], ylabel="z/d")
    save(picture, PICTURES / "fields.png")


draw_family()
draw_convergence()
draw_fields()
