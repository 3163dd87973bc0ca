"""What the pages need beyond the public API: an overview, typeset traces and figures."""

import re
from threading import Lock
from typing import Any

from fastapi import APIRouter, Response

from etrier.engine.library import Library
from etrier.engine.rulebook import Rulebook
from etrier.errors import InputError
from etrier.gateway.access import Name, Named, Revision
from etrier.gateway.dashboard.overview import overview_of
from etrier.gateway.problems import Problem
from etrier.gateway.routes.reports import no_verdict
from etrier.gateway.shapes import answer
from etrier.model.building import Model
from etrier.model.validation import read_element, read_header, split
from etrier.reports.formats import Material
from etrier.reports.mathml import Typesetter
from etrier.store import changes
from etrier.store.books import files_of
from etrier.store.recent import Recent
from etrier.store.snapshot import Snapshot, find_record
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
        return answer(overview_of(snapshot, lang))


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
    for line in found["inputs"]:
        line["math"] = [typeset.name(line), typeset.value(line)]
    for line in found["steps"]:
        line["math"] = typeset.equation(line)
        for reason in line.get("because", ()):
            reason["math"] = [typeset.statement(reason)]
    for test in found["conditions"]:
        test["math"] = [typeset.symbols(test["formula"]), typeset.values(test["formula"])]
    if check := found["check"]:
        check["math"] = [typeset.criterion(check), typeset.outcome(check)]
    return answer(found)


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
