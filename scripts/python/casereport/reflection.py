"""Tells the incident waves from the reflected at a row of gauges, by least squares:
Mansard & Funke, Proc. 17th ICCE (1980), for any number of gauges."""

from typing import List, NamedTuple, Optional, Sequence, Tuple

import numpy as np
from scipy import optimize

from .series import Case, ReportError, Series, Site
from .spectra import Spectrum, even_times, joined_ends, modes, resampled

# Two gauges that are 0.05 of a wavelength apart, which is Goda & Suzuki's limit
LEAST_SPREAD = np.sin(0.1 * np.pi) ** 2

# The frequencies that are separated, over the peak's. Shorter waves are mostly bound.
BAND = (0.05, 3)

# Places for four gauges, in peak wavelengths, that are sound from 0.35 to 3 of its
# frequency
GOOD_PLACES = (0, 0.06, 0.23, 0.5)


def wavenumber(frequency: np.ndarray, depth: float, gravity: float) -> np.ndarray:
    """By linear theory."""
    nu = (2 * np.pi * np.asarray(frequency)) ** 2 * depth / gravity
    guess = nu / np.sqrt(np.tanh(nu))
    return optimize.newton(lambda kd: kd * np.tanh(kd) - nu, guess) / depth


class Separated(NamedTuple):
    gauges: List[Series]
    incident: Spectrum
    reflected: Spectrum

    # The frequencies that the spacing can tell apart
    sound: np.ndarray

    # The incident waves at the first gauge
    times: np.ndarray
    levels: np.ndarray

    # The way that they go, and how far along it the last gauge stands
    heading: np.ndarray
    last: float

    notes: List[str]

    def is_behind(self, one: Series) -> bool:
        return bool(one.site and one.site.place @ self.heading > self.last + 1e-9)

    @property
    def coefficient(self) -> float:
        """Kr."""
        back, on = (
            s.variance[self.sound].sum() for s in (self.reflected, self.incident)
        )
        return float(np.sqrt(back / on))


def gauges_named(case: Case, names: Sequence[str]) -> List[Series]:
    gauges = [case[name] for name in names]
    if len({one.path for one in gauges}) < max(len(gauges), 3):
        raise ReportError("-reflection needs three or more different gauges.")
    for one in gauges:
        if not one.site:
            raise ReportError(
                f"'{one.path}' is not a wet gauge of solitaryGauges, with its place"
                " and its depth.dat."
            )
    return gauges


def _line(places: np.ndarray) -> np.ndarray:
    """The direction from the first to the furthest from it."""
    apart = places - places[0]
    line = apart[np.linalg.norm(apart, axis=1).argmax()]
    if not line.any():
        raise ReportError("The gauges of -reflection are all at one place.")
    return line / np.linalg.norm(line)


def _bands(frequency: np.ndarray, chosen: np.ndarray) -> str:
    edges = np.flatnonzero(np.diff(np.r_[0, chosen, 0])).reshape(-1, 2)
    return ", ".join(f"{frequency[a]:.3g} to {frequency[b - 1]:.3g}" for a, b in edges)


def _better(mean: Spectrum, site: Site) -> str:
    length = 2 * np.pi / wavenumber(np.array(1 / mean.peak_period), *site[1:])
    places = ", ".join(f"{share * length:.3g}" for share in GOOD_PLACES)
    return f" Put four gauges at {places} m along the waves."


def _spacing_notes(
    mean: Spectrum, sound: np.ndarray, wanted: np.ndarray, site: Site
) -> List[str]:
    lost = mean.variance[wanted & ~sound].sum() / mean.variance.sum()
    if not (wanted & ~sound).any():
        return []
    note = (
        f"The gauges' spacing is unsound from {_bands(mean.frequency, wanted & ~sound)}"
        f" Hz, with {lost:.1%} of the energy. There the Kr of the rest is assumed."
    )
    if lost < 0.03:
        return [note]
    return [f"Warning: {note}{_better(mean, site)}"]


def _doubts(sites: Sequence[Site], x: np.ndarray, misfit: float) -> List[str]:
    notes = []
    depths = [site.depth for site in sites]
    if np.ptp(depths) > 0.05 * np.mean(depths):
        notes.append(
            f"Warning: The depth goes from {min(depths):.3g} to {max(depths):.3g} m"
            " under the gauges of -reflection, and is taken to be level."
        )
    apart = np.array([np.linalg.norm(site.place - sites[0].place) for site in sites])
    if np.max(apart - np.abs(x)) > 0.01 * apart.max():
        notes.append("Warning: The gauges of -reflection are not on one line.")
    if misfit > 0.03:
        notes.append(
            f"Warning: Free waves along the gauges' line leave {misfit:.0%} of their"
            " variance unexplained. The waves may be steep, oblique or on a current,"
            " and Kr is then unsure."
        )
    return notes


def separate(
    gauges: List[Series], span: Tuple[float, float], period: Optional[float]
) -> Separated:
    """The stronger of the two trains is taken for the incident one, unless they are
    within a tenth. The gauges' order then says which way it goes. The period is
    that of a regular train."""
    sites = [one.site for one in gauges if one.site]
    site = sites[0]._replace(depth=float(np.mean([site.depth for site in sites])))
    places = np.array([site.place for site in sites])
    heading = _line(places)
    x = (places - places[0]) @ heading

    start = max(span[0], *(one.time[0] for one in gauges))
    end = min(span[1], *(one.time[-1] for one in gauges))
    start = end - (end - start) // period * period if period else start
    times = even_times(gauges[0].curve, start, end)
    rows = np.array([resampled(one.curve, times) for one in gauges])
    frequency, seen = modes(joined_ends(rows, times), times)
    mean = Spectrum(frequency, np.mean(abs(seen) ** 2, axis=0))

    # With c the mean of exp(2ikx), the normal equations are [[1, c], [c*, 1]]
    ahead = np.exp(-1j * np.outer(x, wavenumber(frequency, *site[1:])))
    c = np.mean(ahead.conj() ** 2, axis=0)
    spread = 1 - abs(c) ** 2
    relative = frequency * mean.peak_period
    wanted = (relative > BAND[0]) & (relative < BAND[1])
    sound = wanted & (spread > LEAST_SPREAD)
    if not mean.variance[sound].sum() > 0.3 * mean.variance.sum():
        raise ReportError(
            "The gauges' spacing cannot tell the reflected waves from the incident."
            + _better(mean, site)
        )

    p, q = np.mean(ahead.conj() * seen, axis=0), np.mean(ahead * seen, axis=0)
    spread[~sound] = np.inf
    on, back = (p - c * q) / spread, (q - c.conj() * p) / spread
    left = np.mean(abs(seen - on * ahead - back * ahead.conj()) ** 2, axis=0)
    notes = _spacing_notes(mean, sound, wanted, site)
    notes += _doubts(sites, x, left[sound].sum() / mean.variance[sound].sum())

    if np.linalg.norm(back) > 1.1 * np.linalg.norm(on):
        on, back, heading = back, on, -heading
    square = (np.linalg.norm(back) / np.linalg.norm(on)) ** 2

    # What free waves do not explain is mostly bound to them. It is shared out in
    # proportion, and so is all where the spacing is unsound, as Goda does.
    incident = abs(on) ** 2 + left / (1 + square)
    reflected = abs(back) ** 2 + left * square / (1 + square)
    on = np.where(sound, on, seen[0] / np.sqrt(1 + square))
    levels = np.fft.irfft(np.r_[0, on], times.size) * times.size / np.sqrt(2)
    last = float((places @ heading).max())
    return Separated(
        gauges,
        Spectrum(frequency, incident),
        Spectrum(frequency, reflected),
        sound,
        times,
        levels,
        heading,
        last,
        notes,
    )
