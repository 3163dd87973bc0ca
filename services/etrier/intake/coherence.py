"""Faults of a model that show only beside its rules."""

from collections.abc import Iterator

from etrier.engine.rulebook import Rulebook
from etrier.engine.stated import stated_problems
from etrier.errors import Problem
from etrier.model.element import BUILDING, Element
from etrier.model.shapes import references
from etrier.text import Text, quote, suggest


def rule_problems(rulebook: Rulebook, name: str, element: Element) -> Iterator[Problem]:
    root = () if name == BUILDING else ("elements", name)
    yield from stated_problems(rulebook, element, root)
    for place, ref, word in references(element, root):
        if ref.to == "table":
            tables = (code.table(one) for code in rulebook.codes.values() for one in ref.kinds)
            known = [key for table in tables if table for key in table.words[0]]
            if known and word not in known:
                cause = Text(
                    f"{quote(word)} is not in the catalogue",
                    f"{quote(word)} n'est pas au catalogue",
                )
                yield Problem(place, cause, suggest(word, known))
