"""Precast pieces from the mould to their place, and the crane that lifts them."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from etrier.errors import BadValue
from etrier.model.bars import NO_BARS, Bars, Mesh
from etrier.model.detailing import Anchorage, require_below
from etrier.model.element import Element
from etrier.model.fields import AreaLoad, Diameter, Length, Measure, Name, Part, Thickness
from etrier.model.settings import SteelName
from etrier.text import Text, quote

_Weight = Annotated[float, Measure("kN", 0.1, 5000)]
_Radius = Annotated[float, Measure("m", 1, 150)]


def _whole(low: int, high: int) -> object:
    return Field(ge=low, le=high, strict=True)


class Hooks(Part):
    """Loops of plain bar, each with two legs in the concrete, in a row near each end."""

    count: Annotated[int, _whole(2, 16)]
    diameter: Diameter
    steel: SteelName | None = None
    inset: Annotated[float, Measure("m", 0, 10, shown="cm")] | None = None  # from each end
    sling_angle: Annotated[float, Measure("deg", 30, 90)] | None = None  # above the horizontal
    balanced: bool = False  # a spreader or pulleys make every hook take its share
    anchorage: Anchorage | None = None  # of each leg


class Precast(Element):
    """A piece that spans one way. Its loads are for a square metre in plan."""

    span: Length | None = None
    width: Length | None = None
    thickness: Thickness | None = None  # of the precast concrete
    d: Thickness | None = None  # of its bottom bars
    g: AreaLoad | None = None  # the whole permanent load once finished, own weight included
    q: AreaLoad | None = None
    hooks: Hooks | None = None
    lifting_strength: Annotated[float, Measure("MPa", 5, 120)] | None = None

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        require_below(self, "thickness", "d")
        if self.span and self.hooks and 2 * (self.hooks.inset or 0) >= self.span:
            raise BadValue(
                Text(
                    "hooks.inset must be less than half the span",
                    "hooks.inset doit être inférieur à la demi-portée",
                )
            )
        return self


class FlightBars(Part):
    """Counted over the whole width."""

    bottom: Bars = NO_BARS
    top: Bars = NO_BARS  # with the same cover


class Nib(Part):
    """The thin lip by which each end of a flight bears, over its whole width."""

    length: Thickness  # from its root to the far edge of the bearing
    thickness: Thickness
    d: Thickness
    bars: Bars

    @model_validator(mode="after")
    def _holds_its_bars(self) -> Self:
        require_below(self, "thickness", "d")
        return self


class PrecastFlight(Precast):
    """`span` is measured in plan, and `thickness` is the waist's."""

    kind: Literal["precast_flight"]
    going: Annotated[float, Measure("m", 0.15, 0.6, shown="cm")] | None = None
    rise: Annotated[float, Measure("m", 0.08, 0.3, shown="cm")] | None = None
    bars: FlightBars | None = None
    nib: Nib | None = None


class PlankBars(Part):
    bottom: Mesh = NO_BARS  # in the plank
    top: Mesh = NO_BARS  # in the topping, over the supports


class PrecastPlank(Precast):
    """It is the formwork of its topping, then the underside of the slab that they make."""

    kind: Literal["precast_plank"]
    topping: Thickness | None = None
    props: Annotated[int, _whole(0, 20)] | None = None  # evenly spaced rows, while casting
    continuous: bool = False  # over both supports, once finished
    bars: PlankBars | None = None


class Lift(Part):
    id: Name
    weight: _Weight | None = None  # with its slings
    radius: _Radius | None = None  # the farthest from the mast that it goes


class Crane(Element):
    kind: Literal["crane"]
    jib: _Radius | None = None  # the greatest radius of the hook
    max_load: _Weight | None = None
    load_moment: Annotated[float, Measure("kN.m", 10, 200_000)] | None = None  # at the jib's tip
    lifts: Annotated[tuple[Lift, ...], Field(min_length=1, max_length=500)] | None = None

    @model_validator(mode="after")
    def _names_each_lift_once(self) -> Self:
        names = [lift.id for lift in self.lifts or ()]
        for name in names:
            if names.count(name) > 1:
                raise BadValue(
                    Text(
                        f"two lifts are named {quote(name)}",
                        f"deux levages se nomment {quote(name)}",
                    )
                )
        return self
