"""The section mechanics as rule files call them. `beams` and `columns` describe the arguments.

A tee is (b, b_w, h_f, h, A, d, A2, d2). Laws are (fc, shape, eps_c2, eps_cu, fy, Es, eps_su), where
`shape` is the stress block's depth factor for a tee, and the parabola's exponent otherwise.
"""

from collections.abc import Callable, Sequence

import numpy as np

from etrier.mechanics.offered import rule_function
from etrier.mechanics.sections import beams, columns
from etrier.mechanics.sections.laws import Laws
from etrier.mechanics.sections.roots import Array

_TEE = ("m", "m", "m", "m", "m2", "m", "m2", "m")
_LAWS = ("MPa", "", "", "", "MPa", "MPa", "")
_FORCES = ("kN", "kN.m", "kN.m")

_FORMS: dict[str, tuple[Callable[..., columns.Geometry], tuple[str, ...]]] = {
    "column": (columns.rectangular, ("m", "m", "m", "m2", "", "m2", "", "m2")),
    "round": (columns.circular, ("m", "m", "", "m2")),
    "wall": (columns.walled, ("m", "m", "m2", "m", "m2")),
}


def _laws(values: Sequence[Array]) -> tuple[Array, Laws]:
    fc, shape, *rest = values[-len(_LAWS) :]
    return shape, Laws.of(fc, *rest)


@rule_function("kN", *_TEE, *_LAWS, returns="m")
def block_depth(N: Array, *rest: Array) -> Array:
    """(N, tee, laws): the depth of the neutral axis at failure."""
    return beams.block_failure(N, 0 * N, beams.Tee(*rest[: len(_TEE)]), *_laws(rest))[0]


@rule_function("kN", "m", *_TEE, *_LAWS, returns="kN.m")
def block_moment(N: Array, axis: Array, *rest: Array) -> Array:
    """(N, axis, tee, laws): the greatest moment under N; below zero when N needs the other sign."""
    return beams.block_failure(N, axis, beams.Tee(*rest[: len(_TEE)]), *_laws(rest))[1]


@rule_function("kN", "kN.m", "m", *_TEE, "", returns="MPa")
def tee_concrete_stress(N: Array, M: Array, axis: Array, *rest: Array) -> Array:
    """(N, M, axis, tee, modular ratio): the greatest compression of the cracked section."""
    faces = beams.elastic_faces(N, M, axis, beams.Tee(*rest[:-1]), rest[-1])
    return np.maximum(np.maximum(*faces), 0.0)


@rule_function("kN", "kN.m", "m", *_TEE, "", returns="MPa")
def tee_steel_stress(N: Array, M: Array, axis: Array, *rest: Array) -> Array:
    """(N, M, axis, tee, modular ratio): the greater tension at the levels of the two layers."""
    tee, ratio = beams.Tee(*rest[:-1]), rest[-1]
    top, bottom = beams.elastic_faces(N, M, axis, tee, ratio)
    far, near = (top + (bottom - top) * depth / tee.h for depth in (tee.d, tee.d2))
    return np.maximum(-ratio * np.minimum(far, near), 0.0)


def _offer(form: str) -> None:
    build, geometry = _FORMS[form]

    @rule_function(*_FORCES, *geometry, *_LAWS, returns="kN.m", name=f"{form}_moment")
    def moment(N: Array, M: Array, My: Array, *rest: Array) -> Array:
        return build(*rest[: len(geometry)]).moment(N, M, My, *_laws(rest))

    @rule_function(*_FORCES, *geometry, "", returns="MPa", name=f"{form}_concrete_stress")
    def concrete(N: Array, M: Array, My: Array, *rest: Array) -> Array:
        return build(*rest[:-1]).stresses(N, M, My, rest[-1])[0]

    @rule_function(*_FORCES, *geometry, "", returns="MPa", name=f"{form}_steel_stress")
    def steel(N: Array, M: Array, My: Array, *rest: Array) -> Array:
        return build(*rest[:-1]).stresses(N, M, My, rest[-1])[1]


for _form in _FORMS:
    _offer(_form)


def interaction_curve(
    function: str, arguments: Sequence[float], points: int = 60
) -> tuple[Array, Array]:
    """The N-M diagram behind one call of `column_moment`, `round_moment` or `wall_moment`.

    It runs from pure tension to pure compression, in the direction of the call's two moments.
    """
    build, geometry = _FORMS[function.removesuffix("_moment")]
    _, M, My, *rest = (np.full(points, float(value)) for value in arguments)
    section, (exponent, laws) = build(*rest[: len(geometry)]), _laws(rest)
    least, most = section.axial_limits(laws)
    N = least + (most - least) * np.linspace(0, 1, points)
    return N, section.moment(N, M, My, exponent, laws)
