"""Finding the strain plane of a symmetric section: at failure, or under service forces."""

from collections.abc import Callable

import numpy as np

from etrier.mechanics.sections.laws import STAGES, Laws, failure_plane
from etrier.mechanics.sections.roots import Array, Rows, find_roots
from etrier.mechanics.sections.shapes import LEAST_TILT, Forces, Shape

# With these tolerances a result is within about 0.1 % of the exact one.
_FORCE_TOLERANCE = 5e-5
_DIRECTION_TOLERANCE = 5e-4
# A trace of stiffness in tension, so that a section with no bars gives a huge stress, not 0 / 0.
_TRACE = 1e-9

Settle = Callable[[Array, Rows], tuple[Array, Array]]


def _turn(settle: Settle, share: Array, biaxial: bool) -> Array:
    """Turn the neutral axis until `share` of the moment is about the second axis.

    `settle(tilt, rows)` balances those rows at that tilt, and returns their two moments.
    """
    if not biaxial:
        tilt = np.full(share.size, LEAST_TILT)
        settle(tilt, np.arange(share.size))
        return tilt

    def residual(tilt: Array, rows: Rows) -> Array:
        first, second = settle(tilt, rows)
        return second / (first + second) - share[rows]

    bounds = (LEAST_TILT, 1 - LEAST_TILT)
    tolerance = np.full(share.size, _DIRECTION_TOLERANCE)
    return find_roots(residual, share, np.ones(share.size), bounds, tolerance)[0]


def axial_limits(shape: Shape, laws: Laws) -> tuple[Array, Array]:
    """The forces under uniform tension (negative) and uniform compression."""
    steel = np.cumsum(shape.bars, axis=0)[-1]
    squash = laws.fc * (shape.area - steel) + steel * laws.steel(laws.eps_c2)
    return steel * laws.steel(-laws.eps_su), squash


def failure_forces(stage: Array, tilt: Array, shape: Shape, laws: Laws, n: float) -> Forces:
    top, drop = failure_plane(stage, shape.reach(tilt), laws)
    return shape.forces(top, drop, tilt, laws, n, holes=True)


def resisting_moment(
    N: Array, share: Array, shape: Shape, laws: Laws, n: float, biaxial: bool
) -> Array:
    """M / h + My / b at failure under N, where My / b is `share` of it; 0 if N alone fails."""
    least, most = axial_limits(shape, laws)
    result = np.zeros(N.size)
    inside = np.flatnonzero((least < N) & (most > N))
    if inside.size == 0:
        return result
    N, share, least, most = N[inside], share[inside], least[inside], most[inside]
    shape, laws = shape.take(inside), laws.take(inside)
    tolerance = _FORCE_TOLERANCE * np.minimum(N - least, most - N)
    slope = 1.15 * (most - least)
    stage = 0.05 + (N - least) / slope
    moments = np.zeros((2, N.size))

    def settle(tilt: Array, rows: Rows) -> tuple[Array, Array]:
        def residual(trial: Array, among: Rows) -> Array:
            at = rows[among]
            force, moments[0, at], moments[1, at] = failure_forces(
                trial, tilt[among], shape.take(at), laws.take(at), n
            )
            return force - N[at]

        stage[rows], slope[rows] = find_roots(
            residual, stage[rows], slope[rows], STAGES, tolerance[rows]
        )
        return moments[0, rows], moments[1, rows]

    tilt = _turn(settle, share, biaxial)
    # Projecting on the strain's gradient cancels most of the error left in the direction.
    work = moments[0] * (1 - tilt) + moments[1] * tilt
    result[inside] = np.maximum(work / ((1 - share) * (1 - tilt) + share * tilt), 0.0)
    return result


def elastic_stresses(
    N: Array, moment: Array, share: Array, shape: Shape, ratio: Array, biaxial: bool
) -> tuple[Array, Array]:
    """The greatest concrete compression and steel tension, under N and M / h + My / b.

    A linear law with no tension is the parabola of exponent 1, cut short of its plateau.
    """
    ones = np.ones(N.size)
    laws = Laws(ones, ones, ones, ones * np.inf, ratio, ones)
    # The moment is weighted so that an uncracked section's forces follow its stage almost linearly.
    target = np.arctan2(N, 6 * moment)
    stage, slope = target * (2 / np.pi), ones * (np.pi / 2)
    found = np.zeros((3, N.size))

    def plane(stage: Array) -> tuple[Array, Array]:
        """From uniform tension at -1, through a neutral axis at mid-depth, to compression at 1."""
        drop = np.maximum(2 * (1 - np.abs(stage)), 1e-5)
        return np.minimum(1 + 2 * stage, 1.0), drop

    def settle(tilt: Array, rows: Rows) -> tuple[Array, Array]:
        def residual(trial: Array, among: Rows) -> Array:
            at, (top, drop) = rows[among], plane(trial)
            part = shape.take(at)
            force, first, second = part.forces(top, drop, tilt[among], laws.take(at), 1, False)
            trace = _TRACE * part.area
            force += trace * (top - drop / 2)
            first += trace * drop * (1 - tilt[among]) / 12
            second += trace * drop * tilt[among] / 12
            found[:, at] = force, first, second
            return np.arctan2(force, 6 * (first + second)) - target[at]

        stage[rows], slope[rows] = find_roots(
            residual, stage[rows], slope[rows], (-1.0, 1.0), _FORCE_TOLERANCE * ones[rows]
        )
        return found[1, rows], found[2, rows]

    tilt = _turn(settle, share, biaxial)
    top, drop = plane(stage)
    centre = top - drop / 2
    applied = N * centre + moment * drop * ((1 - share) * (1 - tilt) + share * tilt)
    scale = applied / (found[0] * centre + drop * (found[1] * (1 - tilt) + found[2] * tilt))
    stretch = np.maximum(drop * shape.reach(tilt) - top, 0.0)
    return scale * np.maximum(top, 0.0), scale * ratio * stretch
