"""Typesets a trace's formulas as MathML Core, which browsers draw with no script or style."""

from collections.abc import Callable
from html import escape
from typing import Any

from etrier.engine.filled import negated, rebuilt
from etrier.engine.formulas import ATOM, PRECEDENCE, SIGNS, word
from etrier.engine.operations import OVER_ROWS
from etrier.engine.sheets import Formula
from etrier.reports.symbols import symbol, unit_text
from etrier.text import Lang, figure

Line = dict[str, Any]
Set = tuple[str, int]  # one element, and how tightly it binds

_SUM, _PRODUCT, _POWER, _COMPARE = (PRECEDENCE[op] for op in ("+", "*", "**", "=="))
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_SIGNS = SIGNS | {"-": "−"}
_GAP = '<mspace width="0.2em"></mspace>'
_EQUALS = "<mo>=</mo>"
_LISTED = 12
_SHORT = 32  # characters
_MOST_ARGUMENTS = 6


def _tag(name: str, *parts: str) -> str:
    return f"<{name}>{''.join(parts)}</{name}>"


def _leaf(name: str, text: str) -> str:
    return _tag(name, escape(text))


def _upright(text: str) -> str:
    """Not <mtext>, beside which an operator loses its spaces."""
    return f'<mi mathvariant="normal">{escape(text)}</mi>'


def _math(*parts: str) -> str:
    start = '<math xmlns="http://www.w3.org/1998/Math/MathML" displaystyle="true">'
    return f"{start}{_tag('mrow', *parts)}</math>"


def _fenced(inner: str, pair: str = "()") -> str:
    # Without a mathematical font, a fence that may stretch gets wide margins.
    tall = "true" if "<mfrac>" in inner else "false"
    left, right = (f'<mo stretchy="{tall}" lspace="0" rspace="0">{one}</mo>' for one in pair)
    return _tag("mrow", left, inner, right)


def _name(name: str, lang: Lang) -> str:
    base, index = symbol(name, lang)
    letter = _leaf("mi", base)
    return _tag("msub", letter, _upright(index)) if index else letter


def _amount(value: float, unit: str, lang: Lang, digits: int = 4) -> Set:
    mantissa, _, power = figure(value, lang, digits).replace("-", "−").partition("e")
    parts = [_leaf("mn", mantissa)]
    if power:
        exponent = str(int(power.replace("−", "-"))).replace("-", "−")
        parts += ["<mo>×</mo>", _tag("msup", "<mn>10</mn>", _leaf("mn", exponent))]
    if unit:
        parts += [_GAP, _upright(unit_text(unit))]
    return _tag("mrow", *parts), _SUM if value < 0 else _PRODUCT if len(parts) > 1 else ATOM


class Typesetter:
    """For one trace. Each method gives a whole <math> element, in which all text is escaped."""

    def __init__(self, trace: dict[str, Any], lang: Lang) -> None:
        self._lang = lang
        self._lines = {line["index"]: line for line in (*trace["inputs"], *trace["steps"])}

    def name(self, line: Line) -> str:
        return _math(_name(line["name"], self._lang))

    def value(self, line: Line) -> str:
        return _math(self._result(line))

    def symbols(self, formula: Formula) -> str:
        return _math(self._set(formula, self._named)[0])

    def values(self, formula: Formula) -> str:
        return _math(self._set(formula, self._valued)[0])

    def statement(self, test: Line) -> str:
        """A condition in symbols, or its opposite: whichever holds."""
        return self.symbols(_as_found(test))

    def outcome(self, test: Line) -> str:
        """The same in values: 39.6 > 38.9 for a check that fails."""
        return self.values(_as_found(test))

    def criterion(self, check: Line) -> str:
        """A check in symbols. A short side with no name of its own is written out."""

        def opened(side: Formula) -> Formula:
            line = self._lines.get(side[1], {}) if side[0] == "step" else {}
            unnamed = line.get("name") in ("demand", "capacity") and "formula" in line
            return list(line["formula"]) if unnamed and len(line["symbols"]) <= _SHORT else side

        return self.symbols(rebuilt(check["formula"], opened))

    def equation(self, step: Line) -> list[str]:
        """The name, `= symbols`, `= values`, `= result`, less repeats. A line may break between."""
        forms = [self._result(step)]
        if isinstance(step["value"], bool) and step["formula"][0] != "truth":
            # With equals signs, a condition would read as one long comparison.
            test = self._set(step["formula"], self._named)[0]
            return [self.name(step), _math("<mo>:</mo>", test), _math("<mo>→</mo>", *forms)]
        if step["formula"][0] not in ("number", "quantity"):
            ways = (self._named,) if _only_rows(step) else (self._named, self._valued)
            forms = [*(self._set(step["formula"], way)[0] for way in ways), *forms]
        return [self.name(step), *(_math(_EQUALS, one) for one in dict.fromkeys(forms))]

    def _named(self, index: int) -> Set:
        return _name(self._lines[index]["name"], self._lang), ATOM

    def _valued(self, index: int) -> Set:
        line = self._lines[index]
        if _only_rows(line):
            return self._named(index)
        if isinstance(line["value"], float):
            return _amount(line["value"], line["unit"], self._lang)
        return _upright(line["text"]), ATOM

    def _result(self, line: Line) -> str:
        if not _only_rows(line):
            return self._valued(line["index"])[0]
        lang, rows = self._lang, line["rows"]
        items = [
            figure(one, lang) if isinstance(one, float) else word(str(one).lower(), lang)
            for one in ("?" if one is None else one for one in rows[:_LISTED])
        ]
        listed = ("; " if lang == "fr" else ", ").join(items + ["…"] * (len(rows) > _LISTED))
        return _upright(f"[{listed}] {unit_text(line['unit'])}".strip())

    def _constant(self, op: str, written: Any) -> Set | None:
        match op:
            case "number":
                return _amount(written, "", self._lang, 10)
            case "quantity":
                return _amount(written[0], written[1], self._lang, 10)
            case "unit":
                return _upright(unit_text(written)), ATOM
            case "text":
                return _upright(f'"{written}"'), ATOM
            case "truth" | "symbol":
                return _upright(word(str(written).lower(), self._lang)), ATOM
        return None

    def _word(self, text: str) -> str:
        return _GAP * 2 + _upright(word(text, self._lang)) + _GAP * 2

    def _set(self, formula: Formula, step: Callable[[int], Set]) -> Set:
        op, *args = formula
        if leaf := step(args[0]) if op == "step" else self._constant(op, args[0]):
            return leaf
        if op not in PRECEDENCE:
            # One row's value would not stand for a list, and a dozen bare values say little.
            by_name = op in (*OVER_ROWS, "given") or (op == "call" and len(args) > _MOST_ARGUMENTS)
            return self._function(op, args, self._named if by_name else step)
        level = PRECEDENCE[op]

        def inner(part: Formula, least: int = 0) -> str:
            written, binding = self._set(part, step)
            return _fenced(written) if binding < least else written

        if op == "/":
            return _tag("mfrac", *map(inner, args)), _POWER
        if op == "**":
            return _tag("msup", inner(args[0], ATOM), inner(args[1])), level
        if op == "if":
            test, chosen, other = inner(args[0], 1), inner(args[1], 1), inner(args[2])
            return _tag("mrow", chosen, self._word("if"), test, self._word("else"), other), level
        if op in ("neg", "not"):
            sign = "<mo>−</mo>" if op == "neg" else self._word(op)
            return _tag("mrow", sign, inner(args[0], level)), min(level, _SUM)
        sign = self._word(op) if op in ("and", "or") else _leaf("mo", _SIGNS.get(op) or op)
        if op == "*" and args[0][0] == "number" and args[1][0] == "unit":
            sign = _GAP
        rest = (inner(one, level + (level in (_SUM, _COMPARE))) for one in args[1:])
        return _tag("mrow", sign.join((inner(args[0], level), *rest))), level

    def _function(self, op: str, args: list[Any], step: Callable[[int], Set]) -> Set:
        name, args = (args[0], args[1:]) if op in ("table", "call") else (op, args)
        parts = [self._set(one, step)[0] for one in args]
        if op in _FENCES:
            return _fenced(parts[0], _FENCES[op]), ATOM
        if op in ("sqrt", "cbrt"):
            root = ("msqrt", parts[0]) if op == "sqrt" else ("mroot", parts[0], "<mn>3</mn>")
            return _tag(*root), _POWER
        if op == "hypot":
            squares = (["**", one, ["number", 2]] for one in args)
            return self._set(["sqrt", ["+", *squares]], step)
        comma = f'<mo lspace="0" rspace="0.3em">{";" if self._lang == "fr" else ","}</mo>'
        called = _upright("Σ" if op == "sum" else word(name, self._lang))
        return _tag("mrow", called, _fenced(_tag("mrow", comma.join(parts)))), ATOM


def _as_found(test: Line) -> Formula:
    return negated(test["formula"]) if test["holds"] is False else list(test["formula"])


def _only_rows(line: Line) -> bool:
    return bool(line.get("rows")) and line["value"] is None
