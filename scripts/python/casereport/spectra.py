"""The spectrum of a record, and the figures that come from it."""

from typing import NamedTuple, Tuple

import numpy as np
from scipy import fft, ndimage, signal

from .series import Curve

# The width over which a spectrum is smoothed, over its peak's frequency
SMOOTHING = 0.05

# Waves below this share of the peak's frequency are long waves
LONG = 0.5


def resampled(curve: Curve, times: np.ndarray) -> np.ndarray:
    """Across any gaps, by straight lines."""
    known = np.isfinite(curve.values)
    return np.interp(times, curve.time[known], curve.values[known])


def even_times(curve: Curve, start: float, end: float) -> np.ndarray:
    """About as many as it has. The end is left out, as for a record that repeats."""
    count = np.count_nonzero((curve.time >= start) & (curve.time <= end))
    return np.linspace(start, end, fft.next_fast_len(max(count, 16)), endpoint=False)


def modes(values: np.ndarray, times: np.ndarray) -> Tuple[np.ndarray, np.ndarray]:
    """The frequencies, and complex amplitudes whose squares add up to the variance.

    The ends are not tapered, so that every wave counts alike.
    """
    amplitudes = np.sqrt(2) * fft.rfft(values) / times.size
    return fft.rfftfreq(times.size, times[1] - times[0])[1:], amplitudes[..., 1:]


class Spectrum(NamedTuple):
    """Even frequencies [Hz], and the variance at each."""

    frequency: np.ndarray
    variance: np.ndarray

    @classmethod
    def of(cls, values: np.ndarray, times: np.ndarray) -> "Spectrum":
        frequency, amplitudes = modes(values, times)
        return cls(frequency, abs(amplitudes) ** 2)

    @property
    def height(self) -> float:
        """Hm0."""
        return 4 * float(np.sqrt(self.variance.sum()))

    def smoothed(self, values: np.ndarray) -> np.ndarray:
        """By a Gaussian, whose width follows a first guess at the peak."""
        rough = ndimage.uniform_filter1d(self.variance, 3).argmax() + 1
        return ndimage.gaussian_filter1d(values, max(SMOOTHING * rough, 0.5))

    @property
    def density(self) -> np.ndarray:
        return self.smoothed(self.variance) / self.frequency[0]

    def band(self, highest: float) -> Tuple[np.ndarray, np.ndarray]:
        """The frequencies up to one, and the density there."""
        kept = self.frequency <= highest
        return self.frequency[kept], self.density[kept]

    @property
    def peak_period(self) -> float:
        """Of the centroid of the peak's part above 80% of its height."""
        density = self.density
        above = np.maximum(density - 0.8 * density.max(), 0)
        parts, _ = ndimage.label(above)
        above *= parts == parts[density.argmax()]
        return float(above.sum() / (above @ self.frequency))

    @property
    def energy_period(self) -> float:
        """Tm-1,0 = m-1/m0, without a drift of over twenty peak periods."""
        kept = self.variance * (self.frequency * self.peak_period > 0.05)
        return float(kept @ (1 / self.frequency) / kept.sum())

    @property
    def long_height(self) -> float:
        """Hm0 of the long waves."""
        long = self.frequency * self.peak_period < LONG
        return 4 * float(np.sqrt(self.variance[long].sum()))

    @property
    def height_error(self) -> float:
        """The standard deviation of Hm0 among records of this length (Tucker, 1957)."""
        each = self.smoothed(self.variance)
        return float(self.height * np.sqrt(each @ each) / each.sum() / 2)


def is_regular(values: np.ndarray, times: np.ndarray) -> bool:
    """All but 3% of the variance is at the peak and its harmonics."""
    taper = signal.windows.hann(times.size)
    spectrum = Spectrum.of((values - values.mean()) * taper, times)
    frequency, variance = spectrum
    peak = 1 / spectrum.peak_period
    order = np.maximum(np.round(frequency / peak), 1)
    near = abs(frequency - order * peak) < 2 * frequency[0]
    return bool(
        peak > 4 * frequency[0] and variance[near].sum() > 0.97 * variance.sum()
    )


def joined_ends(rows: np.ndarray, times: np.ndarray) -> np.ndarray:
    """Records whose ends do not meet are tapered over two periods, with their variance
    kept. The jump would leak into other frequencies, and pass for a reflection."""
    rows = rows - rows.mean(axis=1, keepdims=True)
    if abs(rows[:, 0] - 2 * rows[:, -1] + rows[:, -2]).max() < 0.2 * rows.std():
        return rows
    share = 4 * Spectrum.of(rows[0], times).peak_period / np.ptp(times)
    tapered = rows * signal.windows.tukey(times.size, share)
    return tapered * rows.std() / tapered.std()


def without_ripples(values: np.ndarray, times: np.ndarray, period: float) -> np.ndarray:
    """What is slower than four times the peak's frequency, with no shift in time."""
    corner = 8 * (times[1] - times[0]) / period
    if corner >= 1:
        return values
    return signal.sosfiltfilt(signal.butter(4, corner, output="sos"), values)
