"""Pad and strip footings, and the beams that tie them."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from etrier.model.bars import NO_BARS, BarsOrMesh, Links
from etrier.model.beam import BeamBars, BeamSection, Rib
from etrier.model.column import ColumnSection
from etrier.model.detailing import require_below
from etrier.model.element import Member
from etrier.model.fields import Diameter, Length, Load, Measure, Name, Part, Ref, Thickness
from etrier.model.forces import Force
from etrier.model.loading import Bearing
from etrier.model.plan import Axis, Point
from etrier.model.soil import Depth, Soil

Extent = Annotated[float, Measure("m", 0.2, 300)]
Pressure = Annotated[float, Measure("kN/m2", 0, 10_000)]
FEW_PARTS = Field(max_length=200)
_Offset = Annotated[float, Measure("m", -50, 50)]


class Offset(Part):
    """From the centre of a base to the load on it: x along its length, y along its width."""

    x: _Offset = 0.0
    y: _Offset = 0.0


class Foundation(Bearing, Member):
    """A rigid base. Forces act on its top: M and V along `length`, My and Vy along `width`."""

    service = "foundations"

    length: Extent | None = None
    width: Extent | None = None
    thickness: Thickness | None = None
    d: Thickness | None = None
    depth: Depth | None = None  # of its underside, below the ground
    weight: Load | None = None  # with what lies on it; 0 when the forces already hold it
    amplified: bool | None = (
        None  # the seismic forces given for it hold any increase for foundations
    )
    soil: Soil | None = None  # in place of the site's
    offset: Offset | None = None
    at: Point | None = None  # of its centre
    direction: Axis | None = None  # of `length`

    @model_validator(mode="after")
    def _holds_its_bars(self) -> Self:
        require_below(self, "thickness", "d")
        return self

    def is_across(self, member: object, alone: bool) -> bool:
        """Whether the member's M acts along the base's width."""
        along, own = self.direction or (None if alone else "x"), getattr(member, "direction", None)
        return None not in (along, own) and along != own


class Pressures(Part):
    """The net upward pressure on a part, in each situation."""

    uls: Pressure | None = None
    accidental: Pressure | None = None
    sls: Pressure | None = None
    frequent: Pressure | None = None
    quasi_permanent: Pressure | None = None
    first_kind: Pressure | None = None
    second_kind: Pressure | None = None


class Upturned(Part):
    """A part that the soil pushes up. Its own `forces` or `pressure` replace the soil's.

    Its forces are those of a floor: M is positive in the span.
    """

    forces: Annotated[tuple[Force, ...], Field(max_length=2000)] = ()
    pressure: Pressures | None = None


class GroundRib(Upturned):
    """A line of spans with one section. Its bars are named as they lie on site."""

    spans: Annotated[tuple[Length, ...], Field(min_length=1, max_length=100)]
    width: Length | None = None  # of the ground whose pressure it carries
    count: Annotated[int, Field(ge=1, le=1000, strict=True)] = 1  # of such ribs, for quantities
    section: BeamSection
    bars: BeamBars | None = None
    links: Links | None = None

    @property
    def length(self) -> Length:
        return sum(self.spans)

    @property
    def longest(self) -> Length:
        return max(self.spans)


class FootingBars(Part):
    """The x bars run along `length`. Each set is counted in all, or spaced."""

    x: BarsOrMesh = NO_BARS
    y: BarsOrMesh = NO_BARS
    top_x: BarsOrMesh = NO_BARS
    top_y: BarsOrMesh = NO_BARS
    hooked: bool | None = None

    @property
    def largest(self) -> Diameter:
        return max(self.x.largest, self.y.largest)

    @property
    def plain(self) -> bool:
        return self.x.plain or self.y.plain


class Footing(Foundation):
    bars: FootingBars | None = None


class PadFooting(Footing):
    kind: Literal["pad_footing"]
    column: ColumnSection | None = None  # or pedestal; by default the column that rests on it


class StripFooting(Footing):
    """Under a wall, or under a rib that carries columns. Forces are for its whole length."""

    kind: Literal["strip_footing"]
    wall_thickness: Thickness | None = None  # by default that of the wall that rests on it
    rib: GroundRib | None = None


class TieBeam(Rib):
    """Holds footings together. With `forces`, it is also checked as a beam."""

    service = "foundations"

    kind: Literal["tie_beam"]
    ties: Annotated[
        tuple[
            Annotated[Name, Ref(("pad_footing", "strip_footing", "raft", "column", "wall"))], ...
        ],
        Field(max_length=50),
    ] = ()
    tied_load: Load | None = None  # the greatest vertical load on the points that it ties
