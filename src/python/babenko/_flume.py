"""The waves that change."""

import math
import operator
import warnings
from typing import Optional, Sequence, Union

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._flow import GRAVITY, Array, Flow, finite, one_of, real, shaped, shaped_flow
from ._spectrum import Spectrum
from ._steady import PeriodicWave, SteadyWave

Range = tuple[float, float]


def _checked(x_range: Range) -> Range:
    start, end = (finite("x_range", x) for x in x_range)
    if not start < end:
        raise ValueError(f"x_range must rise, and {start:g} to {end:g} does not")
    return start, end


def _profile(
    bed: Optional[ArrayLike], depth: Optional[float], x: float
) -> list[list[float]]:
    """A level bed is one point, at x."""
    _, given = one_of(bed=bed, depth=depth)
    if depth is not None:
        if not finite("depth", depth) > 0:
            raise ValueError(f"depth must be above 0, and not {depth}")
        return [[x, -depth]]

    points = real("bed", given)
    if points.ndim != 2 or points.shape[1] != 2:
        raise ValueError("bed must be a list of pairs (x, z)")
    return points.tolist()


class Flume:
    """A long-crested wave that changes, by the full equations of potential flow.

    wave        a Wave or a PeriodicWave with no current, or a list of them. They are as
                given on the bed's first, level part.
    bed         pairs (x, z), with z up from still water, and so negative. The bed is
                straight between them and level outside. By default it is level.
    x_range     the first and the last x that will be asked for [m]
    ramp_time   a train rises over this long from time 0, at the bed's first point or
                the range's if that is before it [s]. With 0 it is there from time 0.
    tolerance   of the surface, over the height. Under a train the flume's far end also
                sends back a long wave, of up to height² / (12 depth).

    from_record, sea and focused_group give other waves. The flume runs when it is asked
    for a time, and starts again for an earlier one, so ask for all times in one call.
    Threads that share a flume take turns. Only a sea may break: any other wave then
    raises BreakingError, and can still be asked for earlier times.
    """

    def __init__(
        self,
        wave: Union[SteadyWave, Sequence[SteadyWave]],
        bed: Optional[ArrayLike] = None,
        *,
        x_range: Range,
        ramp_time: float = 0.0,
        tolerance: float = 1e-5,
    ) -> None:
        waves = list(wave) if isinstance(wave, Sequence) else [wave]
        if not waves or not all(isinstance(one, SteadyWave) for one in waves):
            raise TypeError("wave must be a Wave, a PeriodicWave or a list of them")
        if any(one._current or one.g != waves[0].g for one in waves):
            raise ValueError("a flume's waves must share g, and have no current")
        if any(math.isinf(one.depth) for one in waves):
            raise ValueError("a flume's waves need a finite depth")
        if finite("ramp_time", ramp_time) < 0:
            raise ValueError("ramp_time cannot be negative")

        x_range = _checked(x_range)
        points = _profile(bed, waves[0].depth if bed is None else None, x_range[0])
        placed = [(one._wave, one._crest_position, one._crest_time) for one in waves]
        request = _core.Request.of_waves(placed, ramp_time, points, *x_range, tolerance)
        self._start(request, x_range)

        # A train with no ramp has settled only by time 0
        if not ramp_time and any(isinstance(one, PeriodicWave) for one in waves):
            self._first_time = 0.0

    def _start(
        self,
        described: tuple[_core.Request, list[str], list[str]],
        x_range: Range,
        stacklevel: int = 3,
    ) -> "Flume":
        request, self._notes, doubts = described
        self._flume = _core.Flume(request)
        self._x_range = x_range
        self._first_time = -math.inf
        self._warned_of_loss = False
        for doubt in doubts:
            warnings.warn(doubt, stacklevel=stacklevel)
        return self

    @classmethod
    def from_record(
        cls,
        time: ArrayLike,
        elevation: ArrayLike,
        *,
        x_range: Range,
        gauge_position: float = 0.0,
        depth: Optional[float] = None,
        bed: Optional[ArrayLike] = None,
        g: float = GRAVITY,
        zero: Optional[float] = None,
    ) -> "Flume":
        """The wave that a gauge saw, from its times [s] and readings [m].

        The record is taken for a wave that travels along x, with no reflection in it.
        Give the depth or the bed. zero is what still water reads, and by default is
        found from the record. notes says what was done to the record.
        """
        times, levels = real("time", time), real("elevation", elevation)
        if times.ndim != 1 or times.shape != levels.shape:
            raise ValueError("time and elevation must be two lists of one length")

        x_range = _checked(x_range)
        request = _core.Request.of_record(
            times.tolist(),
            levels.tolist(),
            math.nan if zero is None else finite("zero", zero),
            finite("gauge_position", gauge_position),
            _profile(bed, depth, min(x_range[0], gauge_position)),
            g,
            *x_range,
        )
        return cls.__new__(cls)._start(request, x_range)

    @classmethod
    def sea(
        cls,
        spectrum: Spectrum,
        *,
        x_range: Range,
        depth: Optional[float] = None,
        bed: Optional[ArrayLike] = None,
        g: float = GRAVITY,
        seed: int = 1,
        repeat_time: Optional[float] = None,
        ramp_time: float = 0.0,
    ) -> "Flume":
        """A fully nonlinear sea, with random phases.

        Give the depth or the bed. The sea has its spectrum at the start of x_range, or
        at the first point of an uneven bed if that is before it. It has it over
        repeat_time [s], which by default is 8,192 peak periods. It rises over ramp_time
        from time 0, and with 0 is there from time 0.
        """
        if not 0 <= operator.index(seed) < 2**64:
            raise ValueError("seed must be a whole number from 0 to 2**64 - 1")
        if repeat_time == 0:
            raise ValueError("repeat_time must be above 0")
        timing = seed, repeat_time or 0.0, ramp_time
        sea = cls._of_spectrum(spectrum, timing, (0, 0, 0), x_range, depth, bed, g)
        sea._first_time = -math.inf if ramp_time else 0.0
        return sea

    @classmethod
    def focused_group(
        cls,
        spectrum: Spectrum,
        *,
        crest: float,
        position: float,
        time: float,
        x_range: Range,
        depth: Optional[float] = None,
        bed: Optional[ArrayLike] = None,
        g: float = GRAVITY,
    ) -> "Flume":
        """One group, whose crest has a height over still water [m] at a position [m]
        and a time [s]. Its amplitudes follow the spectrum, as in NewWave."""
        if not crest > 0:
            raise ValueError(f"crest must be above 0, and not {crest}")
        focus = position, time, crest
        return cls._of_spectrum(spectrum, (1, 0, 0), focus, x_range, depth, bed, g)

    @classmethod
    def _of_spectrum(
        cls,
        spectrum: Spectrum,
        timing: tuple[int, float, float],
        focus: tuple[float, float, float],
        x_range: Range,
        depth: Optional[float],
        bed: Optional[ArrayLike],
        g: float,
    ) -> "Flume":
        if not isinstance(spectrum, Spectrum):
            raise TypeError("spectrum must be a babenko.Spectrum")
        x_range = _checked(x_range)
        points = _profile(bed, depth, x_range[0])
        request = _core.Request.of_sea(
            spectrum._spectrum, *timing, focus, points, g, *x_range
        )
        return cls.__new__(cls)._start(request, x_range, stacklevel=4)

    @property
    def x_range(self) -> Range:
        """The first and the last x that may be asked for [m]."""
        return self._x_range

    @property
    def notes(self) -> list[str]:
        """What was done to a record, and how well it or a spectrum is matched."""
        return list(self._notes)

    def _points(self, **given: ArrayLike) -> dict[str, Array]:
        """Outside its range the flume has zones and still water, and not the wave."""
        arrays = {name: real(name, values) for name, values in given.items()}
        start, end = self._x_range
        slack = 1e-9 * (end - start)
        outside = arrays["x"][
            (arrays["x"] < start - slack) | (arrays["x"] > end + slack)
        ]
        if outside.size:
            raise ValueError(
                f"x = {outside[0]:g} is outside x_range, {start:g} to {end:g}"
            )
        if np.any(arrays["t"] < self._first_time):
            raise ValueError("waves with no ramp_time are known only from time 0")
        return dict(zip(arrays, np.broadcast_arrays(*arrays.values())))

    def _check_loss(self) -> None:
        loss = self._flume.breaking_loss()
        if loss > _core.greatest_trusted_loss and not self._warned_of_loss:
            self._warned_of_loss = True
            warnings.warn(
                f"breaking has taken {loss:.0%} of the sea's energy, by a simple model"
                " that has not been compared with a laboratory",
                stacklevel=3,
            )

    def elevation(self, x: ArrayLike, t: ArrayLike = 0.0) -> Array:
        """The surface over still water [m]. x and t are broadcast together."""
        points = self._points(x=x, t=t)
        values = self._flume.elevation(*points.values())
        self._check_loss()
        return shaped(values, points["x"].shape)

    def flow(self, x: ArrayLike, z: ArrayLike, t: ArrayLike = 0.0) -> Flow:
        """Every field. x, z and t are broadcast together."""
        points = self._points(x=x, z=z, t=t)
        fields = self._flume.flow(*points.values())
        self._check_loss()
        return shaped_flow(fields, points["x"].shape)

    def __repr__(self) -> str:
        return "<Flume, from x = {:g} to {:g}>".format(*self._x_range)
