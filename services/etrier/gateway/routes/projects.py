"""The projects that a key can read, and their revisions."""

from typing import Annotated

from fastapi import APIRouter, Query, Response

from etrier.gateway import shapes
from etrier.gateway.access import Authenticated, Named, Revision
from etrier.store.projects import visible_projects
from etrier.store.seals import read_seal, read_seals
from etrier.store.snapshot import summary

router = APIRouter(tags=["projects"])


@router.get("/me", response_model=shapes.Object)
async def me(caller: Authenticated) -> Response:
    """The key's firm and role."""
    key = caller.key
    return shapes.answer({"id": key.id, "firm": key.firm, "role": key.role, "label": key.label})


@router.get("/projects", response_model=shapes.Projects)
def projects(caller: Authenticated) -> Response:
    """Each project with its latest complete revision."""
    with caller.gateway.archive.database.read() as connection:
        found = [one for one in visible_projects(connection, caller.key) if one.head]
        rows = [
            {"firm": one.firm} | summary(read_seal(connection, one.id, one.head))
            for one in sorted(found, key=lambda one: (one.name, one.firm))
        ]
    return shapes.answer({"projects": rows})


@router.get("/projects/{project:path}/revisions", response_model=shapes.Revisions)
def revisions(
    target: Named, revision: Revision = None, limit: Annotated[int, Query(ge=1, le=1_000)] = 100
) -> Response:
    """The complete revisions, from `revision` backwards."""
    with target.open(revision, or_error=True) as snapshot:
        last = snapshot.revision
        seals = read_seals(snapshot.connection, snapshot.project.id, last - limit + 1, last)
    return shapes.answer({"revisions": [summary(signed) for signed in reversed(seals)]})
