"""Paged queries on the index of verdicts."""

from dataclasses import dataclass
from typing import Any

import msgspec

from etrier.engine.records import Result, Verdict
from etrier.engine.report import Row, verdict_row
from etrier.store import entries, ranks
from etrier.store.database import run
from etrier.store.snapshot import Snapshot
from etrier.store.tables import OPEN
from etrier.store.verdicts import Check, read_checks
from etrier.text import Lang

Position = tuple[float, int]  # rank, serial
START: Position = (-1.0, 0)

_DECODER = msgspec.msgpack.Decoder(tuple[Verdict, str | None, tuple[str, ...]])
# SQLite keeps no statistics here, and would walk a whole project to spare itself a sort.
_INDEXES = {
    "serial": "sqlite_autoindex_verdicts_1",
    "check_number": "verdicts_by_check",
    "storey": "verdicts_by_storey",
    "": "verdicts_by_rank",
}


@dataclass(frozen=True)
class Filter:
    """An empty field matches everything. A rule or a clause that ends in `*` is a prefix."""

    status: tuple[str, ...] = ()
    level: tuple[str, ...] = ()
    rule: tuple[str, ...] = ()
    clause: tuple[str, ...] = ()
    code: tuple[str, ...] = ()
    kind: tuple[str, ...] = ()
    storey: tuple[str, ...] = ()
    element: str | None = None
    min_utilisation: float | None = None
    max_utilisation: float | None = None

    def admits(self, check: Check) -> bool:
        # A rule that cba93 takes from bael91 is found under either code.
        codes = (check.code, check.rule.partition(".")[0])
        return (
            (not self.kind or check.kind in self.kind)
            and (not self.code or any(code in self.code for code in codes))
            and _matches(check.rule, self.rule)
            and _matches(check.clause, self.clause)
        )


def _matches(text: str, wanted: tuple[str, ...]) -> bool:
    return not wanted or any(
        text.startswith(one[:-1]) if one.endswith("*") else text == one for one in wanted
    )


class Search:
    """The verdicts of one revision that match a filter, worst first."""

    def __init__(self, snapshot: Snapshot, wanted: Filter) -> None:
        self._snapshot = snapshot
        self._checks = read_checks(snapshot.archive, snapshot.connection, snapshot.project)
        # The values that a column may take, the most telling column first.
        self._lists: dict[str, list[Any]] = {}
        if wanted.element is not None:
            self._lists["serial"] = self._serials(wanted.element)
        numbers = [number for number, check in self._checks.items() if wanted.admits(check)]
        if wanted.storey:
            self._lists["storey"] = list(wanted.storey)
        # Given every check, SQLite reads only the start of each in the index of storeys.
        if len(numbers) < len(self._checks) or (
            wanted.storey and snapshot.archive.database.is_sqlite
        ):
            self._lists["check_number"] = numbers
        self._bands = ranks.bands(snapshot.seal.tally, wanted.level, wanted.status)
        self._ratios = wanted.min_utilisation, wanted.max_utilisation
        self._ranges = ranks.ranges(self._bands, *self._ratios) if all(self._lists.values()) else []

    def _serials(self, element: str) -> list[int]:
        """An owner's name also finds its parts."""
        return [
            serial
            for entry in self._snapshot.entries_about(element)
            if entry.brief
            for serial, one in enumerate(
                entry.result().verdicts, entries.BRIEF.decode(entry.brief).serial
            )
            if element in (one.element, entry.owner)
        ]

    def page(self, after: Position, limit: int, lang: Lang) -> tuple[list[Row], Position | None]:
        """Some rows, and where the next page starts if there is one."""
        found: list[Any] = []
        for low, high in self._ranges:
            if len(found) <= limit and high >= after[0]:
                ending = f"ORDER BY rank, serial LIMIT {limit + 1 - len(found)}"
                # The indexes alone choose the rows, so only those of the page are opened.
                serials, values = self._select("serial", max(after, (low, -1)), high, ending)
                query = (
                    "SELECT rank, serial, check_number, storey, data FROM verdicts"
                    f" WHERE project = {self._snapshot.project.id:d} AND serial IN ({serials})"
                )
                found += sorted(run(self._snapshot.connection, query, values), key=tuple)
        last = tuple(found[limit - 1][:2]) if len(found) > limit else None
        return [self._row(one, lang) for one in found[:limit]], last

    def count(self) -> int:
        if not self._lists and self._ratios == (None, None):
            return sum(count for count in self._bands.values() if count)
        queries = (self._select("count(*)", (low, -1), high) for low, high in self._ranges)
        return sum(count for one in queries for (count,) in run(self._snapshot.connection, *one))

    def _select(
        self, column: str, after: Position, high: float, ending: str = ""
    ) -> tuple[str, list[Any]]:
        """Rows that still stand and rows that have lapsed since, in one consistent statement."""
        snapshot, revision = self._snapshot, self._snapshot.revision
        tests = ["project = ?", "since <= ?", "(rank, serial) > (?, ?)", "rank <= ?"]
        values = [snapshot.project.id, revision, *after, high]
        for name, listed in self._lists.items():
            tests.append(f"{name} IN ({', '.join('?' * len(listed))})")
            values += listed
        table = "verdicts"
        if snapshot.archive.database.is_sqlite:
            table += f" INDEXED BY {_INDEXES[next(iter(self._lists), '')]}"
        halves = (
            f"SELECT * FROM (SELECT {column} FROM {table} WHERE {until}"
            f" AND {' AND '.join(tests)} {ending}) AS half"
            for until in (f"until = {OPEN}", f"until > {revision:d} AND until < {OPEN}")
        )
        return " UNION ALL ".join(halves), values * 2

    def _row(self, found: Any, lang: Lang) -> Row:
        _, _, number, storey, data = found
        check, (verdict, name, named) = self._checks[number], _DECODER.decode(data)
        verdict.rule = check.rule
        owner = Result(
            name or verdict.element, "elements", "", check.kind, storey, {}, [], [], named
        )
        return verdict_row(owner, verdict, self._snapshot.sheets[check.sheet], lang)
