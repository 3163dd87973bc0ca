"""A pack's parameters, with the project's own values over the defaults."""

import math
from typing import Any, NamedTuple

from etrier.engine.nodes import TRUTH, Label, Node, Type, step, word_code
from etrier.engine.packfile import Parameter
from etrier.errors import BadValue
from etrier.model.fields import Measure
from etrier.model.units import unit
from etrier.text import Text, quote, suggest


class Setting(NamedTuple):
    value: float
    origin: str
    field: str  # where a model sets it


def _read(parameter: Parameter, value: Any) -> float:
    if parameter.choices:
        for choice in parameter.choices:
            if choice.lower() == str(value).lower():
                return word_code(choice)
        cause = Text(f"unknown value {quote(value)}", f"valeur inconnue {quote(value)}")
        raise BadValue(cause, suggest(str(value), parameter.choices))
    if isinstance(parameter.default, bool):
        if not isinstance(value, bool):
            raise BadValue(Text("true or false is expected", "true ou false est attendu"))
        return float(value)
    low = 0.0 if parameter.min is None else parameter.min
    high = math.inf if parameter.max is None else parameter.max
    return Measure(parameter.unit, low, high).read(value) * unit(parameter.unit).factor


class Choice(NamedTuple):
    value: Any
    by: str | None = None  # the pack that chose it; None for the project


def parameter_node(name: str, parameter: Parameter, pack: str, chosen: Choice | None) -> Node:
    field = f"codes.{pack}.edition" if name == "edition" else f"codes.{pack}.parameters.{name}"
    value, by = chosen or Choice(parameter.default, pack)
    origin = f"default of {by}" if by else field
    type_, shown = Type("number", unit(parameter.unit).dimension), parameter.unit or None
    if parameter.choices:
        type_ = Type("text", words=frozenset(parameter.choices))
    elif isinstance(parameter.default, bool):
        type_ = TRUTH
    setting = Setting(math.nan if value is None else _read(parameter, value), origin, field)
    return step(Label(name, shown, parameter.title.text), Node("parameter", type_, data=setting))
