"""What model classes are made of: measures, choices, names and references."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, Literal, get_args

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from etrier.errors import BadValue
from etrier.model.units import convert, split_quantity, unit
from etrier.text import Text, figure, quote, suggest

# Labels of the two ways through a field: valid as it stands, or read by Python first.
DIRECT, PARSED = "<direct>", "<parsed>"

# What a slip of unit most often meant, likeliest first.
_LIKELY_UNITS = (
    *("cm", "mm", "m", "cm2", "mm2", "cm4", "cm2/m", "MPa", "kN/m2", "bar", "daN/m2", "Pa", "GPa"),
    *("kN", "N", "MN", "kN.m", "N.m", "N.mm", "kN/m", "daN/m", "kN/m3", "kgf/m3", "t/m3", "%"),
)
_THOUSANDS = re.compile(r"\s*[-+]?[1-9]\d{0,2},\d00(?!\d)")


class Part(BaseModel):
    """The base of every model class: frozen, and strict about unknown keys."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        defer_build=True,
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
    )


def _either(direct: CoreSchema, read: Any) -> CoreSchema:
    """Clean values stay in pydantic's compiled code; only the others reach `read`."""
    parsed = core_schema.no_info_plain_validator_function(read)
    return core_schema.union_schema(
        [(direct, DIRECT), (parsed, PARSED)],
        mode="left_to_right",
        serialization=core_schema.simple_ser_schema("any"),
    )


@dataclass(frozen=True)
class Measure:
    """A number with a unit. Bare numbers, the bounds and the stored value are all in `unit`."""

    unit: str = ""
    low: float = -math.inf
    high: float = math.inf
    shown: str | None = None  # the unit of traces, when it differs

    def read(self, value: object) -> float:
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise BadValue(Text("a quantity is expected", "une grandeur est attendue"))
        return _read_measure(self, str(value))

    def implausible(self, number: float, written: str) -> BadValue:
        given = f"{figure(number, digits=6)} {written or self.unit}".strip()
        span = f"{figure(self.low)} … {figure(self.high)} {self.unit}".strip()
        cause = Text(
            f"{given} is outside the plausible range, {span}",
            f"{given} sort de la plage plausible, {span}",
        )
        for likely in _LIKELY_UNITS:
            if unit(likely).dimension != unit(self.unit).dimension or self.unit == "deg":
                continue
            if self.low <= convert(number, likely, self.unit) <= self.high:
                meant = f"{figure(number, digits=6)} {likely}"
                return BadValue(
                    cause, Text(f"did you mean {meant}?", f"vouliez-vous dire {meant} ?")
                )
        return BadValue(cause)

    def __get_pydantic_core_schema__(self, _: Any, __: GetCoreSchemaHandler) -> CoreSchema:
        number = core_schema.float_schema(
            strict=True, allow_inf_nan=False, ge=self.low, le=self.high
        )
        return _either(number, self.read)

    def __get_pydantic_json_schema__(self, _: Any, __: GetJsonSchemaHandler) -> dict[str, Any]:
        bounds = {"minimum": self.low, "maximum": self.high}
        number = {"type": "number"} | {k: v for k, v in bounds.items() if math.isfinite(v)}
        note = f"Text with a unit, or a number in {self.unit}." if self.unit else "A number."
        return {"anyOf": [number, {"type": "string"}], "description": note}


@lru_cache(maxsize=4096)
def _read_measure(measure: Measure, text: str) -> float:
    number, written = split_quantity(text)
    value = convert(number, written, measure.unit) if written else number
    if not measure.low <= value <= measure.high:
        raise measure.implausible(number, written)
    # "1,500 kN" read as 1.5 kN would pass any check, so it is not guessed.
    if _THOUSANDS.match(text) and measure.low <= value * 1000 <= measure.high:
        small, large = f"{number:g}", f"{number * 1000:g}"
        raise BadValue(
            Text(f"{quote(text)} is ambiguous", f"{quote(text)} est ambigu"),
            Text(f"write {small} or {large}", f"écrivez {small} ou {large}"),
        )
    return value


class Choice:
    """Lets a Literal be written in any letter case, or as a number (`group: 2`)."""

    def __get_pydantic_core_schema__(self, source: Any, _: GetCoreSchemaHandler) -> CoreSchema:
        choices = {choice.lower(): choice for choice in get_args(source)}

        def read(value: object) -> object:
            word = str(value).strip()
            if word.lower() not in choices:
                raise BadValue(
                    Text(f"unknown value {quote(word)}", f"valeur inconnue {quote(word)}"),
                    suggest(word, choices.values()),
                )
            return choices[word.lower()]

        return _either(core_schema.literal_schema(list(choices.values())), read)

    def __get_pydantic_json_schema__(self, schema: Any, _: GetJsonSchemaHandler) -> dict[str, Any]:
        words = schema["choices"][0][0]["expected"]
        return {"enum": [*words, *(int(word) for word in words if word.isdigit())]}


def as_name(value: object) -> str:
    """A program that holds every number as a float writes the storey 1 as 1.0."""
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


def read_name(value: object) -> str:
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise BadValue(Text("a name is expected", "un nom est attendu"))
    name = as_name(value)
    if not name.strip() or len(name) > 120:
        raise BadValue(Text("a name has 1 to 120 characters", "un nom a de 1 à 120 caractères"))
    if any(unicodedata.category(letter) in ("Cc", "Cs") for letter in name):
        raise BadValue(
            Text("a name holds no control character", "un nom n'a pas de caractère de contrôle")
        )
    return name


class _Name:
    def __get_pydantic_core_schema__(self, _: Any, __: GetCoreSchemaHandler) -> CoreSchema:
        return _either(
            core_schema.str_schema(strict=True, pattern="^[!-~][ -~]{0,119}$"), read_name
        )

    def __get_pydantic_json_schema__(self, _: Any, __: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"type": ["string", "number"], "minLength": 1, "maxLength": 120}


@dataclass(frozen=True)
class Ref:
    """Marks a name as a reference, which intake checks and follows.

    By default the element reads its target, and rules may follow the field (`column.section.b`).
    With `feeds`, the target reads the element instead, as a column reads the beam that it carries.
    With `feeds` and `mutual`, each reads the other, as two spans of a continuous beam do.
    For `to="table"`, `kinds` holds the rule table that must list the name.
    """

    kinds: tuple[str, ...] = ()
    to: Literal["elements", "materials", "storeys", "table"] = "elements"
    feeds: bool = False
    mutual: bool = False


@dataclass(frozen=True)
class Supply:
    """Marks a computed field with the input that a verdict asks for when it has no value."""

    field: str


Name = Annotated[str, _Name()]
Thickness = Annotated[float, Measure("m", 0.03, 5, shown="cm")]
Length = Annotated[float, Measure("m", 0.05, 100)]
Cover = Annotated[float, Measure("m", 0.005, 0.15, shown="cm")]
Diameter = Annotated[float, Measure("mm", 3, 50)]
Spacing = Annotated[float, Measure("m", 0.02, 1, shown="cm")]
Load = Annotated[float, Measure("kN", 0, 1e7)]
LineLoad = Annotated[float, Measure("kN/m", 0, 5000)]
AreaLoad = Annotated[float, Measure("kN/m2", 0, 1000)]
SignedForce = Annotated[float, Measure("kN", -1e7, 1e7)]
SignedMoment = Annotated[float, Measure("kN.m", -1e7, 1e7)]
Fraction = Annotated[float, Measure("", 0, 1)]
