"""The pressure under a base, in the combination that governs its bearing."""

from collections.abc import Iterator

from etrier.engine.report import Row
from etrier.reports.figures.canvas import (
    BLUE,
    CONCRETE,
    DASHED,
    INK,
    OCHRE,
    PALE_BLUE,
    RED,
    Canvas,
    shortened,
)
from etrier.reports.figures.facts import Facts, Figure, filled, in_base
from etrier.text import Text

_TITLE = Text("Soil pressure", "Contrainte du sol")
_CASE = Text("{}, under {}.", "{}, sous {}.")
_LIMIT = Text("limit {}", "limite {}")
_CHECKED = Text("checked {}", "de référence {}")
_LIFTS = Text("Part of the base lifts off.", "Une partie de la base se soulève.")
_CORNERS = Text(
    "With moments both ways, the two values are those of opposite corners.",
    "Avec des moments dans les deux sens, les deux valeurs sont celles d'angles opposés.",
)
_LEFT, _RIGHT, _UNDERSIDE, _DEPTH = 110.0, 370.0, 118.0, 120.0


def _contact(facts: Facts, row: Row, force: float | None, peak: float) -> float | None:
    """The share of the side that bears under a triangle, by its equilibrium."""
    area = facts.read(row, "A") or facts.read(row, "B_0")
    return min(2 * force / (peak * area), 1.0) if force and area and peak > 0 else None


def _base(canvas: Canvas, facts: Facts, side: float | None, force: float | None) -> None:
    middle, top = (_LEFT + _RIGHT) / 2, _UNDERSIDE - 26
    canvas.box((_LEFT, top), (_RIGHT, _UNDERSIDE), CONCRETE, INK)
    canvas.line([(middle, 36), (middle, top - 8)], INK, 2)
    canvas.shape([(middle - 5, top - 11), (middle + 5, top - 11), (middle, top)], INK)
    if force is not None:
        canvas.text((middle + 10, 52), facts.amount(force, "kN"), "start", name="N_tot")
    if side:
        canvas.text((middle, top + 13), facts.amount(side, "m"))


def _drawn(facts: Facts, row: Row, peak: float, least: float) -> Figure:
    force, shown = facts.read(row, "N_sup") or facts.read(row, "N_base"), row["unit"]
    checked, limit = (in_base(row[key], shown) for key in ("demand", "capacity"))
    lifted = facts.read(row, "q_lift") or 0.0
    if lifted > peak:  # with the least weight on it, the base tilts more
        peak, least, force = lifted, 0.0, facts.read(row, "N_inf")
    M_x, M_y, L_x, L_y = (facts.read(row, name) or 0.0 for name in ("M_x", "M_y", "L_x", "L_y"))
    side = (L_y if M_y * L_x > M_x * L_y else L_x) or facts.read(row, "B_0")
    share = (None if least or (M_x and M_y) else _contact(facts, row, force, peak)) or 1.0
    canvas, scale = Canvas(262), _DEPTH / max(peak, limit, 1e-9)
    _base(canvas, facts, side, force)
    start = _RIGHT - share * (_RIGHT - _LEFT)
    low, high = _UNDERSIDE + least * scale, _UNDERSIDE + peak * scale
    corners = [(start, _UNDERSIDE), (_RIGHT, _UNDERSIDE), (_RIGHT, high), (start, low)]
    canvas.shape(corners, PALE_BLUE, BLUE)
    for count in range(1, 10):
        x, y = start + (_RIGHT - start) * count / 10, low + (high - low) * count / 10
        if y > _UNDERSIDE + 10:
            canvas.line([(x, y), (x, _UNDERSIDE + 6)], BLUE, 0.8)
            canvas.shape([(x - 3, _UNDERSIDE + 8), (x + 3, _UNDERSIDE + 8), (x, _UNDERSIDE)], BLUE)
    canvas.text((_LEFT - 6, max(low, _UNDERSIDE + 8)), facts.amount(least, shown), "end")
    canvas.text((_RIGHT + 6, high), facts.amount(peak, shown), "start")
    entries = []
    for value, words, colour, dash in (
        (checked, _CHECKED, INK, "2 3"),
        (limit, _LIMIT, RED if row["status"] == "fail" else OCHRE, DASHED),
    ):
        y = _UNDERSIDE + value * scale
        canvas.line([(_LEFT, y), (_RIGHT, y)], colour, 1.5, dash)
        entries.append((filled(words, facts.amount(value, shown)).of(facts.lang), colour, dash))
    canvas.legend(entries)
    case = filled(_CASE, row["title"], shortened(row["combination"] or "–", 60))
    notes = [_LIFTS] * (not least) + [_CORNERS] * bool(M_x and M_y)
    return facts.figure("soil", _TITLE, canvas, case, *notes)


def soil_pressure(facts: Facts) -> Iterator[Figure]:
    for row in facts.decided:
        if ".bearing" in row["rule"] and None not in (row["demand"], row["capacity"]):
            peak, least = facts.read(row, "q_max"), facts.read(row, "q_min")
            if peak is not None and least is not None:
                yield _drawn(facts, row, peak, least)
                return
