"""Remedies for a revision. The search belongs to a higher layer, which hands it to the gateway."""

import asyncio
from collections import Counter, defaultdict
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response
from pydantic import BaseModel, Field, StringConstraints
from starlette.concurrency import run_in_threadpool

from etrier.gateway import shapes
from etrier.gateway.access import PRINTABLE, Named, Revision, Target
from etrier.gateway.problems import Problem
from etrier.store.books import files_of
from etrier.text import Lang

router = APIRouter(tags=["remedies"])

Propose = Callable[[shapes.Object], shapes.Object]
_Element = Annotated[str, StringConstraints(min_length=1, max_length=500, pattern=PRINTABLE)]
_Status = Literal["pass", "fail", "incomplete"]

_AT_ONCE = 2
_PER_FIRM = 4  # one running, and the others waiting


class FieldChange(BaseModel):
    field: str
    before: str | None
    after: str | None


class MemberFigures(BaseModel):
    status: _Status
    utilisation: float | None
    rule: str | None
    steel: float | None = Field(description="In kg.")


class Remedy(BaseModel):
    element: str
    kind: str
    status: _Status = Field(description="Once the patch is posted.")
    summary: str
    changes: list[FieldChange]
    before: MemberFigures
    after: MemberFigures | None
    notes: list[str]
    obstacles: list[shapes.Verdict]


class Proposal(BaseModel):
    format: Literal[1]
    project: str
    baserevision: int
    status: _Status = Field(description="Of the listed elements, once the patch is posted.")
    patch: shapes.Object
    remedies: list[Remedy]


class Searches:
    """A firm runs one search at a time, so it can never hold every place."""

    def __init__(self, propose: Propose | None) -> None:
        self.propose = propose
        self._places = asyncio.Semaphore(_AT_ONCE)
        self._turns: dict[str, asyncio.Lock] = defaultdict(asyncio.Lock)
        self._asked: Counter[str] = Counter()

    @asynccontextmanager
    async def turn(self, firm: str) -> AsyncIterator[None]:
        if self._asked[firm] >= _PER_FIRM:
            detail = f"a firm may have {_PER_FIRM} requests for remedies open at once"
            raise Problem(429, detail, headers={"Retry-After": "5"})
        self._asked[firm] += 1
        try:
            async with self._turns[firm], self._places:
                yield
        finally:
            self._asked[firm] -= 1


def _revision(target: Target, revision: int | None) -> int:
    with target.open(revision) as snapshot:
        return snapshot.revision


def _inputs(target: Target, revision: int) -> shapes.Object:
    """With the rules that checked the revision, a firm's own among them."""
    with target.open(revision) as snapshot:
        rules = files_of(snapshot.connection, snapshot.sheets.book)
        return {"model": snapshot.model(), "rules": rules}


@router.get("/projects/{project:path}/remedies", response_model=Proposal)
async def remedies(
    target: Named,
    request: Request,
    element: Annotated[
        list[_Element] | None,
        Query(max_length=500, description="By default, all that fail or have no bars."),
    ] = None,
    revision: Revision = None,
    lang: Lang = "en",
) -> Response:
    """The lightest change that makes members pass, as a merge patch. Nothing is posted."""
    searches: Searches = request.app.state.searches
    base = await run_in_threadpool(_revision, target, revision)
    if searches.propose is None:
        raise Problem(404, "this gateway does not search for remedies")
    async with searches.turn(target.caller.key.firm):
        if await request.is_disconnected():
            raise Problem(400, "the caller has left")
        asked = await run_in_threadpool(_inputs, target, base)
        try:
            found = await run_in_threadpool(
                searches.propose, asked | {"elements": element or [], "lang": lang}
            )
        except TimeoutError:
            detail = "the model is too large to search here: name fewer elements, or use etrier fix"
            raise Problem(422, detail) from None
    if "problems" in found:
        raise Problem(422, found["detail"], problems=found["problems"])
    return shapes.answer(found | {"baserevision": base})
