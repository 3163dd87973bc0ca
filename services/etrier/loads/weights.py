"""Loads as they travel down a building."""

from collections.abc import Iterable
from math import nan
from typing import NamedTuple

# An occupancy and a storey: the unit by which imposed loads are counted and reduced.
Floor = tuple[str, str]


class Weights(NamedTuple):
    """In kN. J is the part of G that is there when the partitions are built."""

    G: float = 0.0
    J: float = 0.0
    Q: float = 0.0
    frequent: float = 0.0
    quasi_permanent: float = 0.0
    floors: tuple[tuple[Floor, float], ...] = ()  # the parts of Q that may be reduced

    def times(self, permanent: float, imposed: float) -> "Weights":
        return Weights(
            self.G * permanent,
            self.J * permanent,
            self.Q * imposed,
            self.frequent * imposed,
            self.quasi_permanent * imposed,
            tuple((floor, load * imposed) for floor, load in self.floors),
        )

    def imposed(self, situation: str) -> float:
        """The value of Q that a situation combines."""
        by_situation = {"frequent": self.frequent, "quasi_permanent": self.quasi_permanent}
        return by_situation.get(situation, self.Q)


def _sum(parts: list[Weights]) -> Weights:
    floors: dict[Floor, float] = {}
    for part in parts:
        for floor, load in part.floors:
            floors[floor] = floors.get(floor, 0.0) + load
    return Weights(
        sum(part.G for part in parts),
        sum(part.J for part in parts),
        sum(part.Q for part in parts),
        sum(part.frequent for part in parts),
        sum(part.quasi_permanent for part in parts),
        tuple(floors.items()),
    )


class Load(NamedTuple):
    """`static` is shared by statics alone, so none is lost or made on the way down.

    `raised` also holds the increases that continuity brings. Members are checked under it.
    """

    static: Weights
    raised: Weights
    q_area: float = 0.0  # the greatest imposed load per square metre behind it

    def times(self, share: float) -> "Load":
        return Load(self.static.times(share, share), self.raised.times(share, share), self.q_area)

    def reaction(self, static: float, raised: float) -> "Load":
        """An imposed load that would relieve the support is taken to be absent."""
        return Load(
            self.static.times(static, static),
            self.raised.times(raised, 0.0 if raised < 0 else raised),
            self.q_area,
        )

    def at_least(self, increase: float) -> "Load":
        """Raised by `increase`, unless it already is: the same allowance is not made twice."""
        if not increase:
            return self
        static, raised = self.static, self.raised
        permanent, imposed = (
            max(1.0, (1 + increase) * before / after) if after > 0 else 1.0
            for before, after in ((static.G, raised.G), (static.Q, raised.Q))
        )
        return self._replace(raised=raised.times(permanent, imposed))


def total(loads: Iterable[Load]) -> Load:
    every = list(loads)
    return Load(
        _sum([one.static for one in every]),
        _sum([one.raised for one in every]),
        max((one.q_area for one in every), default=0.0),
    )


_UNKNOWN = Weights(nan, nan, nan, nan, nan)
UNKNOWN = Load(_UNKNOWN, _UNKNOWN)


class Piece(NamedTuple):
    """A load and where it lies on a member; see mechanics/spans.py."""

    load: Load
    start: float = 0.0
    end: float = 0.0
    skew: float = 0.0
    lever: float = 0.0  # off the member's axis, as under a balcony that only this member holds
    feet: int = 0  # on a floor: how many feet share it, when it is concentrated

    @property
    def centre(self) -> float:
        return (self.start + self.end) / 2 + self.skew * (self.end - self.start) / 6

    def mirrored(self, span: float) -> "Piece":
        return self._replace(start=span - self.end, end=span - self.start, skew=-self.skew)

    def between(self, low: float, high: float) -> "Piece | None":
        """The part of a spread load that lies between two points."""
        start, end = max(self.start, low), min(self.end, high)
        if end - start < 1e-9:
            return None
        length = self.end - self.start
        first, last = (1 + self.skew * (2 * (x - self.start) / length - 1) for x in (start, end))
        share = (first + last) / 2 * (end - start) / length
        skew = (last - first) / (first + last)
        return self._replace(load=self.load.times(share), start=start, end=end, skew=skew)
