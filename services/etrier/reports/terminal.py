"""The report as a table of plain text, worst news first."""

import os
import shutil
import sys
import textwrap
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Literal

from etrier.engine.records import STATED
from etrier.engine.report import Row
from etrier.reports.formats import Material
from etrier.reports.words import LEVEL, STATUS, amount, ratio, status, why
from etrier.text import Lang, Text

Detail = Literal["brief", "usual", "all"]

# Past this many lines, a section that is not about failures is cut short.
_LONG, _SHORT = 40, 12

_COLUMNS = Text(
    "status|element|rule|clause|demand|capacity|unit|ratio|combination",
    "état|élément|règle|article|sollicitation|capacité|unité|taux|combinaison",
)
_FAILURES = Text("Failures", "Exigences non vérifiées")
_UNDECIDED = Text("Undecided", "Exigences sans conclusion")
_SLIPS = Text("Stated figures that are not confirmed", "Valeurs de la note non confirmées")
_GUIDANCE = Text("Guidance not met", "Conseils non suivis")
_LEFT_OUT = Text(
    "Details not given, so not checked; --all shows what they need",
    "Détails non fournis, donc non vérifiés ; --all indique ce qu'ils exigent",
)
_PASSED = Text("Passed", "Vérifications satisfaites")
_FINDINGS = Text("Findings", "Constats")
_QUANTITIES = Text("Quantities", "Grandeurs")
_MORE = Text("… and {} more; --all lists them", "… et {} autres ; --all les affiche")
_EACH_RULE = Text(
    "Each rule is shown where it is nearest its limit; --all lists every element.",
    "Chaque règle figure là où elle est la plus sollicitée ; --all affiche tous les éléments.",
)
_COLOURS = {"fail": "1;31", "incomplete": "1;33", "pass": "1;32", "heading": "1"}


def aligned(rows: Sequence[Sequence[str]], right: Iterable[int] = ()) -> list[str]:
    widths, numbers = [max(map(len, column)) for column in zip(*rows, strict=True)], set(right)
    return [
        "  ".join(
            cell.rjust(width) if index in numbers else cell.ljust(width)
            for index, (cell, width) in enumerate(zip(row, widths, strict=True))
        ).rstrip()
        for row in rows
    ]


class _Table:
    def __init__(self, lang: Lang, detail: Detail, width: int | None) -> None:
        self.lang, self.width = lang, width
        self.every, self.brief = detail == "all", detail == "brief"

    def paint(self, text: str, role: str) -> str:
        # The old Windows console prints colour codes as they are.
        capable = os.name != "nt" or "WT_SESSION" in os.environ
        coloured = self.width and capable and not os.environ.get("NO_COLOR")
        return f"\x1b[{_COLOURS[role]}m{text}\x1b[0m" if coloured else text

    def section(
        self, title: Text, count: int, lines: list[str], role: str = "heading"
    ) -> list[str]:
        heading = self.paint(f"{title.of(self.lang)} ({count})", role)
        return [heading, *(f"  {line}" for line in lines), ""] if count else []

    def shortened(self, rows: list[Any]) -> tuple[list[Any], list[str]]:
        if self.every or len(rows) <= _LONG:
            return rows, []
        return rows[:_LONG], [_MORE.of(self.lang).format(len(rows) - _LONG)]

    def wrapped(self, text: str, indent: str = "") -> list[str]:
        width = max((self.width or 120) - 2, 40)
        return textwrap.wrap(text, width, initial_indent=indent, subsequent_indent=indent + "  ")

    def decided(self, verdicts: list[Row], cut: bool = True) -> list[str]:
        lang = self.lang
        shown, more = sorted(verdicts, key=_severity, reverse=True), []
        if cut and not self.every and len(shown) > _SHORT:
            worst = {one["rule"]: one for one in reversed(shown)}
            shown = [one for one in shown if worst[one["rule"]] is one]
            more = [_EACH_RULE.of(lang)] if len(shown) < len(verdicts) else []
        rows = [
            [
                *(status(one, lang), one["element"], one["rule"], one["clause"]),
                *(amount(one["demand"], lang), amount(one["capacity"], lang), one["unit"]),
                *(ratio(one["utilisation"], lang), one["combination"] or ""),
            ]
            for one in shown
        ]
        rows.insert(0, _COLUMNS.of(lang).split("|"))
        lines = aligned(rows, (4, 5, 7))
        if self.width and max(map(len, lines)) + 2 > self.width:
            lines = aligned([[*row[1:3], *row[4:8]] for row in rows], (2, 3, 5))
        return lines + more

    def undecided(self, verdicts: list[Row]) -> list[str]:
        """Grouped by cause, since one missing field leaves many rules undecided."""
        causes: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
        for one in verdicts:
            cause = f"{STATUS[one['status']].of(self.lang)}, {why(one, self.lang)}"
            causes[cause][one["element"]].append(one["rule"])
        shown, more = self.shortened(list(causes.items()))
        lines = []
        for cause, elements in shown:
            rules = list(dict.fromkeys(rule for some in elements.values() for rule in some))
            lines += self.wrapped(cause)
            lines += self.wrapped(f"{self.few(list(elements))}: {self.few(rules)}", "    ")
        return lines + more

    def unchecked(self, quantities: list[Row]) -> list[str]:
        """Details that the model does not give, for which a pack says what they would need."""
        elements: dict[str, list[str]] = defaultdict(list)
        for one in quantities:
            if ".unchecked_" in one["name"]:
                elements[one["name"]].append(one["element"])
        return aligned([(name, self.few(names)) for name, names in sorted(elements.items())])

    def few(self, names: list[str]) -> str:
        cut = len(names) > 8 and not self.every
        return ", ".join(names[:8]) + f", … ({len(names)})" if cut else ", ".join(names)

    def lines(self, report: dict[str, Any]) -> Iterator[str]:
        groups: dict[str, list[Row]] = defaultdict(list)
        for one in report["verdicts"]:
            groups[_group(one)].append(one)
        failed, undecided, slips, passed = map(groups.__getitem__, ("fail", "open", "slip", "pass"))
        yield from self.section(_FAILURES, len(failed), self.decided(failed, cut=False), "fail")
        findings = [
            line
            for one in report["findings"]
            for line in self.wrapped(f"{one['title']}. {one['message']}")
        ]
        yield from self.section(_FINDINGS, len(report["findings"]), findings)
        yield from self.section(_UNDECIDED, len(undecided), self.undecided(undecided), "incomplete")
        notes = [(one["element"], one["rule"], why(one, self.lang)) for one in slips]
        yield from self.section(_SLIPS, len(slips), aligned(notes))
        advice = self.decided(groups["advice"])
        yield from self.section(_GUIDANCE, len(groups["advice"]), advice)
        if not self.brief:
            left_out = self.unchecked(report["quantities"])
            yield from self.section(_LEFT_OUT, len(left_out), left_out)
            yield from self.section(_PASSED, len(passed), self.decided(passed))
        quantities = [] if self.brief else report["quantities"]
        if not self.every:
            quantities = [one for one in quantities if one["element"] == "building"]
        rows = [
            (q["element"], q["name"], amount(q["value"], self.lang, 5), q["unit"])
            for q in quantities
        ]
        yield from self.section(_QUANTITIES, len(rows), aligned(rows, (2,)))
        if unavailable := report.get("findings_unavailable"):
            yield from self.wrapped(unavailable)
        yield self.summary(report)

    def summary(self, report: dict[str, Any]) -> str:
        lang, parts = self.lang, []
        for level, counts in report["summary"].items():
            words = {one: status({"status": one, "level": level}, lang) for one in counts}
            found = [f"{count} {words[one].lower()}" for one, count in counts.items() if count]
            parts += [f"{LEVEL[level].of(lang)}: {', '.join(found)}"] if found else []
        verdict = self.paint(STATUS[report["status"]].of(lang).upper(), report["status"])
        return f"{report['project']}: {verdict}" + (f" ({'; '.join(parts)})" if parts else "")


def _severity(verdict: Row) -> float:
    ratio_: float | None = verdict["utilisation"]
    return ratio_ if ratio_ is not None else float("inf") if verdict["status"] == "fail" else 0


def _group(verdict: Row) -> str:
    failed = verdict["status"] == "fail"
    if verdict["status"] == "pass":
        return "pass"
    if verdict["rule"].startswith(STATED):
        return "slip"
    if verdict["level"] == "guidance":
        return "advice" if failed else "unasked"
    return "fail" if failed else "open"


def live_width() -> int | None:
    return shutil.get_terminal_size().columns if sys.stdout.isatty() else None


def table(
    report: dict[str, Any], lang: Lang, detail: Detail = "usual", width: int | None = None
) -> str:
    """`width` is given for a live terminal, which also gets colour."""
    return "\n".join(_Table(lang, detail, width).lines(report)) + "\n"


def render(material: Material) -> bytes:
    return table(material.report, material.lang, detail="all").encode()
