"""The aggregator on the bus: stores what arrives, and announces each sealed revision."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from datetime import UTC, datetime
from typing import Any

import msgspec
from nats.aio.msg import Msg
from sqlalchemy.exc import InterfaceError, OperationalError

from etrier.aggregator.service import Aggregator
from etrier.bus import metrics, subjects, topology
from etrier.bus.failures import bury
from etrier.bus.link import TryLater
from etrier.bus.messages import Item, Outbound, Revision, Ticket
from etrier.bus.rulebooks import Rulebooks
from etrier.bus.settings import Settings
from etrier.bus.shell import Shell, label_ticket, log
from etrier.bus.wire import Delivery


class AggregatorShell(Shell):
    def __init__(self, settings: Settings) -> None:
        super().__init__("aggregator", settings.nats)
        self._store = Aggregator(settings.data, settings.database)
        self._thread = ThreadPoolExecutor(1)
        self._rulebooks = Rulebooks()
        self._unannounced: set[tuple[str, str]] = set()
        for lane in topology.AGGREGATOR:
            self.consume(lane, self._handle, self._give_up)

    async def stop(self) -> None:
        await super().stop()
        self._thread.submit(self._store.close)

    async def _handle(self, message: Msg) -> None:
        delivery = msgspec.msgpack.decode(message.data, type=Delivery)
        label_ticket(delivery.ticket)
        items = [
            item for some in delivery.items for item in await self.link.unpack(some, list[Item])
        ]
        await self._receive(delivery.ticket, items, again=message.metadata.num_delivered > 1)

    async def _give_up(self, message: Msg, reason: str) -> None:
        if failure := await bury(self.link, self.service, message, reason):
            await self._receive(failure.ticket, [failure], again=True)

    async def _receive(self, ticket: Ticket, items: list[Item], *, again: bool) -> None:
        rulebook = None
        if any(isinstance(item, Revision) for item in items):
            rulebook = await self._rulebooks.get(self.link, ticket.rulebook)
        project = ticket.firm, ticket.project
        again = again or project in self._unannounced
        self._unannounced.add(project)
        events = await self._call(self._store.receive, items, rulebook)
        if again:
            # An earlier attempt may have sealed revisions and then failed to announce them.
            announced = max(await self._last_announced(ticket), ticket.revision - 1)
            events = await self._call(self._store.events_after, *project, announced)
        for event in events:
            await self.link.announce(event)
            if event.kind == "report":
                _note(ticket, event)
        self._unannounced.discard(project)

    async def _last_announced(self, ticket: Ticket) -> int:
        found = await self.link.last(
            "EVENTS", subjects.event(ticket.firm, "report", ticket.project)
        )
        return int(msgspec.json.decode(found.data or b"")["data"]["revision"]) if found else 0

    async def _call(self, method: Callable[..., list[Outbound]], *values: Any) -> list[Outbound]:
        running = self._thread.submit(copy_context().run, method, *values)
        try:
            return await asyncio.wrap_future(running)
        except (OperationalError, InterfaceError) as error:
            raise TryLater(f"the database: {error.orig}") from error


def _note(ticket: Ticket, report: Outbound) -> None:
    revision = report.data["revision"]
    if revision == ticket.revision:
        waited = datetime.now(UTC) - datetime.fromisoformat(ticket.origin.received)
        metrics.LATENCY.observe(waited.total_seconds())
    log.info("sealed", revision=revision, status=report.data["status"])


def create(settings: Settings) -> AggregatorShell:
    return AggregatorShell(settings)
