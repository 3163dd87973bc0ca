"""What every kind of element has in common."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, ClassVar, Literal

from pydantic import Field

from etrier.errors import Problem
from etrier.model.fields import Name, Ref
from etrier.model.forces import Force
from etrier.model.settings import Settings
from etrier.model.stated import Stated

if TYPE_CHECKING:
    from etrier.model.building import Header, Model
    from etrier.model.graph import Graph

Service = Literal["loads", "wind_seismic", "elements", "foundations"]

BUILDING = "building"
MAX_FORCE_ROWS = 20_000


class Element(Settings):
    """A subclass with `kind: Literal[...]`, in any module of this package, is a kind.

    Mixins that override the three methods below must also call super().
    """

    service: ClassVar[Service] = "elements"  # runs its rules, unless a rule file names another
    checked: ClassVar[bool] = True  # whether meeting no requirement leaves the report incomplete
    internal: ClassVar[bool] = False  # made by a service; never written in a model

    kind: str
    storey: Annotated[Name, Ref(to="storeys")] | None = None
    note: Annotated[str, Field(max_length=2000)] | None = None
    stated: dict[Name, Stated] | None = None

    def feeds_building(self, header: "Header") -> bool:
        """Whether the building's results depend on this element, as storey weights may."""
        return False

    def reads_building(self, header: "Header") -> bool:
        """Whether this element's results depend on the building's, as a bracing wall's do."""
        return False

    def problems(self, name: str, model: "Model", graph: "Graph") -> Iterator[Problem]:
        """Faults that show only beside other elements. Its own references are known to be good."""
        return iter(())


class Member(Element):
    """An element that may be given its forces."""

    forces: Annotated[tuple[Force, ...], Field(max_length=MAX_FORCE_ROWS)] = ()
