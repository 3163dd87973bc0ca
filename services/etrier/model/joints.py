"""Beam-column joints, seismic joints, and items fixed to the structure."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, ClassVar, Literal, Self

from pydantic import model_validator

from etrier.errors import BadValue, Problem
from etrier.model.bars import Links
from etrier.model.element import Element, Service
from etrier.model.fields import Choice, Load, Measure, Name, Ref
from etrier.model.plan import Axis
from etrier.text import Text

if TYPE_CHECKING:
    from etrier.model.building import Header, Model
    from etrier.model.graph import Graph

_Column = Annotated[Name, Ref(("column",))]
_Beam = Annotated[Name, Ref(("beam",))]
_Movement = Annotated[float, Measure("m", 0, 1.5, shown="mm")]


class Joint(Element):
    """Where beams meet a column, in one plane. Its storey is that of the column below."""

    kind: Literal["joint"]
    below: Annotated[Name, Ref(("column",), feeds=True, mutual=True)]  # which must know it has one
    above: _Column | None = None
    left: _Beam | None = None  # its right end is at the joint
    right: _Beam | None = None
    side: Annotated[Literal["h", "b"], Choice()]  # the columns' side that lies along the beams
    links: Links | None = None

    @model_validator(mode="after")
    def _has_a_beam(self) -> Self:
        if self.left is None and self.right is None:
            raise BadValue(Text("give left, right or both", "donnez left, right ou les deux"))
        return self

    def problems(self, name: str, model: "Model", graph: "Graph") -> Iterator[Problem]:
        yield from super().problems(name, model, graph)
        # The top floors are exempt, so a wrong storey would skip the check.
        storey = model.elements[self.below].storey
        if self.storey and storey and self.storey != storey:
            cause = Text(
                "not the storey of the column below", "ce n'est pas le niveau du poteau dessous"
            )
            yield Problem(("elements", name, "storey"), cause)


class SeismicJoint(Element):
    """The gap to the next block. Displacements are design values, at the lower block's top."""

    service: ClassVar[Service] = "wind_seismic"

    kind: Literal["seismic_joint"]
    direction: Axis  # across the gap
    width: _Movement | None = None
    displacement: _Movement | None = None  # by default, that of its storey
    neighbour_displacement: _Movement | None = None

    def reads_building(self, header: "Header") -> bool:
        return self.displacement is None


class Fixture(Element):
    """A non-structural item, such as a partition, a chimney or a tank."""

    service: ClassVar[Service] = "wind_seismic"

    kind: Literal["fixture"]
    weight: Load | None = None
    cantilever: bool | None = None  # held at one end only
    resistance: Load | None = None  # of the item and its fixings, to a horizontal force
