"""A rule as plain data. With one of its records, a sheet gives the trace without the pack."""

from typing import TYPE_CHECKING, Any, Literal

from msgspec import Struct

from etrier.engine.nodes import Node
from etrier.engine.operations import ANY_POWER
from etrier.engine.packfile import Basis, Level, QuantityEntry
from etrier.model.units import NUMBER, unit
from etrier.text import Text

if TYPE_CHECKING:
    from etrier.engine.rule import Rule

# [operation, *arguments]. Leaves are ["step", index], ["number", 0.2], ["unit", "MPa"],
# ["quantity", [25, "kN/m3"]], ["text", "low"], ["truth", true] and ["symbol", "π"].
# A table or a function of mechanics is ["table" | "call", name, *arguments].
Formula = list[Any]


class Step(Struct, frozen=True, omit_defaults=True):
    name: str  # empty for a condition
    sort: Literal["number", "truth", "text", "part"] = "number"
    base: str = ""  # the unit of the recorded number
    unit: str | None = None  # the unit to show; None lets the size of the value choose
    formula: Formula | None = None
    field: str | None = None  # for an input
    origin: str | None = None  # for a parameter
    note: Text | None = None
    rows: str = ""
    series: bool = False


class Sheet(Struct, frozen=True, omit_defaults=True):
    """`when`, `valid`, `check`, `demand` and `capacity` are indexes into `steps`."""

    key: str
    id: str
    pack: str
    clause: str
    title: Text
    level: Level
    basis: Basis
    format: int = 1
    pack_hash: str = ""
    service: str = ""
    quantity: bool = False
    unit: str = ""
    steps: tuple[Step, ...] = ()
    when: int | None = None
    valid: tuple[int, ...] = ()
    check: int | None = None
    demand: int | None = None
    capacity: int | None = None
    words: tuple[str, ...] = ()  # every word that a text step may hold


UNCHECKED = Sheet(
    key="etrier.element.checked",
    id="etrier.element.checked",
    pack="etrier",
    clause="",
    title=Text("A requirement applies to the element", "Une exigence s'applique à l'élément"),
    level="requirement",
    basis="corroborated",
)


def _formula(node: Node, index: dict[Node, int], words: set[str]) -> Formula:
    if node.op == "step":
        return ["step", index[node]]
    if node.op == "constant":
        words.update(node.type.words or ())
        return list(node.data[1:])
    args = [_formula(arg, index, words) for arg in node.args]
    if node.op == "table":
        words.update(word for level in node.data.words for word in level)
        return ["table", node.data.name, *args]
    if node.op == "call":
        return ["call", node.data, *args]
    return ["**" if node.op == ANY_POWER else node.op, *args]


def sheet_of(rule: "Rule", pack_hash: str, units: tuple[str, ...]) -> Sheet:
    plan, entry = rule.plan, rule.entry
    preferred = {unit(text).dimension: text for text in units}
    words: set[str] = set()
    steps = []
    for position, node in enumerate(plan.steps):
        body, label, dimension = node.args[0], node.data, node.type.dimension or NUMBER
        words.update(node.type.words or ())
        shown = rule.unit if node in (rule.demand, rule.capacity) else label.unit
        if shown is None:
            own = body.data.unit if body.op == "input" else None
            # cm2/m has the dimension of a length, and is not one.
            per_metre = own is not None and "/" in own and "/" not in str(dimension)
            shown = own if per_metre else preferred.get(dimension, own)
        leaf = body.op in ("input", "parameter")
        steps.append(
            Step(
                label.name,
                node.type.sort,
                base=str(dimension),
                unit=shown,
                formula=None if leaf else _formula(body, plan.index, words),
                field=body.data.path if body.op == "input" else None,
                origin=body.data.origin if body.op == "parameter" else None,
                note=Text(*label.note) if label.note else None,
                rows=node.rows,
                series=position in plan.series,
            )
        )
    roles = {"when": rule.when, "check": rule.check}
    roles |= {"demand": rule.demand, "capacity": rule.capacity}
    indexes: dict[str, Any] = {role: plan.index[node] for role, node in roles.items() if node}
    return Sheet(
        rule.key,
        entry.id,
        rule.pack,
        entry.clause,
        entry.title.text,
        "requirement" if isinstance(entry, QuantityEntry) else entry.level,
        entry.basis,
        pack_hash=pack_hash,
        service=rule.written.service(rule.kind),
        quantity=isinstance(entry, QuantityEntry),
        unit=rule.unit,
        steps=tuple(steps),
        valid=tuple(plan.index[test] for test, _ in rule.valid),
        words=tuple(sorted(words)),
        **indexes,
    )
