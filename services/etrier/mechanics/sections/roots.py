"""Roots of many increasing functions at once."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Rows = NDArray[np.intp]

_FREE_STEPS = 8
_MOST_STEPS = 110
_NARROWEST = 1e-13


def find_roots(
    residual: Callable[[Array, Rows], Array],
    guess: Array,
    slope: Array,
    bounds: tuple[float, float],
    tolerance: Array,
) -> tuple[Array, Array]:
    """Return each row's root, or the bound nearest to it, and the slope found there.

    `residual(x, rows)` is called on the rows still unsolved; its last call for a row is at the
    root. Secant steps give the speed. After the first few, every other step halves the bracket,
    so that the bracket has closed before the steps run out.
    """
    lower, upper = bounds
    roots, slopes = np.clip(guess, lower, upper), slope.copy()
    rows = np.arange(guess.size)
    # The bracket starts a little wide, so that the bounds themselves can be tried.
    margin = 1e-3 * (upper - lower)
    low, high = np.full(guess.size, lower - margin), np.full(guess.size, upper + margin)
    x = roots.copy()
    f = residual(x, rows)
    for step in range(_MOST_STEPS):
        low, high = np.where(f < 0, x, low), np.where(f > 0, x, high)
        unsolved = (np.abs(f) > tolerance) & (high - low > _NARROWEST)
        keep = np.flatnonzero(unsolved & (high > lower) & (low < upper))
        if keep.size == 0:
            break
        if keep.size < rows.size:
            rows, x, f, slope = rows[keep], x[keep], f[keep], slope[keep]
            low, high, tolerance = low[keep], high[keep], tolerance[keep]
        following = (low + high) / 2
        if step < _FREE_STEPS or step % 2:
            secant = np.clip(x - f / slope, lower, upper)
            following = np.where((secant > low) & (secant < high), secant, following)
        following = np.clip(following, lower, upper)
        value = residual(following, rows)
        measured = (value - f) / (following - x)
        slope = np.where(measured > 0, measured, slope / 4)
        x, f = following, value
        roots[rows], slopes[rows] = x, slope
    return roots, slopes
