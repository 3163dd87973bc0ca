"""Opening a project to another firm's auditors."""

from typing import Annotated

from fastapi import APIRouter, Path, Response

from etrier.bus.subjects import FIRM
from etrier.gateway import shapes
from etrier.gateway.access import Named, Target
from etrier.gateway.problems import Problem
from etrier.store import projects

router = APIRouter(prefix="/projects/{project:path}/grants", tags=["grants"])

Auditor = Annotated[str, Path(pattern=f"^{FIRM.pattern}$", description="The auditing firm.")]


def _administered(target: Target) -> tuple[projects.Project, list[str]]:
    with target.caller.gateway.archive.database.read() as connection:
        project = target.project(connection)
        target.caller.require("manage grants")
        return project, projects.auditors_of(connection, project)


@router.get("", response_model=shapes.Object)
def grants(target: Named) -> Response:
    """The firms whose auditors may read the project."""
    return shapes.answer({"auditors": _administered(target)[1]})


@router.put("/{auditor}", status_code=204)
def grant(target: Named, auditor: Auditor) -> None:
    """Let a firm's auditor keys read and waive. The answer does not tell if that firm exists."""
    project, _ = _administered(target)
    projects.grant(target.caller.gateway.archive.database, project.firm, project.name, auditor)


@router.delete("/{auditor}", status_code=204)
def withdraw_grant(target: Named, auditor: Auditor) -> None:
    """Close the project to that firm. Its waivers stay."""
    project, _ = _administered(target)
    database = target.caller.gateway.archive.database
    if not projects.withdraw_grant(database, project.firm, project.name, auditor):
        raise Problem(404, "there is no such grant")
