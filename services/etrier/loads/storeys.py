"""The weight of each storey, for the earthquake."""

from collections import defaultdict
from math import nan

from etrier.loads.code import LoadCode, sheet
from etrier.loads.network import Network
from etrier.loads.outcome import Outcome
from etrier.loads.weights import Piece, total
from etrier.model.element import BUILDING
from etrier.model.load_cases import PieceRow, StoreyCase


def weigh_storeys(
    code: LoadCode, network: Network, applied: dict[str, list[Piece]], outcome: Outcome
) -> dict[str, tuple[float, float]]:
    """G and Q by storey. Too light a storey would pass checks, so any doubt leaves it unknown."""
    header = code.model.header
    rows: dict[str | None, list[PieceRow]] = defaultdict(list)
    for name, member in network.members.items():
        if member.form == "foundation" or not member.feeds_building(header):
            continue
        whole = total(piece.load for piece in applied.get(name, ())).static
        held = member.rests_on and all(one.element for one in member.rests_on)
        weighed = held and name in network.active
        rows[member.storey].append(PieceRow(whole.G, whole.Q) if weighed else PieceRow(nan, nan))
    # A member of no storey might belong to any.
    names = [] if None in rows else [one.id for one in header.storeys if one.id in rows]
    subjects = [
        sheet("load_storey", BUILDING, f"{code.name}/{name}", StoreyCase(tuple(rows[name])))
        for name in names
    ]
    outcome.subjects += subjects
    found = code.work(subjects, "G", "Q")
    return {name: (one["G"], one["Q"]) for name, one in zip(names, found, strict=True)}
