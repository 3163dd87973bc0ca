"""Handing events to intake, and watching the services from outside."""

import asyncio
import time
import uuid
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from typing import Any

import msgspec
import nats.errors
from nats.aio.msg import Msg

from etrier.bus import events, metrics, subjects, topology
from etrier.bus.client import Unavailable
from etrier.bus.link import Link, is_passing
from etrier.bus.messages import Accepted, Answer, Queued, Rejected
from etrier.bus.shell import label, log, patiently
from etrier.bus.wire import Record, Submission

_WRITE_SECONDS = 20  # long enough for a broker to restart or a cluster to elect
_ANSWER_SECONDS = 30


class BusClient:
    """The `Client` of a live broker."""

    def __init__(self, link: Link) -> None:
        self._link = link
        self._replies = link.connection.new_inbox()
        self._waiting: dict[str, asyncio.Future[Answer]] = {}

    async def start(self) -> None:
        await self._link.connection.subscribe(f"{self._replies}.*", cb=self._on_answer)

    async def _on_answer(self, message: Msg) -> None:
        waiter = self._waiting.get(message.subject)
        if waiter and not waiter.done():
            waiter.set_result(msgspec.msgpack.decode(message.data, type=Accepted | Rejected))

    async def submit(self, firm: str, sender: str, body: bytes) -> Answer:
        try:
            event = events.read(body)
            if event.dataref:
                raise events.invalid("dataref", "over HTTP, send the model itself in `data`")
        except events.Refusal as refusal:
            return refusal.answer
        label(event.id, firm, event.subject)
        key = uuid.uuid4().hex
        reply = f"{self._replies}.{key}"

        async def write() -> None:
            payload = await self._link.stow(body)
            sent = Submission(firm, event.subject, event.source, event.id, sender, reply, payload)
            subject = subjects.inbox(firm, event.subject)
            await self._link.send(subject, msgspec.msgpack.encode(sent), {"Nats-Msg-Id": key})

        waiter = self._waiting[reply] = asyncio.get_running_loop().create_future()
        try:
            try:
                await asyncio.wait_for(patiently(write), _WRITE_SECONDS)
            except TimeoutError:
                raise Unavailable("the broker did not confirm the event") from None
            log.info("submitted", size=len(body))
            return await self._answer(firm, event, waiter)
        finally:
            del self._waiting[reply]

    async def _answer(
        self, firm: str, event: events.ModelEvent, waiter: asyncio.Future[Answer]
    ) -> Answer:
        subject = subjects.log(firm, event.subject, subjects.fingerprint(event.source, event.id))
        deadline = time.monotonic() + _ANSWER_SECONDS
        reconnects = self._link.connection.stats["reconnects"]
        while time.monotonic() < deadline:
            await asyncio.wait([waiter], timeout=1)
            if waiter.done():
                return waiter.result()
            # An answer given while this connection was down is lost, but the log has it.
            if self._link.connection.stats["reconnects"] != reconnects:
                with suppress(Unavailable):
                    if revision := await self._revision(subject):
                        return Accepted(event.subject, revision)
        return Queued(event.subject)

    async def _revision(self, subject: str) -> int:
        try:
            found = await self._link.last("LOG", subject)
        except Exception as error:
            if is_passing(error):
                raise Unavailable("the broker did not answer") from error
            raise
        if found is None:
            return 0
        return msgspec.msgpack.decode(found.data or b"", type=Record).ticket.revision

    async def latest(self, firm: str, project: str) -> int:
        return await self._revision(subjects.log(firm, project))

    @asynccontextmanager
    async def follow(self, firm: str) -> AsyncIterator[AsyncIterator[dict[str, Any]]]:
        # Reports only: they follow the verdicts, which can be megabytes that a waiter never reads.
        queue: asyncio.Queue[dict[str, Any]] = asyncio.Queue(1_000)

        async def keep(message: Msg) -> None:
            with suppress(asyncio.QueueFull):
                queue.put_nowait(msgspec.json.decode(message.data))

        subscription = await self._link.connection.subscribe(f"etrier.{firm}.report.*", cb=keep)
        try:
            yield _Drain(queue)
        finally:
            with suppress(nats.errors.Error):
                await subscription.unsubscribe()

    async def ready(self) -> bool:
        return all((await self._roll_call()).values())

    async def _roll_call(self) -> dict[str, bool]:
        connection = self._link.connection
        if not connection.is_connected:
            return dict.fromkeys(topology.SERVICES, False)
        pings = (connection.request(subjects.ping(name), timeout=2) for name in topology.SERVICES)
        answers = await asyncio.gather(*pings, return_exceptions=True)
        return {
            name: not isinstance(answer, BaseException)
            for name, answer in zip(topology.SERVICES, answers, strict=True)
        }

    async def backlog(self) -> Counter[str]:
        """Messages waiting or in hand, by service."""
        counts = Counter(dict.fromkeys(topology.SERVICES, 0))
        for stream in ("MODELS", "INBOX", "WORK", "RESULTS"):
            for info in await self._link.js.consumers_info(stream):
                waiting = (info.num_pending or 0) + (info.num_ack_pending or 0)
                counts[info.name.partition("-")[0]] += waiting
        return counts

    async def watch_services(self) -> None:
        """Measured from here because a service that is down cannot report its own backlog."""
        while True:
            for service, answered in (await self._roll_call()).items():
                metrics.UP.labels(service).set(answered)
            with suppress(nats.errors.Error, TimeoutError):
                for service, count in (await self.backlog()).items():
                    metrics.LAG.labels(service).set(count)
            await asyncio.sleep(2)


class _Drain(AsyncIterator[dict[str, Any]]):
    """Unlike a generator, it survives a wait that is cancelled by a timeout."""

    def __init__(self, queue: asyncio.Queue[dict[str, Any]]) -> None:
        self._queue = queue

    async def __anext__(self) -> dict[str, Any]:
        return await self._queue.get()
