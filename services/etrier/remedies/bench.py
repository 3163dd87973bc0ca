"""A working copy of the model, on which patches are tried through the real services."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from etrier.engine.batch import Subject
from etrier.engine.job import Job
from etrier.engine.records import Result, Verdict
from etrier.engine.report import ReportStatus, level_of
from etrier.engine.rulebook import Rulebook
from etrier.intake.jobs import plan_jobs
from etrier.intake.project import Project
from etrier.model.element import BUILDING
from etrier.pipeline import run_services
from etrier.remedies.dials import Patch


def difference(old: Any, new: Any) -> Any:
    """The merge patch that turns `old` into `new`."""
    if not (isinstance(old, dict) and isinstance(new, dict)):
        return new
    changed = {
        key: difference(old.get(key), one) for key, one in new.items() if one != old.get(key)
    }
    return changed | {key: None for key in old if key not in new}


@dataclass(frozen=True)
class Standing:
    """An element's results, with its requirements apart."""

    subject: Subject
    results: list[Result]
    verdicts: list[Verdict]

    @property
    def failures(self) -> list[Verdict]:
        return [one for one in self.verdicts if one.status == "fail"]

    @property
    def undecided(self) -> list[Verdict]:
        return [one for one in self.verdicts if one.status not in ("pass", "fail")]

    @property
    def status(self) -> ReportStatus:
        return "fail" if self.failures else "incomplete" if self.undecided else "pass"

    def worse_than(self, before: "Standing") -> list[Verdict]:
        """What fails and did not, and what is undecided and was not."""
        if self is before:
            return []
        failed = {(one.element, one.rule) for one in before.failures}
        open_ = {(one.element, one.rule) for one in before.undecided}
        return [
            *(one for one in self.failures if (one.element, one.rule) not in failed),
            *(one for one in self.undecided if (one.element, one.rule) not in open_),
        ]


def _run(job: Job, book: Rulebook) -> dict[str, Standing]:
    """Keeps what the services derived, which screening reuses."""
    owned: dict[str, list[Result]] = defaultdict(list)
    job, results = run_services(job, book)
    for result in results:
        owned[result.owner].append(result)
    found = {}
    for name in job.targets:
        verdicts = (one for result in owned[name] for one in result.verdicts)
        required = [
            one for one in verdicts if level_of(one, book.sheets[one.sheet]) == "requirement"
        ]
        found[name] = Standing(job.subject(name), owned[name], required)
    return found


class Bench:
    """Only what is linked to the `asked` elements is ever calculated."""

    def __init__(self, project: Project, asked: Iterable[str]) -> None:
        self.project, self.sources = project, project.document()["elements"]
        scope, wanted = {*self.sources, BUILDING}, set(asked)
        if wanted:
            scope = project.graph.downstream(wanted)
        self.first = self._results(plan_jobs(project.model, project.graph, scope))
        self.now = dict(self.first)
        self._placed: dict[str, Patch] = {}

    def place(self, sources: Mapping[str, Patch]) -> None:
        """Make these the only elements that differ from the user's."""
        patch = {}
        for name in {*self._placed, *sources}:
            own = self.sources[name]
            if change := difference(self._placed.get(name, own), sources.get(name, own)):
                patch[name] = change
        if patch:
            jobs = self.project.patch({"elements": patch}).jobs
            self.now = self.now | self._results(jobs) if sources else dict(self.first)
        self._placed = dict(sources)

    def _results(self, jobs: list[Job]) -> dict[str, Standing]:
        book = self.project.rulebook
        return {name: one for job in jobs for name, one in _run(job, book).items()}
