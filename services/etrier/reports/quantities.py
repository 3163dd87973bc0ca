"""The bill of quantities, summed from a report's rows, and its change between two reports."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from etrier.model.element import BUILDING

Row = Mapping[str, Any]

MEASURES = ("concrete", "formwork", "steel")  # in m3, m2 and kg
_PREFIX = "quantities."
# The kinds that are cast, and so ought to be measured. A joint or a fixture is not.
_CAST = {
    *("beam", "joist", "hollow_floor", "lintel", "slab", "stair", "column", "wall", "parapet"),
    *("pad_footing", "strip_footing", "raft", "tie_beam", "basement_wall", "retaining_wall"),
}


def _sum(values: Iterable[float | None]) -> float | None:
    known = [value for value in values if value is not None]
    return round(math.fsum(known), 6) if known else None


def _totals(rows: Iterable[Row]) -> dict[str, float | None]:
    rows = list(rows)
    return {name: _sum(row.get(name) for row in rows) for name in (*MEASURES, "cost")}


def _grouped(elements: list[dict[str, Any]], key: str) -> list[dict[str, Any]]:
    groups = defaultdict(list)
    for element in elements:
        groups[element[key]].append(element)
    names = sorted(groups, key=lambda name: (name is None, name))
    return [{key: name, **_totals(groups[name])} for name in names]


def _owner(name: str, measured: Mapping[str, Any]) -> str:
    """A part is named `owner/part`, and an id may hold a slash of its own."""
    ends = [index for index, letter in enumerate(name) if letter == "/"]
    return next((name[:end] for end in ends if name[:end] in measured), name)


def bill(report: Row) -> dict[str, Any]:
    """Quantities and cost by element, storey and kind. A figure that is not known is None.

    Only the report's `quantities` named `quantities.*` are needed. With its other rows too,
    `unmeasured` also lists the elements that have no figure at all.
    """
    elements: dict[str, dict[str, Any]] = {}
    prices: dict[tuple[str, str], float] = {}
    lines = []

    def entry(row: Row) -> dict[str, Any]:
        place = {key: row[key] for key in ("element", "kind", "storey")}
        return elements.setdefault(row["element"], place | dict.fromkeys(MEASURES))

    for row in report["quantities"]:
        if not row["name"].startswith(_PREFIX):
            continue
        name, _, measure = row["name"].removeprefix(_PREFIX).partition(".")
        label = row["element"].removeprefix(BUILDING).removeprefix("/")
        if name in MEASURES:
            entry(row)[name] = row["value"]
        elif name in ("price", "kind_price"):
            prices[label, measure] = row["value"]
        elif name == "line_cost":
            lines.append({"line": label, "cost": row["value"]})
    for row in report.get("verdicts", ()):
        if row["element"] not in elements and row["kind"] in _CAST:
            entry({**row, "element": _owner(row["element"], elements)})

    unpriced = set()
    for element in elements.values():
        costs = []
        for measure in MEASURES:
            price = prices.get((element["kind"], measure), prices.get(("", measure)))
            if element[measure] and price is None:
                unpriced.add(measure)
            elif element[measure] is not None and price is not None:
                costs.append(element[measure] * price)
        element["cost"] = _sum(costs)
    listed = [elements[name] for name in sorted(elements)]
    return {
        "total": _totals([*listed, *lines]),
        "storeys": _grouped(listed, "storey"),
        "kinds": _grouped(listed, "kind"),
        "elements": listed,
        "lines": lines,
        "unmeasured": {m: [one["element"] for one in listed if one[m] is None] for m in MEASURES},
        "unpriced": [measure for measure in MEASURES if measure in unpriced],
    }


def _less(after: Row | None, before: Row | None) -> dict[str, float | None]:
    """What one side lacks altogether counts as nothing; a figure it could not give is unknown."""
    found = {}
    for name in (*MEASURES, "cost"):
        new, old = (0.0 if side is None else side.get(name) for side in (after, before))
        found[name] = None if new is None or old is None else round(new - old, 6)
    return found


def _changed(after: list[Row], before: list[Row], key: str) -> list[dict[str, Any]]:
    new, old = ({row[key]: row for row in rows} for rows in (after, before))
    return [
        {key: name, **_less(new.get(name), old.get(name))}
        for name in {**new, **old}
        if new.get(name) != old.get(name)
    ]


def bill_change(before: Row, after: Row) -> dict[str, Any]:
    """From one report to another: both totals, their difference, and each row that changed."""
    old, new = bill(before), bill(after)
    groups = {"storeys": "storey", "kinds": "kind", "elements": "element", "lines": "line"}
    return {
        "before": old["total"],
        "after": new["total"],
        "total": _less(new["total"], old["total"]),
        **{group: _changed(new[group], old[group], key) for group, key in groups.items()},
        # When false, part of the difference is only a gap in one of the two models.
        "comparable": all(old[gap] == new[gap] for gap in ("unmeasured", "unpriced")),
    }
