"""Forces in slabs that rest on four edges, for each metre of width."""

from typing import Any

from etrier.loads.code import LoadCode, number, sheet
from etrier.loads.descent import Descent
from etrier.loads.outcome import Outcome, Shows, cases, combined, on_one_foot, service_moments
from etrier.loads.weights import Piece
from etrier.model.load_cases import Factors, PanelCase, PieceRow
from etrier.model.load_shapes import is_panel

_POSITIONS = ("left", "span", "right")
_ASKED = (*(f"M_{at}_{way}" for way in "xy" for at in _POSITIONS), "V_x", "V_y", "M0_x", "P")


def _case(slab: Any, pieces: list[Piece], factors: Factors, shows: Shows) -> PanelCase:
    area = number(slab.span) * slab.long_span
    spread = [combined(piece, factors) for piece in pieces if not piece.feet]
    points = [combined(piece, factors) for piece in pieces if piece.feet]
    foot_g, foot_q = on_one_foot(pieces, factors)
    patch_a, patch_b = (slab.patch.a, slab.patch.b) if slab.patch else (0.0, 0.0)
    left_x, right_x, left_y, right_y = slab.edges or ["simple"] * 4
    return PanelCase(
        factors,
        shows,
        number(slab.span),
        slab.long_span,
        number(slab.thickness),
        tuple(PieceRow(g / area, q / area) for g, q in spread),
        sum(g for g, _ in points),
        sum(q for _, q in points),
        foot_g,
        foot_q,
        patch_a,
        patch_b,
        left_x,
        right_x,
        left_y,
        right_y,
    )


def analyse_panels(code: LoadCode, descent: Descent, outcome: Outcome) -> None:
    every = list(cases(code))
    names = [name for name in descent.pieces if is_panel(descent.members[name])]
    subjects = [
        sheet("load_panel", name, factors.name, _case(slab, descent.pieces[name], factors, shows))
        for name in names
        for slab in [descent.members[name]]
        for factors, shows in every
    ]
    results = iter(code.work(subjects, *_ASKED))
    for name in names:
        whole, permanent, early, *combinations = (next(results) for _ in every)
        j, g, p = (one["M_span_x"] for one in (early, permanent, whole))
        outcome.moments[name] = service_moments(j, g, p, whole["M0_x"])
        for factors, found in zip(code.combinations, combinations, strict=True):
            outcome.forces[name] += [
                code.row(
                    factors,
                    f"{name}/{factors.name}, loads.panel.moment.{way}.{position}",
                    position=position,
                    direction=way,
                    M=found[f"M_{position}_{way}"],
                    V=sign * found[f"V_{way}"],
                    P=0.0 if sign else found["P"],
                )
                for way in "xy"
                for position, sign in zip(_POSITIONS, (1, 0, -1), strict=True)
            ]
    outcome.subjects += subjects
