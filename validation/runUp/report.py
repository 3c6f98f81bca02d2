"""The run-up on each mesh, against the law of Synolakis, J. Fluid Mech. 185 (1987)."""

from pathlib import Path

from records import read_table, setting
from reporting import EXACT, Figure, finish, panels

picture, axes = panels(2)
figures = []
for panel, beach in zip(axes, "ab"):
    for run in sorted(Path("runs").glob(f"{beach}-*")):
        slope, height, rows = (
            setting(keyword, case=run) for keyword in ("slope", "height", "rows")
        )
        law = 2.831 * slope**0.5 * height**1.25
        shore = read_table("runUp", "runUp", run)
        panel.plot(shore["time"], shore["level"], label=f"{rows:g} cells in H")

        name = f"R/d on 1:{slope:g}, H/d = {height:g}, {rows:g} cells in H"
        tolerance = 0.05 * law if rows >= 8 else None
        figures.append(Figure(name, shore["maximum"][-1], law, tolerance))
        panel.axhline(law, ls="--", color=EXACT)
    panel.set(xlabel="time [s]", ylabel="shoreline z/d")
    panel.legend()
finish(picture, figures)
