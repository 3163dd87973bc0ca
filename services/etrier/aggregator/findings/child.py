"""Keeps the durable-rules process, and starts it again when it dies."""

import atexit
import importlib.util
import json
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any

from etrier.text import Text

_SECONDS = 30
_NOT_INSTALLED = Text(
    "Findings are unavailable: durable-rules is not installed (it needs Python 3.11 or 3.12 and a"
    " C compiler, and does not run on Windows). Verdicts are not affected.",
    "Les constats sont indisponibles : durable-rules n'est pas installé (il exige Python 3.11 ou"
    " 3.12 et un compilateur C, hors Windows). Les verdicts n'en dépendent pas.",
)
_STOPPED = Text(
    "Findings are unavailable: the durable-rules process stopped twice. Verdicts are not affected.",
    "Les constats sont indisponibles : le processus durable-rules s'est arrêté deux fois. Les"
    " verdicts n'en dépendent pas.",
)


class UnavailableError(Exception):
    def __init__(self, why: Text) -> None:
        super().__init__(why.en)
        self.why = why


class Child:
    def __init__(self) -> None:
        self.process: subprocess.Popen[str] | None = None
        self._lock = threading.Lock()  # one state at a time
        atexit.register(self.close)

    @staticmethod
    def require_installed() -> None:
        if importlib.util.find_spec("durable") is None:
            raise UnavailableError(_NOT_INSTALLED)

    def match(self, patterns: list[Any], facts: list[Any]) -> list[dict[str, int]]:
        request = json.dumps({"patterns": patterns, "facts": facts}) + "\n"
        with self._lock:
            for _ in range(2):
                with suppress(OSError, ValueError):
                    matches: list[dict[str, int]] = json.loads(self._ask(request))
                    return matches
                self.close()
        raise UnavailableError(_STOPPED)

    def _ask(self, request: str) -> str:
        if self.process is None:
            command = [sys.executable, "-P", str(Path(__file__).with_name("rete.py"))]
            pipe, quiet = subprocess.PIPE, subprocess.DEVNULL
            self.process = subprocess.Popen(
                command, stdin=pipe, stdout=pipe, stderr=quiet, text=True
            )
        process = self.process
        assert process.stdin
        assert process.stdout
        watchdog = threading.Timer(_SECONDS, process.kill)
        watchdog.start()
        try:
            process.stdin.write(request)
            process.stdin.flush()
            return str(process.stdout.readline())
        finally:
            watchdog.cancel()

    def close(self) -> None:
        process, self.process = self.process, None
        if process:
            process.kill()
            with suppress(OSError), process:
                pass  # leaving the block closes its pipes and waits for it


CHILD = Child()
