"""Flumes drawn from a seed: a train of waves in any depth, on any current.

The wave comes from an inlet or a zone, passes two wavelengths of gauges, and meets
a beach, an exit or a wall. What a user need not set is left at OpenFOAM's default.
"""

import math
import random
import re
from dataclasses import dataclass

import numpy as np
import regular
from flows import set_air
from tank import G, Tank, exact


@dataclass
class Flume:
    kd: float
    depth: float = 1

    # Of the highest wave
    share: float = 0.3

    # Along the wave, over the speed of its energy
    current: float = 0

    # "zone", "inlet", or "rigid inlet", which does not absorb
    source: str = "inlet"

    # "beach", "exit" or "wall"
    end: str = "beach"

    # In periods. With no ramp the tank starts full of the wave, unless a wall ends it.
    ramp: float = 2
    periods: float = 30
    restart: float = 0

    # In deeper water than this kd, the wall behind a beach lets a current through
    walled_to: float = 0.8

    # The mesh over such a wall, in heights of the current's surge on it
    headroom: float = 2

    ranks: int = 1
    air: float = 1

    def __post_init__(self):
        self.length = 2 * math.pi * self.depth / self.kd
        size = f"-length {self.length}"
        highest = exact(1e-3 * self.length / (1 + 9 / self.kd), self.depth, size)

        # An Ursell number of 80 keeps the crest wide enough for a small mesh
        narrowest = 80 * self.depth**3 / self.length**2
        self.height = min(self.share * highest.summary["highest"], narrowest)

        twice = min(2 * self.kd, 100)
        celerity = math.sqrt(G * self.depth * math.tanh(self.kd) / self.kd)
        self.group_speed = celerity * (1 + twice / math.sinh(twice)) / 2
        self.speed = self.current * self.group_speed
        self.wave = regular.ExactWave(self.height, self.length, self.depth, self.speed)


def draw(seed):
    dice = random.Random(seed)
    end = dice.choice(("beach", "beach", "beach", "exit", "wall"))
    source = dice.choice(
        ("zone", "inlet", "inlet", "rigid inlet")[: 3 + (end == "wall")]
    )
    kd, length = 0.1 * 1000 ** dice.random(), 1.5 * 100 ** dice.random()
    return Flume(
        kd=float(f"{kd:.3g}"),
        depth=float(f"{max(kd * length / (2 * math.pi), 0.1):.3g}"),
        share=round(dice.uniform(0.1, 0.3 if end == "wall" else 0.6), 2),
        current=round(dice.uniform(-0.3, 0.3), 2) * dice.choice((0, end != "wall")),
        source=source,
        end=end,
        ramp=dice.choice((0, 1, 2, 3)),
        restart=round(dice.uniform(2, 22), 2) * dice.choice((0, 1)),
        walled_to=dice.choice((0, 0, 0.8)),
        ranks=dice.choice((1, 1, 1, 1, 2)),
        air=0.01 if seed % 2 else 1,
    )


def levels(case):
    """Even rows round the surface, which grow towards the bed and the top."""
    reach = 2.3 if case.end == "wall" else 1.15
    dz = min(case.height / 4, case.length / 32)
    trough, crest = (reach * case.wave.figures[key] for key in ("trough", "crest"))
    band = dz * np.arange(-math.ceil(trough / dz) - 0.3, crest / dz + 1)

    under, row = [0], dz
    while under[-1] < case.depth + band[0]:
        row = min(1.4 * row, max(case.depth / 6, dz))
        under.append(under[-1] + row)
    under = np.array(under[:0:-1]) * (case.depth + band[0]) / under[-1]

    walled = case.end == "beach" and case.kd <= case.walled_to
    surge = walled * case.speed * math.sqrt(case.depth / G)
    above = band[-1] + dz * np.cumsum(1.8 ** np.arange(1, 12))
    rows = max(3, 1 + np.searchsorted(above, case.headroom * surge))
    return case.depth + np.r_[band[0] - under, band, above[:rows]]


def build(folder, case):
    """The tank, with our numerics. Nothing has been run."""
    L, period = case.length, case.wave.period
    start = 2 * (case.source == "zone")
    span = start + 2.25 + 2 * (case.end == "beach")
    sharpness = case.wave.figures["crest"] / case.wave.figures["trough"]
    columns = round(20 + 8 * sharpness)

    z = levels(case).clip(0)
    inlets = ("inlet",) * bool(case.source != "zone" or case.current)
    tank = Tank(
        folder,
        size=(span * L, L, len(z) - 1),
        cells=(round(span * columns), 1, len(z) - 1),
        mapping=lambda p: np.column_stack([p[:, :2], z[p[:, 2].round().astype(int)]]),
        inlets=inlets + ("far",) * (case.end == "exit"),
    )
    set_air(tank.use("sharpSurface"), case.air)

    current = (case.speed, 0, 0)
    tank.wave.update(waveModel="periodicBabenko", crestTime=None, current=current)
    tank.wave.update(waveHeight=case.height, wavePeriod=period, waterDepth=case.depth)
    tank.wave["rampTime"] = case.ramp * period
    tank.wave["activeAbsorption"] = "yes" if case.source == "inlet" else "no"
    if case.source == "zone":
        tank.zone("maker", start * L, 0, wave="inlet")
    if case.end == "beach":
        ends = (span - 2) * L, span * L
        tank.zone("beach", *ends, stillLevel=case.depth, current=current)
    if case.end == "beach" and case.current and case.kd > case.walled_to:
        tank.condition(
            "U", "far", type="fixedValue", value=f"uniform ({case.speed} 0 0)"
        )
    if case.end == "exit":
        tank.waves["far"] = {"waveModel": "periodicBabenko", "wave": "inlet"}

    places = [(x, L / 2, 0) for x in gauge_places(case)]
    level = {"stillLevel": case.depth}
    late = (case.periods - 5.2) * period
    tank.measure("gauges", "solitaryGauges", locations=places, timeStart=late, **level)
    if case.end == "exit":
        tank.measure("exit", "solitaryGauges", locations=places[-1:], **level)

    end, step = case.periods * period, L / case.wave.figures["celerity"] / columns
    tank.control.update(adjustTimeStep="yes", maxCo=0.5, maxAlphaCo=0.5)
    tank.control.update(endTime=end, deltaT=step / 10, maxDeltaT=step)
    tank.control.update(writeControl="adjustableRunTime", writePrecision=None)

    # In parallel, v1912 cannot restart from a time of more than six digits
    tank.control["writeInterval"] = float(f"{case.restart * period:.4g}") or end
    tank.write()
    return tank


def gauge_places(case):
    start = 2 * (case.source == "zone")
    return case.length * regular.scattered(start + 0.2, start + 2.2, 24)


def run(tank, case, seconds):
    """Returns the solver's log, whether or not it finishes."""
    if case.ranks > 1:
        tank.decompose((2, 1, 1))
    if case.end == "wall" and not case.ramp:
        tank.wave["rampTime"] = 1
    log = tank.run("setSolitaryWave", case.ranks)
    tank.wave["rampTime"] = case.ramp * case.wave.period

    try:
        for stop in ("nextWrite",) * bool(case.restart) + ("endTime",):
            tank.control["stopAt"] = stop
            tank.run(f"timeout {seconds} interFoam >> log.interFoam 2>&1", case.ranks)
    except AssertionError:
        log += "FOAM FATAL"
    return log + (tank / "log.interFoam").read_text()


def outcome(tank, case, seconds=500):
    """Runs the tank. The waves are those of the last five periods, over the height."""
    log = run(tank, case, seconds)
    if "FOAM FATAL" in log:
        return {"finished": False}

    starts = [path.name for path in (tank / "postProcessing/gauges").iterdir()]
    record = tank.table("gauges", "elevation", max(starts, key=float))
    train = regular.mean_waves(record, case.wave.period, 5)

    bounds = np.array(re.findall(r"Min\(\S+ = (\S+) +Max\(\S+ = (\S+)", log), float)
    figures = {
        "finished": True,
        "steps": log.count("\nTime = "),
        "seconds": sum(map(float, re.findall(r"ExecutionTime = (\S+).*\s+End", log))),
        "unbounded": max(-bounds[:, 0].min(), bounds[:, 1].max() - 1),
        "reflection": regular.reflection(train, gauge_places(case), case.wave),
        "level": train.levels.mean() / case.height,
        "height": train.heights.mean() / case.height - 1,
    }

    # A shorter ramp makes long waves, which do run ahead of the train
    if case.end == "exit" and case.ramp >= 2:
        figures["early"] = early_waves(tank.table("exit", "elevation"), case)
    return figures


def early_waves(table, case):
    """The greatest elevation at the last gauge, over the height, until the train's
    front has come a third of the way there."""
    time, last = table.values()
    due = 2 * case.length / (case.group_speed + case.speed)
    return np.abs(last[time < due / 3]).max() / case.height


def flaws(case, run):
    """The promises of docs/trainsAndSeas.md that a run has broken."""
    if not run["finished"]:
        return ["did not finish"]

    most = {"beach": 0.015, "exit": 0.03, "wall": np.inf}[case.end]
    checks = {
        "left the phase fraction's bounds": run["unbounded"] > 1e-3,
        "reflected": run["reflection"] > most,
        "made waves at its exit": run.get("early", 0) > 0.01,
        "lost its level": case.end == "beach" and abs(run["level"]) > 0.01,
    }
    return [flaw for flaw, found in checks.items() if found]
