"""Where bars lie in a section: the depths that they leave, and whether a site can fix them."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from etrier.model.beam import Rib
from etrier.model.column import Column
from etrier.model.element import Element
from etrier.model.footing import Footing
from etrier.model.slab import Plate
from etrier.model.wall import Panel
from etrier.remedies.stock import FULLEST, WIDEST_PITCH


class Depth(NamedTuple):
    """An effective depth that the model states, in metres."""

    field: str
    stated: float
    overall: float
    inset: float | None  # from the cover to the bars' centre; None with no bars yet


def _link(member: Rib | Column) -> float:
    return member.links.diameter / 1000 if member.links else 0.0


def _rib_depths(rib: Rib, aggregate: float) -> Iterator[Depth]:
    def inset(size: float, layers: float | None) -> float:
        return _link(rib) + size / 2 + ((layers or 1) - 1) * (size + max(size, aggregate)) / 2

    assert rib.section
    section, bars = rib.section, rib.bars
    if section.d:
        bottom = inset(bars.bottom.largest / 1000, bars.bottom_layers) if bars else None
        yield Depth("section.d", section.d, section.h, bottom)
    if stated := section.d_top or section.d:
        top = inset(bars.top_largest / 1000, bars.top_layers) if bars else None
        yield Depth("section.d_top", stated, section.h, top)


def _plate_depths(plate: Plate, thickness: float) -> Iterator[Depth]:
    bars = plate.bars
    faces = ((bars.bottom_x, bars.bottom_y), (bars.top_x, bars.top_y)) if bars else ()
    if plate.d:
        outer = max((x.largest / 2000 for x, _ in faces), default=None)
        yield Depth("d", plate.d, thickness, outer)
    if plate.d_y:
        inner = max((x.largest / 1000 + y.largest / 2000 for x, y in faces), default=None)
        yield Depth("d_y", plate.d_y, thickness, inner)


def depths(element: Element, aggregate: float) -> list[Depth]:
    bars: Any = getattr(element, "bars", None)
    match element:
        case Rib():
            return list(_rib_depths(element, aggregate))
        case Plate(thickness=float(thickness)):
            return list(_plate_depths(element, thickness))
        case Column(section=section) if section and section.d:
            inset = bars and _link(element) + bars.total.largest / 2000
            return [Depth("section.d", section.d, section.depth, inset)]
        case Panel(d=float(d), thickness=float(thickness)):
            inset = bars and bars.horizontal.largest / 1000 + bars.vertical.largest / 2000
            return [Depth("d", d, thickness, inset)]
        case Footing(d=float(d), thickness=float(thickness)):
            inset = bars and bars.largest / 1000 + min(bars.x.largest, bars.y.largest) / 2000
            return [Depth("d", d, thickness, inset)]
    return []


def _row_fits(count: float, size: float, steel: float, room: float, aggregate: float) -> bool:
    """`steel` is the sum of the row's diameters. Concrete must pass between the bars."""
    return steel + (count - 1) * max(size, aggregate) <= room + 1e-9


def _fill(member: Element) -> float:
    if isinstance(member, Column) and member.bars and member.section:
        return member.bars.total.area / member.section.area
    if isinstance(member, Rib) and member.bars and member.section:
        bars = member.bars
        top = bars.top.area + max(bars.left.area, bars.right.area)
        return (bars.bottom.area + top) / (member.section.web * member.section.h)
    return 0.0


def fits(new: Element, old: Element, cover: float, aggregate: float) -> bool:
    """Whether the bars that changed have room, whatever the packs ask."""
    if _fill(new) > max(FULLEST, _fill(old)):
        return False
    if isinstance(new, Rib) and isinstance(old, Rib) and new.bars and new.section:
        bars, was = new.bars, old.bars
        room = new.section.web - 2 * (cover + _link(new))
        rows = (
            (bars.bottom_layer, was and was.bottom_layer, bars.bottom.largest),
            (bars.top_layer, was and was.top_layer, bars.top_largest),
        )
        return all(
            row == before or _row_fits(row.count, size / 1000, row.width / 1000, room, aggregate)
            for row, before, size in rows
        )
    if isinstance(new, Column) and isinstance(old, Column) and new.bars != old.bars:
        layout = new.layout
        assert new.bars and new.section and layout
        size, lost = new.bars.total.largest / 1000, 2 * (cover + _link(new))
        sides = [(layout.n_b + 2, new.section.width), (layout.n_h + 2, new.section.depth)]
        if new.section.round:
            sides = [(new.bars.total.count / 3 + 1, new.section.depth)]
        return all(_row_fits(n, size, n * size, side - lost, aggregate) for n, side in sides)
    return True


def _loose_legs(member: Rib | Column) -> float:
    """Legs with no bar to wrap. A corner bar holds one, and a bar between the corners two."""
    if not (member.links and member.bars):
        return 0
    if isinstance(member, Rib):
        rows = (member.bars.bottom_layer, member.bars.top_layer)
        return max(member.links.legs - max(2 * max(row.count for row in rows) - 2, 2), 0)
    layout = member.layout
    assert layout
    across = member.legs_y or member.links.legs
    return max(member.links.legs - 2 - 2 * layout.n_b, across - 2 - 2 * layout.n_h, 0)


def _lone_meshes(member: Plate | Footing | Panel) -> int:
    """Bars one way with none across to tie them to."""
    pairs = (("bottom_x", "bottom_y"), ("top_x", "top_y"), ("x", "y"), ("vertical", "horizontal"))
    bars: Any = getattr(member, "bars", None)
    held = (pair for pair in pairs if hasattr(bars, pair[0]))
    return sum(bool(getattr(bars, a).groups) != bool(getattr(bars, b).groups) for a, b in held)


def _sparse(member: Element) -> int:
    """Rows of counted bars that are too far apart for their breadth."""
    rows: list[tuple[float, float | None]] = []
    if isinstance(member, Footing) and member.bars:
        rows = [(member.bars.x.count, member.width), (member.bars.y.count, member.length)]
    if isinstance(member, Rib) and member.bars and member.section:
        layers = (member.bars.bottom_layer, member.bars.top_layer)
        rows = [(layer.count, member.section.web - WIDEST_PITCH / 3) for layer in layers]
    return sum(0 < count < (breadth or 0) / WIDEST_PITCH + 0.5 for count, breadth in rows)


def _is_lopsided(column: Column) -> bool:
    """A square cage whose faces differ will one day be set the wrong way round."""
    section, layout = column.section, column.layout
    square = section is not None and not section.round and section.b == section.h
    return square and layout is not None and layout.n_b != layout.n_h


def awkwardness(member: Element) -> tuple[float, ...]:
    """Counts of what a steel fixer would send back. A remedy may add to none of them."""
    legs = _loose_legs(member) if isinstance(member, Rib | Column) else 0
    lone = _lone_meshes(member) if isinstance(member, Plate | Footing | Panel) else 0
    return legs, lone, _sparse(member), isinstance(member, Column) and _is_lopsided(member)
