"""One line of bracing: walls and columns in a vertical plane, joined by lintels and beams.

Every member is an elastic bar on its own axis. Rigid arms reach from the axis of a wall to the
face where a lintel starts, so a solid wall, a wall with openings and a frame are one calculation.
Floors do not stretch, which leaves one sway a floor once the joints are condensed out.

Signs: `s` runs along the line, sway and shear are positive towards +s, and a joint that turns
positively leans towards +s. Compression and sagging are positive.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


@dataclass(frozen=True)
class Upright:
    """One storey of a wall or column. `below` is the upright it stands on; None is the ground."""

    storey: int
    position: float
    below: int | None
    bending: float  # EI
    axial: float  # EA
    shear: float = np.inf  # GA'


@dataclass(frozen=True)
class Coupling:
    """A lintel or beam between the heads of two uprights, bending from s = start to s = end."""

    left: int
    right: int
    start: float
    end: float
    bending: float
    shear: float = np.inf


class FrameForces(NamedTuple):
    """One row a member and one column a load case."""

    axial: Array
    shear: Array
    foot_moment: Array  # positive when it compresses the +s side
    head_moment: Array
    coupling_shear: Array
    left_moment: Array
    right_moment: Array


def _bending_stiffness(bending: Array, shear: Array, length: Array) -> Array:
    """Timoshenko bars, for the deflection and slope of one end and then of the other."""
    phi = 12 * bending / (shear * length**2)
    a, b = 12 / length**2, 6 / length
    near, far = 4 + phi, 2 - phi
    terms = np.array([[a, b, -a, b], [b, near, -b, far], [-a, -b, a, -b], [b, far, -b, near]])
    return np.asarray((terms * bending / (length * (1 + phi))).transpose(2, 0, 1))


def _values(members: Sequence[Upright] | Sequence[Coupling], name: str) -> Array:
    return np.array([getattr(member, name) for member in members], dtype=float)


class PlaneFrame:
    """The sway stiffness of a line of bracing, and its member forces for given sways."""

    def __init__(
        self, heights: Array, uprights: Sequence[Upright], couplings: Sequence[Coupling] = ()
    ) -> None:
        self._floors = len(heights)
        self._storey = np.array([upright.storey for upright in uprights])
        # Unknowns: the sways, then a rise and a turn at the head of each upright, then the ground.
        self._size = self._floors + 2 * len(uprights) + 1
        self._uprights = self._describe_uprights(heights, uprights)
        self._couplings = self._describe_couplings(uprights, couplings)
        self.stiffness, self._joints = self._condense()

    def _rise(self, upright: NDArray[np.intp]) -> NDArray[np.intp]:
        return self._floors + 2 * upright

    def _describe_uprights(self, heights: Array, uprights: Sequence[Upright]) -> "_Bars":
        head = np.arange(len(uprights))
        foot = np.array([-1 if upright.below is None else upright.below for upright in uprights])
        ground = self._size - 1
        unknowns = np.column_stack(
            [
                np.where(foot < 0, ground, self._storey - 1),
                np.where(foot < 0, ground, self._rise(foot) + 1),
                self._storey,
                self._rise(head) + 1,
                np.where(foot < 0, ground, self._rise(foot)),
                self._rise(head),
            ]
        )
        length, position = heights[self._storey], _values(uprights, "position")
        local = np.zeros((len(uprights), 6, 6))
        local[:, :4, :4] = _bending_stiffness(
            _values(uprights, "bending"), _values(uprights, "shear"), length
        )
        spring = _values(uprights, "axial") / length
        local[:, 4:, 4:] = spring[:, None, None] * np.array([[1, -1], [-1, 1]])
        arms = np.tile(np.eye(6), (len(uprights), 1, 1))
        arms[:, 4, 1] = position[foot] - position  # it may stand off the axis of the one below
        return _Bars(unknowns, arms, local)

    def _describe_couplings(
        self, uprights: Sequence[Upright], couplings: Sequence[Coupling]
    ) -> "_Bars":
        left = np.array([coupling.left for coupling in couplings], dtype=np.intp)
        right = np.array([coupling.right for coupling in couplings], dtype=np.intp)
        start, end = _values(couplings, "start"), _values(couplings, "end")
        position = _values(uprights, "position")
        unknowns = np.column_stack(
            [self._rise(left), self._rise(left) + 1, self._rise(right), self._rise(right) + 1]
        )
        arms = np.tile(np.diag([1.0, -1.0, 1.0, -1.0]), (len(couplings), 1, 1))
        arms[:, 0, 1] = position[left] - start
        arms[:, 2, 3] = position[right] - end
        local = _bending_stiffness(
            _values(couplings, "bending"), _values(couplings, "shear"), end - start
        )
        return _Bars(unknowns, arms, local)

    def _condense(self) -> tuple[Array, Array]:
        """The sway stiffness, and every unknown under a unit sway of each floor.

        A joint touches only the floors next to its own, so floors are eliminated one at a time
        and the cost grows with the height, not with its cube.
        """
        rows, columns, terms = (
            np.concatenate(parts)
            for parts in zip(self._uprights.terms(), self._couplings.terms(), strict=True)
        )
        sways = np.arange(self._floors)
        floor_of = np.concatenate([np.full(self._floors, -1), np.repeat(self._storey, 2), [-2]])
        joints = [np.flatnonzero(floor_of == floor) for floor in range(self._storey.max() + 1)]
        place = np.zeros(self._size, dtype=np.intp)
        for group in [sways, *joints]:
            place[group] = np.arange(len(group))
        row_floor, column_floor = floor_of[rows], floor_of[columns]

        def block(first: int, second: int) -> Array:
            shape = [len(sways if floor < 0 else joints[floor]) for floor in (first, second)]
            chosen = (row_floor == first) & (column_floor == second)
            matrix = np.zeros(shape)
            np.add.at(matrix, (place[rows[chosen]], place[columns[chosen]]), terms[chosen])
            return matrix

        to_sways = [block(floor, -1) for floor in range(len(joints))]
        own, loads = block(0, 0), -to_sways[0]
        steps = []
        for floor in range(1, len(joints)):
            upward = block(floor - 1, floor)
            carried, moved = np.linalg.solve(own, upward), np.linalg.solve(own, loads)
            steps.append((carried, moved))
            own = block(floor, floor) - upward.T @ carried
            loads = -to_sways[floor] - upward.T @ moved
        unit = np.zeros((self._size, self._floors))
        unit[sways] = np.eye(self._floors)
        unit[joints[-1]] = np.linalg.solve(own, loads)
        for floor, (carried, moved) in reversed(list(enumerate(steps))):
            unit[joints[floor]] = moved - carried @ unit[joints[floor + 1]]
        stiffness = block(-1, -1)
        for group, coupling in zip(joints, to_sways, strict=True):
            stiffness += coupling.T @ unit[group]
        return (stiffness + stiffness.T) / 2, unit

    def forces(self, sways: Array) -> FrameForces:
        """Member forces for the given sways: one row a floor, one column a load case."""
        moves = self._joints @ sways
        up, across = self._uprights.end_forces(moves), self._couplings.end_forces(moves)
        return FrameForces(
            up[:, 4], up[:, 2], -up[:, 1], up[:, 3], across[:, 0], -across[:, 1], across[:, 3]
        )

    def equivalent_bending(self, heights: Array) -> float:
        """EI of the solid wall whose top sways as much, under a load that grows with height."""
        floors = self._storey.max() + 1
        levels = np.cumsum(heights[:floors])
        top = np.linalg.solve(self.stiffness[:floors, :floors], levels)[-1]
        return float(np.sum(levels**3 * (3 * levels[-1] - levels)) / 6 / top)


class _Bars(NamedTuple):
    unknowns: NDArray[np.intp]
    arms: Array  # from the joints' movements to those of the bar's ends
    local: Array

    def terms(self) -> tuple[NDArray[np.intp], NDArray[np.intp], Array]:
        matrix = self.arms.transpose(0, 2, 1) @ self.local @ self.arms
        rows = np.broadcast_to(self.unknowns[:, :, None], matrix.shape)
        return rows.ravel(), rows.transpose(0, 2, 1).ravel(), matrix.ravel()

    def end_forces(self, moves: Array) -> Array:
        return self.local @ self.arms @ moves[self.unknowns]
