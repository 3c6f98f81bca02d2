from typing import ClassVar, Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

_Points = Sequence[Sequence[float]]
_Fields = tuple[NDArray[np.bool_], NDArray[np.float64]]
_Described = tuple[Request, list[str], list[str]]

release: str
height_of_most_energy: float
greatest_trusted_loss: float

class BreakingError(RuntimeError): ...

class Parameter:
    height: ClassVar[Parameter]
    froude: ClassVar[Parameter]
    crest_speed_ratio: ClassVar[Parameter]

class SteadyWave:
    def depth(self) -> float: ...
    def g(self) -> float: ...
    def height(self) -> float: ...
    def crest(self) -> float: ...
    def trough(self) -> float: ...
    def length(self) -> float: ...
    def celerity(self) -> float: ...
    def energy_speed(self) -> float: ...
    def distance_to(self, fraction: float, /) -> float: ...
    def elevation(self, leads: ArrayLike, /) -> NDArray[np.float64]: ...
    def flow(self, leads: ArrayLike, z: ArrayLike, current: float, /) -> _Fields: ...

class Wave(SteadyWave):
    def __init__(
        self, size: Parameter, value: float, depth: float, g: float, /
    ) -> None: ...
    def volume(self) -> float: ...
    def energy(self) -> float: ...

class PeriodicWave(SteadyWave):
    def __init__(
        self,
        height: float,
        length: float,
        period: float,
        current_type: str,
        current: float,
        depth: float,
        g: float,
        /,
    ) -> None: ...
    def period(self) -> float: ...
    def blocked(self) -> bool: ...

class Spectrum:
    def __init__(self, points: _Points, /) -> None: ...
    @staticmethod
    def jonswap(height: float, period: float, gamma: float, /) -> Spectrum: ...
    @staticmethod
    def tma(
        height: float, period: float, gamma: float, depth: float, g: float, /
    ) -> Spectrum: ...
    def height(self) -> float: ...
    def peak_period(self) -> float: ...

class Request:
    @staticmethod
    def of_waves(
        waves: Sequence[tuple[SteadyWave, float, float]],
        ramp_time: float,
        bed: _Points,
        start: float,
        end: float,
        tolerance: float,
        /,
    ) -> _Described: ...
    @staticmethod
    def of_record(
        time: Sequence[float],
        elevation: Sequence[float],
        zero: float,
        gauge: float,
        bed: _Points,
        g: float,
        start: float,
        end: float,
        /,
    ) -> _Described: ...
    @staticmethod
    def of_sea(
        spectrum: Spectrum,
        seed: int,
        repeat_time: float,
        ramp_time: float,
        focus: Sequence[float],
        bed: _Points,
        g: float,
        start: float,
        end: float,
        /,
    ) -> _Described: ...

class Flume:
    def __init__(self, request: Request, /) -> None: ...
    def elevation(self, x: ArrayLike, t: ArrayLike, /) -> NDArray[np.float64]: ...
    def flow(self, x: ArrayLike, z: ArrayLike, t: ArrayLike, /) -> _Fields: ...
    def breaking_loss(self) -> float: ...
