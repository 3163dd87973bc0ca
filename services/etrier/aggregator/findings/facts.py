"""Turns report rows into the facts of one pattern, and a finding rule into a Rete rule."""

import math
import re
from collections import defaultdict
from fnmatch import translate
from functools import cached_property, lru_cache
from typing import Any

from etrier.aggregator.findings.format import FindingRule, Pattern
from etrier.engine.report import Row
from etrier.model.units import unit
from etrier.text import Lang, figure

# Joins grow with the square of the facts, and nobody reads the thousandth finding.
MAX_FACTS = 1000


@lru_cache(maxsize=256)
def _matcher(globs: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(map(translate, globs)))


def selects(pattern: Pattern, row: Row) -> bool:
    if "rule" in row:
        fits = row["status"] == pattern.status and row["level"] == pattern.level
        globs, name = pattern.verdict if fits else (), row["rule"]
    else:
        globs, name = pattern.quantity, row["name"]
    if not globs or (pattern.kind and row["kind"] not in pattern.kind):
        return False
    return bool(_matcher(globs).match(name))


def _few(names: list[str]) -> str:
    return ", ".join(names[:6]) + (", …" if len(names) > 6 else "")


class Fact:
    def __init__(self, by_identity: dict[tuple[str, str], Row]) -> None:
        self.by_identity = dict(sorted(by_identity.items()))
        self.rows = list(self.by_identity.values())
        self.owner: str = self.rows[0].get("owner") or self.rows[0]["element"]
        self.refers_to: list[str] = self.rows[0].get("refers_to", [])

    @cached_property
    def elements(self) -> list[str]:
        return list(dict.fromkeys(element for element, _ in self.by_identity))

    @cached_property
    def rules(self) -> list[str]:
        return sorted({name for _, name in self.by_identity})

    @cached_property
    def value(self) -> float:
        """In the engine's units, so that facts in different units compare."""
        if "rule" in self.rows[0]:
            return len(self.rows)
        return math.fsum(row["value"] * unit(row["unit"]).factor for row in self.rows)

    def show(self, slot: str, lang: Lang) -> str:
        shown = self.rows[0]["unit"] if "name" in self.rows[0] else ""
        if slot == "value":
            return figure(self.value / unit(shown).factor, lang)
        if slot in ("count", "unit"):
            return str(len(self.elements)) if slot == "count" else shown
        return _few(self.elements if slot.startswith("element") else self.rules)


def identity(row: Row) -> tuple[str, str]:
    return row["element"], row.get("rule") or row["name"]


class Facts:
    """The facts of one pattern. A fact whose rows have not changed stays the same object."""

    def __init__(self, pattern: Pattern) -> None:
        self._pattern = pattern
        self.by_group: dict[str, Fact] = {}

    def move(self, gone: list[Row], come: list[Row]) -> bool:
        """Return whether any of the rows were this pattern's."""
        touched: dict[str, dict[tuple[str, str], Row]] = {}

        def group_of(row: Row) -> dict[tuple[str, str], Row]:
            keys = {"element": row.get("owner") or row["element"], "rule": identity(row)[1]}
            if (key := keys.get(self._pattern.per, "")) not in touched:
                fact = self.by_group.pop(key, None)
                touched[key] = dict(fact.by_identity) if fact else {}
            return touched[key]

        for row in gone:
            if selects(self._pattern, row):
                group_of(row).pop(identity(row), None)
        for row in come:
            if selects(self._pattern, row):
                group_of(row)[identity(row)] = row
        self.by_group |= {key: Fact(rows) for key, rows in touched.items() if rows}
        return bool(touched)


def candidates(rule: FindingRule, facts: dict[str, Facts]) -> dict[str, list[Fact]]:
    """The facts that have a partner where the rule wants one, so that Rete is spared the rest."""
    kept = {name: one.by_group for name, one in facts.items()}
    if not all(kept.values()):
        return {}
    for name, pattern in rule.match.items():
        for other, linked in ((pattern.same_element_as, False), (pattern.linked_to, True)):
            if other:
                few, many = sorted((name, other), key=lambda one: len(kept[one]))
                kept[many] = _partnered(kept[many], kept[few], linked)
                kept[few] = _partnered(kept[few], kept[many], linked)
    chosen = {name: [some[key] for key in sorted(some)[:MAX_FACTS]] for name, some in kept.items()}
    return chosen if all(chosen.values()) else {}


def _partnered(facts: dict[str, Fact], others: dict[str, Fact], linked: bool) -> dict[str, Fact]:
    owners = {fact.owner for fact in others.values()}
    if not linked:
        return {key: fact for key, fact in facts.items() if fact.owner in owners}
    named = {name for fact in others.values() for name in fact.refers_to}
    return {
        key: fact
        for key, fact in facts.items()
        if fact.owner in named or not owners.isdisjoint(fact.refers_to)
    }


def messages(rule: FindingRule, facts: dict[str, list[Fact]]) -> list[dict[str, Any]]:
    """The facts as durable-rules takes them: small numbers only, and never a user's text."""
    codes: dict[str, int] = defaultdict(lambda: len(codes))
    sent = []
    for name, pattern in rule.match.items():
        referrers = defaultdict(set)
        for other in facts[pattern.linked_to] if pattern.linked_to else ():
            for target in other.refers_to:
                referrers[target].add(other.owner)
        for index, fact in enumerate(facts[name]):
            linked = {*fact.refers_to, *referrers[fact.owner]}
            # It rejects 1e-07 and 1e+16, so values are rounded and bounded.
            value = round(min(max(float(fact.value), -1e12), 1e12), 4)
            fields = {
                "pattern": name,
                "index": index,
                "element": codes[fact.owner],
                "value": value,
            }
            links = sorted(linked) if pattern.linked_to else [""]
            sent += [fields | {"link": codes[link]} for link in links]
    return sent


def definition(rule: FindingRule) -> list[dict[str, Any]]:
    patterns = []
    for name, pattern in rule.match.items():
        tests: list[dict[str, Any]] = [{"pattern": name}]
        for field, other in (("element", pattern.same_element_as), ("link", pattern.linked_to)):
            tests += [{field: {f"p_{other}": "element"}}] if other else []
        for sign, bound in (("$gt", pattern.above), ("$lte", pattern.at_most)):
            if bound:
                times = round(float(bound.times), 4)
                scaled = {"$mul": {"$l": {f"p_{bound.of}": "value"}, "$r": times}}
                tests.append({sign: {"value": scaled if bound.of else times}})
        patterns.append({f"p_{name}": {"$and": tests} if len(tests) > 1 else tests[0]})
    return patterns
