"""A sheet of SVG, and a chart with axes on it."""

import math
from collections.abc import Iterable, Sequence
from html import escape

from etrier.reports.symbols import symbol
from etrier.text import Lang, figure

Point = tuple[float, float]

WIDTH, HEIGHT = 480, 300
INK, GREY, GRID, CONCRETE = "#1c2733", "#5b6875", "#e3e7eb", "#e9ecef"
BLUE, PALE_BLUE, RED, OCHRE = "#1d5c9e", "#dce9f6", "#b3261e", "#9a5b00"
DASHED = "6 4"
_FONTS = "Segoe UI, Liberation Sans, Arial, Helvetica, DejaVu Sans, Libertinus Serif, sans-serif"
_LETTER = 6.3  # about the width of one


def _attributes(values: dict[str, object]) -> str:
    shown = ((k, f"{v:.1f}" if isinstance(v, float) else v) for k, v in values.items() if v != "")
    return "".join(f' {name.replace("_", "-")}="{value}"' for name, value in shown)


def _printable(text: str) -> str:
    return escape("".join(letter if letter.isprintable() else " " for letter in text))


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most - 1]}…"


class Canvas:
    def __init__(self, height: float = HEIGHT) -> None:
        self.height = height
        self._parts: list[str] = []

    def add(self, tag: str, content: str = "", /, **attributes: object) -> None:
        self._parts.append(f"<{tag}{_attributes(attributes)}>{content}</{tag}>")

    def line(
        self, points: Iterable[Point], colour: str = INK, width: float = 1, dash: str = ""
    ) -> None:
        style = {"stroke": colour, "stroke_width": width, "stroke_dasharray": dash}
        self.add("polyline", points=_path(points), fill="none", stroke_linejoin="round", **style)

    def shape(self, points: Iterable[Point], fill: str, outline: str = "") -> None:
        sheer = "0.7" if fill == PALE_BLUE else ""  # the grid shows through
        self.add("polygon", points=_path(points), fill=fill, stroke=outline, fill_opacity=sheer)

    def box(self, low: Point, high: Point, fill: str, outline: str = "") -> None:
        self.shape([low, (high[0], low[1]), high, (low[0], high[1])], fill, outline)

    def dot(self, at: Point, radius: float = 3, fill: str = BLUE, outline: str = "") -> None:
        self.add("circle", cx=at[0], cy=at[1], r=radius, fill=fill, stroke=outline)

    def cross(self, at: Point, size: float = 4) -> None:
        """Marks a failure, so that it shows without colour."""
        x, y = at
        for way in (size, -size):
            self.line([(x - size, y - way), (x + size, y + way)], RED, 2)

    def text(
        self, at: Point, text: str, anchor: str = "middle", colour: str = INK, name: str = ""
    ) -> None:
        """Centred on its height. With a `name` such as M_R, it reads `name = text`."""
        content, (x, y) = _printable(text), at
        if name:
            base, index = map(_printable, symbol(name))
            start = f'<tspan font-style="italic">{base}</tspan>'
            start += f'<tspan dy="3" font-size="9">{index}</tspan>' if index else ""
            content = f'{start}<tspan dy="{-3 if index else 0}">\u00a0= {content}</tspan>'
        self.add("text", content, x=x, y=y + 4, text_anchor=anchor, fill=colour)

    def upright(self, at: Point, text: str, colour: str = INK) -> None:
        turn = f"translate({at[0] + 4:.1f} {at[1]:.1f}) rotate(-90)"
        self.add("text", _printable(text), transform=turn, text_anchor="middle", fill=colour)

    def dimension(self, start: Point, end: Point, text: str, side: int = -1) -> None:
        """Level or plumb. The text lies above or to the left, or with `side` 1 on the other."""
        self.line([start, end], GREY, 0.8)
        for x, y in (start, end):
            self.line([(x - 3, y + 3), (x + 3, y - 3)], GREY, 1.2)
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        if start[0] == end[0]:
            self.upright((x + 9 * side, y), text, GREY)
        else:
            self.text((x, y + 10 * side), text, colour=GREY)

    def legend(self, entries: Sequence[tuple[str, str, str]]) -> None:
        """Along the top: each entry's text, colour and dash."""
        x = 62.0
        for text, colour, dash in entries:
            self.line([(x, 11), (x + 20, 11)], colour, 2, dash)
            self.text((x + 25, 11), text, "start")
            x += 40 + _LETTER * len(text)

    def svg(self, title: str) -> str:
        size = f'width="{WIDTH}" height="{self.height:.0f}" viewBox="0 0 {WIDTH} {self.height:.0f}"'
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} role="img" font-size="12" '
            f'font-family="{_FONTS}"><title>{_printable(title)}</title>{"".join(self._parts)}</svg>'
        )


def _path(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def ticks(values: Iterable[float], margin: float = 0) -> list[float]:
    """Round numbers that span the values and zero."""
    every = [0.0, *values]
    low, high = min(every), max(every)
    if (reach := high - low) < 1e-9:
        return [0.0, 0.5, 1.0]
    low, high = low - margin * reach * (low < 0), high + margin * reach * (high > 0)
    decade = 10.0 ** math.floor(math.log10((high - low) / 6))
    step = next(one * decade for one in (1, 2, 5, 10) if (high - low) / (one * decade) <= 7)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    return [count * step for count in range(first, last + 1)]


class Chart(Canvas):
    """`xs` and `ys` are the ticks, from the left and from the bottom."""

    def __init__(
        self, xs: Sequence[float], ys: Sequence[float], height: float = HEIGHT, left: float = 62
    ) -> None:
        super().__init__(height)
        self.xs, self.ys = xs, ys
        self.entries: list[tuple[str, str, str]] = []  # for the legend
        self.left, self.right, self.top, self.bottom = left, WIDTH - 22.0, 28.0, height - 40.0

    def at(self, x: float, y: float) -> Point:
        across = (x - self.xs[0]) / (self.xs[-1] - self.xs[0])
        up = (y - self.ys[0]) / (self.ys[-1] - self.ys[0])
        return (
            self.left + across * (self.right - self.left),
            self.bottom + up * (self.top - self.bottom),
        )

    def path(self, points: Iterable[Point]) -> list[Point]:
        return [self.at(*point) for point in points]

    def axes(self, x_title: str, y_title: str, lang: Lang) -> None:
        """With no `y_title`, the caller labels that side."""
        for value in self.xs:
            x = self.at(value, 0)[0]
            self.line([(x, self.top), (x, self.bottom)], GRID if value else GREY)
            self.text((x, self.bottom + 12), _tick(value, lang), colour=GREY)
        for value in self.ys if y_title else ():
            y = self.at(0, value)[1]
            self.line([(self.left, y), (self.right, y)], GRID if value else GREY)
            self.text((self.left - 6, y), _tick(value, lang), "end", GREY)
        self.text(((self.left + self.right) / 2, self.bottom + 29), x_title)
        self.upright((9, (self.top + self.bottom) / 2), y_title)

    def label(self, at: Point, text: str, way: int, colour: str = INK, name: str = "") -> None:
        """Above a point (`way` -1) or below it, and within the axes."""
        x, half = at[0], _LETTER * (len(text) + len(name)) / 2 + 4
        x = min(max(x, self.left + half), self.right - half)
        self.text((x, at[1] + 12 * way), text, colour=colour, name=name)


def _tick(value: float, lang: Lang) -> str:
    return figure(value, lang).replace("-", "−")
