"""Runs a search in a process of its own, where it cannot slow a server and can be stopped."""

import contextlib
import os
import subprocess
import sys
import threading
from typing import Any

import msgspec

SECONDS = 30.0
_GRACE = 60.0  # to read the model and check it a first time


def propose_apart(request: dict[str, Any]) -> dict[str, Any]:
    """`request` has model, rules, elements and lang. Blocks; TimeoutError if no answer comes.

    The answer is a proposal, or `problems` when the request is refused.
    """
    command = [sys.executable, "-P", "-m", __name__]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as child:
        assert child.stdin and child.stdout
        timer = threading.Timer(SECONDS + _GRACE, child.kill)
        timer.daemon = True
        timer.start()
        with contextlib.suppress(OSError):
            child.stdin.write(msgspec.json.encode(request) + b"\n")
            child.stdin.flush()
        answer = child.stdout.read()
        in_time = timer.is_alive()
        timer.cancel()
    if not answer.endswith(b"\n"):
        raise RuntimeError("the search for remedies broke down") if in_time else TimeoutError()
    found: dict[str, Any] = msgspec.json.decode(answer)
    return found


def _end_with_parent() -> None:
    os.read(sys.stdin.fileno(), 1)
    os._exit(1)


def _main() -> None:
    from etrier.engine.library import Library
    from etrier.errors import InputError
    from etrier.pipeline import open_project
    from etrier.remedies.proposal import propose

    request = msgspec.json.decode(sys.stdin.buffer.readline())
    threading.Thread(target=_end_with_parent, daemon=True).start()
    try:
        project = open_project(request["model"], Library(request["rules"]))
        answer = propose(project, request["elements"], request["lang"], SECONDS)
    except InputError as error:
        problems = [one.as_json(request["lang"]) for one in error.problems]
        answer = {"problems": problems, "detail": error.describe(request["lang"])}
    sys.stdout.buffer.write(msgspec.json.encode(answer) + b"\n")
    sys.stdout.buffer.flush()
    os._exit(0)


if __name__ == "__main__":
    _main()
