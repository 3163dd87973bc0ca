"""Rafts, flat or ribbed. Their bars are named as they lie on site."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from etrier.errors import BadValue
from etrier.model.column import ColumnSection
from etrier.model.element import Element, Member
from etrier.model.fields import Choice, Length, Load, Measure, Name, Part, Supply, Thickness
from etrier.model.footing import FEW_PARTS, Foundation, GroundRib, Upturned
from etrier.model.forces import Force, Situation
from etrier.model.plan import Inertias, Sides
from etrier.model.punching import Studs
from etrier.model.slab import SlabBars
from etrier.text import Text

_Area = Annotated[float, Measure("m2", 1, 100_000)]
Supports = Annotated[Literal["ribs", "walls", "columns"], Choice()]
Place = Annotated[Literal["inner", "edge", "corner"], Choice()]


class RaftPanel(Upturned):
    span: Length  # the short side, along which the x bars run
    long_span: Length
    supports: Supports | None = None  # by default the raft's ribs
    continuous: bool = False  # with a neighbour, in each direction
    bars: SlabBars | None = None  # when they are not the raft's

    @model_validator(mode="after")
    def _has_its_short_side_first(self) -> Self:
        if self.span > self.long_span:
            raise BadValue(Text("span is the short side", "span est le petit côté"))
        return self


class Overhang(Upturned):
    span: Length
    bars: SlabBars | None = None


class RaftColumn(Part):
    """What punches a raft. Under the id of a column or wall that rests on it, it completes it."""

    section: ColumnSection | None = None
    location: Place | None = None
    on_rib: bool | None = None  # by default, whenever the raft has ribs
    beta: Annotated[float, Measure("", 1, 5)] | None = None  # for eccentricity, in Eurocode 2
    studs: Studs | None = None
    bars: SlabBars | None = None  # beneath it, when they are not the raft's
    forces: Annotated[tuple[Force, ...], Field(max_length=2000)] = ()


class Raft(Foundation):
    """A rectangle, unless `area`, `inertia` and `edge` describe another outline."""

    kind: Literal["raft"]
    area: _Area | None = None
    inertia: Inertias | None = None  # x resists M, and y resists My
    edge: Sides | None = None  # from the centroid to the farthest edge
    permanent: Load | None = None  # on its top, when no takedown gives it
    footprint: _Area | None = None  # of the building
    bars: SlabBars | None = None
    panels: Annotated[dict[Name, RaftPanel], FEW_PARTS] | None = None
    ribs: Annotated[dict[Name, GroundRib], FEW_PARTS] = Field(default_factory=dict)
    overhang: Overhang | None = None
    columns: Annotated[dict[Name, RaftColumn], FEW_PARTS] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _names_each_part_once(self) -> Self:
        names = [*(self.panels or ()), *self.ribs, *self.columns, "overhang"]
        if len(set(names)) < len(names):
            raise BadValue(
                Text(
                    "two of its panels, ribs, columns and overhang have the same name",
                    "deux de ses panneaux, nervures, poteaux et débord portent le même nom",
                )
            )
        if not self.ribs and any(one.supports == "ribs" for one in (self.panels or {}).values()):
            raise BadValue(
                Text("a panel spans between ribs, but it has none", "il manque les nervures"),
                Text("describe them in `ribs`", "décrivez-les dans `ribs`"),
            )
        return self


class Push(Part):
    id: str  # the combination
    situation: Situation
    p: Annotated[float, Measure("kN/m2")] | None


class PushedPanel(Element):
    """A raft's panel with the pressures on it, from which rules find its moments."""

    service = "foundations"
    internal = True

    kind: Literal["raft_panel"]
    span: Length
    long_span: Length
    supports: Supports | None
    continuous: bool
    pressures: tuple[Push, ...]


class PushedOverhang(Element):
    service = "foundations"
    internal = True

    kind: Literal["raft_overhang"]
    span: Length
    pressures: tuple[Push, ...]


class Punch(Member):
    """A column or a wall on a raft, for codes that check punching on the whole thickness."""

    service = "foundations"
    internal = True

    kind: Literal["raft_column"]
    a: Annotated[Length | None, Supply("section")]
    b: Annotated[Length | None, Supply("section")]
    location: Place | None
    thickness: Thickness | None
    overhang: Length
    line_support: bool  # a wall that is an edge of the panels, and takes their shear
    # From its faces to the nearest edges, along a and along b, when both are placed in plan.
    gap_a: Length | None
    gap_b: Length | None
