"""The loads that are applied to each member itself: its own weight and its `loads`."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from etrier.engine.batch import Subject
from etrier.loads.code import LoadCode, number, sheet
from etrier.loads.network import Network
from etrier.loads.weights import Load, Piece, Weights
from etrier.model.derived import Derived
from etrier.model.derived_loads import LoadsOutput
from etrier.model.load_cases import EntryCase
from etrier.model.load_shapes import edge_length, holds_structure

SELF_WEIGHT = "loads.self_weight"
_STRUCTURE = "loads.buildup.structure"
# The rule for self-weight applies only to members that come with this.
_WEIGHED = Derived(loads=LoadsOutput())


def extent(member: Any) -> tuple[float, float]:
    """The length and width over which a member's g and q act; 1 where they are totals."""
    if member.form == "beam":
        return number(member.span), 1.0
    if member.form == "floor":
        return number(member.span), edge_length(member, 0) or 1.0
    if member.form == "wall":
        return number(member.length), 1.0
    return (member.length or 1.0 if member.form == "parapet" else 1.0), 1.0


class Entries:
    """`pieces` holds each active member's loads, and `subjects` the working behind them."""

    def __init__(self, code: LoadCode, network: Network) -> None:
        self.code, self.network = code, network
        self.subjects: list[Subject] = []
        names = sorted(network.active)
        self._buildups = self._weigh_buildups()
        self._own = self._weigh_members(names)
        self._spread = self._spread_entries(names)
        self.pieces = {name: list(self._pieces(name)) for name in names}

    def _weigh_buildups(self) -> dict[str, dict[str, float]]:
        elements = self.code.model.elements
        found = [Subject(name, one) for name, one in elements.items() if one.kind == "buildup"]
        weights = self.code.work(found, "loads.buildup.g", "loads.buildup.j", _STRUCTURE)
        return {subject.owner: one for subject, one in zip(found, weights, strict=True)}

    def _weigh_members(self, names: list[str]) -> dict[str, float]:
        by_kind: dict[str, list[Subject]] = defaultdict(list)
        for name in names:
            member = self.network.members[name]
            if getattr(member, "self_weight", False) is not False:
                by_kind[member.kind].append(Subject(name, member, _WEIGHED))
        weights: dict[str, float] = {}
        for subjects in by_kind.values():
            for one, found in zip(subjects, self.code.work(subjects, SELF_WEIGHT), strict=True):
                weight, held = found[SELF_WEIGHT], self._structure_in_loads(one.element)
                # A build-up written for a lighter floor must not stand in for this one's weight.
                if held is None or weight > held + 1e-9:
                    weights[one.owner] = weight - (held or 0.0)
                    self.subjects.append(one)
        return weights

    def _structure_in_loads(self, member: Any) -> float | None:
        """How much of a floor's own weight its loads already hold, if they hold any."""
        counts = member.form == "floor" and member.self_weight is None
        if not counts or not holds_structure(member, self.code.model.elements):
            return None
        given = sum(item.g or 0.0 for item in member.loads if item.stage == "structure")
        layers = (self._buildups[item.buildup] for item in member.loads if item.buildup)
        return float(given + sum(one[_STRUCTURE] for one in layers))

    def _occupancy(self, item: Any) -> str | None:
        buildup = self.code.model.elements.get(item.buildup)
        occupancy: str | None = item.occupancy or getattr(buildup, "occupancy", None)
        return occupancy

    def _pressures(self, item: Any) -> tuple[float, float]:
        """An entry's g and q per square metre, from its build-up and occupancy."""
        g = self._buildups[item.buildup]["loads.buildup.g"] if item.buildup else 0.0
        stated = getattr(self.code.model.elements.get(item.buildup), "q", None)
        classifies = any(getattr(item, field, None) is not None for field in ("q", "Q", "line_q"))
        if classifies or getattr(item, "height", None):
            return g, 0.0
        if stated is not None and not item.occupancy:
            return g, stated
        occupancy = self._occupancy(item)
        return g, self.code.imposed(occupancy) if occupancy else 0.0

    def _spread_entries(self, names: list[str]) -> dict[tuple[str, int], tuple[float, float]]:
        """g and q of each entry that is given by a width, a height or an area."""
        found: dict[tuple[str, int], Subject] = {}
        for name in names:
            for index, item in enumerate(self.network.members[name].loads or ()):
                width = getattr(item, "width", None) or getattr(item, "height", None)
                area, material = getattr(item, "area", None), getattr(item, "material", None)
                if width or area:
                    case = EntryCase(*self._pressures(item), number(width), number(area), material)
                    part = f"{self.code.name}/{index + 1}"
                    found[name, index] = sheet("load_entry", name, part, case)
        self.subjects += found.values()
        rows = self.code.work(list(found.values()), "on_line", "g", "q", "G", "Q")
        return {
            key: (row["g"], row["q"]) if row["on_line"] else (row["G"], row["Q"])
            for key, row in zip(found, rows, strict=True)
        }

    def _load(self, member: Any, item: Any, g: float, q: float, q_area: float = 0.0) -> Load:
        early = 0.0 if item.stage == "finish" else 1.0
        if item.buildup and (layers := self._buildups[item.buildup])["loads.buildup.g"]:
            early = max(early, layers["loads.buildup.j"] / layers["loads.buildup.g"])
        occupancy, code = self._occupancy(item), self.code
        reducible = q and member.storey and (occupancy,) in code.cells("reducible_occupancies")
        weights = Weights(
            g,
            early * g,
            q,
            q * code.psi(occupancy, "frequent"),
            q * code.psi(occupancy, "quasi_permanent"),
            (((occupancy or "", member.storey), q),) if reducible else (),
        )
        return Load(weights, weights, q_area).at_least(item.continuity)

    def _pieces(self, name: str) -> Iterator[Piece]:
        member = self.network.members[name]
        length, width = extent(member)
        if name in self._own:
            weight = self._own[name] * length * width
            own = Weights(weight, weight)
            yield Piece(Load(own, own), 0.0, length)
        for index, item in enumerate(member.loads or ()):
            pressures = self._pressures(item)
            g, q = pressures if member.form == "floor" else self._spread.get((name, index), (0, 0))
            g, q = g + (item.g or 0.0), q + (item.q or 0.0)
            if g or q:
                start = getattr(item, "start", None) or 0.0
                end = min(length, getattr(item, "end", None) or length)
                load = self._load(member, item, g, q, q if member.form == "floor" else pressures[1])
                yield Piece(load.times(abs(end - start) * width), min(start, end), end)
            yield from self._concentrated(member, item, length, width)

    def _concentrated(self, member: Any, item: Any, length: float, width: float) -> Iterator[Piece]:
        at = min(length, getattr(item, "at", None) or 0.0)
        g, q = (getattr(item, field, None) or 0.0 for field in ("line_g", "line_q"))
        if g or q:
            yield Piece(self._load(member, item, g * width, q * width), at, at)
        g, q = (getattr(item, field, None) or 0.0 for field in ("G", "Q"))
        if g or q:
            feet = item.feet or 1 if member.form == "floor" else 0
            yield Piece(self._load(member, item, g, q), at, at, feet=feet)
