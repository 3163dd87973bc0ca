"""Walls that hold back earth. Their results are per metre of length."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from etrier.model.bars import NO_BARS, Mesh
from etrier.model.detailing import require_below
from etrier.model.element import Element
from etrier.model.fields import AreaLoad, Choice, Length, Measure, Part, Thickness
from etrier.model.footing import Extent
from etrier.model.slab import SlabBars
from etrier.model.soil import Depth, Soil

_Reach = Annotated[float, Measure("m", 0, 15)]


class Backfill(Part):
    """What is left out is the soil's. Its cohesion is never counted."""

    unit_weight: Annotated[float, Measure("kN/m3", 5, 26)] | None = None
    friction_angle: Annotated[float, Measure("deg", 5, 50)] | None = None
    slope: Annotated[float, Measure("deg", 0, 45)] = 0.0
    surcharge: AreaLoad | None = None


class Face(Part):
    vertical: Mesh = NO_BARS
    horizontal: Mesh = NO_BARS


class StemBars(Part):
    earth: Face = Face()
    free: Face = Face()


class EarthWall(Element):
    """The earth reaches its top. It carries no load from above."""

    service = "foundations"

    height: Length | None = None
    thickness: Thickness | None = None
    d: Thickness | None = None
    length: Extent | None = None  # for quantities
    backfill: Backfill | None = None
    soil: Soil | None = None  # in place of the site's
    bars: StemBars | None = None

    @model_validator(mode="after")
    def _holds_its_bars(self) -> Self:
        require_below(self, "thickness", "d")
        return self


class BasementWall(EarthWall):
    """Spans from its foot to the floor that props its top."""

    kind: Literal["basement_wall"]
    fixity: Annotated[Literal["fixed", "pinned"], Choice()] | None = None  # of its foot


class WallBase(Part):
    """`toe` and `heel` are measured from the faces of the stem. The x bars run across the wall."""

    toe: _Reach
    heel: _Reach
    thickness: Thickness
    d: Thickness | None = None
    bars: SlabBars | None = None

    @model_validator(mode="after")
    def _holds_its_bars(self) -> Self:
        require_below(self, "thickness", "d")
        return self


class RetainingWall(EarthWall):
    """A cantilever. `height` is that of the stem, above the base."""

    kind: Literal["retaining_wall"]
    base: WallBase | None = None
    depth: Depth | None = None  # of the underside, below the ground in front
