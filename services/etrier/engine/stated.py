"""Compares the figures of an engineer's note with the computed ones.

A figure is named `<rule or quantity id>[.<step>][@<part>]`.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from etrier.engine.filled import shown_unit
from etrier.engine.recording import unpacked
from etrier.engine.records import STATED, Quantity, Record, Result, Verdict
from etrier.engine.rulebook import Rulebook
from etrier.engine.sheets import Sheet
from etrier.errors import BadValue, Place, Problem
from etrier.model.element import Element
from etrier.model.stated import Stated
from etrier.model.units import convert, split_quantity
from etrier.text import Text, figure, quote, suggest


class _Named(NamedTuple):
    rule: str
    step: str
    part: str | None
    sheets: list[Sheet]  # one for each kind that could hold the figure


def _step_of(sheet: Sheet, name: str) -> int | None:
    if name in ("", "demand", "value"):
        return sheet.demand
    if name == "capacity":
        return sheet.capacity
    steps = reversed(list(enumerate(sheet.steps)))
    return next((i for i, step in steps if step.name == name and step.sort == "number"), None)


def _find(rulebook: Rulebook, kind: str, name: str) -> _Named:
    path, _, part = name.partition("@")
    keys = [key for code in rulebook.codes.values() for key in code.written]
    keys = [key for key in keys if part or key[1] == kind]
    fitting = [rule for rule, _ in keys if path == rule or path.startswith(f"{rule}.")]
    if not fitting:
        cause = Text(
            f"no rule or quantity of the listed codes computes this for a {kind}",
            f"aucune règle des règlements choisis ne calcule ceci pour le type {kind}",
        )
        raise BadValue(cause, suggest(path, [rule for rule, _ in keys]))
    rule = max(fitting, key=len)
    step = path[len(rule) + 1 :]
    kinds = sorted((other for one, other in keys if one == rule), key=lambda other: other != kind)
    sheets = [rulebook.sheets[f"{rule}:{other}"] for other in kinds]
    having = [sheet for sheet in sheets if _step_of(sheet, step) is not None]
    if not having:
        cause = Text(f"{rule} has no step {quote(step)}", f"{rule} n'a pas d'étape {quote(step)}")
        raise BadValue(cause, suggest(step, filter(None, (one.name for one in sheets[0].steps))))
    return _Named(rule, step, part or None, having)


def _as_written(stated: Stated, sheet: Sheet, name: str) -> tuple[float, str, int]:
    """The figure, its unit, and the step that it is compared with."""
    position = _step_of(sheet, name)
    assert position is not None
    step = sheet.steps[position]
    number, written = split_quantity(stated.value)
    if not written and step.base and step.unit is None:
        cause = Text("this figure needs its unit", "cette valeur doit porter son unité")
        raise BadValue(cause, Text(f"such as {step.base}", f"par exemple {step.base}"))
    written = written or shown_unit(step, 1.0)
    convert(number, written, step.base)
    return number, written, position


def stated_problems(rulebook: Rulebook, element: Element, place: Place) -> Iterator[Problem]:
    for name, stated in (element.stated or {}).items():
        try:
            named = _find(rulebook, element.kind, name)
            _as_written(stated, named.sheets[0], named.step)
        except BadValue as error:
            yield Problem((*place, "stated", name), error.cause, error.mend)


def compare_stated(rulebook: Rulebook, owner: Element, result: Result) -> list[Verdict]:
    verdicts = []
    records: list[Record] = [*result.verdicts, *result.quantities] if owner.stated else []
    for name, stated in sorted((owner.stated or {}).items()):
        named = _find(rulebook, owner.kind, name)
        element = result.owner if named.part is None else f"{result.owner}/{named.part}"
        mine = (one for one in records if one.element == element)
        record = next((one for one in mine if one.sheet.partition(":")[0] == named.rule), None)
        sheet = rulebook.sheets[record.sheet] if record else named.sheets[0]
        # Of the services that see this element, one alone answers for a figure never computed.
        own_kind = sheet.key.endswith(f":{owner.kind}")
        answers = sheet.service if own_kind or sheet.service != "elements" else owner.service
        if record or answers == result.service:
            verdict = Verdict(element, STATED + name.partition("@")[0], sheet.key, "out_of_scope")
            verdicts.append(_compared(verdict, stated, sheet, named.step, record))
    return verdicts


def _compared(
    verdict: Verdict, stated: Stated, sheet: Sheet, step: str, record: Record | None
) -> Verdict:
    computed = math.nan
    verdict.unit = ""
    if _step_of(sheet, step) is not None:
        verdict.demand, verdict.unit, position = _as_written(stated, sheet, step)
        if record:
            verdict.combination, verdict.row = record.combination, record.row
            verdict.values = record.values
            value = unpacked(sheet, record.values)[0][position]
            computed = convert(value, sheet.steps[position].base, verdict.unit)
    if record and not isinstance(record, Quantity) and record.status == "out_of_scope":
        computed = computed if step not in ("", "demand", "capacity") else math.nan
    if verdict.demand is None or not math.isfinite(computed):
        verdict.missing = record.missing if isinstance(record, Verdict) else ()
        verdict.status = "incomplete" if verdict.missing else "out_of_scope"
        verdict.reason = Text("this figure was not computed", "cette valeur n'a pas été calculée")
        return verdict
    verdict.capacity = float(f"{computed:.7g}")
    agrees = abs(verdict.demand - computed) <= stated.tolerance * abs(computed) + 1e-12
    verdict.status = "pass" if agrees else "fail"
    said, found, unit = verdict.demand, computed, f" {verdict.unit}".rstrip()
    verdict.reason = Text(
        f"the note states {figure(said, digits=5)}{unit}; the calculation gives "
        f"{figure(found, digits=5)}{unit} (tolerance {figure(100 * stated.tolerance)} %)",
        f"la note indique {figure(said, 'fr', 5)}{unit} ; le calcul donne "
        f"{figure(found, 'fr', 5)}{unit} (tolérance {figure(100 * stated.tolerance, 'fr')} %)",
    )
    return verdict
