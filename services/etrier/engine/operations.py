"""The arithmetic and logic of expressions. Each operation gives NaN for NaN."""

from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from etrier.engine.nodes import Array

# 15 x 12 mm must equal 18 cm, though the two differ in the last binary digit.
_ROUNDING = 1e-9


def _slack(a: Array, b: Array) -> Any:
    return _ROUNDING * np.minimum(np.abs(a), np.abs(b))


def _at_most(a: Array, b: Array) -> Any:
    return np.heaviside(b - a + _slack(a, b), 1.0)


def _below(a: Array, b: Array) -> Any:
    return np.heaviside(b - a - _slack(a, b), 0.0)


def _equal(a: Array, b: Array) -> Any:
    return np.heaviside(_slack(a, b) - np.abs(a - b), 1.0)


def _same(a: Array, b: Array) -> Any:
    return (a == b) + (a + b) * 0.0


def _both(a: Array, b: Array) -> Any:
    return np.where((a == 0) | (b == 0), 0.0, a * b)


def _either(a: Array, b: Array) -> Any:
    return np.where((a == 1) | (b == 1), 1.0, a + b)


def _power(a: Array, b: Array) -> Any:
    if np.ndim(b) == 0 and b != 0 and b == b:
        return a**b
    # C gives 1 for NaN ** 0 and for 1 ** NaN.
    return np.where(np.isnan(a + b), np.nan, a**b)


OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "**": _power,
    "neg": np.negative,
    "<=": _at_most,
    "<": _below,
    ">=": lambda a, b: _at_most(b, a),
    ">": lambda a, b: _below(b, a),
    "==": _equal,
    "!=": lambda a, b: 1.0 - _equal(a, b),
    "is": _same,
    "is not": lambda a, b: 1.0 - _same(a, b),
    "and": lambda *args: reduce(_both, args),
    "or": lambda *args: reduce(_either, args),
    "not": lambda a: 1.0 - a,
    "given": lambda a: 1.0 - np.isnan(a),
    "min": lambda *args: reduce(np.minimum, args),
    "max": lambda *args: reduce(np.maximum, args),
    "hypot": lambda a, b: np.sqrt(a * a + b * b),
    "abs": np.abs,
    "sign": np.sign,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "floor": lambda a: np.floor(a + _ROUNDING),
    "ceil": lambda a: np.ceil(a - _ROUNDING),
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "sinh": np.sinh,
    "cosh": np.cosh,
    "tanh": np.tanh,
}

# Functions of a whole list of rows: one value for the element, or one for each row.
TOTALS = frozenset({"sum", "count", "largest", "smallest", "any", "all"})
RUNNING = frozenset({"sum_to", "sum_from", "previous", "following"})
OVER_ROWS = TOTALS | RUNNING
