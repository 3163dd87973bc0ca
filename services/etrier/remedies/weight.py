"""Adds the weight of new concrete where the model's loads would not follow the section."""

import math
from dataclasses import replace

from etrier.engine.batch import Subject
from etrier.engine.calculator import Calculator
from etrier.engine.library import COMMON
from etrier.intake.project import Project
from etrier.loads.entries import SELF_WEIGHT
from etrier.model.element import Element
from etrier.model.load_shapes import holds_structure
from etrier.model.loading import AreaLoaded, Carried
from etrier.remedies.dials import Patch


def _is_weighed_by_hand(member: Carried, project: Project) -> bool:
    if isinstance(member, AreaLoaded) and member.self_weight is None:
        return holds_structure(member, project.model.elements)
    return member.self_weight is False


def with_added_weight(source: Patch, old: Subject, new: Element, project: Project) -> Patch:
    if not (isinstance(new, Carried) and old.derived.loads and _is_weighed_by_hand(new, project)):
        return source
    book, pair = project.rulebook, [old, replace(old, element=new)]
    before, after = Calculator(book, book.codes[COMMON], project.model, pair).values(SELF_WEIGHT)
    if not after > before:
        return source
    g = math.ceil(round((after - before) * 100, 6)) / 100
    entry = {"name": "béton ajouté / added concrete", "g": g, "stage": "structure"}
    given = source.get("loads") or []
    return source | {"loads": [*(given if isinstance(given, list) else [given]), entry]}
