"""The events that tell a firm of a sealed revision."""

from collections.abc import Iterator
from typing import Any

import msgspec

from etrier.bus.messages import Outbound
from etrier.engine.report import Row
from etrier.store import entries
from etrier.store.changes import Rows, last_checked, verdict_rows
from etrier.store.seals import Signed
from etrier.store.snapshot import ERROR, Snapshot, summary

_PAGE_ROWS = 1_000
_PAGE_BYTES = 500_000


def events_of(signed: Signed, before: Rows, after: Rows) -> list[Outbound]:
    seal = signed.seal
    changed = [after[key] for key in sorted(after) if before.get(key) != after[key]]
    removed = [{"element": key[0], "rule": key[1]} for key in sorted(before.keys() - after.keys())]
    pages: list[dict[str, Any]] = [{"verdicts": page, "removed": []} for page in _pages(changed)]
    pages += [{"verdicts": [], "removed": page} for page in _pages(removed)]
    head = {"project": seal.project, "revision": seal.revision, "pages": len(pages)}
    events = [
        Outbound(
            seal.firm, seal.project, "verdicts", f"{seal.revision}.{n}", head | {"page": n} | page
        )
        for n, page in enumerate(pages, 1)
    ]
    return [
        *events,
        Outbound(seal.firm, seal.project, "report", str(seal.revision), summary(signed)),
    ]


def events_again(snapshot: Snapshot) -> list[Outbound]:
    if snapshot.seal.status == ERROR:
        return events_of(snapshot.signed, {}, {})
    revision, earlier = snapshot.revision, last_checked(snapshot, snapshot.revision)
    gone, come = entries.between(snapshot.connection, snapshot.project.id, revision - 1, revision)
    before = verdict_rows(entries.results_in(gone), earlier.sheets) if earlier else {}
    after = verdict_rows(entries.results_in(come), snapshot.sheets)
    return events_of(snapshot.signed, before, after)


def _pages(rows: list[Row], size: int = _PAGE_ROWS) -> Iterator[list[Row]]:
    for start in range(0, len(rows), size):
        page = rows[start : start + size]
        if len(page) > 1 and len(msgspec.json.encode(page)) > _PAGE_BYTES:
            yield from _pages(page, (len(page) + 1) // 2)
        else:
            yield page
