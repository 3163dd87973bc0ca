"""What one code's calculation leaves for each member."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from etrier.engine.batch import Subject
from etrier.loads.code import LoadCode, known
from etrier.loads.weights import Piece
from etrier.model.derived_loads import Effects
from etrier.model.forces import DerivedForce
from etrier.model.load_cases import Factors
from etrier.model.loading import ServiceMoments

Shows = Literal["loads", "forces", "span_moment"]

PERMANENT = Factors("G", Q=0.0)
AT_PARTITIONS = Factors("J", Q=0.0)


@dataclass
class Outcome:
    subjects: list[Subject] = field(default_factory=list)
    forces: dict[str, list[DerivedForce]] = field(default_factory=lambda: defaultdict(list))
    gravity: dict[str, dict[str, float]] = field(default_factory=dict)
    effects: dict[str, tuple[Effects, ...]] = field(default_factory=dict)
    moments: dict[str, ServiceMoments] = field(default_factory=dict)


def cases(code: LoadCode) -> Iterator[tuple[Factors, Shows]]:
    """The loads as they stand, then the two stages of G, then each combination."""
    poisson = max((one.poisson for one in code.combinations), default=0.0)
    yield Factors(code.name, poisson=poisson), "loads"
    yield Factors(PERMANENT.name, Q=0.0, poisson=poisson), "forces"
    yield Factors(AT_PARTITIONS.name, Q=0.0, poisson=poisson), "span_moment"
    for factors in code.combinations:
        yield factors, "forces"


def combined(piece: Piece, factors: Factors) -> tuple[float, float]:
    """The values of G and Q that a case starts from."""
    weights = piece.load.raised
    early = factors.name == AT_PARTITIONS.name
    return weights.J if early else weights.G, weights.imposed(factors.situation)


def on_one_foot(pieces: list[Piece], factors: Factors) -> tuple[float, float]:
    feet = [[load / one.feet for load in combined(one, factors)] for one in pieces if one.feet]
    return max((g for g, _ in feet), default=0.0), max((q for _, q in feet), default=0.0)


def service_moments(j: float, g: float, p: float, isostatic: float) -> ServiceMoments:
    """Load on a neighbour can relieve a span. No such relief is counted against its deflection."""
    moments = {"j": g if j > g else j, "g": g, "p": g if p < g else p, "isostatic": isostatic}
    sagging = {name: known(0.0 if value < 0 else value) for name, value in moments.items()}
    return ServiceMoments.model_validate(sagging)
