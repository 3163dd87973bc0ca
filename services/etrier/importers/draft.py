"""The model being written: finds what it already holds, so that an import adds to it."""

import json
from collections.abc import Iterable, Mapping
from typing import Any

from etrier.errors import BadValue, Problem, refuse
from etrier.importers.account import Account
from etrier.importers.survey import key
from etrier.model.explain import validated
from etrier.model.fields import Measure
from etrier.model.materials import MATERIALS
from etrier.model.storeys import Storey

Element = dict[str, Any]

_MOST_STOREYS = 200
_FAMILIES = (("beam", "joist", "hollow_floor", "tie_beam"), ("pad_footing", "strip_footing"))
# The field for the length along a member's axis.
_LENGTHS = {"column": "length", "wall": "height", "parapet": "height"}


def length_field(kind: str) -> str:
    return _LENGTHS.get(kind, "span")


def same_value(old: object, new: object, unit: str = "m") -> bool:
    """Whether two quantities are equal, however each is written."""
    try:
        return abs(Measure(unit).read(old) - Measure(unit).read(new)) < 1e-4
    except BadValue:
        return old == new


class Draft:
    def __init__(self, model: Mapping[str, Any], account: Account) -> None:
        # YAML aliases share objects, so a change to one element would reach others.
        self.model: dict[str, Any] = json.loads(json.dumps(model))
        self.account = account
        self.elements: dict[str, Element] = self.model.pop("elements", None) or {}
        self.storeys: list[dict[str, Any]] = self.model.pop("storeys", None) or []
        self.materials: dict[str, dict[str, Any]] = self.model.pop("materials", None) or {}
        self.defaults: dict[str, Any] = self.model.get("defaults") or {}
        # Where each value from a spreadsheet came from, by element and field.
        self.cells: dict[tuple[str, str], str] = {}
        self.former = set(self.elements)
        self.bases: set[str] = set()
        self._storeys = {key(str(storey["id"])): storey for storey in self.storeys}
        self._by_label: dict[str, list[str]] = {}
        for name, element in self.elements.items():
            element["kind"] = element["kind"].strip().lower()
            self._index(name)

    def _index(self, name: str) -> None:
        self._by_label.setdefault(key(name.partition("@")[0]), []).append(name)

    def find(self, label: str, storey: str | None, kind: str | None, alone: bool) -> list[str]:
        """The elements that a label stands for: `C1@RDC`, or `C1` if it is on that storey.

        `alone` says that the label occurs on one storey only, so that an element with no storey
        can be no other. With no storey, a label stands for its elements on every storey.
        """
        names = self._by_label.get(key(label), [])
        exact = key(f"{label}@{storey}" if storey else label)
        found = [name for name in names if key(name) == exact]
        if not found and storey:
            places = (key(storey), "") if alone else (key(storey),)
            names = [name for name in names if "@" not in name]
            found = [n for n in names if key(str(self.elements[n].get("storey") or "")) in places]
        elif not found:
            found = names
        # A bare label may be a coincidence: a beam F1 is not the footing under joint 1.
        return [name for name in found if "@" in name or self._may_be(name, kind)]

    def _may_be(self, name: str, kind: str | None) -> bool:
        own = self.elements[name]["kind"]
        return kind in (None, own) or any(kind in one and own in one for one in _FAMILIES)

    def add(self, label: str, storey: str | None, kind: str, bare: bool = False) -> str:
        name = label if bare or not storey else f"{label}@{storey}"
        if key(name) in map(key, self._by_label.get(key(label), ())):
            name = f"{label}@{storey or kind}"
        self.elements[name] = {"kind": kind}
        self.put_on(self.elements[name], storey)
        self._index(name)
        return name

    def put_on(self, element: Element, storey: str | None) -> None:
        if storey and key(storey) in self._storeys:
            element.setdefault("storey", self._storeys[key(storey)]["id"])

    def add_storeys(self, top_down: Mapping[str, float | None]) -> None:
        """Each new storey goes under the one above it in the list, or else on top."""
        at = len(self.storeys)
        for name, height in top_down.items():
            if key(name) in self.bases:
                continue
            if key(name) not in self._storeys:
                if len(self.storeys) >= _MOST_STOREYS:
                    raise refuse(
                        f"a model holds at most {_MOST_STOREYS} storeys",
                        f"un modèle compte au plus {_MOST_STOREYS} niveaux",
                    )
                self.storeys.insert(at, self._storeys.setdefault(key(name), {"id": name}))
            storey = self._storeys[key(name)]
            at = self.storeys.index(storey)
            if height and self.is_plausible(Storey, {"id": name, "height": height}, name):
                self.update(storey, "height", round(height, 4), name)

    def material(self, name: str) -> str | None:
        """The model's spelling of a material, if it has it."""
        return next((own for own in self.materials if key(own) == key(name)), None)

    def add_material(self, name: str, fields: dict[str, Any]) -> str | None:
        own = self.material(name)
        if own and self.materials[own]["kind"] != fields["kind"]:
            return self.add_material(f"{name}-{fields['kind']}", fields)
        if not self.is_plausible(MATERIALS[fields["kind"]], fields, name):
            return None
        material = self.materials.setdefault(own or name, {})
        for field, value in fields.items():
            self.update(material, field, value, name, "MPa")
        return own or name

    def update(
        self, part: dict[str, Any], field: str, value: Any, owner: str, unit: str = "m"
    ) -> bool:
        """Set a field, and say whether that replaced another value."""
        old = part.get(field)
        if old is not None and same_value(old, value, unit):
            return False
        part[field] = value
        if old is not None:
            self.account.note(
                "changed",
                "values replaced",
                "valeurs remplacées",
                [f"{owner} {field} {old} -> {value}"],
            )
        return old is not None

    def is_plausible(self, shape: Any, fields: dict[str, Any], owner: str) -> bool:
        problems: list[Problem] = []
        validated(shape, fields, (), problems)
        self.note_left_out(problems, owner)
        return not problems

    def note_left_out(self, problems: Iterable[Problem], owner: str) -> None:
        for problem in problems:
            self.account.note(
                "skipped",
                f"a value that a model cannot hold ({problem.cause.en})",
                f"une valeur qu'un modèle n'admet pas ({problem.cause.fr})",
                [f"{owner} {problem.place[-1] if problem.place else ''}"],
            )

    def finished(self) -> dict[str, Any]:
        parts = {"materials": self.materials, "storeys": self.storeys}
        whole = self.model | {name: part for name, part in parts.items() if part}
        first = ("format", "project", "codes", "materials", "defaults", "site", "storeys")
        ordered = {name: whole[name] for name in first if name in whole} | whole
        for element in self.elements.values():
            if "forces" in element:
                element["forces"] = element.pop("forces")  # the long list goes last
        return ordered | {"elements": self.elements}
