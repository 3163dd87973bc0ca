"""Finds the kinds of element that this package defines."""

import importlib
import pkgutil
from collections.abc import Iterator
from functools import cache
from typing import get_args

import etrier.model
from etrier.model.element import Element


def _descendants(base: type[Element]) -> Iterator[type[Element]]:
    for child in base.__subclasses__():
        yield child
        yield from _descendants(child)


@cache
def all_kinds() -> dict[str, type[Element]]:
    """Every kind that rules may apply to."""
    for module in pkgutil.iter_modules(etrier.model.__path__):
        importlib.import_module(f"etrier.model.{module.name}")
    found: dict[str, type[Element]] = {}
    for child in _descendants(Element):
        for kind in get_args(child.model_fields["kind"].annotation):
            found.setdefault(kind, child)
    return dict(sorted(found.items()))


@cache
def model_kinds() -> dict[str, type[Element]]:
    """The kinds that a model may hold."""
    return {kind: child for kind, child in all_kinds().items() if not child.internal}
