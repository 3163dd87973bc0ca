"""What a service is started with."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Settings:
    nats: str = field(repr=False)  # one URL, or several with commas between
    data: Path
    database: str | None = field(default=None, repr=False)
    rules: tuple[Path, ...] = ()


def _positive(name: str, default: float) -> float:
    text = os.environ.get(name) or str(default)
    if not re.fullmatch(r"[0-9]{1,6}(\.[0-9]+)?", text) or not float(text):
        raise ValueError(f"{name} must be a positive number, not {text!r}")
    return float(text)


def ack_wait() -> float:
    """Seconds of silence after which the broker takes a worker for dead."""
    return _positive("ETRIER_ACK_WAIT", 5)


def job_seconds() -> float:
    """Seconds after which a calculation is taken to be stuck."""
    return _positive("ETRIER_JOB_SECONDS", 600)


def stream_copies(*, clustered: bool) -> int:
    return int(_positive("ETRIER_STREAM_REPLICAS", 3 if clustered else 1))
