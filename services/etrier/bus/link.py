"""One connection to JetStream: confirmed writes, reads, and payloads of any size."""

import asyncio
import hashlib
import io
import zlib
from collections.abc import Iterable
from typing import Any, TypeVar

import msgspec
import nats.errors
import nats.js.errors
from nats.aio.client import Client as Connection
from nats.js.api import ObjectMeta, ObjectMetaOptions, RawStreamMsg
from nats.js.object_store import ObjectStore

from etrier.bus import events, subjects
from etrier.bus.messages import Outbound
from etrier.bus.topology import KEPT, PASSING
from etrier.bus.wire import DeadLetter, Payload, Stored

T = TypeVar("T")

INLINE = 192 * 1024  # a message holds up to four payloads, and the broker takes 1 MB
_CHUNK = 512 * 1024
_QUICK = 64 * 1024  # below this, a thread costs more than the compression it would take over


class TryLater(Exception):
    """Something that the service stands on is away. The message is not at fault."""


class Missing(LookupError):
    """There is no such object."""


class TooLarge(Exception):
    """An object is over the size that its reader allows."""


def is_passing(error: BaseException) -> bool:
    """Whether an error comes from the broker or the database, and so will end by itself."""
    if isinstance(error, nats.js.errors.APIError):
        return error.code is None or error.code >= 500
    lasting = nats.errors.MaxPayloadError | nats.errors.BadSubjectError
    passing = TryLater | TimeoutError | ConnectionError | nats.errors.Error
    return isinstance(error, passing) and not isinstance(error, lasting)


class _Bounded(io.BytesIO):
    """An object's stated size is its writer's word, so count what really comes."""

    def __init__(self, limit: int | None) -> None:
        super().__init__()
        self._limit = limit

    def write(self, chunk: Any) -> int:
        if self._limit is not None and self.tell() + len(chunk) > self._limit:
            raise TooLarge
        return super().write(chunk)


class Link:
    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        self.js = connection.jetstream(timeout=5)

    async def send(self, subject: str, body: bytes, headers: dict[str, str] | None = None) -> int:
        """Return the message's place in its stream, once it is on disk."""
        return (await self.js.publish(subject, body, headers=headers)).seq

    async def send_all(self, messages: Iterable[tuple[str, Any]]) -> None:
        for subject, message in messages:
            await self.send(subject, msgspec.msgpack.encode(message))

    async def announce(self, event: Outbound) -> None:
        key = subjects.fingerprint(event.firm, event.project, event.id)
        subject = subjects.event(event.firm, event.kind, event.project)
        await self.send(subject, events.write(event, key), {"Nats-Msg-Id": key})

    async def bury(self, firm: str, project: str, letter: DeadLetter) -> None:
        subject = subjects.dead(firm, project, "revision" if letter.revision else "event")
        await self.send(subject, msgspec.json.encode(letter))

    async def last(self, stream: str, subject: str) -> RawStreamMsg | None:
        return await self._read(stream, subject=subject)

    async def after(self, stream: str, subject: str, place: int) -> RawStreamMsg | None:
        return await self._read(stream, subject=subject, seq=place + 1, next=True)

    async def _read(self, stream: str, **query: Any) -> RawStreamMsg | None:
        # Not a direct get: only the stream's leader answers, so the read is never stale.
        try:
            return await self.js.get_msg(stream, **query)
        except nats.js.errors.NotFoundError as error:
            if error.err_code != 10037:  # anything but "no message found"
                raise TryLater(str(error)) from error
            return None

    async def stow(self, data: bytes, *, keep: bool = False, inline: int = INLINE) -> Payload:
        """Compress data, and put it in the object store under its hash if it is still large."""
        if len(data) < _QUICK:
            packed = zlib.compress(data)
        else:
            packed = await asyncio.to_thread(zlib.compress, data, 1)
        if len(packed) <= inline:
            return packed
        place = Stored(KEPT if keep else PASSING, hashlib.sha256(packed).hexdigest())
        # A passing object is written again, since an earlier copy may be about to expire.
        if not (keep and await self.holds(place)):
            await self.put(place, packed)
        return place

    async def pack(self, value: Any, *, keep: bool = False, inline: int = INLINE) -> Payload:
        return await self.stow(msgspec.msgpack.encode(value), keep=keep, inline=inline)

    async def fetch(self, payload: Payload) -> bytes:
        packed = payload if isinstance(payload, bytes) else await self.get(payload)
        if len(packed) < _QUICK:
            return zlib.decompress(packed)
        return await asyncio.to_thread(zlib.decompress, packed)

    async def unpack(self, payload: Payload, kind: type[T]) -> T:
        return msgspec.msgpack.decode(await self.fetch(payload), type=kind)

    def _bucket(self, place: Stored) -> ObjectStore:
        return ObjectStore(place.bucket, f"OBJ_{place.bucket}", self.js)

    async def holds(self, place: Stored) -> bool:
        try:
            await self._bucket(place).get_info(place.name)
        except nats.js.errors.NotFoundError:
            return False
        return True

    async def put(self, place: Stored, data: bytes) -> None:
        meta = ObjectMeta(options=ObjectMetaOptions(max_chunk_size=_CHUNK))
        await self._bucket(place).put(place.name, data, meta)

    async def get(self, place: Stored, limit: int | None = None) -> bytes:
        bucket, buffer = self._bucket(place), _Bounded(limit)
        try:
            info = await bucket.get_info(place.name)
        except (nats.js.errors.NotFoundError, nats.js.errors.BadObjectMetaError) as error:
            raise Missing(f"the object {place.name} is not in {place.bucket}") from error
        if info.is_link() or not info.nuid:
            raise Missing(f"the object {place.name} has no content of its own")
        size = info.size or 0
        if limit is not None and size > limit:
            raise TooLarge
        try:
            # The library waits for ever for a chunk that does not come.
            async with asyncio.timeout(10 + min(size / 1e6, 64)):
                await bucket.get(place.name, writeinto=buffer)
        except (TimeoutError, nats.js.errors.DigestMismatchError) as error:
            # Worth another attempt, but not endless ones: its chunks may be gone for good.
            raise LookupError(f"the object {place.name} is incomplete or damaged") from error
        return buffer.getvalue()

    async def discard(self, place: Stored) -> None:
        if await self.holds(place):
            await self._bucket(place).delete(place.name)
