"""One building's reports under several codes, side by side."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from etrier.engine.report import Row
from etrier.model.units import convert, unit
from etrier.reports.terminal import aligned
from etrier.reports.words import STATUS, amount, ratio
from etrier.text import Lang, Text

_QUANTITIES = Text("element|quantity|unit", "élément|grandeur|unité")
_VERDICTS = Text("element|check", "élément|vérification")
_CHANGE = Text("change", "écart")
_AGREED = Text(
    "{} more checks pass wherever they apply; --all lists them",
    "{} autres vérifications sont satisfaites partout ; --all les affiche",
)


def _paired(reports: Mapping[str, Row], section: str, key: str, roots: set[str]) -> list[Row]:
    """Rows meet by their id without its pack, so rpa99.base_shear.x meets rpa2024's."""
    pairs: dict[tuple[str, str], dict[str, Row]] = defaultdict(dict)
    for code, report in reports.items():
        for row in report[section]:
            pack, _, rest = row[key].partition(".")
            # The loads service names some parts after the code, as in building/ec2/RDC.
            owner, *parts = row["element"].split("/")
            element = "/".join([owner, *(part for part in parts if part not in roots)])
            pairs[element, rest if pack in roots else row[key]][code] = row
    return [
        {"element": element, "name": name, "under": {code: rows.get(code) for code in reports}}
        for (element, name), rows in sorted(pairs.items())
    ]


def side_by_side(reports: Mapping[str, Row], roots: set[str]) -> dict[str, Any]:
    """`roots` are the prefixes of the compared packs' rule ids."""
    return {
        "status": {code: report["status"] for code, report in reports.items()},
        "quantities": _paired(reports, "quantities", "name", roots),
        "verdicts": _paired(reports, "verdicts", "rule", roots),
    }


def _value_in(row: Row | None, shown: str) -> float | None:
    if row is None or unit(row["unit"]).dimension != unit(shown).dimension:
        return None
    return convert(row["value"], row["unit"], shown)


def _quantity_line(pair: Row, lang: Lang) -> list[str]:
    rows = list(pair["under"].values())
    shown = next(row for row in rows if row)["unit"]
    values = [_value_in(row, shown) for row in rows]
    first, last = values[0], values[-1]
    change = f"{last / first - 1:+.0%}" if first and last is not None else ""
    return [pair["element"], pair["name"], shown, *(amount(one, lang, 5) for one in values), change]


def _cell(row: Row | None, lang: Lang) -> str:
    if row is None:
        return "–"
    status = STATUS[row["status"]].of(lang)
    if row["demand"] is None and row["capacity"] is None:
        return status
    sides = f"{amount(row['demand'], lang)} / {amount(row['capacity'], lang)} {row['unit']}".strip()
    return f"{status} {ratio(row['utilisation'], lang)} ({sides})"


def table(comparison: Mapping[str, Any], lang: Lang, every: bool) -> str:
    codes = list(comparison["status"])
    quantities = [one for one in comparison["quantities"] if every or _of_building(one)]
    verdicts = [one for one in comparison["verdicts"] if every or _notable(one)]
    lines = aligned(
        [
            [*_QUANTITIES.of(lang).split("|"), *codes, _CHANGE.of(lang)],
            *(_quantity_line(one, lang) for one in quantities),
        ],
        right=range(3, 4 + len(codes)),
    )
    lines = [*lines, ""] if quantities else []
    rows = [
        [one["element"], one["name"], *(_cell(row, lang) for row in one["under"].values())]
        for one in verdicts
    ]
    lines += aligned([[*_VERDICTS.of(lang).split("|"), *codes], *rows])
    if hidden := len(comparison["verdicts"]) - len(verdicts):
        lines.append(_AGREED.of(lang).format(hidden))
    statuses = (f"{code}: {STATUS[one].of(lang)}" for code, one in comparison["status"].items())
    return "\n".join([*lines, "", "; ".join(statuses)]) + "\n"


def _of_building(pair: Row) -> bool:
    return any(row and row["kind"] == "building" for row in pair["under"].values())


def _notable(pair: Row) -> bool:
    """Not passed somewhere, or decided under every code with figures that differ."""
    rows = list(pair["under"].values())
    if any(row and row["level"] == "requirement" and row["status"] != "pass" for row in rows):
        return True
    return all(rows) and len({row["utilisation"] for row in rows}) > 1
