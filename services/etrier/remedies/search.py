"""Walks from a member's present layout to the lightest one that the screen accepts.

Each step tries every setting of every dial that can help, then the best ones together.
"""

import time
from collections.abc import Iterable, Sequence
from itertools import islice, product
from typing import NamedTuple

from etrier.engine.rule import Rule
from etrier.remedies.dials import Dial, Tier
from etrier.remedies.drawing import Candidate, Choice, Drawing
from etrier.remedies.screen import Screen

_STEPS = 12
_PROGRESS = 1e-3  # a step that removes less of the faults has met a wall
_TOGETHER = 100
_FIRST_LOOK = 12
_SMALLER_SECTIONS = 6
# Less than any failure, so that the walk may cross an awkward layout on its way.
_AWKWARD = 0.5
_MAIN = ("bottom", "top", "bottom_x", "bottom_y", "vertical", "horizontal", "x", "y")


class OutOfTime(Exception):
    pass


class Cost(NamedTuple):
    tier: int
    added: float
    changes: int
    steel: float


class Score(NamedTuple):
    """Lower is better, field by field."""

    faults: float
    size: Choice  # the ranks of the section and of the cover, which never grow for a mere doubt
    doubts: float
    cost: Cost


def _turned(choice: Choice, index: int, rank: int) -> Choice:
    return (*choice[:index], rank, *choice[index + 1 :])


def _size(choice: Choice) -> Choice:
    return choice[-1], choice[-2]


def _helps(dial: Dial, rules: Iterable[Rule]) -> bool:
    """Whether a rule reads the dial. Bars are also read through the fields made from them."""
    paths = {field.path for rule in rules for field in rule.plan.inputs}
    if dial.field in ("bars.skin", "links.end_spacing"):
        return any(path.startswith(dial.field) for path in paths)
    names, own = {path.partition(".")[0] for path in paths}, dial.field.partition(".")[0]
    return dial.tier >= Tier.COVER or own in names or (own == "bars" and "layout" in names)


class Search:
    def __init__(self, drawing: Drawing, screen: Screen, deadline: float, floor: int = 0) -> None:
        """No section below the rank `floor` is tried."""
        self._drawing, self._screen, self._deadline = drawing, screen, deadline
        self._dials, self._floor = drawing.dials, floor
        self._drawn: dict[Choice, Candidate | None] = {}
        self._quick: dict[Choice, Score] = {}
        self._scores: dict[Choice, Score] = {}
        self._culprits: dict[Choice, list[Rule]] = {}
        self._may_lighten = True

    def run(self) -> tuple[Choice, bool]:
        """The best layout found, and whether the screen accepts it."""
        best = self._climb()
        if best in self._scores and self._scores[best].doubts and self._lightens(best):
            # A rule that cannot be decided may be the one that needed this steel.
            self._may_lighten = False
            best = self._climb()
        return best, best in self._scores and not self._scores[best].faults

    def _climb(self) -> Choice:
        best = start = self._start()
        if start not in self._scores:
            return start
        for tier in Tier:
            best = self._descend(best, tier)
            if self._scores[best].faults and tier in (Tier.LINKS, Tier.SECTION):
                # Some rules yield only when two dials turn together.
                again = self._descend(self._best([self._generous(best)]) or best, tier)
                best = min(best, again, key=self._scores.__getitem__)
            if not self._scores[best].faults:
                break
        return self._shrunk(best) if best[-1] and not self._scores[best].faults else best

    def _start(self) -> Choice:
        """The model's layout, or the nearest to it that can be drawn."""
        start = (*(0 for _ in self._dials[1:]), self._floor)
        blank = [index for index, dial in enumerate(self._dials) if dial.blank]
        lightest = tuple(1 if index in blank else rank for index, rank in enumerate(start))
        wider = (_turned(lightest, len(start) - 1, rank) for rank in self._ranks(len(start) - 1))
        return self._best([start]) or self._best([lightest]) or self._best(wider) or start

    def _generous(self, choice: Choice) -> Choice:
        """Both faces of a member alike, and well filled."""
        for index, dial in enumerate(self._dials):
            if dial.field.partition(".")[2] in _MAIN and len(dial.settings) > 2:
                ranks = reversed(range(1, len(dial.settings) * 2 // 5 + 1))
                turned = (_turned(choice, index, rank) for rank in ranks)
                choice = next((one for one in turned if self._draw(one)), choice)
        return choice

    def _shrunk(self, best: Choice) -> Choice:
        """A smaller section may pass with other bars than those that the larger one got."""
        last = len(best) - 1
        for rank in reversed(range(max(self._floor, 1, best[-1] - _SMALLER_SECTIONS), best[-1])):
            start = self._best([_turned(best, last, rank)])
            found = start and self._descend(start, Tier.COVER)
            if found and self._scores[found] < self._scores[best]:
                return self._shrunk(self._descend(found, Tier.SECTION))
        return best

    def _descend(self, choice: Choice, tier: Tier) -> Choice:
        for _ in range(_STEPS):
            here = self._scores[choice]
            moves = {
                index: self._moves(choice, index)
                for index, dial in enumerate(self._dials)
                if dial.tier <= tier or dial.blank
            }
            self._score(list(moves.values()), here)
            ranks = [[rank] for rank in choice]
            found = [choice]
            for index, some in moves.items():
                better = [one for one in some if self._scores.get(one, here) < here]
                better = sorted(better, key=self._scores.__getitem__)[:2]
                ranks[index] = [*(one[index] for one in better), choice[index]]
                found += better
            if len(found) == 1:
                break
            choice = min(found, key=self._scores.__getitem__)
            together = list(islice(product(*ranks), _TOGETHER))
            self._score([together], self._scores[choice])
            choice = (
                self._best([choice, *(one for one in together if one in self._scores)]) or choice
            )
            if here.faults and here.faults - self._scores[choice].faults < _PROGRESS:
                break
        return choice

    def _ranks(self, index: int) -> range:
        dial = self._dials[index]
        return range(self._floor if dial.tier == Tier.SECTION else 0, len(dial.settings))

    def _moves(self, choice: Choice, index: int) -> list[Choice]:
        dial, cost = self._dials[index], self._scores[choice].cost
        moves = [_turned(choice, index, rank) for rank in self._ranks(index)]
        if not self._may_lighten:
            moves = [one for one in moves if not self._lightens(one)]
        drawn = self._drawn[choice]
        if (drawn and drawn.awkward) or (
            self._culprits[choice] and _helps(dial, self._culprits[choice])
        ):
            return moves
        if self._scores[choice].faults:
            return []  # lightening can wait until it passes
        return [one for one in moves if (_size(one), self._cost(one)) < (_size(choice), cost)]

    def _lightens(self, choice: Choice) -> bool:
        return any(
            dial.settings[rank].amount < dial.settings[0].amount and not dial.blank
            for dial, rank in zip(self._dials, choice, strict=True)
        )

    def _cost(self, choice: Choice) -> Cost:
        tier, added, changes, steel = 0, 0.0, 0, 0.0
        for dial, rank in zip(self._dials[:-2], choice, strict=False):
            if rank or dial.blank:
                amount = dial.settings[rank].amount
                steel += amount
                added += amount if dial.blank else max(amount - dial.settings[0].amount, 0)
                if not dial.blank:
                    tier, changes = max(tier, dial.tier), changes + 1
        return Cost(tier, round(added, 6), changes, steel)

    def _draw(self, choice: Choice) -> Candidate | None:
        if choice not in self._drawn:
            self._drawn[choice] = self._drawing.draw(choice)
        return self._drawn[choice]

    def _best(self, choices: Iterable[Choice]) -> Choice | None:
        some = list(choices)
        self._score([some], None)
        scored = (one for one in some if one in self._scores)
        return min(scored, key=self._scores.__getitem__, default=None)

    def _score(self, groups: list[list[Choice]], bar: Score | None) -> None:
        """Score in full the choices that could beat `bar` and be the best of their group."""
        fresh = {
            one: self._draw(one) for group in groups for one in group if one not in self._quick
        }
        for choice, drawn in fresh.items():
            if drawn:
                self._quick[choice] = Score(
                    _AWKWARD * drawn.awkward, _size(choice), 0, self._cost(choice)
                )
                self._culprits[choice] = []
        self._mark([one for one in fresh if fresh[one]], self._screen.quick, self._quick)
        for look in (_FIRST_LOOK, 4 * _FIRST_LOOK, None):
            wanted: list[Choice] = []
            for group in groups:
                known = [self._scores[one] for one in group if one in self._scores]
                least = min([*known, bar] if bar else known, default=None)
                waiting = [one for one in group if one in self._quick and one not in self._scores]
                hopeful = [one for one in waiting if not least or self._quick[one] < least]
                wanted += sorted(hopeful, key=self._quick.__getitem__)[:look]
            self._mark(list(dict.fromkeys(wanted)), self._screen.slow, self._scores)

    def _mark(
        self, choices: Sequence[Choice], rules: list[Rule], into: dict[Choice, Score]
    ) -> None:
        for first in range(0, len(choices), self._screen.at_once):
            if time.monotonic() > self._deadline:
                raise OutOfTime
            some = choices[first : first + self._screen.at_once]
            drawn = (self._drawn[one] for one in some)
            marks = self._screen.marks([one.element for one in drawn if one], rules)
            rows = zip(marks.faults.tolist(), marks.doubts.tolist(), marks.culprits, strict=True)
            for choice, (faults, doubts, culprits) in zip(some, rows, strict=True):
                so_far = self._quick[choice]
                into[choice] = Score(
                    round(so_far.faults + faults, 6),
                    so_far.size,
                    so_far.doubts + doubts,
                    so_far.cost,
                )
                self._culprits[choice] += culprits
