"""The analysis program's combinations, kept for the next import. No rule reads them."""

from etrier.model.fields import Name, Part


class Combination(Part):
    situation: Name
    factors: dict[Name, float] | None = None
