"""Keeps each project's findings up to date, without reading its results again."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from etrier.aggregator.delta import Delta, document_version
from etrier.aggregator.findings.finder import Board, Finder
from etrier.engine.records import Result
from etrier.engine.report import Row
from etrier.engine.sheets import Sheet
from etrier.store import entries, findings
from etrier.store.changes import Rows, quantity_rows, verdict_rows
from etrier.store.recent import Recent
from etrier.store.snapshot import Snapshot

_FIGURES = frozenset(("demand", "capacity", "utilisation", "combination"))


@dataclass
class _Facts:
    """The rows that finding rules read, as they stood in one revision."""

    book: str
    board: Board
    revision: int = 0

    def move(self, revision: int, gone: Rows, come: Rows) -> None:
        self.board.move(_only(gone, come), _only(come, gone))
        self.revision = revision


def _only(rows: Rows, others: Rows) -> list[Row]:
    return [row for key, row in rows.items() if others.get(key) != row]


def read_by(finder: Finder, *some: Rows) -> Rows:
    """Findings count verdicts and name them, so one that fails a little more changes none."""
    return {
        key: {name: value for name, value in row.items() if name not in _FIGURES}
        for rows in some
        for key, row in rows.items()
        if finder.reads(row)
    }


class Joiner:
    """After a rollback, start a new one."""

    def __init__(self) -> None:
        self._projects: Recent[int, _Facts] = Recent(256)

    def update(
        self,
        delta: Delta,
        project: int,
        revision: int,
        earlier: Snapshot | None,
        book: str,
        finder: Finder,
        moved: tuple[Rows, Rows],
    ) -> None:
        """Add the changed findings to `delta`. `moved`: the rows it reads that go and that come."""
        if earlier is None or earlier.sheets.book.id != book:
            facts = self._projects.put(project, _Facts(book, Board(finder)))
            moved = {}, moved[1]  # every result is new, even one that reads as before
        elif moved[0] == moved[1] and not _were_unavailable(earlier):
            if (known := self._projects.get(project)) and known.revision == earlier.revision:
                known.revision = revision
            return
        else:
            facts = self._catch_up(earlier, finder)
        facts.move(revision, *moved)
        documents = findings.linked(*facts.board.found())
        wanted = {(name, entries.FINDING): document_version(one) for name, one in documents.items()}
        delta.settle(wanted, earlier.entries((entries.FINDING,)) if earlier else [], whole=True)

    def _catch_up(self, earlier: Snapshot, finder: Finder) -> _Facts:
        """Another replica may have sealed revisions since, or this process may be new."""
        project, sheets = earlier.project.id, earlier.sheets
        facts = self._projects.get(project)
        if facts is None or facts.book != sheets.book.id:
            facts = self._projects.put(project, _Facts(sheets.book.id, Board(finder)))
        if facts.revision != earlier.revision:
            gone, come = entries.between(
                earlier.connection, project, facts.revision, earlier.revision
            )
            facts.move(earlier.revision, _read(finder, gone, sheets), _read(finder, come, sheets))
        return facts


def _read(finder: Finder, found: Iterable[entries.Entry], sheets: Mapping[str, Sheet]) -> Rows:
    rows: Rows = {}
    for entry in found:
        results: list[Result] = entries.results_in([entry])
        rows |= read_by(finder, verdict_rows(results, sheets), quantity_rows(results, sheets))
    return rows


def _were_unavailable(earlier: Snapshot) -> bool:
    found = earlier.entries_about(findings.HEAD)
    return any(one.part == entries.FINDING and one.document()["unavailable"] for one in found)
