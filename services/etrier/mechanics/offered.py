"""Offers a function of mechanics to rule files."""

import importlib
import pkgutil
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple, TypeVar

import etrier.mechanics

_Function = TypeVar("_Function", bound=Callable[..., Any])


class Offered(NamedTuple):
    function: Callable[..., Any]
    takes: tuple[str, ...]
    returns: str


_OFFERED: dict[str, Offered] = {}


def rule_function(*takes: str, returns: str, name: str = "") -> Callable[[_Function], _Function]:
    """The units fix each argument's dimension; the numbers are always in m, kN and kPa.

    The function gets equal-length arrays without NaN, and returns one value for each row.
    A row's value must not depend on the other rows.
    """

    def offer(function: _Function) -> _Function:
        _OFFERED[name or function.__name__] = Offered(function, takes, returns)
        return function

    return offer


@cache
def offered() -> dict[str, Offered]:
    for module in pkgutil.walk_packages(etrier.mechanics.__path__, "etrier.mechanics."):
        importlib.import_module(module.name)
    return _OFFERED
