"""Writes a sheet's formulas as one line of text."""

from collections.abc import Callable
from typing import Any

from etrier.engine.sheets import Formula
from etrier.text import Lang, figure

_IF, _OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _SIGN, _POWER, ATOM = range(10)
PRECEDENCE = {
    "if": _IF,
    "or": _OR,
    "and": _AND,
    "not": _NOT,
    "+": _SUM,
    "-": _SUM,
    **dict.fromkeys(("<=", "<", ">=", ">", "==", "!=", "is", "is not"), _COMPARE),
    "*": _PRODUCT,
    "/": _PRODUCT,
    "neg": _SIGN,
    "**": _POWER,
}
SIGNS = {"*": "×", "<=": "≤", ">=": "≥", "==": "=", "is": "=", "!=": "≠", "is not": "≠"}
FRENCH = {
    "and": "et",
    "or": "ou",
    "not": "non",
    "if": "si",
    "else": "sinon",
    "true": "vrai",
    "false": "faux",
    "undefined": "indéfini",
    "given": "donné",
}

# Writes a step, given its index.
StepWriter = Callable[[int], str]


def word(text: str, lang: Lang) -> str:
    return FRENCH.get(text, text) if lang == "fr" else text


def _leaf(op: str, written: Any, lang: Lang) -> str | None:
    match op:
        case "number":
            return figure(written, lang, digits=10)
        case "quantity":
            return f"{figure(written[0], lang, digits=10)} {written[1]}".strip()
        case "text":
            return f'"{written}"'
        case "truth" | "symbol":
            return word(str(written).lower() if op == "truth" else written, lang)
        case "unit":
            return "%" if written == "percent" else str(written)
    return None


def _among(formula: Formula) -> str | None:
    """`x in [...]` is held as one comparison for each item, and reads better as it was written."""
    op, *args = formula
    test, sign = {"or": ("is", "∈"), "and": ("is not", "∉")}.get(op, (None, None))
    return sign if test and all(one[:2] == [test, args[0][1]] for one in args) else None


def _write(formula: Formula, step: StepWriter, lang: Lang) -> tuple[str, int]:
    op, *args = formula
    text = step(args[0]) if op == "step" else _leaf(op, args[0], lang)
    if text is not None:
        # "25 cm" binds like a product: (25 cm)², and a / (25 cm).
        return text, _SUM if text[
            :1
        ] == "-" else _PRODUCT if " " in text and op != "symbol" else ATOM

    def inner(part: Formula, least: int) -> str:
        written, binding = _write(part, step, lang)
        return f"({written})" if binding < least else written

    if among := _among(formula):
        listed = ", ".join(inner(one[2], _IF) for one in args)
        return f"{inner(args[0][1], _SUM)} {among} {{{listed}}}", _COMPARE
    level = PRECEDENCE.get(op)
    if level is None:
        name, values = (args[0], args[1:]) if op in ("table", "call") else (op, args)
        joined = ("; " if lang == "fr" else ", ").join(inner(one, _IF) for one in values)
        return f"|{joined}|" if op == "abs" else f"{word(name, lang)}({joined})", ATOM
    if op == "if":
        test, chosen, other = inner(args[0], _OR), inner(args[1], _OR), inner(args[2], _IF)
        return f"{chosen} {word('if', lang)} {test} {word('else', lang)} {other}", level
    if op in ("neg", "not"):
        return ("-" if op == "neg" else f"{word(op, lang)} ") + inner(args[0], level), level
    if op == "**":
        return f"{inner(args[0], ATOM)}^{inner(args[1], ATOM)}", level
    if op == "*" and args[0][0] == "number" and args[1][0] == "unit":
        return f"{inner(args[0], level)} {inner(args[1], level)}", level
    rest = (inner(one, level + (op in ("-", "/") or level == _COMPARE)) for one in args[1:])
    return f" {SIGNS.get(op) or word(op, lang)} ".join((inner(args[0], level), *rest)), level


def write(formula: Formula, step: StepWriter, lang: Lang) -> str:
    return _write(formula, step, lang)[0]
