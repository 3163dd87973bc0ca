"""Evaluates nodes over all the subjects of a batch, or over all the rows of one of their lists."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from etrier.engine.batch import Columns
from etrier.engine.nodes import FORCES, Array, Index, Mask, Node, word_code
from etrier.engine.operations import OPERATIONS, RUNNING, TOTALS
from etrier.mechanics.offered import offered
from etrier.model.forces import UNMAPPED


def _collapsed(values: Array) -> Any:
    """One number in place of a column that holds no other, as most of a model's columns do."""
    bits = values.view(np.int64)
    uniform = bits[0] == bits[-1] and (len(bits) < 3 or not np.count_nonzero(bits != bits[0]))
    return values[0] if uniform else values


class Frame:
    """One value for each subject. `pins` stand in for named steps, in a rule's examples."""

    def __init__(
        self,
        columns: Columns,
        rivals: frozenset[str] = frozenset(),
        pins: Mapping[Node, Array] = {},
    ) -> None:
        self.columns, self.rivals, self.pins = columns, rivals, pins
        self.size = columns.size
        self.root = self
        self.owner: Index = np.arange(self.size)
        self._known: dict[Node, Any] = {}
        self._splits: dict[Node, tuple[Mask, Any, Mask | None]] = {}
        self._frames: dict[tuple[str, tuple[str, ...]], Rows] = {}

    def rows(self, path: str, situations: tuple[str, ...] = ()) -> "Rows":
        root = self.root
        if (path, situations) not in root._frames:
            root._frames[path, situations] = Rows(root, path, situations)
        return root._frames[path, situations]

    def take(self, column: Array) -> Array:
        return column

    def full(self, node: Node) -> Array:
        value = self.value(node)
        return value if value.ndim else np.full(self.size, value)

    def value(self, node: Node) -> Any:
        """An array of this frame's size, or one number where it is the same throughout."""
        op = node.op
        if op == "step":
            found = self._known.get(node)
            if found is None:
                pinned = self.pins.get(node)
                found = self.value(node.args[0]) if pinned is None else self.take(pinned)
                self._known[node] = found
            return found
        if op == "constant":
            return node.data[0]
        if operation := OPERATIONS.get(op):
            if len(args := node.args) == 2:
                return operation(self.value(args[0]), self.value(args[1]))
            return operation(*[self.value(arg) for arg in node.args])
        return self._special(node)

    def _special(self, node: Node) -> Any:
        if node.op == "input":
            return _collapsed(self.take(self.columns.column(node.data)))
        if node.op == "parameter":
            return np.float64(node.data.value)
        if node.op == "if":
            return self._choose(*node.args)
        if node.op == "table":
            return node.data.look_up(*map(self.value, node.args))
        if node.op in TOTALS:
            return self.rows(node.data).total(node)
        if node.op in RUNNING:
            return self.rows(node.data).running(node)
        return self._mechanics(node)

    def _choose(self, test: Node, chosen: Node, otherwise: Node) -> Any:
        if test not in self._splits:
            truth = self.value(test)
            if not truth.ndim and truth == truth:
                return self.value(chosen if truth else otherwise)
            yes, unknown = truth == 1, np.isnan(truth)
            self._splits[test] = (
                yes,
                np.count_nonzero(yes),
                unknown if np.count_nonzero(unknown) else None,
            )
        yes, count, unknown = self._splits[test]
        if unknown is None and count in (0, yes.size):
            return self.value(chosen if count else otherwise)
        either = np.where(yes, self.value(chosen), self.value(otherwise))
        return either if unknown is None else np.where(unknown, np.nan, either)

    def _mechanics(self, node: Node) -> Array:
        args = [self.full(arg) for arg in node.args]
        known = ~np.logical_or.reduce([np.isnan(arg) for arg in args])
        function = offered()[node.data].function
        result = np.full(self.size, np.nan)
        if known.any():
            result[known] = function(*(args if known.all() else [arg[known] for arg in args]))
        return result


class Rows(Frame):
    """One value for each row. A subject with no row gets a blank one, so it is never skipped."""

    def __init__(self, root: Frame, path: str, situations: tuple[str, ...]) -> None:
        super().__init__(root.columns, root.rivals, root.pins)
        self.root, self.path, self.situations = root, path, situations
        counts, self.listed = root.columns.layout(path)
        self.first = np.cumsum(counts) - counts
        owner = np.repeat(root.owner, counts)
        kept, unmapped = self._select(len(owner))
        index = np.flatnonzero(kept)
        self._whole = len(index) == len(owner)
        if not self._whole:
            owner = owner[index]
            counts = np.bincount(owner, minlength=root.size)
        if not counts.all():
            empty = np.flatnonzero(counts == 0)
            at = np.searchsorted(owner, empty)
            owner, index = np.insert(owner, at, empty), np.insert(index, at, -1)
            counts, self._whole = np.maximum(counts, 1), False
        self.owner, self.index, self.counts, self.size = owner, index, counts, len(owner)
        self.starts = np.cumsum(counts) - counts
        self.even = bool(counts.min() == counts.max())
        self.real: Mask = index >= 0
        self.unmapped: Mask = unmapped if self._whole else np.append(unmapped, False)[index]
        self.blank = np.flatnonzero(~self.real | self.unmapped)

    def _select(self, count: int) -> tuple[Mask, Mask]:
        if self.path != FORCES:
            return np.ones(count, bool), np.zeros(count, bool)
        situations = self.columns.situations()
        unmapped = situations == word_code(UNMAPPED)
        kept = unmapped.copy() if self.situations else np.ones(count, bool)
        for situation in self.situations:
            kept |= situations == word_code(situation)
        hidden = self.columns.hidden(self.rivals)
        return kept if hidden is None else kept & ~hidden, unmapped

    def take(self, column: Array) -> Array:
        if self._whole and not len(self.blank):
            return column
        taken = column[self.index] if len(column) else np.empty(self.size)
        taken[self.blank] = np.nan
        return taken

    def value(self, node: Node) -> Any:
        if node.rows:
            return Frame.value(self, node)
        found = self._known.get(node)
        if found is None:
            found = self.root.value(node)
            found = (
                found.repeat(self.counts[0] if self.even else self.counts) if found.ndim else found
            )
            if node.op == "step":
                self._known[node] = found
        return found

    def any(self, mask: Mask) -> Mask:
        """For each subject, whether one of its rows is in the mask."""
        return np.logical_or.reduceat(mask, self.starts)

    def total(self, node: Node) -> Array:
        values = self.full(node.args[0])
        test = self.full(node.args[1]) if len(node.args) > 1 else np.ones(self.size)
        counted, values = self.real & (test != 0), values * test
        if node.op in ("sum", "count", "any", "all"):
            values = 1 - values if node.op == "all" else values
            result = np.add.reduceat(np.where(counted, values, 0.0), self.starts)
            if node.op in ("any", "all"):
                found = np.where(self.any(counted & (values == 1)), 1.0, result)
                result = 1 - found if node.op == "all" else found
        else:
            sign = 1 if node.op == "largest" else -1
            best = np.maximum.reduceat(np.where(counted, sign * values, -np.inf), self.starts)
            result = np.where(self.any(counted), sign * best, np.nan)
        return np.where(self.listed, result, np.nan)

    def running(self, node: Node) -> Array:
        values = self.full(node.args[0])
        if node.op in ("previous", "following"):
            back = node.op == "previous"
            edges = self.starts if back else self.starts + self.counts - 1
            shifted = np.roll(values, 1 if back else -1)
            shifted[edges] = self.full(node.args[1])[edges]
            return np.where(self.real, shifted, np.nan)
        way = 1 if node.op == "sum_to" else -1
        # Subject by subject, so that one's rounding and NaN cannot reach the next.
        parts = np.split(values, self.starts[1:])
        return np.concatenate([np.cumsum(part[::way])[::way] for part in parts])
