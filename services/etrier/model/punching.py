"""Where a column bears on a flat slab or a raft."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from etrier.errors import BadValue
from etrier.model.bars import NO_BARS, Bars, Mesh
from etrier.model.column import ColumnSection
from etrier.model.element import Member
from etrier.model.fields import Choice, Measure, Part, Spacing, Thickness
from etrier.text import Text


class TensionBars(Part):
    """The slab's bars on its face in tension, around the column."""

    x: Mesh = NO_BARS
    y: Mesh = NO_BARS


class Studs(Part):
    """Rings of studs or link legs around the column."""

    bars: Bars  # in one ring
    rings: Annotated[float, Measure("", 1, 30)]
    first: Spacing  # from the column's face to the first ring
    spacing: Spacing  # between rings
    angle: Annotated[float, Measure("deg", 45, 90)] = 90.0

    @model_validator(mode="after")
    def _has_whole_rings(self) -> Self:
        if self.rings % 1:
            raise BadValue(Text("rings is a whole number", "rings est un nombre entier"))
        return self


class Punching(Member):
    """V is the force through the slab; M and My are the moments that the column takes from it.

    At an edge, `column.h` is the side square to the edge. There, and at a corner, a positive
    moment moves the force towards the inside of the slab.
    """

    kind: Literal["punching"]
    location: Annotated[Literal["inner", "edge", "corner"], Choice()] | None = None
    column: ColumnSection | None = None
    d: Thickness | None = None  # the mean of the two directions
    bars: TensionBars | None = None
    studs: Studs | None = None  # none, when left out
    beta: Annotated[float, Measure("", 1, 5)] | None = None  # the factor for eccentricity
