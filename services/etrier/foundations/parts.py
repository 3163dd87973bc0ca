"""Slabs and beams made of a foundation's parts, so that the rules of members check them."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, TypeVar, cast

from etrier.engine.batch import Subject
from etrier.engine.records import Record, Result, Verdict
from etrier.engine.rulebook import Rulebook
from etrier.engine.sheets import UNCHECKED
from etrier.model.derived import Derived
from etrier.model.element import Element
from etrier.model.forces import DerivedForce
from etrier.model.settings import Settings
from etrier.model.slab import SlabBars
from etrier.text import Text

_Kind = TypeVar("_Kind", bound=Element)

# Rules of floors that mean nothing for a part that rests on, or holds back, the ground.
_FOR_FLOORS = ("deflection", "span_depth", "root_moment", "quantities.")


def finite(value: float) -> float | None:
    return float(value) if math.isfinite(value) else None


def made_of(owner: Element, sort: type[_Kind], kind: str, **fields: Any) -> _Kind:
    """An element with its owner's materials, cover and exposure."""
    settings = {name: getattr(owner, name) for name in Settings.model_fields}
    return cast(_Kind, sort.model_construct(kind=kind, **(settings | fields)))


def as_member(
    owner: Subject, part: str, element: Element, rows: Iterable[DerivedForce] = ()
) -> Subject:
    derived = Derived.model_construct(forces=tuple(rows), foundation_part=True)
    return Subject(owner.owner, element, derived, part, rules_of="elements")


def section_row(case: Any, codes: Sequence[str], source: str, **fields: Any) -> DerivedForce:
    """A row in the combination of `case`. What has no finite value is not known."""
    known: dict[str, Any] = {
        name: finite(one) if isinstance(one, float) else one for name, one in fields.items()
    }
    return DerivedForce.model_construct(
        combination=case.id, situation=case.situation, codes=tuple(codes), source=source, **known
    )


def upside_down(bars: SlabBars | None) -> SlabBars | None:
    if bars is None:
        return None
    return SlabBars.model_construct(
        bottom_x=bars.top_x, bottom_y=bars.top_y, top_x=bars.bottom_x, top_y=bars.bottom_y
    )


def drop_floor_rules(result: Result, borrowed: Sequence[str], rulebook: Rulebook) -> None:
    """Take from the `borrowed` parts what only a floor needs: its sag and its rules of thumb."""

    def keep(record: Record, name: str) -> bool:
        if record.element not in borrowed or name.startswith(("stated.", "foundation.")):
            return True
        sheet = rulebook.sheets[record.sheet]
        return sheet.level != "guidance" and not any(word in name for word in _FOR_FLOORS)

    result.verdicts = [one for one in result.verdicts if keep(one, one.rule)]
    result.quantities = [one for one in result.quantities if keep(one, one.name)]


def flag_unchecked(result: Result, parts: Sequence[str], rulebook: Rulebook) -> None:
    """A part that no concrete code judges must not hide behind its owner's soil checks."""
    judged = {
        one.element
        for one in result.verdicts
        if one.unit is None and rulebook.sheets[one.sheet].level == "requirement"
    }
    reason = Text(
        "no requirement of the listed codes applies to this part",
        "aucune exigence des règlements choisis ne s'applique à cette partie",
    )
    result.verdicts += [
        Verdict(name, UNCHECKED.id, UNCHECKED.key, "incomplete", missing=("codes",), reason=reason)
        for name in parts
        if name not in judged
    ]
