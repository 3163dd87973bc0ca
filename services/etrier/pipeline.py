"""Runs every service in this process, on the same jobs that the bus would carry."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any

from etrier.aggregator.findings.finder import finder_for
from etrier.elements import service as elements
from etrier.engine.job import Job, Output
from etrier.engine.library import Library
from etrier.engine.records import Record, Result
from etrier.engine.report import build_report, findings_fields
from etrier.engine.rulebook import Rulebook
from etrier.engine.trace import trace
from etrier.errors import InputError, refuse
from etrier.foundations import service as foundations
from etrier.intake.project import Project
from etrier.loads import service as loads
from etrier.model.building import Model
from etrier.model.documents import Document, read_file
from etrier.text import Lang, quote, suggest
from etrier.wind_seismic import service as wind_seismic

Source = Path | str | dict[str, Any] | Document


def run_services(job: Job, rulebook: Rulebook) -> Output:
    """The job with all that the services derived, and all their results."""
    results = []
    for service in (loads, wind_seismic, elements, foundations):
        job, own = service.run(job, rulebook)
        results += own
    return Output(job, results)


def run_job(job: Job, rulebook: Rulebook) -> list[Result]:
    return run_services(job, rulebook).results


@dataclass(frozen=True)
class Checked:
    """A checked model: its report, and the trace behind each figure in it."""

    model: Model
    rulebook: Rulebook
    results: list[Result]

    def report(self, lang: Lang = "en") -> dict[str, Any]:
        book = self.rulebook
        project = self.model.header.project
        report = build_report(project, 1, self.results, book.sheets, book.packs, lang)
        found = finder_for(book).find(chain(report["verdicts"], report["quantities"]))
        return report | findings_fields(*found, lang)

    def trace(self, element: str, rule: str, lang: Lang = "en") -> dict[str, Any]:
        """`rule` is the id of a rule or of a quantity."""
        found: dict[str, tuple[Record, Result]] = {}
        for result in self.results:
            if element.startswith(result.owner):
                found |= {v.rule: (v, result) for v in result.verdicts if v.element == element}
                found |= {q.name: (q, result) for q in result.quantities if q.element == element}
        if not found:
            name, mend = quote(element), suggest(element, [one.owner for one in self.results])
            raise refuse(f"no element {name} has a result", f"aucun résultat pour {name}", mend)
        if rule not in found:
            name, mend = quote(rule), suggest(rule, found)
            raise refuse(f"{name} gave it no result", f"{name} ne lui donne aucun résultat", mend)
        record, result = found[rule]
        return trace(self.rulebook.sheets[record.sheet], record, result, lang)


def open_project(source: Source, library: Library) -> Project:
    """Read and validate a model. Faults in a file come back with their lines."""
    document = read_file(Path(source)) if isinstance(source, Path | str) else source
    if not isinstance(document, Document):
        document = Document(document)
    project = Project(library)
    try:
        project.replace(document.data)
    except InputError as error:
        raise type(error)(document.locate([*document.problems, *error.problems])) from None
    if document.problems:
        raise InputError(document.problems)
    return project


def check(source: Source, rules: Library | Iterable[Path | str] = ()) -> Checked:
    """Check a model, given as a file or as plain data. `rules` are folders of a firm's packs."""
    library = rules if isinstance(rules, Library) else Library.load(map(Path, rules))
    project = open_project(source, library)
    jobs = project.everything().jobs
    results = [result for job in jobs for result in run_job(job, project.rulebook)]
    return Checked(project.model, project.rulebook, results)
