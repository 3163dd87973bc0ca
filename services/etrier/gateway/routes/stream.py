"""Server-sent events. An event's id is its revision, so a stream resumes from any distance."""

import time
from collections.abc import AsyncIterator
from typing import Annotated

import msgspec
from fastapi import APIRouter, Header, Query
from fastapi.responses import StreamingResponse
from sqlalchemy.exc import SQLAlchemyError
from starlette.concurrency import run_in_threadpool

from etrier.bus.events import TYPES
from etrier.gateway.access import LAST_REVISION, Named, NotSealed, Target, pending_revision
from etrier.gateway.problems import Problem
from etrier.gateway.wakeups import pause
from etrier.store.keys import find_key
from etrier.store.projects import Project
from etrier.store.seals import Signed, read_seals
from etrier.store.snapshot import summary

router = APIRouter(tags=["events"])

_BATCH = 200
_QUIET_SECONDS = 15  # proxies close a connection that says nothing


class EventStream(StreamingResponse):
    media_type = "text/event-stream"


@router.get("/projects/{project:path}/events", response_class=EventStream)
async def stream(
    target: Named,
    after: Annotated[
        int | None, Query(ge=0, le=LAST_REVISION, description="As the header Last-Event-ID.")
    ] = None,
    last_event_id: Annotated[int | None, Header(ge=0, le=LAST_REVISION)] = None,
) -> EventStream:
    """One event for each complete revision: from the latest, or after the one given."""
    gateway = target.caller.gateway
    try:
        project = await run_in_threadpool(_project, target)
        firm, head = project.firm, project.head
    except NotSealed as absent:
        await pending_revision(gateway, absent)
        firm, head = absent.firm, 0
    if gateway.streams.get(target.caller.key.firm, 0) >= gateway.limits.streams:
        detail = f"a firm may hold {gateway.limits.streams:g} streams open"
        raise Problem(429, detail, headers={"Retry-After": "5"})
    seen = next(one for one in (last_event_id, after, max(head - 1, 0)) if one is not None)
    events = _events(Target(target.caller, target.name, firm), firm, seen)
    return EventStream(events, headers={"X-Accel-Buffering": "no"})


async def _events(target: Target, owner: str, seen: int) -> AsyncIterator[bytes]:
    gateway, firm = target.caller.gateway, target.caller.key.firm
    gateway.streams[firm] = gateway.streams.get(firm, 0) + 1
    try:
        with gateway.wakeups.watch(owner, target.name) as wakeup:
            yield b"retry: 1000\n\n"
            spoke = time.monotonic()
            while not gateway.wakeups.stopping:
                if (found := await run_in_threadpool(_after, target, seen)) is None:
                    break
                if found or time.monotonic() - spoke > _QUIET_SECONDS:
                    yield b"".join(map(_event, found)) or b":\n\n"
                    seen, spoke = seen + len(found), time.monotonic()
                if len(found) < _BATCH:
                    await pause(wakeup)
    finally:
        gateway.streams[firm] -= 1


def _project(target: Target) -> Project:
    with target.caller.gateway.archive.database.read() as connection:
        return target.project(connection)


def _after(target: Target, seen: int) -> list[Signed] | None:
    """None ends the stream: the key or the grant is withdrawn, or the database is down."""
    database = target.caller.gateway.archive.database
    try:
        if find_key(database, target.caller.token) is None:
            return None
        with database.read() as connection:
            project = target.project(connection)
            last = min(project.head, seen + _BATCH)
            return read_seals(connection, project.id, seen + 1, last) if last > seen else []
    except NotSealed:
        return []
    except (Problem, SQLAlchemyError):
        return None


def _event(signed: Signed) -> bytes:
    head = f"id: {signed.seal.revision}\nevent: {TYPES['report']}\ndata: ".encode()
    return head + msgspec.json.encode(summary(signed)) + b"\n\n"
