"""Rectangular and T sections with two layers of bars, bent one way, with or without axial force.

Depths run from the face that a positive moment compresses. The flange, `b` wide and `h_f` thick,
is at that face; give b = b_w where there is none. `A` is the steel at depth `d`, and `A2` the steel
at depth `d2`, near the compressed face. N acts at the depth `axis`, and moments are taken there.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from etrier.mechanics.sections.batches import in_batches
from etrier.mechanics.sections.laws import STAGES, Laws, failure_plane
from etrier.mechanics.sections.roots import Array, Rows, find_roots

_TOLERANCE = 1e-9
# A trace of stiffness in tension, so that a face with no bars gives a huge stress, not 0 / 0.
_TRACE = 1e-9


class Tee(NamedTuple):
    b: Array
    b_w: Array
    h_f: Array
    h: Array
    A: Array
    d: Array
    A2: Array
    d2: Array

    def take(self, rows: Rows) -> "Tee":
        return self if rows.size == self.b.size else Tee(*(field[rows] for field in self))

    def usable(self) -> NDArray[np.bool_]:
        sized = (self.b_w > 0) & (self.b >= self.b_w) & (self.h_f >= 0) & (self.h_f <= self.h)
        placed = (self.d > 0) & (self.d <= self.h) & (self.d2 >= 0) & (self.d2 <= self.h)
        return sized & placed & (self.A >= 0) & (self.A2 >= 0)


def _block_forces(stage: Array, tee: Tee, block: Array, laws: Laws) -> tuple[Array, Array]:
    """N, and the moment of the forces about the compressed face, at a stage of failure."""
    top, drop = failure_plane(stage, np.maximum(tee.d, tee.d2) / tee.h, laws)
    # Once all is compressed, the block grows to the full depth as the parabola's area does.
    rest = 2 - stage
    depth = tee.h * np.where(stage > 1, 1 - (1 - block) * rest * rest, block * np.maximum(stage, 0))
    flange = np.minimum(depth, tee.h_f)
    web, wings = laws.fc * tee.b_w * depth, laws.fc * (tee.b - tee.b_w) * flange
    drop /= tee.h
    far, near = tee.A * laws.steel(top - drop * tee.d), tee.A2 * laws.steel(top - drop * tee.d2)
    moment = (web * depth + wings * flange) / 2 + far * tee.d + near * tee.d2
    return web + wings + far + near, moment


def block_failure(N: Array, axis: Array, tee: Tee, block: Array, laws: Laws) -> tuple[Array, Array]:
    """The depth of the neutral axis, within the section, and the greatest moment under N.

    The concrete carries `laws.fc` over the fraction `block` of its compressed depth. The moment
    is negative if N needs a moment of the other sign, and -inf if N alone fails the section.
    """

    def calculate(N: Array, axis: Array, block: Array, *rest: Array) -> tuple[Array, Array]:
        part, law = Tee(*rest[: len(tee)]), Laws(*rest[len(tee) :])
        steel = part.A + part.A2
        concrete = law.fc * (part.b_w * part.h + (part.b - part.b_w) * part.h_f)
        least = steel * law.steel(-law.eps_su)
        most = concrete + steel * law.steel(law.eps_c2)
        moment = np.empty(N.size)

        def residual(stage: Array, rows: Rows) -> Array:
            force, moment[rows] = _block_forces(stage, part.take(rows), block[rows], law.take(rows))
            return force - N[rows]

        # Exact when the tension bars yield and nothing else matters.
        slope = law.fc * block * part.b * part.h
        stage, _ = find_roots(
            residual, (N + part.A * law.fy) / slope, slope, STAGES, _TOLERANCE * most
        )
        held = (least <= N) & (most >= N)
        return np.clip(stage, 0, 1) * part.h, np.where(held, N * axis - moment, -np.inf)

    usable = tee.usable() & (block > 0) & (block <= 1) & np.all([law > 0 for law in laws], axis=0)
    depth, moment = in_batches(calculate, [N, axis, block, *tee, *laws], usable, outputs=2)
    return depth, moment


def _elastic_forces(top: Array, bottom: Array, tee: Tee, ratio: Array) -> tuple[Array, Array]:
    """The forces at the two faces that balance a linear stress from `top` to `bottom`."""
    gradient = (bottom - top) / tee.h
    neutral = np.clip(-top / np.where(gradient == 0, -1e-300, gradient), 0, tee.h)
    start, end = np.where(gradient > 0, neutral, 0.0), np.where(gradient > 0, tee.h, neutral)
    force, moment = np.zeros(top.size), np.zeros(top.size)
    for width, upper, lower in (
        (tee.b_w, start, end),
        (tee.b - tee.b_w, np.minimum(start, tee.h_f), np.minimum(end, tee.h_f)),
        (tee.b_w * _TRACE, 0 * start, tee.h),
    ):
        height, middle = lower - upper, (lower + upper) / 2
        mean = top + gradient * middle
        force += width * height * mean
        moment += width * height * (mean * middle + gradient * height * height / 12)
    for area, depth in ((tee.A, tee.d), (tee.A2, tee.d2)):
        bar = ratio * area * (top + gradient * depth)
        force += bar
        moment += bar * depth
    return force - moment / tee.h, moment / tee.h


def elastic_faces(N: Array, M: Array, axis: Array, tee: Tee, ratio: Array) -> tuple[Array, Array]:
    """The cracked section's linear stress, in concrete terms, at depth 0 and at depth h."""

    def calculate(N: Array, M: Array, axis: Array, ratio: Array, *rest: Array) -> list[Array]:
        part = Tee(*rest)
        at_bottom = (N * axis - M) / part.h
        at_top = N - at_bottom
        # Stresses do positive work, so their direction is within a right angle of the forces'.
        bearing = np.arctan2(at_bottom, at_top)
        cosine, sine = np.cos(bearing), np.sin(bearing)
        top, bottom, work = np.empty((3, N.size))

        def residual(turn: Array, rows: Rows) -> Array:
            upper, lower = np.cos(bearing[rows] + turn), np.sin(bearing[rows] + turn)
            first, second = _elastic_forces(upper, lower, part.take(rows), ratio[rows])
            top[rows], bottom[rows], work[rows] = upper, lower, first * upper + second * lower
            c, s = cosine[rows], sine[rows]
            return np.arctan2(c * second - s * first, c * first + s * second)

        ones = np.ones(N.size)
        find_roots(residual, 0 * ones, ones, (-np.pi / 2, np.pi / 2), ones * _TOLERANCE)
        scale = (at_top * top + at_bottom * bottom) / work
        return [scale * top, scale * bottom]

    usable = tee.usable() & (ratio > 0)
    top, bottom = in_batches(calculate, [N, M, axis, ratio, *tee], usable, outputs=2)
    return top, bottom
