"""Walls and parapets."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from etrier.errors import BadValue
from etrier.model.bars import NO_BARS, Bars, Mesh
from etrier.model.bracing import ShearWall
from etrier.model.detailing import Count, Detailed, closest, require_below
from etrier.model.fields import Choice, Diameter, Length, Part, Spacing, Thickness
from etrier.model.loading import ParapetLoaded, WallLoaded
from etrier.text import Text


class Curtains(Part):
    """The same bars on each face, or a single `central` layer."""

    vertical: Mesh = NO_BARS
    horizontal: Mesh = NO_BARS
    central: bool = False

    @property
    def layers(self) -> Count:
        return 1 if self.central else 2

    @property
    def largest(self) -> Diameter:
        return max(self.vertical.largest, self.horizontal.largest)

    @property
    def smallest(self) -> Diameter:
        return min(self.vertical.smallest or self.largest, self.horizontal.smallest or self.largest)

    @property
    def closest(self) -> Spacing:
        return closest(self.vertical, self.horizontal)

    @property
    def plain(self) -> bool:
        return self.vertical.plain or self.horizontal.plain


class WallBars(Curtains):
    """`ends` take the place of the vertical bars over `end_length`, at each end."""

    ends: Bars = NO_BARS
    end_length: Length | None = None

    @model_validator(mode="after")
    def _places_its_ends(self) -> Self:
        if bool(self.ends.count) != (self.end_length is not None):
            raise BadValue(
                Text("give both ends and end_length", "donnez à la fois ends et end_length")
            )
        return self


class FloorTie(Part):
    """The horizontal bars where a floor meets the wall."""

    bars: Bars
    carried: Length | None = None  # the width of floor that bears on the wall


class Panel(Detailed):
    """An upright plate."""

    thickness: Thickness | None = None
    height: Length | None = None  # clear
    d: Thickness | None = None  # of the vertical bars, across the thickness

    @property
    def d_x(self) -> Thickness | None:
        return self.d

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        require_below(self, "thickness", "d")
        return self


class Wall(Panel, WallLoaded, ShearWall):
    """Forces are for the whole wall: M and V in its plane, My and Vy across it."""

    kind: Literal["wall"]
    length: Length | None = None
    buckling_length: Length | None = None
    fixity: Annotated[Literal["both_sides", "one_side", "pinned"], Choice()] | None = None
    outer: bool | None = None  # a gable, a facade, or against the earth
    bars: WallBars | None = None
    floor_tie: FloorTie | None = None

    @model_validator(mode="after")
    def _holds_its_ends(self) -> Self:
        if self.length and self.bars and 2 * (self.bars.end_length or 0) > self.length:
            raise BadValue(
                Text(
                    "end_length is more than half the length",
                    "end_length dépasse la moitié de la longueur",
                )
            )
        return self


class Parapet(Panel, ParapetLoaded):
    """An upright cantilever. Forces are per metre, at its foot; M bends its thickness."""

    kind: Literal["parapet"]
    bars: Curtains | None = None
