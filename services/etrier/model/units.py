"""Units and quantities. The engine computes in m, kN, s and radians, so stresses are in kPa."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from etrier.errors import BadValue
from etrier.text import Text, quote

# Exponents count sixtieths, so that square and cube roots stay exact integers.
_WHOLE = 60


class Dimension(NamedTuple):
    length: int = 0
    force: int = 0
    time: int = 0

    def times(self, other: "Dimension", sign: int = 1) -> "Dimension":
        return Dimension(
            self[0] + sign * other[0], self[1] + sign * other[1], self[2] + sign * other[2]
        )

    def power(self, exponent: float) -> "Dimension | None":
        """None when the result is no dimension that we can hold."""
        raised = [part * exponent for part in self]
        if any(not abs(part) < 1e4 or abs(part - round(part)) > 1e-6 for part in raised):
            return None
        return Dimension(*(round(part) for part in raised))

    def __str__(self) -> str:
        """The engine's unit for this dimension; empty for a plain number."""
        powers = [(u, n / _WHOLE) for u, n in zip(("m", "kN", "s"), self, strict=True) if n]
        powers.sort(key=lambda power: power[0] != "kN")
        above = ".".join(u if n == 1 else f"{u}{n:.3g}" for u, n in powers if n > 0)
        below = "".join(f"/{u}" if n == -1 else f"/{u}{-n:.3g}" for u, n in powers if n < 0)
        return (above or "1") + below if below else above


class Unit(NamedTuple):
    factor: float
    dimension: Dimension


NUMBER = Dimension()
_LENGTH = Dimension(length=_WHOLE)
_FORCE = Dimension(force=_WHOLE)
_STRESS = Dimension(-2 * _WHOLE, _WHOLE)
_GRAVITY = 9.80665


def _spelled(names: str, factor: float, dimension: Dimension) -> dict[str, Unit]:
    return dict.fromkeys(names.split(), Unit(factor, dimension))


# Lower case, because notes write KN and Mpa. Tonnes and kilograms are weights here.
_ATOMS = {
    **_spelled("m ml", 1, _LENGTH),
    **_spelled("dm", 0.1, _LENGTH),
    **_spelled("cm", 0.01, _LENGTH),
    **_spelled("mm", 0.001, _LENGTH),
    **_spelled("km", 1000, _LENGTH),
    **_spelled("n", 0.001, _FORCE),
    **_spelled("dan", 0.01, _FORCE),
    **_spelled("kn", 1, _FORCE),
    **_spelled("mn", 1000, _FORCE),
    **_spelled("kg kgf", _GRAVITY / 1000, _FORCE),
    **_spelled("t tf tonf tonne tonnes", _GRAVITY, _FORCE),
    **_spelled("pa", 0.001, _STRESS),
    **_spelled("kpa", 1, _STRESS),
    **_spelled("bar bars", 100, _STRESS),
    **_spelled("mpa", 1e3, _STRESS),
    **_spelled("gpa", 1e6, _STRESS),
    **_spelled("s sec", 1, Dimension(time=_WHOLE)),
    **_spelled("h", 3600, Dimension(time=_WHOLE)),
    **_spelled("hz", 1, Dimension(time=-_WHOLE)),
    **_spelled("rad", 1, NUMBER),
    **_spelled("deg °", math.pi / 180, NUMBER),
    **_spelled("% percent", 0.01, NUMBER),
    **_spelled("‰", 0.001, NUMBER),
}
_JOINED = re.compile(r"\b(n|dan|kn|mn|kgf?|tf?)(mm|cm|m)\b")
_ATOM = re.compile(r"([a-z%°‰]+)\^?([1-6])?")
_QUANTITY = re.compile(
    r"([-+]?(?:[0-9]{1,3}(?: [0-9]{3})+(?:[.,][0-9]+)?|[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)"
    r"(?:[eE][-+]?[0-9]{1,3})?) ?([^0-9.,].*)?"
)


@lru_cache(maxsize=512)
def unit(text: str) -> Unit:
    """Read a unit such as kN.m, kgf/cm2 or kN/m². The empty unit is a plain number."""
    factor, dimension = 1.0, NUMBER
    spelling = _JOINED.sub(r"\1.\2", unicodedata.normalize("NFKC", text).lower().strip())
    for position, group in enumerate(spelling.split("/") if spelling else ()):
        if position == 0 and group.strip() == "1":
            continue
        for word in re.split(r"[.*·⋅×\- ]+", group.strip()):
            found = _ATOM.fullmatch(word)
            if not found or found[1] not in _ATOMS or len(text) > 24:
                raise BadValue(
                    Text(f"unknown unit {quote(text)}", f"unité inconnue {quote(text)}"),
                    Text(
                        "write it like cm, kN.m, kN/m2, MPa or kgf/cm2",
                        "écrivez par exemple cm, kN.m, kN/m2, MPa ou kgf/cm2",
                    ),
                )
            atom, power = _ATOMS[found[1]], int(found[2] or 1) * (-1 if position else 1)
            factor *= atom.factor**power
            dimension = dimension.times(atom.dimension, power)
    return Unit(factor, dimension)


def split_quantity(text: str) -> tuple[float, str]:
    """'1 250,5 kN' as (1250.5, 'kN'). A comma is a decimal mark."""
    tidy = " ".join(text[:100].replace("−", "-").split())
    found = _QUANTITY.fullmatch(tidy) if len(text) <= 100 else None
    number = float(found[1].replace(" ", "").replace(",", ".")) if found else math.nan
    if not found or not math.isfinite(number):
        raise BadValue(
            Text(f"{quote(text)} is not a quantity", f"{quote(text)} n'est pas une grandeur"),
            Text(
                "write a number, then its unit, like 25 cm or 1,2 bar",
                "écrivez un nombre puis son unité, par exemple 25 cm ou 1,2 bar",
            ),
        )
    return number, (found[2] or "").strip()


def convert(number: float, source: str, target: str) -> float:
    """A number of `source` units, in `target` units."""
    given, wanted = unit(source), unit(target)
    if given.dimension != wanted.dimension:
        raise BadValue(
            Text(
                f"the unit {quote(source)} does not fit here",
                f"l'unité {quote(source)} ne convient pas ici",
            ),
            Text(f"use a unit like {target}", f"utilisez une unité comme {target}")
            if target
            else Text("give a plain number", "donnez un nombre sans unité"),
        )
    if given.factor == wanted.factor:
        return number
    # Rounded so that 35 cm and 0.35 m are one number, and hash alike.
    return float(f"{number * given.factor / wanted.factor:.14g}")
