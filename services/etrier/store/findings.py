"""A revision's findings, stored as a linked list so that one more or less changes two entries."""

from collections import Counter
from collections.abc import Mapping
from typing import Any

from etrier.engine.report import Row, findings_fields
from etrier.store.seals import canonical, digest
from etrier.text import Lang, Text

HEAD = ""


def linked(findings: list[Row], unavailable: Text | None) -> dict[str, Row]:
    """Documents by name."""
    documents: dict[str, Row] = {HEAD: {"unavailable": unavailable and list(unavailable)}}
    last, seen = documents[HEAD], Counter[str]()
    for finding in findings:
        stem = digest(canonical(finding)).hex()[:32]
        seen[stem] += 1
        name = last["next"] = f"{stem}.{seen[stem]}"
        last = documents[name] = {"finding": finding}
    return documents


def fields_of(documents: Mapping[str, Any], lang: Lang) -> Row:
    """The report's fields."""
    findings, at = [], documents[HEAD]
    unavailable = at["unavailable"] and Text(*at["unavailable"])
    for _ in range(len(documents) - 1):
        at = documents[at["next"]]
        findings.append(at["finding"])
    return findings_fields(findings, unavailable, lang)
