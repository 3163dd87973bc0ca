"""Figures from the engineer's own note, to be compared with the computed ones."""

from typing import Annotated, Any

from pydantic import GetJsonSchemaHandler, field_validator, model_validator

from etrier.model.fields import Measure, Part
from etrier.model.units import split_quantity, unit


class Stated(Part):
    value: str
    tolerance: Annotated[float, Measure("", 0, 0.5)] = 0.01

    @model_validator(mode="before")
    @classmethod
    def _from_figure(cls, value: Any) -> Any:
        return value if isinstance(value, dict | Stated) else {"value": value}

    @field_validator("value")
    @classmethod
    def _is_quantity(cls, value: str) -> str:
        unit(split_quantity(value)[1])
        return value

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: GetJsonSchemaHandler) -> Any:
        return {"anyOf": [handler(schema), {"type": ["string", "number"]}]}
