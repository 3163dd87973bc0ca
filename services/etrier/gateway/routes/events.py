"""The ways in: a CloudEvent, or a model file as it is."""

import json
import re
import time
import uuid
from typing import Annotated, Any

from fastapi import APIRouter, Query, Request, Response
from starlette.concurrency import run_in_threadpool

from etrier import errors
from etrier.bus import events
from etrier.bus.messages import Accepted, Answer, Rejected
from etrier.gateway import shapes
from etrier.gateway.access import Authenticated, Caller, ProjectName
from etrier.gateway.limits import BODY_BYTES, WAIT_SECONDS, read_body
from etrier.gateway.problems import Problem
from etrier.gateway.wakeups import pause
from etrier.model.documents import Document, parse
from etrier.store.keys import Role
from etrier.store.projects import find_project
from etrier.store.snapshot import Snapshot
from etrier.text import Text

router = APIRouter(tags=["events"], responses={202: {"model": shapes.Receipt}})

Wait = Annotated[
    float,
    Query(
        ge=0,
        allow_inf_nan=False,
        description=f"Seconds to wait for the verdicts. More than {WAIT_SECONDS} count as that.",
    ),
]


@router.post(
    "/events",
    response_model=shapes.Receipt,
    openapi_extra=shapes.body(
        shapes.named("ModelEvent"), "application/cloudevents+json", "application/json"
    ),
)
async def post_event(caller: Authenticated, request: Request, wait: Wait = 0) -> Response:
    """Send a whole model or a JSON Merge Patch. The answer is 200 once checked, else 202."""
    caller.require("post events", Role.SUBMITTER)
    body = await read_body(request, BODY_BYTES)
    answer = await caller.gateway.bus.submit(caller.key.firm, caller.key.name, body)
    return await _receipt(caller, answer, wait)


@router.put(
    "/projects/{project:path}/model",
    response_model=shapes.Receipt,
    openapi_extra=shapes.body({"type": "object"}, "application/yaml", "application/json"),
)
async def put_model(
    caller: Authenticated, request: Request, project: ProjectName, wait: Wait = 0
) -> Response:
    """Send a model file, in YAML or JSON. Each call makes a revision."""
    caller.require("send models", Role.SUBMITTER)
    content = await read_body(request, BODY_BYTES)
    document, body = await run_in_threadpool(_as_event, project, content)
    answer = await caller.gateway.bus.submit(caller.key.firm, caller.key.name, body)
    if isinstance(answer, Rejected) and answer.problems:
        await run_in_threadpool(_add_lines, document, answer.problems)
    return await _receipt(caller, answer, wait)


def _as_event(project: str, content: bytes) -> tuple[Document, bytes]:
    try:
        document = parse(content)
        if document.problems:
            raise errors.InputError(document.problems)
    except errors.InputError as error:
        status = 413 if isinstance(error, errors.LimitError) else 422
        found = [problem.as_json() for problem in error.problems]
        raise Problem(status, error.problems[0].describe(), problems=found) from None
    event = {"specversion": "1.0", "type": events.REPLACED, "source": "upload", "subject": project}
    event |= {"id": uuid.uuid4().hex, "data": document.data}
    try:
        return document, json.dumps(event, allow_nan=False, separators=(",", ":")).encode()
    except (ValueError, RecursionError):
        raise Problem(422, "the model holds NaN or Infinity, or is nested too deeply") from None


def _add_lines(document: Document, problems: list[dict[str, Any]]) -> None:
    def place(path: str) -> errors.Place:
        steps = re.findall(r"\[(\d{1,9})\]|([^.\[]+)", path)
        return tuple(int(index) if index else name for index, name in steps)

    asked = (errors.Problem(place(one["path"]), Text("", "")) for one in problems)
    lines = {found.place: found.line for found in document.locate(asked)}
    for one in problems:
        one["line"] = lines[place(one["path"])]


async def _receipt(caller: Caller, answer: Answer, wait: float) -> Response:
    if isinstance(answer, Rejected):
        current = {} if answer.revision is None else {"revision": answer.revision}
        raise Problem(
            answer.status, answer.detail, headers=None, problems=answer.problems, **current
        )
    receipt: dict[str, Any] = {
        "project": answer.project,
        "revision": None,
        "status": "pending",
        "duplicate": False,
    }
    if isinstance(answer, Accepted):
        receipt |= {"revision": answer.revision, "duplicate": answer.duplicate}
        if (wait or answer.duplicate) and (sealed := await _wait(caller, answer, wait)):
            return shapes.answer(receipt | sealed)
    return shapes.answer(receipt, 202)


async def _wait(caller: Caller, accepted: Accepted, seconds: float) -> dict[str, Any] | None:
    deadline = time.monotonic() + min(seconds, WAIT_SECONDS)
    with caller.gateway.wakeups.watch(caller.key.firm, accepted.project) as wakeup:
        while not (sealed := await caller.gateway.look_up(_sealed, caller, accepted)):
            if (left := deadline - time.monotonic()) <= 0 or caller.gateway.wakeups.stopping:
                break
            # A tower's verdicts are announced before its report, well after it is stored.
            await pause(wakeup, min(left, 0.2))
    return sealed


def _sealed(caller: Caller, accepted: Accepted) -> dict[str, Any] | None:
    archive = caller.gateway.archive
    with archive.database.read() as connection:
        project = find_project(connection, caller.key.firm, accepted.project)
        if project is None or project.head < accepted.revision:
            return None
        return Snapshot(archive, connection, project, accepted.revision).summary()
