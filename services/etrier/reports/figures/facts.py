"""What a figure may draw on: one element, its rows in the report, and their traces."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from etrier.engine.batch import Subject
from etrier.engine.calculator import Calculator
from etrier.engine.report import Row
from etrier.model.element import Element
from etrier.model.units import unit
from etrier.reports.figures.canvas import Canvas
from etrier.reports.formats import Material
from etrier.reports.symbols import unit_text
from etrier.text import Lang, Text, figure


class Figure(NamedTuple):
    """`title` and `caption` are plain text."""

    kind: str  # section, moment, shear, interaction, soil, spectrum or drift
    title: str
    caption: str
    svg: str


@dataclass
class Facts:
    material: Material
    name: str
    verdicts: list[Row]
    quantities: list[Row]
    _traces: dict[tuple[str, str], Row] = field(default_factory=dict)

    @property
    def lang(self) -> Lang:
        return self.material.lang

    @property
    def element(self) -> Element:
        return self.material.model.element(self.name)

    @cached_property
    def decided(self) -> list[Row]:
        """The element's own requirements that passed or failed, worst first."""
        own = (
            one
            for one in self.verdicts
            if (one["element"], one["level"]) == (self.name, "requirement")
            and one["status"] in ("pass", "fail")
        )
        return sorted(own, key=lambda one: (one["status"] == "pass", -(one["utilisation"] or 0)))

    def trace(self, row: Row) -> Row:
        key = row["element"], row.get("rule") or row["name"]
        if key not in self._traces:
            self._traces[key] = self.material.trace(*key, self.lang)
        return self._traces[key]

    def read(self, row: Row, name: str) -> Any:
        """A value in a row's trace, in the engine's units; None when the trace has none."""
        trace = self.trace(row)
        for line in (*trace["inputs"], *trace["steps"]):
            if line["name"] == name and line["value"] is not None:
                return in_base(line["value"], line["unit"]) if line["unit"] else line["value"]
        return None

    def common(self, expression: str) -> float | None:
        """A length that every code defines alike, such as an effective depth."""
        book, subject = self.material.rulebook, Subject(self.name, self.element)
        code = next(iter(book.codes.values()))
        value = Calculator(book, code, self.material.model, [subject]).value(expression)
        return value if math.isfinite(value) else None

    def amount(self, value: float, shown: str) -> str:
        """A value in the engine's units, written in the unit `shown`."""
        number = figure(value / unit(shown).factor, self.lang).replace("-", "−")
        return f"{number} {unit_text(shown)}".strip()

    def figure(self, kind: str, title: Text, canvas: Canvas, *caption: Text | str) -> Figure:
        said = (one.of(self.lang) if isinstance(one, Text) else one for one in caption)
        heading = title.of(self.lang)
        return Figure(kind, heading, " ".join(filter(None, said)), canvas.svg(heading))


def in_base(value: float, shown: str) -> float:
    return value * unit(shown).factor


def filled(text: Text, *values: str) -> Text:
    return Text(text.en.format(*values), text.fr.format(*values))
