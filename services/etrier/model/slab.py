"""Solid slabs, balconies, lift slabs and stairs. Their forces are per metre of width."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from etrier.errors import BadValue
from etrier.model.bars import NO_BARS, Mesh
from etrier.model.detailing import Detailed, closest, require_below
from etrier.model.fields import Diameter, Length, Measure, Part, Spacing, Thickness
from etrier.model.loading import AreaLoaded
from etrier.text import Text


class SlabBars(Part):
    """The x bars run along `span`, and lie nearer to their face than the y bars."""

    bottom_x: Mesh = NO_BARS
    bottom_y: Mesh = NO_BARS
    top_x: Mesh = NO_BARS
    top_y: Mesh = NO_BARS

    def _meshes(self) -> list[Mesh]:
        every = (self.bottom_x, self.bottom_y, self.top_x, self.top_y)
        return [mesh for mesh in every if mesh.groups]

    @property
    def largest(self) -> Diameter:
        return max((mesh.largest for mesh in self._meshes()), default=0.0)

    @property
    def smallest(self) -> Diameter:
        return min((mesh.smallest for mesh in self._meshes()), default=0.0)

    @property
    def closest(self) -> Spacing:
        return closest(*self._meshes())

    @property
    def plain(self) -> bool:
        return any(mesh.plain for mesh in self._meshes())


class Patch(Part):
    """The area on which a force row's `P` bears, such as one foot of a lift's motor."""

    a: Thickness
    b: Thickness


class Plate(Detailed):
    """The geometry and steel of a slab."""

    punched = True

    thickness: Thickness | None = None
    span: Length | None = None  # the short one, or a cantilever's reach
    long_span: Length | None = None  # of a panel supported on four sides
    cantilever: bool = False
    d: Thickness | None = None  # of the x bars, on both faces
    d_y: Thickness | None = None
    bars: SlabBars | None = None
    patch: Patch | None = None

    @property
    def d_x(self) -> Thickness | None:
        """`d`, for rules, where that name is the depth in each force row."""
        return self.d

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        require_below(self, "thickness", "d", "d_y")
        if self.span and self.long_span and self.span > self.long_span and not self.cantilever:
            raise BadValue(
                Text("span is longer than long_span", "span dépasse long_span"),
                Text("span is the short side", "span est le petit côté"),
            )
        return self


class Slab(Plate, AreaLoaded):
    kind: Literal["slab"]
    fire_hours: Annotated[float, Measure("", 0.5, 4)] | None = None


class Stair(Plate, AreaLoaded):
    """A flight with its landings. `thickness` is the waist's, and `span` is measured in plan."""

    kind: Literal["stair"]
    going: Annotated[float, Measure("m", 0.15, 0.6, shown="cm")] | None = None
    rise: Annotated[float, Measure("m", 0.08, 0.3, shown="cm")] | None = None
