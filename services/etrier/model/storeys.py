"""Storeys, and what the firm's own analysis found for them."""

from typing import Annotated

from etrier.model.fields import Load, Measure, Name, Part


class Storey(Part):
    id: Name
    height: Annotated[float, Measure("m", 0.2, 30)] | None = None
    g: Load | None = None
    q: Load | None = None


class Analysis(Part):
    pass
