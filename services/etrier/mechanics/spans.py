"""Statics of one simply supported span under one piece of load, of total weight 1.

A piece lies between `start` and `end`, measured from the left support. Its `skew` is 0 when it is
uniform, 1 when it rises from nothing, and -1 when it falls to nothing. A point load is a piece
whose ends meet. Any load on a beam is a sum of such pieces.
"""

import numpy as np
from numpy.typing import NDArray

from etrier.mechanics.offered import rule_function

Array = NDArray[np.float64]

# Three Gauss points are exact for a linear load on a cubic influence line.
_POINTS = (0.5 - 0.15**0.5, 0.5, 0.5 + 0.15**0.5)
_WEIGHTS = (5 / 18, 8 / 18, 5 / 18)


def _part_before(x: Array, start: Array, end: Array) -> Array:
    """How much of the piece's length lies to the left of x, from 0 to 1."""
    spread = end > start
    part = np.clip((x - start) / np.where(spread, end - start, 1.0), 0.0, 1.0)
    return np.where(spread, part, np.heaviside(x - start, 1.0))


@rule_function("m", "m", "", returns="m")
def load_centre(start: Array, end: Array, skew: Array) -> Array:
    """Distance from the left support to the resultant."""
    return (start + end) / 2 + skew * (end - start) / 6


@rule_function("m", "m", "m", "m", "", returns="m")
def free_moment(x: Array, span: Array, start: Array, end: Array, skew: Array) -> Array:
    """Sagging moment at x."""
    t = _part_before(x, start, end)
    passed = (end - start) * (t**2 / 2 + skew * (t**3 / 3 - t**2 / 2)) + np.maximum(x - end, 0.0)
    return (1 - load_centre(start, end, skew) / span) * x - passed


@rule_function("m", "m", "m", "", returns="1/m")
def end_load(reach: Array, start: Array, end: Array, skew: Array) -> Array:
    """The uniform load that turns the left end of a span of length `reach` as the piece does.

    Whatever lies beyond `reach` is left out. For the right end, mirror the piece.
    """
    part = _part_before(reach, start, end)
    total = np.zeros_like(part)
    for point, weight in zip(_POINTS, _WEIGHTS, strict=True):
        t = part * point
        xi = (start + t * (end - start)) / reach
        total = total + weight * part * (1 + skew * (2 * t - 1)) * xi * (1 - xi) * (2 - xi)
    return 4 * total / reach
