"""The arithmetic and logic of expressions. Each operation gives NaN for NaN."""

import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np

from etrier.engine.nodes import Array

# 15 x 12 mm must equal 18 cm, though the two differ in the last binary digit.
_ROUNDING = 1e-9
_TRUE, _FALSE, _UNKNOWN = np.float64(1), np.float64(0), np.float64("nan")
ANY_POWER = "** computed"
_OVER, _UNDER = 1 + _ROUNDING, 1 - _ROUNDING


def _has_nan(values: Any) -> bool:
    return bool(np.count_nonzero(np.isnan(values)) if values.ndim else values != values)


def _truth(holds: Any, evidence: Any) -> Any:
    """1 or 0; NaN where `evidence` is."""
    if not holds.ndim:
        return _UNKNOWN if evidence != evidence else _TRUE if holds else _FALSE
    truth = holds.astype(np.float64)
    return np.where(np.isnan(evidence), np.nan, truth) if _has_nan(evidence) else truth


def _widened(limit: Array, factor: float) -> Any:
    """The limit moved up by _OVER or down by _UNDER, whatever its sign."""
    opposite = _UNDER if factor == _OVER else _OVER
    if not limit.ndim:
        return limit * (factor if limit >= 0 else opposite)
    return (np.maximum if factor == _OVER else np.minimum)(limit * factor, limit * opposite)


def _at_most(a: Array, b: Array) -> Any:
    gap = _widened(b, _OVER) - a
    return _truth(gap >= 0, gap)


def _below(a: Array, b: Array) -> Any:
    gap = _widened(b, _UNDER) - a
    return _truth(gap > 0, gap)


def _at_least(a: Array, b: Array) -> Any:
    gap = a - _widened(b, _UNDER)
    return _truth(gap >= 0, gap)


def _above(a: Array, b: Array) -> Any:
    gap = a - _widened(b, _OVER)
    return _truth(gap > 0, gap)


def _equal(a: Array, b: Array) -> Any:
    gap = np.abs(a - b)
    return _truth(gap <= _ROUNDING * np.abs(b), gap + 0.0 * b)


def _same(a: Array, b: Array) -> Any:
    return _truth(a == b, a + b)


def _both(a: Array, b: Array) -> Any:
    if not a.ndim and a == 0:
        return a
    product = a * b
    return np.where((a == 0) | (b == 0), 0.0, product) if _has_nan(product) else product


def _either(a: Array, b: Array) -> Any:
    larger = np.maximum(a, b)
    return np.where((a == 1) | (b == 1), 1.0, larger) if _has_nan(larger) else larger


def _fixed_power(a: Array, b: Array) -> Any:
    """The exponent is written in the rule. The general power is twenty times slower."""
    if b in (1.5, 3):
        return a * np.sqrt(a) if b == 1.5 else a * a * a
    return np.power(a, b) if b != 0 and b == b else _power(a, b)


def _power(a: Array, b: Array) -> Any:
    # NumPy has short cuts for one exponent, and a result must not depend on its batch.
    bases, exponents = (np.array(one, ndmin=1) for one in np.broadcast_arrays(a, b))
    # C gives 1 for NaN ** 0 and for 1 ** NaN.
    return np.where(np.isnan(a + b), np.nan, np.power(bases, exponents).reshape(np.shape(a + b)))


OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": _fixed_power,
    ANY_POWER: _power,
    "neg": operator.neg,
    "<=": _at_most,
    "<": _below,
    ">=": _at_least,
    ">": _above,
    "==": _equal,
    "!=": lambda a, b: 1.0 - _equal(a, b),
    "is": _same,
    "is not": lambda a, b: 1.0 - _same(a, b),
    "and": lambda *args: reduce(_both, args),
    "or": lambda *args: reduce(_either, args),
    "not": lambda a: 1.0 - a,
    "given": lambda a: _truth(a == a, _TRUE),
    "min": lambda *args: reduce(np.minimum, args),
    "max": lambda *args: reduce(np.maximum, args),
    "hypot": lambda a, b: np.sqrt(a * a + b * b),
    "abs": abs,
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
