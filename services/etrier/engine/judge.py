"""Decides a rule on every row, and picks each subject's worst."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from etrier.engine.blame import Blame, Culprit
from etrier.engine.frames import Frame, Rows
from etrier.engine.nodes import FORCES, Array, Index, Mask
from etrier.engine.recording import Recording, record
from etrier.engine.rule import Rule

# In order of severity. An unknown row is `incomplete` if an input is missing, else out of scope.
SKIPPED, PASS, OUT_OF_SCOPE, UNKNOWN, FAIL = range(5)


@dataclass
class Outcome:
    """A rule's answers in columns: one entry for each subject (or row) that it applies to."""

    frame: Frame
    rows: Index
    subjects: Index
    states: NDArray[np.int8]
    recording: Recording
    culprits: list[Culprit]

    @cached_property
    def decided(self) -> Mask:
        return (self.states == PASS) | (self.states == FAIL)  # type: ignore[no-any-return]


def _states(rule: Rule, frame: Frame, when: Array | None) -> NDArray[np.int8]:
    states: NDArray[np.int8]
    if rule.check:
        passed = frame.full(rule.check)
        good, bad = passed == 1, passed == 0
        for side in filter(None, (rule.demand, rule.capacity)):
            # An infinite capacity comes of a division by zero, not of strength.
            good &= np.isfinite(frame.value(side))
        # Arithmetic, which is several times faster than choosing row by row.
        states = (
            UNKNOWN - (UNKNOWN - PASS) * good.view(np.int8) + (FAIL - UNKNOWN) * bad.view(np.int8)
        )
    else:
        assert rule.demand
        states = np.where(np.isfinite(frame.full(rule.demand)), np.int8(PASS), np.int8(UNKNOWN))
    bounds = [frame.full(test) for test, _ in rule.valid]
    for bound in bounds:
        states[np.isnan(bound)] = UNKNOWN
    for bound in bounds:
        states[bound == 0] = OUT_OF_SCOPE
    if isinstance(frame, Rows) and frame.path == FORCES:
        # With no forces to look at, a rule on forces cannot pass, whatever its expression.
        states[frame.blank[states[frame.blank] == PASS]] = UNKNOWN
    elif isinstance(frame, Rows):
        states[~frame.real & frame.listed[frame.owner]] = SKIPPED
    if when is not None:
        states[np.isnan(when) & (states != SKIPPED)] = UNKNOWN
        states[when == 0] = SKIPPED
    return states


def _first_largest(frame: Rows, values: NDArray[np.generic]) -> Index:
    if frame.even:
        rows: Index = frame.starts + values.reshape(len(frame.starts), -1).argmax(axis=1)
        return rows
    best = np.maximum.reduceat(values, frame.starts)
    found = np.flatnonzero(values == np.repeat(best, frame.counts))
    return found[np.searchsorted(found, frame.starts)]


def _worst(rule: Rule, frame: Rows, states: NDArray[np.int8]) -> Index:
    if not rule.demand:
        return _first_largest(frame, states)
    size = frame.full(rule.demand)
    if rule.capacity:
        size = size / np.abs(frame.full(rule.capacity))
    # fmax turns NaN into a low number, which still beats the rows of a milder state.
    size = np.fmax(size, -1e300)
    rows = _first_largest(frame, size)
    worst = np.maximum.reduceat(states, frame.starts)
    if not np.count_nonzero(states[rows] != worst):
        return rows
    return _first_largest(frame, np.where(states == np.repeat(worst, frame.counts), size, -np.inf))


def _culprits(rule: Rule, frame: Frame, states: NDArray[np.int8]) -> list[Culprit]:
    unknown, blame = states == UNKNOWN, Blame()
    found = [one for root in rule.roots for one in blame.find(root, frame, unknown)]
    if isinstance(frame, Rows) and frame.path == FORCES:
        found.append(
            (f"{FORCES}[{' or '.join(frame.situations)}]", frame.any(unknown & ~frame.real))
        )
        found.append((f"{FORCES}.situation", frame.any(unknown & frame.unmapped)))
    return [(culprit, mask) for culprit, mask in found if mask.any()]


@np.errstate(all="ignore")
def decide(rule: Rule, root: Frame) -> tuple[Frame, NDArray[np.int8]] | None:
    """The state of every row, with nothing recorded. None when the rule applies to none."""
    frame = root.rows(rule.rows, rule.entry.situations) if rule.rows else root
    when = frame.full(rule.when) if rule.when else None
    if when is not None and not np.count_nonzero(when):
        return None
    return frame, _states(rule, frame, when)


@np.errstate(all="ignore")
def judge(rule: Rule, root: Frame) -> Outcome | None:
    """None when the rule applies to no subject."""
    if not (decided := decide(rule, root)):
        return None
    frame, states = decided
    if isinstance(frame, Rows) and not rule.entry.each:
        rows = _worst(rule, frame, states)
        rows = rows[states[rows] != SKIPPED]
    else:
        rows = states.nonzero()[0]
    if not len(rows):
        return None
    chosen = states[rows]
    culprits = _culprits(rule, frame, states) if np.count_nonzero(chosen == UNKNOWN) else []
    return Outcome(frame, rows, frame.owner[rows], chosen, record(rule, frame, rows), culprits)
