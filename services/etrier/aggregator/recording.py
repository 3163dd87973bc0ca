"""Writes one complete revision, and works out what its seal says."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field

from sqlalchemy import Connection

from etrier.aggregator.delta import Delta, delta_of
from etrier.bus.messages import Part, Revision
from etrier.engine.records import Result
from etrier.engine.rulebook import Rulebook
from etrier.store import entries
from etrier.store.books import Book, Sheets
from etrier.store.changes import Rows, verdict_rows
from etrier.store.merkle import update_root
from etrier.store.projects import Project
from etrier.store.snapshot import Snapshot
from etrier.store.verdicts import Indexer
from etrier.store.waivers import lapse_waivers

TREES = {"model": entries.MODEL, "results": entries.SERVICES, "findings": (entries.FINDING,)}


@dataclass
class Recorded:
    serial: int
    tally: dict[str, int] = field(default_factory=dict)
    roots: dict[str, str] = field(default_factory=dict)
    before: Rows = field(default_factory=dict)
    after: Rows = field(default_factory=dict)


def record(
    connection: Connection,
    project: Project,
    earlier: Snapshot | None,
    messages: tuple[Revision, list[Part]],
    sheets: Sheets,
    rulebook_of: Callable[[Connection, Book], Rulebook],
) -> Recorded:
    """`earlier` is the last revision that has results."""
    revision = messages[0].ticket.revision
    delta = delta_of(connection, project.id, *messages)
    if earlier and earlier.sheets.book.id != sheets.book.id:
        _require_all_replaced(connection, project, delta)
    old = entries.results_in(delta.old.values())
    new = [one.result for one in delta.new.values() if one.result]
    if lacking := sheets.lacking(_sheets_used(new)):
        rulebook = rulebook_of(connection, sheets.book)
        sheets.keep(rulebook.sheets[key] for key in lacking)

    tally = Counter(earlier.seal.tally if earlier else {})
    indexer = Indexer(connection, project.id, project.serial, sheets)
    rows = []
    for name, one in delta.new.items():
        brief = indexer.add(one.result, revision) if one.result else None
        tally.update(brief.tally if brief else {})
        rows.append(entries.new_entry(name, revision, one.key, one.content, brief))
    replaced = [entries.BRIEF.decode(one.brief) for one in delta.old.values() if one.brief]
    for brief in replaced:
        tally.subtract(brief.tally)
    entries.replace(connection, project.id, revision, delta.old, rows)
    indexer.write(revision, replaced)
    lapse_waivers(connection, project.id, revision, (old, new), sheets)

    roots = {}
    for tree, parts in TREES.items():
        leaves, root = delta.leaves(parts), earlier and getattr(earlier.seal, tree)
        changed = leaves or not root
        roots[tree] = update_root(connection, project.id, tree, leaves) if changed else str(root)
    before = verdict_rows(old, earlier.sheets) if earlier else {}
    return Recorded(indexer.serial, dict(+tally), roots, before, verdict_rows(new, sheets))


def _sheets_used(results: list[Result]) -> set[str]:
    verdicts = {one.sheet for result in results for one in result.verdicts}
    return verdicts | {one.sheet for result in results for one in result.quantities}


def _require_all_replaced(connection: Connection, project: Project, delta: Delta) -> None:
    if entries.open_keys(connection, project.id, entries.SERVICES).keys() - delta.old.keys():
        raise ValueError("the rules or the engine changed, but not every element was checked again")
