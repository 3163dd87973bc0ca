"""A building as rigid floors on lines of bracing: periods, modes, torsion and sways.

Each floor moves along x, along y and, when the bracing has a plan, turns anticlockwise about
its centre of mass. Vectors hold all the x movements, then all the y, then all the turns.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from etrier.mechanics.plane_frame import Array

GRAVITY = 9.81
X, Y, TURN = 0, 1, 2


class UnbracedError(ValueError):
    """Some floor can slide or turn freely."""


class Line(NamedTuple):
    """Bracing that resists along `axis`, at `offset` on the other axis."""

    axis: int
    offset: float
    stiffness: Array


class Modes(NamedTuple):
    """Longest period first."""

    periods: Array
    mass_ratios: Array  # by axis, then mode
    forces: Array  # by axis, floor and mode: floor forces for a spectral acceleration of 1 g


def shear_building(stiffnesses: Array) -> Array:
    """The sway stiffness of storeys that each act as one spring."""
    drifts = np.eye(len(stiffnesses)) - np.eye(len(stiffnesses), k=-1)
    return np.asarray(drifts.T @ (stiffnesses[:, None] * drifts))


def storey_shears(forces: Array) -> Array:
    """The sum of the floor forces at and above each storey."""
    return np.cumsum(forces[::-1], axis=0)[::-1]


def combine_modes(responses: Array, correlation: Array) -> Array:
    """The quadratic combination of modal responses, one column a mode."""
    return np.asarray(
        np.sqrt(np.maximum(np.sum((responses @ correlation) * responses, axis=-1), 0))
    )


def modal_correlation(periods: Array, damping: float) -> Array:
    """Der Kiureghian's coefficients: 1 for equal periods, towards 0 as they part."""
    r = periods[:, None] / periods[None, :]
    return 8 * damping**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * damping**2 * r * (1 + r) ** 2)


@dataclass(frozen=True)
class StoreyModel:
    """`centres` holds each floor's centre of mass, by axis; without it, floors cannot turn."""

    lines: Sequence[Line]
    centres: Array | None = None

    @property
    def floors(self) -> int:
        return len(self.lines[0].stiffness)

    @property
    def freedoms(self) -> int:
        return 2 if self.centres is None else 3

    def _arms(self, axis: int, offset: float | Array) -> Array:
        """The movement along `axis`, at `offset`, when each floor turns by one radian."""
        assert self.centres is not None
        return np.asarray((offset - self.centres[1 - axis]) * (1 if axis == Y else -1))

    def _projection(self, line: Line) -> Array:
        parts = np.zeros((self.freedoms, self.floors))
        parts[line.axis] = 1
        if self.centres is not None:
            parts[TURN] = self._arms(line.axis, line.offset)
        return parts

    @cached_property
    def flexibility(self) -> Array:
        """Indexed by movement, floor, load, floor."""
        shape = (self.freedoms, self.floors) * 2
        stiffness = np.zeros(shape)
        for line in self.lines:
            parts = self._projection(line)
            stiffness += np.einsum("ai,ij,bj->aibj", parts, line.stiffness, parts)
        matrix = stiffness.reshape(self.freedoms * self.floors, -1)
        diagonal = np.diag(matrix)
        if not np.all(diagonal > 0):
            raise UnbracedError
        scale = np.sqrt(np.outer(diagonal, diagonal))
        if np.linalg.eigvalsh(matrix / scale)[0] < 1e-12:
            raise UnbracedError
        return np.asarray((np.linalg.inv(matrix / scale) / scale).reshape(shape))

    def move(self, axis: int, forces: Array, offsets: Array | None = None) -> Array:
        """Floor movements under forces along `axis`, acting at `offsets` or at the mass centres."""
        moves = self.flexibility[:, :, axis] @ forces
        if offsets is not None and self.centres is not None:
            moves += self.flexibility[:, :, TURN] @ (forces * self._arms(axis, offsets))
        return np.asarray(moves)

    def sway(self, line: Line, moves: Array) -> Array:
        return np.asarray(np.sum(self._projection(line) * moves, axis=0))

    def torsion_centres(self) -> tuple[Array, Array]:
        """By axis and floor: where a force does not turn its own floor, and the torsional radius.

        The radius under x is the one to compare with an eccentricity measured along x.
        """
        assert self.centres is not None
        own = np.einsum("aibi->abi", self.flexibility)
        shifts = np.array([-own[TURN, Y], own[TURN, X]]) / own[TURN, TURN]
        radii = np.sqrt(np.array([own[Y, Y], own[X, X]]) / own[TURN, TURN] - shifts**2)
        return self.centres + shifts, radii

    def rayleigh(self, axis: int, weights: Array) -> tuple[float, float]:
        """The period, and the top sway, with the floors' weights laid sideways."""
        sways = self.move(axis, weights)[axis]
        period = 2 * np.pi * np.sqrt(weights @ sways**2 / (GRAVITY * weights @ sways))
        return float(period), float(sways[-1])

    def modes(self, weights: Array, gyration: Array | None = None) -> Modes:
        """Every mode. `gyration` is each floor's radius of gyration, needed if floors turn."""
        inertia = np.tile(weights, (self.freedoms, 1))
        if self.centres is not None:
            assert gyration is not None
            inertia[TURN] *= gyration**2
        root = np.sqrt(inertia.ravel())
        # Solved on the flexibility, so that the long periods are the accurate ones.
        matrix = self.flexibility.reshape(root.size, -1) * np.outer(root, root)
        # A symmetric building has equal periods along x and y, which any mix of the two would fit.
        nudge = np.repeat(1 + 1e-9 * np.arange(self.freedoms), self.floors)
        values, vectors = np.linalg.eigh(matrix * np.outer(nudge, nudge))
        kept = np.flatnonzero(values > 1e-12 * values[-1])[::-1]
        shapes = (root[:, None] * vectors[:, kept]).reshape(self.freedoms, self.floors, -1)[:2]
        participation = shapes.sum(axis=1)
        return Modes(
            periods=2 * np.pi * np.sqrt(values[kept] / GRAVITY),
            mass_ratios=participation**2 / weights.sum(),
            forces=shapes * participation[:, None, :],
        )
