"""The index of verdicts: written beside each result, and read a page at a time."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, NamedTuple, TypeAlias

import msgspec
from sqlalchemy import Connection, Integer, Select, bindparam, func, select, tuple_, update

from etrier.engine.records import Result, Verdict
from etrier.engine.report import Row, level_of, verdict_row
from etrier.engine.sheets import Sheet
from etrier.store import entries, ranks
from etrier.store.database import insert_rows
from etrier.store.entries import Brief
from etrier.store.snapshot import Snapshot
from etrier.store.tables import OPEN, checks, verdicts
from etrier.text import Lang

Query: TypeAlias = "Select[*tuple[Any, ...]]"
Position = tuple[float, int]  # rank, serial
START: Position = (-1.0, 0)

_DECODER = msgspec.msgpack.Decoder(tuple[Verdict, str | None, tuple[str, ...]])
_CHECKS = select(checks).where(checks.c.project == bindparam("project"))
_CLOSE = (
    update(verdicts)
    .where(verdicts.c.project == bindparam("p"))
    .where(verdicts.c.serial >= bindparam("start"), verdicts.c.serial < bindparam("end"))
    .values(until=bindparam("r"))
)


class Check(NamedTuple):
    rule: str
    clause: str
    code: str
    sheet: str
    kind: str


def _read_checks(connection: Connection, project: int) -> dict[int, Check]:
    rows = connection.execute(_CHECKS, {"project": project}).all()
    return {row[1]: Check(*row[2:]) for row in rows}


class Indexer:
    """Numbers the verdicts of one revision's new results, and writes them in one go."""

    def __init__(
        self, connection: Connection, project: int, serial: int, sheets: Mapping[str, Sheet]
    ) -> None:
        self._connection, self._project, self._sheets = connection, project, sheets
        self.serial = serial
        self._numbers = {check: n for n, check in _read_checks(connection, project).items()}
        self._stored = len(self._numbers)
        self._known: dict[tuple[str, str, str], tuple[int, str]] = {}
        self._rows: list[tuple[Any, ...]] = []

    def add(self, result: Result, revision: int) -> Brief:
        brief = Brief(result.kind, result.storey, {}, None, self.serial)
        tally, encode = brief.tally, msgspec.msgpack.Encoder().encode
        for serial, one in enumerate(result.verdicts, self.serial):
            named = (one.rule, one.sheet, result.kind)
            number, level = self._known.get(named) or self._number(one, result.kind)
            band, ratio = f"{level}.{one.status}", one.utilisation
            tally[band] = tally.get(band, 0) + 1
            if level == "requirement" and ratio is not None and ratio >= (brief.utilisation or 0):
                brief.utilisation = ratio
            rank = ranks.rank_of(level, one.status, ratio)
            # The check has the rule and the sheet; the result has the trace.
            bare = msgspec.structs.replace(one, rule="", sheet="", row=None, values=b"")
            owner = None if one.element == result.owner else result.owner
            data = encode((bare, owner, () if one.status == "pass" else result.refers_to))
            row = (self._project, serial, revision, OPEN, number, result.storey, rank, data)
            self._rows.append(row)
        self.serial += len(result.verdicts)
        return brief

    def _number(self, verdict: Verdict, kind: str) -> tuple[int, str]:
        sheet = self._sheets[verdict.sheet]
        check = Check(verdict.rule, sheet.clause, sheet.pack, verdict.sheet, kind)
        found = self._numbers.setdefault(check, len(self._numbers)), level_of(verdict, sheet)
        return self._known.setdefault((verdict.rule, verdict.sheet, kind), found)

    def write(self, revision: int, replaced: Iterable[Brief]) -> None:
        spans = ((one.serial, one.serial + sum(one.tally.values())) for one in replaced)
        names = {"p": self._project, "r": revision}
        if closing := [names | {"start": start, "end": end} for start, end in spans if end > start]:
            self._connection.execute(_CLOSE, closing)
        new = [(self._project, n, *one) for one, n in self._numbers.items() if n >= self._stored]
        insert_rows(self._connection, checks, new)
        insert_rows(self._connection, verdicts, self._rows)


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


@cache
def _matching(lapsed: bool, narrowest: str, others: frozenset[str]) -> Query:
    """Only `narrowest` may use an index: `+ 0` and `|| ''` hide the other columns from planners."""
    table, revision = verdicts.c, bindparam("revision", type_=Integer)
    until = table.until + 0 if narrowest == "serials" else table.until
    query = select(table.rank, table.serial, table.check_number, table.storey, table.data).where(
        table.project == bindparam("project"),
        table.since <= revision,
        (until > revision) & (until < OPEN) if lapsed else until == OPEN,
        tuple_(table.rank, table.serial) > tuple_(bindparam("rank"), bindparam("serial")),
        table.rank <= bindparam("high"),
    )
    columns = {"serials": table.serial, "checks": table.check_number, "storeys": table.storey}
    hidden = {"checks": table.check_number + 0, "storeys": table.storey + ""}
    for name in sorted(others | {narrowest} - {""}):
        column = columns[name] if name == narrowest else hidden[name]
        query = query.where(column.in_(bindparam(name, expanding=True)))
    return query


@cache
def _first(query: Query) -> Query:
    return query.order_by(verdicts.c.rank, verdicts.c.serial).limit(bindparam("limit"))


class Search:
    """The verdicts of one revision that match a filter, worst first."""

    def __init__(self, snapshot: Snapshot, wanted: Filter) -> None:
        self._snapshot = snapshot
        project, cache = snapshot.project, snapshot.archive.checks
        self._checks: dict[int, Check] = cache.get((project.id, project.head)) or cache.put(
            (project.id, project.head), _read_checks(snapshot.connection, project.id)
        )
        lists: dict[str, list[Any]] = {}
        if wanted.element is not None:
            lists["serials"] = self._serials(wanted.element)
        numbers = [number for number, check in self._checks.items() if wanted.admits(check)]
        by_check = {"checks": numbers} if len(numbers) < len(self._checks) else {}
        by_storey = {"storeys": list(wanted.storey)} if wanted.storey else {}
        lists |= by_check | by_storey if len(numbers) <= 4 else by_storey | by_check
        narrowest, *others = lists or [""]
        self._queries = [_matching(old, narrowest, frozenset(others)) for old in (False, True)]
        self._values = {"project": project.id, "revision": snapshot.revision, **lists}
        utilisation = wanted.min_utilisation, wanted.max_utilisation
        found = ranks.ranges(snapshot.seal.tally, wanted.level, wanted.status, *utilisation)
        self._ranges = found if all(lists.values()) else []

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
        found: dict[Position, Any] = {}
        for low, high in self._ranges:
            if len(found) <= limit and high >= after[0]:
                rank, serial = max(after, (low, -1))
                bounds = {"rank": rank, "serial": serial, "high": high, "limit": limit + 1}
                # Standing rows first: one that lapses meanwhile is then seen twice, never missed.
                for query in self._queries:
                    rows = self._snapshot.connection.execute(_first(query), self._values | bounds)
                    found |= {(row[0], row[1]): row for row in rows.all()}
        positions = sorted(found)[:limit]
        page = [self._row(found[position], lang) for position in positions]
        return page, positions[-1] if len(found) > limit else None

    def count(self) -> int:
        both = self._queries[0].union_all(self._queries[1]).subquery()
        query, connection = select(func.count()).select_from(both), self._snapshot.connection
        bounds = ({"rank": low, "serial": -1, "high": high} for low, high in self._ranges)
        return sum(connection.scalar(query, self._values | one) or 0 for one in bounds)

    def _row(self, found: Any, lang: Lang) -> Row:
        _, _, number, storey, data = found
        check, (verdict, name, named) = self._checks[number], _DECODER.decode(data)
        verdict.rule = check.rule
        owner = Result(
            name or verdict.element, "elements", "", check.kind, storey, {}, [], [], named
        )
        return verdict_row(owner, verdict, self._snapshot.sheets[check.sheet], lang)
