"""Gathers the messages of a revision, in whatever order and however often they come."""

from collections.abc import Iterable, Sequence

import msgspec
from sqlalchemy import Connection, bindparam, delete, select

from etrier.bus.messages import CALCULATORS, Failure, Item, Part, Revision
from etrier.store.database import insert_rows
from etrier.store.tables import inbox

_REVISION, _FAILURE = "revision", "failure"
_DECODER: msgspec.msgpack.Decoder[Item] = msgspec.msgpack.Decoder(Item)
_NAMED = (inbox.c.project == bindparam("project"), inbox.c.revision == bindparam("revision"))
_SLOTS = select(inbox.c.slot, inbox.c.parts, inbox.c.full).where(*_NAMED)
_DATA = select(inbox.c.slot, inbox.c.data).where(*_NAMED)
_CLEAR = delete(inbox).where(*_NAMED)

Needs = tuple[int | None, bool | None]


def _slot(item: Item) -> str:
    if isinstance(item, Part):
        return f"{item.job}/{item.service}"
    return _REVISION if isinstance(item, Revision) else _FAILURE


def _needs(item: Item) -> Needs:
    return (item.jobs * len(CALCULATORS), item.full) if isinstance(item, Revision) else (None, None)


def hold(connection: Connection, project: int, items: Iterable[Item]) -> None:
    rows = [
        (project, item.ticket.revision, _slot(item), *_needs(item), msgspec.msgpack.encode(item))
        for item in items
    ]
    insert_rows(connection, inbox, rows, "DO NOTHING")


def take(
    connection: Connection, project: int, revision: int, fresh: Sequence[Item], broken: bool
) -> list[Item] | None:
    """A revision's messages, once its outcome is certain. `broken`: the last was an error."""
    names = {"project": project, "revision": revision}
    held = {slot: (parts, full) for slot, parts, full in connection.execute(_SLOTS, names)}
    items = {_slot(item): item for item in reversed(fresh)}
    slots: dict[str, Needs] = {slot: _needs(item) for slot, item in items.items()} | held
    if _FAILURE not in slots:
        parts, full = slots.get(_REVISION, (None, None))
        if parts is None or (len(slots) <= parts and (full or not broken)):
            return None
    if held:
        items |= {slot: _DECODER.decode(data) for slot, data in connection.execute(_DATA, names)}
        connection.execute(_CLEAR, names)
    return list(items.values())


def sort(items: Sequence[Item]) -> tuple[Revision | None, list[Part], Failure | None]:
    return (
        next((item for item in items if isinstance(item, Revision)), None),
        [item for item in items if isinstance(item, Part)],
        next((item for item in items if isinstance(item, Failure)), None),
    )
