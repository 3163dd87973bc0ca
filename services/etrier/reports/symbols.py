"""How names and units are printed: tau_u as τ with a subscript, and cm2 as cm²."""

import re
from typing import NamedTuple

from etrier.text import Lang, Text

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "phi chi psi omega"
)
_GREEK = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξπρστφχψω", strict=True)) | {"eps": "ε"}
_GREEK |= {name.title(): letter.upper() for name, letter in _GREEK.items()}
# Indexes that engineers write with no underscore: M0, MRu, fck, fc28.
_RUN_ON = re.compile(r"[A-Z][A-Za-z0-9]{1,3}|f[bcesty][a-z]{0,2}[0-9]{0,2}|[a-z][0-9]+")
_ROLES = {
    "demand": Text("demand", "sollicitation"),
    "capacity": Text("capacity", "capacité"),
    "value": Text("value", "valeur"),
}
_POWERS = str.maketrans("2346", "²³⁴⁶")


class Symbol(NamedTuple):
    """A `base` of more than one letter is a word, and is set upright."""

    base: str
    subscript: str = ""


def symbol(name: str, lang: Lang = "en") -> Symbol:
    if name in _ROLES:
        return Symbol(_ROLES[name].of(lang))
    head, *rest = name.rstrip("_").split("_")
    if head not in _GREEK and _RUN_ON.fullmatch(head):
        head, rest = head[0], [head[1:], *rest]
    head = _GREEK.get(head, head)
    if len(head) != 1 or "." in name:
        return Symbol(name)
    # In f_pi, the index is p and i.
    return Symbol(head, ",".join(one if one == "pi" else _GREEK.get(one, one) for one in rest))


def unit_text(unit: str) -> str:
    raised = re.sub(r"(?<=m|s)[2346]", lambda power: power[0].translate(_POWERS), unit)
    return {"deg": "°", "percent": "%"}.get(unit, re.sub(r"\.(?=[a-z])", "·", raised))
