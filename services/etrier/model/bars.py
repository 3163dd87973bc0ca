"""Bar notation: 3HA14+2HA12, 3T14, 7Φ20, HA8 e=15."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import (
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    ModelWrapValidatorHandler,
    SerializerFunctionWrapHandler,
    model_serializer,
    model_validator,
)
from pydantic_core import CoreSchema, core_schema

from etrier.errors import BadValue
from etrier.model.fields import Diameter, Measure, Part, Spacing
from etrier.text import Text, quote

_NUMBER = r"[0-9]{1,4}(?:[.,][0-9]{1,4})?"
_GROUP = re.compile(
    rf"(?P<count>[0-9]{{1,3}})?[x×*]?(?P<mark>ha|rl|t|[φϕøф⌀∅]|phi)(?P<diameter>{_NUMBER})(?:mm)?"
    rf"(?:(?P<per_metre>/ml?)|[,;]?(?:(?:esp|st|e|s)[=:.]?|/|@)(?P<spacing>{_NUMBER})(?P<unit>[cm]?m)?)?"
)
_NONE = ("none", "aucun", "aucune")
_DIAMETER = Measure("mm", 3, 50)
_SPACING = Measure("m", 0.02, 1)
_Area = Annotated[float, Measure("m2", shown="cm2")]
_AreaPerMetre = Annotated[float, Measure("m2/m", shown="cm2/m")]


class Group(NamedTuple):
    """Bars of one size: `number` of them in all, or at each `spacing` (m) when that is given."""

    number: int
    diameter: float
    spacing: float | None
    plain: bool

    @property
    def area(self) -> float:
        return self.number * math.pi * (self.diameter / 1000) ** 2 / 4


@dataclass(frozen=True)
class Reinforcement:
    """Parsed notation. Counted groups add to `area`, spaced groups to `area_per_m`."""

    notation: str
    groups: tuple[Group, ...] = ()
    count: int = 0
    area: _Area = 0.0
    area_per_m: _AreaPerMetre = 0.0
    spacing: Annotated[float, Measure("m", shown="cm")] = math.inf  # the closest spaced group's
    largest: Diameter = 0.0
    smallest: Diameter = 0.0
    plain: bool = False

    def __str__(self) -> str:
        return self.notation


NO_BARS = Reinforcement("none")


def _read_group(text: str, whole: str, per_metre: bool) -> Group:
    found = _GROUP.fullmatch(text)
    number = int(found["count"] or 1) if found else 0
    if not found or not number or not (found["count"] or found["spacing"]):
        raise BadValue(
            Text(f"{quote(whole)} is not bar notation", f"{quote(whole)} ne décrit pas des barres"),
            Text(
                "write it like 3HA14+2HA12, 3T14 or HA8 e=15",
                "écrivez par exemple 3HA14+2HA12, 3T14 ou HA8 e=15",
            ),
        )
    diameter, plain = _DIAMETER.read(found["diameter"]), found["mark"] == "rl"
    if found["spacing"]:
        spacing = _SPACING.read(f"{found['spacing']} {found['unit'] or 'cm'}")
        return Group(number, diameter, spacing, plain)
    if per_metre or found["per_metre"]:
        return Group(1, diameter, 1 / number, plain)
    return Group(number, diameter, None, plain)


@lru_cache(maxsize=4096)
def read_bars(text: str, per_metre: bool = False) -> Reinforcement:
    """Read bar notation. With `per_metre`, a bare count such as 7HA20 is the count in a metre."""
    notation = " ".join(unicodedata.normalize("NFKC", text[:201]).split())
    if notation.lower() in _NONE:
        return NO_BARS
    # "1 2HA14" is a slip, and must not close up into twelve bars.
    compact = re.sub(r"(?<![0-9]) | (?![0-9])", "", notation.lower()) if len(text) <= 200 else ""
    groups = tuple(_read_group(part, text, per_metre) for part in compact.split("+"))
    spaced = [(group, group.spacing) for group in groups if group.spacing]
    return Reinforcement(
        notation,
        groups,
        count=sum(group.number for group in groups if not group.spacing),
        area=math.fsum(group.area for group in groups if not group.spacing),
        area_per_m=math.fsum(group.area / spacing for group, spacing in spaced),
        spacing=min((spacing for _, spacing in spaced), default=math.inf),
        largest=max(group.diameter for group in groups),
        smallest=min(group.diameter for group in groups),
        plain=any(group.plain for group in groups),
    )


@dataclass(frozen=True)
class _Notation:
    form: Literal["counted", "per_metre", "any"]

    def read(self, value: object) -> Reinforcement:
        bars = read_bars(str(value), self.form == "per_metre")
        if self.form == "counted" and bars.area_per_m:
            raise BadValue(
                Text(
                    "these bars are counted, not spaced", "ces barres se comptent, sans espacement"
                ),
                Text("write it like 3HA14", "écrivez par exemple 3HA14"),
            )
        return bars

    def __get_pydantic_core_schema__(self, _: Any, __: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(
            self.read, serialization=core_schema.to_string_ser_schema(when_used="unless-none")
        )

    def __get_pydantic_json_schema__(self, _: Any, __: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"type": "string", "description": "Bar notation: 3HA14+2HA12, HA8 e=15, or none."}


Bars = Annotated[Reinforcement, _Notation("counted")]
Mesh = Annotated[Reinforcement, _Notation("per_metre")]
BarsOrMesh = Annotated[Reinforcement, _Notation("any")]


class Links(Part):
    """Transverse steel. `none` is held as no legs at an infinite spacing, which passes nothing."""

    legs: Annotated[float, Measure("", 1, 30)]
    diameter: Diameter
    spacing: Spacing
    end_spacing: Spacing | None = None  # in the end zones, when it is closer
    angle: Annotated[float, Measure("deg", 45, 90)] = 90.0

    @property
    def area(self) -> _Area:
        return self.legs * math.pi * (self.diameter / 1000) ** 2 / 4

    @model_validator(mode="wrap")
    @classmethod
    def _from_notation(cls, value: Any, handler: ModelWrapValidatorHandler["Links"]) -> "Links":
        if isinstance(value, str):
            bars = read_bars(value)
            if not bars.groups:
                return cls.model_construct(legs=0.0, diameter=0.0, spacing=math.inf)
            group = bars.groups[0]
            if len(bars.groups) > 1 or not group.spacing or "/m" in value.lower():
                raise BadValue(
                    Text(
                        "links have one size and a spacing", "il faut un diamètre et un espacement"
                    ),
                    Text("write it like 2HA8 e=15", "écrivez par exemple 2HA8 e=15"),
                )
            # With no count, the notation means one closed link.
            legs = group.number if bars.notation[0].isdigit() else 2
            value = {"legs": legs, "diameter": group.diameter, "spacing": group.spacing}
        links = handler(value)
        if links.legs != int(links.legs):
            raise BadValue(Text("legs is a whole number", "legs est un nombre entier"))
        return links

    @model_serializer(mode="wrap")
    def _to_notation(self, handler: SerializerFunctionWrapHandler) -> Any:
        return handler(self) if self.legs else "none"

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: GetJsonSchemaHandler) -> Any:
        return {"anyOf": [handler(schema), {"type": "string"}]}
