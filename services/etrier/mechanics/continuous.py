"""Exact elastic analysis of a beam on simple supports, by the equation of three moments."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def support_moments(
    spans: Array,
    inertias: Array,
    left_loads: Array,
    right_loads: Array,
    overhangs: tuple[float, float] = (0.0, 0.0),
) -> Array:
    """Moments over the supports, sagging positive, with each part of the beam loaded alone.

    `left_loads` and `right_loads` give, for each span, the uniform load that turns that end as
    the real load does (see `spans.end_load`); under a uniform load both are that load.
    `overhangs` are the moments, negative, at the roots of the left and right overhangs.

    The answer has one row a support. Its columns are the left overhang, each span in order, then
    the right overhang, so any load pattern is a sum of columns.
    """
    count = len(spans)
    flexibility = spans / inertias
    flexibility = flexibility / flexibility.max()
    system = np.eye(count + 1)
    terms = np.zeros((count + 1, count + 2))
    terms[0, 0], terms[-1, -1] = overhangs
    for support in range(1, count):
        west, east = flexibility[support - 1], flexibility[support]
        system[support, support - 1 : support + 2] = west, 2 * (west + east), east
        terms[support, support] = -right_loads[support - 1] * spans[support - 1] ** 2 * west / 4
        terms[support, support + 1] = -left_loads[support] * spans[support] ** 2 * east / 4
    if not np.isfinite(system).all():
        return np.full_like(terms, np.nan)
    return np.asarray(np.linalg.solve(system, terms), dtype=np.float64)


def peak(diagram: Callable[[Array], Array], spans: Array) -> Array:
    """Where each span's diagram is highest. `diagram` takes one row of sections for each span."""
    low, high = np.zeros_like(spans), spans
    for points in (41, *[9] * 9):
        step = (high - low) / (points - 1)
        x = low[:, None] + step[:, None] * np.arange(points)
        best: Array = low + step * np.argmax(diagram(x), axis=1)
        low, high = np.maximum(best - step, 0.0), np.minimum(best + step, spans)
    return best
