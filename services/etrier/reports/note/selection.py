"""Chooses the calculations that a note works out, most important first, within its room."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from operator import itemgetter

from etrier.engine.report import Row
from etrier.model.element import BUILDING
from etrier.reports.figures import Figure, Figures
from etrier.reports.formats import Material
from etrier.reports.note.abridged import Abridged, abridge, likeness, shown
from etrier.reports.verdicts import gravity, is_stated, owner

# Room is counted in lines of calculation, of which a page holds about 30.
ROOM = 3500
FEW = 150  # a report with no more verdicts than this has them all worked out
_TRACES = 2000
_DRAWN = 40  # members
_OVERHEAD = 4

Key = tuple[str, str]


def key_of(row: Row) -> Key:
    return row["element"], row.get("rule") or row["name"]


@dataclass
class Calculation:
    row: Row
    trace: Row
    lines: Abridged
    twins: list[str] = field(default_factory=list)  # elements with the very same figures
    number: str = ""  # in brackets, since C1 or N1 could be a member
    anchor: str = ""


def _firsts(rows: Iterable[Row], by: Callable[[Row], str]) -> dict[str, Row]:
    found: dict[str, Row] = {}
    for row in rows:
        found.setdefault(by(row), row)
    return found


def _fairly(verdicts: Iterable[Row]) -> list[Row]:
    """What does not pass, then each kind in turn, lest a tower's beams hide its columns."""
    seen: Counter[str] = Counter()

    def turn(verdict: Row) -> int:
        seen[verdict["kind"]] += verdict["status"] == "pass"
        return seen[verdict["kind"]]

    return sorted(verdicts, key=turn)


class Selection:
    """Verdicts are listed worst first. `governing` and `most_loaded` are by member."""

    def __init__(self, material: Material) -> None:
        self.material, report = material, material.report
        self.verdicts = sorted(report["verdicts"], key=gravity)
        self.slips = [v for v in self.verdicts if is_stated(v) and v["status"] != "pass"]
        self.checks = [v for v in self.verdicts if not is_stated(v)]
        self.required = [v for v in self.checks if v["level"] == "requirement"]
        self.failures = [v for v in self.required if v["status"] == "fail"]
        self.governing = _firsts(_fairly(_firsts(self.required, owner).values()), owner)
        # The ratio of a detailing rule is often the highest, and says nothing of strength.
        self.most_loaded = _firsts((v for v in self.required if v["combination"]), owner)
        self.worst = _firsts(self.checks, itemgetter("rule"))
        self.chosen: dict[Key, Calculation] = {}
        self.figures: dict[str, list[Figure]] = {}
        # For each member, the calculation that first works out a step.
        self.worked_in: dict[str, dict[str, Calculation]] = defaultdict(dict)
        self._alike: dict[str, Calculation] = {}
        self._room = ROOM
        self._choose()
        self.by_owner = self._arranged()
        self._draw()

    def _choose(self) -> None:
        quantities = self.material.report["quantities"]
        # One of each kind of failure first, so that a thousand alike cannot crowd another out.
        self._take(_firsts(self.failures, itemgetter("rule")).values())
        self._take(self.failures, keep=ROOM // 4)
        self._take(self.governing.values(), keep=ROOM // 10)
        self._take(self.failures)
        # The shortest first, so that the weight and the period lead up to the base shear.
        whole = (one for one in quantities if one["element"] == BUILDING)
        self._take(sorted(whole, key=lambda one: len(self._trace(one)["steps"])))
        self._take(one for one in self.worst.values() if one["level"] == "requirement")
        self._take(self.slips)
        loads = [one for one in quantities if one["name"].startswith("loads.")]
        loads.sort(key=lambda one: -abs(one["value"] or 0))
        self._take(_firsts(loads, itemgetter("name")).values())
        self._take(_fairly(self.most_loaded.values()))
        if len(self.verdicts) <= FEW:
            self._take(self.checks)

    def _take(self, rows: Iterable[Row], keep: int = 0) -> None:
        """Stops when only `keep` lines are left, which are for what comes next."""
        for row in rows:
            if self._room <= keep or len(self.chosen) >= _TRACES * (1 - keep / ROOM):
                return
            key = key_of(row)
            if key not in self.chosen and row.get("status") != "incomplete":
                self._add(row, key)

    def _trace(self, row: Row) -> Row:
        return self.material.trace(*key_of(row), self.material.lang)

    def _add(self, row: Row, key: Key) -> None:
        trace = self._trace(row)
        figures = [likeness(one) for one in shown((*trace["inputs"], *trace["steps"]))]
        if not figures and not trace["check"]:
            return
        outcome = [row.get(name) for name in ("status", "combination", "reason", "waiver")]
        whole = repr((key[1], figures, outcome))
        if twin := self._alike.get(whole):
            twin.twins.append(row["element"])
        else:
            known = self.worked_in[self.owner_of(row)]
            # A failure is read alone, so it is worked out in full.
            lines = abridge(trace, () if row.get("status") == "fail" else known)
            if "name" in row and not lines.steps:
                return  # the quantity only passes an input on
            self._alike[whole] = Calculation(row, trace, lines)
            for step in lines.steps:
                known.setdefault(likeness(step), self._alike[whole])
            self._room -= _OVERHEAD + sum(map(len, lines[:3])) // 3 + len(lines.steps)
        self.chosen[key] = self._alike[whole]

    def owner_of(self, row: Row) -> str:
        """Unlike a verdict, the quantity of a part does not name its owner."""
        name, elements = owner(row), self.material.model.elements
        while "/" in name and name not in elements:
            name = name.rpartition("/")[0]
        return name

    def fails(self, name: str) -> bool:
        return name in self.governing and self.governing[name]["status"] == "fail"

    def _arranged(self) -> dict[str, list[Calculation]]:
        """In the note's order: failing members, the building, then the others kind by kind."""
        found = defaultdict(list)
        for one in self._alike.values():
            found[self.owner_of(one.row)].append(one)
        places = {name: at for at, name in enumerate((BUILDING, *self.material.model.elements))}
        kinds: dict[str, int] = {}
        for name in sorted(found, key=lambda name: places.get(name, 0)):
            kinds.setdefault(found[name][0].row["kind"], len(kinds))

        ranks = {name: at for at, name in enumerate(self.governing)}

        def place(name: str) -> tuple[int, int]:
            if self.fails(name):
                return -1, ranks[name]
            return kinds[found[name][0].row["kind"]], places.get(name, 0)

        arranged = {name: found[name] for name in sorted(found, key=place)}
        for number, one in enumerate((c for some in arranged.values() for c in some), 1):
            one.number, one.anchor = f"[{number}]", f"c{number}"
        return arranged

    def _draw(self) -> None:
        """The building, the worst member of each kind, then failures and the longest entries."""
        worst = [name for name in self.governing if name in self.by_owner]
        kinds = {self.governing[name]["kind"]: name for name in reversed(worst)}
        worst.sort(key=lambda name: (not self.fails(name), -len(self.by_owner[name])))
        figures = Figures(self.material)
        for name in list(dict.fromkeys((BUILDING, *kinds.values(), *worst)))[: _DRAWN + 1]:
            self.figures[name] = figures.of(name)

    def count(self, rows: Iterable[Row]) -> int:
        return sum(key_of(row) in self.chosen for row in rows)
