"""Columns and walls under axial force and bending.

At failure the concrete follows a parabola of exponent `n`, then a plateau; the concrete displaced
by bars is left out. In service it is linear and takes no tension, and bars count `ratio` times.

A rectangle is `b` wide and `h` deep: M bends its depth and My its width. Its bar centres are `c`
from the faces. `A_corner` is one corner bar. Between the corners, each face of length b has `n_b`
bars of total area `A_b`, and each face of length h has `n_h` bars of total area `A_h`.

A round section has `count` bars of total area `A`. Their bearing is unknown, so the worse of two
counts: a bar at the compressed fibre, or a gap.

A wall has `A_end` spread over the length `l_end` at each end, and `A_web` spread between them.
"""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray

from etrier.mechanics.sections import planes, shapes
from etrier.mechanics.sections.batches import in_batches
from etrier.mechanics.sections.laws import Laws
from etrier.mechanics.sections.roots import Array
from etrier.mechanics.sections.shapes import Shape

Mask = NDArray[np.bool_]
_MOST_BARS = 200


class Geometry:
    """The columns that describe some sections, and how to make shapes of a batch of them."""

    def __init__(
        self,
        columns: Sequence[Array],
        usable: Mask,
        counts: Sequence[Array],
        build: Callable[..., list[Shape]],
        sizes: tuple[Array, Array],
        is_round: bool = False,
    ) -> None:
        for column in columns:
            usable = usable & (column >= 0) & np.isfinite(column)
        for count in counts:
            usable = usable & (count <= _MOST_BARS) & (count == np.round(count))
        self.columns, self.usable, self.counts = columns, usable, counts
        self.build, (self.b, self.h), self.is_round = build, sizes, is_round

    def _split(self, M: Array, My: Array) -> tuple[Array, Array]:
        """M / h + My / b, and the share of My in it."""
        if self.is_round:
            M, My = np.hypot(M, My), np.zeros_like(My)
        with np.errstate(all="ignore"):
            second = np.abs(My) / self.b
            moment = np.abs(M) / self.h + second
            return moment, np.where(moment == 0, 0.0, second / moment)

    def moment(self, N: Array, M: Array, My: Array, n: Array, laws: Laws) -> Array:
        """The resisting moment under N, in the direction of (M, My)."""

        def calculate(N: Array, share: Array, n: Array, *rest: Array) -> list[Array]:
            options = self.build(*rest[len(laws) :])
            part, biaxial = Laws(*rest[: len(laws)]), bool(share[0] > 0)
            found = [planes.resisting_moment(N, share, s, part, n[0], biaxial) for s in options]
            return [np.min(found, axis=0)]

        share = self._split(M, My)[1]
        usable = self.usable & (n >= 1) & np.all([law > 0 for law in laws], axis=0)
        alike = [*self.counts, n, np.sign(share)]
        (moment,) = in_batches(calculate, [N, share, n, *laws, *self.columns], usable, alike)
        return moment * np.hypot((1 - share) * self.h, share * self.b)

    def stresses(self, N: Array, M: Array, My: Array, ratio: Array) -> tuple[Array, Array]:
        """The greatest compression of the concrete and tension of the steel, both positive."""

        def calculate(N: Array, M: Array, share: Array, ratio: Array, *rest: Array) -> list[Array]:
            found = [
                planes.elastic_stresses(N, M, share, shape, ratio, bool(share[0] > 0))
                for shape in self.build(*rest)
            ]
            return list(np.max(found, axis=0))

        moment, share = self._split(M, My)
        columns, alike = [N, moment, share, ratio, *self.columns], [*self.counts, np.sign(share)]
        concrete, steel = in_batches(calculate, columns, self.usable & (ratio > 0), alike, 2)
        return concrete, steel

    def axial_limits(self, laws: Laws) -> tuple[Array, Array]:
        """The forces under uniform tension (negative) and uniform compression."""

        def calculate(*rest: Array) -> tuple[Array, Array]:
            return planes.axial_limits(self.build(*rest[len(laws) :])[0], Laws(*rest[: len(laws)]))

        least, most = in_batches(calculate, [*laws, *self.columns], self.usable, self.counts, 2)
        return least, most


def rectangular(
    b: Array, h: Array, c: Array, A_corner: Array, n_b: Array, A_b: Array, n_h: Array, A_h: Array
) -> Geometry:
    def build(*part: Array) -> list[Shape]:
        b, h, c, A_corner, n_b, A_b, n_h, A_h = part
        return [shapes.rectangle(b, h, c, A_corner, int(n_b[0]), A_b, int(n_h[0]), A_h)]

    columns = [b, h, c, A_corner, n_b, A_b, n_h, A_h]
    return Geometry(columns, 2 * c < np.minimum(b, h), [n_b, n_h], build, (b, h))


def circular(diameter: Array, c: Array, count: Array, A: Array) -> Geometry:
    def build(diameter: Array, c: Array, count: Array, A: Array) -> list[Shape]:
        return [shapes.circle(diameter, c, int(count[0]), A, turn) for turn in (0.0, 0.5)]

    usable = (2 * c < diameter) & (count >= 3)
    return Geometry([diameter, c, count, A], usable, [count], build, (diameter, diameter), True)


def walled(thickness: Array, length: Array, A_end: Array, l_end: Array, A_web: Array) -> Geometry:
    columns = [thickness, length, A_end, l_end, A_web]
    usable = (thickness > 0) & (length > 0) & (2 * l_end <= length)
    return Geometry(columns, usable, [], lambda *part: [shapes.wall(*part)], (thickness, length))
