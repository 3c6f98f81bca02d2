"""What a case has measured: series in time, with their peaks and arrivals."""

from typing import Iterable, List, NamedTuple, Optional

import numpy as np

LOADS = ("force", "moment")
MOTIONS = ("displacement", "rotation")


class ReportError(SystemExit):
    """A fault in the input. A script that leaves it uncaught ends with the message."""


def listed(names: Iterable[str], most: int = 20) -> str:
    quoted = [f"'{name}'" for name in names]
    return ", ".join(quoted[:most]) + ", ..." * (len(quoted) > most)


class Curve(NamedTuple):
    """Values in time. They are nan where there is no reading."""

    time: np.ndarray
    values: np.ndarray

    def between(self, start: float, end: float) -> "Curve":
        """From the first reading within the limits to the last. It may be empty."""
        inside = (self.time >= start) & (self.time <= end) & np.isfinite(self.values)
        found = np.flatnonzero(inside)
        part = slice(found[0], found[-1] + 1) if found.size else slice(0)
        return Curve(self.time[part], self.values[part])


class Site(NamedTuple):
    """Where a gauge stands. Its place is level with the origin."""

    place: np.ndarray
    depth: float
    gravity: float


class Series(NamedTuple):
    """One column of a function object's table. It starts and ends with a reading."""

    function: str
    name: str
    quantity: str
    unit: str
    time: np.ndarray
    values: np.ndarray

    # A change that is too small to be a wave
    noise: float = 0

    # The running maximum of run-up, which sees the steps between the rows too
    highest: Optional[Curve] = None

    # The laboratory's record, on the case's clock
    lab: Optional[Curve] = None

    # A moving wall has passed the gauge, which has no readings while it is behind it
    passed: bool = False

    # Of a wet gauge
    site: Optional[Site] = None

    # The case's name, if several stand side by side
    run: str = ""

    @property
    def curve(self) -> Curve:
        return Curve(self.time, self.values)

    @property
    def label(self) -> str:
        return f"{self.run}: " * bool(self.run) + self.path

    @property
    def path(self) -> str:
        return f"{self.function}/{self.name}"

    @property
    def peak(self) -> float:
        return float(np.nanmax((self.highest or self).values))

    @property
    def peak_time(self) -> float:
        curve = self.highest or self
        return float(curve.time[np.nanargmax(curve.values)])

    @property
    def arrival(self) -> float:
        """When it is first half way from its first value to its peak, or else nan.

        A load may go either way. Anything else that falls further than it rises
        began under the wave.
        """
        rise = self.values - self.values[0]
        if self.quantity in LOADS:
            rise = abs(rise)
        top = np.nanmax(rise)
        if top <= max(self.noise, -np.nanmin(rise)):
            return np.nan

        after = int(np.argmax(rise >= top / 2))
        pair = slice(after - 1, after + 1)
        if np.isnan(rise[after - 1]):
            return np.nan
        return float(np.interp(top / 2, rise[pair], self.time[pair]))

    def between(self, start: float, end: float) -> "Series":
        """That part of it, which may be empty."""
        time, values = self.curve.between(start, end)

        # A running maximum remembers what came before the start
        highest = self.highest and self.highest.between(start, end)
        if highest and (start > self.time[0] or not highest.time.size):
            highest = None
        return self._replace(time=time, values=values, highest=highest)


class Case:
    """The series of a case, and what the reader of its report should know."""

    def __init__(self, series: Iterable[Series], notes: Iterable[str] = ()) -> None:
        self.series = list(series)
        self.notes = list(dict.fromkeys(notes))

    def named(self, name: str) -> List[Series]:
        return [one for one in self.series if name in (one.name, one.path)]

    def __getitem__(self, name: str) -> Series:
        """By NAME, or by FUNCTION/NAME."""
        found = self.named(name)
        if len(found) > 1:
            paths = listed(one.path for one in found)
            raise ReportError(f"'{name}' may be any of {paths}. Give one of those.")
        if not found:
            known = listed(one.path for one in self.series)
            raise ReportError(f"The case has no series '{name}'. It has {known}.")
        return found[0]

    def only(self, *names: str) -> "Case":
        """The series and the whole functions that are named, in that order."""
        chosen = {}
        for name in names:
            whole = [one for one in self.series if one.function == name]
            for one in whole or self.named(name) or [self[name]]:
                chosen[one.path] = one
        return Case(chosen.values(), self.notes)

    def between(self, start: float, end: float) -> "Case":
        parts = [one.between(start, end) for one in self.series]
        empty = [one.path for one in parts if not one.time.size]
        span = f"from {start:g} to {end:g} s"
        if len(empty) == len(parts):
            raise ReportError(f"The case has no readings {span}.")
        notes = [f"Warning: No readings {span}: {listed(empty)}."] if empty else []
        return Case((one for one in parts if one.time.size), self.notes + notes)
