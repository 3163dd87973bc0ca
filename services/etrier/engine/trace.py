"""The trace of one verdict or quantity: its sheet, filled in with its record."""

import hashlib
import math
from typing import Any

from etrier.engine.formulas import word, write
from etrier.engine.nodes import word_code
from etrier.engine.operations import OVER_ROWS
from etrier.engine.recording import unpacked
from etrier.engine.records import Record, Result, Verdict
from etrier.engine.report import quantity_row, verdict_row
from etrier.engine.sheets import Formula, Sheet, Step
from etrier.model.element import BUILDING
from etrier.model.units import unit
from etrier.text import Lang, figure

# For a step with no unit of its own: (a value below this size, in base units, is shown in this).
_BY_SIZE = {
    "m": ((0.01, "mm"), (1, "cm")),
    "m2": ((0.5, "cm2"),),
    "m3": ((0.1, "cm3"),),
    "m4": ((0.05, "cm4"),),
    "kN/m2": ((250, "kN/m2"), (math.inf, "MPa")),
}
_HEADER_ROOTS = ("site", "prices", "storeys", "analysis")


def shown_unit(step: Step, value: float) -> str:
    if step.unit is not None:
        return step.unit
    return next(
        (name for size, name in _BY_SIZE.get(step.base, ()) if abs(value) < size), step.base
    )


def _scaled(step: Step, value: float, shown: str) -> float:
    # A recorded number is in the base unit, which may have a fractional power.
    return value if shown == step.base else value / unit(shown).factor


class _Filled:
    """A sheet with its values, and with the branches that were not taken cut away."""

    def __init__(self, sheet: Sheet, record: Record, lang: Lang) -> None:
        self.sheet, self.lang = sheet, lang
        self.values, self.series = unpacked(sheet, record.values)
        self.words = {word_code(text): text for text in sheet.words}
        self.formulas: dict[int, Formula | None] = {}
        self.reasons: dict[int, list[int]] = {}
        for root in (sheet.when, *sheet.valid, sheet.demand, sheet.capacity, sheet.check):
            if root is not None and self.values:
                self._reach(root)

    def _reach(self, position: int) -> None:
        if position not in self.formulas:
            formula = self.sheet.steps[position].formula
            self.reasons[position] = []
            self.formulas[position] = formula and self._cut(formula, position)

    def _cut(self, formula: Formula, holder: int) -> Formula:
        op, *args = formula
        if op == "step":
            self._reach(args[0])
        elif op == "if":
            test = args[0][1]
            self._reach(test)
            if not self.sheet.steps[test].series and self.values[test] in (0, 1):
                self.reasons[holder].append(test)
                return self._cut(args[1 if self.values[test] else 2], holder)
        if op in ("step", "quantity"):
            return formula
        return [op, *(self._cut(one, holder) if isinstance(one, list) else one for one in args)]

    def opened(self, formula: Formula) -> Formula:
        """With each unnamed condition written out in place."""
        if formula[0] == "step":
            inner = None if self.sheet.steps[formula[1]].name else self.formulas[formula[1]]
            return self.opened(inner) if inner else formula
        if formula[0] == "quantity":
            return formula
        return [self.opened(one) if isinstance(one, list) else one for one in formula]

    def value(self, position: int, number: float, shown: str) -> Any:
        step = self.sheet.steps[position]
        if step.sort == "part":
            return not math.isnan(number)
        if not math.isfinite(number):
            return None
        if step.sort == "number":
            return float(f"{_scaled(step, number, shown):.7g}")
        return bool(number) if step.sort == "truth" else self.words.get(number, "…")

    def unit(self, position: int) -> str:
        numbers = [self.values[position], *self.series.get(position, ())]
        size = max((abs(one) for one in numbers if math.isfinite(one)), default=1.0)
        step = self.sheet.steps[position]
        return shown_unit(step, size) if step.sort == "number" else ""

    def text(self, position: int) -> str:
        shown, number = self.unit(position), self.values[position]
        value = self.value(position, number, shown)
        if isinstance(value, bool):
            return word(str(value).lower(), self.lang)
        if isinstance(value, str):
            return f'"{value}"'
        if value is None:
            return "∞" if math.isinf(number) else "?"
        return f"{figure(value, self.lang)} {shown}".strip()

    def name(self, position: int) -> str:
        return self.sheet.steps[position].name

    def with_values(self, formula: Formula) -> Formula:
        """Marks the steps under a sum, which keep their names since they have many values."""
        if formula[0] in OVER_ROWS:
            return ["symbol", write(formula, self.name, self.lang)]
        if formula[0] == "quantity":
            return formula
        return [self.with_values(one) if isinstance(one, list) else one for one in formula]

    def written(self, formula: Formula) -> dict[str, Any]:
        formula = self.opened(formula)
        return {
            "symbols": write(formula, self.name, self.lang),
            "values": write(self.with_values(formula), self._in_formula, self.lang),
            "formula": formula,
        }

    def _in_formula(self, position: int) -> str:
        only_rows = self.series.get(position) and math.isnan(self.values[position])
        return self.name(position) if only_rows else self.text(position)

    def test(self, position: int) -> dict[str, Any]:
        holds = self.value(position, self.values[position], "")
        return self.written(["step", position]) | {"holds": holds}

    def line(self, position: int) -> dict[str, Any]:
        step, shown = self.sheet.steps[position], self.unit(position)
        line = {"index": position, "name": step.name, "unit": shown, "text": self.text(position)}
        line["value"] = self.value(position, self.values[position], shown)
        if step.note:
            line["note"] = step.note.of(self.lang)
        if rows := self.series.get(position):
            line["rows"] = [self.value(position, one, shown) for one in rows]
        if formula := self.formulas[position]:
            line |= self.written(formula)
        if self.reasons[position]:
            line["because"] = [self.test(one) for one in dict.fromkeys(self.reasons[position])]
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
    if root == "derived" or (record.element != result.owner and not record.row):
        return f"{result.service}: {field}"
    if root in result.origins:
        return result.origins[root] + dot + rest
    if root in ("storey", BUILDING):
        return f"storeys.{result.storey}.{rest}" if root == "storey" else "storeys"
    return field if root in _HEADER_ROOTS else f"elements.{result.owner}.{field}"


def trace(sheet: Sheet, record: Record, result: Result, lang: Lang = "en") -> dict[str, Any]:
    """Plain JSON. In a `formula`, ["step", n] is the input or step whose `index` is n."""
    filled = _Filled(sheet, record, lang)
    reached = [one for one in sorted(filled.formulas) if sheet.steps[one].name]
    inputs = [one for one in reached if sheet.steps[one].formula is None]
    tests = [one for one in (sheet.when, *sheet.valid) if one is not None and filled.values]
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
        "inputs": [
            filled.line(one) | {"origin": _origin(sheet.steps[one], record, result)}
            for one in inputs
        ],
        "conditions": [filled.test(one) for one in tests],
        "steps": [filled.line(one) for one in reached if one not in inputs],
        "check": filled.test(sheet.check) if sheet.check is not None and filled.values else None,
    }


def fingerprint(sheet: Sheet, record: Record) -> str:
    """Changes when, and only when, the formulas or the values behind a record change."""
    formulas = [(step.name, step.formula) for step in sheet.steps]
    stated = record.demand if isinstance(record, Verdict) and record.unit is not None else None
    return hashlib.sha256(repr((formulas, stated)).encode() + record.values).hexdigest()
