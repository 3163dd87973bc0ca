"""The larger sections to try. A section never shrinks."""

from collections.abc import Iterator
from itertools import product

from etrier.model.beam import HollowFloor, Joist, Rib
from etrier.model.column import Column
from etrier.model.element import Element
from etrier.model.footing import Footing, PadFooting
from etrier.model.slab import Plate
from etrier.model.wall import Panel
from etrier.remedies.dials import Dial, Setting, Tier
from etrier.remedies.stock import BLOCKS, centimetres


def _steps(size: float, step: int, count: int) -> list[float]:
    """The size, then the next multiples of `step` centimetres."""
    below = int(size * 100 / step + 1e-6)
    return [size, *((below + more) * step / 100 for more in range(1, count + 1))]


def _grown(**sides: tuple[float, float]) -> dict[str, str]:
    return {name: centimetres(new) for name, (old, new) in sides.items() if abs(new - old) > 1e-9}


def _rib(rib: Rib) -> Iterator[Setting]:
    assert rib.section
    old = rib.section
    small = isinstance(rib, Joist | HollowFloor)
    depths = [(h, old.flange) for h in (_steps(old.h, 1, 15) if small else _steps(old.h, 5, 14))]
    if isinstance(rib, HollowFloor) and old.h_f:
        own = old.h - old.h_f
        blocks = [own, *(one / 100 for one in BLOCKS if one / 100 > own + 1e-6)]
        depths = [(block + top, top) for block, top in product(blocks, _steps(old.h_f, 1, 2))]
    webs = _steps(old.web, 2, 4) if small else _steps(old.web, 5, 5)
    for (h, flange), web in product(depths, webs):
        if old.b_w is None or web <= old.b:  # a T keeps its flange
            name = "b" if old.b_w is None else "b_w"
            sides = _grown(h=(old.h, h), h_f=(old.flange, flange), **{name: (old.web, web)})
            # Of two equal areas, the deeper one.
            yield Setting({"section": sides}, web * h + (old.b - web) * flange - h * 1e-5)


def _column(column: Column) -> Iterator[Setting]:
    assert column.section
    width, depth = column.section.width, column.section.depth
    if column.section.round:
        for size in _steps(depth, 5, 12):
            yield Setting({"section": _grown(diameter=(depth, size))}, size**2)
        return
    for b, h in product(_steps(width, 5, 10), _steps(depth, 5, 10)):
        if max(b / h, h / b) <= max(width / depth, depth / width, 2):
            # Of two equal areas, the squarer one.
            yield Setting(
                {"section": _grown(b=(width, b), h=(depth, h))}, b * h + abs(b - h) * 1e-5
            )


def _footing(footing: Footing, width: float, thickness: float) -> Iterator[Setting]:
    length = footing.length or 1.0
    plans = [(length, one) for one in _steps(width, 10, 30)]
    if isinstance(footing, PadFooting) and footing.length:
        lengths, widths = _steps(length, 10, 30), _steps(width, 10, 30)
        plans = list(zip(lengths, widths, strict=True))
        if length != width:
            plans += _one_way(lengths[:7], widths[:7])
    for (a, b), h in product(plans, _steps(thickness, 5, 16)):
        sides = _grown(length=(length, a), width=(width, b), thickness=(thickness, h))
        yield Setting(sides, a * b * h)


def _one_way(lengths: list[float], widths: list[float]) -> Iterator[tuple[float, float]]:
    yield from ((one, widths[0]) for one in lengths[1:])
    yield from ((lengths[0], one) for one in widths[1:])


def _settings(element: Element) -> Iterator[Setting]:
    match element:
        case Rib():
            yield from _rib(element)
        case Column():
            yield from _column(element)
        case Plate(thickness=float(old)) | Panel(thickness=float(old)):
            for new in _steps(old, 1, 25):
                yield Setting(_grown(thickness=(old, new)), new)
        case Footing(width=float(width), thickness=float(thickness)):
            yield from _footing(element, width, thickness)


def section_dial(element: Element) -> Dial:
    found = sorted(_settings(element), key=lambda one: one.amount)
    return Dial("section", Tier.SECTION, [Setting({}, found[0].amount if found else 0), *found[1:]])


def cover_dial() -> Dial:
    """Each amount is the cover to add, in metres. `Drawing` applies it."""
    return Dial("cover", Tier.COVER, [Setting({}, step * 0.005) for step in range(9)])
