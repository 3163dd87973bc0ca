"""A sheet with one record's values, and with the branches that were not taken cut away."""

import math
from typing import Any

from etrier.engine.formulas import word
from etrier.engine.nodes import word_code
from etrier.engine.recording import unpacked
from etrier.engine.records import Record
from etrier.engine.sheets import Formula, Sheet, Step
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
_OPPOSITE = {"<=": ">", "<": ">=", "==": "!=", "is": "is not"}
_OPPOSITE |= {other: one for one, other in _OPPOSITE.items()}


def shown_unit(step: Step, value: float) -> str:
    if step.unit is not None:
        return step.unit
    fitting = (name for size, name in _BY_SIZE.get(step.base, ()) if abs(value) < size)
    return next(fitting, step.base)


def parts(formula: Formula) -> list[Formula]:
    return [] if formula[0] == "quantity" else [one for one in formula if isinstance(one, list)]


def rebuilt(formula: Formula, change: Any) -> Formula:
    """The same operation, on `change` of each of its arguments."""
    inner = parts(formula)
    return [*formula[: len(formula) - len(inner)], *map(change, inner)]


def negated(formula: Formula) -> Formula:
    op, *args = formula
    if op in ("and", "or"):
        return ["or" if op == "and" else "and", *map(negated, args)]
    if op == "not":
        return list(args[0])
    return [_OPPOSITE[op], *args] if op in _OPPOSITE else ["not", formula]


class Filled:
    """`formulas` has an entry for each step reached; `reasons`, the conditions that shaped it."""

    def __init__(self, sheet: Sheet, record: Record, words: tuple[str, ...], lang: Lang) -> None:
        self.sheet, self.lang = sheet, lang
        self.values, self.series = unpacked(sheet, record.values)
        self.words = {word_code(text): text for text in (*sheet.words, *words)}
        self.formulas: dict[int, Formula | None] = {}
        self.reasons: dict[int, list[int]] = {}
        roots = (sheet.when, *sheet.valid, sheet.demand, sheet.capacity, sheet.check)
        self.roots = [root for root in roots if root is not None and self.values]
        for root in self.roots:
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
        return rebuilt(formula, lambda part: self._cut(part, holder))

    def opened(self, formula: Formula) -> Formula:
        """With each unnamed condition, and each name for a bare comparison, written out."""
        if formula[0] != "step":
            return rebuilt(formula, self.opened)
        step, inner = self.sheet.steps[formula[1]], self.formulas[formula[1]]
        plain = inner and inner[0] in _OPPOSITE and not (step.note or self.reasons[formula[1]])
        return self.opened(inner) if inner and (plain or not step.name) else formula

    def source(self, position: int) -> int | None:
        """The input that a step is, or that it merely passes on."""
        formula = self.formulas[position]
        if formula is None:
            return position
        return self.source(formula[1]) if formula[0] == "step" else None

    def name(self, position: int) -> str:
        return self.sheet.steps[position].name

    def unit(self, position: int) -> str:
        numbers = [self.values[position], *self.series.get(position, ())]
        size = max((abs(one) for one in numbers if math.isfinite(one)), default=1.0)
        step = self.sheet.steps[position]
        return shown_unit(step, size) if step.sort == "number" else ""

    def value(self, position: int, number: float | None = None) -> Any:
        """In the unit shown. `number` is one row's, for a series."""
        step, shown = self.sheet.steps[position], self.unit(position)
        number = self.values[position] if number is None else number
        if step.sort == "part":
            return not math.isnan(number)
        if not math.isfinite(number):
            return None
        if step.sort == "number":
            # The base unit may have a fractional power, which is no unit that can be read.
            return float(f"{number if shown == step.base else number / unit(shown).factor:.7g}")
        return bool(number) if step.sort == "truth" else self.words.get(number, "…")

    def text(self, position: int) -> str:
        value = self.value(position)
        if isinstance(value, bool):
            return word(str(value).lower(), self.lang)
        if isinstance(value, str):
            return f'"{value}"'
        if value is None:
            return "∞" if math.isinf(self.values[position]) else "?"
        return f"{figure(value, self.lang)} {self.unit(position)}".strip()
