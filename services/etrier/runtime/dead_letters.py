"""Reads the dead letters for an operator."""

import asyncio
import json
from urllib.parse import unquote

from etrier.bus.link import is_passing
from etrier.bus.shell import Shell
from etrier.runtime import logs
from etrier.runtime.folder import CannotServe


def read(url: str) -> list[str]:
    logs.configure("admin")
    try:
        return asyncio.run(_read(url))
    except Exception as error:
        if is_passing(error):
            raise CannotServe("the broker did not answer") from error
        raise


async def _read(url: str) -> list[str]:
    shell = Shell("admin", url, streams=[])
    lines, place = [], 0
    try:
        await asyncio.wait_for(shell.start(), 10)
        while found := await shell.link.after("DEAD", "dead.>", place):
            _, firm, project, _ = (found.subject or "").split(".")
            letter = {"firm": firm, "project": unquote(project)} | json.loads(found.data or b"{}")
            lines.append(json.dumps(letter))
            place = found.seq or 0
    finally:
        await shell.stop()
    return lines
