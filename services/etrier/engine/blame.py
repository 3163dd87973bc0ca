"""Finds which missing inputs left a value unknown."""

from collections.abc import Iterator

import numpy as np

from etrier.engine.frames import Frame, Rows
from etrier.engine.inputs import Input
from etrier.engine.nodes import FORCES, Mask, Node
from etrier.engine.operations import OVER_ROWS

# A field or a ready-made name, and the subjects that lack it.
Culprit = tuple[Input | str, Mask]


class Blame:
    def __init__(self) -> None:
        self._seen: dict[tuple[Node, Frame], Mask] = {}

    def find(self, node: Node, frame: Frame, mask: Mask) -> Iterator[Culprit]:
        if node.op in ("constant", "given"):
            return
        if isinstance(frame, Rows) and not node.rows:
            mask, frame = frame.any(mask), frame.root
        if node.op == "step":
            seen = self._seen.setdefault((node, frame), np.zeros(frame.size, bool))
            mask = mask & np.isnan(frame.value(node)) & ~seen
            if mask.any():
                seen |= mask
                yield from self.find(node.args[0], frame, mask)
        elif node.op == "parameter":
            yield node.data.field, mask
        elif node.op == "input":
            yield from _input(node.data, frame, mask)
        elif node.op in OVER_ROWS:
            yield from self._over_rows(node, frame, mask & np.isnan(frame.value(node)))
        else:
            for position, arg in enumerate(node.args):
                taken = mask
                if node.op == "if" and position:
                    taken = mask & (frame.value(node.args[0]) != position - 1)
                if taken.any():
                    yield from self.find(arg, frame, taken)

    def _over_rows(self, node: Node, frame: Frame, mask: Mask) -> Iterator[Culprit]:
        rows = frame.rows(node.data)
        subjects = frame.any(mask) if isinstance(frame, Rows) else mask
        spread = subjects[rows.owner]
        tested = len(node.args) > 1 and node.op in ("sum", "largest", "smallest")
        counted = spread & (rows.full(node.args[1]) != 0) if tested else spread
        if rows.path == FORCES:
            yield FORCES, subjects & ~rows.any(counted & rows.real)
            spread, counted = spread & rows.real, counted & rows.real
        for arg, within in zip(node.args, (counted, spread), strict=False):
            yield from self.find(arg, rows, within)


def _input(field: Input, frame: Frame, mask: Mask) -> Iterator[Culprit]:
    if not isinstance(frame, Rows):
        yield field, mask
        return
    if frame.path == FORCES:
        yield f"{FORCES}.situation", frame.any(mask & frame.unmapped)
        mask = mask & frame.real & ~frame.unmapped
    yield field, frame.any(mask)
