"""Beams."""

from typing import Literal, Self

from pydantic import model_validator

from etrier.errors import BadValue
from etrier.model.bars import NO_BARS, Bars, Links
from etrier.model.element import Member
from etrier.model.fields import Length, Part, Thickness
from etrier.text import Text


class BeamSection(Part):
    b: Thickness
    h: Thickness
    d: Thickness | None = None

    @model_validator(mode="after")
    def _is_coherent(self) -> Self:
        if self.d is not None and self.d >= self.h:
            raise BadValue(Text("d must be less than h", "d doit être inférieur à h"))
        return self


class BeamBars(Part):
    bottom: Bars = NO_BARS
    top: Bars = NO_BARS


class Beam(Member):
    kind: Literal["beam"]
    span: Length | None = None
    section: BeamSection | None = None
    bars: BeamBars | None = None
    links: Links | None = None
