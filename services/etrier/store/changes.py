"""What differs between revisions. The cost follows the difference, not the building."""

from collections.abc import Iterable, Mapping
from typing import Any

from etrier.engine.records import Result, Verdict
from etrier.engine.report import Row, quantity_row, verdict_row
from etrier.engine.sheets import Sheet
from etrier.store import entries
from etrier.store.seals import read_seals
from etrier.store.snapshot import ERROR, Snapshot, find_record
from etrier.text import Lang

Rows = dict[tuple[str, str], Row]


def verdict_rows(results: Iterable[Result], sheets: Mapping[str, Sheet], lang: Lang = "en") -> Rows:
    return {
        (one.element, one.rule): verdict_row(result, one, sheets[one.sheet], lang)
        for result in results
        for one in result.verdicts
    }


def quantity_rows(
    results: Iterable[Result], sheets: Mapping[str, Sheet], lang: Lang = "en"
) -> Rows:
    return {
        (one.element, one.name): quantity_row(result, one, sheets[one.sheet], lang)
        for result in results
        for one in result.quantities
    }


def differing(before: Rows, after: Rows, label: str) -> list[dict[str, Any]]:
    """`before` is null for a row that appears, and `after` for one that goes."""
    return [
        {"element": key[0], label: key[1], "before": before.get(key), "after": after.get(key)}
        for key in sorted(before.keys() | after.keys())
        if before.get(key) != after.get(key)
    ]


def difference(before: Snapshot | None, after: Snapshot, lang: Lang = "en") -> dict[str, Any]:
    """With no revision before, everything is new."""
    start = before.revision if before else 0
    gone, come = entries.between(after.connection, after.project.id, start, after.revision)
    old = entries.results_in(gone), before.sheets if before else {}, lang
    new = entries.results_in(come), after.sheets, lang
    earlier = before.findings(lang)["findings"] if before else []
    later = after.findings(lang)["findings"]
    return {
        "project": after.seal.project,
        "from": before.summary() if before else None,
        "to": after.summary(),
        "rules_changed": before is not None and before.seal.rulebook != after.seal.rulebook,
        "model": list(_edits(entries.document_of(gone), entries.document_of(come), "")),
        "verdicts": differing(verdict_rows(*old), verdict_rows(*new), "rule"),
        "quantities": differing(quantity_rows(*old), quantity_rows(*new), "name"),
        "findings": {
            "added": [one for one in later if one not in earlier],
            "removed": [one for one in earlier if one not in later],
        },
    }


def _edits(before: Any, after: Any, path: str) -> Iterable[dict[str, Any]]:
    if isinstance(before, dict) and isinstance(after, dict):
        for key in sorted(before.keys() | after.keys()):
            yield from _edits(before.get(key), after.get(key), f"{path}.{key}" if path else key)
    elif isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        for index, pair in enumerate(zip(before, after, strict=True)):
            yield from _edits(pair[0], pair[1], f"{path}[{index}]")
    elif before != after:
        yield {"path": path, "before": before, "after": after}


def last_checked(snapshot: Snapshot, before: int) -> Snapshot | None:
    """The latest revision below `before` whose status is not `error`."""
    for last in range(before - 1, 0, -100):
        seals = read_seals(snapshot.connection, snapshot.project.id, last - 99, last)
        for signed in reversed(seals):
            if signed.seal.status != ERROR:
                return snapshot.at(signed.seal.revision)
    return None


def history(snapshot: Snapshot, element: str, rule: str, limit: int, lang: Lang) -> list[Row]:
    """Each state of a verdict or a quantity, newest first, with the revision that brought it.

    `verdict` is null from a revision in which the rule no longer applied.
    """
    states: list[tuple[int, Row | None]] = []
    owners = entries.owners_of(element)
    boundary = snapshot.revision + 1
    for entry in entries.versions(
        snapshot.connection, snapshot.project.id, owners, snapshot.revision
    ):
        if len(states) > limit:
            break
        if found := find_record([entry.result()], element, rule):
            record, result = found
            sheet = snapshot.at(entry.since).sheets[record.sheet]
            if isinstance(record, Verdict):
                row = verdict_row(result, record, sheet, lang)
            else:
                row = quantity_row(result, record, sheet, lang)
            if entry.until < boundary:
                states.append((entry.until, None))
            if states and states[-1][1] == row:
                states.pop()
            states.append((entry.since, row))
            boundary = entry.since
    return [
        {"revision": revision, "event": snapshot.at(revision).seal.event, "verdict": row}
        for revision, row in states[:limit]
    ]
