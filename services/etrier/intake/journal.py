"""Each project's log in JetStream: intake's only lasting state."""

from collections.abc import AsyncIterator
from typing import Any, NamedTuple

import msgspec
import nats.js.errors
from nats.js.api import RawStreamMsg

from etrier.bus import subjects
from etrier.bus.events import ModelEvent, read
from etrier.bus.link import Link, TryLater
from etrier.bus.wire import Payload, Record, Stored

_WRONG_LAST_SEQUENCE = (10071, 10164)


class Entry(NamedTuple):
    place: int  # in the LOG stream, which all projects share
    record: Record

    @property
    def base(self) -> int:
        """The place of the last whole model."""
        return self.record.base or self.place


class Snapshot(msgspec.Struct, frozen=True):
    """The source document as it stood at one place in the log."""

    place: int
    document: Payload
    format: int = 1


def _entry(message: RawStreamMsg | None) -> Entry | None:
    if message is None:
        return None
    return Entry(message.seq or 0, msgspec.msgpack.decode(message.data or b"", type=Record))


class Journal:
    def __init__(self, link: Link, firm: str, project: str) -> None:
        self._link = link
        self.names = firm, project
        self._all = subjects.log(firm, project)

    def _subject(self, source: str, event_id: str) -> str:
        # The event's identity is in the subject, so one write both records it and marks it seen.
        return subjects.log(*self.names, subjects.fingerprint(source, event_id))

    async def find(self, source: str, event_id: str) -> Entry | None:
        return _entry(await self._link.last("LOG", self._subject(source, event_id)))

    async def head(self) -> Entry | None:
        return _entry(await self._link.last("LOG", self._all))

    async def events(self, after: int, last: int) -> AsyncIterator[ModelEvent]:
        while after < last:
            entry = _entry(await self._link.after("LOG", self._all, after))
            if entry is None:
                raise TryLater("the log ends early")
            after = entry.place
            yield read(await self._link.fetch(entry.record.event))

    async def append(self, record: Record, after: int) -> Entry:
        """The broker refuses the record if another replica has written since `after`."""
        origin = record.ticket.origin
        expected = {
            "Nats-Expected-Last-Subject-Sequence": str(after),
            "Nats-Expected-Last-Subject-Sequence-Subject": self._all,
        }
        try:
            place = await self._link.send(
                self._subject(origin.source, origin.id), msgspec.msgpack.encode(record), expected
            )
        except nats.js.errors.APIError as error:
            if error.err_code in _WRONG_LAST_SEQUENCE:
                raise TryLater("another replica wrote first") from error
            raise
        return Entry(place, record)

    async def last_dead_letter(self) -> int:
        """Its place in the DEAD stream, or 0."""
        found = await self._link.last("DEAD", subjects.dead(*self.names))
        return found.seq or 0 if found else 0

    async def snapshot(self) -> Snapshot | None:
        found = await self._link.last("SNAPSHOTS", subjects.snapshot(*self.names))
        return msgspec.msgpack.decode(found.data or b"", type=Snapshot) if found else None

    async def save_snapshot(self, entry: Entry, document: Any) -> None:
        earlier = await self.snapshot()
        if earlier and earlier.place >= entry.place:
            return
        # With its place inside, no two snapshots share an object, and the old one can go.
        content = msgspec.json.encode([entry.place, document])
        stowed = await self._link.stow(content, keep=True)
        snapshot = Snapshot(entry.place, stowed)
        await self._link.send(subjects.snapshot(*self.names), msgspec.msgpack.encode(snapshot))
        if earlier and isinstance(earlier.document, Stored):
            await self._link.discard(earlier.document)

    async def read_snapshot(self, snapshot: Snapshot) -> Any:
        return msgspec.json.decode(await self._link.fetch(snapshot.document))[1]
