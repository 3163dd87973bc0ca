"""Reading one sealed revision of a project."""

from collections import Counter
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, select

from etrier.engine.records import Record, Result
from etrier.engine.report import build_report, summary_of
from etrier.engine.trace import trace
from etrier.store import entries, findings, ranks, tables
from etrier.store.books import Books, Sheets, book_id
from etrier.store.database import Database
from etrier.store.entries import Entry, document_of
from etrier.store.projects import Project
from etrier.store.recent import Recent
from etrier.store.seals import Signed, read_seal
from etrier.text import Lang

ERROR = "error"


class Archive:
    """A database, with caches of what never changes in it."""

    def __init__(self, data: Path, url: str | None = None) -> None:
        self.database = Database(data, url)
        self.forget()

    def forget(self) -> None:
        """After a rollback, the caches may hold what the database does not."""
        self.books = Books()
        self.seals: Recent[tuple[int, int], Signed] = Recent(256)
        self.checks: Recent[tuple[int, int], Any] = Recent(64)

    def close(self) -> None:
        self.database.close()


def empty_report(project: str, revision: int, status: str) -> dict[str, Any]:
    """For a revision that has no verdicts: one that is pending, or whose check broke down."""
    return build_report(project, revision, [], {}, []) | {"status": status}


def find_record(results: Iterable[Result], element: str, rule: str) -> tuple[Record, Result] | None:
    """`rule` is the id of a rule or the name of a quantity."""
    for result in results:
        for verdict in result.verdicts:
            if verdict.rule == rule and verdict.element == element:
                return verdict, result
        for quantity in result.quantities:
            if quantity.name == rule and quantity.element == element:
                return quantity, result
    return None


class Snapshot:
    """A revision whose status is `error` holds no model and no result: only its report reads."""

    def __init__(
        self, archive: Archive, connection: Connection, project: Project, revision: int
    ) -> None:
        self.archive, self.connection = archive, connection
        self.project, self.revision = project, revision
        key = (project.id, revision)
        self.signed = archive.seals.get(key) or archive.seals.put(key, read_seal(connection, *key))
        self.seal = self.signed.seal

    def at(self, revision: int) -> "Snapshot":
        return Snapshot(self.archive, self.connection, self.project, revision)

    @cached_property
    def sheets(self) -> Sheets:
        book = book_id(self.seal.rulebook, self.seal.engine)
        return self.archive.books.sheets(self.connection, book)

    def entries(self, parts: tuple[str, ...]) -> list[Entry]:
        return entries.in_revision(self.connection, self.project.id, self.revision, parts)

    def entries_about(self, element: str) -> list[Entry]:
        owners = entries.owners_of(element)
        return entries.of_owners(self.connection, self.project.id, self.revision, owners)

    def results_about(self, element: str) -> list[Result]:
        return entries.results_in(self.entries_about(element))

    def summary(self) -> dict[str, Any]:
        return summary(self.signed)

    def report(self, lang: Lang = "en") -> dict[str, Any]:
        seal = self.seal
        if seal.status == ERROR:
            return empty_report(seal.project, seal.revision, ERROR) | {"error": seal.error}
        results = map(Entry.result, self.entries(entries.SERVICES))
        packs = self.sheets.book.description.packs
        report = build_report(seal.project, seal.revision, results, self.sheets, packs, lang)
        return report | {"engine": seal.engine} | self.findings(lang)

    def findings(self, lang: Lang = "en") -> dict[str, Any]:
        documents = {one.owner: one.document() for one in self.entries((entries.FINDING,))}
        return findings.fields_of(documents, lang)

    def model(self, element: str | None = None) -> dict[str, Any]:
        """As it was sent, with every patch applied: whole, or with only one element."""
        if element is None:
            return document_of(self.entries(entries.MODEL))
        owners = ["", *entries.owners_of(element)]
        found = entries.of_owners(self.connection, self.project.id, self.revision, owners)
        return document_of(found)

    def trace(self, element: str, rule: str, lang: Lang = "en") -> dict[str, Any] | None:
        if not (found := find_record(self.results_about(element), element, rule)):
            return None
        record, result = found
        return trace(self.sheets[record.sheet], record, result, lang) | {
            "project": self.seal.project,
            "revision": self.revision,
            "event": self.seal.event,
            "engine": self.seal.engine,
        }

    def elements(self) -> list[dict[str, Any]]:
        """Each element that has a result, with its worst requirement."""
        table = tables.entries.c
        query = select(table.owner, table.brief).where(
            tables.standing(tables.entries), table.part.in_(entries.SERVICES)
        )
        values = {"project": self.project.id, "revision": self.revision}
        briefs: dict[str, list[entries.Brief]] = {}
        for owner, data in self.connection.execute(query, values):
            briefs.setdefault(owner, []).append(entries.BRIEF.decode(data))
        return [_element_row(owner, briefs[owner]) for owner in sorted(briefs)]


def summary(signed: Signed) -> dict[str, Any]:
    """A revision in a few lines."""
    seal = signed.seal
    return {
        "project": seal.project,
        "revision": seal.revision,
        "status": seal.status,
        "summary": summary_of(seal.tally),
        "event": seal.event,
        "seal": signed.hash,
    } | ({"error": seal.error} if seal.error else {})


def _element_row(owner: str, briefs: list[entries.Brief]) -> dict[str, Any]:
    tally: Counter[str] = Counter()
    for brief in briefs:
        tally.update(brief.tally)
    ratios = (brief.utilisation for brief in briefs if brief.utilisation is not None)
    return {
        "element": owner,
        "kind": briefs[0].kind,
        "storey": briefs[0].storey,
        "status": ranks.worst(tally),
        "utilisation": max(ratios, default=None),
        "counts": dict(sorted(tally.items())),
    }
