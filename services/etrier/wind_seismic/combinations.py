"""Combines a code's lateral action with gravity, in both directions and with both signs."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from etrier.mechanics.plane_frame import Array
from etrier.model.derived_loads import LoadsOutput
from etrier.model.forces import DerivedForce
from etrier.wind_seismic.structure import SpanEffects
from etrier.wind_seismic.study import Study

_ANY_CODE = "any"


class Combination(NamedTuple):
    situation: str
    codes: tuple[str, ...]
    G: float
    Q: float
    x: float
    y: float
    frame_column: float  # a further factor on the action, for the columns of a pure frame
    actions: tuple[str, str]

    def name(self, scale: float) -> str:
        factors = (self.G, self.Q, scale * self.x, scale * self.y)
        written = (
            f"{'-' if factor < 0 else '+'}{'' if abs(factor) == 1 else f'{abs(factor):.3g}'}{load}"
            for factor, load in zip(factors, ("G", "Q", *self.actions), strict=True)
            if factor
        )
        return "".join(written).removeprefix("+").replace("nan", "?")

    def row(self, scale: float, position: str | None = None, **forces: float) -> DerivedForce:
        fields: dict[str, Any] = {
            "combination": f"{self.name(scale)} ({self.codes[0]})",
            "situation": self.situation,
            "codes": self.codes,
            "source": f"{self.codes[0]}: lateral analysis",
            "position": position,
        }
        fields |= {key: None if math.isnan(one) else float(one) for key, one in forces.items()}
        return DerivedForce.model_construct(**fields)


def combinations(study: Study) -> list[Combination]:
    """From the pack's table, whose keys are the concrete code, the situation, a label, a load."""
    table, pack = study.code.table("combinations"), study.pack
    entries: dict[tuple[str, ...], dict[str, float]] = defaultdict(dict)
    for (*keys, load), factor in table.cells.items() if table else ():
        entries[tuple(keys)][load] = factor
    action = "E" if study.code.family == "seismic" else "W"
    actions = (f"{action}x", f"{action}y")
    is_frame = pack.value("is_pure_frame") == 1
    found = []
    for (concrete, situation, _), loads in entries.items():
        if concrete != _ANY_CODE and not study.rulebook.code(concrete):
            continue
        codes = (study.slot,) if concrete == _ANY_CODE else (study.slot, concrete)
        shares = [loads.get("Q", 0.0)]
        if "psi_Q" in loads:
            # Where storeys differ in use, the heaviest and the lightest each govern something.
            asked = ("smallest(psi_i)", "largest(psi_i)") if action == "E" else ("psi",)
            shares = list(loads["psi_Q"] * np.unique([pack.value(one) for one in asked]))
        main, cross = loads[action], loads.get("cross", 0.0)
        column = loads.get("frame_column", 1.0) if is_frame else 1.0
        pairs = [(a * main, b * cross) for a, b in product((1, -1), repeat=2)]
        found += [
            Combination(situation, codes, loads["G"], imposed, x, y, column, actions)
            for imposed in shares
            for x, y in dict.fromkeys([*pairs, *(pair[::-1] for pair in pairs)])
        ]
    return found


def worse_side(cases: Array) -> Array:
    """Four load cases as two: along each axis, the larger of the two eccentricities' effects."""
    sides = cases.reshape(*cases.shape[:-1], 2, 2)
    return np.where(np.abs(sides[..., 0]) >= np.abs(sides[..., 1]), sides[..., 0], sides[..., 1])


def _value(load: float | None) -> float:
    return np.nan if load is None else load


def _gravity(one: Combination, permanent: float | None, imposed: float | None) -> float:
    return one.G * _value(permanent) + (one.Q * _value(imposed) if one.Q else 0.0)


def _applicable(every: list[Combination], effects: Array) -> Iterator[Combination]:
    """A member that the action leaves alone needs each gravity combination only once."""
    if effects.any():
        return iter(every)
    return iter(dict.fromkeys(one._replace(x=0.0, y=0.0) for one in every))


def upright_rows(
    every: list[Combination],
    loads: LoadsOutput | None,
    effects: Array,
    scale: float = 1.0,
    is_column: bool = False,
) -> Iterator[DerivedForce]:
    """`effects` holds N, V, M, Vy and My, each under the action along x and along y."""
    loads = loads or LoadsOutput()
    for one in _applicable(every, effects):
        factor = scale * (one.frame_column if is_column else 1.0)
        N, V, M, Vy, My = effects @ [factor * one.x, factor * one.y]
        # Weight helps against uplift and bending, so half of the rows take it at its least.
        is_heavy = one.G >= 1 and (N > 0 if abs(N) > 1e-6 else one.x + one.y >= 0)
        weight = (loads.G, loads.Q) if is_heavy else (loads.G_static, loads.Q_static)
        yield one.row(factor, N=N + _gravity(one, *weight), V=V, M=M, Vy=Vy, My=My)


def _peak(left: float, middle: float, right: float) -> float:
    """The greatest moment inside a span, on the parabola through its ends and its middle."""
    sag = 4 * middle - 2 * (left + right)
    if not sag > 0:
        return middle
    at = min(max(0.5 + (right - left) / (2 * sag), 0.0), 1.0)
    return left + (right - left) * at + sag * at * (1 - at)


def span_rows(
    every: list[Combination], loads: LoadsOutput | None, effects: SpanEffects
) -> Iterator[DerivedForce]:
    gravity = {one.position: one for one in loads.effects} if loads else {}
    lateral = worse_side(np.array(effects))
    for one in _applicable(every, lateral):
        shear, left, right = lateral @ [one.x, one.y]
        moments, shears = {"left": left, "span": (left + right) / 2, "right": right}, {}
        for position in ("left", "span", "right"):
            at = gravity.get(position)
            moments[position] += _gravity(one, at.M_g, at.M_q) if at else np.nan
            shears[position] = shear + (_gravity(one, at.V_g, at.V_q) if at else np.nan)
        if lateral.any():
            moments["span"] = _peak(*moments.values())
        for position, moment in moments.items():
            yield one.row(1.0, position, M=moment, V=shears[position])
