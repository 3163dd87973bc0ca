"""What the loads service lays out for its rules to work on. NaN is unknown.

Each kind holds one `case`, which the service fills in as its calculation advances.
"""

from dataclasses import dataclass, field
from math import nan
from typing import Annotated, ClassVar, Literal

from etrier.model.element import Element, Service
from etrier.model.fields import Measure, Supply
from etrier.model.loading import Edge, Method

_Metres = Annotated[float, Measure("m")]
_Span = Annotated[_Metres, Supply("span")]
_Force = Annotated[float, Measure("kN"), Supply("loads")]
_Line = Annotated[float, Measure("kN/m"), Supply("loads")]
_Pressure = Annotated[float, Measure("kN/m2"), Supply("loads")]
_Moment = Annotated[float, Measure("kN.m"), Supply("loads")]


@dataclass(frozen=True)
class Factors:
    """One combination of a code; or, with no situation, loads as they stand."""

    name: str
    situation: str = ""
    G: float = 1.0
    G_min: float = 1.0  # where weight helps
    Q: float = 1.0
    poisson: float = 0.0


@dataclass
class EntryCase:
    """A load per square metre or a cross-section, to be turned into a load on a member."""

    p_g: _Pressure = nan
    p_q: _Pressure = nan
    width: _Metres = nan
    area: Annotated[float, Measure("m2")] = nan
    material: str | None = None


@dataclass(frozen=True)
class PieceRow:
    """See mechanics/spans.py. `lever` is how far off the member's axis the load acts."""

    G: _Force
    Q: _Force
    start: _Metres = 0.0
    end: _Metres = 0.0
    skew: float = 0.0
    lever: _Metres = 0.0


@dataclass(frozen=True)
class LineFacts:
    """What the choice of a method turns on: the worst value over all the spans of a beam."""

    spans: int
    overhangs: int
    asked: Method | None
    simplified: bool  # whether the code accepts the forfaitaire and Caquot methods
    both_limits: bool
    low_cracking: bool
    span_ratio: float
    inertia_ratio: float
    imposed_ratio: float
    q_area: _Pressure
    Q_point: _Force
    Q_span: _Force


@dataclass
class Side:
    """One end of a span, and what lies beyond it."""

    beyond: Literal["nothing", "overhang", "span"] = "nothing"
    first_inner: bool = False
    restraint: float = nan
    # Of the next span:
    span: _Span = nan
    end_span: bool = False
    stiffness: float = nan  # this span's inertia over that one's
    p_g: _Line = nan
    p_q: _Line = nan
    M0: _Moment = nan
    # From statics or the three-moment equation. Under Q, each is for one pattern of loaded spans:
    M_g: _Moment = 0.0
    M_near: _Moment = 0.0  # the worst for this end
    M_far: _Moment = 0.0  # the worst for the other end
    M_span: _Moment = 0.0  # the worst for sagging
    M_idle: _Moment = 0.0  # the worst for hogging, with this span unloaded


@dataclass
class SpanCase:
    """One span under one combination. A cantilever has its root on the left."""

    factors: Factors
    shows: Literal["loads", "forces", "span_moment"]
    span: _Span
    pieces: tuple[PieceRow, ...]
    line: LineFacts
    uniform: bool
    cantilever: bool
    end_span: bool
    foot_G: _Force = 0.0
    foot_Q: _Force = 0.0
    left: Side = field(default_factory=Side)
    right: Side = field(default_factory=Side)
    x0: _Metres = nan  # where the free moment peaks
    x: _Metres = nan  # where the real one does
    loaded: bool = True  # whether Q on this span adds to that peak


@dataclass
class PanelCase:
    factors: Factors
    shows: Literal["loads", "forces", "span_moment"]
    lx: _Span
    ly: _Span
    thickness: Annotated[_Metres, Supply("thickness")]
    spread: tuple[PieceRow, ...]  # on one square metre
    G: _Force
    Q: _Force
    foot_G: _Force
    foot_Q: _Force
    patch_a: _Metres
    patch_b: _Metres
    left_x: Edge
    right_x: Edge
    left_y: Edge
    right_y: Edge


@dataclass(frozen=True)
class ArrivalRow:
    G: _Force
    Q: _Force
    G_raised: _Force
    Q_raised: _Force


@dataclass
class TakedownCase:
    """All that reaches a column, a wall or a foundation."""

    code: str
    arrivals: tuple[ArrivalRow, ...]
    # The imposed load that may be reduced: its occupancy, its floors, their sum and the greatest.
    occupancy: str | None
    floors: int
    Q_floors: _Force
    Q_floors_raised: _Force
    Q_floor: _Force
    factor: float = 1.0


@dataclass
class AxialCase:
    """The foot of an upright member under one combination."""

    factors: Factors
    G: _Force
    Q: _Force
    M_g: _Moment = 0.0
    M_q: _Moment = 0.0
    handrail: _Force = 0.0
    height: Annotated[_Metres, Supply("height")] = 0.0


@dataclass
class StoreyCase:
    members: tuple[PieceRow, ...]


class Worksheet(Element):
    service: ClassVar[Service] = "loads"
    checked: ClassVar[bool] = False
    internal: ClassVar[bool] = True


class EntrySheet(Worksheet):
    kind: Literal["load_entry"]
    case: EntryCase


class SpanSheet(Worksheet):
    kind: Literal["load_span"]
    case: SpanCase


class PanelSheet(Worksheet):
    kind: Literal["load_panel"]
    case: PanelCase


class TakedownSheet(Worksheet):
    kind: Literal["load_takedown"]
    case: TakedownCase


class AxialSheet(Worksheet):
    kind: Literal["load_axial"]
    case: AxialCase


class StoreySheet(Worksheet):
    kind: Literal["load_storey"]
    case: StoreyCase
