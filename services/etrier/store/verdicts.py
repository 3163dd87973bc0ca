"""The index of verdicts: written beside each result, for `search` to read."""

from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

import msgspec
from sqlalchemy import Connection, bindparam, select, update

from etrier.engine.records import Result, Verdict
from etrier.engine.report import level_of
from etrier.engine.sheets import Sheet
from etrier.store import ranks
from etrier.store.database import insert_rows, roomy
from etrier.store.entries import Brief
from etrier.store.projects import Project
from etrier.store.snapshot import Archive
from etrier.store.tables import OPEN, checks, verdicts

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


def read_checks(archive: Archive, connection: Connection, project: Project) -> dict[int, Check]:
    found: dict[int, Check] | None = archive.checks.get((project.id, project.head))
    if found is None:
        rows = connection.execute(_CHECKS, {"project": project.id}).all()
        found = {row[1]: Check(*row[2:]) for row in rows}
        archive.checks.put((project.id, project.head), found)
    return found


class Indexer:
    """Numbers the verdicts of one revision's new results, and writes them in one go."""

    def __init__(
        self,
        archive: Archive,
        connection: Connection,
        project: Project,
        sheets: Mapping[str, Sheet],
    ) -> None:
        self._archive, self._connection, self._sheets = archive, connection, sheets
        self._project, self._revision, self.serial = project.id, project.head + 1, project.serial
        self._numbers = {one: n for n, one in read_checks(archive, connection, project).items()}
        self._stored = len(self._numbers)
        self._known: dict[tuple[str, str, str], tuple[int, str]] = {}
        self._rows: list[tuple[Any, ...]] = []

    def add(self, result: Result) -> Brief:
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
            row = (self._project, serial, self._revision, OPEN, number, result.storey, rank, data)
            self._rows.append(row)
        self.serial += len(result.verdicts)
        return brief

    def _number(self, verdict: Verdict, kind: str) -> tuple[int, str]:
        sheet = self._sheets[verdict.sheet]
        check = Check(verdict.rule, sheet.clause, sheet.pack, verdict.sheet, kind)
        found = self._numbers.setdefault(check, len(self._numbers)), level_of(verdict, sheet)
        return self._known.setdefault((verdict.rule, verdict.sheet, kind), found)

    def write(self, replaced: Iterable[Brief]) -> None:
        spans = ((one.serial, one.serial + sum(one.tally.values())) for one in replaced)
        names = {"p": self._project, "r": self._revision}
        if closing := [names | {"start": start, "end": end} for start, end in spans if end > start]:
            self._connection.execute(_CLOSE, closing)
        new = [(self._project, n, *one) for one, n in self._numbers.items() if n >= self._stored]
        insert_rows(self._connection, checks, new)
        every = {number: check for check, number in self._numbers.items()}
        self._archive.checks.put((self._project, self._revision), every)
        with roomy(self._connection, wanted=len(self._rows) > 10_000):
            insert_rows(self._connection, verdicts, self._rows)
