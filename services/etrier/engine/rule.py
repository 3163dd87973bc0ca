"""One rule or quantity, compiled for one kind of element."""

from dataclasses import dataclass
from functools import cached_property

from etrier.engine.compiler import compile_expression, condition
from etrier.engine.library import Source
from etrier.engine.nodes import FORCES, Label, Node, RuleError, combine, step
from etrier.engine.packfile import Entry, QuantityEntry, RuleEntry
from etrier.engine.plan import Plan
from etrier.engine.scope import Scope, declare, placed, require_unit
from etrier.engine.typing_rules import logic, require_truth
from etrier.errors import Place
from etrier.model.element import Service
from etrier.model.kinds import all_kinds
from etrier.model.units import NUMBER
from etrier.text import Text


@dataclass(frozen=True)
class Written:
    """An entry of a rule file, and where it stands."""

    entry: RuleEntry | QuantityEntry
    source: Source
    place: Place

    @property
    def kinds(self) -> tuple[str, ...]:
        return self.entry.applies_to or self.source.content.applies_to

    def service(self, kind: str) -> Service:
        return self.source.content.service or all_kinds()[kind].service


@dataclass(eq=False)
class Rule:
    """For a quantity, `demand` is its value and there is no `check`."""

    written: Written
    pack: str
    kind: str
    when: Node | None
    valid: list[tuple[Node, Text]]
    check: Node | None
    demand: Node | None
    capacity: Node | None
    rows: str
    unit: str

    @property
    def entry(self) -> RuleEntry | QuantityEntry:
        return self.written.entry

    @cached_property
    def key(self) -> str:
        return f"{self.entry.id}:{self.kind}"

    @property
    def roots(self) -> list[Node]:
        tests = [test for test, _ in self.valid]
        nodes = (self.when, *tests, self.demand, self.capacity, self.check)
        return [node for node in nodes if node]

    @cached_property
    def plan(self) -> Plan:
        return Plan(self.roots)


def _named(name: str, node: Node) -> Node:
    return node if node.op == "step" else step(Label(name), node)


def _sides(check: Node) -> tuple[Node, Node | None, Node | None]:
    """The smaller side of a comparison is the demand, whichever way it is written."""
    require_truth(check)
    if check.op not in ("<=", "<", ">=", ">"):
        return condition(check), None, None
    names = ("demand", "capacity") if check.op[0] == "<" else ("capacity", "demand")
    sides = {name: _named(name, arg) for name, arg in zip(names, check.args, strict=True)}
    compared = combine(check.op, check.type, tuple(sides.values()))
    return condition(compared), sides["demand"], sides["capacity"]


def _unit(entry: Entry, sides: list[Node]) -> str:
    if entry.unit is None and any(side.type.dimension not in (None, NUMBER) for side in sides):
        raise RuleError(f"give the `unit` that the report shows, such as {sides[0].type}")
    for side in sides:
        require_unit(side, entry.unit or "")
    return entry.unit or ""


def _rows(entry: Entry, roots: list[Node]) -> str:
    rows = combine("and", roots[0].type, tuple(roots)).rows or (FORCES if entry.situations else "")
    if (rows == FORCES) != bool(entry.situations):
        raise RuleError("a rule lists `situations` if, and only if, it runs over forces")
    if entry.each and rows in ("", FORCES):
        raise RuleError("`each` needs the rows of a list such as storeys")
    return rows


def compile_rule(written: Written, pack: str, file_scope: Scope) -> Rule:
    entry, source, place, kind = written.entry, written.source, written.place, file_scope.kind
    lets = declare(entry.let, source, (*place, "let"))
    scope = file_scope.within(lets)
    conditions, valid = [], []
    for holder, at, names in ((source.content, (), file_scope), (entry, place, scope)):
        if holder.when is not None:
            with placed(source, (*at, "when"), kind):
                conditions.append(logic("and", compile_expression(holder.when, names)))
        for bound in holder.valid:
            with placed(source, (*at, "valid"), kind):
                test = condition(compile_expression(bound.test, names))
            unworded = Text(f"the method needs {bound.test}", f"la méthode exige {bound.test}")
            valid.append((test, bound.reason.text if bound.reason else unworded))
    check: Node | None = None
    demand: Node | None
    capacity: Node | None = None
    with placed(source, (*place, "check" if isinstance(entry, RuleEntry) else "value"), kind):
        if isinstance(entry, RuleEntry):
            check, demand, capacity = _sides(compile_expression(entry.check, scope))
        else:
            demand = _named("value", compile_expression(entry.value, scope))
    with placed(source, place, kind):
        for declared in lets:
            if declared.takes is None:
                scope.value(declared.name)  # a step that nothing uses is still checked
        when = condition(logic("and", *conditions)) if conditions else None
        shown = _unit(entry, [side for side in (demand, capacity) if side])
        rule = Rule(written, pack, kind, when, valid, check, demand, capacity, "", shown)
        rule.rows = _rows(entry, rule.roots)
    return rule
