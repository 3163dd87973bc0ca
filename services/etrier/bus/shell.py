"""The FastStream shell that every service runs in, and what it does when a message fails."""

import asyncio
import logging
import re
import time
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any, TypeVar
from urllib.parse import unquote, urlsplit

import nats.errors
import structlog
from faststream import AckPolicy, FastStream
from faststream.nats import JStream, NatsBroker, PullSub
from faststream.security import SASLPlaintext
from nats.aio.msg import Msg
from nats.js.api import StreamConfig

from etrier.bus import metrics, settings, subjects, topology
from etrier.bus.link import Link, is_passing
from etrier.bus.messages import Ticket

T = TypeVar("T")
Handler = Callable[[Msg], Awaitable[None]]
GiveUp = Callable[[Msg, str], Awaitable[None]]

ATTEMPTS = 6  # deliveries of one message before it is a dead letter
# Not the usual _INBOX, to which a firm may listen in its own account.
_INBOX = "_SERVICE"

log = structlog.get_logger()

# FastStream tells of each try at a broker that is away, with a traceback. `_on_error` is enough.
_library_log = logging.getLogger("etrier.bus")
_library_log.addFilter(lambda record: not str(record.msg).startswith("Connection broken"))


async def patiently(action: Callable[[], Awaitable[T]]) -> T:
    """Repeat an action for as long as the broker or the database is away."""
    pause = 0.05
    while True:
        try:
            return await action()
        except Exception as error:
            if not is_passing(error):
                raise
            log.warning("waiting", cause=repr(error))
        await asyncio.sleep(pause)
        pause = min(2 * pause, 2)


def label(event: str, firm: str, project: str) -> None:
    """Put the event on every line logged while this message is in hand."""
    structlog.contextvars.bind_contextvars(event_id=event, firm=firm, project=project)


def label_ticket(ticket: Ticket) -> None:
    label(ticket.origin.id, ticket.firm, ticket.project)
    structlog.contextvars.bind_contextvars(revision=ticket.revision)


def _address(url: str, login: tuple[str, str] | None) -> dict[str, Any]:
    """Credentials go apart from the URLs, so that they also serve for discovered servers."""
    servers = [one if "://" in one else f"nats://{one}" for one in url.replace(" ", "").split(",")]
    first = urlsplit(servers[0])
    if login is None and first.username and first.password:
        login = unquote(first.username), unquote(first.password)
    if login:
        servers = [re.sub("//.*@", "//", server) for server in servers]
    return {"servers": servers, "security": SASLPlaintext(*login) if login else None}


async def _raw(message: Any) -> Msg:
    raw: Msg = message.raw_message
    return raw


class Shell:
    """One connection, its consumers, and the FastStream application around them."""

    link: Link

    def __init__(
        self,
        service: str,
        url: str,
        *,
        login: tuple[str, str] | None = None,
        streams: list[StreamConfig] | None = None,
    ) -> None:
        self.service = service
        self.closed = asyncio.Event()
        self._streams = topology.service_streams() if streams is None else streams
        self._consumers: list[topology.Consumer] = []
        self.broker = NatsBroker(
            **_address(url, login),
            name=f"etrier-{service}",
            inbox_prefix=_INBOX,
            max_reconnect_attempts=-1,
            reconnect_time_wait=0.2,  # type: ignore[arg-type]
            ping_interval=10,
            error_cb=self._on_error,
            closed_cb=self._on_close,
            graceful_timeout=3,
            logger=_library_log,
            log_level=logging.DEBUG,
            apply_types=False,
            serializer=None,
        )
        self.app = FastStream(self.broker, logger=None)
        self._last_complaint = 0.0

    async def _on_error(self, error: Exception) -> None:
        # A broker that is away is tried five times a second.
        if time.monotonic() - self._last_complaint > 5:
            self._last_complaint = time.monotonic()
            log.warning("broker error", cause=repr(error))

    async def _on_close(self) -> None:
        self.closed.set()

    @property
    def clustered(self) -> bool:
        return bool(self.link.connection._server_info.get("cluster"))

    async def answer_pings(self) -> None:
        """From now on the gateway counts this service as ready."""

        async def answer(ping: Msg) -> None:
            await ping.respond(b"")

        await self.link.connection.subscribe(subjects.ping(self.service), cb=answer)

    def consume(self, consumer: topology.Consumer, handle: Handler, give_up: GiveUp) -> None:
        """Have `handle` called for each message; `give_up` once it has failed too often."""
        self._consumers.append(consumer)
        metrics.declare(consumer.service)

        async def receive(message: Msg) -> None:
            structlog.contextvars.clear_contextvars()
            beat = asyncio.create_task(_keep_in_hand(message))
            try:
                with metrics.HANDLING.labels(consumer.service).time():
                    await _attempt(consumer.service, message, handle, give_up)
            finally:
                beat.cancel()

        self.broker.subscriber(
            consumer.subject,
            stream=JStream(consumer.stream, declare=False),
            durable=consumer.name,
            config=consumer.config(),
            inbox_prefix=f"{_INBOX}.".encode(),
            pull_sub=PullSub(batch_size=1, timeout=2),
            ack_policy=AckPolicy.MANUAL,
            decoder=_raw,
            no_reply=True,
        )(receive)

    async def start(self) -> None:
        self.link = Link(await self.broker.connect())
        copies = settings.stream_copies(clustered=self.clustered)
        await patiently(
            lambda: topology.provision(self.link.js, self._streams, self._consumers, copies)
        )
        # A cluster that is electing answers nothing. Subscribers already started are kept.
        await patiently(self.app.start)

    async def stop(self) -> None:
        # With the broker gone there is nothing to drain, and unacknowledged work comes back.
        with suppress(TimeoutError, nats.errors.Error):
            async with asyncio.timeout(4):
                await self.app.stop()
        if hasattr(self, "link"):
            with suppress(OSError, nats.errors.Error):
                await self.link.connection.close()


async def _keep_in_hand(message: Msg) -> None:
    while True:
        await asyncio.sleep(settings.ack_wait() / 4)
        with suppress(nats.errors.Error):
            await message.in_progress()


async def _attempt(service: str, message: Msg, handle: Handler, give_up: GiveUp) -> None:
    deliveries = message.metadata.num_delivered
    if deliveries > 1:
        metrics.REDELIVERIES.labels(service).inc()
    # A message that kills its process raises nothing: it only comes back, again and again.
    reason = f"{service} stopped or failed on each of {ATTEMPTS} attempts"
    if deliveries <= ATTEMPTS:
        try:
            await patiently(lambda: handle(message))
        except Exception as error:
            log.exception("failed", attempt=deliveries)
            if deliveries < ATTEMPTS:
                await message.nak(delay=0.05 * deliveries)
                return
            reason = f"{service} failed: {type(error).__name__}: {error}"[:500]
        else:
            await message.ack()
            return
    try:
        await patiently(lambda: give_up(message, reason))
    except Exception:
        log.exception("could not record a dead letter")
        await message.nak(delay=5)
        return
    metrics.DEAD_LETTERS.labels(service).inc()
    log.error("dead letter", reason=reason)
    await message.ack()
