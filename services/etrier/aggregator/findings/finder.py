"""Joins a report's rows into findings."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any, NamedTuple

from etrier.aggregator.findings.child import CHILD, UnavailableError
from etrier.aggregator.findings.facts import (
    Fact,
    Facts,
    candidates,
    definition,
    identity,
    messages,
    selects,
)
from etrier.aggregator.findings.format import SLOT, FindingRule, read_rules
from etrier.engine.report import Row
from etrier.engine.rulebook import Rulebook
from etrier.text import Lang, Text

_MAX_EVIDENCE = 20


class Found(NamedTuple):
    """Plain data with each text in both languages, fit to store."""

    findings: list[dict[str, Any]]
    unavailable: Text | None = None


class Finder:
    def __init__(self, rules: list[FindingRule]) -> None:
        self.rules = rules
        self._patterns = [pattern for rule in rules for pattern in rule.match.values()]
        self._statuses = {pattern.status for pattern in self._patterns if pattern.verdict}
        self._read: dict[tuple[Any, ...], bool] = {}

    def reads(self, row: Row) -> bool:
        """Whether a verdict or quantity row can bear on a finding."""
        if "status" in row and row["status"] not in self._statuses:
            return False
        key = (row.get("rule"), row.get("name"), row.get("status"), row.get("level"), row["kind"])
        if key not in self._read:
            self._read[key] = any(selects(pattern, row) for pattern in self._patterns)
        return self._read[key]

    def find(self, rows: Iterable[Row]) -> Found:
        board = Board(self)
        board.move([], list(filter(self.reads, rows)))
        return board.found()


@lru_cache(maxsize=64)
def finder_for(rulebook: Rulebook) -> Finder:
    return Finder(read_rules(rulebook.files))


class Board:
    """The facts of one project. As rows come and go, only the rules that they touch run again."""

    def __init__(self, finder: Finder) -> None:
        self._joins = [_Join(rule) for rule in finder.rules]

    def move(self, gone: list[Row], come: list[Row]) -> None:
        for join in self._joins:
            for facts in join.facts.values():
                join.stale |= facts.move(gone, come)

    def found(self) -> Found:
        try:
            CHILD.require_installed()
            return Found([finding for join in self._joins for finding in join.findings()])
        except UnavailableError as error:
            return Found([], error.why)


class _Join:
    def __init__(self, rule: FindingRule) -> None:
        self.facts = {name: Facts(pattern) for name, pattern in rule.match.items()}
        self.stale = False
        self._rule = rule
        self._joined: dict[str, list[Fact]] = {}
        self._findings: list[dict[str, Any]] = []

    def findings(self) -> list[dict[str, Any]]:
        if self.stale and (facts := candidates(self._rule, self.facts)) != self._joined:
            self._findings, self._joined = _findings(self._rule, facts) if facts else [], facts
        self.stale = False
        return self._findings


def _findings(rule: FindingRule, facts: dict[str, list[Fact]]) -> list[dict[str, Any]]:
    matches = CHILD.match(definition(rule), messages(rule, facts))
    distinct = sorted({tuple(match[name] for name in facts) for match in matches})
    return [
        _finding(rule, {name: facts[name][index] for name, index in zip(facts, one, strict=True)})
        for one in distinct
    ]


def _finding(rule: FindingRule, facts: dict[str, Fact]) -> dict[str, Any]:
    def message(lang: Lang) -> str:
        return SLOT.sub(lambda slot: facts[slot[1]].show(slot[2], lang), rule.message.text.of(lang))

    evidence = [identity(row) for fact in facts.values() for row in fact.rows[:_MAX_EVIDENCE]]
    return {
        "id": rule.id,
        "title": rule.title.model_dump(),
        "message": {"en": message("en"), "fr": message("fr")},
        "elements": list(dict.fromkeys(element for element, _ in evidence)),
        "evidence": [{"element": element, "rule": name} for element, name in evidence],
    }
