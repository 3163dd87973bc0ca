"""Recording, listing and withdrawing waivers."""

from typing import Annotated

from fastapi import APIRouter, Path, Request, Response
from pydantic import BaseModel, ConfigDict, Field, StringConstraints, ValidationError
from starlette.concurrency import run_in_threadpool

from etrier.engine.records import Verdict
from etrier.engine.report import Row
from etrier.gateway import shapes
from etrier.gateway.access import LAST_REVISION, PRINTABLE, Named, Target, checked
from etrier.gateway.limits import SMALL_BODY_BYTES, read_body
from etrier.gateway.problems import Problem, invalid
from etrier.gateway.routes.reports import no_verdict
from etrier.store import waivers as stored
from etrier.store.keys import Role
from etrier.store.projects import lock_project
from etrier.store.snapshot import Snapshot, find_record
from etrier.text import decode

router = APIRouter(prefix="/projects/{project:path}/waivers", tags=["waivers"])

_Name = Annotated[str, StringConstraints(min_length=1, max_length=500, pattern=PRINTABLE)]
_Reason = Annotated[
    str,
    StringConstraints(strip_whitespace=True, min_length=1, max_length=4_000, pattern=r"^[^\x00]*$"),
]


class NewWaiver(BaseModel):
    model_config = ConfigDict(extra="forbid")

    element: _Name
    rule: _Name
    reason: _Reason
    revision: int | None = Field(
        None, ge=1, le=LAST_REVISION, description="The revision that the auditor read."
    )


@router.get("", response_model=shapes.Waivers)
def waivers(target: Named) -> Response:
    """Every waiver of the project, lapsed and withdrawn ones too."""
    with target.open(or_error=True) as snapshot:
        found = stored.list_waivers(snapshot.connection, snapshot.project.id)
    return shapes.answer({"waivers": found})


@router.post(
    "",
    status_code=201,
    response_model=shapes.Waiver,
    openapi_extra=shapes.body(NewWaiver.model_json_schema(), "application/json"),
)
async def waive(target: Named, request: Request) -> Response:
    """Accept a verdict as it stands. No status changes, and it lapses when the inputs do."""
    await run_in_threadpool(_admit, target)
    try:
        asked = NewWaiver.model_validate_json(decode(await read_body(request, SMALL_BODY_BYTES)))
    except ValidationError as error:
        raise invalid(error.errors()) from None
    return shapes.answer(await run_in_threadpool(_waive, target, asked), 201)


def _admit(target: Target) -> None:
    """A project that the key cannot read is 404, whatever its role."""
    with target.open(or_error=True):
        target.caller.require("record or withdraw waivers", Role.AUDITOR)


def _verdict(snapshot: Snapshot, asked: NewWaiver) -> tuple[Verdict, str]:
    found = find_record(snapshot.results_about(asked.element), asked.element, asked.rule)
    if not found or not isinstance(verdict := found[0], Verdict):
        raise no_verdict(snapshot, asked.element, asked.rule)
    return verdict, stored.inputs_of(verdict, snapshot.sheets[verdict.sheet])


def _waive(target: Target, asked: NewWaiver) -> Row:
    with target.open(asked.revision) as snapshot:
        project, (_, read) = snapshot.project, _verdict(snapshot, asked)
    archive = target.caller.gateway.archive
    with archive.database.write() as connection:
        project = lock_project(connection, project.firm, project.name)
        head = checked(Snapshot(archive, connection, project, project.head))
        verdict, inputs = _verdict(head, asked)
        if inputs != read:
            detail = f"the verdict's inputs have changed: read it again in revision {head.revision}"
            raise Problem(409, detail, revision=head.revision)
        if verdict.status == "pass":
            raise Problem(409, "the verdict is a pass, so there is nothing to waive")
        return stored.add_waiver(head, verdict, asked.reason, target.caller.key)


@router.delete("/{waiver}", status_code=204)
def withdraw_waiver(target: Named, waiver: Annotated[str, Path(max_length=100)]) -> None:
    """Withdraw a waiver that the key's firm recorded. It stays in the list."""
    _admit(target)
    key = target.caller.key
    with target.caller.gateway.archive.database.write() as connection:
        project = target.project(connection).id
        firms = {one["id"]: one["firm"] for one in stored.list_waivers(connection, project)}
        if waiver not in firms:
            raise Problem(404, "there is no such waiver")
        if firms[waiver] != key.firm:
            raise Problem(403, "only the firm that recorded a waiver may withdraw it")
        stored.withdraw_waiver(connection, project, waiver, key)
