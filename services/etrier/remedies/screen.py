"""Runs a member's requirements on many candidates at once, under the forces that it has now."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from etrier.engine.batch import Batch, Subject
from etrier.engine.frames import Frame, Rows
from etrier.engine.judge import FAIL, OUT_OF_SCOPE, UNKNOWN, decide
from etrier.engine.nodes import Array, Mask, Node
from etrier.engine.records import Verdict
from etrier.engine.rule import Rule
from etrier.engine.rulebook import Rulebook
from etrier.model.building import Model
from etrier.model.element import Element

# A failure weighs from 1 to 2, so hiding one behind an undecided verdict never pays.
_NEWLY_UNDECIDED = 2.5
_ROWS_AT_ONCE = 20_000


@dataclass
class Marks:
    """For each candidate, how far it is from passing."""

    faults: Array  # zero when nothing fails and nothing is newly undecided
    doubts: Array  # how many requirements stay undecided
    culprits: list[list[Rule]]


def _calls(node: Node) -> bool:
    return node.op == "call" or any(_calls(arg) for arg in node.args if arg.op != "step")


@lru_cache(maxsize=4096)
def _is_slow(rule: Rule) -> bool:
    return any(map(_calls, rule.plan.steps))


def _excess(rule: Rule, frame: Frame, failing: Mask, size: int) -> Array:
    """From 0 to 1. Every row counts, so that mending one face shows while the other still fails."""
    gap = np.ones(frame.size)
    if rule.demand and rule.capacity:
        demand, capacity = frame.full(rule.demand), frame.full(rule.capacity)
        gap = np.nan_to_num(abs(demand - capacity) / (abs(demand) + abs(capacity)), nan=1.0)
    total = np.bincount(frame.owner, np.where(failing, gap, 0), size).astype(float)
    return total / np.maximum(frame.counts, 1) if isinstance(frame, Rows) else total


class Screen:
    """`slow` rules solve a section by iteration, so they are kept for the candidates that count."""

    def __init__(
        self, book: Rulebook, model: Model, subject: Subject, undecided: Iterable[Verdict]
    ) -> None:
        self._book, self._model, self._subject = book, model, subject
        self._undecided = {one.rule: one.status for one in undecided}
        every = book.rules(subject.element.kind, subject.element.service)
        rules = [rule for rule in every if getattr(rule.entry, "level", "") == "requirement"]
        self.quick = [rule for rule in rules if not _is_slow(rule)]
        self.slow = [rule for rule in rules if _is_slow(rule)]
        self.at_once = max(_ROWS_AT_ONCE // max(len(subject.forces), 1), 1)

    @np.errstate(all="ignore")
    def marks(self, elements: Sequence[Element], rules: list[Rule]) -> Marks:
        size = len(elements)
        marks = Marks(np.zeros(size), np.zeros(size), [[] for _ in elements])
        batch = Batch(self._model, [replace(self._subject, element=one) for one in elements])
        frames: dict[frozenset[str], Frame] = {}
        for rule in rules:
            rivals = self._book.rivals(self._book.codes[rule.pack])
            if rivals not in frames:
                frames[rivals] = Frame(batch, rivals)
            if (decided := decide(rule, frames[rivals])) and decided[1].max(
                initial=0
            ) >= OUT_OF_SCOPE:
                self._add(marks, rule, *decided)
        return marks

    def _add(self, marks: Marks, rule: Rule, frame: Frame, rows: NDArray[np.int8]) -> None:
        size = len(marks.faults)
        states = np.zeros(size, np.int8)
        np.maximum.at(states, frame.owner, rows)
        before = self._undecided.get(rule.entry.id)
        as_before = (states == UNKNOWN) & (before is not None)
        as_before |= (states == OUT_OF_SCOPE) & (before == "out_of_scope")
        marks.doubts += as_before
        marks.faults += np.where(
            states == FAIL,
            1 + _excess(rule, frame, rows == FAIL, size),
            _NEWLY_UNDECIDED * ((states >= OUT_OF_SCOPE) & ~as_before),
        )
        for index in np.flatnonzero(states >= OUT_OF_SCOPE).tolist():
            marks.culprits[index].append(rule)
