"""The single waves of a record, and figures of their distribution."""

from typing import NamedTuple, Tuple

import numpy as np
from scipy import optimize, stats

from .series import Curve
from .spectra import Spectrum, without_ripples

# A figure and its standard error
Estimate = Tuple[float, float]

HARMONICS = 5


def crossings(values: np.ndarray, times: np.ndarray) -> np.ndarray:
    """The times at which it goes down through its mean. Ripples do not count."""
    period = Spectrum.of(values, times).peak_period
    level = without_ripples(values - values.mean(), times, period)
    before = np.flatnonzero((level[:-1] > 0) & (level[1:] <= 0))
    share = level[before] / (level[before] - level[before + 1])
    return times[before] + share * (times[1] - times[0])


class Waves(NamedTuple):
    """The extremes between each crossing and the next, of the rows as they stand."""

    highest: np.ndarray
    lowest: np.ndarray

    @classmethod
    def of(cls, curve: Curve, bounds: np.ndarray) -> "Waves":
        rows = np.unique(np.searchsorted(curve.time, bounds))
        if rows.size < 2:
            return cls(np.empty(0), np.empty(0))
        values = curve.values[: rows[-1]]
        starts = rows[:-1]
        return cls(np.fmax.reduceat(values, starts), np.fmin.reduceat(values, starts))

    @property
    def heights(self) -> np.ndarray:
        return self.highest - self.lowest


def highest_third(values: np.ndarray) -> Estimate:
    """Their mean. The error is that of a tail's mean, whose threshold varies too."""
    top = np.sort(values)[::-1][: max(round(values.size / 3), 1)]
    excess = np.maximum(values - top[-1], 0)
    return top.mean(), 3 * excess.std() / np.sqrt(values.size)


def exceeded_by(share: float, values: np.ndarray, count: int) -> Estimate:
    """The value that this share of a count of waves exceeds. Those that are not among
    the values are lower. The error spans the ranks of the binomial distribution."""
    ranked = np.sort(values)[::-1]
    if share * count < 1 or share * count > ranked.size:
        return np.nan, np.nan

    def at(rank: float) -> float:
        return float(np.interp(rank, np.arange(ranked.size) + 0.5, ranked))

    rank, spread = stats.binom.mean(count, share), stats.binom.std(count, share)
    return at(rank), (at(rank - spread) - at(rank + spread)) / 2


def mean_of_blocks(values: np.ndarray, length: int = 10) -> Estimate:
    """High waves come in groups, so the error is from blocks of several."""
    parts = np.array_split(values, max(values.size // length, 2))
    return values.mean(), float(stats.sem([part.mean() for part in parts]))


class Train(NamedTuple):
    """The mean wave of a regular train."""

    period: float
    height: float
    amplitudes: np.ndarray

    @classmethod
    def of(cls, values: np.ndarray, times: np.ndarray, guess: float) -> "Train":
        """A mean and harmonics, by least squares, with the period that fits best."""
        stride = max(int(guess / (times[1] - times[0]) / 100), 1)
        values, times = values[::stride], times[::stride] - times.mean()
        most = int(min(4 * HARMONICS, guess / (times[1] - times[0]) / 2.2))

        def basis(phases: np.ndarray, count: int) -> np.ndarray:
            angles = np.outer(phases, np.arange(count + 1))
            return np.hstack([np.cos(angles), np.sin(angles[:, 1:])])

        def fit(period: float, count: int) -> Tuple[np.ndarray, float]:
            columns = basis(2 * np.pi * times / period, count)
            found = np.linalg.lstsq(columns, values, rcond=None)[0]
            return found, float(np.linalg.norm(columns @ found - values))

        reach = 0.6 * guess / np.ptp(times)
        period = optimize.minimize_scalar(
            lambda period: fit(period, min(most, HARMONICS))[1],
            bounds=(guess * (1 - reach), guess * (1 + reach)),
            method="bounded",
            options={"xatol": 1e-7 * guess},
        ).x
        found = fit(period, most)[0]
        shape = basis(np.linspace(0, 2 * np.pi, 721), most) @ found
        amplitudes = np.hypot(found[1 : most + 1], found[most + 1 :])
        return cls(float(period), float(np.ptp(shape)), amplitudes[:HARMONICS])
