"""The pressure under a rigid rectangle, on ground that pushes in proportion and never pulls.

`N` acts with moments `M_x`, in the plane of the side `L_x`, and `M_y`. Where nothing can hold the
base, because N pulls or the resultant is outside it, every answer is infinite.
"""

import numpy as np
from numpy.typing import NDArray

from etrier.mechanics.offered import rule_function

Array = NDArray[np.float64]

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(3)  # exact for these polynomials
_ITERATIONS = 8
_MARGIN = 1e-6  # a resultant this near the edge is on it
_BASE = ("kN", "kN.m", "kN.m", "m", "m")

# Below, the base is a unit square under a unit force. u and v run from its most pressed corner,
# and the pressure is max(p0 + pu u + pv v, 0), with (p0, pu, pv) a row of `plane`.


def _contact(plane: Array, reach: Array) -> tuple[Array, Array, Array]:
    """Points u up to `reach`, their weights, and how far along v the contact runs at each."""
    p0, pu, pv = plane[:, :1], np.minimum(plane[:, 1:2], -1e-12), np.minimum(plane[:, 2:], -1e-12)
    full, end = (np.clip(-p / pu, 0, reach[:, None]) for p in (p0 + pv, p0))
    along, weights = (_POINTS + 1) / 2, _WEIGHTS / 2
    u = np.hstack([full * along, full + (end - full) * along])
    weight = np.hstack([full * weights, (end - full) * weights])
    return u, weight, np.clip(-(p0 + pu * u) / pv, 0, 1)


def _lifted(u_n: Array, v_n: Array) -> Array:
    """Newton's method: solve the section that is in contact, and find the contact again."""
    # Exact when a corner triangle alone bears.
    plane = np.column_stack([np.ones_like(u_n), -0.25 / u_n, -0.25 / v_n])
    load = np.column_stack([np.ones_like(u_n), u_n, v_n])[..., None]
    for _ in range(_ITERATIONS):
        u, weight, v = _contact(plane, np.ones_like(u_n))
        terms = (v, u * v, v**2 / 2, u * u * v, u * v**2 / 2, v**3 / 3)
        area, su, sv, uu, uv, vv = ((weight * term).sum(axis=1) for term in terms)
        section = np.column_stack([area, su, sv, su, uu, uv, sv, uv, vv]).reshape(-1, 3, 3)
        plane = np.linalg.solve(section, load)[..., 0]
    return plane


def _plane(
    N: Array, M_x: Array, M_y: Array, L_x: Array, L_y: Array
) -> tuple[Array, NDArray[np.bool_]]:
    """The pressure's plane, and where the base is held at all."""
    with np.errstate(all="ignore"):
        e_x, e_y = np.abs(M_x) / (N * L_x), np.abs(M_y) / (N * L_y)
    held = (N > 0) & (e_x < 0.5 - _MARGIN) & (e_y < 0.5 - _MARGIN)
    e_x, e_y = np.where(held, e_x, 0), np.where(held, e_y, 0)
    plane = np.column_stack([1 + 6 * (e_x + e_y), -12 * e_x, -12 * e_y])
    if (lifts := plane[:, 0] > 2).any():
        plane[lifts] = _lifted(0.5 - e_x[lifts], 0.5 - e_y[lifts])
    return plane, held


def _strip(plane: Array, reach: Array) -> tuple[Array, Array]:
    """The force on u < reach, and its moment about the line u = reach."""
    u, weight, v = _contact(plane, reach)
    line = weight * v * (plane[:, :1] + plane[:, 1:2] * u + plane[:, 2:] * v / 2)
    return line.sum(axis=1), (line * (reach[:, None] - u)).sum(axis=1)


@rule_function(*_BASE, returns="kPa")
def soil_peak(N: Array, M_x: Array, M_y: Array, L_x: Array, L_y: Array) -> Array:
    """The pressure at the most pressed corner."""
    plane, held = _plane(N, M_x, M_y, L_x, L_y)
    return np.where(held, plane[:, 0] * N / (L_x * L_y), np.inf)


@rule_function(*_BASE, "m", returns="kN")
def soil_force(N: Array, M_x: Array, M_y: Array, L_x: Array, L_y: Array, reach: Array) -> Array:
    """The push within `reach` of the end of L_x that a positive M_x presses down."""
    plane, held = _plane(N, M_x, M_y, L_x, L_y)
    share = np.clip(reach / L_x, 0, 1)
    force, _ = _strip(plane, np.where(M_x < 0, 1 - share, share))
    return np.where(held, N * np.where(M_x < 0, 1 - force, force), np.inf)


@rule_function(*_BASE, "m", returns="kN.m")
def soil_moment(N: Array, M_x: Array, M_y: Array, L_x: Array, L_y: Array, reach: Array) -> Array:
    """The moment of that push about the section at `reach`."""
    plane, held = _plane(N, M_x, M_y, L_x, L_y)
    share = np.clip(reach / L_x, 0, 1)
    _, moment = _strip(plane, np.where(M_x < 0, 1 - share, share))
    # At the light end: what the rest of the base gives, less the moment of the resultant.
    whole = np.where(M_x < 0, N * L_x * (share - 0.5) + M_x, 0)
    return np.where(held, N * L_x * moment + whole, np.inf)


@rule_function("m", "m", "m2", "m", returns="m")
def punching_distance(a: Array, b: Array, area: Array, farthest: Array) -> Array:
    """How far from a column a by b the push left outside a perimeter most strains it.

    That push falls with the distance, and so does the strength of the steeper cone.
    """
    r = farthest[:, None] * np.linspace(0.01, 1, 100)
    sides = 2 * (a + b)[:, None]
    outside = (area - a * b)[:, None] - sides * r - np.pi * r**2
    worst = np.argmax(outside * r / (sides + 2 * np.pi * r), axis=1)
    return np.asarray(r[np.arange(len(r)), worst], dtype=np.float64)
