"""What the packs of a model assume and leave out, for documents to declare."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from etrier.engine.code import ActiveCode, declared_parameters
from etrier.engine.nodes import word_code
from etrier.engine.packfile import Parameter
from etrier.engine.parameters import Setting
from etrier.engine.rulebook import Rulebook
from etrier.model.element import BUILDING
from etrier.model.units import unit
from etrier.text import Lang, Text

_ORIGINS = {
    "project": Text("set by the project", "fixé par le projet"),
    "default": Text("default of {}", "défaut de {}"),
    "unset": Text("not set", "non fixé"),
}


class Assumed(NamedTuple):
    pack: str
    name: str
    title: str
    clause: str
    value: float | str | bool | None
    unit: str
    origin: str
    chosen: bool  # by the project


def _with_used(codes: Iterable[ActiveCode]) -> Iterator[ActiveCode]:
    for code in codes:
        yield code
        yield from _with_used(code.beneath)


def _setting(code: ActiveCode, name: str) -> Setting | None:
    """As the rules read it. None when an heir has put a definition in the parameter's place."""
    node = code.expression(BUILDING, name)
    while node.op == "step":
        node = node.args[0]
    return node.data if isinstance(node.data, Setting) else None


def _value(parameter: Parameter, number: float) -> float | str | bool | None:
    if math.isnan(number):
        return None
    if parameter.choices:
        return next(word for word in parameter.choices if word_code(word) == number)
    if isinstance(parameter.default, bool):
        return bool(number)
    return number / unit(parameter.unit).factor


def parameters(rulebook: Rulebook, lang: Lang) -> Iterator[Assumed]:
    for code in dict.fromkeys(_with_used(rulebook.codes.values())):
        for name, one in declared_parameters(code.lineage).items():
            if setting := _setting(code, name):
                value, chosen = _value(one, setting.value), setting.origin == setting.field
                sort = "unset" if value is None else "project" if chosen else "default"
                origin = _ORIGINS[sort].of(lang).format(setting.origin.rpartition(" ")[2])
                title = one.title.text.of(lang)
                yield Assumed(code.name, name, title, one.clause, value, one.unit, origin, chosen)


def gaps(rulebook: Rulebook, lang: Lang) -> Iterator[tuple[str, str, str]]:
    """The pack, clause and wording of all that the packs say they do not check."""
    dropped = Text("The inherited rule {} is dropped", "La règle héritée {} est écartée").of(lang)
    for name, code in rulebook.codes.items():
        for pack in code.lineage:
            for source in pack.sources:
                yield from ((name, g.clause, g.text.of(lang)) for g in source.content.not_checked)
            yield from ((name, "", dropped.format(rule)) for rule in pack.manifest.without)
