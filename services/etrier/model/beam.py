"""Beams, joists and hollow-block floors."""

import math
from dataclasses import dataclass
from typing import Annotated, Literal, Self

from pydantic import model_validator

from etrier.errors import BadValue
from etrier.model.bars import NO_BARS, Bars, Links, Mesh, Reinforcement
from etrier.model.bracing import Bracing
from etrier.model.detailing import Area, Count, Detailed, diameters, require_below
from etrier.model.fields import Choice, Diameter, Length, Measure, Part, Thickness
from etrier.model.loading import AreaLoaded, LineLoaded
from etrier.model.settings import SteelName
from etrier.text import Text

_Layers = Annotated[float, Measure("", 1, 6)]


class BeamSection(Part):
    """A rectangle, or a T whose flange is on top: `b` is then the flange and `b_w` the web."""

    b: Thickness
    h: Thickness
    d: Thickness | None = None  # to the bottom bars; also to the top bars, unless `d_top` is given
    d_top: Thickness | None = None
    b_w: Thickness | None = None
    h_f: Thickness | None = None

    @property
    def web(self) -> Thickness:
        return self.b if self.b_w is None else self.b_w

    @property
    def flange(self) -> Thickness:
        return self.h_f or 0.0

    @property
    def area(self) -> Area:
        return self.web * self.h + (self.b - self.web) * self.flange

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        require_below(self, "h", "d", "d_top", "h_f")
        if (self.b_w is None) != (self.h_f is None):
            raise BadValue(
                Text("a T section needs both b_w and h_f", "une section en T demande b_w et h_f")
            )
        if self.web > self.b:
            raise BadValue(
                Text("the web is wider than the flange", "l'âme est plus large que la table"),
                Text("b is the flange and b_w the web", "b est la table et b_w l'âme"),
            )
        return self


@dataclass(frozen=True)
class Layer:
    """The fullest layer of a face's bars."""

    count: Count
    width: Diameter  # the sum of its diameters


def _fullest(layers: float | None, *bars: Reinforcement) -> Layer:
    sizes = diameters(*bars)
    count = math.ceil(len(sizes) / (layers or 1))
    return Layer(count, sum(sizes[:count]))


class BeamBars(Part):
    """`bottom` and `top` run the whole span. `left` and `right` add top bars over a support."""

    bottom: Bars = NO_BARS
    top: Bars = NO_BARS
    left: Bars = NO_BARS
    right: Bars = NO_BARS
    skin: Bars = NO_BARS  # on each side face
    bottom_layers: _Layers | None = None
    top_layers: _Layers | None = None

    @property
    def bottom_layer(self) -> Layer:
        return _fullest(self.bottom_layers, self.bottom)

    @property
    def top_layer(self) -> Layer:
        options = (_fullest(self.top_layers, self.top, extra) for extra in (self.left, self.right))
        return max(options, key=lambda layer: (layer.count, layer.width))

    @property
    def has_extra(self) -> bool:
        return bool(self.left.count or self.right.count)

    @property
    def top_largest(self) -> Diameter:
        return max(self.top.largest, self.left.largest, self.right.largest)

    @property
    def largest(self) -> Diameter:
        return max(self.bottom.largest, self.top_largest)

    @property
    def smallest(self) -> Diameter:
        return min(diameters(self.bottom, self.top, self.left, self.right), default=0.0)

    @property
    def plain(self) -> bool:
        return any(face.plain for face in (self.bottom, self.top, self.left, self.right))

    @model_validator(mode="after")
    def _has_whole_layers(self) -> Self:
        if any(layers and layers % 1 for layers in (self.bottom_layers, self.top_layers)):
            raise BadValue(Text("layers are a whole number", "les lits sont en nombre entier"))
        return self


class EndSupport(Part):
    """Where a beam stops on its support."""

    width: Thickness
    side: Annotated[Literal["left", "right", "both"], Choice()] = "both"
    bars: Bars | None = None  # the bottom bars that reach it, when not all do


class Rib(Detailed):
    """The geometry and steel of one span."""

    span: Length | None = None
    cantilever: bool = False
    spacing: Length | None = None  # between the axes of neighbouring ribs
    section: BeamSection | None = None
    bars: BeamBars | None = None
    links: Links | None = None
    end_support: EndSupport | None = None
    top_bar_length: Length | None = None  # of `bars.left` and `bars.right`, from the support


class Beam(Rib, LineLoaded, Bracing):
    kind: Literal["beam"]


class Joist(Rib, LineLoaded):
    kind: Literal["joist"]


class Topping(Part):
    """The mesh in the slab cast over the blocks."""

    across: Mesh = NO_BARS
    along: Mesh = NO_BARS
    steel: SteelName | None = None


class HollowFloor(Rib, AreaLoaded):
    """Its section, bars, links and forces are those of one rib; `section.h_f` is the topping."""

    kind: Literal["hollow_floor"]
    topping: Topping | None = None
