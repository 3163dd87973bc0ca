"""The JSON Schema of a rule file as it is written, shorthands and all."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue

_SCALAR = {"type": ["string", "number", "boolean"]}


class _AsWritten(GenerateJsonSchema):
    def function_before_schema(self, schema: Any) -> JsonSchemaValue:
        """A list of one may be written as its item, and a mapping as its main value."""
        full = super().function_before_schema(schema)
        return {"anyOf": [full, full.get("items", _SCALAR)]}

    def model_schema(self, schema: Any) -> JsonSchemaValue:
        found = super().model_schema(schema)
        if "anyOf" in found:
            found["anyOf"][0]["additionalProperties"] = found.pop("additionalProperties", True)
        return found

    def str_schema(self, schema: Any) -> JsonSchemaValue:
        """A number is read as its text, and an id may hold a variant's `$word`."""
        text = super().str_schema(schema)
        if "pattern" in text:
            return text | {"pattern": text["pattern"] + r"|\$"}
        return text | {"type": ["string", "number"]}


def rule_file_schema(kind: type[BaseModel]) -> dict[str, Any]:
    return kind.model_json_schema(schema_generator=_AsWritten)
