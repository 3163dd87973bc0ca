"""Writes one complete revision, and works out what its seal says."""

from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from zlib import Z_BEST_COMPRESSION, Z_BEST_SPEED

from sqlalchemy import Connection

from etrier.aggregator.delta import Delta, delta_of
from etrier.aggregator.findings.finder import finder_for
from etrier.aggregator.joining import Joiner, read_by
from etrier.bus.messages import Part, Revision
from etrier.engine.library import Library
from etrier.engine.records import Result
from etrier.engine.rulebook import Rulebook
from etrier.model.building import Code
from etrier.store import entries
from etrier.store.books import Book, book_id, files_of
from etrier.store.changes import Rows, quantity_rows, verdict_rows
from etrier.store.merkle import update_root
from etrier.store.projects import Project
from etrier.store.recent import Recent
from etrier.store.snapshot import Archive, Snapshot
from etrier.store.verdicts import Indexer
from etrier.store.waivers import lapse_waivers

_MANY = 30  # results


@dataclass
class Recorded:
    serial: int
    tally: dict[str, int] = field(default_factory=dict)
    roots: dict[str, str] = field(default_factory=dict)
    before: Rows = field(default_factory=dict)  # the verdicts of the results replaced
    after: Rows = field(default_factory=dict)


class Recorder:
    def __init__(self, archive: Archive) -> None:
        self._archive, self._joiner = archive, Joiner()
        self._rulebooks: Recent[str, Rulebook] = Recent(64)

    def forget(self) -> None:
        """After a rollback, the caches may hold what the database does not."""
        self._archive.forget()
        self._joiner = Joiner()

    def keep_rules(self, connection: Connection, revision: Revision, rulebook: Rulebook) -> None:
        book = book_id(revision.ticket.rulebook, revision.engine)
        self._archive.books.keep(connection, book, self._rulebooks.put(book, rulebook))

    def record(
        self,
        connection: Connection,
        project: Project,
        earlier: Snapshot | None,
        message: Revision,
        parts: list[Part],
    ) -> Recorded:
        """`earlier` is the last revision that has results."""
        revision, book = message.ticket.revision, book_id(message.ticket.rulebook, message.engine)
        sheets = self._archive.books.sheets(connection, book)
        rulebook = self._rulebook(connection, sheets.book)
        delta = delta_of(connection, project.id, message, parts)
        if earlier and earlier.sheets.book.id != book:
            _require_all_replaced(connection, project, delta)
        old = entries.results_in(delta.old.values())
        new = [one.result for one in delta.new.values() if one.result]
        if lacking := sheets.lacking(_sheets_used(new)):
            sheets.keep(rulebook.sheets[key] for key in lacking)

        old_sheets = earlier.sheets if earlier else sheets
        before, after = verdict_rows(old, old_sheets), verdict_rows(new, sheets)
        finder = finder_for(rulebook)
        moved = (
            read_by(finder, before, quantity_rows(old, old_sheets)),
            read_by(finder, after, quantity_rows(new, sheets)),
        )
        self._joiner.update(delta, project.id, revision, earlier, book, finder, moved)
        indexer = Indexer(self._archive, connection, project, sheets)
        tally = _write(connection, project, delta, indexer)
        tally.update(earlier.seal.tally if earlier else {})
        lapse_waivers(connection, project.id, revision, (old, new), sheets)
        roots = _roots(connection, project, earlier, delta)
        return Recorded(indexer.serial, dict(sorted((+tally).items())), roots, before, after)

    def _rulebook(self, connection: Connection, book: Book) -> Rulebook:
        """Another replica, or this one before a restart, may have been given it."""
        if found := self._rulebooks.get(book.id):
            return found
        codes = [Code.model_construct(**code) for code in book.description.codes]
        return self._rulebooks.put(book.id, Rulebook(Library(files_of(connection, book)), codes))


def _write(
    connection: Connection, project: Project, delta: Delta, indexer: Indexer
) -> Counter[str]:
    """Return the change to the tally."""
    revision, tally = project.head + 1, Counter[str]()
    briefs = {name: indexer.add(one.result) for name, one in delta.new.items() if one.result}
    replaced = [entries.BRIEF.decode(one.brief) for one in delta.old.values() if one.brief]
    for brief in briefs.values():
        tally.update(brief.tally)
    for brief in replaced:
        tally.subtract(brief.tally)

    def packed(effort: int) -> list[entries.Entry]:
        return [
            entries.new_entry(name, revision, one.key, one.content, briefs.get(name), effort)
            for name, one in delta.new.items()
        ]

    # Compressing and inserting both leave the interpreter free, so a tower does them at once.
    with ThreadPoolExecutor(1) as pool:
        packing = pool.submit(packed, Z_BEST_SPEED) if len(briefs) > _MANY else None
        indexer.write(replaced)
    rows = packing.result() if packing else packed(Z_BEST_COMPRESSION)
    entries.replace(connection, project.id, revision, delta.old, rows)
    return tally


def _roots(
    connection: Connection, project: Project, earlier: Snapshot | None, delta: Delta
) -> dict[str, str]:
    roots = {}
    for tree, parts in entries.TREES.items():
        if (leaves := delta.leaves(parts)) or not earlier:
            roots[tree] = update_root(connection, project.id, tree, leaves)
        else:
            roots[tree] = getattr(earlier.seal, tree)
    return roots


def _sheets_used(results: list[Result]) -> set[str]:
    verdicts = {one.sheet for result in results for one in result.verdicts}
    return verdicts | {one.sheet for result in results for one in result.quantities}


def _require_all_replaced(connection: Connection, project: Project, delta: Delta) -> None:
    if entries.open_keys(connection, project.id, entries.SERVICES).keys() - delta.old.keys():
        raise ValueError("the rules or the engine changed, but not every element was checked again")
