"""Cross-sections with their bars, to scale."""

import math
from collections.abc import Iterator, Sequence

from etrier.model.bars import Links, Reinforcement
from etrier.model.beam import BeamBars, BeamSection, Rib
from etrier.model.column import Column, ColumnSection
from etrier.model.detailing import diameters
from etrier.model.slab import Plate
from etrier.model.wall import Wall, WallBars
from etrier.reports.figures.canvas import BLUE, CONCRETE, GREY, INK, Canvas, Point, shortened
from etrier.reports.figures.facts import Facts, Figure, filled
from etrier.text import Lang, Text

_TITLE = Text("Section", "Coupe")
_NO_BARS = Text("No bars are given.", "Le ferraillage n'est pas donné.")
_UNPLACED = Text(
    "With no cover or depth given, the bars' places are only a sketch.",
    "Sans enrobage ni hauteur utile, la position des barres est indicative.",
)
_EXTRA = Text(
    "Hollow bars are added over a support.", "Les barres évidées sont les chapeaux sur appui."
)
_LEFT, _RIGHT = Text("left: {}", "gauche : {}"), Text("right: {}", "droite : {}")
_LINKS = Text("{} legs Ø{}, s = {}", "{} brins Ø{}, e = {}")
_ONE_LEG = Text("{} leg Ø{}, s = {}", "{} brin Ø{}, e = {}")
_SKIN = Text("{} a side", "{} par face")
_ENDS = Text("each end: {}", "chaque about : {}")
_ONE_END = Text("One end of a wall {} long.", "Un about d'un voile long de {}.")
_MOST_BARS = 150  # in a row; more would be one blot


class _Cut(Canvas):
    """In metres, from the middle of the top face, with y downwards."""

    def __init__(self, facts: Facts, b: float, h: float, *, flat: bool = False) -> None:
        self.facts, self.b, self.h = facts, b, h
        self.scale = min(380 / b, 110 / h) if flat else min(215 / b, 220 / h)
        super().__init__(h * self.scale + (130 if flat else 76))
        self.origin = (260.0, 50.0) if flat else (180.0, 36.0)

    def at(self, x: float, y: float) -> Point:
        return self.origin[0] + x * self.scale, self.origin[1] + y * self.scale

    def concrete(self, web: float | None = None, flange: float = 0) -> None:
        b, w, h = self.b / 2, (web or self.b) / 2, self.h
        half = [(b, 0), (b, flange), (w, flange), (w, h)]
        outline = [*half, *((-x, y) for x, y in reversed(half))]
        self.shape([self.at(*corner) for corner in outline], CONCRETE, INK)

    def across(self, width: float, below: bool = True, gap: float = 14) -> None:
        y = self.at(0, self.h)[1] + gap if below else self.origin[1] - gap
        ends = [(self.at(way * width / 2, 0)[0], y) for way in (-1, 1)]
        self.dimension(ends[0], ends[1], self.facts.amount(width, "cm"), 1 if below else -1)

    def down(self, depth: float, gap: float = 14, name: str = "") -> None:
        x, text = self.at(-self.b / 2, 0)[0] - gap, name + self.facts.amount(depth, "cm")
        self.dimension((x, self.origin[1]), (x, self.at(0, depth)[1]), text)

    def bar(self, x: float, y: float, diameter: float, hollow: bool = False) -> None:
        radius = max(diameter / 2000 * self.scale, 1.6)
        self.dot(self.at(x, y), radius, "#ffffff" if hollow else INK, INK)

    def link(self, links: Links | None, reach: float, top: float, bottom: float) -> None:
        """Drawn on its axis, `reach` each side of the middle."""
        if not links or not links.legs:
            return
        width = max(links.diameter / 1000 * self.scale, 1.2)
        (left, high), (right, low) = self.at(-reach, top), self.at(reach, bottom)
        size = {"width": max(right - left, 1.0), "height": max(low - high, 1.0), "rx": 2 * width}
        if links.legs > 1:
            self.add("rect", x=left, y=high, fill="none", stroke=BLUE, stroke_width=width, **size)
        legs = int(links.legs)
        for x in _spread(legs, reach)[1:-1] if legs > 1 else [0.0]:
            self.line([self.at(x, top), self.at(x, bottom)], BLUE, width)

    def note(self, y: float, *lines: str, colour: str = INK) -> None:
        x, level = self.at(self.b / 2, y)
        if shown := [line for line in lines if line]:
            self.line([(x + 5, level), (x + 19, level)], GREY, 0.8)
        for row, line in enumerate(shown):
            self.text((x + 24, level + 15 * row), shortened(line, 26), "start", colour)

    def links_note(self, links: Links | None, y: float) -> None:
        if links and links.legs:
            spacing = self.facts.amount(links.spacing, "cm")
            text = filled(
                _LINKS if links.legs > 1 else _ONE_LEG,
                f"{links.legs:g}",
                f"{links.diameter:g}",
                spacing,
            )
            self.note(y, text.of(self.facts.lang), colour=BLUE)


def _spread(count: float, reach: float) -> list[float]:
    count = min(int(count), _MOST_BARS)
    return [reach * (2 * n / (count - 1) - 1) if count > 1 else 0.0 for n in range(count)]


def _written(bars: Reinforcement, form: Text | None = None, lang: Lang = "en") -> str:
    if not bars.groups:
        return ""
    return form.of(lang).format(bars) if form else str(bars)


def _face(
    cut: _Cut, bars: Sequence[tuple[float, bool]], layers: int, reach: float, y: float, way: int
) -> None:
    """The first bars take the outer places of the outer layer. `y` is the layers' centre."""
    each = math.ceil(len(bars) / layers)
    for layer in range(layers if bars else 0):
        row = bars[layer * each : (layer + 1) * each]
        level = y + way * (layer - (layers - 1) / 2) * max(bars)[0] / 500
        places = sorted(_spread(len(row), reach), key=lambda x: -abs(x))
        for x, (diameter, hollow) in zip(places, row, strict=False):
            cut.bar(x, level, diameter, hollow)


def _beam_bars(cut: _Cut, beam: Rib, shape: BeamSection, bars: BeamBars) -> list[Text]:
    facts, h, size = cut.facts, shape.h, bars.largest / 1000
    # A tie beam has no rules in bending, and so no depths of its own.
    asked = ("d_bottom", "d_top") if beam.kind != "tie_beam" else ()
    d, d_top = [facts.common(name) for name in asked] or (shape.d, shape.d_top or shape.d)
    low, high = d or 0.88 * h, h - (d_top or 0.88 * h)
    layers = int(bars.bottom_layers or 1), int(bars.top_layers or 1)
    outer = min(h - low - (layers[0] - 1) * size, high - (layers[1] - 1) * size)
    reach = max(shape.web / 2 - max(outer, size), shape.web / 10)
    wrap = size / 2 + (beam.links.diameter / 2000 if beam.links else 0)
    top, bottom = high - (layers[1] - 1) * size - wrap, low + (layers[0] - 1) * size + wrap
    cut.link(beam.links, reach + wrap, top, bottom)
    extra = max(bars.left, bars.right, key=lambda one: one.area)
    above = [(one, more) for more in (False, True) for one in diameters((bars.top, extra)[more])]
    _face(cut, [(one, False) for one in diameters(bars.bottom)], layers[0], reach, low, -1)
    _face(cut, above, layers[1], reach, high, 1)
    skin = diameters(bars.skin)
    for y, diameter in zip(_spread(len(skin) + 2, (low - high) / 2)[1:], skin, strict=False):
        for x in (-reach, reach):
            cut.bar(x, y + (low + high) / 2, diameter)
    sides = (_written(bars.left, _LEFT, facts.lang), _written(bars.right, _RIGHT, facts.lang))
    cut.note(high, _written(bars.top), *sides)
    cut.links_note(beam.links, 0.55 * h)
    cut.note(0.7 * h, _written(bars.skin, _SKIN, facts.lang))
    cut.note(low, _written(bars.bottom))
    if d:
        cut.down(d, 14, "d = ")
    return [_EXTRA] * bool(extra.count) + [_UNPLACED] * (not d)


def _beam(facts: Facts, beam: Rib, shape: BeamSection) -> tuple[_Cut, list[Text]]:
    cut = _Cut(facts, shape.b, shape.h)
    cut.concrete(shape.web, shape.flange)
    cut.across(shape.web)
    if shape.b_w:
        cut.across(shape.b, below=False, gap=12)
    cut.down(shape.h, 40 if beam.bars else 14)
    return cut, _beam_bars(cut, beam, shape, beam.bars) if beam.bars else [_NO_BARS]


def _column(facts: Facts, column: Column, shape: ColumnSection) -> tuple[_Cut, list[Text]]:
    b, h, links = shape.width, shape.depth, column.links
    cut = _Cut(facts, b, h)
    if shape.round:
        cut.dot(cut.at(0, h / 2), h / 2 * cut.scale, CONCRETE, INK)
    else:
        cut.concrete()
        cut.down(h)
    cut.across(b)
    if not column.bars or not (layout := column.layout):
        return cut, [_NO_BARS]
    total, placed = column.bars.total, facts.common("c_bar")
    c = min(placed or min(b, h) / 8, min(b, h) / 2)
    x, y = b / 2 - c, h / 2 - c
    wrap = (total.largest + (links.diameter if links else 0)) / 2000
    if shape.round:
        if links and links.legs:
            cut.dot(cut.at(0, h / 2), (y + wrap) * cut.scale, "none", BLUE)
        for n, diameter in enumerate(diameters(total)):
            turn = 2 * math.pi * n / total.count
            cut.bar(y * math.sin(turn), h / 2 - y * math.cos(turn), diameter)
    else:
        cut.link(links, x + wrap, c - wrap, h - c + wrap)
        # The bars that the checks count, where they count them.
        spots = [(u, v, layout.A_corner) for u in (-x, x) for v in (-y, y)]
        for way in (-1, 1):
            along_b, along_h = _spread(layout.n_b + 2, x)[1:-1], _spread(layout.n_h + 2, y)[1:-1]
            spots += [(u, way * y, layout.A_b / layout.n_b) for u in along_b]
            spots += [(way * x, v, layout.A_h / layout.n_h) for v in along_h]
        for u, v, area in spots if layout.A_corner else ():
            cut.bar(u, h / 2 + v, 2000 * math.sqrt(area / math.pi))
    cut.note(c, _written(total))
    cut.links_note(links, 0.6 * h)
    return cut, [_UNPLACED] * (not placed)


def _mesh(
    cut: _Cut,
    cut_bars: Reinforcement,
    along: Reinforcement,
    y: float,
    left: float = 0,
    right: float = 0,
) -> None:
    """One face: the bars that the section cuts, and those that run in its plane.

    The first keep `left` and `right` clear of the ends.
    """
    if along.groups:
        inside = y + math.copysign(cut_bars.largest + along.largest, cut.h / 2 - y) / 2000
        width = max(along.largest / 1000 * cut.scale, 1)
        cut.line([cut.at(-cut.b / 2, inside), cut.at(cut.b / 2, inside)], BLUE, width)
    if cut_bars.groups:
        count = max(round((cut.b - left - right) / cut_bars.spacing), 1)
        for x in _spread(count, (count - 1) * cut_bars.spacing / 2):
            cut.bar(x + (left - right) / 2, y, cut_bars.largest)


def _pair(first: str, bars: Reinforcement, second: str, others: Reinforcement) -> str:
    named = ((first, bars), (second, others))
    return shortened("  ·  ".join(f"{name} {one}" for name, one in named if one.groups), 64)


def _plate(facts: Facts, plate: Plate, h: float) -> tuple[_Cut, list[Text]]:
    cut, bars = _Cut(facts, 1.0, h, flat=True), plate.bars
    cut.concrete()
    cut.down(h)
    cut.across(1.0, gap=44)
    if not bars:
        return cut, [_NO_BARS]
    d = plate.d or 0.82 * h
    for y, level, main, other in (
        (d, cut.at(0, h)[1] + 14, bars.bottom_x, bars.bottom_y),
        (h - d, cut.origin[1] - 14, bars.top_x, bars.top_y),
    ):
        _mesh(cut, main, other, y)
        cut.text((cut.origin[0], level), _pair("x", main, "y", other))
    return cut, []


def _wall(facts: Facts, bars: WallBars | None, b: float, h: float) -> tuple[_Cut, list[Text]]:
    end = (bars.end_length if bars else None) or 0.0
    shown = b if b <= 12 * h else min(b - end, max(end + 3 * h, 8 * h))
    ends = (-1, 1) if shown == b else (-1,)
    cut = _Cut(facts, shown, h, flat=True)
    cut.concrete()
    cut.down(h)
    cut.across(shown, gap=44)
    caption = [filled(_ONE_END, facts.amount(b, "m"))] * (shown < b)
    if not bars:
        return cut, [*caption, _NO_BARS]
    for y in [h / 2] if bars.central else [0.2 * h, 0.8 * h]:
        _mesh(cut, bars.vertical, bars.horizontal, y, end, end * (shown == b))
    places = _spread(math.ceil(bars.ends.count / 2), max(end / 2 - 0.2 * h, 0))
    for n, diameter in enumerate(diameters(bars.ends)[: 2 * len(places)]):
        for way in ends:
            cut.bar(way * (shown / 2 - end / 2 - places[n // 2]), (0.2, 0.8)[n % 2] * h, diameter)
    middle = cut.origin[0]
    cut.text((middle, cut.origin[1] - 14), shortened(_written(bars.ends, _ENDS, facts.lang), 64))
    cut.text((middle, cut.at(0, h)[1] + 14), _pair("V", bars.vertical, "H", bars.horizontal))
    return cut, caption


def section(facts: Facts) -> Iterator[Figure]:
    match facts.element:
        case Rib(section=BeamSection() as shape) as beam:
            cut, caption = _beam(facts, beam, shape)
        case Column(section=ColumnSection() as outline) as column:
            cut, caption = _column(facts, column, outline)
        case Plate(thickness=float(h)) as plate:
            cut, caption = _plate(facts, plate, h)
        case Wall(thickness=float(h), length=float(b)) as wall:
            cut, caption = _wall(facts, wall.bars, b, h)
        case _:
            return
    yield facts.figure("section", _TITLE, cut, *caption)
