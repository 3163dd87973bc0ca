"""Carries every load down: floor to beam, beam to column or wall, and on to the foundations."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from math import inf, isnan
from typing import Any

from etrier.loads.code import LoadCode, number
from etrier.loads.lines import Continuous
from etrier.loads.network import Line, Network
from etrier.loads.weights import UNKNOWN, Load, Piece, total
from etrier.model.load_shapes import covers, edge_length, is_panel


class Descent:
    """`pieces` ends up holding all that each active member carries, in the order of the names."""

    def __init__(self, code: LoadCode, network: Network, applied: dict[str, list[Piece]]) -> None:
        self.code, self.network, self.members = code, network, network.members
        self.applied = dict(applied)
        self.pieces = {name: list(pieces) for name, pieces in applied.items()}
        self.beams: list[Continuous] = []
        # By receiver, then by giver: pieces measured along the giver's edge, and where that begins.
        self._handed: dict[tuple[str, str], list[tuple[list[Piece], float | None]]]
        self._handed = defaultdict(list)
        for line in network.lines:
            self._receive(line)
            member = self.members[line[0]]
            if is_panel(member):
                self._share_panel(line[0])
            elif member.form in ("beam", "floor"):
                self.beams.append(Continuous(line, [self.members[name] for name in line]))
                self._share_spans(self.beams[-1])
            elif member.form != "foundation":
                self._share_upright(line[0])

    def is_elastic(self, beam: Continuous) -> bool:
        return beam.method == "elastic" or not self.code.setting("simplified_beam_methods")

    def _receive(self, line: Line) -> None:
        for index, name in enumerate(line):
            member = self.members[name]
            for source in self.network.above[name]:
                if source not in self.network.active:
                    self.pieces[name].append(Piece(UNKNOWN))
                for pieces, at in self._handed.get((name, source), ()):
                    if member.form in ("beam", "floor"):
                        self._place(line[index:], pieces, at)
                    else:
                        self.pieces[name] += pieces
            if member.loads is None and len(self.pieces[name]) == len(self.applied[name]):
                # Nothing was said of this span, which is not to say that it carries nothing.
                self.applied[name] = self.pieces[name] = [Piece(UNKNOWN)]
            if increase := getattr(member, "continuity", 0.0):
                self.pieces[name] = [
                    one._replace(load=one.load.at_least(increase)) for one in self.pieces[name]
                ]

    def _place(self, line: Line, pieces: list[Piece], at: float | None) -> None:
        """Lay an edge on the first span of `line`; what is too long for it runs on."""
        first = self.members[line[0]]
        spans = [number(self.members[name].span) for name in line]
        length = max(piece.end for piece in pieces)
        if isnan(length + sum(spans)):
            for name in line:
                self.pieces[name].append(Piece(UNKNOWN))
            return
        scale = spans[0] / length if at is None and covers(length, spans[0]) else 1.0
        scale = 0.0 if first.form == "floor" else scale
        begin = min(at or 0.0, spans[0])
        edges = [0.0, *accumulate(spans)]
        for piece in pieces:
            laid = piece._replace(start=begin + piece.start * scale, end=begin + piece.end * scale)
            for name, low, high in zip(line, edges, [*edges[1:-1], inf], strict=False):
                if part := laid.between(low, high) if laid.end > laid.start else laid:
                    if part.start > high + 1e-9:
                        continue
                    span = self.members[name].span
                    start, end = (min(x - low, span) for x in (part.start, part.end))
                    self.pieces[name].append(part._replace(start=start, end=end))
                    if laid.end <= high + 1e-9:
                        break

    def _hand(self, name: str, side: int, pieces: list[Piece]) -> None:
        if supports := self.members[name].rests_on:
            self._handed[supports[side].element, name].append((pieces, supports[side].at))

    def _share_upright(self, name: str) -> None:
        """A floor takes up the moment of a cantilever above it; a foundation has to resist it."""
        member = self.members[name]
        grounded = any(
            getattr(self.members.get(one.element), "form", None) == "foundation"
            for one in member.rests_on
        )
        by_lever: dict[float, list[Load]] = {0.0: []}
        for piece in self.pieces[name]:
            by_lever.setdefault(piece.lever if grounded else 0.0, []).append(piece.load)
        length = _edge(member, 0)
        pieces = [Piece(total(some), 0.0, length, lever=arm) for arm, some in by_lever.items()]
        self._hand(name, 0, pieces)

    def _share_panel(self, name: str) -> None:
        """Lines at 45 degrees from the corners give two trapezoids and two triangles."""
        panel, pieces = self.members[name], self.pieces[name]
        short, long = number(panel.span), panel.long_span
        spread = total(piece.load for piece in pieces if not piece.feet)
        corner = spread.times(short / long / 8)
        for side, length in enumerate((long, long, short, short)):
            edge = [
                Piece(corner, 0.0, short / 2, 1.0),
                Piece(corner, length - short / 2, length, -1.0),
            ]
            if length > short:
                middle = spread.times((1 - short / long) / 2)
                edge.append(Piece(middle, short / 2, length - short / 2))
            # A concentrated load favours the nearer edges, as crossed strips would share it.
            share = length**3 / (long**3 + short**3) / 2
            edge += [
                Piece(one.load.times(share), length / 2, length / 2) for one in pieces if one.feet
            ]
            self._hand(name, side, edge)

    def _reactions(self, beam: Continuous) -> Iterator[tuple[int, int, Piece, Load]]:
        elastic = self.is_elastic(beam)
        increases = self.code.cells("continuity_increase")
        increase = 1 + increases["two_spans" if len(beam.spans) == 2 else "more_spans",]
        for index, name in enumerate(beam.names):
            for piece in self.pieces[name]:
                static = beam.shares(index, piece, elastic=False)
                raised = beam.shares(index, piece, elastic=True) if elastic else static
                for support, (share, more) in enumerate(zip(static, raised, strict=True)):
                    if not elastic and beam.is_first_inner(support) and more > 0:
                        more *= increase
                    if share or more or isnan(piece.load.raised.G):
                        yield support, index, piece, piece.load.reaction(share, more)

    def _share_spans(self, beam: Continuous) -> None:
        if not any(member.rests_on for member in beam.members):
            return
        groups: dict[tuple[int, int], dict[tuple[bool, float], list[Load]]] = defaultdict(dict)
        for support, index, piece, load in self._reactions(beam):
            lever = 0.0 if beam.spans else piece.centre
            bearing = groups[beam.bearing(support, index)]
            bearing.setdefault((bool(piece.feet), lever), []).append(load)
        for (index, side), loads in groups.items():
            length = _edge(beam.members[index], 0)
            edge = [Piece(total(()), 0.0, length)] if (False, 0.0) not in loads else []
            for (concentrated, lever), parts in loads.items():
                start, end = (length / 2, length / 2) if concentrated else (0.0, length)
                edge.append(Piece(total(parts), start, end, lever=lever))
            self._hand(beam.names[index], side, edge)


def _edge(member: Any, side: int) -> float:
    return 0.0 if member.form in ("beam", "column") else number(edge_length(member, side))
