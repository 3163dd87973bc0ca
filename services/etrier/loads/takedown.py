"""Forces at the foot of columns, walls and parapets, and on top of foundations."""

from collections import defaultdict
from typing import Any

from etrier.loads.code import LoadCode, number, sheet
from etrier.loads.descent import Descent
from etrier.loads.entries import extent
from etrier.loads.outcome import Outcome, combined
from etrier.loads.weights import Piece, total
from etrier.model.load_cases import ArrivalRow, AxialCase, Factors, TakedownCase
from etrier.model.load_shapes import is_cantilever

_UPRIGHT = ("column", "wall", "parapet", "foundation")


def _takedown(code: LoadCode, pieces: list[Piece]) -> TakedownCase:
    whole = total(piece.load for piece in pieces)
    # Only floors of one occupancy are reduced together: the one that weighs most.
    by_use: dict[str, float] = defaultdict(float)
    for (use, _), load in whole.static.floors:
        by_use[use] += load
    occupancy = max(sorted(by_use), key=by_use.__getitem__, default=None)
    floors, raised = (
        [load for (use, _), load in weights.floors if use == occupancy and load > 0]
        for weights in (whole.static, whole.raised)
    )
    loads = [piece.load for piece in pieces]
    rows = tuple(ArrivalRow(x.static.G, x.static.Q, x.raised.G, x.raised.Q) for x in loads)
    greatest = max(floors, default=0.0)
    return TakedownCase(code.name, rows, occupancy, len(floors), sum(floors), sum(raised), greatest)


def _axial(
    code: LoadCode, member: Any, pieces: list[Piece], factors: Factors, found: dict[str, float]
) -> AxialCase:
    loads = [(*combined(piece, factors), piece.lever) for piece in pieces]
    # A load that is already scaled by psi is not reduced for the number of storeys as well.
    scaled = factors.situation in ("frequent", "quasi_permanent")
    imposed = sum(q for _, q, _ in loads) if scaled else found["Q_d"]
    case = AxialCase(factors, found["G_d"], imposed)
    case.M_g = sum(g * lever for g, _, lever in loads if lever)
    case.M_q = sum(q * lever for _, q, lever in loads if lever)
    if member.form == "parapet":
        push = code.setting("handrail_load") if member.handrail is None else member.handrail
        case.handrail = push * (code.psi(None, factors.situation) if scaled else 1.0)
        case.height = number(member.height)
    return case


def _bent_ways(descent: Descent, name: str) -> list[str]:
    """A cantilever bends a wall across its thickness, and a foundation as it bends its member."""
    member = descent.members[name]
    if member.form != "foundation":
        return ["My" if member.form == "wall" else "M"]
    above, ways = descent.network.above[name], set()
    uprights = [descent.members[one] for one in above if descent.members[one].form in _UPRIGHT]
    for source in above:
        one = descent.members[source]
        if one.form not in _UPRIGHT:
            if is_cantilever(one):
                ways.add("M" if one.form == "beam" else "My")
        elif any(piece.lever for piece in descent.pieces.get(source, ())):
            turned = member.is_across(one, alone=len(uprights) == 1)
            ways.add("My" if (one.form == "column") == turned else "M")
    return sorted(ways) or ["M"]


def take_down(code: LoadCode, descent: Descent, outcome: Outcome) -> None:
    members = descent.members
    carried = {
        name: some for name, some in descent.pieces.items() if members[name].form in _UPRIGHT
    }
    for name, pieces in carried.items():
        if members[name].form == "parapet":
            share = 1 / extent(members[name])[0]
            carried[name] = [piece._replace(load=piece.load.times(share)) for piece in pieces]
    takedowns = [_takedown(code, pieces) for pieces in carried.values()]
    subjects = [
        sheet("load_takedown", name, code.name, case)
        for name, case in zip(carried, takedowns, strict=True)
    ]
    for case, found in zip(takedowns, code.work(subjects, "reduction", own=True), strict=True):
        case.factor = found["reduction"]
    feet = []
    for name, found in zip(carried, code.work(subjects, "G", "Q", "G_d", "Q_d"), strict=True):
        outcome.gravity[name] = {
            "G": found["G_d"],
            "Q": found["Q_d"],
            "G_static": found["G"],
            "Q_static": found["Q"],
        }
        for factors in code.combinations:
            foot = _axial(code, members[name], carried[name], factors, found)
            feet.append((sheet("load_axial", name, factors.name, foot), factors))
    results = code.work([subject for subject, _ in feet], "N", "N_min", "M", "V", "two_rows")
    for (subject, factors), found in zip(feet, results, strict=True):
        moment = dict.fromkeys(_bent_ways(descent, subject.owner), found["M"])
        axial = {"loads.axial": found["N"]}
        if found["two_rows"] == 1:
            axial["loads.least_axial"] = found["N_min"]
        outcome.forces[subject.owner] += [
            code.row(factors, f"{subject.name}, {quantity}", N=force, V=found["V"], **moment)
            for quantity, force in axial.items()
        ]
    outcome.subjects += [*subjects, *(subject for subject, _ in feet)]
