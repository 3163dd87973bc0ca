"""The report, as the contract gives it. The command line and the services both build it here."""

from collections import Counter
from collections.abc import Iterable, Mapping
from operator import itemgetter
from typing import Any, Literal

from etrier.engine.records import STATED, Quantity, Result, Verdict
from etrier.engine.sheets import Sheet
from etrier.text import Lang, Text
from etrier.version import VERSION

Row = dict[str, Any]
ReportStatus = Literal["pass", "fail", "incomplete"]

LEVELS = ("requirement", "guidance")
STATUSES = ("pass", "fail", "incomplete", "out_of_scope")
_STATED_TITLE = Text("Stated figure: ", "Valeur de la note : ")


def level_of(verdict: Verdict, sheet: Sheet) -> str:
    """A slip in the note is worth reporting, but it is the calculation that decides."""
    return "guidance" if verdict.rule.startswith(STATED) else sheet.level


def verdict_row(result: Result, verdict: Verdict, sheet: Sheet, lang: Lang = "en") -> Row:
    row: Row = {
        "element": verdict.element,
        "rule": verdict.rule,
        "clause": sheet.clause,
        "level": sheet.level,
        "status": verdict.status,
        "demand": verdict.demand,
        "capacity": verdict.capacity,
        "unit": sheet.unit,
        "utilisation": verdict.utilisation,
        "combination": verdict.combination,
        "title": sheet.title.of(lang),
        "basis": sheet.basis,
        "pack": sheet.pack,
        "kind": result.kind,
        "storey": result.storey,
    }
    if verdict.unit is not None:
        row["level"], row["unit"] = level_of(verdict, sheet), verdict.unit
        step = verdict.rule.removeprefix(STATED + sheet.id).removeprefix(".")
        row["title"] = _STATED_TITLE.of(lang) + sheet.title.of(lang) + (step and f" ({step})")
    if verdict.element != result.owner:
        row["owner"] = result.owner
    if verdict.status == "fail" and result.refers_to:
        row["refers_to"] = list(result.refers_to)
    if verdict.missing:
        row["missing"] = list(verdict.missing)
    if verdict.reason:
        row["reason"] = verdict.reason.of(lang)
    return row


def findings_fields(findings: Iterable[Row], unavailable: Text | None, lang: Lang) -> Row:
    """The report's fields for findings that were stored in both languages."""
    worded = [one | {key: one[key][lang] for key in ("title", "message")} for one in findings]
    return {"findings": worded, "findings_unavailable": unavailable and unavailable.of(lang)}


def quantity_row(result: Result, quantity: Quantity, sheet: Sheet, lang: Lang = "en") -> Row:
    return {
        "element": quantity.element,
        "name": quantity.name,
        "value": quantity.value,
        "unit": sheet.unit,
        "title": sheet.title.of(lang),
        "clause": sheet.clause,
        "kind": result.kind,
        "storey": result.storey,
    }


def tally(results: Iterable[Result], sheets: Mapping[str, Sheet]) -> Counter[str]:
    """Verdicts counted by `level.status`. Tallies add and subtract, so a store can keep one."""
    return Counter(
        f"{level_of(verdict, sheets[verdict.sheet])}.{verdict.status}"
        for result in results
        for verdict in result.verdicts
    )


def status_of(counts: Mapping[str, int]) -> ReportStatus:
    if counts.get("requirement.fail"):
        return "fail"
    undecided = counts.get("requirement.incomplete") or counts.get("requirement.out_of_scope")
    return "incomplete" if undecided or not counts.get("requirement.pass") else "pass"


def summary_of(counts: Mapping[str, int]) -> dict[str, dict[str, int]]:
    return {level: {one: counts.get(f"{level}.{one}", 0) for one in STATUSES} for level in LEVELS}


def build_report(
    project: str,
    revision: int,
    results: Iterable[Result],
    sheets: Mapping[str, Sheet],
    packs: list[dict[str, Any]],
    lang: Lang = "en",
) -> dict[str, Any]:
    """The report with no findings yet: they are joined from its rows."""
    verdicts, quantities = [], []
    for result in results:
        verdicts += [verdict_row(result, v, sheets[v.sheet], lang) for v in result.verdicts]
        quantities += [quantity_row(result, q, sheets[q.sheet], lang) for q in result.quantities]
    pairs = Counter(map(itemgetter("level", "status"), verdicts))
    counts = {f"{level}.{status}": count for (level, status), count in pairs.items()}
    return {
        "project": project,
        "revision": revision,
        "status": status_of(counts),
        "summary": summary_of(counts),
        "engine": VERSION,
        "packs": packs,
        "verdicts": sorted(verdicts, key=itemgetter("element", "rule")),
        "quantities": sorted(quantities, key=itemgetter("element", "name")),
        "findings": [],
    }
