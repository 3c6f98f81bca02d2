"""The waves that keep their shape."""

import warnings
from functools import partial
from typing import Any, Callable, Literal, Optional

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._flow import GRAVITY, Array, Flow, finite, one_of, real, shaped, shaped_flow


class SteadyWave:
    """What Wave and PeriodicWave share. Any number of threads may query one at once."""

    _wave: _core.SteadyWave

    # What was asked for, but for the crest's place and time
    _request: dict[str, Any]

    def __init__(
        self, crest_position: float, crest_time: float, current: float
    ) -> None:
        self._crest_position = finite("crest_position", crest_position)
        self._crest_time = finite("crest_time", crest_time)
        self._current = finite("current", current)

    def __reduce__(self) -> tuple[Callable[[], "SteadyWave"], tuple[()]]:
        """A copy, or a pickle, solves again."""
        crest = {"crest_position": self._crest_position, "crest_time": self._crest_time}
        return partial(type(self), **self._request, **crest), ()

    @property
    def height(self) -> float:
        """From the crest to the trough, or to still water [m]."""
        return self._wave.height()

    @property
    def depth(self) -> float:
        """Of still water, or the mean depth under a train [m]."""
        return self._wave.depth()

    @property
    def g(self) -> float:
        """Gravity [m/s²]."""
        return self._wave.g()

    @property
    def celerity(self) -> float:
        """The crests' speed through the water. A current adds to it [m/s]."""
        return self._wave.celerity()

    def distance_to(self, fraction: float) -> float:
        """From a crest to where the surface has this fraction of the height [m]."""
        return self._wave.distance_to(fraction)

    def _lead(self, x: ArrayLike, t: ArrayLike) -> Array:
        travel = (self.celerity + self._current) * (real("t", t) - self._crest_time)
        return real("x", x) - (self._crest_position + travel)

    def elevation(self, x: ArrayLike, t: ArrayLike = 0.0) -> Array:
        """The surface over still water [m]. x and t are broadcast together."""
        lead = self._lead(x, t)
        return shaped(self._wave.elevation(lead), lead.shape)

    def flow(self, x: ArrayLike, z: ArrayLike, t: ArrayLike = 0.0) -> Flow:
        """Every field, with any current in it. x, z and t are broadcast together."""
        lead, level = np.broadcast_arrays(self._lead(x, t), real("z", z))
        return shaped_flow(self._wave.flow(lead, level, self._current), lead.shape)


class Wave(SteadyWave):
    """An exact solitary wave, on a level bed.

    Give the depth [m], and one of three sizes:

    height              the crest over still water [m], 0.0001 to 0.833 of the depth
    froude              the celerity over √(g depth)
    crest_speed_ratio   the water's speed at the crest, seen from the wave, over the
                        celerity

    The crest passes crest_position [m] at crest_time [s].
    """

    _wave: _core.Wave

    def __init__(
        self,
        height: Optional[float] = None,
        depth: Optional[float] = None,
        g: float = GRAVITY,
        *,
        froude: Optional[float] = None,
        crest_speed_ratio: Optional[float] = None,
        crest_position: float = 0.0,
        crest_time: float = 0.0,
    ) -> None:
        super().__init__(crest_position, crest_time, 0.0)
        name, size = one_of(
            height=height, froude=froude, crest_speed_ratio=crest_speed_ratio
        )
        if depth is None:
            raise TypeError("give the depth")

        self._request = {name: size, "depth": depth, "g": g}
        parameter = getattr(_core.Parameter, name)
        self._wave = _core.Wave(parameter, float(size), float(depth), float(g))
        if self.height > _core.height_of_most_energy * self.depth:
            limit = f"H/d = {_core.height_of_most_energy:.4g}"
            warnings.warn(
                f"waves above the energy maximum, {limit}, are unstable", stacklevel=2
            )

    @property
    def froude(self) -> float:
        """The celerity over √(g depth)."""
        return self.celerity / (self.g * self.depth) ** 0.5

    @property
    def volume(self) -> float:
        """The water above the still level, on each metre of crest [m²]."""
        return self._wave.volume()

    @property
    def energy(self) -> float:
        """Kinetic and potential, on each metre of crest, over the density [m⁴/s²]."""
        return self._wave.energy()

    def __repr__(self) -> str:
        return f"<Wave, {self.height:g} high on a depth of {self.depth:g}>"


class PeriodicWave(SteadyWave):
    """An exact periodic wave, on a level bed.

    height          from crest to trough [m], up to 97% of the highest wave
    depth           the mean depth [m], which may be math.inf
    period, length  give one: the period that a fixed gauge sees [s], or the length [m]
    current         along the wave [m/s]
    current_type    what the current is the mean of: "transport", the discharge over the
                    depth, as in a closed flume; or "eulerian", the velocity at a point
                    under the troughs

    A crest passes crest_position [m] at crest_time [s].
    """

    _wave: _core.PeriodicWave

    def __init__(
        self,
        height: float,
        depth: float,
        g: float = GRAVITY,
        *,
        period: Optional[float] = None,
        length: Optional[float] = None,
        current: float = 0.0,
        current_type: Literal["transport", "eulerian"] = "transport",
        crest_position: float = 0.0,
        crest_time: float = 0.0,
    ) -> None:
        super().__init__(crest_position, crest_time, current)
        name, size = one_of(period=period, length=length)
        if not finite(name, size) > 0:
            raise ValueError(f"{name} must be above 0, and not {size}")

        self._request = {"height": height, "depth": depth, "g": g, name: size}
        self._request.update(current=current, current_type=current_type)
        sizes = float(height), float(length or 0), float(period or 0)
        self._wave = _core.PeriodicWave(
            *sizes, str(current_type), self._current, float(depth), float(g)
        )
        if self._wave.blocked():
            warnings.warn(
                f"the wave's energy travels at {self.energy_speed:.4g}, and cannot"
                " advance against this current",
                stacklevel=2,
            )

    @property
    def length(self) -> float:
        """From crest to crest [m]."""
        return self._wave.length()

    @property
    def period(self) -> float:
        """At a fixed gauge [s]. Negative if the current sweeps the crests back."""
        return self._wave.period()

    @property
    def current(self) -> float:
        """Along the wave [m/s]."""
        return self._current

    @property
    def crest(self) -> float:
        """Above the mean level [m]."""
        return self._wave.crest()

    @property
    def trough(self) -> float:
        """Below the mean level [m]."""
        return self._wave.trough()

    @property
    def energy_speed(self) -> float:
        """Through the water [m/s]. For a low wave it is the group speed."""
        return self._wave.energy_speed()

    def __repr__(self) -> str:
        size = f"{self.height:g} high and {self.length:g} long"
        return f"<PeriodicWave, {size} on a depth of {self.depth:g}>"
