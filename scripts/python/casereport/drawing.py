"""Draws a case's series, with their laboratory records."""

from collections import Counter
from typing import Any, Dict, List, Tuple

import numpy as np
from reporting import COMPUTED, panels, pyplot

from .finding import OVERTOPPING
from .series import LOADS, Case, Series
from .tabulating import printable

# The most series of one kind that each get a panel, or a line in a legend
FEW = 12


def plain(name: str) -> str:
    """Matplotlib takes what is between dollars for mathematics."""
    return printable(name).replace("$", r"\$")


def _groups(case: Case) -> List[List[Series]]:
    """The series of each panel. One with a record has a panel to itself, and one in
    several runs has one for them all."""
    counts = Counter((one.function, one.quantity) for one in case.series if not one.run)
    paths = {one.path for one in case.series}
    groups: Dict[Tuple[str, ...], List[Series]] = {}
    for one in case.series:
        kind = (one.function, one.quantity)
        twin = one.quantity in OVERTOPPING and one.path + "PerMetre" in paths
        shares = not one.run and (one.quantity in LOADS or counts[kind] > FEW)
        if one.lab or not twin:
            key = (
                kind
                if shares and not one.lab
                else (one.label if one.lab else one.path,)
            )
            groups.setdefault(key, []).append(one)
    return list(groups.values())


def legend(panel: Any, lines: List[Any], names: List[str]) -> None:
    """Beside the panel, where it covers no curve."""
    # Matplotlib would leave out a label that begins with an underscore
    box = panel.legend(
        lines,
        ["name"] * len(lines),
        fontsize="small",
        ncol=1 + (len(lines) > 6),
        loc="upper left",
        bbox_to_anchor=(1, 1),
    )
    for text, name in zip(box.get_texts(), names):
        text.set_text(plain(name))


def _draw_one(panel: Any, one: Series) -> str:
    lines = panel.plot(one.time, one.values, color=COMPUTED)
    panel.plot(one.peak_time, one.peak, "o", color=COMPUTED, ms=4)
    if one.lab:
        shown = one.lab.between(one.time[0], one.time[-1])
        lines += panel.plot(*shown, "k.", ms=3)
        legend(panel, lines, ["computed", "laboratory"])
    return one.name + f" of {one.run}" * bool(one.run)


def _draw_several(panel: Any, group: List[Series]) -> str:
    """A load is drawn from its first value, or a weight would hide the wave's part."""
    load = group[0].quantity in LOADS
    if len(group) > FEW:
        panel.set_prop_cycle(color=pyplot.cm.viridis(np.linspace(0, 1, len(group))))
    lines = [
        panel.plot(one.time, one.values - load * one.values[0], lw=1)[0]
        for one in group
    ]
    if len(group) > FEW:
        return f"{group[0].name} (dark) to {group[-1].name} (light)"
    legend(panel, lines, [one.run or one.name for one in group])
    return (
        group[0].name if group[0].run else group[0].quantity
    ) + ", less its first value" * load


def draw(case: Case) -> Any:
    """A Matplotlib picture, for reporting.finish or reporting.save."""
    groups = _groups(case)
    columns = int(np.ceil(np.sqrt(len(groups) / 7)))
    rows = -(-len(groups) // columns)
    picture, axes = panels(rows, max(1.8, 3.6 / rows), columns, sharex=True)

    for index, (panel, group) in enumerate(zip(axes, groups)):
        one = group[0]
        title = _draw_several(panel, group) if group[1:] else _draw_one(panel, one)
        panel.set_title(plain(f"{one.function}: {title}"), loc="left", size="medium")
        panel.set_ylabel(f"{one.quantity.replace('PerMetre', '')} [{one.unit}]")
        if index % rows == rows - 1 or index == len(groups) - 1:
            panel.set_xlabel("time [s]")
            panel.tick_params(labelbottom=True)
    for panel in axes[len(groups) :]:
        panel.remove()
    return picture
