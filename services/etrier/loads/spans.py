"""Forces in beams, joists, ribbed floors, one-way slabs, stairs and cantilevers.

The rules work out each figure. This module hands each span what its neighbours came to, and
finds the section where the moment peaks.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from etrier.engine.batch import Subject
from etrier.loads.code import LoadCode, known, sheet
from etrier.loads.descent import Descent
from etrier.loads.outcome import Outcome, cases, service_moments
from etrier.loads.span_cases import Layout
from etrier.mechanics.continuous import Array, peak
from etrier.mechanics.spans import free_moment
from etrier.model.derived_loads import Effects
from etrier.model.forces import DerivedForce
from etrier.model.load_cases import SpanCase

_SIDES = ("left", "right")
_FORCES = ("M_left", "M_span", "M_right", "M_hogging", "V_left", "V_right", "T_left", "T_right")


@dataclass
class _Span:
    """One span under one combination."""

    subject: Subject
    case: SpanCase
    others: Array
    strip: float
    mirrored: bool
    found: dict[str, float] = field(default_factory=dict)


def _work(code: LoadCode, spans: list[_Span], *asked: str) -> None:
    for span, found in zip(spans, code.work([one.subject for one in spans], *asked), strict=True):
        span.found |= found


class _Diagrams:
    """The moments along many spans at once."""

    def __init__(self, spans: list[_Span]) -> None:
        every = [one.case for one in spans]
        self.lengths = np.array([case.span for case in every])
        self.factors = np.array([[c.factors.G, c.factors.G_min, c.factors.Q] for c in every]).T
        self.owner = np.repeat(np.arange(len(every)), [len(case.pieces) for case in every])
        rows = [(p.G, p.Q, p.start, p.end, p.skew) for case in every for p in case.pieces]
        self.pieces = np.array(rows).reshape(-1, 5).T[..., None]

    def free(self, x: Array) -> Array:
        """Under G and under Q, with both ends free to turn."""
        unit = free_moment(x[self.owner], self.lengths[self.owner, None], *self.pieces[2:])
        moments = np.zeros((2, *x.shape))
        for moment, load in zip(moments, self.pieces[:2], strict=True):
            np.add.at(moment, self.owner, load * unit)
        return moments

    def isostatic(self, x: Array) -> Array:
        permanent, imposed = self.free(x)
        return np.asarray(self.factors[0, :, None] * permanent + self.factors[2, :, None] * imposed)

    def parts(self, ends: Array, x: Array) -> Array:
        """`ends` holds pairs of end moments: under G, under Q here, then under Q elsewhere."""
        along = x / self.lengths[:, None]
        moments = ends[:, :, :1] * (1 - along) + ends[:, :, 1:] * along
        moments[:2] += self.free(x)
        return np.asarray(moments)

    def envelope(self, ends: Array, x: Array) -> Array:
        moments = self.parts(ends, x)
        most, least, imposed = self.factors[..., None]
        permanent = np.maximum(most * moments[0], least * moments[0])
        return np.asarray(permanent + imposed * np.maximum(moments[1:], 0).sum(axis=0))


def _grouped(others: Array) -> list[Array]:
    """Spans on one side give diagrams that cross zero at one point, so four sums stand for all."""
    from_left = np.abs(others[:, 0]) > np.abs(others[:, 1])
    sagging = others.sum(axis=1) > 0
    return [
        others[(from_left == left) & (sagging == up)].sum(axis=0)
        for left in (True, False)
        for up in (True, False)
    ]


def _find_free_peaks(spans: list[_Span]) -> None:
    if spans := [one for one in spans if not one.case.uniform and not one.case.cantilever]:
        diagrams = _Diagrams(spans)
        for span, x in zip(spans, peak(diagrams.isostatic, diagrams.lengths), strict=True):
            span.case.x0 = x


def _find_peaks(code: LoadCode, spans: list[_Span]) -> None:
    spans = [one for one in spans if len(one.others)]
    if not spans:
        return
    _work(code, spans, *(f"{name}_{side}" for name in ("M_g", "M_qt") for side in _SIDES))
    own = [[[s.found[f"{n}_{side}"] for side in _SIDES] for n in ("M_g", "M_qt")] for s in spans]
    ends = np.array([[*pairs, *_grouped(s.others)] for s, pairs in zip(spans, own, strict=True)])
    ends = ends.transpose(1, 0, 2)
    diagrams = _Diagrams(spans)
    found = peak(lambda x: diagrams.envelope(ends, x), diagrams.lengths)
    adding = ~(diagrams.parts(ends, found[:, None])[1:, :, 0] < 0)
    patterns = (ends[1:] * adding[..., None]).sum(axis=0)
    for span, x, loaded, pattern in zip(spans, found, adding[0], patterns, strict=True):
        case = span.case
        case.x, case.loaded = x, bool(loaded)
        case.left.M_span, case.right.M_span = pattern


def _introduce(line: list[_Span]) -> None:
    for west, east in pairwise(line):
        for side, mine, other, end in (
            (west.case.right, west, east, "left"),
            (east.case.left, east, west, "right"),
        ):
            if side.beyond == "span":
                scale = mine.strip / other.strip
                side.p_g, side.p_q, side.M0 = (
                    other.found[name] * scale for name in (f"p_g_{end}", f"p_q_{end}", "M0")
                )


def _sections(span: _Span) -> Iterator[tuple[str, str, float, float, float, float]]:
    """Left, span and right: the position, the name in the rules, the station, M, V and T."""
    found, length = span.found, span.case.span
    for position, station in (("left", 0.0), ("span", found["x_t"]), ("right", length)):
        name, way = position, -1 if position == "right" else 1
        if span.mirrored and position != "span":
            name = _SIDES[position == "left"]
        shear, torque = (found.get(f"{force}_{name}", 0.0) for force in "VT")
        yield position, name, station, found[f"M_{name}"], way * shear, torque


def _rows(code: LoadCode, span: _Span, on_slab: bool) -> Iterator[DerivedForce]:
    factors, found, part = span.case.factors, span.found, span.subject.name
    shared = {"direction": "x"} if on_slab else {}
    for position, name, station, moment, shear, torque in _sections(span):
        patch = found["P"] if position == "span" else 0.0
        forces = {"M": moment, "V": shear, "T": torque, "P": patch, "station": station}
        source = f"{part}, loads.moment.{name}"
        yield code.row(factors, source, position=position, **forces, **shared)
    if found["M_hogging"] < 0:
        forces = {"M": found["M_hogging"], "station": span.case.span / 2}
        yield code.row(
            factors, f"{part}, loads.moment.hogging", position="span", **forces, **shared
        )


def _effects(whole: _Span, permanent: _Span) -> Iterator[Effects]:
    for (position, *_, M_p, V_p, _), (*_, M_g, V_g, _) in zip(
        _sections(whole), _sections(permanent), strict=True
    ):
        values = {"M_g": M_g, "M_q": M_p - M_g, "V_g": V_g, "V_q": V_p - V_g}
        yield Effects.model_validate(
            {"position": position} | {k: known(v) for k, v in values.items()}
        )


def analyse_spans(code: LoadCode, descent: Descent, outcome: Outcome) -> None:
    lines: list[list[_Span]] = []
    by_member: dict[str, list[_Span]] = {}
    for beam in descent.beams:
        layout = Layout(code, beam, descent.pieces, descent.is_elastic(beam))
        for factors, shows in cases(code):
            lines.append([])
            for index, (case, others) in enumerate(layout.cases(factors, shows)):
                subject = sheet("load_span", beam.names[index], factors.name, case)
                mirrored = beam.is_left_overhang(index)
                lines[-1].append(_Span(subject, case, others, layout.strips[index], mirrored))
                by_member.setdefault(subject.owner, []).append(lines[-1][-1])
    spans = [span for line in lines for span in line]
    _find_free_peaks(spans)
    _work(code, spans, "M0", *(f"p_{load}_{side}" for load in "gq" for side in _SIDES))
    for line in lines:
        _introduce(line)
    _find_peaks(code, spans)
    _work(code, spans, *_FORCES, "P", "x_t", "allowed")
    for span in spans:
        if span.found["allowed"] != 1:
            span.found |= dict.fromkeys(_FORCES, np.nan)
    for name, (whole, permanent, early, *combinations) in by_member.items():
        on_slab = hasattr(descent.members[name], "thickness")
        outcome.forces[name] += [row for one in combinations for row in _rows(code, one, on_slab)]
        outcome.effects[name] = tuple(_effects(whole, permanent))
        key, way = ("M_left", -1) if whole.case.cantilever else ("M_span", 1)
        j, g, p = (way * one.found[key] for one in (early, permanent, whole))
        outcome.moments[name] = service_moments(j, g, p, whole.found["M0"])
    outcome.subjects += [span.subject for span in spans]
