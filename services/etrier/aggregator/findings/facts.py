"""Turns report rows into the facts of one pattern, and a finding rule into a Rete rule."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass
from fnmatch import translate
from functools import lru_cache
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


@dataclass(eq=False)
class Fact:
    rows: list[Row]

    @property
    def elements(self) -> list[str]:
        return sorted({row["element"] for row in self.rows})

    @property
    def rules(self) -> list[str]:
        return sorted({row.get("rule") or row["name"] for row in self.rows})

    @property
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


def facts_of(pattern: Pattern, rows: list[Row]) -> list[Fact]:
    groups = defaultdict(list)
    for row in rows:
        if selects(pattern, row):
            keys = {
                "element": row.get("owner") or row["element"],
                "rule": row.get("rule") or row["name"],
                "all": "",
            }
            groups[keys[pattern.per]].append(row)
    return [Fact(groups[key]) for key in sorted(groups)[:MAX_FACTS]]


def _owner(fact: Fact) -> str:
    return str(fact.rows[0].get("owner") or fact.rows[0]["element"])


def messages(rule: FindingRule, facts: dict[str, list[Fact]]) -> list[dict[str, Any]]:
    """The facts as durable-rules takes them: small numbers only, and never a user's text."""
    codes: dict[str, int] = defaultdict(lambda: len(codes))
    sent = []
    for name, pattern in rule.match.items():
        referrers = defaultdict(set)
        for other in facts[pattern.linked_to] if pattern.linked_to else ():
            for target in other.rows[0].get("refers_to", ()):
                referrers[target].add(_owner(other))
        for index, fact in enumerate(facts[name]):
            linked = {*fact.rows[0].get("refers_to", ()), *referrers[_owner(fact)]}
            # It rejects 1e-07 and 1e+16, so values are rounded and bounded.
            value = round(min(max(float(fact.value), -1e12), 1e12), 4)
            fields = {
                "pattern": name,
                "index": index,
                "element": codes[_owner(fact)],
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
