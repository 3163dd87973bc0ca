"""What the pages need beyond the public API: typeset traces, figures and the change of cost."""

import re
from threading import Lock
from typing import Annotated, Any

from fastapi import APIRouter, Query, Response
from sqlalchemy import select

from etrier.engine.filled import negated
from etrier.engine.library import Library
from etrier.engine.report import Row
from etrier.engine.rulebook import Rulebook
from etrier.engine.sheets import Formula
from etrier.errors import InputError
from etrier.gateway.access import LAST_REVISION, Name, Named, Revision
from etrier.gateway.problems import Problem
from etrier.gateway.routes.reports import no_verdict
from etrier.gateway.shapes import answer
from etrier.model.building import Model
from etrier.model.element import BUILDING
from etrier.model.validation import read_element, read_header, split
from etrier.reports.formats import FORMATS, Material
from etrier.reports.mathml import Typesetter
from etrier.reports.quantities import bill_change
from etrier.store import changes
from etrier.store.books import files_of
from etrier.store.recent import Recent
from etrier.store.snapshot import Snapshot, find_record
from etrier.store.tables import checks
from etrier.store.waivers import show_waivers
from etrier.text import Lang

router = APIRouter()

# How a service names a force that it derived: "loads: B1/ELU, loads.moment.span".
_DERIVED = re.compile(r"\w+: (.+), ([\w.]+)")
_RULEBOOKS: Recent[str, Rulebook] = Recent(8)
_DRAWING = Lock()  # a rulebook compiles as it is read, and not safely from two threads


@router.get("/overview")
def overview(target: Named, revision: Revision = None, lang: Lang = "en") -> Response:
    with target.open(revision, or_error=True) as snapshot:
        content = snapshot.summary() | {"latest": snapshot.project.head}
        if content["status"] != "error":
            content |= snapshot.findings(lang) | {
                "elements": snapshot.elements(),
                "storeys": _storeys(snapshot),
                "packs": snapshot.sheets.book.description.packs,
                "rules": _rules(snapshot, lang),
                "formats": {name: one.suffix for name, one in FORMATS.items()},
            }
    return answer(content)


def _storeys(snapshot: Snapshot) -> list[str]:
    header = read_header(split(snapshot.model(BUILDING))[0], [])
    return [storey.id for storey in header.storeys] if header else []


def _rules(snapshot: Snapshot, lang: Lang) -> list[Row]:
    """Those that have given the project a verdict, as far as this revision's packs have them."""
    query = select(checks.c.rule, checks.c.sheet).where(checks.c.project == snapshot.project.id)
    used = {rule: key for rule, key in snapshot.connection.execute(query)}
    lacking = snapshot.sheets.lacking(set(used.values()))
    sheets = ((rule, snapshot.sheets[key]) for rule, key in used.items() if key not in lacking)
    return [
        {"rule": rule, "title": sheet.title.of(lang), "clause": sheet.clause, "pack": sheet.pack}
        for rule, sheet in sheets
        if rule == sheet.id
    ]


@router.get("/trace")
def trace(
    target: Named, element: Name, rule: Name, revision: Revision = None, lang: Lang = "en"
) -> Response:
    with target.open(revision) as snapshot:
        found = _trace(snapshot, element, rule, lang)
        show_waivers(snapshot, [found])
        for line in found["inputs"]:
            named = _DERIVED.fullmatch(line["origin"])
            if named and find_record(snapshot.results_about(named[1]), named[1], named[2]):
                line["source"] = {"element": named[1], "rule": named[2]}
    typeset = Typesetter(found, lang)
    tests = [*found["conditions"], *filter(None, [found["check"]])]
    for line in found["inputs"]:
        line["math"] = [typeset.name(line), typeset.value(line)]
    for line in found["steps"]:
        line["math"] = typeset.equation(line)
        for reason in line.get("because", ()):
            reason["math"] = [typeset.statement(reason)]
    for test in tests:
        test["math"] = [typeset.symbols(test["formula"]), typeset.values(test["formula"])]
    if check := found["check"]:
        check["found"] = typeset.values(_as_found(check))
    return answer(found)


def _as_found(check: Row) -> Formula:
    """A failed check is written the way that it turned out: 39.6 > 38.9."""
    formula: Formula = check["formula"]
    return negated(formula) if check["holds"] is False else formula


def _trace(snapshot: Snapshot, element: str, rule: str, lang: Lang) -> dict[str, Any]:
    if found := snapshot.trace(element, rule, lang):
        return found
    raise no_verdict(snapshot, element, rule)


@router.get("/details")
def details(target: Named, element: Name, revision: Revision = None, lang: Lang = "en") -> Response:
    """An element's quantities and figures."""
    from etrier.reports.figures import Figures

    with target.open(revision) as snapshot:
        results = [one for one in snapshot.results_about(element) if one.owner == element]
        report = {
            "verdicts": [*changes.verdict_rows(results, snapshot.sheets, lang).values()],
            "quantities": [*changes.quantity_rows(results, snapshot.sheets, lang).values()],
        }
        with _DRAWING:
            try:
                model = _model_of(snapshot, element)
                book = _rulebook(snapshot, model)
                material = Material(report, model, book, lambda *at: _trace(snapshot, *at), lang)
                figures = [figure._asdict() for figure in Figures(material).of(element)]
            except InputError as error:
                raise Problem(409, f"this release cannot draw the revision: {error}") from None
    return answer({"quantities": report["quantities"], "figures": figures})


def _model_of(snapshot: Snapshot, name: str) -> Model:
    """With one element, whose references to the others are left unchecked."""
    problems: list[Any] = []
    data, elements = split(snapshot.model(name))
    header = read_header(data, problems)
    element = read_element(name, elements[name], problems) if name in elements else None
    if header is None or problems:
        raise InputError(problems)
    return Model(header, {name: element} if element else {})


def _rulebook(snapshot: Snapshot, model: Model) -> Rulebook:
    book = snapshot.sheets.book
    return _RULEBOOKS.get(book.id) or _RULEBOOKS.put(
        book.id, Rulebook(Library(files_of(snapshot.connection, book)), model.header.codes)
    )


@router.get("/cost")
def cost(
    target: Named,
    start: Annotated[int, Query(alias="from", ge=1, le=LAST_REVISION)],
    revision: Revision = None,
) -> Response:
    """The bill of quantities at two revisions."""
    with target.open(start) as before:
        earlier, old = before.report(), _currency(before)
    with target.open(revision) as after:
        change, new = bill_change(earlier, after.report()), _currency(after)
    totals = {key: change[key] for key in ("before", "after", "total", "comparable")}
    if old != new:
        totals["total"]["cost"] = None
    return answer(totals | {"currencies": [old, new]})


def _currency(snapshot: Snapshot) -> str | None:
    currency: str | None = (snapshot.model(BUILDING).get("prices") or {}).get("currency")
    return currency
