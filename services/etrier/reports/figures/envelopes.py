"""Moment and shear along a span, from its force rows and from what the loads service found."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from etrier.engine.report import Row
from etrier.model.beam import Rib
from etrier.model.forces import UNMAPPED, Force
from etrier.model.slab import Plate
from etrier.model.units import unit
from etrier.reports.figures.canvas import (
    BLUE,
    DASHED,
    GREY,
    INK,
    OCHRE,
    PALE_BLUE,
    RED,
    Chart,
    Point,
    ticks,
)
from etrier.reports.figures.facts import Facts, Figure, filled, in_base
from etrier.reports.symbols import unit_text
from etrier.text import Text, figure

_TITLES = {
    "M": Text("Moment envelope", "Enveloppe des moments"),
    "V": Text("Shear envelope", "Enveloppe des efforts tranchants"),
}
_ULTIMATE, _SERVICE = Text("design", "calcul"), Text("service", "service")
_RESISTS = Text("resistance", "résistance")
_JOINED = Text(
    "Dots are the sections that were calculated; the lines only join them.",
    "Les points sont les sections calculées ; les traits ne font que les relier.",
)
_AT_WORST = Text(
    "The resistance is that of the governing section.",
    "La résistance est celle de la section déterminante.",
)
_BEYOND = Text(
    "The check is governed by {}, which lies outside these rows.",
    "La vérification est dictée par {}, hors de ces courbes.",
)
_LEFT_OUT = Text("Checked too, but not drawn: {}.", "Pris en compte, mais non tracé : {}.")
_IN_SERVICE = ("sls", "frequent", "quasi_permanent")
_SHARES = {"left": 0.0, "span": 0.5, "right": 1.0}
_LOADS = {"M": "loads.moment.", "V": "loads.shear."}


class _Section(NamedTuple):
    situation: str
    place: float  # the span's peak and its hogging moment share one
    x: float
    value: float


def _given(rows: tuple[Force, ...], force: str, span: float) -> Iterator[_Section]:
    for row in rows:
        x, value = row.station, getattr(row, force)
        if x is None and row.position:
            x = _SHARES[row.position] * span
        if (
            x is not None
            and value is not None
            and row.situation != UNMAPPED
            and row.direction != "y"
        ):
            place = span / 2 if row.position == "span" else x
            yield _Section(row.situation, place, x, value)


def _gravity(facts: Facts) -> dict[str, str]:
    """The situation of each combination that the loads service makes."""
    tables = (code.table("load_factors") for code in facts.material.rulebook.codes.values())
    return {key[1]: key[0] for table in tables if table for key in table.cells}


def _left_out(facts: Facts, rows: tuple[Force, ...]) -> list[Text]:
    """Names the combinations that govern a check, and that have no place along the span."""
    placed = {row.combination for row in rows if row.position or row.station is not None}
    absent = {one["combination"] for one in facts.decided} - {None, *placed, *_gravity(facts)}
    return [filled(_LEFT_OUT, ", ".join(sorted(absent)))] * bool(absent)


def _derived(facts: Facts, force: str, span: float) -> Iterator[_Section]:
    cases: dict[str, dict[str, Row]] = defaultdict(dict)
    for row in facts.quantities:
        if row["name"].startswith(tuple(_LOADS.values())):
            cases[row["element"]][row["name"]] = row
    situations = _gravity(facts)
    for part, rows in cases.items():
        if not (situation := situations.get(part.removeprefix(f"{facts.name}/"))):
            continue
        # A force that is nil at a support has no row.
        found = {"left": (0.0, 0.0), "right": (span, 0.0)}
        for name, row in rows.items():
            if name.startswith(_LOADS[force]):
                place, value = name.removeprefix(_LOADS[force]), in_base(row["value"], row["unit"])
                x = facts.read(row, "x_t") if place == "span" else None
                x = _SHARES.get(place, 0.5) * span if x is None else x
                found[place] = x, -value if (force, place) == ("V", "right") else value
        for place, (x, value) in found.items():
            yield _Section(situation, _SHARES.get(place, 0.5) * span, x, value)


def _bounds(sections: list[_Section]) -> tuple[list[Point], list[Point]]:
    """The greatest and the least value at each place."""
    places: dict[float, list[Point]] = defaultdict(list)
    for one in sections:
        places[round(one.place, 2)].append((one.x, one.value))
    groups = [places[key] for key in sorted(places)]
    most, least = ([pick(one, key=lambda at: at[1]) for one in groups] for pick in (max, min))
    return most, least


def _arched(points: list[Point]) -> list[Point]:
    """Three sections that peak in the middle are joined by parabolas, and others by lines."""
    if len(points) != 3 or points[1][1] < max(points[0][1], points[2][1]):
        return points
    start, (x, top), end = points
    shares = [(start, n / 16) for n in range(16, 0, -1)] + [(end, n / 16) for n in range(17)]
    return [(x + t * (to[0] - x), top + t * t * (to[1] - top)) for to, t in shares]


def _bending(facts: Facts) -> tuple[Row, float] | None:
    """The governing check in bending, and the sign of its moment."""
    for row in facts.decided:
        bends = row["rule"].endswith(".bending") and row["capacity"] is not None
        in_moments = bends and unit(row["unit"]).dimension == unit("kN.m").dimension
        if in_moments and (moment := facts.read(row, "M")):
            return row, 1 if moment > 0 else -1
    return None


def _plot(chart: Chart, facts: Facts, sections: list[_Section], force: str) -> None:
    legend: list[tuple[str, str, str]] = []
    for service, name in ((False, _ULTIMATE), (True, _SERVICE)):
        if not (own := [one for one in sections if (one.situation in _IN_SERVICE) == service]):
            continue
        colour, dash = (GREY, "2 3") if service else (BLUE, "")
        most, least = _bounds(own)
        lines = [_arched(one) if force == "M" else one for one in (most, least)]
        for line in lines if not legend else ():
            closed = [(line[0][0], 0.0), *line, (line[-1][0], 0.0)]
            chart.shape(chart.path(closed), PALE_BLUE)
        for line in lines[: 1 + (most != least)]:
            chart.line(chart.path(line), colour, 1.2 if service else 2, dash)
        if not legend:
            _mark(chart, facts, most, least, -1 if force == "V" else 1)
        legend.append((name.of(facts.lang), colour, dash))
    chart.entries += legend


def _mark(chart: Chart, facts: Facts, most: list[Point], least: list[Point], down: int) -> None:
    for point in {*most, *least}:
        chart.dot(chart.at(*point), 2.5)
    peaks = [max(most, key=lambda at: at[1]), min(least, key=lambda at: at[1])]
    written: list[Point] = []
    for x, value in (*peaks, least[0], least[-1], most[0], most[-1]):
        at = chart.at(x, value)
        if value and all(abs(at[0] - u) > 45 or abs(at[1] - v) > 18 for u, v in written):
            written.append(at)
            text = figure(value, facts.lang).replace("-", "−")
            chart.label(at, text, down if value > 0 else -down)


def _diagram(facts: Facts, force: str, span: float, sections: list[_Section]) -> Figure:
    checked = _bending(facts) if force == "M" else None
    limits = {}
    if checked:
        row, sign = checked
        limits = {key: sign * in_base(row[key], row["unit"]) for key in ("capacity", "demand")}
    ys = ticks([*(one.value for one in sections), *limits.values()], 0.1)
    places = sorted({0.0, span, *(one.x for one in sections)})
    xs = [places[0] + (places[-1] - places[0]) * n / 4 for n in range(5)]
    # Moments are drawn on the side of the fibre in tension.
    chart = Chart(xs, ys[::-1] if force == "M" else ys, 260)
    shown = "kN.m" if force == "M" else "kN"
    chart.axes("x (m)", f"{force} ({unit_text(shown)})", facts.lang)
    _plot(chart, facts, sections, force)
    caption = [_JOINED, *_left_out(facts, getattr(facts.element, "forces", ()))]
    if checked:
        colour = RED if row["status"] == "fail" else OCHRE
        ends = chart.path((x, limits["capacity"]) for x in (xs[0], xs[-1]))
        chart.line(ends, colour, 1.5, DASHED)
        resists = f"{_RESISTS.of(facts.lang)} {facts.amount(limits['capacity'], shown)}"
        chart.entries.append((resists, colour, DASHED))
        caption.append(_AT_WORST)
        if max(sign * one.value for one in sections) < 0.999 * sign * limits["demand"]:
            chart.line(chart.path((x, limits["demand"]) for x in (xs[0], xs[-1])), INK, 1)
            governing = f"{row['combination']}, {facts.amount(limits['demand'], shown)}"
            caption.append(filled(_BEYOND, governing))
    chart.legend(chart.entries)
    return facts.figure("moment" if force == "M" else "shear", _TITLES[force], chart, *caption)


def envelopes(facts: Facts) -> Iterator[Figure]:
    member = facts.element
    if not isinstance(member, Rib | Plate):
        return
    span = member.span or max((row.station or 0 for row in member.forces), default=0)
    for force in "MV" if span > 0 else ():
        sections = [*_given(member.forces, force, span), *_derived(facts, force, span)]
        places = sorted(one.x for one in sections)
        if any(a < b for a, b in pairwise(places)) and any(one.value for one in sections):
            yield _diagram(facts, force, span, sections)
