"""Exact water waves of the Euler equations, on NumPy arrays.

    >>> wave = Wave(height=0.2, depth=0.5)
    >>> round(wave.celerity, 4)
    2.6091
    >>> wave.flow(x=[0, 1, 2], z=-0.25, t=0.1).u.shape
    (3,)

Wave, PeriodicWave and Flume all answer elevation(x, t) and flow(x, z, t). x runs in the
direction of travel, and z up from still water. Units are SI, unless g says otherwise.
A value out of its range raises ValueError.
"""

from ._core import BreakingError, release
from ._flow import Flow
from ._flume import Flume
from ._spectrum import Spectrum
from ._steady import PeriodicWave, Wave

__all__ = ["BreakingError", "Flow", "Flume", "PeriodicWave", "Spectrum", "Wave"]
__version__ = release.split()[-1]

BreakingError.__module__ = __name__
