"""The versions of a project's parts: the header, each element, each result and each finding."""

import zlib
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate
from typing import Any, NamedTuple

import msgspec
from msgspec import Struct
from sqlalchemy import Connection, Executable, Integer, bindparam, select, update

from etrier.engine.records import Result
from etrier.store.database import chunks, insert_rows
from etrier.store.tables import OPEN, entries, standing

HEADER = "header"
SOURCE = "source"
FINDING = "finding"
MODEL = (HEADER, SOURCE)
SERVICES = ("loads", "wind_seismic", "elements", "foundations")
TREES = {"model": MODEL, "results": SERVICES, "findings": (FINDING,)}  # as a seal names them

Name = tuple[str, str]  # owner, part


class Brief(Struct, array_like=True):
    kind: str
    storey: str | None
    tally: dict[str, int]
    utilisation: float | None  # the highest among its requirements
    serial: int  # its verdicts are numbered from here


class Entry(NamedTuple):
    owner: str
    part: str
    since: int
    until: int
    key: str
    brief: bytes | None
    data: bytes

    @property
    def content(self) -> bytes:
        """A result in MessagePack; anything else in JSON."""
        return zlib.decompress(self.data)

    def result(self) -> Result:
        return RESULT.decode(self.content)

    def document(self) -> Any:
        return msgspec.json.decode(self.content)


RESULT = msgspec.msgpack.Decoder(Result)
BRIEF = msgspec.msgpack.Decoder(Brief)

_ALL = select(*(entries.c[field] for field in Entry._fields))
_PROJECT = entries.c.project == bindparam("project")
_PARTS = entries.c.part.in_(bindparam("parts", expanding=True))
_OWNERS = entries.c.owner.in_(bindparam("owners", expanding=True))
_IN_REVISION = _ALL.where(standing(entries), _PARTS)
# `+ 0` keeps the planner to the index on owners, the only one that is always narrow.
_OF_OWNERS = _ALL.where(_PROJECT, _OWNERS, entries.c.until > bindparam("revision")).where(
    entries.c.since + 0 <= bindparam("revision")
)
_OPEN_KEYS = select(entries.c.owner, entries.c.part, entries.c.key).where(
    _PROJECT, entries.c.until == OPEN, _PARTS
)
_BEFORE, _AFTER = bindparam("before", type_=Integer), bindparam("after", type_=Integer)
_CLOSED = _ALL.where(_PROJECT, entries.c.until > _BEFORE, entries.c.until <= _AFTER).where(
    entries.c.since + 0 <= _BEFORE, entries.c.part.in_((*MODEL, *SERVICES, FINDING))
)
_OPENED = _ALL.where(_PROJECT, entries.c.since > _BEFORE, entries.c.since <= _AFTER).where(
    entries.c.until + 0 > _AFTER
)
_CLOSE = (
    update(entries)
    .where(entries.c.project == bindparam("p"), entries.c.owner == bindparam("o"))
    .where(entries.c.until == OPEN, entries.c.part == bindparam("s"))
    .values(until=bindparam("r"))
)


def _read(connection: Connection, query: Executable, **values: Any) -> list[Entry]:
    return [Entry._make(row) for row in connection.execute(query, values).all()]


def in_revision(
    connection: Connection, project: int, revision: int, parts: Sequence[str]
) -> list[Entry]:
    found = _read(connection, _IN_REVISION, project=project, revision=revision, parts=parts)
    return sorted(found, key=lambda entry: entry[:2])


def of_owners(
    connection: Connection, project: int, revision: int, owners: Iterable[str]
) -> list[Entry]:
    return [
        entry
        for some in chunks(list(owners))
        for entry in _read(connection, _OF_OWNERS, project=project, revision=revision, owners=some)
    ]


def versions(
    connection: Connection, project: int, owners: Sequence[str], revision: int
) -> Iterator[Entry]:
    """Every result that these owners have had up to a revision, the last to lapse first."""
    query = _ALL.where(_PROJECT, _OWNERS, entries.c.since + 0 <= revision)
    query = query.where(entries.c.part.in_(SERVICES)).order_by(entries.c.until.desc())
    return (
        Entry(*row) for row in connection.execute(query, {"project": project, "owners": owners})
    )


def open_keys(connection: Connection, project: int, parts: Sequence[str]) -> dict[Name, str]:
    rows = connection.execute(_OPEN_KEYS, {"project": project, "parts": parts})
    return {(owner, part): key for owner, part, key in rows}


def between(
    connection: Connection, project: int, before: int, after: int
) -> tuple[list[Entry], list[Entry]]:
    """What stood only in the first of two revisions, and what stood only in the second."""
    if before > after:
        return between(connection, project, after, before)[::-1]
    values = {"project": project, "before": before, "after": after}
    return _read(connection, _CLOSED, **values), _read(connection, _OPENED, **values)


def results_in(found: Iterable[Entry]) -> list[Result]:
    return [entry.result() for entry in found if entry.part in SERVICES]


def document_of(found: Sequence[Entry]) -> dict[str, Any]:
    """The model, or as much of it as these entries hold."""
    header: dict[str, Any] = next((one.document() for one in found if one.part == HEADER), {})
    return {
        **header,
        "elements": {one.owner: one.document() for one in found if one.part == SOURCE},
    }


def owners_of(element: str) -> list[str]:
    """A part is named `owner/part`, and an owner's own name may hold a slash."""
    return list(accumulate(element.split("/"), lambda start, rest: f"{start}/{rest}"))


def new_entry(
    name: Name, revision: int, key: str, content: bytes, brief: Brief | None, effort: int
) -> Entry:
    packed = msgspec.msgpack.encode(brief) if brief else None
    return Entry(*name, revision, OPEN, key, packed, zlib.compress(content, effort))


def replace(
    connection: Connection, project: int, revision: int, old: Iterable[Name], new: Iterable[Entry]
) -> None:
    if closing := [{"p": project, "o": owner, "s": part, "r": revision} for owner, part in old]:
        connection.execute(_CLOSE, closing)
    rows = [(project, e.owner, e.until, e.part, e.since, e.key, e.brief, e.data) for e in new]
    insert_rows(connection, entries, rows)
