"""Symmetric sections with their bars, and the forces that a strain plane sets up in them.

Positions are measured from the centre, as fractions of the section's size: `y` along the depth h
and `x` along the width b, both positive towards the compressed corner. Moments are likewise
divided by h and by b.

The concrete is integrated through its shortfall from the full stress, min(u, 1)**n where
u = 1 - strain / eps_c2 is positive. That keeps the precision when the strain is almost uniform.
"""

from collections.abc import Callable
from functools import reduce
from typing import NamedTuple

import numpy as np

from etrier.mechanics.sections.laws import Laws
from etrier.mechanics.sections.roots import Array, Rows

Forces = tuple[Array, Array, Array]
Shortfall = Callable[[Array, Array, Array, float], Forces]

LEAST_TILT = 1e-4
"""The rectangle's closed form divides by both slopes of the strain plane, so neither is zero."""

_WEB_LAYERS = 12
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(8)


class Shape(NamedTuple):
    """Sections of one outline and bar count. Bar arrays have one line a bar."""

    shortfall: Shortfall
    area: Array
    y: Array
    x: Array
    bars: Array
    reach_y: Array
    reach_x: Array

    def take(self, rows: Rows) -> "Shape":
        if rows.size == self.area.size:
            return self
        return Shape(self.shortfall, *(field.take(rows, axis=-1) for field in self[1:]))

    def reach(self, tilt: Array) -> Array:
        """The relative depth of the bar furthest from the compressed corner."""
        return 0.5 + self.reach_y * (1 - tilt) + self.reach_x * tilt

    def forces(
        self, top: Array, drop: Array, tilt: Array, laws: Laws, n: float, holes: bool
    ) -> Forces:
        """N, M / h and My / b when the share `tilt` of the strain's drop runs along the width.

        With `holes`, the concrete that the bars displace carries nothing.
        """
        along_x = drop * tilt
        along_y = drop - along_x
        scale = 1 / laws.eps_c2
        mean, about_y, about_x = self.shortfall(
            1 - top * scale, along_y * scale, along_x * scale, n
        )
        squash = np.where(top > 0, laws.fc * self.area, 0.0)
        strain = self.y * along_y
        strain += self.x * along_x
        strain += top - drop / 2
        force = laws.steel(strain)
        if holes:
            strain *= -scale
            strain += 1
            kept = np.clip(strain, 0.0, 1.0, out=strain) ** n
            kept -= 1
            kept *= laws.fc
            force += kept
        force *= self.bars
        return (
            squash * (1 - mean) + _total(force),
            squash * about_y + _total(force * self.y),
            squash * about_x + _total(force * self.x),
        )


def _total(lines: Array) -> Array:
    # ndarray.sum picks its order of addition from the array's shape, hence from the batch.
    total: Array = reduce(np.add, lines)
    return total


def _rectangle(u: Array, a: Array, b: Array, n: float) -> Forces:
    """The mean shortfall and its moments, from its second and third integrals at the corners."""
    corners = np.stack([u, u + a, u + b, u + a + b])
    curved = np.clip(corners, 0.0, 1.0)
    cracked = np.maximum(corners - 1, 0.0)
    first, second = 1 / (n + 1), 1 / ((n + 1) * (n + 2))
    power = curved**n * curved * curved * second
    twice = power + cracked * (first + cracked / 2)
    thrice = power * curved / (n + 3) + cracked * (second + cracked * (first / 2 + cracked / 6))
    diagonal, across = twice[3] - twice[0], twice[1] - twice[2]
    third = thrice[3] - thrice[2] - thrice[1] + thrice[0]
    scale = 1 / (a * b)
    return (
        (twice[3] - twice[2] - twice[1] + twice[0]) * scale,
        ((diagonal - across) / 2 - third / a) * scale,
        ((diagonal + across) / 2 - third / b) * scale,
    )


def _circle(u: Array, a: Array, b: Array, n: float) -> Forces:
    """The same for a circle: exact over the cracked segment, by Gauss's rule over the parabola."""
    start, end = (np.arccos(np.clip(1 - 2 * (edge - u) / a, -1.0, 1.0)) for edge in (0.0, 1.0))
    half = (end - start) / 2
    cosine = np.cos(start + half * (1 + _NODES[:, None]))
    shortfall = np.clip(u + a * (1 - cosine) / 2, 0.0, 1.0) ** n
    strips = shortfall * (1 - cosine * cosine) * _WEIGHTS[:, None] * half
    sine = np.sin(end)
    mean = (2 * _total(strips) + np.pi - end + sine * np.cos(end)) / np.pi
    return mean, (sine * sine * sine / 3 - _total(strips * cosine)) / np.pi, np.zeros_like(u)


def _shape(shortfall: Shortfall, area: Array, bars: list[Forces]) -> Shape:
    y, x, areas = (np.stack(part) for part in zip(*bars, strict=True))
    return Shape(shortfall, area, y, x, areas, -y.min(axis=0), -x.min(axis=0))


def rectangle(
    b: Array, h: Array, c: Array, A_corner: Array, n_b: int, A_b: Array, n_h: int, A_h: Array
) -> Shape:
    """Four corner bars, and evenly spaced bars between them on each face."""
    y, x = 0.5 - c / h, 0.5 - c / b
    bars = [(i * y, j * x, A_corner) for i in (-1, 1) for j in (-1, 1)]
    for side in (-1, 1):
        bars += [(side * y, at * x, A_b / n_b) for at in np.linspace(-1, 1, n_b + 2)[1:-1]]
        bars += [(at * y, side * x, A_h / n_h) for at in np.linspace(-1, 1, n_h + 2)[1:-1]]
    return _shape(_rectangle, b * h, bars)


def circle(diameter: Array, c: Array, count: int, A: Array, turn: float) -> Shape:
    """Equal bars on a ring, turned by `turn` times their spacing from the compressed fibre."""
    radius = 0.5 - c / diameter
    angles = 2 * np.pi * (np.arange(count) + turn) / count
    bars = [(radius * np.cos(angle), np.zeros_like(c), A / count) for angle in angles]
    return _shape(_circle, np.pi * diameter * diameter / 4, bars)


def wall(thickness: Array, length: Array, A_end: Array, l_end: Array, A_web: Array) -> Shape:
    """Steel spread over a zone at each end, and over the web between them."""
    zone, middle = l_end / length, np.zeros_like(length)
    bars = [
        (side * (0.5 - zone * at), middle, A_end / 3)
        for side in (-1, 1)
        for at in (1 / 6, 1 / 2, 5 / 6)
    ]
    for layer in range(_WEB_LAYERS):
        at = (layer + 0.5) / _WEB_LAYERS - 0.5
        bars.append(((1 - 2 * zone) * at, middle, A_web / _WEB_LAYERS))
    return _shape(_rectangle, thickness * length, bars)
