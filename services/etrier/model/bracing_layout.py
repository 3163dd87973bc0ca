"""Which members brace the building, in which planes, and what keeps them from being analysed."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from etrier.errors import Problem
from etrier.model.beam import Beam
from etrier.model.building import Model
from etrier.model.column import Column
from etrier.model.element import Element
from etrier.model.lintel import Lintel
from etrier.model.loading import Support
from etrier.model.wall import Wall
from etrier.text import Text, quote

AXES = ("x", "y")
_GAP = 0.05  # m: anything less is a rounded coordinate, not an opening
_OPT_OUT = Text(
    "mend it, or set `bracing: false` if it carries gravity alone",
    "corrigez, ou mettez `bracing: false` s'il ne reprend que la pesanteur",
)


class Footprint(NamedTuple):
    """An upright in plan. Pairs hold x, then y."""

    centre: tuple[float, float]
    size: tuple[float, float]
    axes: tuple[int, ...]  # those along which it resists

    def faces(self, axis: int) -> tuple[float, float]:
        return self.centre[axis] - self.size[axis] / 2, self.centre[axis] + self.size[axis] / 2


def support_of(element: Element) -> str | None:
    supports: Sequence[Support] = getattr(element, "rests_on", ())
    return supports[0].element if len(supports) == 1 else None


def is_buried(element: Element, model: Model) -> bool:
    level = model.header.levels.get(element.storey or "")
    return bool(level and level.basement)


def braces(element: Element | None, model: Model) -> bool:
    """Whether the analysis is to count on this wall or column."""
    chosen = model.header.analysis.bracing if model.header.analysis else None
    if not isinstance(element, Wall | Column) or not element.bracing:
        return False
    own = "walls" if isinstance(element, Wall) else "frames"
    return chosen in (own, "both") and not is_buried(element, model)


def main_axis(element: Element) -> int | None:
    """The axis in whose plane the element's M and V lie."""
    direction = getattr(element, "direction", None)
    if direction is None and isinstance(element, Column) and element.section:
        return 0 if element.section.width == element.section.depth else None
    return None if direction is None else AXES.index(direction)


def footprint(element: Element) -> Footprint | None:
    axis = main_axis(element)
    if not isinstance(element, Wall | Column) or element.at is None or axis is None:
        return None
    axes: tuple[int, ...]
    if isinstance(element, Wall) and element.length and element.thickness:
        along, across, axes = element.length, element.thickness, (axis,)
    elif isinstance(element, Column) and element.section:
        along, across, axes = element.section.depth, element.section.width, (0, 1)
    else:
        return None
    size = (along, across) if axis == 0 else (across, along)
    return Footprint((element.at.x, element.at.y), size, axes)


def ends_of(span: Element, model: Model) -> list[tuple[str, Footprint]]:
    """The two bracing uprights that a beam or lintel joins; empty if it joins no such pair."""
    if not isinstance(span, Beam | Lintel) or not span.bracing or span.cantilever:
        return []
    ends = []
    for name in (support.element or "" for support in span.rests_on):
        upright = model.elements.get(name)
        if upright and braces(upright, model) and (place := footprint(upright)):
            ends.append((name, place))
    return ends if len(ends) == 2 else []


def shared_axis(first: Footprint, second: Footprint) -> int | None:
    """The axis along which two uprights stand in line, and along which both resist."""
    for axis in set(first.axes) & set(second.axes):
        across = 1 - axis
        apart = abs(first.centre[across] - second.centre[across])
        if apart <= max(first.size[across], second.size[across]) / 2:
            return axis
    return None


def _lacking(name: str, element: Element, *fields: str) -> Iterator[Problem]:
    cause = Text(
        "`analysis.bracing` needs this field", "`analysis.bracing` demande ce renseignement"
    )
    for field in fields:
        given = main_axis(element) if field == "direction" else getattr(element, field)
        if given in (None, ()):
            yield Problem(("elements", name, field), cause, _OPT_OUT)


def _number(element: Element, model: Model) -> int:
    level = model.header.levels.get(element.storey or "")
    return level.number if level else 0


def _upright_problems(name: str, upright: Element, model: Model) -> Iterator[Problem]:
    sizes = ("length", "thickness") if isinstance(upright, Wall) else ("section",)
    yield from _lacking(name, upright, "storey", "at", "direction", *sizes)
    place, number = footprint(upright), _number(upright, model)
    if not place or not number:
        return
    if plan := model.header.site and model.header.site.plan:
        inside = zip(place.centre, (plan.x, plan.y), strict=True)
        if not all(-_GAP <= value <= side + _GAP for value, side in inside):
            yield Problem(
                ("elements", name, "at"),
                Text("it lies outside `site.plan`", "il est hors de `site.plan`"),
                Text("measure from the plan's corner", "mesurez depuis le coin du plan"),
            )
    below = model.elements.get(support_of(upright) or "")
    if below is None:
        grounded = all(storey.basement for storey in model.header.storeys[: number - 1])
    else:
        grounded = getattr(below, "form", "") == "foundation" or is_buried(below, model)
    if grounded:
        return
    under = footprint(below) if below and braces(below, model) else None
    if not (
        below
        and under
        and under.axes == place.axes
        and _number(below, model) == number - 1
        and all(abs(under.centre[a] - place.centre[a]) <= under.size[a] / 2 + 1e-9 for a in (0, 1))
    ):
        cause = Text(
            "bracing must stand on bracing of its own kind and direction, right below it",
            "un contreventement repose sur un autre de même type et de même sens, juste dessous",
        )
        yield Problem(("elements", name, "rests_on"), cause, _OPT_OUT)


def _span_problems(name: str, span: Beam | Lintel, model: Model) -> Iterator[Problem]:
    chosen = model.header.analysis and model.header.analysis.bracing
    if span.bracing and chosen != ("frames" if isinstance(span, Lintel) else "walls"):
        yield from _lacking(name, span, "rests_on")
    ends = ends_of(span, model)
    if not ends:
        return
    (left, first), (right, second) = ends
    pair, place = f"{quote(left)}, {quote(right)}", ("elements", name, "rests_on")
    axis = shared_axis(first, second)
    if axis is None:
        # A beam that meets the face of a wall is taken as pinned, which is no fault.
        if isinstance(span, Lintel) or len(first.axes) == len(second.axes) == 2:
            cause = Text(f"{pair}: not in line along x or y", f"{pair} : non alignés sur x ou y")
            yield Problem(place, cause, _OPT_OUT)
        return
    yield from _lacking(name, span, "section")
    low, high = sorted([first.faces(axis), second.faces(axis)])
    if high[0] - low[1] < _GAP:
        yield Problem(place, Text(f"{pair}: no gap between them", f"{pair} : aucun vide entre eux"))
    if model.elements[left].storey != model.elements[right].storey:
        yield Problem(place, Text(f"{pair}: on different storeys", f"{pair} : niveaux différents"))


def layout_problems(name: str, model: Model) -> Iterator[Problem]:
    element = model.elements[name]
    if braces(element, model):
        yield from _upright_problems(name, element, model)
    elif isinstance(element, Beam | Lintel):
        yield from _span_problems(name, element, model)
