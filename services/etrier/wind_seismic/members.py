"""Carries one code's lateral forces to walls, columns, spans and foundations."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from etrier.mechanics.plane_frame import Array
from etrier.model.beam import Beam
from etrier.model.bracing_layout import braces, ends_of, footprint, main_axis, support_of
from etrier.model.building import Model
from etrier.model.column import Column
from etrier.model.forces import DerivedForce
from etrier.model.lintel import Lintel
from etrier.model.wall import Wall
from etrier.wind_seismic.combinations import combinations, span_rows, upright_rows, worse_side
from etrier.wind_seismic.floors import permanent_load
from etrier.wind_seismic.structure import SpanEffects, UprightEffects
from etrier.wind_seismic.study import Study

_CASES = 4


def _in_own_axes(axis: int, axial: Array, shear: Array, moment: Array) -> Array:
    return worse_side(
        np.array([axial, shear[axis], moment[axis], shear[1 - axis], moment[1 - axis]])
    )


def _carried(model: Model) -> dict[str, list[str]]:
    """For each basement member and foundation, the bracing that comes down on it."""
    found = defaultdict(list)
    for name, element in sorted(model.elements.items()):
        below = support_of(element) if braces(element, model) else None
        while below in model.elements and not braces(model.elements[below], model):
            found[below].append(name)
            below = support_of(model.elements[below])
    return found


class _Members:
    def __init__(self, study: Study) -> None:
        self.study, self.model = study, study.job.model
        self.every, self.carried = combinations(study), _carried(self.model)

    def _upright(self, name: str) -> UprightEffects:
        if self.study.effects is None:
            return UprightEffects(*(part * np.nan for part in UprightEffects.none(_CASES)))
        return self.study.effects.uprights[name]

    def _resultant(self, name: str, is_foundation: bool) -> Array:
        """Of the uprights that an element carries, about the centre of their weight."""
        names = self.carried.get(name)
        if not names:
            return np.zeros((5, 2))
        uprights = [self.model.elements[one] for one in names]
        at = np.array([place.centre for place in map(footprint, uprights) if place])
        weights = np.array([permanent_load(self.study.job, one) for one in names])
        arms = at - np.average(at, axis=0, weights=weights if weights.sum() > 0 else None)
        axial, shear, foot, _ = map(np.array, zip(*map(self._upright, names), strict=True))
        moment = foot.sum(axis=0) + arms.T @ axial
        if is_foundation and len(names) > 1:
            # A foundation under one upright has the basement's walls beside it to take this couple.
            buried = [storey.height for storey in self.model.header.storeys if storey.basement]
            moment += shear.sum(axis=0) * np.array(buried, dtype=float).sum()
        axis = main_axis(self.model.elements[name])
        if axis is None:
            spread = np.ptp(at, axis=0) > 0.5
            axis = int(spread[1] and not spread[0]) if spread.any() else main_axis(uprights[0])
        return _in_own_axes(axis or 0, axial.sum(axis=0), shear.sum(axis=0), moment)

    def rows(self, name: str) -> Iterator[DerivedForce]:
        element, loads = self.model.elements[name], self.study.job.subject(name).derived.loads
        is_foundation = getattr(element, "form", "") == "foundation"
        if braces(element, self.model):
            own = self._upright(name)
            moment = np.where(np.abs(own.head) > np.abs(own.foot), own.head, own.foot)
            effects = _in_own_axes(main_axis(element) or 0, own.axial, own.shear, moment)
            yield from upright_rows(self.every, loads, effects, 1.0, isinstance(element, Column))
        elif ends_of(element, self.model):
            spans = self.study.effects.spans if self.study.effects else None
            idle = SpanEffects(*np.full((3, _CASES), np.nan if spans is None else 0.0))
            yield from span_rows(self.every, loads, (spans or {}).get(name, idle))
        elif name in self.carried:
            kind = "shared" if len(self.carried[name]) > 1 else "isolated"
            scale = self.study.pack.value(f"{kind}_foundation_factor") if is_foundation else 1.0
            yield from upright_rows(self.every, loads, self._resultant(name, is_foundation), scale)
        elif loads and self.study.code.family == "seismic":
            # What the bracing shields still carries its weight through the earthquake.
            if isinstance(element, Beam | Lintel):
                yield from span_rows(self.every, loads, SpanEffects(*np.zeros((3, _CASES))))
            elif is_foundation or isinstance(element, Wall | Column):
                yield from upright_rows(self.every, loads, np.zeros((5, 2)))


def member_rows(study: Study) -> dict[str, list[DerivedForce]]:
    """Where the analysis could not run, the rows are there all the same, with unknown forces."""
    members = _Members(study)
    return {name: rows for name in members.model.elements if (rows := list(members.rows(name)))}
