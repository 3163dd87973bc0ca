"""Columns."""

from typing import Literal

from etrier.model.bars import Bars, Links
from etrier.model.element import Member
from etrier.model.fields import Length, Part, Thickness


class ColumnSection(Part):
    b: Thickness
    h: Thickness


class ColumnBars(Part):
    all: Bars


class Column(Member):
    kind: Literal["column"]
    length: Length | None = None
    buckling_length: Length | None = None
    section: ColumnSection | None = None
    bars: ColumnBars | None = None
    links: Links | None = None
