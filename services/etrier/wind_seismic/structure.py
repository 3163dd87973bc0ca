"""Builds lines of bracing from a model's members, and reads their forces back."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import chain
from typing import NamedTuple

import numpy as np

from etrier.mechanics.plane_frame import Array, Coupling, PlaneFrame, Upright
from etrier.mechanics.storey_model import Line, StoreyModel
from etrier.model.beam import BeamSection
from etrier.model.bracing_layout import (
    Footprint,
    braces,
    ends_of,
    footprint,
    shared_axis,
    support_of,
)
from etrier.model.building import Model
from etrier.model.column import Column
from etrier.model.derived_lateral import Piers
from etrier.model.element import Element
from etrier.model.wall import Wall

# G A' / E A for a rectangle: five sixths of the area, and a Poisson's ratio of 0.2.
_SHEAR_RIGIDITY = 5 / 6 / 2.4


class UnknownError(Exception):
    """An input is missing. The rules that need it say which."""


class UprightEffects(NamedTuple):
    """The last index is the load case; the first of the pairs is the axis, x or y."""

    axial: Array
    shear: Array
    foot: Array
    head: Array

    @classmethod
    def none(cls, cases: int) -> "UprightEffects":
        return cls(np.zeros(cases), *np.zeros((3, 2, cases)))


class SpanEffects(NamedTuple):
    """By load case. Left is the first support that the span names."""

    shear: Array
    left: Array
    right: Array


class Effects(NamedTuple):
    uprights: dict[str, UprightEffects]
    spans: dict[str, SpanEffects]


@dataclass(frozen=True)
class Bent:
    """Uprights that work together in one plane, and the spans that join them."""

    line: Line
    frame: PlaneFrame
    uprights: list[str]
    spans: list[tuple[str, bool]]  # and whether the span is written against the axis


def _upright_section(element: Element, place: Footprint, axis: int) -> tuple[float, float]:
    """Area and inertia, for bending along `axis`."""
    depth, area = place.size[axis], place.size[0] * place.size[1]
    if isinstance(element, Column) and element.section and element.section.round:
        return element.section.area, math.pi * depth**4 / 64
    return area, (isinstance(element, Wall) and element.inertia) or area * depth**2 / 12


def _span_inertia(section: BeamSection) -> float:
    web, wings = section.web * section.h, (section.b - section.web) * section.flange
    apart = (section.h - section.flange) / 2
    own = (web * section.h**2 + wings * section.flange**2) / 12
    return own + web * wings / (web + wings) * apart**2


def _groups(names: list[str], links: list[tuple[str, str]]) -> Iterator[list[str]]:
    neighbours: dict[str, list[str]] = {name: [] for name in names}
    for first, second in links:
        neighbours[first].append(second)
        neighbours[second].append(first)
    for name in names:
        group, waiting = [], [name]
        while waiting:
            if (others := neighbours.pop(current := waiting.pop(), None)) is not None:
                group.append(current)
                waiting += others
        if group:
            yield sorted(group)


class Structure:
    """The bracing of the storeys above the basement. `moduli` holds each member's E."""

    def __init__(self, model: Model, heights: Array, moduli: Mapping[str, float]) -> None:
        self.model, self.heights, self._moduli = model, heights, moduli
        analysis = model.header.analysis
        self._shear = _SHEAR_RIGIDITY if analysis and analysis.shear_deformation else math.inf
        # Sorted, so that the order of a file never moves a result's last digit.
        members = sorted(model.elements.items())
        self.places = {
            name: place
            for name, element in members
            if braces(element, model) and (place := footprint(element))
        }
        self._spans: tuple[dict[str, tuple[str, str]], ...] = ({}, {})
        for name, element in members:
            ends = ends_of(element, model)
            if ends and (axis := shared_axis(ends[0][1], ends[1][1])) is not None:
                self._spans[axis][name] = (ends[0][0], ends[1][0])
        if any(math.isnan(moduli[name]) for name in chain(self.places, *self._spans)):
            raise UnknownError
        self.bents = [bent for axis in (0, 1) for bent in self._bents(axis)]

    def floor_of(self, name: str) -> int:
        """The index of an upright's storey among those that sway."""
        level = self.model.header.levels[self.model.elements[name].storey or ""]
        return len(self.heights) - 1 - level.above

    def _bents(self, axis: int) -> Iterator[Bent]:
        names = [name for name, place in self.places.items() if axis in place.axes]
        below = {name: support_of(self.model.elements[name]) or "" for name in names}
        stacked = [(name, support) for name, support in below.items() if support in below]
        for group in _groups(names, [*stacked, *self._spans[axis].values()]):
            index = {name: number for number, name in enumerate(group)}
            uprights = [self._upright(name, axis, index.get(below[name])) for name in group]
            couplings, spans = [], []
            for name, ends in self._spans[axis].items():
                if ends[0] in index:
                    left, right = sorted(ends, key=lambda end: self.places[end].centre[axis])
                    gap = self.places[left].faces(axis)[1], self.places[right].faces(axis)[0]
                    rigidities = self._span_rigidities(name)
                    couplings.append(Coupling(index[left], index[right], *gap, *rigidities))
                    spans.append((name, left != ends[0]))
            frame = PlaneFrame(self.heights, uprights, couplings)
            offset = np.average(
                [self.places[name].centre[1 - axis] for name in group],
                weights=[upright.bending for upright in uprights],
            )
            yield Bent(Line(axis, float(offset), frame.stiffness), frame, group, spans)

    def _upright(self, name: str, axis: int, below: int | None) -> Upright:
        place, modulus = self.places[name], self._moduli[name]
        area, inertia = _upright_section(self.model.elements[name], place, axis)
        rigidities = modulus * inertia, modulus * area, modulus * area * self._shear
        return Upright(self.floor_of(name), place.centre[axis], below, *rigidities)

    def _span_rigidities(self, name: str) -> tuple[float, float]:
        section: BeamSection = getattr(self.model.elements[name], "section")  # noqa: B009
        modulus = self._moduli[name]
        return modulus * _span_inertia(section), modulus * section.web * section.h * self._shear

    def equivalent_inertias(self) -> dict[str, float]:
        """Each line's, under the names of the walls that it starts from."""
        found = {}
        for bent in self.bents:
            for name in bent.uprights:
                if isinstance(self.model.elements[name], Wall) and not self.floor_of(name):
                    found[name] = bent.frame.equivalent_bending(self.heights) / self._moduli[name]
        return found

    def pairs_of_piers(self) -> dict[str, Piers]:
        """For each wall with one opening in every storey, under the name of its lowest lintel."""
        found = {}
        for bent in self.bents:
            axis, count = bent.line.axis, max(map(self.floor_of, bent.uprights)) + 1
            if not len(bent.uprights) == 2 * len(bent.spans) == 2 * count:
                continue
            for name, _ in bent.spans:
                ends = self._spans[axis][name]
                if self.model.elements[name].kind == "lintel" and not self.floor_of(ends[0]):
                    first, second = (self.places[end] for end in ends)
                    A_1, I_1 = _upright_section(self.model.elements[ends[0]], first, axis)
                    A_2, I_2 = _upright_section(self.model.elements[ends[1]], second, axis)
                    arm = abs(first.centre[axis] - second.centre[axis])
                    heights = self.heights[:count]
                    found[name] = Piers(
                        A_1=A_1,
                        A_2=A_2,
                        I_1=I_1,
                        I_2=I_2,
                        arm=arm,
                        height=heights.sum(),
                        storey_height=float(np.median(heights)),
                    )
        return found

    def effects(self, storeys: StoreyModel, moves: list[Array]) -> Effects:
        """Every bracing member's forces, for each set of floor movements."""
        found = Effects({name: UprightEffects.none(len(moves)) for name in self.places}, {})
        for bent in self.bents:
            axis = bent.line.axis
            forces = bent.frame.forces(np.column_stack([storeys.sway(bent.line, m) for m in moves]))
            for row, name in enumerate(bent.uprights):
                own = found.uprights[name]
                own.axial[:] += forces.axial[row]  # a column belongs to a frame each way
                own.shear[axis] = forces.shear[row]
                own.foot[axis] = forces.foot_moment[row]
                own.head[axis] = forces.head_moment[row]
            for row, (name, reverse) in enumerate(bent.spans):
                shear = forces.coupling_shear[row]
                left, right = forces.left_moment[row], forces.right_moment[row]
                found.spans[name] = (
                    SpanEffects(-shear, right, left) if reverse else SpanEffects(shear, left, right)
                )
        return found
