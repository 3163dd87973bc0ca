"""What a revision holds: its report, traces, model and bundle."""

from typing import Annotated, Any
from urllib.parse import quote as escape

from fastapi import APIRouter, Query, Response
from starlette.concurrency import run_in_threadpool

from etrier.engine.library import Library
from etrier.engine.rulebook import Rulebook
from etrier.errors import InputError
from etrier.gateway import shapes
from etrier.gateway.access import (
    Name,
    Named,
    NotSealed,
    Revision,
    Target,
    checked,
    pending_revision,
)
from etrier.gateway.problems import Problem
from etrier.model.validation import read_model
from etrier.reports.formats import FORMATS, Material
from etrier.store.books import files_of
from etrier.store.bundle import write_bundle
from etrier.store.snapshot import Snapshot, empty_report
from etrier.store.waivers import show_waivers
from etrier.text import Lang, quote, suggest

router = APIRouter(prefix="/projects/{project:path}", tags=["reports"])

Format = Annotated[str, Query(json_schema_extra={"enum": [*FORMATS]})]
# A note opened in the browser is users' text on our origin: it may run nothing and fetch nothing.
_INERT = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"


@router.get(
    "/report",
    response_model=shapes.Report,
    responses={
        200: {"content": {one.media_type.partition(";")[0]: {} for one in FORMATS.values()}},
        202: {"model": shapes.Report, "description": "The revision is pending."},
    },
)
async def report(
    target: Named, revision: Revision = None, format: Format = "json", lang: Lang = "en"
) -> Response:
    """The report, as JSON or as a document."""
    if format not in FORMATS:
        cause = f"choose among {', '.join(FORMATS)}"
        raise Problem(422, f"format: {cause}", problems=[{"path": "query.format", "cause": cause}])
    try:
        return await run_in_threadpool(_report, target, revision, format, lang)
    except NotSealed as absent:
        if format != "json":
            raise
        pending = await pending_revision(target.caller.gateway, absent)
        return shapes.answer(empty_report(target.name, pending, "pending"), 202)


def _report(target: Target, revision: int | None, name: str, lang: Lang) -> Response:
    with target.open(revision, or_error=True) as snapshot:
        content = snapshot.report(lang)
        show_waivers(snapshot, content["verdicts"])
        if name == "json":
            return shapes.answer(content)
        form = FORMATS[name]
        document = form.render(_material(checked(snapshot), content, lang))
        return _download(document, form.media_type, snapshot, form.suffix)


def _material(snapshot: Snapshot, content: dict[str, Any], lang: Lang) -> Material:
    try:
        model = read_model(snapshot.model())
        library = Library(files_of(snapshot.connection, snapshot.sheets.book))
        rulebook = Rulebook(library, model.header.codes)
    except InputError as error:
        detail = f"this release cannot lay out the revision; its JSON report still reads: {error}"
        raise Problem(409, detail) from None
    return Material(content, model, rulebook, lambda *asked: _trace(snapshot, *asked), lang)


@router.get("/trace", response_model=shapes.Object)
def trace(
    target: Named, element: Name, rule: Name, revision: Revision = None, lang: Lang = "en"
) -> Response:
    """The calculation behind a verdict, or behind a quantity when `rule` is its name."""
    with target.open(revision) as snapshot:
        found = _trace(snapshot, element, rule, lang)
        show_waivers(snapshot, [found])
        return shapes.answer(found)


def _trace(snapshot: Snapshot, element: str, rule: str, lang: Lang) -> dict[str, Any]:
    if found := snapshot.trace(element, rule, lang):
        return found
    raise no_verdict(snapshot, element, rule)


def no_verdict(snapshot: Snapshot, element: str, rule: str) -> Problem:
    results = snapshot.results_about(element)
    rules = [one.rule for result in results for one in result.verdicts if one.element == element]
    mend = suggest(rule, rules) if rules else None
    detail = f"in revision {snapshot.revision}, {quote(element)} has no result of {quote(rule)}"
    return Problem(404, f"{detail}; {mend.en}" if mend else detail)


@router.get("/model", response_model=shapes.Object)
def model(
    target: Named,
    revision: Revision = None,
    element: Annotated[Name | None, Query(description="Leave out the other elements.")] = None,
) -> Response:
    """The model as it was sent, with every patch up to the revision applied."""
    with target.open(revision) as snapshot:
        return shapes.answer(snapshot.model(element))


@router.get(
    "/bundle", response_class=Response, responses={200: {"content": {"application/zip": {}}}}
)
def bundle(target: Named, revision: Revision = None) -> Response:
    """A signed archive that `etrier verify` replays offline."""
    with target.open(revision) as snapshot:
        return _download(write_bundle(snapshot), "application/zip", snapshot, ".zip")


def _download(content: bytes, media_type: str, snapshot: Snapshot, suffix: str) -> Response:
    name = escape(f"{snapshot.seal.project}-r{snapshot.revision}{suffix}".replace("/", "-"))
    headers = {
        "Content-Disposition": f"attachment; filename*=UTF-8''{name}",
        "Content-Security-Policy": _INERT,
    }
    return Response(content, headers=headers, media_type=media_type)
