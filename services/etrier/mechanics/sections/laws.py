"""Material laws, and the strain planes at which a section fails."""

from typing import NamedTuple

import numpy as np

from etrier.mechanics.sections.roots import Array, Rows

# Stands for "no limit": no bar stretches to twice its length.
_LONGEST = 1.0
_TINY = 1e-12

STAGES = (-1.0, 2.0)
"""The range of `failure_plane`'s stage: uniform tension to uniform compression."""


class Laws(NamedTuple):
    """Concrete reaches `fc` at `eps_c2` and crushes at `eps_cu`; steel is elastic, then plastic."""

    fc: Array
    eps_c2: Array
    eps_cu: Array
    fy: Array
    Es: Array
    eps_su: Array

    @classmethod
    def of(
        cls, fc: Array, eps_c2: Array, eps_cu: Array, fy: Array, Es: Array, eps_su: Array
    ) -> "Laws":
        # The rounded formulas of high-strength concrete can put the peak past the crushing strain.
        return cls(fc, np.minimum(eps_c2, eps_cu), eps_cu, fy, Es, np.minimum(eps_su, _LONGEST))

    def take(self, rows: Rows) -> "Laws":
        return self if rows.size == self.fc.size else Laws(*(field[rows] for field in self))

    def steel(self, strain: Array) -> Array:
        stress = strain * self.Es
        np.minimum(stress, self.fy, out=stress)
        return np.maximum(stress, -self.fy, out=stress)


def failure_plane(stage: Array, reach: Array, laws: Laws) -> tuple[Array, Array]:
    """The strain of the most compressed fibre, and its drop across the section.

    From stage -1 to 0 the whole section is in tension. From 0 to 1 the stage is the depth of the
    neutral axis over the section's; either the bar at relative depth `reach` or the concrete is at
    its limit. From 1 to 2 the whole section is compressed and turns about the fibre at `eps_c2`.
    """
    depth = np.clip(stage, 0.0, 1.0)
    by_steel = laws.eps_su * (1 + np.minimum(stage, 0.0)) / np.maximum(reach - depth, _TINY)
    by_concrete = laws.eps_cu * (2 - np.maximum(stage, 1.0)) / np.maximum(depth, _TINY)
    drop = np.maximum(np.minimum(by_steel, by_concrete), _TINY)
    top = np.where(
        stage > 1,
        laws.eps_c2 + drop * (1 - laws.eps_c2 / laws.eps_cu),
        drop * depth + laws.eps_su * np.minimum(stage, 0.0),
    )
    return top, drop
