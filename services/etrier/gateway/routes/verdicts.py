"""Questions about verdicts: a page of them, the history of one, what two revisions differ by."""

import math
from typing import Annotated

from fastapi import APIRouter, Query, Response
from pydantic import BaseModel, Field, StringConstraints

from etrier.engine.packfile import Level, Status
from etrier.gateway import shapes
from etrier.gateway.access import (
    LAST_REVISION,
    PRINTABLE,
    Authenticated,
    Name,
    Named,
    NotSealed,
    ProjectName,
    Revision,
    Target,
    checked,
)
from etrier.gateway.limits import PAGE_ROWS
from etrier.gateway.problems import Problem
from etrier.gateway.routes.reports import no_verdict
from etrier.reports.quantities import bill, bill_change
from etrier.store import changes
from etrier.store.search import START, Filter, Position, Search
from etrier.store.snapshot import Snapshot
from etrier.store.waivers import show_waivers
from etrier.text import Lang

router = APIRouter(prefix="/projects/{project:path}", tags=["verdicts"])

Word = Annotated[str, StringConstraints(max_length=500, pattern=PRINTABLE)]
Words = Annotated[list[Word], Field(max_length=200)]
Start = Annotated[int | None, Query(alias="from", ge=1, le=LAST_REVISION)]
Ratio = Annotated[float, Field(allow_inf_nan=False)]


class Question(BaseModel):
    """A filter that is repeated matches any of its values."""

    status: list[Status] = []
    level: list[Level] = []
    rule: Words = Field([], description="A final `*` stands for any ending.")
    clause: Words = Field([], description="A final `*` stands for any ending.")
    code: Words = []
    kind: Words = []
    storey: Words = []
    element: Word | None = None
    min_utilisation: Ratio | None = None
    max_utilisation: Ratio | None = None
    revision: int | None = Field(None, ge=1, le=LAST_REVISION)
    cursor: Word | None = Field(None, description="The `next` of the page before.")
    limit: int = Field(100, ge=1, le=PAGE_ROWS)
    count: bool = Field(False, description="Add `total`, at a cost that follows it.")
    lang: Lang = "en"
    firm: Word | None = None

    # A misspelt filter must not quietly give every verdict.
    model_config = {"extra": "forbid"}

    def wanted(self) -> Filter:
        values = {name: getattr(self, name) for name in Filter.__dataclass_fields__}
        return Filter(**values)


def _read_cursor(cursor: str) -> tuple[int, Position]:
    try:
        first, second, third = cursor.split("_")
        revision, rank, serial = int(first), float(second), int(third)
        if 0 < revision <= LAST_REVISION and math.isfinite(rank) and 0 <= serial < 2**63:
            return revision, (rank, serial)
    except ValueError:
        pass
    cause = "not the `next` of a page"
    raise Problem(422, f"cursor: {cause}", problems=[{"path": "query.cursor", "cause": cause}])


@router.get("/verdicts", response_model=shapes.Page)
def verdicts(
    caller: Authenticated, project: ProjectName, asked: Annotated[Question, Query()]
) -> Response:
    """A page of verdicts, worst first. A cursor stays with the revision on which it began."""
    revision, after = _read_cursor(asked.cursor) if asked.cursor else (asked.revision, START)
    with Target(caller, project, asked.firm).open(revision) as snapshot:
        search = Search(snapshot, asked.wanted())
        rows, last = search.page(after, asked.limit, asked.lang)
        show_waivers(snapshot, rows)
        cursor = last and f"{snapshot.revision}_{last[0]!r}_{last[1]}"
        page = {"project": project, "revision": snapshot.revision, "verdicts": rows, "next": cursor}
        return shapes.answer(page | {"total": search.count()} if asked.count else page)


@router.get("/elements", response_model=shapes.Object)
def elements(target: Named, revision: Revision = None) -> Response:
    """Each element with the worst status and the highest utilisation of its requirements."""
    with target.open(revision) as snapshot:
        return shapes.answer(snapshot.summary() | {"elements": snapshot.elements()})


@router.get("/findings", response_model=shapes.Object)
def findings(target: Named, revision: Revision = None, lang: Lang = "en") -> Response:
    """The findings of the report, without its verdicts."""
    with target.open(revision) as snapshot:
        return shapes.answer(snapshot.summary() | snapshot.findings(lang))


@router.get("/history", response_model=shapes.Object)
def history(
    target: Named,
    element: Name,
    rule: Name,
    revision: Revision = None,
    limit: Annotated[int, Query(ge=1, le=1_000)] = 100,
    lang: Lang = "en",
) -> Response:
    """Each state of one verdict or quantity up to a revision, newest first."""
    with target.open(revision, or_error=True) as snapshot:
        if not (states := changes.history(snapshot, element, rule, limit, lang)):
            raise no_verdict(snapshot, element, rule)
        asked = {"element": element, "rule": rule, "history": states}
        return shapes.answer(snapshot.summary() | asked)


@router.get("/diff", response_model=shapes.Object)
def diff(
    target: Named,
    start: Start = None,
    end: Annotated[int | None, Query(alias="to", ge=1, le=LAST_REVISION)] = None,
    lang: Lang = "en",
) -> Response:
    """The fields, verdicts, quantities and findings that differ between two revisions.

    By default, between the latest and the one before.
    """
    with target.open(end) as after:
        before = _other(after, start) if start else changes.last_checked(after, after.revision)
        return shapes.answer(changes.difference(before, after, lang))


@router.get("/quantities", response_model=shapes.Object)
def quantities(target: Named, revision: Revision = None, start: Start = None) -> Response:
    """Concrete, formwork, steel and cost; with `from`, also their change since that revision."""
    with target.open(revision) as snapshot:
        report = snapshot.report()
        found = snapshot.summary() | bill(report)
        if start:
            found["change"] = bill_change(_other(snapshot, start).report(), report)
        return shapes.answer(found)


def _other(snapshot: Snapshot, revision: int) -> Snapshot:
    project = snapshot.project
    if revision > project.head:
        raise NotSealed(project.firm, project.name, revision, known=True)
    return checked(snapshot.at(revision))
