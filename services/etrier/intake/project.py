"""A project's current model, and what each change to it affects."""

from collections import ChainMap
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from etrier.engine.job import Job
from etrier.engine.library import Library
from etrier.engine.rulebook import Rulebook
from etrier.errors import InputError, Problem, refuse
from etrier.intake.coherence import rule_problems
from etrier.intake.jobs import plan_jobs
from etrier.model import validation
from etrier.model.building import Header, Model
from etrier.model.element import BUILDING, Element
from etrier.model.graph import Edge, Graph, edges_of
from etrier.model.patch import merge_patch

# Header fields that no element reads, except through the building.
_BUILDING_ONLY = {"project", "stated", "analysis", "combinations", "storeys"}


@dataclass(frozen=True)
class Change:
    """Read `jobs` before the project changes again."""

    project: "Project"
    targets: set[str]
    header: dict[str, Any] | None  # as the user wrote it; None when it did not change
    elements: dict[str, Any]  # those added or changed, as the user wrote them
    removed: list[str]

    @cached_property
    def jobs(self) -> list[Job]:
        return plan_jobs(self.project.model, self.project.graph, self.targets)


class Project:
    """A change that is refused leaves the project as it was."""

    model: Model
    rulebook: Rulebook

    def __init__(self, library: Library) -> None:
        self.library, self.graph = library, Graph()
        self._header: dict[str, Any] | None = None
        self._sources: dict[str, Any] = {}
        self._elements: dict[str, Element] = {}

    def document(self) -> dict[str, Any]:
        return (self._header or {}) | {"elements": dict(self._sources)}

    def everything(self) -> Change:
        """No change to the model, but every result is owed again, as when the rules change."""
        return Change(self, {*self._elements, BUILDING}, self._header, dict(self._sources), [])

    def replace(self, document: Any) -> Change:
        header, sources = validation.split(document)
        changed = {
            name: source
            for name, source in sources.items()
            if name not in self._sources or not _same(source, self._sources[name])
        }
        return self._apply(header, changed, [one for one in self._sources if one not in sources])

    def patch(self, patch: Any) -> Change:
        if self._header is None:
            raise refuse(
                "there is no model to change yet: send a whole one first",
                "il n'y a pas encore de modèle à modifier : envoyez d'abord un modèle entier",
            )
        if not isinstance(patch, dict) or not isinstance(patch.get("elements", {}), dict):
            return self.replace(merge_patch(self.document(), patch))
        header_patch, patches = validation.split(patch)
        merged = {name: merge_patch(self._sources.get(name), one) for name, one in patches.items()}
        kept = {name: source for name, source in merged.items() if source is not None}
        changed = {
            name: one for name, one in kept.items() if not _same(one, self._sources.get(name))
        }
        removed = [name for name in merged if name not in kept and name in self._sources]
        return self._apply(merge_patch(self._header, header_patch), changed, removed)

    def _apply(self, source: dict[str, Any], changed: dict[str, Any], removed: list[str]) -> Change:
        added = sum(name not in self._sources for name in changed)
        validation.require_few(len(self._sources) + added - len(removed))
        new_header = not _same(source, self._header)
        sources: Mapping[str, Any] = ChainMap(changed, self._sources)
        if removed:
            gone = set(removed)
            sources = {name: one for name, one in sources.items() if name not in gone}
        names = validation.names_in(source, sources)
        problems: list[Problem] = []
        header = validation.read_header(source, problems) if new_header else self.model.header
        rulebook = self._rulebook(header, names, problems) if new_header else self.rulebook
        elements = validation.read_elements(changed, names, problems)
        neighbours = self._around([*changed, *removed])
        for name in self._elements if new_header else neighbours - {BUILDING}:
            if name in sources and name not in changed:
                place = ("elements", name)
                problems += validation.reference_problems(self._elements[name], place, names)
        if problems or not header or not rulebook:
            raise InputError(problems)
        seeds = self._seeds(header) if new_header else set()
        model = Model(header, self._elements)
        targets = self._move(model, rulebook, elements, removed, seeds, relink=new_header)
        self.model, self.rulebook, self._header = model, rulebook, source
        self._sources.update(changed)
        for name in removed:
            del self._sources[name]
        return Change(self, targets, source if new_header else None, changed, removed)

    def _rulebook(
        self, header: Header | None, names: validation.Names, problems: list[Problem]
    ) -> Rulebook | None:
        if header:
            problems += validation.reference_problems(header, (), names)
            try:
                return Rulebook.of(self.library, header.codes)
            except InputError as error:
                problems += error.problems
        return None

    def _around(self, names: Iterable[str]) -> set[str]:
        graph = self.graph
        return {other for name in names for other in (*graph.sources(name), *graph.readers(name))}

    def _seeds(self, header: Header) -> set[str]:
        """What reads the parts of the header that changed."""
        if self._header is None:
            return {BUILDING}
        before = self.model.header
        differing = {name for name, value in header if value != getattr(before, name)}
        if differing <= _BUILDING_ONLY and header.levels == before.levels:
            return {BUILDING}
        return {*self._elements, BUILDING}

    def _move(
        self,
        model: Model,
        rulebook: Rulebook,
        elements: dict[str, Element],
        removed: list[str],
        seeds: set[str],
        relink: bool,
    ) -> set[str]:
        """Put the new elements in place and return the targets; or put all back and raise."""
        before = {name: self._elements.get(name) for name in (*elements, *removed)}
        self._put(elements | dict.fromkeys(removed))
        former: dict[str, list[Edge]] = {}
        touched: set[str] = set()
        for name in {*self._elements, *removed} if relink else before:
            element = self._elements.get(name)
            edges = edges_of(name, element, model.header) if element else []
            former[name] = self.graph.declare(name, edges)
            for edge in set(edges) ^ set(former[name]):
                seeds.add(edge[1])
                touched.update(edge)
        targets = self.graph.downstream(seeds | elements.keys()) - set(removed)
        suspects = (
            {*self._elements, BUILDING} if relink else targets | touched | self._around(before)
        )
        try:
            self._verify(model, rulebook, suspects - set(removed))
        except Exception:
            self._put(before)
            for name, edges in former.items():
                self.graph.declare(name, edges)
            raise
        return targets

    def _put(self, elements: Mapping[str, Element | None]) -> None:
        for name, element in elements.items():
            if element is None:
                self._elements.pop(name, None)
            else:
                self._elements[name] = element

    def _verify(self, model: Model, rulebook: Rulebook, names: set[str]) -> None:
        problems: list[Problem] = []
        for name in sorted(names):
            element = model.element(name)
            problems += element.problems(name, model, self.graph)
            problems += rule_problems(rulebook, name, element)
        if problems:
            raise InputError(problems)
        for kind in {model.element(name).kind for name in names}:
            rulebook.rules(kind)  # a fault in a pack is refused now, not met in a service


def _same(one: Any, other: Any) -> bool:
    # Python holds that 1 == True and 1 == 1.0, which a model may not.
    return bool(one == other) and repr(one) == repr(other)
