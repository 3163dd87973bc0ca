"""Subjects of one kind, read into columns of numbers."""

from dataclasses import dataclass
from itertools import chain
from operator import attrgetter
from typing import Any, NamedTuple, Protocol

import numpy as np

from etrier.engine.inputs import Input, Link, resolve
from etrier.engine.nodes import FORCES, Array, Index, Mask, word_code
from etrier.model.building import Model
from etrier.model.derived import NOTHING_DERIVED, Derived
from etrier.model.element import Element, Service
from etrier.model.forces import DerivedForce, Force


@dataclass(frozen=True)
class Subject:
    """What rules run on: an element, or a part of one that a service has made up."""

    owner: str
    element: Element
    derived: Derived = NOTHING_DERIVED
    part: str | None = None
    rules_of: Service | None = None  # borrows another service's rules, as a raft's rib does

    @property
    def name(self) -> str:
        return self.owner if self.part is None else f"{self.owner}/{self.part}"

    @property
    def forces(self) -> tuple[Force, ...]:
        own: tuple[Force, ...] = getattr(self.element, FORCES, ())
        return own + self.derived.forces


class Layout(NamedTuple):
    """How many rows of a list each subject has, and whether it gave the list at all."""

    counts: Index
    known: Mask


class Columns(Protocol):
    size: int

    def column(self, field: Input) -> Array: ...

    def layout(self, rows: str) -> Layout: ...

    def situations(self) -> Array: ...

    def hidden(self, rivals: frozenset[str]) -> Mask | None: ...


Label = tuple[str | None, str | None, str | None]


def _label(rows: str, held: Any, position: int) -> Label:
    if position < 0:
        return None, None, None
    if isinstance(held, dict):
        key = list(held)[position]
        return key, None, f"{rows}.{key}"
    row, origin = held[position], f"{rows}[{position}]"
    if rows == FORCES:
        return row.combination, row.combination, row.source if type(row) is DerivedForce else origin
    name = row if isinstance(row, str) else getattr(row, "id", None)
    return name, name if hasattr(row, "situation") else None, origin


class Batch:
    def __init__(self, model: Model, subjects: list[Subject]) -> None:
        self.model, self.subjects, self.size = model, subjects, len(subjects)
        self.kind = subjects[0].element.kind
        self.names = [subject.name for subject in subjects]
        self._objects: dict[tuple[Link, ...], list[Any]] = {}
        self._columns: dict[str, Array] = {}
        self._lists: dict[str, list[Any]] = {}
        self._labels: dict[str, dict[tuple[int, int], Label]] = {}
        self._layouts: dict[str, Layout] = {}

    def _read(self, links: tuple[Link, ...]) -> list[Any]:
        link, header = links[-1], self.model.header
        if len(links) == 1:
            if link.name in (FORCES, "derived"):
                return list(map(attrgetter(link.name), self.subjects))
            if link.name == "storey":
                return [header.levels.get(one.element.storey or "") for one in self.subjects]
            if link.name in ("site", "prices", "building"):
                name = "outline" if link.name == "building" else link.name
                return [getattr(header, name)] * self.size
        holders = self.objects(links[:-1]) if len(links) > 1 else [s.element for s in self.subjects]
        if link.setting:
            return [None if one is None else self.model.setting(one, link.name) for one in holders]
        try:
            return list(map(attrgetter(link.name), holders))
        except AttributeError:
            return [getattr(one, link.name, None) for one in holders]

    def objects(self, links: tuple[Link, ...]) -> list[Any]:
        """What stands at the end of a path, for each subject or row; None where nothing does."""
        if links not in self._objects:
            link, found = links[-1], self._read(links)
            if link.many:
                self._lists[".".join(one.name for one in links)] = found
                lists = (one.values() if isinstance(one, dict) else one or () for one in found)
                found = list(chain.from_iterable(lists))
            if link.follow:
                model = self.model
                known = model.elements if link.follow == "elements" else model.header.materials
                found = list(map(known.get, found))
            self._objects[links] = found
        return self._objects[links]

    def column(self, field: Input) -> Array:
        if field.path not in self._columns:
            found = self.objects(field.links)
            if field.type.sort == "text":
                codes = {word: np.nan if word is None else word_code(word) for word in set(found)}
                found = list(map(codes.__getitem__, found))
            elif field.type.sort == "part":
                found = [None if one is None or one == () else 1.0 for one in found]
            self._columns[field.path] = np.array(found, dtype=float) * field.factor
        return self._columns[field.path]

    def lists(self, rows: str) -> list[Any]:
        if rows not in self._lists:
            self.objects(resolve(self.kind, rows, listed=True).links)
        return self._lists[rows]

    def layout(self, rows: str) -> Layout:
        if rows not in self._layouts:
            lists = self.lists(rows)
            counts = np.array([len(one or ()) for one in lists], dtype=np.intp)
            self._layouts[rows] = Layout(counts, np.array([one is not None for one in lists]))
        return self._layouts[rows]

    def situations(self) -> Array:
        return self.column(resolve(self.kind, f"{FORCES}.situation"))

    def hidden(self, rivals: frozenset[str]) -> Mask | None:
        """The force rows that one of `rivals` made."""
        if not rivals or not any(one.derived.forces for one in self.subjects):
            return None
        rows = chain.from_iterable(self.lists(FORCES))
        return np.array([not rivals.isdisjoint(getattr(row, "codes", ())) for row in rows])

    def labels(self, rows: str, subjects: list[int], positions: list[int]) -> list[tuple[Any, ...]]:
        """The rows' names, their combinations where they are cases of loading, their origins."""
        lists, known = self.lists(rows), self._labels.setdefault(rows, {})
        found = []
        for place in zip(subjects, positions, strict=True):
            if (label := known.get(place)) is None:
                label = known[place] = _label(rows, lists[place[0]], place[1])
            found.append(label)
        return list(zip(*found, strict=True))

    def absent(self, field: Input, subject: int) -> str:
        """The field to supply: the path as far as the first thing that the subject lacks."""
        if field.supply:
            return field.supply
        for count, link in enumerate(field.links, 1):
            path = ".".join(one.name for one in field.links[:count])
            held = self.lists(path) if link.many else self.objects(field.links[:count])
            if held[subject] is None:
                return path
            if link.many:
                break
        return field.path

    def origins(self, links: list[Link], subject: Subject) -> dict[str, str]:
        """Where the model gave each of these first names, when not in the element itself."""
        found = {}
        for link in links:
            own = getattr(subject.element, link.name, None)
            value = self.model.setting(subject.element, link.name) if link.setting else own
            if link.follow and isinstance(value, str):
                found[link.name] = f"{link.follow}.{value}"
            elif own is None and value is not None:
                found[link.name] = f"defaults.{link.name}"
        return found
