"""What every wave takes and gives."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]

GRAVITY = 9.81


class Flow(NamedTuple):
    """The fields at some points, each with the points' shape.

    Outside the water all but eta are 0. A point that is not finite gives NaN.

    wet         whether the point is in the water
    eta         the surface above it, over still water [m]
    u, w        the velocity along x and up [m/s]
    p           the pressure over the air's, divided by the density [m²/s²]
    p_dynamic   the same, less that of still water: p + g z
    ax, az      a particle's acceleration: ax = ∂u/∂t + u ∂u/∂x + w ∂u/∂z [m/s²]
    dudt, dwdt  the local acceleration, ∂u/∂t and ∂w/∂t at a fixed place [m/s²]
    dudx, dudz  the velocity's gradient: ∂w/∂z = −dudx, and ∂w/∂x = dudz [1/s]
    phi         the potential, whose zero may change with time [m²/s]
    psi         the stream function, which is 0 on the bed [m²/s]
    """

    wet: NDArray[np.bool_]
    eta: Array
    u: Array
    w: Array
    p: Array
    p_dynamic: Array
    ax: Array
    az: Array
    dudt: Array
    dwdt: Array
    dudx: Array
    dudz: Array
    phi: Array
    psi: Array


def real(name: str, values: ArrayLike) -> Array:
    """NumPy would take None, text and dates for numbers. A masked value is NaN."""
    array = np.asanyarray(values)
    if array.dtype.kind not in "iuf":
        raise TypeError(f"{name} must be real numbers, and not {array.dtype}")
    return np.asarray(np.ma.filled(array.astype(float, copy=False), np.nan))


def one_of(**given: Any) -> tuple[str, Any]:
    chosen = [(name, value) for name, value in given.items() if value is not None]
    if len(chosen) != 1:
        raise TypeError(f"give exactly one of {', '.join(given)}")
    return chosen[0]


def finite(name: str, value: float) -> float:
    if not math.isfinite(value):
        raise ValueError(f"{name} must be finite, and not {value}")
    return float(value)


def shaped(values: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
    """With no dimensions it is a number."""
    return values.reshape(shape)[()]


def shaped_flow(fields: tuple[np.ndarray, Array], shape: tuple[int, ...]) -> Flow:
    wet, rows = fields
    return Flow(*(shaped(values, shape) for values in (wet, *rows)))
