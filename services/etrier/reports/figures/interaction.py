"""The N-M diagram of a column or a wall, with the very arguments of the rule that checks it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from etrier.engine.batch import Batch, Subject
from etrier.engine.frames import Frame, Rows
from etrier.engine.nodes import FORCES, Node
from etrier.engine.report import Row
from etrier.engine.rule import Rule
from etrier.mechanics.sections.for_rules import interaction_curve
from etrier.model.column import Column
from etrier.model.forces import SITUATIONS, Force
from etrier.model.wall import Wall
from etrier.reports.figures.canvas import (
    BLUE,
    DASHED,
    INK,
    OCHRE,
    PALE_BLUE,
    RED,
    Chart,
    Point,
    shortened,
    ticks,
)
from etrier.reports.figures.facts import Facts, Figure, filled, in_base
from etrier.text import Text

_TITLE = Text("N-M diagram ({})", "Diagramme d'interaction N-M ({})")
_CAPTION = Text(
    "Design moments, against the resistance in the direction of the worst row. The ring marks the "
    "governing row, and a cross one that fails. Of derived rows, those that govern a check show.",
    "Moments de calcul, face à la résistance dans la direction du pire cas. L'anneau marque le cas "
    "déterminant, une croix un cas non vérifié. Des efforts déduits, seuls figurent ceux qui "
    "dictent une vérification.",
)
_SITUATIONS = {"uls": Text("ultimate", "ELU"), "accidental": Text("accidental", "accidentel")}
_CURVES = ("column_moment", "round_moment", "wall_moment")
_MOST_POINTS = 400


class Diagram(NamedTuple):
    """Points are (M, N), in kN.m and kN."""

    curves: dict[str, list[Point]]  # by situation
    loads: list[tuple[Point, bool]]  # each with whether it fails
    governing: Point


def _has_curve(node: Node | None) -> bool:
    """Whether the capacity is itself a section's resisting moment, in some branch."""
    if node and node.op in ("step", "if"):
        return any(map(_has_curve, node.args[node.op == "if" :]))
    return node is not None and node.op == "call" and node.data in _CURVES


def _governing_row(facts: Facts, verdict: Row) -> Force | None:
    """Derived rows are not stored, but a trace holds the one that governed it."""
    row, situation = facts.trace(verdict)["row"], facts.read(verdict, "situation")
    forces = {name: facts.read(verdict, name) for name in ("N", "M", "My")}
    if not row or row.startswith(FORCES) or None in (forces["N"], forces["M"]):
        return None
    return Force.model_construct(
        combination=verdict["combination"],
        situation=situation if situation in SITUATIONS else "unmapped",
        N=forces["N"],
        M=forces["M"],
        My=forces["My"] or 0.0,
    )


def _curve(frame: Rows, node: Node, row: int) -> list[Point]:
    while node.op in ("step", "if"):
        taken = node.op == "if" and (1 if frame.full(node.args[0])[row] == 1 else 2)
        node = node.args[taken]
    arguments = [float(frame.full(arg)[row]) for arg in node.args]
    if not _has_curve(node) or any(map(math.isnan, arguments)):
        return []
    N, M = interaction_curve(node.data, arguments, 80)
    points = zip(np.maximum(M, 0).tolist(), N.tolist(), strict=True)
    return [point for point in points if math.isfinite(sum(point))]


@np.errstate(all="ignore")
def diagram_of(facts: Facts, member: Column | Wall, verdict: Row, rule: Rule) -> Diagram | None:
    if not rule.capacity or not rule.demand or not rule.check or verdict["demand"] is None:
        return None
    recalled = (_governing_row(facts, one) for one in facts.decided if one["pack"] == rule.pack)
    rows = (*member.forces, *(one for one in recalled if one and one.situation != "unmapped"))
    subject = Subject(facts.name, member.model_copy(update={FORCES: rows}))
    frame = Frame(Batch(facts.material.model, [subject])).rows(FORCES, rule.entry.situations)
    demand, holds = frame.full(rule.demand), frame.full(rule.check)
    used = np.nan_to_num(demand / frame.full(rule.capacity), nan=-1.0)
    curves: dict[str, list[Point]] = {}
    loads = []
    for at in np.argsort(-used, kind="stable")[:_MOST_POINTS].tolist():
        if frame.real[at] and math.isfinite(demand[at]):
            row = rows[frame.index[at]]
            loads.append(((float(demand[at]), row.N or 0.0), holds[at] == 0))
            if row.situation not in curves and (curve := _curve(frame, rule.capacity, at)):
                curves[row.situation] = curve
    governing = in_base(verdict["demand"], verdict["unit"]), facts.read(verdict, "N") or 0.0
    return Diagram(curves, loads, governing) if curves else None


def _drawn(facts: Facts, verdict: Row, diagram: Diagram) -> Figure:
    curves, loads, governing = diagram
    every = [governing, *(at for at, _ in loads), *(at for one in curves.values() for at in one)]
    chart = Chart(ticks(M for M, _ in every), ticks(N for _, N in every), 320)
    for curve in curves.values():
        chart.shape(chart.path([(0, curve[0][1]), *curve, (0, curve[-1][1])]), PALE_BLUE)
    chart.axes("M (kN·m)", "N (kN)", facts.lang)
    for situation, curve in sorted(curves.items()):
        colour, dash = (OCHRE, DASHED) if situation == "accidental" else (BLUE, "")
        chart.line(chart.path(curve), colour, 2, dash)
        name = _SITUATIONS[situation].of(facts.lang) if situation in _SITUATIONS else situation
        chart.entries.append((name, colour, dash))
    chart.legend(chart.entries)
    for point, fails in dict.fromkeys(loads):
        if fails:
            chart.cross(chart.at(*point))
        else:
            chart.dot(chart.at(*point), 2.5, INK)
    colour = RED if verdict["status"] == "fail" else INK
    chart.dot(chart.at(*governing), 7.5, "none", colour)
    x, y = chart.at(*governing)
    chart.label((x, y - 5), shortened(verdict["combination"] or "", 24), -1, colour)
    title = filled(_TITLE, verdict["pack"])
    return facts.figure("interaction", title, chart, f"{verdict['title']}.", _CAPTION)


def interaction(facts: Facts) -> Iterator[Figure]:
    """One for each code, from its worst check of this sort."""
    member = facts.element
    if not isinstance(member, Column | Wall):
        return
    every = facts.material.rulebook.rules(member.kind)
    rules = {one.entry.id: one for one in every if _has_curve(one.capacity)}
    # Beside a check with no answer, the diagram of a milder one would look like a pass.
    undecided = (one for one in facts.verdicts if one["status"] not in ("pass", "fail"))
    barred = {one["pack"] for one in undecided if one["rule"] in rules}
    worst = {one["pack"]: one for one in reversed(facts.decided) if one["rule"] in rules}
    for pack, verdict in sorted(worst.items()):
        wanted = pack not in barred or verdict["status"] == "fail"
        if wanted and (diagram := diagram_of(facts, member, verdict, rules[verdict["rule"]])):
            yield _drawn(facts, verdict, diagram)
