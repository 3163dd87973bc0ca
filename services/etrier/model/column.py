"""Columns."""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Literal, Self

from pydantic import model_validator

from etrier.errors import BadValue
from etrier.model.bars import NO_BARS, Bars, Links, Reinforcement, read_bars
from etrier.model.bracing import Placed
from etrier.model.detailing import Area, Count, Detailed, diameters, require_below
from etrier.model.fields import Choice, Diameter, Fraction, Length, Measure, Part, Thickness
from etrier.model.loading import ColumnLoaded
from etrier.text import Text


class ColumnSection(Part):
    """A rectangle, where M bends `h` and My bends `b`; or a circle."""

    b: Thickness | None = None
    h: Thickness | None = None
    diameter: Thickness | None = None
    d: Thickness | None = None  # across h; it places the bars when `cover` is not given

    @property
    def round(self) -> bool:
        return self.diameter is not None

    @property
    def width(self) -> Thickness:
        return self.diameter or self.b or math.nan

    @property
    def depth(self) -> Thickness:
        return self.diameter or self.h or math.nan

    @property
    def area(self) -> Area:
        return self.width * self.depth * (math.pi / 4 if self.round else 1)

    @model_validator(mode="after")
    def _has_one_shape(self) -> Self:
        if [self.b is None, self.h is None] != [self.round] * 2:
            raise BadValue(Text("give b and h, or diameter", "donnez b et h, ou diameter"))
        require_below(self, "depth", "d")
        return self


class ColumnBars(Part):
    """Either `all` the bars, or the four `corners` and those between them on each face."""

    all: Bars | None = None
    corners: Bars | None = None
    along_b: Bars = NO_BARS  # on each of the two faces of length b
    along_h: Bars = NO_BARS

    @property
    def total(self) -> Bars:
        if self.all is not None:
            return self.all
        parts = (self.corners, self.along_b, self.along_b, self.along_h, self.along_h)
        return read_bars("+".join(part.notation for part in parts if part and part.count))

    @property
    def plain(self) -> bool:
        return self.total.plain

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        if self.all is None and self.corners is not None:
            if self.corners.count != 4:
                raise BadValue(Text("corners holds four bars", "corners compte quatre barres"))
        elif self.all is None or self.corners or self.along_b.count or self.along_h.count:
            raise BadValue(
                Text(
                    "give all, or corners with along_b and along_h",
                    "donnez all, ou corners avec along_b et along_h",
                )
            )
        _ = self.total  # too long a notation is refused here, not when a rule reads it
        return self


@dataclass(frozen=True)
class Layout:
    """One corner bar, then the number and area of the bars between the corners on one face."""

    A_corner: Area
    n_b: Count
    A_b: Area
    n_h: Count
    A_h: Area


def _area(diameter: Diameter) -> float:
    return math.pi * (diameter / 1000) ** 2 / 4


@lru_cache(maxsize=1024)
def _spread(bars: Reinforcement, b: float, h: float) -> Layout:
    """The largest bars take the corners. The rest go in pairs where the pitch is widest."""
    sizes = diameters(bars)
    if len(sizes) < 4:
        return Layout(0.0, 0, 0.0, 0, 0.0)
    rest, n_b, n_h = sizes[4 + len(sizes) % 2 :], 0, 0
    for _ in range(len(rest) // 2):
        if b / (n_b + 1) > h / (n_h + 1):
            n_b += 1
        else:
            n_h += 1
    mean = math.fsum(map(_area, rest)) / max(len(rest), 1)
    return Layout(_area(sizes[3]), n_b, n_b * mean, n_h, n_h * mean)


class Column(Detailed, ColumnLoaded, Placed):
    kind: Literal["column"]
    length: Length | None = None
    buckling_length: Length | None = None
    buckling_length_y: Length | None = None  # for buckling across b, when it differs
    fixity: Annotated[Literal["fixed", "pinned"], Choice()] | None = None  # in a braced frame
    location: Annotated[Literal["inner", "edge", "corner"], Choice()] | None = None  # in plan
    framed_along: Annotated[Literal["h", "b"], Choice()] | None = (
        None  # if beams meet one side only
    )
    permanent_share: Fraction | None = None  # of the unfactored moment, for creep
    section: ColumnSection | None = None
    bars: ColumnBars | None = None
    links: Links | None = None
    legs_y: Annotated[float, Measure("", 1, 30)] | None = None  # along b, when not `links.legs`

    @property
    def layout(self) -> Layout | None:
        bars, section = self.bars, self.section
        if bars is None or section is None:
            return None
        if bars.corners is None:
            return _spread(bars.total, section.width, section.depth)
        b, h = bars.along_b, bars.along_h
        return Layout(_area(bars.corners.smallest), b.count, b.area, h.count, h.area)
