"""Runs the worked examples that stand beside each rule."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from etrier.engine.batch import Layout
from etrier.engine.frames import Frame
from etrier.engine.inputs import Input
from etrier.engine.judge import FAIL, OUT_OF_SCOPE, PASS, Outcome, judge
from etrier.engine.nodes import FORCES, Array, Node, RuleError, word_code
from etrier.engine.packfile import Example
from etrier.engine.rule import Rule
from etrier.errors import BadValue
from etrier.model.forces import Force
from etrier.model.units import NUMBER, split_quantity, unit
from etrier.text import figure, suggest

NOT_APPLICABLE = "not_applicable"


def _number(node: Node, name: str, value: Any, bare: str | None = None) -> float:
    if value is None:
        return math.nan
    if node.type.sort == "text":
        if node.type.words and str(value) not in node.type.words:
            raise RuleError(f"{name} cannot be {value}")
        return word_code(str(value))
    if node.type.sort != "number":
        if not isinstance(value, bool):
            raise RuleError(f"{name} is true or false")
        return float(value) if value or node.type.sort == "truth" else math.nan
    number, written = (math.inf, "") if value == "inf" else split_quantity(str(value))
    factor, dimension = unit(written or bare or "")
    if node.type.dimension not in (None, dimension) and (written or number not in (0, math.inf)):
        raise RuleError(f"{name} is {node.type}, not {written or 'a plain number'}")
    return number * factor


def _names(node: Node) -> set[str]:
    body = node.args[0]
    return {node.data.name, body.data.path} if body.op == "input" else {node.data.name}


class _Given:
    """One subject made of an example's figures. What is not given is missing; forces are zero."""

    size = 1

    def __init__(self, rule: Rule, given: dict[str, Any]) -> None:
        steps = [(node, name) for node in rule.plan.steps for name in _names(node) if name in given]
        self._situation = given.get("situation", (*rule.entry.situations, "uls")[0])
        self._counts = {FORCES: len(self._situation) if isinstance(self._situation, list) else 1}
        for node, name in steps:
            if node.rows:
                count = len(given[name]) if isinstance(given[name], list) else 1
                self._counts[node.rows] = max(count, self._counts.get(node.rows, 0))
        self.pins = {node: self._read(node, name, given[name]) for node, name in steps}
        self._fields = {
            node.args[0].data: values
            for node, values in self.pins.items()
            if node.args[0].op == "input"
        }

    def _read(self, node: Node, name: str, value: Any) -> Array:
        count = self._counts[node.rows] if node.rows else 1
        values = value if isinstance(value, list) else [value] * count
        if len(values) != count:
            raise RuleError(f"{name} needs {count} values")
        return np.array([_number(node, name, one) for one in values])

    def column(self, field: Input) -> Array:
        if field.path == f"{FORCES}.situation":
            return self.situations()
        force = Force.model_fields.get(field.links[-1].name) if field.rows == FORCES else None
        default = 0.0 if force and force.default == 0 else math.nan
        count = self._counts.get(field.rows, 0) if field.rows else 1
        return self._fields.get(field, np.full(count, default))

    def layout(self, rows: str) -> Layout:
        return Layout(np.array([self._counts.get(rows, 0)]), np.array([rows in self._counts]))

    def situations(self) -> Array:
        words = self._situation if isinstance(self._situation, list) else [self._situation]
        return np.resize([word_code(str(word)) for word in words], self._counts[FORCES])

    def hidden(self, rivals: frozenset[str]) -> None:
        return None


def _statuses(outcome: Outcome | None) -> list[str]:
    if outcome is None:
        return [NOT_APPLICABLE]
    unknown = "incomplete" if outcome.culprits else "out_of_scope"
    names = {PASS: "pass", FAIL: "fail", OUT_OF_SCOPE: "out_of_scope"}
    return [names.get(state, unknown) for state in outcome.states.tolist()]


def _step(rule: Rule, name: str) -> Node:
    roles = {"demand": rule.demand, "value": rule.demand, "capacity": rule.capacity}
    named = (node for node in reversed(rule.plan.steps) if name in _names(node))
    node = roles.get(name) or next(named, None)
    if node is None:
        raise _unknown(rule, name)
    return node


def _unknown(rule: Rule, name: str) -> RuleError:
    mend = suggest(name, filter(None, (node.data.name for node in rule.plan.steps)))
    return RuleError(f"the rule does not use {name}; {mend.en if mend else ''}")


def _differences(rule: Rule, example: Example, outcome: Outcome | None) -> Iterator[str]:
    statuses = _statuses(outcome)
    status = example.expect.get("status", None if rule.check else "pass")
    if status and statuses != (status if isinstance(status, list) else [status] * len(statuses)):
        culprits = [getattr(one, "path", one) for one, _ in outcome.culprits] if outcome else []
        yield f"status is {', '.join(statuses)}, not {status}" + (
            f" (missing: {', '.join(sorted(set(map(str, culprits))))})" if culprits else ""
        )
    for name, expected in example.expect.items():
        if name == "status" or outcome is None:
            continue
        node = _step(rule, name)
        bare = rule.unit if node in (rule.demand, rule.capacity) else None
        position, recording = rule.plan.index[node], outcome.recording
        found = recording.values[position]
        wanted = expected if isinstance(expected, list) else [expected]
        if len(wanted) != len(found) and position in rule.plan.series:
            found = recording.series[rule.plan.series.index(position)][0]
        numbers = [_number(node, name, one, bare) for one in wanted]
        tolerance = example.tolerance if node.type.sort == "number" else 0
        if len(numbers) != len(found) or not np.allclose(found, numbers, tolerance, 1e-12, True):
            shown = ", ".join(figure(one, digits=6) for one in found)
            yield f"{name} is {shown} {node.type.dimension or NUMBER}, not {expected}"


def run_example(rule: Rule, example: Example) -> list[str]:
    """How the rule's answer differs from the example's; empty when they agree."""
    known = {name for node in rule.plan.steps for name in _names(node)} | {"situation"}
    try:
        for name in example.given.keys() - known:
            raise _unknown(rule, name)
        given = _Given(rule, rule.written.source.content.given | rule.entry.given | example.given)
        outcome = judge(rule, Frame(given, pins=given.pins))
        if outcome is None and "status" not in example.expect:
            return ["the rule does not apply"]
        return list(_differences(rule, example, outcome))
    except (RuleError, BadValue) as error:
        return [str(error)]
