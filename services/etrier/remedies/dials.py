"""What may be changed in each kind of member, and the settings to try."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import IntEnum
from itertools import product
from typing import Any, NamedTuple

from etrier.model.bars import Links, Reinforcement
from etrier.model.beam import BeamBars, HollowFloor, Joist, Rib
from etrier.model.column import Column
from etrier.model.element import Element
from etrier.model.footing import Footing
from etrier.model.lintel import Lintel
from etrier.model.slab import Plate
from etrier.model.wall import Panel, Wall
from etrier.remedies import stock
from etrier.remedies.stock import Bundle, area, centimetres, sizes

Patch = dict[str, Any]


class Tier(IntEnum):
    """A later tier is opened only when the earlier ones hold no answer."""

    BARS = 0
    LINKS = 1
    COVER = 2
    SECTION = 3


class Setting(NamedTuple):
    patch: Patch
    amount: float  # steel, as cm2 all along the member; in a section's dial, concrete


@dataclass(frozen=True)
class Dial:
    """The first setting is the model's own, or a first guess where the dial is `blank`."""

    field: str
    tier: Tier
    settings: list[Setting]
    blank: bool = False


def nested(field: str, value: Any) -> Patch:
    first, _, rest = field.partition(".")
    return {first: nested(rest, value) if rest else value}


def _dial(
    field: str,
    settings: Iterable[Setting],
    present: float | None,
    guess: float = 0.0,
    tier: Tier = Tier.BARS,
) -> Dial:
    """`present` is the amount in the model, or None when the model must be given some."""
    ordered = sorted(settings, key=lambda one: one.amount)
    if present is not None:
        return Dial(field, tier, [Setting({}, present), *ordered])
    first = min(ordered, key=lambda one: abs(one.amount - guess))
    return Dial(field, tier, [first, *(one for one in ordered if one is not first)], blank=True)


def _held(element: Element, field: str) -> Any:
    found: Any = element
    for name in field.split("."):
        found = getattr(found, name, None)
    return found


def _steel(bars: Reinforcement | None, breadth: float = 1.0) -> float | None:
    return None if bars is None else 1e4 * (bars.area / breadth + bars.area_per_m)


def _bars(
    element: Element,
    field: str,
    bundles: Iterable[Bundle],
    guess: float | None = None,
    *,
    share: float = 1.0,
    breadth: float = 1.0,
) -> Dial:
    """With no `guess`, the member may go without these bars."""
    present = _steel(_held(element, field), breadth)
    if guess is None:
        present = present or 0.0
    settings = (Setting(nested(field, one.notation), one.area * share) for one in bundles)
    return _dial(field, settings, present and present * share, (guess or 0) * share)


def _links(field: str, held: Links | None, legs: Iterable[int], depth: float, width: float) -> Dial:
    def amount(count: float, size: float, pitch: float) -> float:
        return area(1, size) * (count * depth + 2 * width) / pitch

    pitches = stock.PITCHES if field == "links" else stock.LINK_PITCHES
    settings = [
        Setting(
            {field: {"legs": count, "diameter": f"{size} mm", "spacing": f"{pitch} cm"}},
            amount(count, size, pitch / 100),
        )
        for count, size, pitch in product(legs, stock.LINK_DIAMETERS, pitches)
    ]
    present = amount(held.legs, held.diameter, held.spacing) if held else None
    if field != "links":
        present = present or 0.0
    return _dial(field, settings, present, amount(2, 8, 0.15), Tier.LINKS)


def _end_spacing() -> Dial:
    pitches = (pitch for pitch in stock.LINK_PITCHES if pitch <= 20)
    settings = (Setting({"links": {"end_spacing": f"{one} cm"}}, 10 / one) for one in pitches)
    return _dial("links.end_spacing", settings, 0.0, tier=Tier.LINKS)


def _face(rib: Rib, face: str, bundles: Iterable[Bundle], guess: float) -> Dial:
    # Bars said to reach the support would no longer be among the new ones: all of them do.
    curtailed = face == "bottom" and rib.end_support and rib.end_support.bars
    more = {"end_support": {"bars": None}} if curtailed else {}
    settings = (
        Setting(
            {"bars": {face: one.notation, f"{face}_layers": one.layers}} | more,
            one.area + (one.layers - 1) * 1e-3,
        )
        for one in bundles
    )
    return _dial(f"bars.{face}", settings, _steel(_held(rib, f"bars.{face}")), guess)


def _over_support(bars: BeamBars | None, side: str, bundles: list[Bundle]) -> Dial:
    settings = [
        Setting({"bars": {side: one.notation} | layers}, one.area / 4 + 1e-3 * len(layers))
        for one in bundles
        for layers in ({}, {"top_layers": 2})
    ]
    return _dial(f"bars.{side}", settings, (_steel(getattr(bars, side, None)) or 0.0) / 4)


def _rib(rib: Rib, mark: str) -> Iterator[Dial]:
    if not (section := rib.section):
        return
    small = isinstance(rib, Joist | HollowFloor) or section.web < 0.15
    most = max(3, min(int(section.web / 0.06) + 1, 14))
    counts, diameters = (
        (range(1, most + 1), sizes(8, 20)) if small else (range(2, most + 1), sizes(10, 32))
    )
    bundles = list(stock.face_bars(mark, counts, diameters))
    gross = 1e4 * section.web * section.h
    yield _face(rib, "bottom", bundles, gross / 150)
    yield _face(rib, "top", bundles, gross / 400)
    if isinstance(rib, Lintel):
        yield _bars(rib, "diagonals", stock.alike(mark, (4, 6, 8), diameters), share=2)
    else:
        extra = stock.alike(mark, range(1, min(most, 6)), diameters[:-1])
        yield from (_over_support(rib.bars, side, extra) for side in ("left", "right"))
    yield _bars(rib, "bars.skin", stock.alike(mark, range(1, 9), sizes(8, 14)), share=2)
    legs = [2] if small else range(2, max(5, min(most + 1, 11)), 2)
    yield _links("links", rib.links, legs, section.h, section.web)
    yield _end_spacing()
    if isinstance(rib, HollowFloor):
        for way in ("across", "along"):
            mesh = stock.meshes(mark, sizes(6, 10))
            yield _bars(rib, f"topping.{way}", mesh, 1.0, share=rib.spacing or section.b)


def _column_bars(column: Column, mark: str) -> Iterator[Setting]:
    assert column.section
    blank = dict.fromkeys(("all", "corners", "along_b", "along_h"))
    diameters = sizes(12, 32)
    if column.section.round:
        for one in stock.alike(mark, range(6, 33, 2), diameters):
            yield Setting({"bars": blank | {"all": one.notation}}, one.area)
        return
    slant = column.section.depth / column.section.width
    for (rank, size), n_b, n_h in product(enumerate(diameters), range(7), range(9)):
        # The pitches of the two faces stay within a factor of two.
        if not 0.49 <= slant * (n_b + 1) / (n_h + 1) <= 2.01:
            continue
        if not n_b + n_h:
            yield Setting({"bars": blank | {"all": f"4{mark}{size}"}}, area(4, size))
        for inner in diameters[max(rank - 1, 0) : rank + 1] if n_b + n_h else ():
            faces = {"along_b": n_b, "along_h": n_h}
            bars = {name: f"{count}{mark}{inner}" for name, count in faces.items() if count}
            yield Setting(
                {"bars": blank | {"corners": f"4{mark}{size}"} | bars},
                area(4, size) + area(2 * (n_b + n_h), inner),
            )


def _column(column: Column, mark: str) -> Iterator[Dial]:
    if section := column.section:
        present = _steel(_held(column, "bars.total"))
        yield _dial("bars", _column_bars(column, mark), present, 100 * section.area)
        legs = [2] if section.round else (2, 3, 4, 6)
        yield _links("links", column.links, legs, section.depth + section.width, 0)
        yield _end_spacing()


def _plate(plate: Plate, mark: str) -> Iterator[Dial]:
    mesh = stock.meshes(mark, sizes(6, 25))
    main = "top" if plate.cantilever else "bottom"
    for face, way in product(("bottom", "top"), "xy"):
        guess = 25 * (plate.thickness or 0.15) if face == main else None
        yield _bars(plate, f"bars.{face}_{way}", mesh, guess)


def _ends(wall: Wall, length: float, mark: str) -> Dial:
    zones = {math.ceil(length * share * 20) / 20 for share in (0.1, 0.15, 0.2, 0.3)} | {0.3, 0.4}
    if wall.bars and wall.bars.end_length:
        zones.add(wall.bars.end_length)
    settings = []
    for zone, pitch, size in product(sorted(zones), (0.07, 0.1, 0.15, 0.2), sizes(10, 25)):
        count = 2 * max(math.ceil(zone / pitch - 1e-6), 2)
        if 0.15 <= zone <= length / 2:
            ends = {"ends": f"{count}{mark}{size}", "end_length": centimetres(zone)}
            settings.append(Setting({"bars": ends}, 2 * area(count, size)))
    return _dial("bars.ends", settings, 2 * (_steel(_held(wall, "bars.ends")) or 0.0))


def _panel(panel: Panel, mark: str) -> Iterator[Dial]:
    length = getattr(panel, "length", None) or 1.0
    mesh = stock.meshes(mark, sizes(6, 25))
    for way in ("vertical", "horizontal"):
        guess = 15 * (panel.thickness or 0.15)
        yield _bars(panel, f"bars.{way}", mesh, guess, share=2 * length)
    if _held(panel, "bars.central"):
        yield _dial("bars.central", [Setting({"bars": {"central": False}}, 5 * length)], 0.0)
    if isinstance(panel, Wall):
        yield _ends(panel, length, mark)
        pins = (Setting({"pins": count}, count / 10) for count in (4, 6, 9))
        yield _dial("pins", pins, (panel.pins or 0) / 10)
        yield _links("end_links", panel.end_links, (2, 4, 6), panel.thickness or 0.2, 0.4)
        if panel.floor_tie:
            yield _bars(panel, "floor_tie.bars", stock.alike(mark, (2, 4, 6), sizes(10, 20)))


def _footing(footing: Footing, mark: str) -> Iterator[Dial]:
    mesh = [one for one in stock.meshes(mark, sizes(8, 32)) if "e=8" not in one.notation]
    for way, breadth in (("x", footing.width), ("y", footing.length)):
        yield _bars(footing, f"bars.{way}", mesh, 6.0, breadth=breadth or 1.0)
        yield _bars(footing, f"bars.top_{way}", mesh, breadth=breadth or 1.0)
    if not (footing.bars and footing.bars.hooked):
        hooks = [Setting({"bars": {"hooked": True}}, 1.0)]
        yield _dial("bars.hooked", hooks, 0.0 if footing.bars else None)


def _lengths(element: Element) -> Iterator[Dial]:
    """Laps and anchorages that the model gives must be able to follow larger bars."""
    for field in ("lap", "anchorage.length", "top_bar_length"):
        if given := _held(element, field):
            longer = (math.floor(given * 20 + step) / 20 for step in range(1, 41))
            settings = (Setting(nested(field, centimetres(one)), one) for one in longer)
            yield _dial(field, settings, given)


def steel_dials(element: Element, mark: str) -> list[Dial]:
    """Empty for a member that is not described well enough, or of another kind."""
    found: Iterable[Dial] = ()
    match element:
        case Rib():
            found = _rib(element, mark)
        case Column():
            found = _column(element, mark)
        case Plate():
            found = _plate(element, mark)
        case Panel():
            found = _panel(element, mark)
        case Footing():
            found = _footing(element, mark)
    dials = list(found)
    return dials and [*dials, *_lengths(element)]
