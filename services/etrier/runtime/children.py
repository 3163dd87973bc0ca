"""Child processes that are restarted when they die, and that die with their parent."""

import ctypes
import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable
from multiprocessing.process import BaseProcess
from typing import Any

import structlog

# A fork inherits the parent's imports, which is most of a service's start. Only Linux does it
# safely.
FORKS = sys.platform == "linux"
_PR_SET_PDEATHSIG, _PR_SET_NAME = 1, 15
_STEADY = 1.0  # a child that dies sooner than this is restarted after a growing pause

log = structlog.get_logger()


def when_orphaned(action: Callable[[], object]) -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None

    def watch() -> None:
        parent.join()
        action()

    threading.Thread(target=watch, daemon=True).start()


def _enter(name: str, parent: int, target: Callable[..., None], arguments: tuple[Any, ...]) -> None:
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which stops in order
    if FORKS:
        # The kernel does it, so it holds even for a child that is stuck in a calculation.
        libc = ctypes.CDLL(None)
        libc.prctl(_PR_SET_PDEATHSIG, int(signal.SIGKILL), 0, 0, 0)
        libc.prctl(_PR_SET_NAME, name.encode(), 0, 0, 0)
        if os.getppid() != parent:
            return
    elif name != "nats":
        when_orphaned(lambda: os._exit(1))
    target(*arguments)


class Child:
    def __init__(self, name: str, target: Callable[..., None], *arguments: Any) -> None:
        self.name = name
        self._call = (name, os.getpid(), target, arguments)
        self._pause = 0.0
        self._due: float | None = None
        self._start()

    def _start(self) -> None:
        context: Any = multiprocessing.get_context("fork" if FORKS else "spawn")
        self.process: BaseProcess = context.Process(target=_enter, args=self._call, name=self.name)
        self.process.start()
        self._started = time.monotonic()

    def revive(self) -> bool:
        """Restart the process if it has died and its pause is over. Say whether it was."""
        if self.process.is_alive():
            return False
        now = time.monotonic()
        if self._due is None:
            steady = now - self._started > _STEADY
            self._pause = 0 if steady else min(2 * self._pause + 0.1, 5)
            self._due = now + self._pause
            log.error("child died", child=self.name, code=self.process.exitcode)
        if now < self._due:
            return False
        self._due = None
        self.process.close()
        self._start()
        return True


def stop(children: list[Child], patience: float) -> None:
    for child in children:
        child.process.terminate()
    deadline = time.monotonic() + patience
    while time.monotonic() < deadline and any(child.process.is_alive() for child in children):
        time.sleep(0.02)
    for child in children:
        child.process.kill()
        child.process.join()
