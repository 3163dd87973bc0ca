"""Lays out the spans of one continuous member under one combination, for the rules."""

from itertools import pairwise
from math import isnan, nan
from typing import Any

import numpy as np

from etrier.loads.code import LoadCode, number
from etrier.loads.entries import extent
from etrier.loads.lines import Continuous
from etrier.loads.outcome import Shows, combined, on_one_foot
from etrier.loads.weights import Piece, total
from etrier.mechanics.continuous import Array
from etrier.model.load_cases import Factors, LineFacts, PieceRow, Side, SpanCase


def _on_one_strip(member: Any, piece: Piece) -> Piece:
    """A floor is checked by the rib or the metre. One of them takes a concentrated load whole."""
    if member.form != "floor":
        return piece
    width, strip = extent(member)[1], getattr(member, "spacing", None) or 1.0
    share = max(1.0, strip / width) if piece.feet else strip / width
    return piece._replace(load=piece.load.times(share))


def _ratio(values: Array) -> float:
    """The least ratio between neighbours."""
    ratios = [np.min(pair) / np.max(pair) for pair in pairwise(values)]
    return round(float(np.min([1.0, *ratios])), 9)


class Layout:
    def __init__(
        self, code: LoadCode, beam: Continuous, pieces: dict[str, list[Piece]], elastic: bool
    ) -> None:
        self.beam, self.elastic = beam, elastic
        self.whole = [pieces[name] for name in beam.names]
        self.pieces = [
            [_on_one_strip(member, piece) for piece in some]
            for member, some in zip(beam.members, self.whole, strict=True)
        ]
        # Neighbouring floors may differ in the spacing of their ribs.
        self.strips = [
            getattr(one, "spacing", None) or 1.0 if one.form == "floor" else 1.0
            for one in beam.members
        ]
        self.facts = self._facts(code)
        self._unit_moments = [
            np.array([beam.moments(index, piece, elastic) for piece in some]).reshape(
                len(some), len(beam.spans) + 1
            )
            for index, some in enumerate(self.pieces if len(beam.names) > 1 else ())
        ]

    def _facts(self, code: LoadCode) -> LineFacts:
        beam = self.beam
        totals = [total(piece.load for piece in some) for some in self.pieces]
        points = [
            (piece.load.raised.Q, whole.raised.Q)
            for some, whole in zip(self.pieces, totals, strict=True)
            for piece in some
            if piece.start == piece.end
        ]
        ratios = [one.raised.Q / max(one.raised.G, 1e-9) for one in totals]
        point, beside = max(points, key=lambda one: one[0] / max(one[1], 1e-9), default=(0.0, 0.0))
        return LineFacts(
            spans=len(beam.spans),
            overhangs=len(beam.names) - len(beam.spans),
            asked=beam.method,
            simplified=bool(code.setting("simplified_beam_methods")),
            both_limits=bool(code.setting("both_imposed_limits")),
            low_cracking=all(code.model.setting(one, "cracking") == "low" for one in beam.members),
            span_ratio=_ratio(beam.lengths),
            inertia_ratio=_ratio(beam.inertias),
            imposed_ratio=nan if isnan(sum(ratios)) else max(ratios),
            q_area=max(one.q_area for one in totals),
            Q_point=point,
            Q_span=beside,
        )

    def cases(self, factors: Factors, shows: Shows) -> list[tuple[SpanCase, Array]]:
        """Each span's case, and the end moments that Q on each other span gives it."""
        beam = self.beam
        cases = [self._case(index, factors, shows) for index in range(len(beam.names))]
        others = [np.zeros((0, 2))] * len(cases)
        if len(cases) > 1:
            loads = [np.array([[one.G, one.Q] for one in c.pieces]).reshape(-1, 2) for c in cases]
            # By loaded member, then G or Q, then support; for each metre of a floor.
            moments = np.array(
                [
                    load.T @ unit / strip
                    for load, unit, strip in zip(
                        loads, self._unit_moments, self.strips, strict=True
                    )
                ]
            )
            for place, index in enumerate(beam.spans):
                ends = moments[:, :, place : place + 2] * self.strips[index]
                others[index] = np.delete(ends[:, 1], index, axis=0)
                self._join(
                    cases[index], place, ends[:, 0].sum(axis=0), ends[index, 1], others[index]
                )
        return list(zip(cases, others, strict=True))

    def _case(self, index: int, factors: Factors, shows: Shows) -> SpanCase:
        beam, member = self.beam, self.beam.members[index]
        span = number(member.span)
        laid = [beam.rooted(index, piece) for piece in self.pieces[index]]
        rows = tuple(
            PieceRow(*combined(one, factors), one.start, one.end, one.skew, one.lever)
            for one in laid
        )
        uniform = all(
            abs(one.end - one.start - span) < 1e-9 and not one.skew
            for one in laid
            if one.load.raised.G or one.load.raised.Q
        )
        cantilever = index not in beam.spans
        end_span = not cantilever and index in (beam.spans[0], beam.spans[-1])
        feet = on_one_foot(self.whole[index], factors)
        case = SpanCase(
            factors, shows, span, rows, self.facts, uniform, cantilever, end_span, *feet
        )
        case.left.restraint = case.right.restraint = number(member.end_restraint)
        return case

    def _join(self, case: SpanCase, place: int, fixed: Array, own: Array, others: Array) -> None:
        """Give each end its neighbour, and its moments under the worst patterns of Q."""
        beam, index = self.beam, self.beam.spans[place]
        # Written so that an unknown moment is kept, and spoils the sum.
        rising = others[:, 1] - others[:, 0]
        worst = [own + others[~(way * rising < 0)].sum(axis=0) for way in (1, -1)]
        idle = others[~(others.sum(axis=1) > 0)].sum(axis=0)
        sides: tuple[Side, Side] = case.left, case.right
        for end, side in enumerate(sides):
            step = 2 * end - 1
            side.M_g, side.M_span, side.M_idle = fixed[end], own[end], idle[end]
            side.M_near, side.M_far = worst[end][end], worst[1 - end][end]
            side.first_inner = beam.is_first_inner(place + end)
            if index + step in beam.spans:
                side.beyond, side.span = "span", beam.lengths[place + step]
                side.end_span = place + step in (0, len(beam.spans) - 1)
                side.stiffness = beam.inertias[place] / beam.inertias[place + step]
            elif 0 <= index + step < len(beam.names):
                side.beyond = "overhang"
