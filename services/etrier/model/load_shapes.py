"""How a member bears on its supports. Intake and the loads service must agree on it."""

from collections.abc import Mapping
from typing import Any

from etrier.model.element import Element

# An edge this close to its beam's length covers it: one is often clear, the other between axes.
_FIT = 0.1


def is_cantilever(element: Element) -> bool:
    return bool(getattr(element, "cantilever", False))


def is_panel(element: Any) -> bool:
    """Whether a slab rests on four edges."""
    one_way = is_cantilever(element) or len(getattr(element, "rests_on", ())) == 2
    return getattr(element, "long_span", None) is not None and not one_way


def edge_length(element: Any, side: int) -> float | None:
    """The length over which a floor, a wall or a parapet bears on one of its supports."""
    if element.form != "floor":
        length: float | None = element.length
    elif is_panel(element):
        length = element.long_span if side < 2 else element.span
    else:
        length = element.width or getattr(element, "long_span", None)
    return length


def covers(length: float, span: float) -> bool:
    return abs(length - span) <= _FIT * span


def holds_structure(floor: Any, elements: Mapping[str, Element]) -> bool:
    """Whether a floor's loads already hold its own weight."""
    return any(
        getattr(elements.get(item.buildup), "structural", False)
        or (item.stage == "structure" and item.g is not None)
        for item in floor.loads or ()
    )
