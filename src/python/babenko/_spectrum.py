"""The spectrum of a sea."""

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._flow import GRAVITY, real


class Spectrum:
    """The variance density of the surface [m²/Hz], against rising frequencies [Hz].

    It is straight between its points, and 0 outside them.
    """

    def __init__(self, frequency: ArrayLike, density: ArrayLike) -> None:
        columns = real("frequency", frequency), real("density", density)
        if columns[0].ndim != 1 or columns[0].shape != columns[1].shape:
            raise ValueError("frequency and density must be two lists of one length")
        self._spectrum = _core.Spectrum(np.column_stack(columns).tolist())

    @classmethod
    def _of(cls, spectrum: _core.Spectrum) -> "Spectrum":
        result = cls.__new__(cls)
        result._spectrum = spectrum
        return result

    @classmethod
    def jonswap(
        cls,
        significant_height: float,
        peak_period: float,
        peak_enhancement: float = 3.3,
    ) -> "Spectrum":
        """Of a given Hm0 [m] and Tp [s]. With an enhancement of 1 it is Pierson and
        Moskowitz's."""
        shape = significant_height, peak_period, peak_enhancement
        return cls._of(_core.Spectrum.jonswap(*shape))

    @classmethod
    def tma(
        cls,
        significant_height: float,
        peak_period: float,
        peak_enhancement: float = 3.3,
        *,
        depth: float,
        g: float = GRAVITY,
    ) -> "Spectrum":
        """JONSWAP in a finite depth [m]."""
        shape = significant_height, peak_period, peak_enhancement
        return cls._of(_core.Spectrum.tma(*shape, depth, g))

    @property
    def significant_height(self) -> float:
        """Hm0, which is four standard deviations [m]."""
        return self._spectrum.height()

    @property
    def peak_period(self) -> float:
        """Tp [s]."""
        return self._spectrum.peak_period()
