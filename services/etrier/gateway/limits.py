"""How much a firm may ask of the gateway."""

import math
import os
import time
from dataclasses import dataclass

from fastapi import Request

from etrier.bus.events import MAX_BYTES
from etrier.gateway.problems import Problem

BODY_BYTES = MAX_BYTES
SMALL_BODY_BYTES = 64 * 1024  # any body but a model's
WAIT_SECONDS = 300
PAGE_ROWS = 10_000


@dataclass(frozen=True)
class Limits:
    """For each firm, on each gateway. Twice a rate may come in one burst."""

    writes_per_second: float = 100
    reads_per_second: float = 500
    streams: float = 100

    @classmethod
    def from_environment(cls) -> "Limits":
        return cls(
            _setting("ETRIER_WRITES_PER_SECOND", cls.writes_per_second),
            _setting("ETRIER_READS_PER_SECOND", cls.reads_per_second),
            _setting("ETRIER_STREAMS", cls.streams),
        )


class Buckets:
    """A token bucket for each firm. For the event loop's thread only."""

    def __init__(self, per_second: float) -> None:
        self._rate = per_second
        self._burst = max(2 * per_second, 1)
        self._levels: dict[str, tuple[float, float]] = {}

    def take(self, firm: str) -> None:
        now = time.monotonic()
        level, then = self._levels.get(firm, (self._burst, now))
        level = min(self._burst, level + (now - then) * self._rate)
        if level < 1:
            wait = math.ceil((1 - level) / self._rate)
            raise Problem(
                429,
                f"over the limit of {self._rate:g} such requests a second for a firm",
                headers={"Retry-After": str(wait)},
            )
        self._levels[firm] = (level - 1, now)


async def read_body(request: Request, limit: int) -> bytes:
    """Refuse a body as soon as it is known to be too large."""
    too_large = Problem(413, f"the body is over the limit of {limit} bytes")
    declared = request.headers.get("content-length", "")
    if declared.isdecimal() and (len(declared) > 18 or int(declared) > limit):
        raise too_large
    pieces, size = [], 0
    async for piece in request.stream():
        size += len(piece)
        if size > limit:
            raise too_large
        pieces.append(piece)
    return b"".join(pieces)


def _setting(name: str, default: float) -> float:
    try:
        value = float(os.environ.get(name) or default)
    except ValueError:
        value = math.nan
    if not 0 < value < math.inf:
        raise ValueError(f"{name} must be a positive number, not {os.environ[name]!r}")
    return value
