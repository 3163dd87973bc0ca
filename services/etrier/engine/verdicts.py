"""Turns a rule's outcome into verdict and quantity records."""

from itertools import repeat
from typing import Any

import numpy as np

from etrier.engine.batch import Batch
from etrier.engine.compiler import CONSTANTS
from etrier.engine.frames import Rows
from etrier.engine.judge import FAIL, OUT_OF_SCOPE, PASS, Outcome
from etrier.engine.nodes import Array, Node
from etrier.engine.packfile import QuantityEntry
from etrier.engine.records import Quantity, Record, Verdict
from etrier.engine.rule import Rule
from etrier.model.units import unit
from etrier.text import Text

_DIGITS = 7
_LARGEST_ROUNDED = 10.0 ** (_DIGITS - 1)
_STATUS = {PASS: "pass", FAIL: "fail"}


def _figures(values: Array) -> list[Any]:
    """Rounded, with None for what JSON cannot hold."""
    # The leading digit's place is kept within what a power of ten holds exactly.
    place = np.floor(np.log10(np.minimum(np.maximum(np.abs(values), 1e-14), _LARGEST_ROUNDED)))
    scale = 10.0 ** (_DIGITS - 1 - place)
    rounded = np.rint(values * scale) / scale + 0.0
    figures = rounded.astype(object)
    figures[~np.isfinite(rounded)] = None
    return list(figures.tolist())


def _sides(rule: Rule, outcome: Outcome) -> list[list[Any]]:
    """Demand, capacity and utilisation, in the rule's unit."""
    sides = np.full((3, len(outcome.rows)), np.nan)
    decided, factor = outcome.decided, unit(rule.unit).factor
    for node, side in zip((rule.demand, rule.capacity), sides, strict=False):
        if node:
            np.divide(outcome.recording.values[rule.plan.index[node]], factor, side, where=decided)
    np.divide(np.maximum(sides[0], 0), sides[1], sides[2], where=sides[1] > 0)
    return _figures(sides)


def _labels(rule: Rule, batch: Batch, outcome: Outcome) -> tuple[list[str], Any, Any]:
    """For each entry: the element's name, the combination, and where the row came from."""
    frame, subjects = outcome.frame, outcome.subjects.tolist()
    names = [batch.names[subject] for subject in subjects]
    if not isinstance(frame, Rows):
        return names, repeat(None), repeat(None)
    positions = (frame.index[outcome.rows] - frame.first[outcome.subjects]).tolist()
    labels, combinations, origins = batch.labels(frame.path, subjects, positions)
    if rule.entry.each:
        names = [
            name if position < 0 else f"{name}/{label or position + 1}"
            for name, label, position in zip(names, labels, positions, strict=True)
        ]
    return names, combinations, origins


def _table_in(node: Node) -> Any:
    if node.op == "table":
        return node.data
    return next(filter(None, (_table_in(arg) for arg in node.args if arg.op != "step")), None)


def _may_be_undefined(node: Node) -> bool:
    """Whether the step's author wrote `undefined`; its note then says when."""
    inner = (arg for arg in node.args if arg.op != "step")
    return node is CONSTANTS["undefined"] or any(map(_may_be_undefined, inner))


def reason(rule: Rule, outcome: Outcome, entry: int) -> Text:
    """Why an entry that lacks no input has no verdict."""
    values, plan = outcome.recording.values[:, entry], rule.plan
    if outcome.states[entry] == OUT_OF_SCOPE:
        return next(why for test, why in rule.valid if values[plan.index[test]] == 0)
    for node, value, reached in zip(plan.steps, values, outcome.recording.reached, strict=True):
        used = reached if isinstance(reached, bool) else reached[entry]
        computed = node.args[0].op not in ("input", "parameter") and node.rows in ("", rule.rows)
        if used and computed and node.data.name and not np.isfinite(value):
            name = node.data.name
            if node.data.note and _may_be_undefined(node.args[0]):
                return Text(*node.data.note)
            if table := _table_in(node.args[0]):
                keys = "; ".join(", ".join(words) for words in table.words)
                keys = f" ({keys})" if keys else ""
                return Text(
                    f"{name} has no value: the inputs are outside the table {table.name}{keys}",
                    f"{name} n'a pas de valeur : les données sortent du tableau {table.name}{keys}",
                )
            return Text(f"{name} has no value for these inputs", f"{name} n'est pas défini ici")
    return Text("the formula has no value for these inputs", "la formule n'est pas définie ici")


def _missing(batch: Batch, outcome: Outcome, subject: int) -> tuple[str, ...]:
    names = {
        culprit if isinstance(culprit, str) else batch.absent(culprit, subject)
        for culprit, mask in outcome.culprits
        if mask[subject]
    }
    return tuple(sorted(names))


@np.errstate(all="ignore")
def records_of(rule: Rule, batch: Batch, outcome: Outcome) -> list[Record | None]:
    """One for each entry of the outcome; None for a quantity that is left out."""
    names, combinations, rows = _labels(rule, batch, outcome)
    ids, sheets = repeat(rule.entry.id), repeat(rule.key)
    sides, values = _sides(rule, outcome), outcome.recording.packed()
    found: list[Any]
    if rule.check:
        statuses: list[Any] = [_STATUS.get(state) for state in outcome.states.tolist()]
        found = list(map(Verdict, names, ids, sheets, statuses, *sides, combinations, rows, values))
    else:
        found = list(map(Quantity, names, ids, sheets, sides[0], combinations, rows, values))
    optional = isinstance(rule.entry, QuantityEntry) and not rule.entry.required
    for entry in (~outcome.decided).nonzero()[0].tolist():
        found[entry] = None if optional else _undecided(rule, batch, outcome, entry, found[entry])
    return found


def _undecided(rule: Rule, batch: Batch, outcome: Outcome, entry: int, record: Record) -> Verdict:
    beyond = outcome.states[entry] == OUT_OF_SCOPE
    missing = () if beyond else _missing(batch, outcome, int(outcome.subjects[entry]))
    return Verdict(
        record.element,
        rule.entry.id,
        rule.key,
        "incomplete" if missing else "out_of_scope",
        combination=record.combination,
        row=record.row,
        values=record.values,
        missing=missing,
        reason=None if missing else reason(rule, outcome, entry),
    )
