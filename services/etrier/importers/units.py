"""Units as analysis programs print them: any force with any length, metric or not."""

import re
import unicodedata
from typing import Literal

Measure = Literal["force", "moment", "length", "stress"]

GRAVITY = 9.80665
_POUND = 0.45359237 * GRAVITY / 1000

# In kN and in m. "ton" is the metric tonne in ETABS 9.
FORCES = {"n": 1e-3, "dan": 1e-2, "kn": 1.0, "mn": 1e3}
FORCES |= dict.fromkeys(("kg", "kgf"), GRAVITY / 1000)
FORCES |= dict.fromkeys(("t", "tf", "ton", "tonf"), GRAVITY)
FORCES |= dict.fromkeys(("lb", "lbf"), _POUND) | dict.fromkeys(("kip", "kips"), 1000 * _POUND)
LENGTHS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "in": 0.0254, "ft": 0.3048}

_MOMENTS = {f + d: FORCES[f] * LENGTHS[d] for f in FORCES for d in LENGTHS}
_STRESSES = {f"{f}/{d}2": FORCES[f] / LENGTHS[d] ** 2 / 1000 for f in FORCES for d in LENGTHS}
_STRESSES |= {"pa": 1e-6, "kpa": 1e-3, "mpa": 1.0, "gpa": 1e3, "bar": 0.1}
_STRESSES |= {"psi": _STRESSES["lb/in2"], "ksi": _STRESSES["kip/in2"]}
_FACTORS = {"force": FORCES, "moment": _MOMENTS, "length": LENGTHS, "stress": _STRESSES}


def _plain(unit: str) -> str:
    return re.sub(r"[\s.*·^()\[\]-]", "", unicodedata.normalize("NFKC", unit).lower())


def factor(unit: str, measure: Measure) -> float | None:
    """What turns a value in `unit` into kN, kN.m, m or MPa; None if it is no such unit."""
    return _FACTORS[measure].get(_plain(unit))


def is_unit(text: str) -> bool:
    plain = _plain(text)
    return plain in ("s", "sec", "%", "deg", "rad") or any(plain in f for f in _FACTORS.values())


def system(force: str, length: str) -> dict[Measure, float] | None:
    """The factors of a consistent system, such as kgf and m; None if either is unknown."""
    f, d = factor(force, "force"), factor(length, "length")
    if f is None or d is None:
        return None
    return {"force": f, "moment": f * d, "length": d, "stress": f / d**2 / 1000}
