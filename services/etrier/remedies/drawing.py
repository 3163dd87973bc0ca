"""Turns a choice of settings into a member, as the model would write it."""

import math
from functools import cache
from typing import Any, NamedTuple

from pydantic import TypeAdapter, ValidationError

from etrier.engine.batch import Subject
from etrier.engine.calculator import Calculator
from etrier.engine.library import COMMON
from etrier.intake.project import Project
from etrier.model.beam import Rib
from etrier.model.building import Model
from etrier.model.element import Element
from etrier.model.patch import merge_patch
from etrier.remedies import geometry
from etrier.remedies.dials import Dial, Patch, Tier, nested, steel_dials
from etrier.remedies.sections import cover_dial, section_dial
from etrier.remedies.stock import centimetres

Choice = tuple[int, ...]  # the rank of a setting, for each dial


class Candidate(NamedTuple):
    source: Patch
    element: Element
    awkward: float


@cache
def _reader(kind: type[Element], field: str) -> TypeAdapter[Any]:
    return TypeAdapter(kind.model_fields[field].rebuild_annotation())


def _mark(model: Model, element: Element) -> str:
    """New bars are plain if the present ones are, or if the steel is."""
    steel = model.header.materials.get(model.setting(element, "steel"))
    plain = getattr(getattr(element, "bars", None), "plain", False)
    return "RL" if plain or getattr(steel, "ribbed", None) is False else "HA"


class Drawing:
    """`element` and `source` are the member as the user wrote it."""

    def __init__(self, project: Project, element: Element, source: Patch) -> None:
        self.element, self.source = element, source
        self.dials: list[Dial] = steel_dials(element, _mark(project.model, element))
        self._values: dict[tuple[str, str], Any] = {}
        if not self.dials:
            return
        self.dials += [cover_dial(), section_dial(element)]
        self._cover: float | None = project.model.setting(element, "cover")
        self._aggregate = 0.0
        if element.service == "elements":
            book = project.rulebook
            pack = Calculator(book, book.codes[COMMON], project.model, [Subject("", element)])
            self._aggregate = pack.value("c_g")
        self._depths = {one.field: one for one in geometry.depths(element, self._aggregate)}
        self._awkward = geometry.awkwardness(element)

    def draw(self, choice: Choice) -> Candidate | None:
        """None if the model would refuse it, or if its bars have no room."""
        source, added = self.source, 0.0
        for dial, rank in zip(self.dials, choice, strict=True):
            setting = dial.settings[rank]
            if dial.tier == Tier.COVER:
                added = setting.amount
            if setting.patch:
                source = merge_patch(self._spelt_out(source, setting.patch), setting.patch)
        if added and self._cover:
            source = source | {"cover": centimetres(self._cover + added)}
        try:
            element = self._read(source)
            if not geometry.fits(element, self.element, self._side_cover(added), self._aggregate):
                return None
            if self._depths:
                source = self._with_true_depths(source, element, added)
                element = self._read(source)
        except ValidationError:
            return None
        counts = zip(geometry.awkwardness(element), self._awkward, strict=True)
        return Candidate(source, element, sum(new > old for new, old in counts))

    def tidied(self, source: Patch) -> Patch:
        """Without what goes without saying. Screening needs it, to fail rather than to ask."""
        element, bars = self._read(source), self.source.get("bars") or {}
        for name in ("bottom_layers", "top_layers"):
            if getattr(getattr(element, "bars", None), name, None) == 1 and not bars.get(name):
                source = merge_patch(source, {"bars": {name: None}})
        links, before = (getattr(one, "links", None) for one in (element, self.element))
        if links != before and links and (links.end_spacing or 0) >= links.spacing:
            source = merge_patch(source, {"links": {"end_spacing": None}})
        return source

    def _spelt_out(self, source: Patch, patch: Patch) -> Patch:
        """Links in bar notation cannot be patched field by field."""
        links = getattr(self.element, "links", None)
        if "links" in patch and isinstance(source.get("links"), str) and links and links.legs:
            sizes = {"diameter": f"{links.diameter:g} mm", "spacing": centimetres(links.spacing)}
            return source | {"links": {"legs": int(links.legs), **sizes}}
        return source

    def _read(self, source: Patch) -> Element:
        """Only the fields that changed are read again: a member may hold thousands of forces."""
        fields = {}
        for name, value in source.items():
            if value is not self.source.get(name):
                key = (name, repr(value))
                if key not in self._values:
                    self._values[key] = _reader(type(self.element), name).validate_python(value)
                fields[name] = self._values[key]
        return self.element.model_copy(update=fields)

    def _side_cover(self, added: float) -> float:
        left = (one.overall - one.stated - (one.inset or 0) for one in self._depths.values())
        return (self._cover or min(left, default=0.0)) + added

    def _with_true_depths(self, source: Patch, element: Element, added: float) -> Patch:
        """A stated depth follows the section, and gives way to the bars; it never gains on them."""
        found = {}
        for new in geometry.depths(element, self._aggregate):
            old, inset = self._depths[new.field], new.inset or 0.0
            depth = old.stated + new.overall - old.overall
            if self._cover:
                depth = min(depth, new.overall - self._cover - added - inset)
            else:
                depth -= added + (0 if old.inset is None else max(inset - old.inset, 0))
            same = math.isclose(depth, old.stated, abs_tol=1e-7)
            found[new.field] = old.stated if same else math.floor(depth * 1000 + 1e-4) / 1000
        before = {field: one.stated for field, one in self._depths.items()}
        if isinstance(element, Rib) and element.section and not element.section.d_top:
            before["section.d_top"] = found["section.d"]  # one depth serves both faces
            if element.bars and not element.bars.top_largest:
                found["section.d_top"] = min(found["section.d_top"], found["section.d"])
        for field, depth in found.items():
            if depth != before[field]:
                source = merge_patch(source, nested(field, centimetres(depth)))
        return source
