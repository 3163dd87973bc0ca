"""A proposal as text for the terminal."""

import json
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from etrier.engine.report import Row
from etrier.reports.terminal import aligned
from etrier.reports.words import STATUS, amount, ratio, why
from etrier.text import Lang, Text

_SHOWN = 8
_HEAD = Text("|before|after", "|avant|après")
_STATE, _RATIO = Text("status", "état"), Text("utilisation", "taux de travail")
_STEEL = Text("steel, kg", "acier, kg")
_NOTHING = Text(
    "Every requirement passes: nothing to change.", "Tout est vérifié : rien à changer."
)
_UNCHECKED = Text("Nothing was checked.", "Rien n'a été vérifié.")
_NOTE = Text("Caution: ", "Attention : ")
_PATCH = Text(
    "Patch (the model file is not changed):", "Correctif (le fichier du modèle reste inchangé) :"
)
_TOTAL = Text(
    "Changed: {}. Still failing: {}. Undecided: {}.",
    "Modifiés : {}. Encore non vérifiés : {}. Sans conclusion : {}.",
)


def _obstacles(row: Row, lang: Lang) -> list[str]:
    """A missing field is named once, however many rules ask for it."""
    lines = []
    for one in row["obstacles"]:
        place = "" if one["element"] == row["element"] else f"{one['element']}: "
        cause = why(one, lang) or ratio(one["utilisation"], lang)
        rule = "" if one["status"] == "incomplete" else f"{one['rule']} ({one['title']})  "
        lines.append(f"  {STATUS[one['status']].of(lang)}  {place}{rule}{cause}".rstrip())
    lines = list(dict.fromkeys(lines))
    return lines[:_SHOWN] + ([f"  … +{len(lines) - _SHOWN}"] if len(lines) > _SHOWN else [])


def _body(row: Row, lang: Lang) -> Iterator[str]:
    yield f"  {row['summary']}"
    if row["changes"]:
        sides = (row["before"], row["after"])
        cells = [
            _HEAD.of(lang).split("|"),
            *([one["field"], one["before"] or "–", one["after"] or "–"] for one in row["changes"]),
            [_STEEL.of(lang), *(amount(one["steel"], lang) for one in sides)],
            [_RATIO.of(lang), *(ratio(one["utilisation"], lang) or "–" for one in sides)],
            [_STATE.of(lang), *(STATUS[one["status"]].of(lang) for one in sides)],
        ]
        lines = aligned(cells)
        rules = " → ".join(dict.fromkeys(one["rule"] for one in sides if one["rule"]))
        lines[-2] += f"  ({rules})" if rules else ""
        yield from (f"  {line}" for line in lines)
    yield from (f"  {_NOTE.of(lang)}{note}" for note in row["notes"])
    yield from _obstacles(row, lang)


def table(proposal: dict[str, Any], lang: Lang, with_patch: bool = True) -> str:
    rows = proposal["remedies"]
    if not rows:
        return (_NOTHING if proposal["status"] == "pass" else _UNCHECKED).of(lang) + "\n"
    alike: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for row in sorted(rows, key=lambda row: not row["changes"]):
        alike[tuple(_body(row, lang))].append(row["element"])
    lines = []
    for body, names in alike.items():
        more = f" … +{len(names) - 3 * _SHOWN}" if len(names) > 3 * _SHOWN else ""
        lines += [", ".join(names[: 3 * _SHOWN]) + more, *body, ""]
    if with_patch and proposal["patch"]:
        lines += [_PATCH.of(lang), json.dumps(proposal["patch"], ensure_ascii=False), ""]
    statuses = [row["status"] for row in rows]
    changed = sum(bool(row["changes"]) for row in rows)
    total = _TOTAL.of(lang).format(changed, statuses.count("fail"), statuses.count("incomplete"))
    return "\n".join([*lines, total, ""])
