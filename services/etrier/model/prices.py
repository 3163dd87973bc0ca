"""A price list, in any one currency."""

from typing import Annotated

from pydantic import Field, field_validator

from etrier.errors import BadValue
from etrier.model.fields import Measure, Name, Part
from etrier.text import Text, quote, suggest

_Amount = Annotated[float, Measure("", 0, 1e12)]


class Rates(Part):
    concrete: _Amount | None = None  # a cubic metre
    formwork: _Amount | None = None  # a square metre
    steel: _Amount | None = None  # a kilogram


class Line(Part):
    """A line of the bill that no element measures, such as blinding."""

    quantity: _Amount
    price: _Amount
    unit: Name | None = None


class Prices(Rates):
    currency: Name | None = None
    kinds: dict[Name, Rates] | None = None  # the rates that differ for a kind of element
    lines: Annotated[dict[Name, Line], Field(max_length=1000)] | None = None

    @field_validator("kinds")
    @classmethod
    def _are_kinds(cls, rates: dict[str, Rates] | None) -> dict[str, Rates] | None:
        from etrier.model.kinds import model_kinds

        for kind in rates or ():
            if kind not in model_kinds():
                cause = Text(f"unknown kind {quote(kind)}", f"type inconnu {quote(kind)}")
                raise BadValue(cause, suggest(kind, model_kinds()))
        return rates
