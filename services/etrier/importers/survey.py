"""Everything the files say, in the model's units, signs and axes but not yet in its shape.

Readers only add to a survey, and names are resolved afterwards, so files may come in any order.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from etrier.importers.account import Account

COMPONENTS = ("N", "V", "M", "T", "Vy", "My")

Nature = Literal["dead", "variable", "seismic", "other"]
# "unsure" when an old table does not say whether a name is a load case or a combination.
CaseKind = Literal["combination", "case", "nonlinear", "unsure"]
# "signless" results hold a spectral part, whose components never peak together.
Step = Literal["single", "max", "min", "signless"]


class Sample(NamedTuple):
    """One row of a table of forces. A component that the table lacks is None."""

    case: str
    kind: CaseKind
    step: Step
    station: float | str | None
    forces: tuple[float | None, ...]


@dataclass
class Member:
    label: str
    storey: str | None
    kind: str | None = None
    section: str | None = None
    # Along its axis: the span of a beam, the height of a column or a wall.
    length: float | None = None
    plan_length: float | None = None
    samples: list[Sample] = field(default_factory=list)


@dataclass
class Section:
    """`dimensions` is None for a shape that the model cannot hold."""

    material: str | None = None
    dimensions: dict[str, float] | None = None
    # The program's reinforcement data, used only where the model has none.
    steels: dict[str, str] = field(default_factory=dict)
    bars: str | None = None


@dataclass
class Definition:
    """A combination, or a load case made of load patterns."""

    terms: dict[str, float] = field(default_factory=dict)
    operation: Literal["add", "envelope", "other"] = "add"
    for_strength: bool = False

    def add(self, name: str | None, factor: float | None) -> None:
        if name and factor is not None:
            self.terms[name] = self.terms.get(name, 0.0) + factor


@dataclass
class Entry:
    """A row of the spreadsheet of members: values and their cells, by path in the element."""

    label: str
    storey: str | None
    place: str
    values: dict[str, tuple[Any, str]]
    sample: Sample | None = None
    situation: str | None = None


class StoreyResult(NamedTuple):
    storey: str
    case: str
    axis: int
    size: float


@dataclass
class Survey:
    account: Account = field(default_factory=Account)
    # Each table's own list of storeys, from the top down as ETABS has it; None is no height.
    storeys: list[dict[str, float | None]] = field(default_factory=lambda: [{}])
    bases: set[str] = field(default_factory=set)
    # Materials, sections, patterns, cases and combinations are keyed by `key(name)`.
    materials: dict[str, tuple[str, dict[str, Any]]] = field(default_factory=dict)
    not_concrete: set[str] = field(default_factory=set)
    sections: dict[str, Section] = field(default_factory=dict)
    members: dict[tuple[str, str], Member] = field(default_factory=dict)
    entries: list[Entry] = field(default_factory=list)
    patterns: dict[str, Nature] = field(default_factory=dict)
    cases: dict[str, Definition] = field(default_factory=dict)
    combinations: dict[str, tuple[str, Definition]] = field(default_factory=dict)
    mapping: list[tuple[str, str]] = field(default_factory=list)
    # Under "drift", "shear" and "base_shear"; the base is a storey with no name.
    lateral: dict[str, list[StoreyResult]] = field(default_factory=dict)
    # By modal case: rows of period, mass fraction along x, mass fraction along y.
    modes: dict[str, list[tuple[float, float, float]]] = field(default_factory=dict)

    def member(self, label: str, storey: str | None, kind: str | None = None) -> Member:
        # ETABS lets a pier and a spandrel share a name, with each other or with a frame.
        place = (key(label), key(storey or ""))
        found = self.members.get(place)
        if found and kind and found.kind not in (None, kind):
            return self.member(f"{label}-{kind}", storey, kind)
        if found is None:
            found = self.members[place] = Member(label, storey)
        if storey:
            self.see_storey(storey)
        found.kind = found.kind or kind
        return found

    def section(self, name: str) -> Section:
        return self.sections.setdefault(key(name), Section())

    def see_storey(self, name: str) -> None:
        self.storeys[-1].setdefault(name, None)

    def set_storeys(self, heights: Mapping[str, float]) -> None:
        self.storeys.insert(0, dict(heights))

    def add_material(self, name: str, kind: str, strength: float | None) -> None:
        if strength:
            field = "fck" if kind == "concrete" else "fyk"
            self.materials[key(name)] = (name, {"kind": kind, field: round(strength, 2)})


def key(name: str) -> str:
    """ETABS does not tell names apart by their case."""
    return " ".join(name.casefold().split())
