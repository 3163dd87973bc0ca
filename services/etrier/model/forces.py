"""Rows of internal forces. Compression N and sagging M are positive."""

from typing import Annotated, Literal, get_args

from etrier.model.fields import Choice, Measure, Name, Part, SignedForce, SignedMoment

_Situation = Literal[
    "uls",
    "accidental",
    "sls",
    "frequent",
    "quasi_permanent",
    "first_kind",
    "second_kind",
    "unmapped",
]
Situation = Annotated[_Situation, Choice()]
# An unmapped row might belong to any situation, so no rule on forces passes beside it.
UNMAPPED = "unmapped"
Position = Annotated[Literal["left", "span", "right"], Choice()]
SITUATIONS: tuple[str, ...] = tuple(one for one in get_args(_Situation) if one != UNMAPPED)


class Force(Part):
    """Forces that act together at one section. M and V lie in the plane of h; My and Vy, of b.

    A force left out is zero; one given as null is not known.
    """

    combination: Name
    situation: Situation
    N: SignedForce | None = 0.0
    V: SignedForce | None = 0.0
    M: SignedMoment | None = 0.0
    T: SignedMoment | None = 0.0
    Vy: SignedForce | None = 0.0
    My: SignedMoment | None = 0.0
    P: SignedForce | None = 0.0  # on a slab: the force on one patch, for punching
    station: Annotated[float, Measure("m", -100, 200)] | None = None
    position: Position | None = None
    direction: Annotated[Literal["x", "y"], Choice()] | None = None  # on a slab: the span bent


class DerivedForce(Force):
    """A row that a service worked out."""

    source: str  # how, for the trace
    codes: tuple[str, ...] = ()  # the packs that made it; their rivals do not see it
