"""Drawings of what the engine computed, as SVG that needs no script, style sheet or font file."""

from collections import defaultdict

from etrier.engine.report import Row
from etrier.model.element import BUILDING
from etrier.reports.figures.envelopes import envelopes
from etrier.reports.figures.facts import Facts, Figure
from etrier.reports.figures.interaction import interaction
from etrier.reports.figures.sections import section
from etrier.reports.figures.seismic import drifts, spectra
from etrier.reports.figures.soil import soil_pressure
from etrier.reports.formats import Material

__all__ = ["Figure", "Figures"]


class Figures:
    """The figures of one report. It needs only the rows and the model of the elements asked for."""

    def __init__(self, material: Material) -> None:
        self._material = material
        self._rows: dict[tuple[str, str], list[Row]] = defaultdict(list)
        for sort in ("verdicts", "quantities"):
            for row in material.report[sort]:
                self._rows[self._owner(row["element"]), sort].append(row)

    def _owner(self, name: str) -> str:
        """A part is named `owner/part`, and an id may hold a slash of its own."""
        while "/" in name and name not in self._material.model.elements:
            name = name.rpartition("/")[0]
        return name

    def of(self, element: str) -> list[Figure]:
        """For an element's id, or `building`. What lacks its data is not drawn."""
        if element != BUILDING and element not in self._material.model.elements:
            return []
        verdicts, quantities = (
            self._rows.get((element, sort), []) for sort in ("verdicts", "quantities")
        )
        facts = Facts(self._material, element, verdicts, quantities)
        makers = (section, envelopes, interaction, soil_pressure)
        return [
            figure
            for make in ((spectra, drifts) if element == BUILDING else makers)
            for figure in make(facts)
        ]
