"""A continuous member: its geometry, and how each load on it is shared among its supports."""

from collections.abc import Sequence
from functools import cached_property
from math import nan
from typing import Any

import numpy as np

from etrier.loads.code import number
from etrier.loads.weights import Piece
from etrier.mechanics.continuous import Array, support_moments
from etrier.mechanics.spans import end_load
from etrier.model.load_shapes import is_cantilever


def _inertia(member: Any) -> float:
    """Of the gross section, for each metre of a floor."""
    if section := getattr(member, "section", None):
        parts = ((section.web, section.h), (section.b - section.web, section.flange))
        area, first, second = (sum(b * h**n / n for b, h in parts) for n in (1, 2, 3))
        return float(second - first**2 / area) / (member.spacing if member.form == "floor" else 1)
    return number(getattr(member, "thickness", None)) ** 3 / 12


class Continuous:
    """Supports are numbered from 0 at the left; `spans` leaves out the overhangs.

    A cantilever alone has no span, and one support.
    """

    def __init__(self, names: Sequence[str], members: Sequence[Any]) -> None:
        self.names, self.members = names, members
        self.spans = [index for index, one in enumerate(members) if not is_cantilever(one)]
        self.lengths = np.array([number(members[index].span) for index in self.spans])
        self.method = next((one.method for one in members if one.method), None)

    @cached_property
    def inertias(self) -> Array:
        """Equal while no span has a section yet, so that forces can be had to size them."""
        inertias = np.array([_inertia(self.members[index]) for index in self.spans])
        return np.ones_like(inertias) if np.isnan(inertias).all() else inertias

    def is_left_overhang(self, index: int) -> bool:
        return bool(self.spans) and index < self.spans[0]

    def rooted(self, index: int, piece: Piece) -> Piece:
        """A piece measured from the root, when it lies on a left overhang."""
        span = number(self.members[index].span)
        return piece.mirrored(span) if self.is_left_overhang(index) else piece

    def is_first_inner(self, support: int) -> bool:
        count = len(self.spans)
        return 0 < support < count and support in (1, count - 1)

    @cached_property
    def _unit_moments(self) -> tuple[Array, Array]:
        ones, zeros = np.ones_like(self.lengths), np.zeros_like(self.lengths)
        return (
            support_moments(self.lengths, self.inertias, ones, zeros, (1.0, 1.0)),
            support_moments(self.lengths, self.inertias, zeros, ones),
        )

    def moments(self, index: int, piece: Piece, elastic: bool) -> Array:
        """The support moments under a piece of weight 1; by statics alone unless `elastic`."""
        moments = np.zeros(len(self.spans) + 1)
        elastic = elastic and len(self.spans) > 1
        if index not in self.spans:
            end = 0 if self.is_left_overhang(index) else -1
            moments[end] = 1.0
            unit = self._unit_moments[0][:, end] if elastic else moments
            return unit * -self.rooted(index, piece).centre
        if not elastic:
            return moments
        place = self.spans.index(index)
        span = self.lengths[place]
        shapes = np.array([one[1:4] for one in (piece, piece.mirrored(span))])
        left, right = end_load(np.full(2, span), *shapes.T)
        by_left, by_right = self._unit_moments
        return np.asarray(left * by_left[:, place + 1] + right * by_right[:, place + 1])

    def shares(self, index: int, piece: Piece, elastic: bool) -> list[float]:
        """The reactions under a piece of weight 1. They add up to 1."""
        shares = [0.0] * (len(self.spans) + 1)
        if index in self.spans:
            place = self.spans.index(index)
            right = piece.centre / (self.members[index].span or nan)
            shares[place : place + 2] = 1 - right, right
        else:
            shares[0 if self.is_left_overhang(index) else -1] = 1.0
        if len(self.names) > 1 and (elastic or index not in self.spans):
            shears = np.diff(self.moments(index, piece, elastic)) / self.lengths
            return list((shares + np.diff(shears, prepend=0.0, append=0.0)).tolist())
        return shares

    def bearing(self, support: int, loaded: int) -> tuple[int, int]:
        """The member, and the side of it, through which a load on `loaded` reaches a support."""
        if not self.spans:
            return 0, 0
        east = self.spans[0] + support
        if east > 0 and (loaded < east or east == len(self.names)):
            return east - 1, -1
        return east, 0
