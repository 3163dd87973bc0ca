"""The whole model: a header, and elements by id."""

from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Annotated, Any, ClassVar, Literal

from pydantic import BeforeValidator, Field, GetJsonSchemaHandler, field_validator, model_validator

from etrier.errors import BadValue
from etrier.model.combinations import Combination
from etrier.model.element import BUILDING, Element, Service
from etrier.model.fields import Length, Name, Part
from etrier.model.materials import Material
from etrier.model.prices import Prices
from etrier.model.settings import Settings
from etrier.model.site import Site
from etrier.model.stated import Stated
from etrier.model.storeys import Analysis, Storey
from etrier.text import Text

MAX_ELEMENTS = 100_000


class Code(Part):
    """A rule pack, with this project's values for its parameters."""

    pack: Name
    edition: Name | None = None
    parameters: dict[Name, Any] = Field(default_factory=dict)

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, value: Any) -> Any:
        return {"pack": value} if isinstance(value, str) else value

    @field_validator("pack")
    @classmethod
    def _in_any_case(cls, name: str) -> str:
        return name.strip().lower()

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: GetJsonSchemaHandler) -> Any:
        return {"anyOf": [handler(schema), {"type": "string"}]}


@dataclass(frozen=True)
class Level:
    """A storey as its elements' rules see it: `storey.height`."""

    height: Length | None
    top: Length | None  # above the base
    number: int  # 1 for the lowest
    above: int  # how many storeys stand on it
    basement: bool


@dataclass(frozen=True)
class Outline:
    """The building as every element's rules see it: `building.height`."""

    height: Length | None
    storeys: int
    basements: int
    ground: Length | None  # the height of the basement


def _stacked(top: float | None, height: float | None) -> float | None:
    return None if top is None or height is None else top + height


class Header(Part):
    format: Annotated[Literal[1], BeforeValidator(lambda one: 1 if one == "1" else one)] = 1
    project: Name
    codes: Annotated[tuple[Code, ...], Field(max_length=20)]
    materials: dict[Name, Annotated[Material, Field(discriminator="kind")]] = Field(
        default_factory=dict, max_length=1000
    )
    defaults: Settings | None = None
    site: Site | None = None
    storeys: Annotated[tuple[Storey, ...], Field(max_length=200)] = ()
    analysis: Analysis | None = None
    combinations: dict[Name, Combination] | None = None
    prices: Prices | None = None
    stated: dict[Name, Stated] | None = None

    @field_validator("storeys")
    @classmethod
    def _has_its_basement_below(cls, storeys: tuple[Storey, ...]) -> tuple[Storey, ...]:
        if any(upper.basement and not lower.basement for lower, upper in pairwise(storeys)):
            raise BadValue(
                Text("a basement stands on another storey", "un sous-sol surmonte un étage"),
                Text("list the storeys from the bottom up", "rangez les niveaux de bas en haut"),
            )
        return storeys

    @cached_property
    def levels(self) -> dict[str, Level]:
        heights = (storey.height for storey in self.storeys)
        tops, count = accumulate(heights, _stacked), len(self.storeys)
        return {
            storey.id: Level(storey.height, top, number, count - number, storey.basement)
            for number, (storey, top) in enumerate(zip(self.storeys, tops, strict=True), 1)
        }

    @cached_property
    def outline(self) -> Outline | None:
        if not self.storeys:
            return None
        levels = list(self.levels.values())
        buried = [level.top for level in levels if level.basement]
        return Outline(levels[-1].top, len(levels), len(buried), buried[-1] if buried else 0.0)


class Building(Element):
    """The building as a subject of rules. Only it sees the storeys' loads and the analysis."""

    service: ClassVar[Service] = "wind_seismic"
    checked: ClassVar[bool] = False
    internal: ClassVar[bool] = True

    kind: Literal["building"]
    storeys: tuple[Storey, ...] | None = None
    analysis: Analysis | None = None


@dataclass(frozen=True)
class Model:
    """A validated model, or the part of one that a job needs."""

    header: Header
    elements: dict[str, Element]

    @cached_property
    def building(self) -> Building:
        header = self.header
        return Building.model_construct(
            kind="building",
            storeys=header.storeys or None,
            analysis=header.analysis,
            stated=header.stated,
        )

    def element(self, name: str) -> Element:
        return self.building if name == BUILDING else self.elements[name]

    def setting(self, element: Element, name: str) -> Any:
        """An element's own setting, or else the model's default."""
        own = getattr(element, name)
        return getattr(self.header.defaults, name, None) if own is None else own
