"""Build-ups: the layers of a floor or a wall, and what it is used for."""

from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from etrier.errors import BadValue
from etrier.model.element import Element, Service
from etrier.model.fields import AreaLoad, Choice, Measure, Name, Part, Ref
from etrier.text import Text

Substance = Annotated[Name, Ref(("materials",), to="table")]
_Layered = Annotated[Name, Ref(("materials", "products"), to="table")]
Occupancy = Annotated[Name, Ref(("occupancies",), to="table")]
# When a permanent load arrives. Deflection counts from the day the partitions are built.
Stage = Annotated[Literal["structure", "partition", "finish"], Choice()]


class Layer(Part):
    """Weighs `g`, or its thickness times a unit weight, or what the catalogue says of it."""

    name: Name | None = None
    material: _Layered | None = None
    thickness: Annotated[float, Measure("m", 0.0005, 1.5, shown="cm")] | None = None
    unit_weight: Annotated[float, Measure("kN/m3", 0, 120)] | None = None
    g: AreaLoad | None = None
    stage: Stage = "finish"

    @model_validator(mode="after")
    def _has_one_weight(self) -> Self:
        ways = [self.g, self.unit_weight, self.material]
        if sum(way is not None for way in ways) != 1:
            raise BadValue(
                Text(
                    "a layer takes one of g, unit_weight and material",
                    "une couche prend soit g, soit unit_weight, soit material",
                )
            )
        if self.unit_weight is not None and self.thickness is None:
            raise BadValue(Text("unit_weight needs a thickness", "unit_weight demande thickness"))
        return self


class Buildup(Element):
    """Loads per square metre, which members take by name."""

    service: ClassVar[Service] = "loads"
    checked: ClassVar[bool] = False

    kind: Literal["buildup"]
    layers: Annotated[tuple[Layer, ...], Field(min_length=1, max_length=50)]
    occupancy: Occupancy | None = None
    q: AreaLoad | None = None  # replaces the occupancy's own value

    @property
    def structural(self) -> bool:
        """Whether it already holds the weight of the slab."""
        return any(layer.stage == "structure" for layer in self.layers)
