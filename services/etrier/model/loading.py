"""What kinds inherit so as to carry loads and hand them down."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal

from pydantic import BeforeValidator, Field, GetJsonSchemaHandler, model_validator

from etrier.errors import Problem
from etrier.model.element import Element
from etrier.model.fields import Choice, Length, LineLoad, Measure, Name, Part, Ref
from etrier.model.load_items import AreaItem, AxialItem, Distance, Increase, LineItem

if TYPE_CHECKING:
    from etrier.model.building import Header, Model
    from etrier.model.graph import Graph

OUTSIDE = "outside"

Method = Annotated[Literal["forfaitaire", "reduced_caquot", "caquot", "elastic"], Choice()]
Edge = Annotated[Literal["simple", "restrained", "continuous"], Choice()]
ServiceMoment = Annotated[float, Measure("kN.m", 0, 1e7)]


class _OneOrMany(BeforeValidator):
    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> Any:
        many = handler(schema)
        return {"anyOf": [many, many["items"]]}


_LISTED = _OneOrMany(lambda value: value if isinstance(value, list | tuple) else [value])
_FEW = Field(max_length=100)


class Support(Part):
    """What one end or edge rests on. Written as an id, or `outside` when it is not modelled."""

    element: Annotated[Name, Ref(feeds=True)] | None
    at: Distance | None = None  # from the left end of the beam that carries it

    @model_validator(mode="before")
    @classmethod
    def _from_id(cls, value: Any) -> Any:
        if isinstance(value, dict | Support) or value is None:
            return value
        return {"element": None if value == OUTSIDE else value}

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: GetJsonSchemaHandler) -> Any:
        return {"anyOf": [handler(schema), {"type": ["string", "number"]}]}


class ServiceMoments(Part):
    """Unfactored moments in the span, or at the root of a cantilever, for deflection."""

    j: ServiceMoment | None = None  # permanent loads when the partitions are built
    g: ServiceMoment | None = None  # all permanent loads
    p: ServiceMoment | None = None  # permanent and imposed loads
    isostatic: ServiceMoment | None = None  # under p, were the span simply supported


class Loaded(Element):
    """Anything on a load path. Each subclass has `loads`, of the entries that suit it."""

    form: ClassVar[Literal["beam", "floor", "column", "wall", "parapet", "foundation"]]

    def problems(self, name: str, model: "Model", graph: "Graph") -> Iterator[Problem]:
        yield from super().problems(name, model, graph)
        if graph.sources(name) or graph.readers(name) or getattr(self, "loads", None):
            from etrier.model.load_paths import path_problems

            yield from path_problems(name, model, graph)


class Bearing(Loaded):
    """A foundation, where load paths end. Its own weight is not counted here."""

    form = "foundation"

    loads: Annotated[tuple[AxialItem, ...], _FEW, _LISTED] | None = None


class Carried(Loaded):
    rests_on: Annotated[tuple[Support, ...], Field(max_length=4), _LISTED] = ()
    self_weight: bool | None = None  # added, unless false or already in a build-up

    def feeds_building(self, header: "Header") -> bool:
        # An unloaded member matters only to an earthquake: it leaves its storey's weight unknown.
        weighed = bool(self.rests_on or getattr(header.site, "seismic", None))
        weighed = weighed or getattr(self, "loads", None) is not None
        wanted = weighed and any(one.g is None or one.q is None for one in header.storeys)
        return wanted or super().feeds_building(header)


class Spanning(Carried):
    """One span. `rests_on` lists its left and right supports, or the root of a cantilever."""

    continues: Annotated[Name, Ref(feeds=True, mutual=True)] | None = None  # the span to its left
    method: Method | None = None
    end_restraint: Annotated[float, Measure("", 0, 0.7)] | None = None  # of the free moment
    moments: ServiceMoments | None = None
    vertical_earthquake: bool | None = None  # whether its accidental `forces` hold that component


class LineLoaded(Spanning):
    form = "beam"

    loads: Annotated[tuple[LineItem, ...], _FEW, _LISTED] | None = None


class AreaLoaded(Spanning):
    """A floor. A panel's `rests_on` and `edges` list the two long edges, then the two short."""

    form = "floor"

    loads: Annotated[tuple[AreaItem, ...], _FEW, _LISTED] | None = None
    width: Length | None = None  # along its supports
    edges: Annotated[tuple[Edge, ...], Field(min_length=4, max_length=4)] | None = None


class ColumnLoaded(Carried):
    form = "column"

    loads: Annotated[tuple[AxialItem, ...], _FEW, _LISTED] | None = None
    continuity: Increase = 0.0


class WallLoaded(Carried):
    form = "wall"

    loads: Annotated[tuple[LineItem, ...], _FEW, _LISTED] | None = None
    continuity: Increase = 0.0


class ParapetLoaded(Carried):
    form = "parapet"

    loads: Annotated[tuple[LineItem, ...], _FEW, _LISTED] | None = None
    length: Length | None = None
    handrail: LineLoad | None = None  # horizontal, at the top
