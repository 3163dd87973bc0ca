"""The data folder of `etrier serve`: who holds it, and where its broker listens."""

import json
import os
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

ADDRESSES = "serve.json"


class CannotServe(Exception):
    """A fault in the set-up, worded for the person who typed the command."""


def _lock(descriptor: int) -> bool:
    """The system frees the lock when its holder dies, so it is never stale."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        return False
    return True


@contextmanager
def hold(data: Path, name: str = "serve.lock", patience: float = 3) -> Iterator[None]:
    """Be the only holder of a lock file. Patience lets a killed holder's children finish dying."""
    try:
        data.mkdir(mode=0o700, parents=True, exist_ok=True)
        descriptor = os.open(data / name, os.O_RDWR | os.O_CREAT, 0o600)
    except OSError as error:
        raise CannotServe(f"cannot write in {data}: {error.strerror}") from error
    try:
        deadline = time.monotonic() + patience
        while not _lock(descriptor):
            if time.monotonic() >= deadline:
                raise CannotServe(f"another etrier process is using {data}")
            time.sleep(0.05)
        yield
    finally:
        os.close(descriptor)


def in_use(data: Path) -> bool:
    """Whether `etrier serve` is running on this folder."""
    if not (data / "serve.lock").exists():
        return False
    try:
        with hold(data, patience=0):
            return False
    except CannotServe:
        return True


def addresses(data: Path) -> dict[str, Any]:
    """What the last `etrier serve` wrote: `url`, `nats`, and `pids` by service."""
    try:
        found: dict[str, Any] = json.loads((data / ADDRESSES).read_bytes())
    except (OSError, ValueError):
        return {}
    return found
