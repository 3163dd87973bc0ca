"""The analysis program's combinations, kept for the next import. No rule reads them."""

from typing import Annotated, Literal

from etrier.model.fields import Choice, Name, Part
from etrier.model.forces import Situation


class Combination(Part):
    situation: Situation | Annotated[Literal["ignored"], Choice()]
    factors: dict[Name, float] | None = None
