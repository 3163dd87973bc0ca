"""The trace of one verdict or quantity: its sheet, filled in with its record."""

import hashlib
import math
from typing import Any

from etrier.engine.filled import Filled, negated, parts, rebuilt
from etrier.engine.formulas import write
from etrier.engine.operations import OVER_ROWS
from etrier.engine.records import Record, Result, Verdict
from etrier.engine.report import quantity_row, verdict_row
from etrier.engine.sheets import Formula, Sheet, Step
from etrier.model.element import BUILDING
from etrier.text import Lang

_HEADER_ROOTS = ("site", "prices", "storeys", "analysis")


class _Writer:
    """Writes each line, and marks as `minor` what a reader can do without."""

    def __init__(self, filled: Filled) -> None:
        self.filled, self.lang = filled, filled.lang
        self.needed: set[int] = set()
        self._said: set[str] = set()
        for root in filled.roots:
            self._need(["step", root])

    def _need(self, formula: Formula) -> None:
        filled = self.filled
        formula = filled.opened(formula)
        if formula[0] != "step":
            for part in () if formula[0] == "given" else parts(formula):
                self._need(part)
        elif (position := formula[1]) not in self.needed:
            self.needed.add(position)
            # A step that passes an input on stands in for it.
            if filled.source(position) is None:
                self._need(filled.formulas[position] or [])
                for test in filled.reasons[position]:
                    self._need(["step", test])

    def _with_values(self, formula: Formula) -> Formula:
        if formula[0] in OVER_ROWS or formula[0] == "given":
            return ["symbol", write(formula, self.filled.name, self.lang)]
        return rebuilt(formula, self._with_values)

    def _in_formula(self, position: int) -> str:
        filled = self.filled
        only_rows = filled.series.get(position) and math.isnan(filled.values[position])
        return filled.name(position) if only_rows else filled.text(position)

    def _written(self, formula: Formula) -> dict[str, Any]:
        formula = self.filled.opened(formula)
        return {
            "symbols": write(formula, self.filled.name, self.lang),
            "values": write(self._with_values(formula), self._in_formula, self.lang),
            "formula": formula,
        }

    def test(self, position: int) -> dict[str, Any]:
        """`statement` is the condition, or its opposite: whichever holds."""
        test, holds = self._written(["step", position]), self.filled.value(position)
        true = negated(test["formula"]) if holds is False else test["formula"]
        return test | {"holds": holds, "statement": write(true, self.filled.name, self.lang)}

    def _reason(self, position: int, shown: bool) -> dict[str, Any]:
        test = self.test(position)
        obvious = test["holds"] and test["formula"][0] == "given"
        minor = not shown or obvious or test["statement"] in self._said
        if not minor:
            self._said.add(test["statement"])
        return test | {"minor": minor}

    def line(self, position: int) -> dict[str, Any]:
        filled = self.filled
        step, formula = filled.sheet.steps[position], filled.formulas[position]
        line = {"index": position, "name": step.name, "value": filled.value(position)}
        line |= {"unit": filled.unit(position), "text": filled.text(position)}
        line["minor"] = position not in self.needed
        if step.note:
            line["note"] = step.note.of(self.lang)
        if rows := filled.series.get(position):
            line["rows"] = [filled.value(position, one) for one in rows]
        if formula and filled.source(position) is None:
            line |= self._written(formula)
            if tests := dict.fromkeys(filled.reasons[position]):
                line["because"] = [self._reason(one, not line["minor"]) for one in tests]
        return line


def _origin(step: Step, record: Record, result: Result) -> str:
    if step.field is None:
        return step.origin or ""
    root, dot, rest = step.field.partition(".")
    field = step.field
    if step.rows and record.row and not step.series:
        if not record.row.startswith(step.rows):
            return record.row  # a service's own account of a row that it derived
        field = record.row + field.removeprefix(step.rows)
    if root in result.origins:
        return result.origins[root] + dot + rest
    if root in ("storey", BUILDING):
        return f"storeys.{result.storey}.{rest}" if root == "storey" else "storeys"
    if root in _HEADER_ROOTS:
        return field
    made = root == "derived" or (record.element != result.owner and not record.row)
    return f"{result.service}: {field}" if made else f"elements.{result.owner}.{field}"


def trace(sheet: Sheet, record: Record, result: Result, lang: Lang = "en") -> dict[str, Any]:
    """Plain JSON. In a `formula`, ["step", n] is the input or step whose `index` is n."""
    filled = Filled(sheet, record, result.words, lang)
    writer = _Writer(filled)
    inputs, steps = [], []
    for position in filter(filled.name, sorted(filled.formulas)):
        if (source := filled.source(position)) is None:
            steps.append(writer.line(position))
        else:
            origin = _origin(sheet.steps[source], record, result)
            inputs.append(writer.line(position) | {"origin": origin})
    if isinstance(record, Verdict):
        head = verdict_row(result, record, sheet, lang)
    else:
        head = quantity_row(result, record, sheet, lang) | {"rule": record.name}
    return head | {
        "basis": sheet.basis,
        "pack": sheet.pack,
        "pack_hash": sheet.pack_hash,
        "service": result.service,
        "key": result.key,
        "row": record.row,
        "inputs": inputs,
        "conditions": [
            writer.test(one) for one in filled.roots if one in (sheet.when, *sheet.valid)
        ],
        "steps": steps,
        "check": writer.test(sheet.check) if sheet.check is not None and filled.roots else None,
    }


def fingerprint(sheet: Sheet, record: Record) -> str:
    """Changes when, and only when, the formulas or the values behind a record change."""
    formulas = [(step.name, step.formula) for step in sheet.steps]
    stated = record.demand if isinstance(record, Verdict) and record.unit is not None else None
    return hashlib.sha256(repr((formulas, stated)).encode() + record.values).hexdigest()
