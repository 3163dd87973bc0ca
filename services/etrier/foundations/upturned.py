"""A raft's panels, ribs and overhang, and a strip's rib: a floor that the soil loads from below.

Each is checked upside down, so that its span sags and its supports hog, as in any floor.
"""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from etrier.engine.batch import Subject
from etrier.engine.calculator import Calculator
from etrier.engine.code import ActiveCode
from etrier.engine.library import COMMON
from etrier.engine.rulebook import Rulebook
from etrier.foundations.parts import as_member, finite, made_of, section_row, upside_down
from etrier.mechanics.continuous import support_moments
from etrier.model.beam import Beam
from etrier.model.building import Model
from etrier.model.footing import GroundRib, StripFooting, Upturned
from etrier.model.forces import DerivedForce
from etrier.model.raft import Overhang, Push, PushedOverhang, PushedPanel, Raft, RaftPanel
from etrier.model.slab import Slab


class Load(NamedTuple):
    push: Push
    codes: tuple[str, ...]


def _load(name: str, situation: Any, p: float, codes: tuple[str, ...] = ()) -> Load:
    return Load(Push.model_construct(id=name, situation=situation, p=finite(p)), codes)


class Floor:
    """Makes the parts of one foundation."""

    def __init__(self, base: Subject, model: Model, rulebook: Rulebook) -> None:
        self.base, self.model, self.rulebook = base, model, rulebook
        self.soil = list(self._net_pressures())

    def _calculator(self, code: ActiveCode, subject: Subject) -> Calculator:
        return Calculator(self.rulebook, code, self.model, [subject])

    def _net_pressures(self) -> Iterator[Load]:
        """The greatest of each situation, and the least where the slab hangs under its weight."""
        soil = self._calculator(self.rulebook.codes[COMMON], self.base)
        (up,), (down,), rows = soil.rows("p_up"), soil.rows("p_down"), self.base.forces
        groups: dict[tuple[str, tuple[str, ...]], list[int]] = {}
        for index, row in enumerate(rows):
            groups.setdefault((row.situation, getattr(row, "codes", ())), []).append(index)
        for (situation, codes), members in groups.items():
            # argmax takes a NaN first, so an unknown row is never hidden by a known one.
            most, least = members[np.argmax(up[members])], members[np.argmin(down[members])]
            yield _load(rows[most].combination, situation, up[most], codes)
            if down[least] < 0:
                yield _load(rows[least].combination, situation, down[least], codes)

    def _loads(self, part: Upturned) -> list[Load]:
        given = [_load(name, name, p) for name, p in part.pressure or () if p is not None]
        return given or ([] if part.forces else self.soil)

    def panel(self, name: str, panel: RaftPanel, raft: Raft) -> Iterator[Subject]:
        loads = self._loads(panel)
        rows: list[DerivedForce] = []
        supports = panel.supports or ("ribs" if raft.ribs else None)
        spans = {"span": panel.span, "long_span": panel.long_span}
        pushes = tuple(load.push for load in loads)
        pushed = made_of(
            raft, PushedPanel, "raft_panel", **spans, supports=supports, pressures=pushes
        ).model_copy(update={"continuous": panel.continuous})
        subject = Subject(self.base.owner, pushed, part=name)
        for code in self.rulebook.codes.values():
            if loads and code.table("panel_share"):
                rows += self._panel_rows(code, subject, loads)
        slab = self._slab(raft, panel, **spans)
        yield from (subject, as_member(self.base, name, slab, rows))

    def _panel_rows(
        self, code: ActiveCode, panel: Subject, loads: list[Load]
    ) -> Iterator[DerivedForce]:
        values, rivals = self._calculator(code, panel), self.rulebook.rivals(code)
        for direction in "xy":
            effects = (values.rows(f"{name}_{direction}")[0] for name in ("M_t", "M_a", "V"))
            for (push, codes), span, edge, shear in zip(loads, *effects, strict=True):
                if rivals.isdisjoint(codes):
                    how = push, (*codes, code.name), "the soil's pressure on the panel"
                    yield section_row(*how, direction=direction, position="span", M=span)
                    yield section_row(*how, direction=direction, position="left", M=-edge, V=shear)

    def _slab(self, raft: Raft, part: RaftPanel | Overhang, **fields: object) -> Slab:
        bars = upside_down(part.bars or raft.bars)
        shared = {"thickness": raft.thickness, "d": raft.d, "bars": bars, "forces": part.forces}
        return made_of(raft, Slab, "slab", **shared, **fields)

    def overhang(self, overhang: Overhang, raft: Raft) -> Iterator[Subject]:
        loads = self._loads(overhang)
        pushes = tuple(load.push for load in loads)
        pushed = made_of(
            raft, PushedOverhang, "raft_overhang", span=overhang.span, pressures=pushes
        )
        subject = Subject(self.base.owner, pushed, part="overhang")
        values = self._calculator(self.rulebook.codes[COMMON], subject)
        effects = zip(loads, values.rows("M_a")[0], values.rows("V_a")[0], strict=True)
        # It runs all round the raft, so the bars of each direction carry it somewhere.
        rows = [
            section_row(*load, "the soil's pressure", direction=way, position="left", M=-M, V=V)
            for load, M, V in effects
            for way in "xy"
        ]
        slab = self._slab(raft, overhang, span=overhang.span, cantilever=True)
        yield from (subject, as_member(self.base, "overhang", slab, rows))

    def strip_rib(self, rib: GroundRib, strip: StripFooting) -> Subject:
        """What the spans leave of the length overhangs, most at the end far from the load."""
        values = self._calculator(self.rulebook.codes[COMMON], self.base)
        spare = float(np.maximum(values.value("L_x") - sum(rib.spans), 0.0))
        reach = float(np.minimum(spare / 2 + values.value("x_N"), spare)) if spare else 0.0
        return self.rib("rib", rib, strip.width, reach)

    def rib(self, name: str, rib: GroundRib, width: float | None, reach: float = 0.0) -> Subject:
        """`reach` is how far it runs on past an end column."""
        rows, effects = [], list(_unit_effects(rib.spans, 0.0))
        if reach:
            effects += [*_unit_effects(rib.spans, reach), ("left", -(reach**2) / 2, reach)]
            effects.append(("right", *effects[-1][1:]))
        for push, codes in self._loads(rib):
            line = math.nan if push.p is None or width is None else push.p * width
            source = "the soil's pressure on the rib, by elastic analysis"
            rows += [
                section_row(push, codes, source, position=position, M=line * M, V=line * V)
                for position, M, V in effects
            ]
        section, bars = rib.section, rib.bars
        if section.d_top is not None:
            section = section.model_copy(update={"d": section.d_top, "d_top": section.d})
        if bars:
            faces = {"bottom": bars.top, "top": bars.bottom}
            layers = {"bottom_layers": bars.top_layers, "top_layers": bars.bottom_layers}
            bars = bars.model_copy(update=faces | layers)
        fields = {"section": section, "bars": bars, "links": rib.links, "forces": rib.forces}
        beam = made_of(self.base.element, Beam, "beam", span=rib.longest, bracing=False, **fields)
        return as_member(self.base, name, beam, rows)


def _unit_effects(lengths: tuple[float, ...], reach: float) -> Iterator[tuple[str, float, float]]:
    """Position, moment and shear at each section that may govern, under a unit line load."""
    spans, ones = np.array(lengths), np.ones(len(lengths))
    moments = support_moments(spans, ones, ones, ones, (-(reach**2) / 2,) * 2).sum(axis=1)
    for span, left, right in zip(spans, moments, moments[1:], strict=False):
        shear = span / 2 + (right - left) / span
        peak = min(max(shear, 0.0), span)
        yield "left", left, abs(shear)
        yield "span", left + shear * peak - peak**2 / 2, 0.0
        # A short span between long ones hogs throughout, where only the through bars run.
        if (middle := (left + right) / 2 + span**2 / 8) < 0:
            yield "span", middle, 0.0
        yield "right", right, abs(span - shear)
