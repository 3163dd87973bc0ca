"""What beams, columns and walls add for the earthquake and the wind."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from etrier.errors import Problem
from etrier.model.bars import Links
from etrier.model.element import Element
from etrier.model.fields import Length, Measure
from etrier.model.plan import Axis, Inertia, Point

if TYPE_CHECKING:
    from etrier.model.building import Header, Model
    from etrier.model.graph import Graph


def is_analysed(header: "Header") -> bool:
    """Whether the model asks for lateral forces to be carried to its members."""
    return bool(header.analysis and header.analysis.bracing)


class Bracing(Element):
    """A member that may resist lateral forces."""

    bracing: bool = True  # false for a secondary member, which carries gravity alone
    end_zone: Length | None = None  # the length at each end over which links are closer

    def feeds_building(self, header: "Header") -> bool:
        return is_analysed(header) or super().feeds_building(header)

    def reads_building(self, header: "Header") -> bool:
        return is_analysed(header) or super().reads_building(header)

    def problems(self, name: str, model: "Model", graph: "Graph") -> Iterator[Problem]:
        yield from super().problems(name, model, graph)
        if is_analysed(model.header):
            from etrier.model.bracing_layout import layout_problems

            yield from layout_problems(name, model)


class Placed(Bracing):
    """A column or wall, with its place in plan."""

    at: Point | None = None  # of its centre
    direction: Axis | None = None  # that of a wall's length, or of a column's side h


class ShearWall(Placed):
    inertia: Inertia | None = None  # in its plane, when flanges add to the rectangle's
    stiffened_ends: Annotated[float, Measure("", 0, 2)] | None = None  # by a return or a column
    pins: Annotated[float, Measure("", 0, 100)] | None = None  # between the layers, in 1 m2
    end_links: Links | None = None  # around the end bars
