"""The site: its earthquake, its wind and its soil."""

from typing import Annotated

from etrier.model.fields import Fraction, Measure, Name, Part
from etrier.model.soil import Soil


class Regularity(Part):
    plan: bool | None = None
    elevation: bool | None = None


class Seismic(Part):
    zone: Name | None = None
    group: Name | None = None
    soil: Name | None = None
    system: Name | None = None
    damping: Annotated[float, Measure("", 0.005, 0.3, shown="%")] | None = None
    quality: Annotated[float, Measure("", 1, 1.7)] | None = None
    imposed_fraction: Fraction | None = None
    regular: Regularity | None = None


class Site(Part):
    seismic: Seismic | None = None
    soil: Soil | None = None
