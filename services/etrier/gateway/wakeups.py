"""Wakes the requests that wait for a revision.

The bus only says when to look. The store says what is true, and is read again every second in case
the bus has missed something.
"""

import asyncio
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import structlog

from etrier.bus.client import Client

POLL_SECONDS = 1.0


class Wakeups:
    """One subscription for each firm, however many requests wait."""

    def __init__(self, bus: Client) -> None:
        self._bus, self.stopping = bus, False
        self._followers: dict[str, asyncio.Task[None]] = {}
        self._waiting: dict[tuple[str, str], set[asyncio.Event]] = {}

    @contextmanager
    def watch(self, firm: str, project: str) -> Iterator[asyncio.Event]:
        if firm not in self._followers or self._followers[firm].done():
            self._followers[firm] = asyncio.create_task(self._follow(firm))
        event = asyncio.Event()
        waiting = self._waiting.setdefault((firm, project), set())
        waiting.add(event)
        try:
            yield event
        finally:
            waiting.discard(event)
            if not waiting:
                del self._waiting[firm, project]

    def stop(self) -> None:
        """End every wait and every stream, so that the server need not cut them."""
        self.stopping = True
        for names in self._waiting:
            self._wake(*names)

    async def close(self) -> None:
        for task in self._followers.values():
            task.cancel()
        await asyncio.gather(*self._followers.values(), return_exceptions=True)

    async def _follow(self, firm: str) -> None:
        try:
            async with self._bus.follow(firm) as events:
                # A revision may have been sealed while the subscription was being made.
                for owner, project in self._waiting:
                    if owner == firm:
                        self._wake(firm, project)
                async for event in events:
                    if event.get("type") == "etrier.report.completed":
                        self._wake(firm, event.get("subject", ""))
        except Exception as error:
            structlog.get_logger().warning("lost the firm's events", firm=firm, error=repr(error))

    def _wake(self, firm: str, project: str) -> None:
        for event in self._waiting.get((firm, project), ()):
            event.set()


async def pause(wakeup: asyncio.Event, seconds: float = POLL_SECONDS) -> None:
    with suppress(TimeoutError):
        async with asyncio.timeout(min(seconds, POLL_SECONDS)):
            await wakeup.wait()
    wakeup.clear()
