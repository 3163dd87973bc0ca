"""Chooses a remedy for each member, and keeps those that hold together in the whole model."""

import time
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto

from etrier.engine.evaluate import evaluate
from etrier.engine.records import Verdict
from etrier.engine.report import level_of
from etrier.errors import InputError
from etrier.model.derived import Derived
from etrier.remedies.bench import Bench, Standing
from etrier.remedies.dials import Patch
from etrier.remedies.drawing import Drawing
from etrier.remedies.screen import Screen
from etrier.remedies.search import OutOfTime, Search
from etrier.remedies.weight import with_added_weight

_ROUNDS = 5
_STEEL = {"bars", "links", "topping"}


class Why(Enum):
    """Why a member has no remedy."""

    NO_DATA = auto()
    NO_DIALS = auto()
    NOTHING_PASSES = auto()
    ELSEWHERE = auto()
    HARMS = auto()
    OUT_OF_TIME = auto()


@dataclass(frozen=True)
class Refusal:
    why: Why
    verdicts: Sequence[Verdict] = ()


_LATE = Refusal(Why.OUT_OF_TIME)


@dataclass(frozen=True)
class Remedy:
    source: Patch
    section: int  # its rank; 0 is the model's own


@dataclass
class Plan:
    remedies: dict[str, Remedy] = field(default_factory=dict)
    refusals: dict[str, Refusal] = field(default_factory=dict)


def lacks_steel(standing: Standing) -> bool:
    return any(_STEEL.intersection(one.missing) for one in standing.undecided)


def _has_its_place(name: str, bench: Bench) -> bool:
    """Whether a member that was changed now stands as a remedy must leave it."""
    now, first = bench.now[name], bench.first[name]
    # Steel is not proposed on part of the rules, unless it mends a failure.
    unsure = now.undecided and lacks_steel(first) and not first.failures
    return not (now.failures or now.worse_than(first) or unsure)


class Planner:
    def __init__(self, bench: Bench, seconds: float) -> None:
        self._bench, self.plan = bench, Plan()
        # Searching stops first, so that what it found can still be confirmed.
        now = time.monotonic()
        self._search_until, self._until = now + 0.75 * seconds, now + seconds
        self._drawings: dict[str, Drawing] = {}
        self._found: dict[tuple[str, int], tuple[Derived, Remedy | Refusal]] = {}

    def mend(self, names: list[str]) -> Plan:
        """All at once if they agree; otherwise by halves, down to the member that does harm."""
        groups, plan = [names], self.plan
        while groups:
            group = groups.pop()
            if time.monotonic() > self._until:
                plan.refusals |= dict.fromkeys(group, _LATE)
            elif refusal := self._attempt(group):
                left = [name for name in group if name not in plan.refusals]
                if len(left) == 1:
                    plan.refusals[left[0]] = refusal
                elif left:
                    groups += [left[len(left) // 2 :], left[: len(left) // 2]]
        self._place(plan.remedies)
        return plan

    def _is_late(self) -> bool:
        return time.monotonic() > self._search_until

    def _place(self, remedies: dict[str, Remedy]) -> None:
        self._bench.place({name: one.source for name, one in remedies.items()})

    def _attempt(self, group: list[str]) -> Refusal | None:
        """Add the group's remedies to the plan, with those of the members that must follow."""
        bench, kept = self._bench, self.plan.remedies
        self._place(kept)
        trial = dict(kept)
        harm: list[Verdict] = []
        waiting = [name for name in group if name not in kept]
        for _ in range(_ROUNDS):
            before = dict(trial)
            for name in waiting:
                self._revise(name, trial, own=name in group and name not in kept)
            if harm and trial == before:
                break
            try:
                self._place(trial)
            except InputError:
                return Refusal(Why.NOTHING_PASSES)
            unsettled = {
                name: _open(now) if name in trial else now.worse_than(bench.first[name])
                for name, now in bench.now.items()
                if name not in trial or not _has_its_place(name, bench)
            }
            waiting = [name for name, verdicts in unsettled.items() if verdicts]
            if not waiting:
                self.plan.remedies = trial
                return None
            harm = [one for name in waiting for one in unsettled[name]]
        if self._is_late():
            return _LATE
        return Refusal(Why.NOTHING_PASSES if set(waiting) <= set(group) else Why.HARMS, harm)

    def _revise(self, name: str, trial: dict[str, Remedy], own: bool) -> None:
        """Search again under the member's present forces, which hold any added weight."""
        former = trial.get(name)
        found = self._search(name, former.section if former else 0)
        if isinstance(found, Remedy) and found == former:
            # The screen sees nothing more to mend: the fault is in a part, or another service's.
            now = self._bench.now[name]
            why = Why.ELSEWHERE if now.failures else Why.NO_DATA
            found = _LATE if self._is_late() else Refusal(why, _open(now))
        if isinstance(found, Remedy):
            trial[name] = found
            self.plan.refusals.pop(name, None)
        elif own:
            trial.pop(name, None)
            self.plan.refusals[name] = found

    def _search(self, name: str, floor: int) -> Remedy | Refusal:
        derived, known = self._bench.now[name].subject.derived, self._found.get((name, floor))
        if known and known[0] == derived:
            return known[1]
        try:
            found = self._screened(name, floor)
        except OutOfTime:
            # What passed under other forces is still worth trying.
            found = known[1] if known else _LATE
        self._found[name, floor] = (derived, found)
        return found

    def _screened(self, name: str, floor: int) -> Remedy | Refusal:
        if self._is_late():
            raise OutOfTime
        bench, project = self._bench, self._bench.project
        first, subject, book = bench.first[name], bench.now[name].subject, project.rulebook
        if name not in self._drawings:
            source = bench.sources.get(name, {})
            self._drawings[name] = Drawing(project, first.subject.element, source)
        drawing = self._drawings[name]
        if not drawing.dials:
            return Refusal(Why.NO_DIALS if first.failures else Why.NO_DATA)
        screen = Screen(book, project.model, subject, first.undecided)
        choice, accepted = Search(drawing, screen, self._search_until, floor).run()
        if not (drawn := drawing.draw(choice)):
            return Refusal(Why.NOTHING_PASSES)
        if accepted and drawn.source == drawing.source:
            return Refusal(Why.ELSEWHERE if bench.now[name].failures else Why.NO_DATA)
        source = with_added_weight(
            drawing.tidied(drawn.source), first.subject, drawn.element, project
        )
        if accepted and (first.failures or not lacks_steel(first)):
            return Remedy(source, choice[-1])
        nearest = replace(subject, element=drawn.element)
        results = evaluate(book, drawn.element.service, project.model, [nearest])
        left = [
            one
            for result in results
            for one in result.verdicts
            if one.status != "pass" and level_of(one, book.sheets[one.sheet]) == "requirement"
        ]
        if accepted and not left:
            return Remedy(source, choice[-1])
        lacking = accepted or any(one.missing for one in left)
        return Refusal(Why.NO_DATA if lacking else Why.NOTHING_PASSES, left)


def _open(standing: Standing) -> list[Verdict]:
    return [*standing.failures, *standing.undecided]
