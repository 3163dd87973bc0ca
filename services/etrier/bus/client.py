"""The gateway's side of the bus."""

from collections.abc import AsyncIterator
from contextlib import AbstractAsyncContextManager
from typing import Any, Protocol

from etrier.bus.messages import Answer


class Unavailable(Exception):
    """The broker did not confirm. Sending the same event again is safe."""


class Client(Protocol):
    async def submit(self, firm: str, sender: str, body: bytes) -> Answer:
        """Hand a CloudEvent to intake and wait for its answer."""

    async def latest(self, firm: str, project: str) -> int:
        """The last revision that intake accepted, checked or not; 0 if there is none."""

    def follow(self, firm: str) -> AbstractAsyncContextManager[AsyncIterator[dict[str, Any]]]:
        """The firm's report events from now on. Some may be missed during a reconnection."""

    async def ready(self) -> bool:
        """Whether the broker answers and every service is at work."""
