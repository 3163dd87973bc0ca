"""The unit of work that passes from service to service."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, NamedTuple

import msgspec

from etrier.engine.batch import Subject
from etrier.engine.records import Result
from etrier.engine.rulebook import Rulebook
from etrier.model.building import Header, Model
from etrier.model.derived import NOTHING_DERIVED, Derived
from etrier.model.element import Service
from etrier.model.fields import Part
from etrier.model.kinds import all_kinds


class _Packed(msgspec.Struct):
    header: msgspec.Raw
    targets: tuple[str, ...]
    elements: dict[str, tuple[str, msgspec.Raw]]
    derived: dict[str, msgspec.Raw]


@dataclass(frozen=True)
class Job:
    """`model` holds the targets and all that they read. Only the targets' results are owed."""

    model: Model
    targets: tuple[str, ...]
    derived: Mapping[str, Derived] = field(default_factory=dict)

    def subject(self, name: str) -> Subject:
        return Subject(name, self.model.element(name), self.derived.get(name, NOTHING_DERIVED))

    def subjects(self, rulebook: Rulebook, service: Service) -> list[Subject]:
        """The targets that this service answers for, or has rules for."""
        elements = ((name, self.model.element(name)) for name in self.targets)
        return [
            self.subject(name)
            for name, element in elements
            if element.service == service or service in rulebook.services.get(element.kind, ())
        ]

    def deriving(self, updates: Mapping[str, Mapping[str, Any]]) -> "Job":
        """The job with more derived fields, by element. New `forces` add to those already there."""
        derived = dict(self.derived)
        for name, fields in updates.items():
            before = derived.get(name, NOTHING_DERIVED)
            forces = (*before.forces, *fields.get("forces", ()))
            derived[name] = before.model_copy(update={**fields, "forces": forces})
        return replace(self, derived=derived)

    def to_bytes(self) -> bytes:
        elements = {name: (one.kind, _dump(one)) for name, one in self.model.elements.items()}
        derived = {name: _dump(one) for name, one in self.derived.items()}
        return msgspec.json.encode(
            _Packed(_dump(self.model.header), self.targets, elements, derived)
        )

    @classmethod
    def from_bytes(cls, content: bytes) -> "Job":
        packed = msgspec.json.decode(content, type=_Packed)
        elements = {
            name: all_kinds()[kind].model_validate_json(bytes(raw))
            for name, (kind, raw) in packed.elements.items()
        }
        derived = {k: Derived.model_validate_json(bytes(raw)) for k, raw in packed.derived.items()}
        return cls(Model(_header(bytes(packed.header)), elements), packed.targets, derived)


class Output(NamedTuple):
    job: Job
    results: list[Result]


def _dump(part: Part) -> msgspec.Raw:
    return msgspec.Raw(part.model_dump_json(exclude_defaults=True))


@lru_cache(maxsize=64)
def _header(content: bytes) -> Header:
    return Header.model_validate_json(content)
